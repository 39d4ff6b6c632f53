package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/**
 * Forces resolved along given lines.
 *
 * @param parts the force on each line
 * @param auxiliaries Culmann's auxiliary lines, where they were needed
 */
public record Resolution(List<Vector> parts, List<Auxiliary> auxiliaries) {
    /** An auxiliary line must be nearer by this share, so that rounding does not choose between equals. */
    private static final double TIE = 1e-6;

    /** The line from where a force meets line {@code alone} to where the other two meet. */
    public record Auxiliary(Segment line, int alone) {}

    /** The parts of a force along two directions that are not parallel, by the force triangle. */
    public static List<Vector> along(Vector force, Vector first, Vector second) {
        Point tip = Point.ORIGIN.plus(force);
        Point corner = new Line(Point.ORIGIN, first).meet(new Line(tip, second));
        return List.of(Point.ORIGIN.to(corner), corner.to(tip));
    }

    /** Onto two parallel lines that the resultant is parallel to: the ray parallel to the closing line divides it. */
    public static Resolution ontoParallels(Funicular funicular, Line first, Line second) {
        Line closing =
                Line.through(funicular.first().meet(first), funicular.last().meet(second));
        Point divide = closing.parallel(funicular.pole()).meet(first.parallel(Point.ORIGIN));
        return new Resolution(
                List.of(Point.ORIGIN.to(divide), divide.to(funicular.polygon().end())), List.of());
    }

    /**
     * Onto three lines that have no common point and are not all parallel. A couple, or a resultant that is parallel
     * to the lines it would have to meet, is resolved as the two forces in the funicular's outer strings.
     */
    public static Resolution ontoThree(Funicular funicular, List<Line> lines) {
        Optional<Resolution> direct = funicular.resultant().flatMap(force -> byAuxiliary(force, lines));
        if (direct.isPresent()) {
            return direct.get();
        }
        List<Vector> parts = new ArrayList<>(List.of(Vector.ZERO, Vector.ZERO, Vector.ZERO));
        List<Auxiliary> auxiliaries = new ArrayList<>();
        for (Force outer : funicular.outerForces()) {
            Resolution one = byAuxiliary(outer, lines).orElseGet(() -> askew(outer, lines));
            one.addTo(parts, auxiliaries);
        }
        return new Resolution(parts, auxiliaries);
    }

    /** Whether three lines can take any forces: they have no common point, and are not all parallel. */
    public static boolean areSpread(List<Line> lines, double tolerance) {
        for (int i = 0; i < 3; i++) {
            Optional<Point> meeting = lines.get(i).crossing(lines.get((i + 1) % 3));
            if (meeting.isPresent() && Math.abs(lines.get((i + 2) % 3).offset(meeting.get())) > tolerance) {
                return true;
            }
        }
        return false;
    }

    private static Resolution askew(Force force, List<Line> lines) {
        List<Vector> parts = new ArrayList<>(List.of(Vector.ZERO, Vector.ZERO, Vector.ZERO));
        List<Auxiliary> auxiliaries = new ArrayList<>();
        for (Vector half :
                along(force.vector(), force.vector().turned(40), force.vector().turned(-40))) {
            byAuxiliary(new Force(force.at(), half), lines).orElseThrow().addTo(parts, auxiliaries);
        }
        return new Resolution(parts, auxiliaries);
    }

    private void addTo(List<Vector> sums, List<Auxiliary> lines) {
        for (int i = 0; i < parts.size(); i++) {
            sums.set(i, sums.get(i).plus(parts.get(i)));
        }
        lines.addAll(auxiliaries);
    }

    /** Of the three possible auxiliary lines, takes the one that stays nearest to the figure. */
    private static Optional<Resolution> byAuxiliary(Force force, List<Line> lines) {
        Auxiliary best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int alone = 0; alone < 3; alone++) {
            Line single = lines.get(alone);
            Line second = lines.get((alone + 1) % 3);
            Optional<Point> s = force.line().crossing(single);
            Optional<Point> t = second.crossing(lines.get((alone + 2) % 3));
            if (s.isPresent() && t.isPresent()) {
                double reach = s.get().distance(single.origin()) + t.get().distance(second.origin());
                if (reach < least * (1 - TIE)) {
                    best = new Auxiliary(new Segment(s.get(), t.get()), alone);
                    least = reach;
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        int alone = best.alone();
        List<Vector> first =
                along(force.vector(), lines.get(alone).direction(), best.line().vector());
        List<Vector> rest = along(
                first.get(1),
                lines.get((alone + 1) % 3).direction(),
                lines.get((alone + 2) % 3).direction());
        List<Vector> parts = new ArrayList<>(List.of(first.get(0), rest.get(0), rest.get(1)));
        Collections.rotate(parts, alone);
        return Optional.of(new Resolution(parts, List.of(best)));
    }
}
