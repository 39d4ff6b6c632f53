package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.routesAgree;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.Locale;
import org.graphostat.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blum's walls in cohesive soil, whose toe may move forward instead of back. */
class KickOutTest {
    private static final double SLICE = 0.005;
    private static final String SAND_ON_CLAY = """
            kind: sheet-pile
            retained_height: 4
            layers: [{thickness: 8, unit_weight: 18, friction: 33}, {unit_weight: 17, friction: 0, cohesion: %s}]
            """;
    private static final String ANCHORED = """
            kind: sheet-pile
            method: blum
            retained_height: 5
            anchor: {depth: 0.6}
            soil: {unit_weight: 18, friction: 30, cohesion: 22}
            """;

    /** The anchored wall's pressure at the ground in front, and the triangle of thrust above it. */
    private static final double FOOT = 30 - 44 / Math.sqrt(3);

    private static final double THRUST = FOOT * FOOT / 12;
    private static final double ARM = FOOT / 18;

    /** The least ratio of resisting to driving work, by Rankine, over both senses and all centres in the ground. */
    private static double leastByWork(double cohesion, double depth, double head) {
        double least = Double.POSITIVE_INFINITY;
        for (double centre = 0; centre <= depth; centre += 2 * SLICE) {
            for (int sense : new int[] {1, -1}) {
                double driving = head * sense * centre;
                double resisting = 0;
                for (double z = SLICE / 2 - 4; z < depth; z += SLICE) {
                    double move = sense * (centre - z) * SLICE;
                    double root = z < 4 ? Math.tan(Math.toRadians(45 + 33 / 2.0)) : 1;
                    double held = z < 4 ? 0 : 2 * cohesion;
                    double front = z < 4 ? 18 * z : 72 + 17 * (z - 4);
                    double pushing = move > 0 || z < 0 ? front + 72 : front;
                    driving += (pushing / (root * root) - held) * (z < 0 ? move : Math.abs(move));
                    resisting += z < 0 ? 0 : ((move > 0 ? front : front + 72) * root * root + held) * Math.abs(move);
                }
                least = driving > 0 ? Math.min(least, resisting / driving) : least;
            }
        }
        return least;
    }

    @ParameterizedTest
    @CsvSource({"5, 8, 0, true", "15, 8, 0, true", "5, 10, 20, true", "15, 5, 0, false", "30, 6, 20, false"})
    void aFreeWallHasTheLeastSafetyOfAllItsMovements(double cohesion, double depth, double head, boolean kicksOut) {
        String yaml = SAND_ON_CLAY.formatted(cohesion)
                + (head > 0 ? "head: {force: " + head + ", height: 0}\n" : "")
                + "driven_depth: " + depth;
        Drawing drawing = sound(yaml);
        double least = leastByWork(cohesion, depth, head);
        expect(drawing, "safety", least, 1e-4);
        routesAgree(drawing, yaml);
        assertThat(warnings(drawing).contains("kicks out")).isEqualTo(kicksOut);
        assertThat(warnings(drawing).contains("The wall fails")).isEqualTo(least < 1);
    }

    @Test
    void aGivenPivotWithAReversedForceIsCalledUnsafe() {
        Drawing drawing = sound(SAND_ON_CLAY.formatted(5) + "embedment: 8");
        assertThat(drawn(drawing, "toe_force")).isNegative();
        assertThat(warnings(drawing))
                .contains("is not safe", String.format(Locale.ROOT, "only %.3f", leastByWork(5, 9.6, 0)));
    }

    /** The hinge lies at the ground in front, and the moments about the pivot give the safety. */
    @Test
    void anAnchoredWallKeepsBlumsEquationWhereItsForceIsReversed() {
        Drawing drawing = sound(ANCHORED + "embedment: 3");
        double pull = THRUST * ARM / 4.4;
        expect(drawing, "anchor_force", pull, 1e-7);
        expect(drawing, "safety", 4.5 * (44 * Math.sqrt(3) + 54) / (3 * (THRUST - pull) + 4.5 * (FOOT + 6)), 1e-6);
        assertThat(warnings(drawing)).contains("is not safe", String.format(Locale.ROOT, "only %.2f", freeEarth(3.6)));
    }

    @Test
    void anAnchoredWallThatIsNotFixedTurnsAboutItsAnchor() {
        Drawing drawing = sound(ANCHORED + "driven_depth: 6");
        double safety = freeEarth(6);
        expect(drawing, "safety", safety, 1e-6);
        expect(drawing, "anchor_force", THRUST + 6 * FOOT + 108 - (264 * Math.sqrt(3) + 972) / safety, 1e-5);
        assertThat(drawn(drawing, "toe_force")).isCloseTo(0, within(1e-9));
        assertThat(warnings(drawing)).contains("free earth support");
    }

    /** With the hinge at the ground this wall holds up to 1.14 only. From 1.25 on the hinge lies on the sand. */
    @Test
    void ofTwoSafetiesThatMeetBlumsEquationTheGreaterCounts() {
        Drawing drawing = sound("""
                kind: sheet-pile
                method: blum
                retained_height: 4
                anchor: {depth: 0}
                layers: [{thickness: 7, unit_weight: 18, friction: 0, cohesion: 20}, {unit_weight: 18, friction: 30}]
                embedment: 4.3""");
        // The thrust grows from 0 to 86 at the sand, and there from 42 by 6 a metre.
        double span = 1.3;
        double thrust = 86.0 * 86 / 36;
        double driving = thrust - thrust * 86 / 54 / 7 + 21 * span + span * span;
        double resisting = 201 - (40 * 4.5 + 18 * 4.5) / 7 + 81 * span + 9 * span * span;
        expect(drawing, "safety", resisting / driving, 1e-4);
    }

    private static double freeEarth(double depth) {
        double even = depth * (4.4 + depth / 2);
        double growing = depth * depth / 2 * (4.4 + 2 * depth / 3);
        return (44 * Math.sqrt(3) * even + 54 * growing) / (THRUST * (4.4 - ARM) + FOOT * even + 6 * growing);
    }

    /** With c = 26 the crack is 2 · 26 · √3 / 18 = 5.004 deep, so nothing presses on the 5 m of wall. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "blum | 0 | 26 | -9 | stands by itself",
                "blum | 0.6 | 26 | -9 | stands by itself",
                "free-earth | 0 | 26 | -9 | stands by itself",
                "blum | 0 | 10 | 5 | the water in front outweighs"
            })
    void anAnchorWithNoLoadAboveItIsNotCalledTooLow(
            String method, double anchor, double cohesion, double water, String cause) {
        assertThat(refusal("""
                        kind: sheet-pile
                        method: %s
                        retained_height: 5
                        anchor: {depth: %s}
                        soil: {unit_weight: 18, saturated_unit_weight: 20, friction: 30, cohesion: %s}
                        water: {front_level: %s}""".formatted(method, anchor, cohesion, water)))
                .contains(cause)
                .doesNotContain("raise the anchor");
    }
}
