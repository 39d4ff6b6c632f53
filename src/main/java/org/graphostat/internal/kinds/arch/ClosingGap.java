package org.graphostat.internal.kinds.arch;

import java.util.function.DoubleUnaryOperator;

/** Finds where a gap closes by the draughtsman's error curve: the chord between two trials points to the next. */
final class ClosingGap {
    private static final int MOST_TRIALS = 120;
    private static final double CLOSE = 1e-11;

    private ClosingGap() {}

    /** The last place, going from {@code open} to {@code shut}, where the gap is not negative. */
    static double closes(double open, double shut, DoubleUnaryOperator gap) {
        double good = open;
        double bad = shut;
        double atGood = gap.applyAsDouble(good);
        double atBad = gap.applyAsDouble(bad);
        int run = 0;
        for (int i = 0; i < MOST_TRIALS; i++) {
            double least = CLOSE * Math.max(Math.abs(good), Math.abs(bad)) / Math.abs(bad - good);
            if (least >= 0.5) {
                break;
            }
            double share = atGood / (atGood - atBad);
            // Where chords keep falling on one side, the other side's error is halved, and at last the way itself.
            share = Double.isFinite(atGood - atBad) && Math.abs(run) < 4
                    ? Math.max(least, Math.min(1 - least, share))
                    : 0.5;
            double trial = good + share * (bad - good);
            double error = gap.applyAsDouble(trial);
            if (error >= 0) {
                run = Math.max(run, 0) + 1;
                good = trial;
                atGood = error;
                atBad /= run > 1 ? 2 : 1;
            } else {
                run = Math.min(run, 0) - 1;
                bad = trial;
                atBad = error;
                atGood /= run < -1 ? 2 : 1;
            }
        }
        return good;
    }
}
