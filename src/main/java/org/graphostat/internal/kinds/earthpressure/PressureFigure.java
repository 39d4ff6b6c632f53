package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.wedge.Distribution;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The pressure over the wall's height, the thrust's point of application, and the table of both. */
final class PressureFigure {
    private static final int TABLE_ROWS = 16;
    private static final int MOST_LEAPS = 3;

    private PressureFigure() {}

    /** Draws the figure with the thrust at its height, if there is a thrust. */
    static void draw(Board board, Distribution distribution, double height, OptionalDouble lever) {
        Point foot = Point.ORIGIN;
        Point top = new Point(0, height);
        board.area(Role.DIAGRAM, distribution.figure());
        board.line(Role.STRUCTURE, foot, top);
        board.note(Role.STRUCTURE, foot, Text.symbol("A")).toward(Vector.LEFT);
        board.note(Role.STRUCTURE, top, Text.symbol("B")).toward(Vector.LEFT);
        List<Point> outline = distribution.outline();
        Point atFoot = outline.get(outline.size() - 1);
        Point peak = Collections.max(outline, Comparator.comparingDouble(Point::x));
        value(board, atFoot);
        if (peak.x() > 1.05 * atFoot.x() && peak.y() > 0.08 * height) {
            value(board, peak);
        }
        if (outline.get(0).x() > 0.01 * peak.x() && peak.y() < 0.92 * height) {
            value(board, outline.get(0));
        }
        leaps(board, outline, peak.x());
        for (Point knife : distribution.knives()) {
            board.pointer(Role.LOCUS, new Point(0, knife.y()), Vector.LEFT)
                    .label(Text.amount(knife.x(), Quantity.LINE_FORCE));
        }
        lever.ifPresent(y -> {
            Point resultant = new Point(0, y);
            board.measure(EarthTopics.HEIGHT, new Gauge.Station(Line.vertical(foot), resultant));
            board.pointer(Role.RESULT, resultant, Vector.LEFT).link("thrust");
            board.dimension(foot, resultant, 0).link("thrust_height");
        });
    }

    /** Letters the pressure at a height between top and foot, such as that of the water table. */
    static void mark(Board board, Distribution distribution, double level) {
        List<Point> outline = distribution.outline();
        int above = (int) outline.stream()
                .filter(point -> point.y() > level * (1 + Tolerance.RELATIVE))
                .count();
        // At a leap or just below one, the leap's own values will do.
        if (level > 0
                && above >= 2
                && outline.get(above - 2).y() > outline.get(above - 1).y()
                && outline.get(above).y()
                        > outline.get(Math.min(above + 1, outline.size() - 1)).y()) {
            // The outline runs through the strips' middles and so cuts a corner; run it on from above instead.
            double pressure = at(outline.subList(0, above), level);
            board.note(Role.DIAGRAM, new Point(pressure, level), Text.number(pressure, Quantity.PRESSURE))
                    .optional()
                    .toward(Vector.RIGHT);
        }
    }

    /** Letters both sides of each leap, unless there are so many that they stand for a curve. */
    private static void leaps(Board board, List<Point> outline, double peak) {
        List<Point> sides = new ArrayList<>();
        for (int i = 1; i < outline.size(); i++) {
            if (outline.get(i).y() == outline.get(i - 1).y()
                    && Math.abs(outline.get(i).x() - outline.get(i - 1).x()) > 0.03 * peak) {
                sides.addAll(outline.subList(i - 1, i + 1));
            }
        }
        for (int i = 0; i < sides.size() && sides.size() <= 2 * MOST_LEAPS; i++) {
            board.note(Role.DIAGRAM, sides.get(i), Text.number(sides.get(i).x(), Quantity.PRESSURE))
                    .optional()
                    .toward(new Vector(0.7, i % 2 == 0 ? 0.7 : -0.7));
        }
    }

    private static void value(Board board, Point pressure) {
        board.note(Role.DIAGRAM, pressure, Text.amount(pressure.x(), Quantity.PRESSURE))
                .toward(Vector.RIGHT);
    }

    static Table table(Distribution distribution, double height) {
        List<List<Double>> rows = new ArrayList<>();
        for (int i = 0; i <= TABLE_ROWS; i++) {
            double depth = height * i / TABLE_ROWS;
            rows.add(List.of(
                    depth, at(distribution.totals(), height - depth), at(distribution.outline(), height - depth)));
        }
        return Table.of(
                "distribution",
                List.of(
                        new Topic("depth", Text.symbol("z"), Quantity.LENGTH),
                        new Topic("thrust", Text.symbol("E"), Quantity.LINE_FORCE),
                        new Topic("pressure", Text.symbol("e"), Quantity.PRESSURE)),
                rows);
    }

    /** The x of a line that runs from the top down, at a height. */
    private static double at(List<Point> line, double y) {
        int i = 1;
        while (i < line.size() - 1 && line.get(i).y() > y) {
            i++;
        }
        Point upper = line.get(i - 1);
        return upper.toward(
                        line.get(i), (upper.y() - y) / (upper.y() - line.get(i).y()))
                .x();
    }
}
