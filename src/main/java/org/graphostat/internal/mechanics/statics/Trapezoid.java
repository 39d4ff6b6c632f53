package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** A figure with two parallel sides that run the same way. Either may have no length. */
public record Trapezoid(Segment lower, Segment upper) {
    /** Levels that differ by less than this share of themselves differ by rounding. */
    private static final double SAME_LEVEL = 1e-13;

    /** The figure of a load on a stretch, with its two ordinates to the left. */
    public static Trapezoid over(Point from, Point to, double atFrom, double atTo) {
        Vector up = from.equals(to) ? Vector.UP : from.to(to).normal();
        return new Trapezoid(new Segment(from, from.along(up, atFrom)), new Segment(to, to.along(up, atTo)));
    }

    /** Cuts any simple figure into level trapezoids, from the top down. */
    public static List<Trapezoid> strips(Region region) {
        NavigableSet<Double> levels = new TreeSet<>();
        region.corners().forEach(corner -> levels.add(corner.y() + 0.0));
        List<Segment> edges = new ArrayList<>(region.outline().segments());
        edges.sort(Comparator.comparingDouble(
                edge -> -Math.max(edge.from().y(), edge.to().y())));
        List<Trapezoid> strips = new ArrayList<>();
        List<Segment> open = new ArrayList<>();
        int next = 0;
        for (double top : levels.tailSet(levels.first(), false).descendingSet()) {
            double bottom = Objects.requireNonNull(levels.lower(top));
            while (next < edges.size()
                    && Math.max(edges.get(next).from().y(), edges.get(next).to().y()) >= top) {
                open.add(edges.get(next++));
            }
            open.removeIf(edge -> Math.min(edge.from().y(), edge.to().y()) >= top);
            open.sort(Comparator.comparingDouble(
                    edge -> at(edge, top).x() + at(edge, bottom).x()));
            for (int i = 1; i < open.size() && top - bottom > SAME_LEVEL * (Math.abs(top) + Math.abs(bottom)); i += 2) {
                Segment left = open.get(i - 1);
                Segment right = open.get(i);
                strips.add(new Trapezoid(
                        new Segment(at(left, bottom), at(right, bottom)), new Segment(at(left, top), at(right, top))));
            }
        }
        return strips;
    }

    private static Point at(Segment edge, double y) {
        return new Point(
                edge.from()
                        .toward(edge.to(), (y - edge.from().y()) / edge.vector().y())
                        .x(),
                y);
    }

    public Region region() {
        return Region.of(lower.from(), lower.to(), upper.to(), upper.from());
    }

    /** The line that joins the middles of the parallel sides. */
    public Segment median() {
        return new Segment(lower.middle(), upper.middle());
    }

    /** The width halfway between the parallel sides. */
    public double width() {
        return (lower.length() + upper.length()) / 2;
    }

    public double height() {
        return Math.abs(lower.vector().plus(upper.vector()).unit().cross(median().vector()));
    }

    public double area() {
        return width() * height();
    }

    /** Each parallel side is lengthened by the other, opposite ways; this line joins the two ends. */
    public Segment transversal() {
        return new Segment(
                lower.to().plus(upper.vector()),
                upper.from().plus(lower.vector().reversed()));
    }

    /** Where the transversal cuts the median. In a sliver the two lines run together, and any place on them will do. */
    public Point centroid() {
        Segment median = median();
        Segment transversal = transversal();
        double below = median.from().distance(transversal.from());
        double above = median.to().distance(transversal.to());
        // The two lines and the parallel sides form similar triangles, which keeps the digits of a slender figure.
        return below + above > 0 ? median.from().toward(median.to(), below / (below + above)) : median.middle();
    }
}
