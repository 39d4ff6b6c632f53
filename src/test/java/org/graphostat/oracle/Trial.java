package org.graphostat.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.graphostat.Drawing;
import org.graphostat.testing.Problems;

/** What the product must do for a problem with some features. */
final class Trial {
    private static final Set<String> WITHOUT_FORCE =
            Set.of("base_width", "thrust_height", "eccentricity", "overturning_safety", "sliding_safety");

    /** The oracle's slices and strips are good to this share. */
    private static final double SLICED = 2e-3;

    /** A thrust's height comes from a curve summed over depth. */
    private static final double INTEGRATED = 1e-4;

    private Trial() {}

    /** Brute force agrees, however the problem is written. */
    static void agrees(Family family, Mix mix) {
        Specimen specimen = family.specimen.apply(mix);

        Map<String, Double> expected = specimen.results();
        Map<String, Double> found = solved(specimen, Writing.PLAIN, expected.keySet());
        same(found, expected, SLICED, specimen.yaml(Writing.PLAIN));
        same(solved(specimen, Writing.OTHER, expected.keySet()), found, 1e-5, specimen.yaml(Writing.OTHER));
    }

    /** Nothing jumps as a feature goes to zero. */
    static void vanishes(Family family, Mix mix, Feature feature) {
        // Water in a crack vanishes with the cohesion.
        boolean both = feature == Feature.COHESION && mix.has(Feature.CRACK_WATER);
        Specimen without = family.specimen.apply(both ? Mix.of() : mix);
        Specimen trace = family.specimen.apply(mix.with(feature, 1e-6));
        Map<String, Double> plain = solved(without, Writing.PLAIN, family.keys());
        same(solved(trace, Writing.PLAIN, plain.keySet()), plain, 1e-4, trace.yaml(Writing.PLAIN));
    }

    private static Map<String, Double> solved(Specimen specimen, Writing writing, Set<String> keys) {
        String yaml = specimen.yaml(writing);
        Drawing drawing = Problems.solve(yaml);
        assertThat(drawing.isConfirmed())
                .as("%s%n%s", yaml, Problems.warnings(drawing))
                .isTrue();
        Map<String, Double> values = new TreeMap<>();
        keys.forEach(key ->
                values.put(key, Problems.drawn(drawing, key) * (WITHOUT_FORCE.contains(key) ? 1 : writing.force())));
        return values;
    }

    /** A result that may be near zero is held to a share of its greater kin. */
    private static void same(Map<String, Double> found, Map<String, Double> expected, double share, String yaml) {
        expected.forEach((key, value) -> {
            double kin = switch (key) {
                case "eccentricity" -> expected.get("base_width") / 6;
                case "stress_toe", "stress_heel", "empty_stress_toe", "shear_heel" ->
                    expected.get("normal") / expected.get("base_width");
                case "thrust_vertical" -> expected.get("thrust_horizontal");
                case "shear" -> expected.get("normal") / 10;
                default -> 0;
            };
            double allowed = key.equals("thrust_height") ? Math.max(share, INTEGRATED) : share;
            assertThat(found.get(key))
                    .as("%s of%n%s", key, yaml)
                    .isCloseTo(value, within(allowed * Math.max(Math.abs(value), kin)));
        });
    }
}
