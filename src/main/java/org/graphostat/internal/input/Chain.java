package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Strokes joined end to end, in their order. A ring does not repeat its first corner.
 *
 * @param chords of the strokes, in the sense in which the chain runs through them
 * @param gaps those that were closed to join them
 * @param forks the ends at which more than one other line goes on
 */
record Chain(
        List<Located> corners,
        Form form,
        List<Stroke> strokes,
        List<Vector> chords,
        List<Gap> gaps,
        List<Point> forks) {
    /** The same ring, cut at other points, differs by less than this share of its size and its area. */
    private static final double RECUT = 1e-4;

    /** How a chain ends. */
    enum Form {
        RING,
        /** Between two forks of a net that encloses something. */
        MESHED,
        OPEN
    }

    /** The distance between two ends, and where one of them lies. */
    record Gap(double width, Located end) {}

    boolean isRing() {
        return form == Form.RING;
    }

    Stroke first() {
        return strokes.get(0);
    }

    List<Point> points() {
        return corners.stream().map(Located::point).toList();
    }

    Box box() {
        return Box.around(points());
    }

    boolean has(Stroke stroke) {
        return strokes.stream().anyMatch(own -> own.id() == stroke.id() && own.equals(stroke));
    }

    /** Whether its corners are not all in line. A ring that crosses itself has an area, though the loops may cancel. */
    boolean hasArea() {
        Point first = corners.get(0).point();
        Vector across = first.to(Collections.max(points(), Comparator.comparingDouble(first::distance)));
        return corners.stream()
                .anyMatch(corner -> !Tolerance.negligible(across.cross(first.to(corner.point())), across.dot(across)));
    }

    /** From its last corner back to its first. */
    Gap opening() {
        Located last = corners.get(corners.size() - 1);
        return new Gap(last.point().distance(corners.get(0).point()), last);
    }

    /** With a straight last side. */
    Chain closed() {
        return new Chain(corners, Form.RING, strokes, chords, List.of(opening()), forks);
    }

    /** Whether it bends round like an outline that lacks a side; a line with one right angle does not. */
    boolean curls() {
        return hasArea() && opening().width() < 0.6 * new Polyline(points()).length();
    }

    /** Whether two rings are the same, wherever they begin and however their curves are cut. */
    boolean repeats(Chain other) {
        Box box = box();
        double slack = RECUT * box.size();
        if (!box.grown(slack).contains(other.box()) || !other.box().grown(slack).contains(box)) {
            return false;
        }
        Region own = new Region(points());
        Region others = new Region(other.points());
        return Math.abs(own.area() - others.area()) <= RECUT * own.area()
                && own.centroid().distance(others.centroid()) <= slack;
    }

    /** Whether the other lies within this one, closed or not. A few of its corners stand for all. */
    boolean encloses(Chain other) {
        if (corners.size() < 3 || !box().contains(other.box())) {
            return false;
        }
        Region inside = new Region(points());
        for (int i = 0; i < other.corners.size(); i += 1 + other.corners.size() / 8) {
            if (!inside.contains(other.corners.get(i).point())) {
                return false;
            }
        }
        return true;
    }

    /** Says how many gaps were closed in these chains, and where the widest was. */
    static void tellGaps(List<Chain> chains, PointRequest request) {
        List<Gap> gaps = chains.stream().flatMap(chain -> chain.gaps.stream()).toList();
        gaps.stream()
                .max(Comparator.comparingDouble(Gap::width))
                .ifPresent(widest -> request.warn(Text.key(
                        gaps.size() == 1 ? "cad.gap" : "cad.gaps",
                        widest.end().position().cited(),
                        Text.given(rounded(widest.width()), Quantity.RATIO),
                        Text.verbatim(Refusal.shown(widest.end().point())),
                        Text.verbatim(Integer.toString(gaps.size())))));
    }

    static double rounded(double width) {
        return new BigDecimal(width, new MathContext(3)).doubleValue();
    }

    /** The refusal of a chain that should be closed. */
    static BadInput unclosed(Gap gap, String rest) {
        return new BadInput(
                gap.end().position(),
                "the outline is not closed: a line ends at "
                        + Refusal.shown(gap.end().point()) + ", " + Refusal.shown(rounded(gap.width()))
                        + " from the next end; draw the ends together" + rest);
    }

    /** The refusal of a chain that forks. */
    BadInput forked(String rest) {
        return new BadInput(
                first().at(),
                "the lines branch at "
                        + Refusal.shown(forks.isEmpty() ? corners.get(0).point() : forks.get(forks.size() - 1))
                        + ", so it is not clear which way is meant; take out the line that does not belong" + rest);
    }
}
