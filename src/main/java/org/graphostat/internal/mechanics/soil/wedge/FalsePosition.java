package org.graphostat.internal.mechanics.soil.wedge;

import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;

/**
 * The draughtsman's error curve: each trial's error is laid off over it, and the next trial is made where the chord
 * between two errors of opposite sign cuts the axis. It needs a fifth of the trials that halving does.
 */
public final class FalsePosition {
    /** An error that is not smooth defeats the chords, so after this many every other trial halves the doubt. */
    private static final int PATIENCE = 12;

    private FalsePosition() {}

    /**
     * Where the error changes its sign.
     *
     * @param first a trial (x) and its error (y)
     * @param second another; of the two errors exactly one must be above zero
     * @param accuracy the share of their distance that may be left in doubt
     */
    public static double between(Point first, Point second, double accuracy, DoubleUnaryOperator error) {
        double doubt = Math.max(
                accuracy * Math.abs(second.x() - first.x()), 8 * Math.ulp(Math.abs(first.x()) + Math.abs(second.x())));
        Point kept = first;
        Point last = second;
        for (int i = 0; Math.abs(last.x() - kept.x()) > doubt && last.y() != 0; i++) {
            double share = last.y() / (last.y() - kept.y());
            boolean byChord = share > 0 && share < 1 && (i < PATIENCE || i % 2 == 0);
            double least = doubt / 2 / Math.abs(last.x() - kept.x());
            double place = last.x() + (kept.x() - last.x()) * (byChord ? Math.max(least, share) : 0.5);
            Point next = new Point(place, error.applyAsDouble(place));
            // An end that is kept has its error shortened (Anderson and Björck), or the trials would only creep.
            double gain = 1 - next.y() / last.y();
            kept = (next.y() > 0) != (last.y() > 0) ? last : new Point(kept.x(), kept.y() * (gain > 0 ? gain : 0.5));
            last = next;
        }
        return last.x();
    }

    /** The same, for two trials whose errors are not known yet. */
    public static double between(double first, double second, double accuracy, DoubleUnaryOperator error) {
        return between(
                new Point(first, error.applyAsDouble(first)),
                new Point(second, error.applyAsDouble(second)),
                accuracy,
                error);
    }
}
