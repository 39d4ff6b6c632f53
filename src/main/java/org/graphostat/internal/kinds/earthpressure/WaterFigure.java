package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.wedge.Crack;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The pressure of the water behind a wall, less that in front, and what it adds to the earth's. */
final class WaterFigure {
    private WaterFigure() {}

    /** Draws the figure in a view of its own, and returns the water's level forces on the wall. */
    static List<Force> draw(Draft draft, Pressure pressure) {
        Water water = pressure.backfill().water();
        double height = pressure.back().top().y();
        List<Crack> cracks = water.inCrack() ? pressure.cracks() : List.of();
        if (water.isPresent()) {
            draft.step(Text.key("earth.water"));
        }
        if (water.inCrack()) {
            draft.step(Text.key("earth.crack-water"));
        }
        Board board = draft.board(Text.key("view.water"), Quantity.PRESSURE, Quantity.LENGTH);
        List<Point> outline = outline(water, cracks);
        List<Point> figure = new ArrayList<>(outline);
        figure.addAll(List.of(new Point(0, outline.get(outline.size() - 1).y()), Point.ORIGIN));
        board.area(Role.LOAD, new Region(figure));
        board.line(Role.STRUCTURE, Point.ORIGIN, new Point(0, height));
        board.note(Role.STRUCTURE, new Point(0, height), Text.symbol("B")).toward(Vector.LEFT);
        Point peak = Collections.max(outline, Comparator.comparingDouble(point -> Math.abs(point.x())));
        board.note(Role.LOAD, peak, Text.amount(Math.abs(peak.x()), Quantity.PRESSURE))
                .toward(peak.x() < 0 ? Vector.LEFT : Vector.RIGHT);
        List<Point> upright = List.of(new Point(0, height), Point.ORIGIN);
        List<Force> forces = new ArrayList<>(Hydrostatics.on(upright, water.behind(), water.unitWeight()));
        Hydrostatics.on(upright, water.front(), water.unitWeight()).forEach(force -> forces.add(force.times(-1)));
        cracks.forEach(crack -> forces.addAll(crack.filled(water, height, 0)));
        double net = draft.measure(EarthTopics.WATER, -Force.sum(forces).x());
        Funicular.resultant(forces).ifPresent(sum -> {
            board.pointer(Role.LOAD, new Point(0, sum.at().y()), sum.vector()).link("water_thrust");
            board.note(Role.LOAD, outline.get(outline.size() - 1), Text.equation("W", net, Quantity.LINE_FORCE))
                    .toward(new Vector(0.7, 0.7))
                    .link("water_thrust");
        });
        return forces;
    }

    /** The net pressure (x) at each level (y) from the foot up. It leaps at the foot of a crack. */
    private static List<Point> outline(Water water, List<Crack> cracks) {
        NavigableSet<Double> levels =
                new TreeSet<>(List.of(0.0, Math.max(0, water.behind()), Math.max(0, water.front())));
        cracks.forEach(crack -> levels.addAll(List.of(Math.max(0, crack.top()), Math.max(0, crack.bottom()))));
        List<Point> outline = new ArrayList<>();
        for (double lower : levels) {
            double upper = Objects.requireNonNullElse(levels.higher(lower), lower);
            double behind = water.behind();
            for (Crack crack : cracks) {
                behind = crack.bottom() <= lower && lower < crack.top() ? Math.max(behind, crack.top()) : behind;
            }
            for (double level : List.of(lower, upper)) {
                double head = Math.max(0, behind - level) - Math.max(0, water.front() - level);
                outline.add(new Point(water.unitWeight() * head, level));
            }
        }
        return outline.stream().distinct().toList();
    }
}
