package org.graphostat.dam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graphostat.Drawing;
import org.graphostat.construction.Role;
import org.graphostat.print.Paper;
import org.graphostat.testing.Papers;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamSheetTest {
    private static final double NONE = Double.NaN;

    /** A block 8 by 10 of 2.4 t/m³; each row is H, y, V, x and the moment about the toe. */
    @Test
    void theTableOfForcesIsTheHandCalculation() {
        Drawing dam = Problems.sound("""
                kind: dam
                units: tonne
                dam: {outline: [[50, 200], [58, 200], [58, 210], [50, 210]], unit_weight: 2.4}
                water: {level: 209, tail_level: 203}
                fill: {level: 206, unit_weight: 1, coefficient: 0.5}
                uplift: {share: 0.5, shape: triangular}
                """);
        double lifting = 3 * 8 * 4 + 3 * 8 / 2.0 * 16 / 3;
        double[][] expected = {
            {NONE, NONE, 192, 4, 768},
            {40.5, 3, NONE, NONE, -121.5},
            {-4.5, 1, NONE, NONE, 4.5},
            {9, 2, NONE, NONE, -18},
            {NONE, NONE, -36, lifting / 36, -lifting}
        };
        List<double[]> rows = Problems.rows(dam, "forces");
        assertThat(rows).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(rows.get(i)).containsExactly(expected[i], within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"concrete", "crest", "flooded-gap", "link-30m-buttress", "tailwater-and-fill"})
    void itsSumsAreTheComputedResultant(String example) throws IOException {
        Drawing dam = Problems.solve(Files.readString(Path.of("drawings/dam", example + ".yaml")));
        ToDoubleFunction<String> computed = key -> dam.computed(key).orElseThrow();
        double normal = computed.applyAsDouble("normal");
        double arm = computed.applyAsDouble("base_width") / 2 - computed.applyAsDouble("eccentricity");
        assertThat(sum(dam, 0)).isCloseTo(computed.applyAsDouble("shear"), withinPercentage(1e-4));
        assertThat(sum(dam, 2)).isCloseTo(normal, withinPercentage(1e-4));
        assertThat(sum(dam, 4)).isCloseTo(normal * arm, withinPercentage(1e-4));
    }

    private static double sum(Drawing dam, int column) {
        return Problems.rows(dam, "forces").stream()
                .mapToDouble(row -> row[column])
                .filter(Double::isFinite)
                .sum();
    }

    @Test
    void waterAndUpliftAreLetteredWithTheirUnits() {
        Drawing dam = Problems.sound("""
                kind: dam
                units: tonne
                dam: {height: 30, base: 26, unit_weight: 2.4}
                water: {level: 28, tail_level: 4}
                uplift: {share: 0.5, shape: trapezoidal, at_toe: 0.25}
                """);
        assertThat(dam.svg(Paper.A4, Language.EN).get(0).replace('\u00a0', ' '))
                .contains("28.00 t/m²", "4.000 t/m²", "16.00 t/m²", "7.000 t/m²");
    }

    @Test
    void eachOrdinateHasItsLetterAndTheUpliftItsRule() {
        Papers dam = Papers.of("kind: dam;units: tonne;dam: {height: 30, base: 26, unit_weight: 2.4};"
                + "water: {level: 28, tail_level: 4};uplift: {share: 0.5, shape: triangular};"
                + "fill: {level: 10, unit_weight: 1, coefficient: 0.5}");
        assertThat(dam.labels()).contains("p1", "p2", "pe", "u1", "u2");
        assertThat(dam.given())
                .contains("Uplift in each joint: full tailwater pressure, plus m = 0.5 times the excess head"
                        + " at the heel, falling to 0 at the toe");
    }

    /** Under an upright water face the empty triangle presses with γh. */
    @Test
    void theEmptyDamsPressureLeadsToo() {
        String keys = "kind: dam;dam: {height: 30, base: 26, unit_weight: 24};uplift: {share: 0.5}";
        assertThat(Papers.of(keys).drawn("empty_stress_peak")).isCloseTo(24 * 30, within(1e-6));
        assertThat(Problems.given(keys).groups().get(0).keys())
                .contains("stress_peak", "stress_toe_no_uplift", "empty_stress_peak");
    }

    @ParameterizedTest
    @ValueSource(strings = {"design: {no_tension: true};crest: {width: 4}", "buttress: {pier_share: 0.25, slab: 1}"})
    void aProfileThatIsSoughtIsNotDrawnBeforeTheFirstStep(String keys) {
        assertThat(Problems.given("kind: dam;dam: {height: 30, unit_weight: 24};" + keys).construct().views().stream()
                        .flatMap(view -> view.layers().stream())
                        .flatMap(layer -> layer.elements().stream())
                        .filter(element -> element.role() == Role.MASONRY))
                .isNotEmpty()
                .allMatch(element -> element.step() > 0);
    }
}
