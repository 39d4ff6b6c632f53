package org.graphostat.internal.mechanics.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.wedge.Crack;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.ForceTable;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The forces on a whole wall: each on the section under its letter, and under the same letter in the table of forces. */
public final class ForcesFigure {
    private static final int MOST_APART = 6;

    /** More arrows than these have room for their letters only, and leave their values to the table. */
    private static final int MOST_VALUED = 4;

    /** The room for a figure of water pressure, as a share of the wall's size. */
    private static final double WATER_ROOM = 0.13;

    /** The same for the uplift with its arrow. */
    private static final double UPLIFT_ROOM = 0.15;

    /** Forces that are lettered and listed as one. */
    public record Row(String letter, SliceForces.Source source, List<Force> forces) {}

    private final Board site;
    private final SliceForces forces;
    private final Slice whole;
    private final List<Row> rows = new ArrayList<>();

    /** If {@code apart}, the thrusts act on different faces, and a few of them get a letter each. */
    public ForcesFigure(Board site, SliceForces forces, Slice whole, boolean apart) {
        this.site = site;
        this.forces = forces;
        this.whole = whole;
        boolean oneWeight =
                forces.weights().size() == forces.of(SliceForces.Source.WALL).size()
                        || forces.weights().size()
                                == forces.of(SliceForces.Source.EARTH).size();
        for (SliceForces.Source source : SliceForces.Source.values()) {
            List<Force> own =
                    forces.of(source).stream().filter(force -> force.size() > 0).toList();
            if (apart && source == SliceForces.Source.THRUST && own.size() > 1 && own.size() <= MOST_APART) {
                for (int i = 0; i < own.size(); i++) {
                    rows.add(new Row(Words.indexed(source.letter, i + 1), source, List.of(own.get(i))));
                }
            } else if (!own.isEmpty()) {
                rows.add(new Row(source.isWeight() && oneWeight ? "G" : source.letter, source, own));
            }
        }
    }

    public List<Row> rows(SliceForces.Source... sources) {
        return rows.stream()
                .filter(row -> List.of(sources).contains(row.source()))
                .toList();
    }

    /** The centroid of each kind of weight, and their sum G. */
    public void weights() {
        for (Row row : rows) {
            if (row.source().isWeight() && !row.letter().equals("G")) {
                Funicular.centre(row.forces())
                        .ifPresent(centroid -> site.dot(Role.LOAD, centroid)
                                .label(row.letter())
                                .link("weight"));
            }
        }
        Funicular.centre(forces.weights())
                .ifPresent(middle -> site.pointer(Role.LOAD, middle, Force.sum(forces.weights()))
                        .label("G")
                        .link("weight"));
    }

    /** The arrow of a row's resultant, where that meets a face. */
    public void push(Row row, Role role, List<Point> face, String link) {
        boolean valued =
                rows.stream().filter(other -> !other.source().isWeight()).count() <= MOST_VALUED;
        Funicular.resultant(row.forces())
                .ifPresent(force -> site.pointer(
                                role, row.forces().size() == 1 ? force.at() : Loads.where(force, face), force.vector())
                        .label(
                                valued
                                        ? Text.equation(row.letter(), force.size(), Quantity.LINE_FORCE)
                                        : Text.symbol(row.letter()))
                        .link(link));
    }

    /** The room that the uplift's figure takes under a wall. */
    public static double underTheBase(Slice whole, Water water) {
        Segment base = whole.joint();
        return water.behind() > base.to().y() || water.front() > base.from().y() ? UPLIFT_ROOM * size(whole) : 0;
    }

    /** Draws the water's pressure in the cracks, on the faces and under the base. */
    public void water(Pressure earth) {
        Water water = earth.backfill().water();
        Segment base = whole.joint();
        if (!rows(SliceForces.Source.CRACK_WATER).isEmpty()) {
            site.step(Text.key("earth.crack-water"));
            earth.cracks().forEach(crack -> crack(crack, earth.back(), water));
            push(
                    rows(SliceForces.Source.CRACK_WATER).get(0),
                    Role.LOAD,
                    earth.back().points(),
                    "others");
        }
        if (underTheBase(whole, water) > 0) {
            site.step(Text.key("wall.water-step"));
            standing(SliceForces.Source.WATER_BEHIND, whole.back(), water, water.behind());
            standing(SliceForces.Source.WATER_IN_FRONT, whole.front(), water, water.front());
            WaterLoads loads = new WaterLoads(water);
            load(
                    new Segment(base.to(), base.from()),
                    loads.pressure(water.behind(), base.to()),
                    loads.pressure(water.front(), base.from()),
                    false);
            rows(SliceForces.Source.UPLIFT)
                    .forEach(row -> push(row, Role.LOAD, List.of(base.from(), base.to()), "others"));
        }
    }

    private void standing(SliceForces.Source source, List<Point> face, Water water, double level) {
        WaterLoads loads = new WaterLoads(water);
        for (Segment wet : Hydrostatics.wet(face, level)) {
            boolean lowest = wet.from().equals(whole.joint().from())
                    || wet.to().equals(whole.joint().to());
            load(wet, loads.pressure(level, wet.from()), loads.pressure(level, wet.to()), lowest);
        }
        rows(source).forEach(row -> push(row, Role.LOAD, face, "others"));
    }

    /** Below the water table, what a crack adds no longer grows. */
    private void crack(Crack crack, Back back, Water water) {
        double bottom = Math.max(crack.bottom(), back.foot().y());
        double bend = Math.max(bottom, water.behind());
        if (bend < crack.top()) {
            double pressure = water.unitWeight() * (crack.top() - bend);
            Point knee = new Point(back.at(back.place(bottom)).x(), bend);
            load(new Segment(new Point(knee.x(), crack.top()), knee), 0, pressure, true);
            load(new Segment(knee, new Point(knee.x(), bottom)), pressure, pressure, false);
        }
    }

    /** A pressure on the left of an edge, to scale. */
    private void load(Segment edge, double atFrom, double atTo, boolean lettered) {
        if (edge.length() == 0) {
            return;
        }
        Board board = site.diagram(Quantity.PRESSURE, edge.line(), WATER_ROOM * size(whole));
        Point from = new Point(0, atFrom);
        Point to = new Point(edge.length(), atTo);
        Region figure = Region.of(Point.ORIGIN, from, to, new Point(edge.length(), 0));
        board.area(Role.LOAD_PART, figure).link("others");
        board.curve(Role.LOAD_PART, figure.corners());
        int arrows = (int) (16 * edge.length() / size(whole));
        for (int i = 0; i < arrows; i++) {
            Point tail = from.toward(to, (i + 0.5) / arrows);
            board.arrow(Role.LOAD_PART, tail, new Point(tail.x(), 0));
        }
        if (lettered) {
            Point peak = atFrom > atTo ? from : to;
            board.note(Role.LOAD_PART, peak, Text.amount(peak.y(), Quantity.PRESSURE))
                    .toward(Vector.UP);
        }
    }

    private static double size(Slice whole) {
        return Box.around(whole.back()).with(Box.around(whole.front())).size();
    }

    public void table() {
        ForceTable table = new ForceTable(whole.joint().from());
        for (Row row : rows) {
            String name = "wall.row-" + row.source().name().toLowerCase(Locale.ROOT);
            table.add(Text.of("{0} {1}", Text.symbol(row.letter()), Text.key(name)), row.forces());
        }
        site.draft().table(table.table("forces", Text.key("base.forces")));
    }
}
