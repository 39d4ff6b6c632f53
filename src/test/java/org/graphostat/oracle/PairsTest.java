package org.graphostat.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.testing.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every pair of features, in every kind that has both: what the two routes share must be right too. */
class PairsTest {
    private static final Set<String> WITHOUT_FORCE =
            Set.of("base_width", "thrust_height", "eccentricity", "overturning_safety", "sliding_safety");

    /** The oracle's slices and strips are good to this share. */
    private static final double SLICED = 2e-3;

    /** A thrust's height comes from a curve summed over depth. */
    private static final double INTEGRATED = 1e-4;

    /** Mutation testing runs each pair many times. */
    private static final Map<String, Map<String, Double>> KNOWN = new HashMap<>();

    private enum Kind {
        EARTH_PRESSURE(
                mix -> new RawBack(mix, 0),
                Feature.OF_SOIL,
                Feature.BATTER,
                Feature.STEP,
                Feature.PASSIVE,
                Feature.AT_REST),
        GRAVITY_WALL(
                RawGravityWall::new,
                Feature.OF_SOIL,
                Feature.BATTER,
                Feature.STEP,
                Feature.AT_REST,
                Feature.CROWN_EARTH,
                Feature.FRONT_EARTH,
                Feature.SLOPING_BASE),
        RANKINE(mix -> new RawCantileverWall(mix, OptionalDouble.empty()), Feature.OF_SOIL, Feature.THIN),
        /** On level ground this plane cuts the stem, and under a bank it does not. Cohesion has tests of its own. */
        LAUTENBACH(
                mix -> new RawCantileverWall(mix, OptionalDouble.of(mix.has(Feature.BANK) ? 70 : 52)),
                Set.of(
                        Feature.LAYERS,
                        Feature.WATER,
                        Feature.FRONT_WATER,
                        Feature.SLOPE,
                        Feature.BANK,
                        Feature.UNIFORM,
                        Feature.STRIP,
                        Feature.LINE,
                        Feature.QUAKE,
                        Feature.WALL_FRICTION),
                Feature.THIN),
        DAM(
                RawDam::new,
                EnumSet.range(Feature.LOW_WATER, Feature.NARROW),
                Feature.BATTER,
                Feature.FRONT_WATER,
                Feature.CRACK_WATER);

        private final Function<Mix, Specimen> specimen;
        private final Set<Feature> features;

        Kind(Function<Mix, Specimen> specimen, Set<Feature> common, Feature... more) {
            this.specimen = specimen;
            features = EnumSet.copyOf(common);
            features.addAll(List.of(more));
        }
    }

    static Stream<Arguments> pairs() {
        return Stream.of(Kind.values())
                .flatMap(kind -> kind.features.stream()
                        .flatMap(first -> kind.features.stream()
                                .filter(second -> second.compareTo(first) >= 0 && first.goesWith(second))
                                .map(second -> Arguments.of(kind, first, second))));
    }

    @ParameterizedTest(name = "{0}: {1} with {2}")
    @MethodSource("pairs")
    void bruteForceAgreesAndNeitherWritingNorATraceOfAFeatureMatters(Kind kind, Feature first, Feature second) {
        Specimen specimen = kind.specimen.apply(Mix.of(first, second));
        Map<String, Double> expected = KNOWN.computeIfAbsent(specimen.yaml(Writing.PLAIN), yaml -> specimen.results());
        Map<String, Double> found = solved(specimen, Writing.PLAIN, expected.keySet());
        same(found, expected, SLICED, specimen.yaml(Writing.PLAIN));
        same(solved(specimen, Writing.OTHER, expected.keySet()), found, 1e-5, specimen.yaml(Writing.OTHER));
        for (List<Feature> order :
                first == second ? List.<List<Feature>>of() : List.of(List.of(first, second), List.of(second, first))) {
            if (Feature.VANISHING.contains(order.get(1))) {
                // Water in a crack vanishes with the cohesion.
                boolean both = order.equals(List.of(Feature.CRACK_WATER, Feature.COHESION));
                Specimen without = kind.specimen.apply(both ? Mix.of() : Mix.of(order.get(0)));
                Specimen trace = kind.specimen.apply(Mix.of(order.get(0)).with(order.get(1), 1e-6));
                Set<String> keys = new TreeSet<>(expected.keySet());
                keys.remove("total_horizontal");
                Map<String, Double> plain = solved(without, Writing.PLAIN, keys);
                same(solved(trace, Writing.PLAIN, plain.keySet()), plain, 1e-4, trace.yaml(Writing.PLAIN));
            }
        }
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
