package org.graphostat.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.routesAgree;
import static org.graphostat.testing.Problems.rows;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.Drawing;
import org.graphostat.geometry.Point;
import org.graphostat.testing.RandomGround;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CantileverWallTest {
    /** Lautenbach's wall with h = γ = 1. */
    private static String thin(String wall, double friction) {
        return "kind: cantilever-wall\nwall: {height: 1, heel: 0.268, base: 0.368, " + wall
                + "}\nsoil: {unit_weight: 1, friction: " + friction + "}\n";
    }

    /** The printed σ/γh and n from 90° down. At 75° Table 2 prints 4.52, a slip for 4.84. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "friction: 0 | 0 | 1.67 2.00 2.49 3.29 4.58 6.05 6.73 6.28 5.27 4.19 3.42 2.97 | 2.09 1.74 1.50 1.33 1.21 1.15 1.13 1.14 1.18 1.24 1.33 1.49",
                "friction: 0 | 0.05 | 1.88 2.36 3.22 4.84 8.96 18.24 27.52 20.64 12.07 7.34 5.08 3.86 | 1.94 1.61 1.38 1.22 1.10 1.05 1.03 1.04 1.07 1.13 1.22 1.36",
                "friction: 30 | 0 | 1.67 2.00 2.49 3.21 3.87 3.75 3.43 | 2.09 1.74 1.50 1.33 1.27 1.28 1.34",
                "friction: 15, size_friction: 0 | 0 | 1.67 2.00 2.49 3.29 4.43 5.58 5.58 5.16 4.39 | 2.09 1.74 1.50 1.33 1.22 1.18 1.17 1.20 1.25"
            })
    void lautenbachsTablesRowByRow(String wall, double load, String stresses, String ratios) {
        List<double[]> rows =
                rows(sound(thin(wall, 30) + "loads: [{type: uniform, pressure: " + load + "}]"), "planes");
        for (int i = 0; i < stresses.split(" ").length; i++) {
            assertThat(rows.get(i)[0]).isEqualTo(90 - 5 * i);
            assertThat(rows.get(i)[1])
                    .as("σ at %s", rows.get(i)[0])
                    .isCloseTo(Double.parseDouble(stresses.split(" ")[i]), withinPercentage(4));
            assertThat(rows.get(i)[2])
                    .as("n at %s", rows.get(i)[0])
                    .isCloseTo(Double.parseDouble(ratios.split(" ")[i]), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "friction: 0 | 0 | 60 | 6.691 | 1.129",
                "friction: 0 | 0.05 | 60 | 26.95 | 1.031",
                "friction: 30 | 0 | 70 | 3.851 | 1.266",
                "friction: 15, size_friction: 0 | 0 | 60 | 5.550 | 1.173"
            })
    void theRecomputedWorstRows(String wall, double load, double plane, double stress, double ratio) {
        Drawing drawing = solve(thin(wall, 30) + "loads: [{type: uniform, pressure: " + load + "}]\nplane: " + plane);
        expect(drawing, "stress_peak", stress, 3e-4 * stress);
        expect(drawing, "overturning_ratio", ratio, 5e-4);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.3733", "35, 0.3345"})
    void theBaseForAnAllowedPressure(double friction, double base) {
        Drawing drawing = sound(thin("friction: 0", friction) + "design: {max_stress: 5.58}");
        expect(drawing, "base_width", base, 0.001);
        expect(drawing, "stress_peak", 5.58, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 12, -15})
    void overALongHeelRankinesStateGoverns(double slope) {
        Drawing drawing = sound(
                "kind: cantilever-wall\nwall: {height: 5, heel: 4.5, base: 5}\nsoil: {unit_weight: 18, friction: 30}\nground: {slope: "
                        + slope + "}");
        double inner = drawn(drawing, "inner_plane");
        // Lautenbach's first equation.
        assertThat(Math.sin(Math.toRadians(2 * inner + slope - 120)))
                .isCloseTo(2 * Math.sin(Math.toRadians(slope)), within(1e-9));
        expect(drawing, "slip_angle", inner, 1e-4);
        Drawing rankine = solve(
                "kind: earth-pressure\nmethod: mohr\nwall: {height: %s}\nsoil: {unit_weight: 18, friction: 30}\nground: {slope: %s}"
                        .formatted(5 + 4.5 * Math.tan(Math.toRadians(slope)), slope));
        expect(drawing, "shear", drawn(rankine, "thrust_horizontal"), 1e-6);
    }

    @Property(seed = "1926", tries = 25)
    void drawnEqualsComputed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double heel = random.nextDouble(0.8, 4);
        String wall = random.nextBoolean()
                ? "height: 5, heel: %s, base: %s".formatted(heel, heel + random.nextDouble(1.5))
                : "outline: [[-1.3, 0], [%s, 0], [%s, 0.4], [0.15, 0.5], [0, 5], [-0.3, 5], [-0.3, 0.5], [-1.3, 0.5]], unit_weight: 25"
                        .formatted(heel, heel);
        String yaml = "kind: cantilever-wall\nwall: {" + wall + ", friction: " + random.nextInt(22) + "}\n"
                + RandomGround.of(random, new Point(0, 5), random.nextInt(3) == 0);
        assertThat(drawn(sound(yaml), "least_overturning_ratio")).isPositive();
    }

    @Test
    void aWallThatFallsHasNoStress() {
        Drawing drawing = sound(
                "kind: cantilever-wall\nwall: {height: 5, heel: 0.8, base: 1}\nsoil: {unit_weight: 18, friction: 30}");
        assertThat(warnings(drawing)).contains("falls");
        assertThat(drawing.drawn("stress_peak")).isEmpty();
        assertThat(rows(drawing, "planes")).allSatisfy(row -> assertThat(row[1]).isNaN());
    }

    /** The forces leap where a plane grazes the corner of a step, and the worst plane may lie just beside that. */
    @Test
    void thePlanesBesideACornerOfTheBackAreSearched() {
        String yaml =
                "kind: cantilever-wall\nwall: {outline: [[0, 0], [3.8, 0], [3.8, 0.4], [1.35, 0.55], [1.15, 5.5], [0.9, 5.5], [0.9, 0.55], [0, 0.55]], unit_weight: 25, friction: 20}\nsoil: {unit_weight: 19, friction: 32}\nground: {slope: 10}\nloads: [{type: uniform, pressure: 10}]";
        routesAgree(solve(yaml), yaml);
    }
}
