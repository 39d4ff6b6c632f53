package org.graphostat.internal.mechanics.statics;

import java.math.BigDecimal;
import org.graphostat.geometry.Tolerance;

/** Round numbers, for what a draughtsman is free to choose. */
public final class Round {
    private static final double[] STEPS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

    private Round() {}

    /** The next round number that is not below a positive value. */
    public static double up(double value) {
        int decade = (int) Math.floor(StrictMath.log10(value));
        for (double step : STEPS) {
            double round = BigDecimal.valueOf(step).scaleByPowerOfTen(decade).doubleValue();
            if (round >= value * (1 - Tolerance.RELATIVE)) {
                return round;
            }
        }
        return value;
    }
}
