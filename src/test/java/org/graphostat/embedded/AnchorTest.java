package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.embedded.FoundationsTest.constructed;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.routesAgree;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorTest {
    /** With φ = 30°, the resistance down to a depth T is 27 T² and the thrust 3 T². */
    private static final String ANCHOR = "kind: anchor\nsoil: {unit_weight: 18, friction: 30}\nforce: 30\n";

    private static final double ROOT = Math.sqrt(3);

    /** Krey's equation 41, which for a wall that reaches the surface is his 39. */
    @ParameterizedTest
    @CsvSource({"0, 2", "0, 3", "1, 2", "1, 3"})
    void aWallTakesKreysForce(double top, double safety) {
        Drawing drawing = sound(ANCHOR + "plate: {top: %s, bottom: 2}\npassive_safety: %s".formatted(top, safety));
        expect(drawing, "capacity", 108 / safety - 12 + (safety - 1) / safety * 3 * top * top, 1e-9);
        assertThat(warnings(drawing).contains("exceeds the allowed")).isEqualTo(safety == 3);
    }

    /** His equations 42 to 44. */
    @Test
    void platesActAsAWallUntilTheGapOutweighsTheSideFriction() {
        double friction = 6 * (2 * ROOT) * 4 / 3 / ROOT;
        Drawing apart = sound(ANCHOR + "plate: {bottom: 2, width: 1, spacing: 3}");
        expect(apart, "side_friction", friction, 1e-7);
        expect(apart, "wall_spacing", 1 + friction / 108, 1e-7);
        expect(apart, "capacity", ((108 + friction) / 2 - 12) / 3, 1e-7);
        expect(sound(ANCHOR + "plate: {bottom: 2, width: 1, spacing: 1.1}"), "capacity", 42, 1e-9);
    }

    /** From 5 m below the anchor's foot, the slip plane passes it at 2.89 m and the slope line at 8.66 m. */
    @ParameterizedTest
    @CsvSource({"2.8, 1, holds nothing", "3, 2, also held at its foot", "8.6, 2, also held at its foot", "8.7, 3, ''"})
    void theThreePositions(double distance, int position, String warning) {
        Drawing drawing = sound(ANCHOR + "plate: {bottom: 2}\nwall: {depth: 7, distance: %s}".formatted(distance));
        expect(drawing, "position", position, 0);
        assertThat(warnings(drawing)).contains(warning);
        assertThat(warnings(drawing).isEmpty()).isEqualTo(position == 3);
    }

    @Test
    void theOverlapCostsItsResistanceLessItsThrust() {
        // The planes cross 1 m deep if they have come 6/√3 from the wall and √3 from the anchor.
        Drawing drawing = sound(ANCHOR + "plate: {bottom: 2}\nwall: {depth: 7, distance: %s}".formatted(3 * ROOT));
        expect(drawing, "overlap_depth", 1, 1e-7);
        expect(drawing, "resistance", 108 - (27 - 3), 1e-6);
    }

    @Test
    void onTheSlopeLineTheBlockHoldsTheDifferenceOfTheThrustsAndOnTheSlipPlaneNothing() {
        String site = ANCHOR + "plate: {bottom: 2}\nwall: {depth: 7, distance: %s}";
        expect(solve(site.formatted(5 * ROOT)), "deep_slip_force", 3 * (49 - 4), 1e-7);
        Drawing sliding = solve(site.formatted(5 / ROOT));
        expect(sliding, "deep_slip_force", 0, 1e-7);
        assertThat(warnings(sliding)).contains("slides on the deep plane");
    }

    @Test
    void theGreatestForceUsesAllTheFriction() {
        String site = "plate: {bottom: 2}\nwall: {depth: 7, distance: 6}";
        double greatest = drawn(solve(ANCHOR + site), "deep_slip_force");
        Drawing limit = solve(ANCHOR.replace("force: 30", "force: " + greatest) + site);
        expect(limit, "deep_slip_angle", 30, 1e-7);
        expect(limit, "deep_slip_safety", 1, 1e-9);
    }

    @Test
    void whatKreyConstructsIsMeasuredAndTheRestIsDerived() {
        assertThat(constructed(sound(ANCHOR + "plate: {bottom: 2}\nwall: {depth: 7, distance: 6}")))
                .containsExactlyInAnyOrder("overlap_depth", "deep_slip_force", "deep_slip_angle");
    }

    @Test
    void platesThatSeemToHoldMoreThanAWallAreWarnedOf() {
        assertThat(warnings(sound(ANCHOR + "plate: {bottom: 2, width: 1, spacing: 1.16}")))
                .contains("that wall's 42.00");
    }

    @Test
    void thePlateMayTouchItsNeighboursAndReachAsDeepAsTheWall() {
        expect(
                sound(ANCHOR + "plate: {bottom: 2, width: 1, spacing: 1}\nwall: {depth: 2, distance: 9}"),
                "capacity",
                42,
                1e-9);
    }

    @Property(seed = "9", tries = 30)
    void drawnEqualsComputed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String yaml =
                "{kind: anchor, soil: {unit_weight: 17, friction: %d}, force: 50, plate: {top: %s, bottom: 2.5, width: 1, spacing: %s}, wall: {depth: %s, distance: %s}}"
                        .formatted(
                                random.nextInt(18, 45),
                                random.nextDouble(2),
                                random.nextDouble(1, 3),
                                random.nextDouble(3, 12),
                                random.nextDouble(1, 25));
        routesAgree(sound(yaml), yaml);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plate: {top: 2, bottom: 1} | must be the smaller",
                "plate: {top: 2, bottom: 2} | must be the smaller",
                "plate: {bottom: 2, spacing: 2} | lacks 'width'",
                "plate: {bottom: 2, width: 2} | lacks 'spacing'",
                "plate: {bottom: 2, width: 2, spacing: 1} | the plates overlap",
                "plate: {bottom: 2};wall: {depth: 1, distance: 5} | deeper than the wall"
            })
    void impossibleAnchorsAreRefused(String keys, String cause) {
        assertThat(refusal(ANCHOR + keys.replace(';', '\n'))).contains(cause);
    }
}
