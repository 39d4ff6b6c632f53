package org.graphostat.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
    @Test
    void halvingEndsOnTheSideThatHolds() {
        assertThat(Trials.narrow(0, 2, x -> x <= 0.3)).isEqualTo(0.3);
        assertThat(Trials.narrow(2, 0, x -> x > 0.3)).isEqualTo(Math.nextUp(0.3));
        assertThat(Trials.narrow(0, 1, 3, x -> x <= 0.7)).isEqualTo(0.625);
    }

    @Test
    void chordsFindACubeRootInAQuarterOfTheHalvings() {
        List<Double> tried = new ArrayList<>();
        double root = Trials.zero(1, 2, 0, x -> {
            tried.add(x);
            return x * x * x - 2;
        });
        assertThat(root).isCloseTo(Math.cbrt(2), within(1e-14));
        assertThat(tried).hasSizeLessThan(52 / 4).allMatch(x -> x >= 1 && x <= 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-6, 1e-11})
    void theDoubtLiesOnTheSideOfTheFirstTrial(double accuracy) {
        for (double sign : new double[] {1, -1}) {
            DoubleUnaryOperator error = x -> sign * (Math.exp(x) - 5);
            assertThat(Math.log(5) - Trials.zero(0, 4, accuracy, error)).isBetween(-1e-15, 4 * accuracy);
            assertThat(Trials.zero(4, 0, accuracy, error) - Math.log(5)).isBetween(-1e-15, 4 * accuracy);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, -1e7, Double.NEGATIVE_INFINITY, Double.NaN})
    void aLeapFromALevelErrorIsFound(double beyond) {
        assertThat(Trials.zero(0, 1, 0, x -> x <= 0.3 ? 1e-12 : beyond)).isBetween(0.3 - 1e-14, 0.3);
    }

    @Test
    void anEndWithoutErrorIsTheAnswer() {
        assertThat(Trials.zero(0, 1, 0, x -> x - 1)).isEqualTo(1);
        assertThat(Trials.zero(0, 1, 0, x -> x)).isZero();
        assertThat(Trials.zero(0, 1, 0, x -> -x)).isZero();
    }

    @Test
    void knownErrorsAreNotTriedAgain() {
        assertThat(Trials.zero(new Point(0, -1), new Point(4, 3), 0, x -> x == 1 ? 0 : Double.NaN))
                .isEqualTo(1);
    }

    @Test
    void withoutAChangeOfSignTheSearchEnds() {
        assertThat(Trials.zero(0, 1, 0, x -> 1 + x)).isBetween(0.0, 1.0);
        assertThat(Trials.zero(0, 1, 0, x -> Double.NaN)).isBetween(0.0, 1.0);
    }

    @Test
    void aPeakIsInsideOrAtTheHigherEnd() {
        assertThat(Trials.peak(0, 3, Math::sin)).isCloseTo(Math.PI / 2, within(1e-8));
        assertThat(Trials.peak(0, 1, Math::sin)).isEqualTo(1);
        assertThat(Trials.peak(2, 3, Math::sin)).isEqualTo(2);
    }

    @Test
    void goldenSectionsFindAPointedTop() {
        assertThat(Trials.golden(0, 1, 50, x -> Math.min(2 * x, 1 - x))).isCloseTo(1.0 / 3, within(1e-9));
    }

    @Test
    void theHighestPlaceIsBesideTheBestNodeOrOnIt() {
        assertThat(Trials.highest(List.of(0.0, 0.5, 1.5, 4.0), x -> x * Math.exp(-x)))
                .isCloseTo(1, within(1e-6));
        assertThat(Trials.highest(List.of(0.0, 1.0, 2.0), x -> -Math.abs(x - 1)))
                .isEqualTo(1);
    }
}
