package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A rational B-spline, evaluated by de Boor's algorithm. */
record DxfSpline(int degree, List<Double> knots, List<Xyz> controls, List<Double> weights) {
    private static final int HIGHEST_DEGREE = 25;
    private static final int PROBES = 8;

    static DxfSpline of(DxfEntity entity) {
        List<Double> x = entity.numbers(10);
        List<Double> y = entity.numbers(20);
        List<Double> z = entity.find(30).isPresent() ? entity.numbers(30) : Collections.nCopies(x.size(), 0.0);
        List<Double> weights = entity.find(41).isPresent() ? entity.numbers(41) : Collections.nCopies(x.size(), 1.0);
        List<Double> knots = entity.numbers(40);
        int degree = (int) entity.number(71);
        if (degree < 1
                || degree > Math.min(HIGHEST_DEGREE, x.size() - 1)
                || knots.size() != x.size() + degree + 1
                || !knots.equals(knots.stream().sorted().toList())
                || List.of(y, z, weights).stream().anyMatch(list -> list.size() != x.size())
                || Collections.min(weights) <= 0) {
            throw entity.damaged("its degree, knots, weights and control points do not fit together");
        }
        return new DxfSpline(
                degree,
                knots,
                IntStream.range(0, x.size())
                        .mapToObj(i -> new Xyz(x.get(i), y.get(i), z.get(i)))
                        .toList(),
                weights);
    }

    /** Points so close that the curve turns by about {@code step} degrees from one to the next. */
    List<Xyz> points(double step) {
        List<Xyz> points = new ArrayList<>();
        for (int span = degree; span < controls.size() && points.size() <= DxfDrawing.MOST_POINTS; span++) {
            if (knots.get(span + 1) > knots.get(span)) {
                // Half as many again, since the turn is not spread evenly.
                int pieces = Math.max(1, (int) Math.ceil(1.5 * turn(span) / step - 1e-3));
                for (int i = points.isEmpty() ? 0 : 1; i <= pieces; i++) {
                    points.add(at(span, (double) i / pieces));
                }
            }
        }
        return points;
    }

    private double turn(int span) {
        double turn = 0;
        for (int i = 1; i < PROBES; i++) {
            Xyz middle = at(span, (double) i / PROBES);
            Xyz in = middle.along(at(span, (i - 1.0) / PROBES), -1);
            Xyz out = at(span, (i + 1.0) / PROBES).along(middle, -1);
            turn += StrictMath.atan2(in.cross(out).length(), in.dot(out) + 0.0);
        }
        return Math.toDegrees(turn);
    }

    private Xyz at(int span, double share) {
        double t = (1 - share) * knots.get(span) + share * knots.get(span + 1);
        int first = span - degree;
        List<Xyz> points = new ArrayList<>(controls.subList(first, span + 1));
        List<Double> masses = new ArrayList<>(weights.subList(first, span + 1));
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double low = knots.get(first + i);
                double part = (t - low) / (knots.get(span + 1 + i - round) - low);
                double mass = (1 - part) * masses.get(i - 1) + part * masses.get(i);
                Xyz from = points.get(i - 1);
                points.set(i, from.along(points.get(i).along(from, -1), part * masses.get(i) / mass));
                masses.set(i, mass);
            }
        }
        return points.get(degree);
    }
}
