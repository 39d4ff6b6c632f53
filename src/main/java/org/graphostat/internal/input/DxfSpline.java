package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A rational B-spline, evaluated by de Boor's algorithm. */
record DxfSpline(int degree, List<Double> knots, List<Xyz> controls, List<Double> weights) {
    private static final int HIGHEST_DEGREE = 25;
    private static final int PROBES = 8;

    /** Each sweep halves the error of the tangents, at least. */
    private static final int SWEEPS = 60;

    /** A count this little above a whole number is that number, so that a file's digits do not change it. */
    private static final double WHOLE = 1e-3;

    /** Whether the file leaves the curve between the points to its reader. */
    static boolean isFitted(DxfEntity entity) {
        return entity.type().equals("SPLINE") && entity.find(10).isEmpty();
    }

    static DxfSpline of(DxfEntity entity) {
        if (isFitted(entity)) {
            return fitted(entity);
        }
        List<Xyz> controls = entity.points(10);
        List<Double> weights =
                entity.find(41).isPresent() ? entity.numbers(41) : Collections.nCopies(controls.size(), 1.0);
        List<Double> knots = entity.numbers(40);
        int degree = (int) entity.number(71);
        if (degree < 1
                || degree > Math.min(HIGHEST_DEGREE, controls.size() - 1)
                || knots.size() != controls.size() + degree + 1
                || !knots.equals(knots.stream().sorted().toList())
                || weights.size() != controls.size()
                || Collections.min(weights) <= 0) {
            throw entity.damaged("its degree, knots, weights and control points do not fit together");
        }
        return new DxfSpline(degree, knots, controls, weights);
    }

    /** The cubic through the fit points, by chord lengths, with free ends unless it is closed or has their tangents. */
    private static DxfSpline fitted(DxfEntity entity) {
        List<Xyz> given = new ArrayList<>(entity.points(11));
        given.addAll(entity.flagged(1) ? given.stream().limit(1).toList() : List.of());
        List<Xyz> fit = IntStream.range(0, given.size())
                .filter(i -> i == 0 || chord(given, i - 1).length() > 0)
                .mapToObj(given::get)
                .toList();
        if (fit.size() < 2) {
            throw entity.damaged("it has neither control points nor two fit points");
        }
        List<Xyz> tangents = tangents(entity, fit);
        List<Xyz> controls = new ArrayList<>(List.of(fit.get(0)));
        List<Double> knots = new ArrayList<>(Collections.nCopies(4, 0.0));
        for (int i = 0; i + 1 < fit.size(); i++) {
            double third = chord(fit, i).length() / 3;
            Xyz end = fit.get(i + 1);
            controls.addAll(
                    List.of(fit.get(i).along(tangents.get(i), third), end.along(tangents.get(i + 1), -third), end));
            knots.addAll(Collections.nCopies(i + 2 < fit.size() ? 3 : 4, i + 1.0));
        }
        return new DxfSpline(3, knots, controls, Collections.nCopies(controls.size(), 1.0));
    }

    /** Those that make the curvature continuous, by Gauss and Seidel's iteration. */
    private static List<Xyz> tangents(DxfEntity entity, List<Xyz> fit) {
        int last = fit.size() - 1;
        boolean closed = entity.flagged(1);
        List<Xyz> tangents = new ArrayList<>(Collections.nCopies(fit.size(), Xyz.ZERO));
        List<Xyz> ends = List.of(entity.pointOrOrigin(12), entity.pointOrOrigin(13));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i <= last; i++) {
                Xyz sum = Xyz.ZERO;
                double stiffness = 0;
                for (int side = i - 1; side <= i; side++) {
                    int piece = Math.floorMod(side, last);
                    if (closed || piece == side) {
                        Xyz chord = chord(fit, piece);
                        Xyz far = tangents.get(side < i ? piece : piece + 1);
                        sum = sum.along(chord.unit().times(3).along(far, -1), 1 / chord.length());
                        stiffness += 2 / chord.length();
                    }
                }
                Xyz given = closed || (i > 0 && i < last) ? Xyz.ZERO : ends.get(i / last);
                tangents.set(i, given.length() > 0 ? given.unit() : sum.times(1 / stiffness));
            }
        }
        return tangents;
    }

    private static Xyz chord(List<Xyz> points, int from) {
        return points.get(from + 1).along(points.get(from), -1);
    }

    /** Points so close that the curve turns by about {@code step} degrees from one to the next. */
    List<Xyz> points(double step) {
        List<Xyz> points = new ArrayList<>();
        for (int span = degree; span < controls.size() && points.size() <= DxfDrawing.MOST_POINTS; span++) {
            if (knots.get(span + 1) > knots.get(span)) {
                // Half as many again, since the turn is not spread evenly.
                int pieces = Math.max(1, (int) Math.ceil(1.5 * turn(span) / step - WHOLE));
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
