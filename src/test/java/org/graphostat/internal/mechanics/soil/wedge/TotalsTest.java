package org.graphostat.internal.mechanics.soil.wedge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graphostat.internal.mechanics.soil.formula.DepthIntegral;
import org.junit.jupiter.api.Test;

/** Where a thrust acts on a wall of height 1, by the line of totals and by its twin among the formulas. */
class TotalsTest {
    private static void actsAt(double depth, double accuracy, DoubleUnaryOperator total, double rounding) {
        assertThat(Totals.between(total, 0, 1, rounding).get(0).place()).isCloseTo(depth, within(accuracy));
        assertThat(1 - DepthIntegral.thrustHeight(total::applyAsDouble, 1, 0, rounding))
                .isCloseTo(depth, within(accuracy));
    }

    @Test
    void aTriangleActsAtTwoThirdsOfItsDepth() {
        actsAt(2.0 / 3, 1e-14, z -> z * z, 0);
    }

    @Test
    void theLastOfManyLoadsIsPlacedAsSharplyAsTheFirst() {
        // Line loads of √i at depths of √(i/41).
        DoubleUnaryOperator total = z -> IntStream.rangeClosed(1, 40)
                .filter(i -> Math.sqrt(i / 41.0) <= z)
                .mapToDouble(Math::sqrt)
                .sum();
        double moment = 40 * 41 / 2.0 / Math.sqrt(41);
        actsAt(moment / total.applyAsDouble(1), 2e-7, total, 0);
    }

    @Test
    void roundingIsNotFollowed() {
        AtomicInteger trials = new AtomicInteger();
        // Beside 1e12, a number keeps four decimals.
        DoubleUnaryOperator total = z -> {
            trials.incrementAndGet();
            return (1e12 + z * z) - 1e12;
        };
        actsAt(2.0 / 3, 1e-3, total, 1e-3);
        assertThat(trials.get()).isLessThan(100);
    }
}
