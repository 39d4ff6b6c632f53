package org.graphostat.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.solve;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Both routes size a dam by the same conditions, so brute force checks the triangle that they find. */
class DamDesignTest {
    private static final double HEIGHT = 30;
    private static final double CLOSE = 1e-4;

    static Stream<Arguments> designs() {
        List<Map<String, Double>> limits = List.of(
                Map.of("no_tension", 0.0),
                Map.of("open_joint", 0.0),
                Map.of("no_tension", 0.0, "max_stress", 590.0),
                Map.of("no_tension", 0.0, "max_principal", 640.0),
                Map.of("no_tension", 0.0, "max_shear", 310.0));
        return limits.stream()
                .flatMap(limit -> Stream.of(
                                Mix.of(),
                                Mix.of(Feature.TRAPEZOIDAL_UPLIFT),
                                Mix.of(Feature.TWO_THIRDS_UPLIFT),
                                Mix.of(Feature.TRIANGULAR_UPLIFT, Feature.CRACK_WATER))
                        .map(mix -> Arguments.of(limit, mix)));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void theTriangleMeetsItsLimitsAndNoNarrowerOneDoes(Map<String, Double> limits, Mix mix) {
        String design = limits.entrySet().stream()
                .map(limit -> limit.getKey() + ": " + (limit.getValue() > 0 ? limit.getValue() : "true"))
                .sorted()
                .toList()
                .toString()
                .replace('[', '{')
                .replace(']', '}');
        Drawing dam = solve("kind: dam\ndam: {height: 30, unit_weight: 23.5}\ndesign: " + design + "\n"
                + triangle(mix, 20, 0).loads(Writing.PLAIN));
        assertThat(dam.isConfirmed()).isTrue();
        double base = drawn(dam, "base_width");
        assertThat(used(limits, triangle(mix, base, drawn(dam, "batter_share"))))
                .isCloseTo(1, within(CLOSE));
        for (double batter = 0; batter < 0.7; batter += 0.02) {
            assertThat(used(limits, triangle(mix, 0.998 * base, batter)))
                    .as("batter %s", batter)
                    .isGreaterThan(1);
        }
    }

    private static RawDam triangle(Mix mix, double base, double batter) {
        Spot apex = new Spot(-batter * base, HEIGHT);
        return new RawDam(mix, List.of(apex, new Spot(0, 0)), List.of(new Spot(-base, 0), apex));
    }

    private static double used(Map<String, Double> limits, RawDam dam) {
        return limits.entrySet().stream()
                .mapToDouble(limit -> dam.used(limit.getKey(), limit.getValue()))
                .max()
                .orElseThrow();
    }
}
