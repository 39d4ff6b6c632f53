package org.graphostat.geometry;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** What a draughtsman does by eye: repeat a construction, with less doubt each time. */
public final class Trials {
    private static final int HALVINGS = 64;
    private static final int PEAK_HALVINGS = 32;
    private static final double NEIGHBOUR = 1e-5;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** An error that is not smooth defeats the chords, so after this many every other trial halves the doubt. */
    private static final int CHORDS = 12;

    private Trials() {}

    /**
     * Where an error changes its sign, by the error curve (false position): the next trial is made where the chord
     * between two errors of opposite sign cuts the axis. On a smooth curve that takes a fifth of the trials that halving
     * does.
     *
     * <p>The error may leap, be infinite, or be not a number, which counts as negative. The place returned has no error
     * at all, or lies on the side of {@code first}. Of several changes any one is found. If there is none, the result
     * is some place between the two.
     *
     * @param accuracy the share of the distance between the two trials that may be left in doubt; 0 for all digits
     */
    public static double zero(double first, double second, double accuracy, DoubleUnaryOperator error) {
        return zero(
                new Point(first, error.applyAsDouble(first)),
                new Point(second, error.applyAsDouble(second)),
                accuracy,
                error);
    }

    /** The same from two trials (x) whose errors (y) are known. */
    public static double zero(Point first, Point second, double accuracy, DoubleUnaryOperator error) {
        double doubt = Math.max(
                accuracy * Math.abs(second.x() - first.x()), 8 * Math.ulp(Math.abs(first.x()) + Math.abs(second.x())));
        Point kept = first;
        Point last = second;
        for (int i = 0; Math.abs(last.x() - kept.x()) > doubt && last.y() != 0; i++) {
            double share = last.y() / (last.y() - kept.y());
            boolean byChord = share > 0 && share < 1 && (i < CHORDS || i % 2 == 0);
            double least = doubt / 2 / Math.abs(last.x() - kept.x());
            share = byChord ? Math.max(least, Math.min(1 - least, share)) : 0.5;
            double place = last.x() + (kept.x() - last.x()) * share;
            Point next = new Point(place, error.applyAsDouble(place));
            // An end that is kept has its error shortened (Anderson and Björck), or the trials would only creep.
            double gain = 1 - next.y() / last.y();
            kept = (next.y() > 0) != (last.y() > 0) ? last : new Point(kept.x(), kept.y() * (gain > 0 ? gain : 0.5));
            last = next;
        }
        return last.y() == 0 || (last.y() > 0) != (second.y() > 0) ? last.x() : kept.x();
    }

    /** The place between two trials where the verdict changes. It must hold at the first and fail at the second. */
    public static double narrow(double holds, double fails, DoublePredicate verdict) {
        return narrow(holds, fails, HALVINGS, verdict);
    }

    /** The same, with only so many halvings. */
    public static double narrow(double holds, double fails, int halvings, DoublePredicate verdict) {
        double good = holds;
        double bad = fails;
        for (int i = 0; i < halvings; i++) {
            double middle = (good + bad) / 2;
            if (middle == good || middle == bad) {
                break;
            }
            if (verdict.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    /**
     * The place of the greatest value between two trials, for a curve with one hump there at most. Each trial is held
     * against a near neighbour, which finds the top far more sharply than comparing heights would.
     */
    public static double peak(double from, double to, DoubleUnaryOperator curve) {
        double step = NEIGHBOUR * (to - from);
        DoublePredicate rises = place -> curve.applyAsDouble(place + step) > curve.applyAsDouble(place - step);
        double first = from + 2 * step;
        double last = to - 2 * step;
        boolean leaves = rises.test(first);
        boolean arrives = rises.test(last);
        if (leaves && !arrives) {
            return narrow(first, last, PEAK_HALVINGS, rises);
        }
        return curve.applyAsDouble(to) > curve.applyAsDouble(from) ? to : from;
    }

    /** The place of the greatest value of a curve that is smooth between ascending nodes, by golden sections. */
    public static double highest(List<Double> nodes, DoubleUnaryOperator curve) {
        double[] values = nodes.stream().mapToDouble(curve::applyAsDouble).toArray();
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        double found = nodes.get(best);
        double height = values[best];
        for (int i = Math.max(1, best); i <= Math.min(best + 1, values.length - 1) && Double.isFinite(height); i++) {
            double from = nodes.get(i - 1);
            double to = nodes.get(i);
            double step = NEIGHBOUR * (to - from);
            if (curve.applyAsDouble(from + step) > values[i - 1] && curve.applyAsDouble(to - step) > values[i]) {
                double inside = golden(from, to, PEAK_HALVINGS, curve);
                double value = curve.applyAsDouble(inside);
                found = value > height ? inside : found;
                height = Math.max(height, value);
            }
        }
        return found;
    }

    /** The place of the greatest value of a curve with one hump, which may be pointed, after so many golden sections. */
    public static double golden(double from, double to, int trials, DoubleUnaryOperator curve) {
        double near = from;
        double far = to;
        double best = from + GOLDEN * (to - from);
        double height = curve.applyAsDouble(best);
        for (int i = 0; i < trials; i++) {
            double trial = best + GOLDEN * (far - best);
            double value = curve.applyAsDouble(trial);
            if (value > height) {
                near = best;
                best = trial;
                height = value;
            } else {
                far = near;
                near = trial;
            }
            if (Math.abs(far - best) < Math.abs(near - best)) {
                double swap = near;
                near = far;
                far = swap;
            }
        }
        return best;
    }
}
