package org.graphostat.internal.mechanics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private static double[] of(double... numbers) {
        return numbers;
    }

    @Test
    void theLeastLiesWhereTwoConditionsCross() {
        // x + 2y ≥ 4 and 3x + y ≥ 6 cross at (1.6, 1.2).
        assertThat(LinearProgram.least(of(1, 1), List.of(of(1, 2, 4), of(3, 1, 6))))
                .isCloseTo(2.8, within(1e-12));
    }

    @Test
    void unknownsMayBeNegativeOrOfNoAccount() {
        assertThat(LinearProgram.least(of(1, 0), List.of(of(1, 0, -3), of(1, 0, -3), of(2, 0, -7))))
                .isCloseTo(-3, within(1e-12));
    }

    @Test
    void noBoundAndNoSolutionAreInfinite() {
        assertThat(LinearProgram.least(of(1, 1), List.of(of(1, 0, 0)))).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(LinearProgram.least(of(1), List.of(of(1, 2), of(-1, -1)))).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aPolygonAroundTheUnitCircleReachesToItsCorner() {
        List<double[]> sides = IntStream.range(0, 360)
                .mapToDouble(i -> Math.toRadians(i + 0.5))
                .mapToObj(angle -> of(Math.cos(angle), Math.sin(angle), -1))
                .toList();
        assertThat(LinearProgram.least(of(1, 0), sides)).isCloseTo(-1 / Math.cos(Math.toRadians(0.5)), within(1e-12));
    }

    /** Chebyshev: no straight line stays nearer than 1/8 to x² between 0 and 1. */
    @Test
    void theLineNearestToAParabola() {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i <= 100; i++) {
            double x = i / 100.0;
            rows.add(of(1, x, 1, x * x));
            rows.add(of(-1, -x, 1, -x * x));
        }
        assertThat(LinearProgram.least(of(0, 0, 1), rows)).isCloseTo(0.125, within(1e-12));
    }
}
