package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.embedded.SlicedPile.bisect;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.rows;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.Locale;
import org.graphostat.Drawing;
import org.junit.jupiter.api.Test;

/** Water in the tension cracks behind a sheet pile. */
class CrackWaterTest {
    private static final String CLAY =
            "kind: sheet-pile\nretained_height: 5\nsoil: {unit_weight: 19, friction: 0, cohesion: %s}\n";
    private static final String WET = "water: {in_crack: true}\n";

    @Test
    void stiffClayLoadsAWallOnlyThroughItsCrack() {
        double crack = 90.0 / 19;
        double rest = 5 - crack;
        // Below the ground in front the net resistance is 4c − γh = 85.
        double depth = bisect(
                t -> 42.5 * t * t
                        - 9.81 * crack * crack / 2 * (t + rest + crack / 3)
                        - 9.5 * rest * rest * (t + rest / 3),
                1,
                9);
        Drawing wet = sound(CLAY.formatted(45) + WET);
        expect(wet, "embedment", depth, 1e-7);
        assertThat(warnings(wet)).isEmpty();
        assertThat(warnings(sound(CLAY.formatted(45))))
                .contains("taken as dry", String.format(Locale.ROOT, "D = %.2f m", 1.2 * depth), "in_crack: true");
    }

    @Test
    void aBuriedCrackFillsToItsOwnTop() {
        Drawing drawing = sound(WET + """
                kind: sheet-pile
                retained_height: 6
                anchor: {depth: 1}
                layers:
                  - {thickness: 2, unit_weight: 18, friction: 30}
                  - {thickness: 4, unit_weight: 18, friction: 0, cohesion: 36}
                  - {unit_weight: 18, friction: 30}""");
        // The clay is in tension until the vertical stress is 72, at y = 2.
        assertThat(rows(drawing, "distribution"))
                .filteredOn(row -> row[0] > 0.01 && row[0] < 3.99 && Math.abs(row[0] - 2) > 0.01)
                .hasSizeGreaterThan(8)
                .allSatisfy(row -> assertThat(row[1])
                        .isCloseTo(row[0] > 2 ? 9.81 * (4 - row[0]) : 18 * (2 - row[0]), within(1e-5)));
    }

    @Test
    void kreysFigureHoldsTheCracksWaterToo() {
        Drawing drawing = sound(WET + """
                kind: sheet-pile
                retained_height: 4
                anchor: {depth: 0}
                figure: rectangle
                embedment: 2
                layers: [{thickness: 4, unit_weight: 18, friction: 0, cohesion: 40}, {unit_weight: 18, friction: 30}]""");
        // About the anchor: the water, the sand's thrust of 24 to 36, and 108 of resistance at 5 m.
        expect(drawing, "safety", 108 * 5 / (9.81 * 8 * 8 / 3 + 48 * 5 + 12 * 16.0 / 3), 1e-7);
    }

    @Test
    void theWarningGivesWhatWasAskedFor() {
        String propped = CLAY.formatted(35) + "anchor: {depth: 1}\n";
        Drawing wet = solve(propped + WET);
        assertThat(warnings(sound(propped)))
                .contains(String.format(
                        Locale.ROOT, "t = %.3f m, A = %.2f kN/m", drawn(wet, "embedment"), drawn(wet, "anchor_force")));
        assertThat(warnings(sound(propped + "driven_depth: 3")))
                .contains(String.format(
                        Locale.ROOT, "n = %.2f", drawn(solve(propped + WET + "driven_depth: 3"), "safety")));
    }

    @Test
    void clayThatStandsByItselfIsRefusedWithTheRemedy() {
        assertThat(refusal(CLAY.formatted(60))).contains("nothing pushes", "in_crack: true");
        assertThat(drawn(sound(CLAY.formatted(60) + WET), "embedment")).isGreaterThan(2);
        assertThat(refusal(CLAY.formatted(10))).contains("no depth").doesNotContain("in_crack");
    }

    @Test
    void aCrackUnderTheWaterTableIsFullAlready() {
        String sunk = CLAY.formatted("30, saturated_unit_weight: 20") + "water: {depth: 0, front_depth: 2%s}";
        Drawing drawing = sound(sunk.formatted(""));
        assertThat(warnings(drawing)).doesNotContain("crack");
        expect(sound(sunk.formatted(", in_crack: true")), "embedment", drawn(drawing, "embedment"), 1e-7);
    }
}
