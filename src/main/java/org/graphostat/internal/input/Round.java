package org.graphostat.internal.input;

import org.graphostat.geometry.Tolerance;

/**
 * Round numbers, for what a draughtsman is free to choose: one of some steps times a power of ten. Steps ascend from 1,
 * stay below 10 and have two decimals at most. Values are positive, and one that misses a round number by rounding alone counts as that number.
 */
public final class Round {
    private static final double[] FINE = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};

    private Round() {}

    /** The next round number that is not below a value, in steps of a third at most. */
    public static double up(double value) {
        return up(value, FINE);
    }

    /** The least round number that is not below a value. */
    public static double up(double value, double... steps) {
        int decade = (int) Math.floor(StrictMath.log10(value));
        for (double step : steps) {
            if (times(step, decade) >= value * (1 - Tolerance.RELATIVE)) {
                return times(step, decade);
            }
        }
        return Double.isFinite(value) && value > 0 ? times(1, decade + 1) : value;
    }

    /** The greatest round number that is not above a value. */
    public static double down(double value, double... steps) {
        double most = value * (1 + Tolerance.RELATIVE);
        int decade = (int) Math.floor(StrictMath.log10(most));
        int i = steps.length - 1;
        while (i > 0 && times(steps[i], decade) > most) {
            i--;
        }
        return times(steps[i], decade);
    }

    /** One operation on two whole numbers, so that 0.075 is the nearest double to 0.075. */
    private static double times(double step, int decade) {
        double hundredths = Math.rint(100 * step);
        double power = 1;
        for (int i = Math.min(Math.abs(decade - 2), Double.MAX_EXPONENT); i > 0; i--) {
            power *= 10;
        }
        return decade < 2 ? hundredths / power : hundredths * power;
    }
}
