package org.graphostat.internal.kinds.dam;

import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;

/** Searches that spend few trials, since a design nests them and each trial is a whole construction. */
final class Approach {
    private static final int MOST_TRIALS = 200;
    private static final int SECTIONS = 46;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private Approach() {}

    /**
     * The last value that works on the way to one that fails; a value works if its margin is not negative. As with
     * Culmann's error curve, the straight line through two trials gives the next.
     */
    static double edge(double works, double fails, DoubleUnaryOperator margin) {
        return edge(works, fails, 0, margin);
    }

    /** The same for a margin that is itself found by trials, so that some doubt must be left. */
    static double edge(double works, double fails, double doubt, DoubleUnaryOperator margin) {
        Point good = new Point(works, margin.applyAsDouble(works));
        Point bad = new Point(fails, margin.applyAsDouble(fails));
        Point worse = bad;
        double finest = Math.max(doubt, 2 * Math.ulp(Math.abs(works) + Math.abs(fails)));
        for (int i = 1; i <= MOST_TRIALS && Math.abs(good.x() - bad.x()) > 3 * finest; i++) {
            double low = Math.min(good.x(), bad.x());
            double high = Math.max(good.x(), bad.x());
            // Failing trials come first: a condition that holds exactly leaves the margin of the others level.
            double next = zero(worse, bad);
            next = next >= low && next <= high ? next : zero(bad, good);
            next = i % 5 == 0 || Double.isNaN(next)
                    ? (low + high) / 2
                    : Math.max(low + finest, Math.min(high - finest, next));
            Point trial = new Point(next, margin.applyAsDouble(next));
            if (trial.y() >= 0) {
                good = trial;
            } else {
                worse = bad;
                bad = trial;
            }
        }
        return good.x();
    }

    private static double zero(Point first, Point second) {
        return second.x() - second.y() * (second.x() - first.x()) / (second.y() - first.y());
    }

    /** Any value that works, or else the one that comes nearest, for a margin with one hump. */
    static double any(double from, double to, double guess, DoubleUnaryOperator margin) {
        double low = from;
        double high = to;
        double best = guess;
        double height = margin.applyAsDouble(best);
        for (int i = 0; i < SECTIONS && height < 0; i++) {
            double trial = best + GOLDEN * ((high - best > best - low ? high : low) - best);
            double value = margin.applyAsDouble(trial);
            if (Math.abs(value - height) < 1e-14) {
                // The hump is level on top, where a condition fails whatever the value.
                break;
            }
            double lower = value > height ? best : trial;
            best = value > height ? trial : best;
            height = Math.max(height, value);
            low = lower < best ? lower : low;
            high = lower > best ? lower : high;
        }
        return best;
    }
}
