package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.graphostat.Drawing;
import org.graphostat.embedded.RawPile.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded walls in which every two features meet, held against thin slices and against what must not matter. */
class SheetPileOracleTest {
    private static final List<Set<Feature>> WALLS = covering();
    private static final Map<Integer, Drawing> SOLVED = new ConcurrentHashMap<>();

    /** The powers of length and of unit weight in each result. */
    private static final Map<String, List<Integer>> DIMENSIONS = Map.of(
            "embedment", List.of(1, 0),
            "toe_depth", List.of(1, 0),
            "driven_depth", List.of(1, 0),
            "max_moment_level", List.of(1, 0),
            "safety", List.of(0, 0),
            "active_thrust", List.of(2, 1),
            "passive_resistance", List.of(2, 1),
            "anchor_force", List.of(2, 1),
            "toe_force", List.of(2, 1),
            "max_moment", List.of(3, 1));

    /** Each wall starts from a pair that is still missing, and takes on the features that bring further ones. */
    private static List<Set<Feature>> covering() {
        Random random = new Random(1931);
        List<Set<Feature>> missing = pairs();
        List<Set<Feature>> walls = new ArrayList<>();
        while (!missing.isEmpty()) {
            Set<Feature> wall = EnumSet.copyOf(missing.get(random.nextInt(missing.size())));
            List<Feature> others = new ArrayList<>(List.of(Feature.values()));
            Collections.shuffle(others, random);
            for (Feature other : others) {
                if (wall.size() < 8
                        && wall.stream().noneMatch(other::excludes)
                        && wall.stream().anyMatch(own -> missing.contains(EnumSet.of(own, other)))) {
                    wall.add(other);
                }
            }
            missing.removeIf(wall::containsAll);
            walls.add(wall);
        }
        return walls;
    }

    private static List<Set<Feature>> pairs() {
        List<Set<Feature>> pairs = new ArrayList<>();
        for (Feature one : Feature.values()) {
            for (Feature other : Feature.values()) {
                if (one.compareTo(other) < 0 && !one.excludes(other)) {
                    pairs.add(EnumSet.of(one, other));
                }
            }
        }
        return pairs;
    }

    static IntStream walls() {
        return IntStream.range(0, WALLS.size());
    }

    private static RawPile wall(int number) {
        return new RawPile(WALLS.get(number), number);
    }

    private static Drawing solved(int number) {
        return SOLVED.computeIfAbsent(number, key -> solve(wall(key).yaml()));
    }

    @Test
    void everyTwoFeaturesMeet() {
        assertThat(pairs()).hasSize(116).allMatch(pair -> WALLS.stream().anyMatch(wall -> wall.containsAll(pair)));
    }

    @ParameterizedTest
    @MethodSource("walls")
    void thinSlicesGiveTheSame(int number) {
        Drawing drawing = solved(number);
        assertThat(drawing.isConfirmed()).as(wall(number).yaml()).isTrue();
        new SlicedPile(wall(number)).results().forEach((key, value) -> expect(drawing, key, value, 1e-3 * value));
    }

    /** Layers that are alike are joined on reading, so the new one differs in its last digits. */
    @ParameterizedTest
    @MethodSource("walls")
    void splitLayersOtherUnitsAndLevelsTakenFromTheTopChangeNothing(int number) {
        RawPile pile = wall(number);
        for (double level : new double[] {pile.height - 0.55, -0.25}) {
            RawPile.Layer whole = pile.layers.stream()
                    .filter(layer -> layer.bottom() < level)
                    .findFirst()
                    .orElseThrow();
            pile.layers.add(
                    pile.layers.indexOf(whole),
                    new RawPile.Layer(
                            level, whole.weight(), whole.saturated(), whole.friction() + 1e-7, whole.cohesion()));
        }
        boolean feet = number % 2 == 0;
        double length = feet ? 1 / 0.3048 : 1;
        double water = feet ? 0.0624 : 1;
        Drawing other = solve(pile.yaml(feet ? "us" : "tonne", length, water, true));
        same(solved(number), other, length, water / RawPile.WATER);
    }

    /** What a wall lacks of cohesion, loads, slope and water comes in as a trace, and so meets each of its features. */
    @ParameterizedTest
    @MethodSource("walls")
    void nothingJumpsAsAFeatureVanishes(int number) {
        Drawing without = solved(number);
        RawPile pile = wall(number);
        double trace = 1e-6;
        pile.inCrack |= !pile.has(Feature.COHESION);
        pile.layers.replaceAll(layer -> layer.withCohesion(Math.max(trace, layer.cohesion())));
        pile.surcharge = Math.max(trace, pile.surcharge);
        pile.strip = Math.max(trace, pile.strip);
        pile.line = Math.max(trace, pile.line);
        pile.head = Math.max(trace, pile.head);
        pile.slope = pile.slope == 0 ? trace : pile.slope;
        // Under falling ground a passive plane may dip below the toe.
        double wetted =
                1e-4 - drawn(without, pile.has(Feature.ANCHOR) ? "embedment" : "toe_depth") - (pile.slope < 0 ? 9 : 0);
        pile.behind = Math.max(wetted, pile.behind);
        pile.front = Math.max(wetted, pile.front);
        same(without, solve(pile.yaml()), 1, 1);
    }

    private static void same(Drawing one, Drawing other, double length, double weight) {
        assertThat(other.keys()).isEqualTo(one.keys());
        for (String key : one.keys()) {
            List<Integer> powers = DIMENSIONS.get(key);
            double scale = Math.pow(length, powers.get(0)) * Math.pow(weight, powers.get(1));
            expect(other, key, drawn(one, key) * scale, 1e-5 * (1 + Math.abs(drawn(one, key))) * scale);
        }
    }
}
