package org.graphostat.dam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.notes;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.Locale;
import org.graphostat.Drawing;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The safeties of a dam, and water in the open part of its base. */
class OpenBaseTest {
    /** A block 10 high and b wide, full to its top. */
    private static final String BLOCK = """
   kind: dam
   dam: {outline: [[0, 0], [%1$s, 0], [%1$s, 10], [0, 10]], unit_weight: 24}
   base: {friction: 45}
   uplift: {share: 1, shape: triangular, in_crack: %2$s}
   """;

    /** Punmia, Irrigation and Water Power Engineering, example 8.14, seen at second hand. */
    @Test
    void upliftDrives() {
        Drawing dam = sound("""
   kind: dam
   dam: {outline: [[0, 0], [8.25, 0], [7.25, 10], [6.25, 10]], unit_weight: 22.4}
   uplift: {share: 1, shape: triangular}
   base: {friction: 36.87}
   """);
        expect(dam, "overturning_safety", 1.47, 0.005);
        assertThat(dam.keys()).startsWith("overturning_safety", "sliding_safety");
        assertThat(notes(dam)).contains("bearing");
    }

    /**
     * The full head under all of the base leaves N₀ = (240 − 98.1) b. The triangle of uplift that is missing over the contact l has its centroid
     * where the stresses have theirs, so N₀ (b/2 − l/3) balances the water's moment alone.
     */
    @ParameterizedTest
    @ValueSource(doubles = {5.2, 6.5, 8})
    void theGapGrowsUntilItIsInBalance(double width) {
        double buoyant = (240 - 98.1) * width;
        double contact = 3 * (width / 2 - 1635 / buoyant);
        double normal = buoyant + 98.1 * contact / 2;
        Drawing wet = sound(BLOCK.formatted(width, true));
        expect(wet, "contact_length", contact, 1e-5);
        expect(wet, "sliding_safety", normal / 490.5, 1e-6);
        expect(wet, "stress_peak", 2 * normal / contact, 1e-3);
        assertThat(warnings(sound(BLOCK.formatted(width, false))))
                .contains("No water is counted", String.format(Locale.ROOT, "%.2f", normal / 490.5));
    }

    @Test
    void aClosedBaseTakesNoMoreWater() {
        Drawing wet = sound(BLOCK.formatted(9, true));
        expect(wet, "contact_length", 9, 1e-9);
        expect(wet, "normal", (240 - 49.05) * 9, 1e-6);
        assertThat(warnings(sound(BLOCK.formatted(9, false)))).doesNotContain("water is counted");
    }

    @Test
    void aGapThatNeverBalancesTipsTheDam() {
        Drawing wet = sound(BLOCK.formatted(4.6, true));
        expect(wet, "overturning_safety", 120 * 4.6 * 4.6 / (1635 + 49.05 * 4.6 * 4.6), 1e-6);
        assertThat(wet.drawn("stress_peak")).isEmpty();
        assertThat(warnings(sound(BLOCK.formatted(4.6, false)))).contains("opens right through");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "share: 0.6, shape: triangular",
                "share: 0.3",
                "share: 0.2, shape: two-thirds",
                "share: 0.5, shape: trapezoidal"
            })
    void aDesignWithoutTensionStaysClosedAndIsSaidToBeOnTheEdge(String uplift) {
        String design = "kind: dam\ndam: {height: 40, unit_weight: 24}\ndesign: {no_tension: true}\nuplift: {" + uplift
                + ", in_crack: %s}";
        Drawing wet = sound(design.formatted(true));
        expect(wet, "contact_length", Problems.drawn(Problems.solve(design.formatted(false)), "base_width"), 1e-6);
        expect(wet, "stress_heel", 0, 1e-6);
        assertThat(warnings(wet)).contains("only just closed");
    }

    /** The least base lies on a flat hump here, at a small batter. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 5, 7, 9, 11})
    void bothRoutesFindTheSameBatterUnderFill(double weight) {
        String design =
                "kind: dam\ndam: {height: 40, unit_weight: 24}\ndesign: {no_tension: true}\nfill: {unit_weight: "
                        + weight + "}";
        Problems.routesAgree(Problems.solve(design), design);
    }

    @Test
    void withoutFrictionSlidingIsSaidToBeUnchecked() {
        Drawing dam = sound(BLOCK.formatted(9, false).replace("base: {friction: 45}\n", ""));
        assertThat(dam.keys()).doesNotContain("sliding_safety");
        assertThat(notes(dam)).contains("Sliding is not checked");
    }

    /** The toe of the open joint bears γh where (h/b)² = γ(2 − n) + n(3 − n) − 3 − (γ + n − 2)² / (γ − 1). */
    @ParameterizedTest
    @ValueSource(doubles = {2.01, 2.04, 2.07})
    void lightMasonryThatTipsOverItsHeelOnAWideBaseIsStillSized(double gamma) {
        double n = ((3 - gamma) * (gamma - 1) - 2 * (gamma - 2)) / (2 * gamma);
        double square = gamma * (2 - n) + n * (3 - n) - 3 - Math.pow(gamma + n - 2, 2) / (gamma - 1);
        Drawing dam = Problems.solve(
                "kind: dam\nunits: tonne\ndam: {height: 60, unit_weight: " + gamma + "}\ndesign: {open_joint: true}");
        expect(dam, "batter_share", n, 1e-6);
        expect(dam, "base_width", 60 / Math.sqrt(square), 1e-6);
        assertThat(warnings(dam)).doesNotContain("disagree");
    }
}
