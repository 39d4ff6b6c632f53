package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** An arch's centre line from left to right: smooth arcs that may meet at kinks. */
record Axis(List<Arc> arcs) {
    private static final int SAMPLES = 400;

    /** Taken off a count before it is rounded, so that equal arcs get equally many voussoirs. */
    private static final double TIE = 1e-6;

    /** A smooth piece, as its point and its direction at each share from 0 to 1. */
    record Arc(DoubleFunction<Line> tangent) {
        /** The point at a distance outward from the centre line. */
        Point offset(double share, double distance) {
            Line line = tangent.apply(share);
            return line.origin().along(line.direction().normal(), distance);
        }

        /** The length from the start to each of evenly spaced shares. */
        double[] lengths() {
            double[] lengths = new double[SAMPLES + 1];
            for (int i = 1; i <= SAMPLES; i++) {
                lengths[i] = lengths[i - 1] + offset((i - 1.0) / SAMPLES, 0).distance(offset((double) i / SAMPLES, 0));
            }
            return lengths;
        }
    }

    /** The stretch of an arc that one voussoir takes. */
    record Stone(int arc, double from, double to) {}

    static Axis circular(double radius, double opening) {
        return new Axis(List.of(arc(
                new Circle(new Point(0, -radius * Vector.at(opening / 2).x()), radius), 90 + opening / 2, -opening)));
    }

    /** Two arcs whose centres lie on the springing line. */
    static Axis pointed(double span, double rise) {
        double radius = (span * span / 4 + rise * rise) / span;
        double sweep = new Vector(radius - span / 2, rise).angle();
        return new Axis(List.of(
                arc(new Circle(new Point(radius - span / 2, 0), radius), 180, -sweep),
                arc(new Circle(new Point(span / 2 - radius, 0), radius), sweep, -sweep)));
    }

    static Axis elliptical(double span, double rise) {
        return new Axis(List.of(new Arc(share -> {
            Vector unit = Vector.at(180 - 180 * share);
            return new Line(
                    new Point(span / 2 * unit.x(), rise * unit.y()), new Vector(span / 2 * unit.y(), -rise * unit.x()));
        })));
    }

    static Axis parabolic(double span, double rise) {
        return new Axis(List.of(new Arc(share -> new Line(
                new Point(span * (share - 0.5), 4 * rise * share * (1 - share)),
                new Vector(span, 4 * rise * (1 - 2 * share))))));
    }

    static Axis through(List<Point> points) {
        return new Axis(new Polyline(points)
                .segments().stream()
                        .map(piece ->
                                new Arc(share -> new Line(piece.from().toward(piece.to(), share), piece.vector())))
                        .toList());
    }

    private static Arc arc(Circle circle, double from, double sweep) {
        return new Arc(share -> Line.at(circle.point(from + sweep * share), from + sweep * share - 90));
    }

    /** Voussoirs of about equal length. Beside a kink, joints that would run into the mitre are left out. */
    List<Stone> stones(int count, double thickness) {
        List<double[]> lengths = arcs.stream().map(Arc::lengths).toList();
        double whole = lengths.stream().mapToDouble(table -> table[SAMPLES]).sum();
        List<Stone> stones = new ArrayList<>();
        for (int i = 0; i < arcs.size(); i++) {
            double[] table = lengths.get(i);
            int here = (int) Math.max(1, Math.round(count * table[SAMPLES] / whole - TIE));
            double from = 0;
            for (int k = 1; k <= here; k++) {
                double length = table[SAMPLES] * k / here;
                if (k == here || (length > mitre(i, thickness) && table[SAMPLES] - length > mitre(i + 1, thickness))) {
                    stones.add(new Stone(i, from, k == here ? 1 : share(table, length)));
                    from = stones.get(stones.size() - 1).to();
                }
            }
        }
        return stones;
    }

    private static double share(double[] lengths, double length) {
        int i = 1;
        while (i < SAMPLES && lengths[i] < length) {
            i++;
        }
        return (i - (lengths[i] - length) / (lengths[i] - lengths[i - 1])) / SAMPLES;
    }

    private double mitre(int arc, double thickness) {
        if (arc == 0 || arc == arcs.size()) {
            return 0;
        }
        Segment joint = joint(arc, 0, thickness);
        return 1.2 * Math.abs(arcs.get(arc).tangent().apply(0).station(joint.from()));
    }

    /** From the intrados to the extrados: square to the centre line, or at a kink halving it. */
    Segment joint(int arc, double share, double thickness) {
        Line line = arcs.get(arc).tangent().apply(share);
        int other = share == 0 ? arc - 1 : share == 1 ? arc + 1 : -1;
        Vector along = other < 0 || other == arcs.size()
                ? line.direction()
                : line.direction()
                        .plus(arcs.get(other).tangent().apply(1 - share).direction())
                        .unit();
        double half = thickness / 2 / along.dot(line.direction());
        return new Segment(
                line.origin().along(along.normal(), -half), line.origin().along(along.normal(), half));
    }

    /** The least radius of curvature. */
    double tightest() {
        double least = Double.POSITIVE_INFINITY;
        for (Arc arc : arcs) {
            for (int i = 1; i <= SAMPLES; i++) {
                Line before = arc.tangent().apply((i - 1.0) / SAMPLES);
                Line after = arc.tangent().apply((double) i / SAMPLES);
                least = Math.min(
                        least,
                        before.origin().distance(after.origin())
                                / Math.abs(before.direction().cross(after.direction())));
            }
        }
        return least;
    }
}
