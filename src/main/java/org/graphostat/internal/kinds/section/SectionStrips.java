package org.graphostat.internal.kinds.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.mechanics.statics.Trapezoid;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/**
 * A section cut into strips along one direction, with their areas as forces along it, and the funicular of those. Each
 * strip's area stands a sixth on either edge and the rest in the middle, which keeps its own second moment.
 */
record SectionStrips(List<Force> areas, Funicular funicular, double distance) {
    private static final int LEAST = 4;

    /** An area below this share of the greatest is rounding. */
    private static final double NO_AREA = 1e-13;

    /** The pole lies a quarter turn from the direction. */
    static SectionStrips of(Section section, double degrees) {
        List<Trapezoid> pieces = new ArrayList<>();
        section.outlines().forEach(outline -> pieces.addAll(cut(outline, degrees)));
        int solid = pieces.size();
        section.holes().forEach(hole -> pieces.addAll(cut(hole, degrees)));
        NavigableSet<Double> edges = edges(pieces);
        NavigableMap<Double, Double> levels = new TreeMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            add(levels, edges, pieces.get(i), i < solid ? 1 : -1);
        }
        Vector along = Vector.at(degrees);
        List<Force> areas = new ArrayList<>();
        // Where the section ends in a point, an edge has no area, and so no line of action.
        double greatest = Collections.max(levels.values());
        levels.values().removeIf(area -> Math.abs(area) <= NO_AREA * greatest);
        levels.forEach(
                (level, area) -> areas.add(new Force(Point.ORIGIN.along(along.normal(), level), along.times(area))));
        double total = Force.sum(areas).length();
        double distance = Round.up(0.5 * total);
        return new SectionStrips(
                areas,
                Funicular.of(areas, Point.ORIGIN.along(along, total / 2).along(along.normal(), distance), Point.ORIGIN),
                distance);
    }

    /** The trapezoids of a figure that is turned until the strips lie level. */
    private static List<Trapezoid> cut(List<Point> ring, double degrees) {
        Vector along = Vector.at(degrees);
        return Trapezoid.strips(new Region(ring.stream()
                .map(Point.ORIGIN::to)
                .map(place -> new Point(along.dot(place), along.cross(place)))
                .toList()));
    }

    /** The levels between strips. Holes are cut at the same ones, so that no strip's area is negative. */
    private static NavigableSet<Double> edges(List<Trapezoid> pieces) {
        NavigableSet<Double> edges = new TreeSet<>();
        pieces.forEach(piece -> edges.addAll(
                List.of(piece.lower().from().y(), piece.upper().from().y())));
        List<Double> corners = List.copyOf(edges);
        for (int i = 1; i < corners.size(); i++) {
            double rise = corners.get(i) - corners.get(i - 1);
            int count = (int) Math.ceil(LEAST * rise / (edges.last() - edges.first()) - Tolerance.RELATIVE);
            for (int k = 1; k < count; k++) {
                edges.add(corners.get(i - 1) + rise * k / count);
            }
        }
        return edges;
    }

    private static void add(Map<Double, Double> levels, NavigableSet<Double> edges, Trapezoid piece, int sign) {
        double bottom = piece.lower().from().y();
        double top = piece.upper().from().y();
        DoubleUnaryOperator width = level -> piece.lower().length()
                + (piece.upper().length() - piece.lower().length()) * (level - bottom) / (top - bottom);
        double low = bottom;
        for (double high : edges.subSet(bottom, false, top, true)) {
            double sixth = sign * (high - low) / 6;
            levels.merge(low, sixth * width.applyAsDouble(low), Double::sum);
            levels.merge((low + high) / 2, 4 * sixth * width.applyAsDouble((low + high) / 2), Double::sum);
            levels.merge(high, sixth * width.applyAsDouble(high), Double::sum);
            low = high;
        }
    }

    /** The same funicular, moved along the strips until all of it lies beyond a point. */
    SectionStrips beyond(Point point) {
        Line along = new Line(point, axis().direction());
        double nearest =
                funicular.knots().stream().mapToDouble(along::station).min().orElseThrow();
        return new SectionStrips(
                areas,
                Funicular.of(areas, funicular.pole(), funicular.first().origin().along(along.direction(), -nearest)),
                distance);
    }

    /** The line through the centroid, along the strips. */
    Line axis() {
        return funicular.resultant().orElseThrow().line();
    }

    /** The figure between the funicular and its outer strings. */
    Region figure() {
        List<Point> corners = new ArrayList<>(funicular.knots());
        corners.add(axis().origin());
        return new Region(corners);
    }

    /** Mohr: twice the pole distance times that figure's area. */
    double byMohr() {
        return 2 * distance * figure().area();
    }

    /** Culmann: the stretches that the strings cut from the axis are forces again, for a second funicular. */
    Funicular second(double poleDistance, Point start) {
        Line axis = axis();
        List<Force> moments = new ArrayList<>();
        for (int i = 0; i < areas.size(); i++) {
            double stretch = axis.station(funicular.strings().get(i + 1).meet(axis))
                    - axis.station(funicular.strings().get(i).meet(axis));
            moments.add(new Force(areas.get(i).at(), axis.direction().times(stretch)));
        }
        return Funicular.of(moments, Point.ORIGIN.along(axis.direction().normal(), poleDistance), start);
    }
}
