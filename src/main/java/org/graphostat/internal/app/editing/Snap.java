package org.graphostat.internal.app.editing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.internal.input.Round;

/** Where a number comes to rest: in line with a neighbour if one is near, and else on a round value. */
final class Snap {
    /** The least distance of the round values that pull, in reaches. */
    private static final double APART = 3;

    private Snap() {}

    /** The nearest of some values within {@code reach}. */
    static OptionalDouble neighbour(double value, List<Double> neighbours, double reach) {
        return neighbours.stream()
                .filter(other -> Math.abs(other - value) <= reach)
                .min(Comparator.comparingDouble(other -> Math.abs(other - value)))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** A very round value within {@code reach}, or else the nearest multiple of {@code step}. */
    static double round(double value, double reach, double step) {
        if (reach > 0) {
            double coarse = multiple(value, Round.up(APART * reach, 1, 5));
            if (Math.abs(coarse - value) <= reach) {
                return coarse;
            }
        }
        return multiple(value, step);
    }

    static double multiple(double value, double step) {
        return BigDecimal.valueOf(Math.rint(value / step))
                .multiply(BigDecimal.valueOf(step))
                .doubleValue();
    }
}
