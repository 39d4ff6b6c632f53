package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.routesAgree;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.graphostat.Drawing;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cofferdams, piles and concrete plugs, against Krey's figures and equations. */
class FoundationsTest {
    private static final String DAM =
            "kind: cofferdam\nunits: tonne\nheight: 5\nsoil: {unit_weight: 1.6, friction: %s}\n";
    private static final String PILE =
            "kind: pile\nunits: tonne\nsoil: {unit_weight: 1.8, friction: %s}\npile: {length: 10, side: 0.25, friction: %s, type: %s}";
    private static final String PLUG =
            "kind: concrete-plug\nunits: tonne\nhead: 6\nplug: {width: 8, unit_weight: %s}\n";
    private static final String WALLS =
            "soil: {unit_weight: 1, friction: 30}\nwalls: {outer_depth: 9, inner_depth: 4, friction: %s}";

    @ParameterizedTest
    @CsvSource({"32, 0.500", "17.5, 0.991"})
    void kreysRulesOfThumbForACofferdam(double friction, double ratio) {
        expect(sound(DAM.formatted(friction)), "width_ratio", ratio, 5e-4);
    }

    @Test
    void waterInsideRelievesACofferdamAndANarrowOneFails() {
        Drawing drawing = sound(DAM.formatted(45) + "water: {level: 5, front_level: 3}\nwidth: 0.8");
        expect(drawing, "least_width", (25 - 9) / 2.0 / 8, 1e-9);
        expect(drawing, "safety", 0.8, 1e-9);
        assertThat(warnings(drawing)).contains("cannot take the shear");
    }

    @ParameterizedTest
    @CsvSource({"25, 2.46", "30, 3.00", "35, 3.69", "40, 4.60"})
    void kreysPointFactors(double friction, double factor) {
        expect(sound(PILE.formatted(friction, 20, "driven")), "point_factor", factor, 5e-3);
    }

    /** He rounds the friction to 1.05 and 1.25 times U h²/2. */
    @ParameterizedTest
    @CsvSource({"30, 1.05", "35, 1.25"})
    void kreysShaftFriction(double friction, double printed) {
        expect(sound(PILE.formatted(35, friction, "driven")), "pull_out", printed * 50, 0.015 * 50);
    }

    @Test
    void aWellHasOnlyTheActiveThrustOnItsShaft() {
        double point = 3 * 18 * 0.0625;
        expect(sound(PILE.formatted(30, 30, "driven")), "bearing", point + 90 / Math.sqrt(3), 1e-7);
        // The vertical part of Krey's 0.29717 at δ = 30° is half of it.
        expect(sound(PILE.formatted(30, 30, "well")), "bearing", point + 90 * 0.29717 / 2, 5e-4);
        expect(sound(PILE.formatted(30, 0, "well").replace("side", "diameter")), "bearing", point * Math.PI / 4, 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "2.3, 0.77"})
    void kreysThicknessByWeight(double unitWeight, double share) {
        expect(sound(PLUG.formatted(unitWeight)), "thickness_by_weight", 6 * share, 6 * 5e-3);
    }

    /** His equation 36, the one for a beam before it, and 37 with 38. */
    @Test
    void theThicknessesMeetKreysEquations() {
        Drawing drawing =
                sound(PLUG.formatted("2.3, tension: 15, spread: 0.5") + "cracked: {thrust: 30, max_stress: 250}");
        routesAgree(drawing, "plug");
        double x = drawn(drawing, "thickness_with_arching");
        assertThat((6 - 1.3 * x) * 48 / (x * x) - 2 * (6 + x / 3) * 1.5).isCloseTo(15, within(1e-7));
        double beam = drawn(drawing, "thickness_as_beam");
        assertThat(8 * beam * beam * 15 / (6 * 64)).isCloseTo(6 - 1.3 * beam, within(1e-9));
        double cracked = drawn(drawing, "thickness_cracked");
        assertThat(30 * (cracked - 4 * 30 / 750.0)).isCloseTo((6 - 1.3 * cracked) * 8, within(1e-7));
    }

    /** His equation 57, for both walls. */
    @Test
    void theWallsFrictionHoldsThePitDown() {
        Drawing drawing = sound(PLUG.formatted("2, thickness: 3") + WALLS.formatted(30));
        double holding = (81 / 3.0 + 3 * 16 / 1.5) / Math.sqrt(3);
        expect(drawing, "holding_force", holding, 1e-7);
        expect(drawing, "uplift_safety", holding / 24, 1e-7);
        Drawing heavy = sound(PLUG.formatted("2, thickness: 7") + WALLS.formatted(0));
        assertThat(drawn(heavy, "uplift_safety")).isInfinite();
        assertThat(warnings(heavy)).isEmpty();
    }

    @Test
    void aFloorThatFailsSaysHow() {
        String cracked = "cracked: {thrust: 30, max_stress: 250}\n";
        assertThat(warnings(sound(PLUG.formatted("2, thickness: 2") + cracked)))
                .contains("cracks at the top", "net uplift");
        assertThat(warnings(sound(PLUG.formatted("2, thickness: 1") + cracked + WALLS.formatted(10))))
                .contains("breaks up", "floats");
    }

    /** The keys of the results that claim to be measured on the drawing. */
    static List<String> constructed(Drawing drawing) {
        JsonObject results = JsonParser.parseString(drawing.json(Language.EN))
                .getAsJsonObject()
                .getAsJsonObject("results");
        return results.keySet().stream()
                .filter(key ->
                        results.getAsJsonObject(key).get("how").getAsString().equals("constructed"))
                .toList();
    }

    @Test
    void onlyThePointFactorIsConstructed() {
        assertThat(constructed(sound(PILE.formatted(30, 20, "driven")))).containsExactly("point_factor");
        assertThat(constructed(sound(DAM.formatted(30) + "width: 4"))).isEmpty();
        assertThat(constructed(sound(PLUG.formatted(2) + WALLS.formatted(20)))).isEmpty();
    }

    @Test
    void aRoundShaftHasTheCirclesPerimeter() {
        expect(
                sound(PILE.formatted(30, 30, "driven, lateral: 2").replace("side", "diameter")),
                "pull_out",
                Math.PI / 4 * 180 / Math.sqrt(3),
                1e-7);
    }

    @Test
    void whereKreyFlattersTheOtherNumberIsGiven() {
        // The water's moment 125 / 6 is held by 8 b² / 2.
        assertThat(warnings(sound(DAM.formatted(45) + "width: 2"))).contains("tips over", "2.28 m");
        assertThat(warnings(sound(DAM.formatted(45) + "width: 2.3"))).isEmpty();
        // With λ = 3 the point bears 3 · 3 · 18 / 16, and a smooth shaft nothing.
        assertThat(warnings(sound(PILE.formatted(30, 0, "driven, lateral: 4")))).contains("3.00", "bears 10.1");
        assertThat(warnings(sound(PILE.formatted(30, 0, "driven, lateral: 3")))).doesNotContain("above the passive");
        // The joint needs 2 · 100 / 50.
        assertThat(warnings(sound(PLUG.formatted(2) + "cracked: {thrust: 100, max_stress: 50}")))
                .contains("joint 4.00 m");
        // Under water this soil weighs 1, and holds (27 + 32) / √3 against 24.
        assertThat(warnings(sound(
                        PLUG.formatted("2, thickness: 3") + WALLS.formatted(30).replace("weight: 1", "weight: 2"))))
                .contains("safety is 1.42");
    }

    @Test
    void impossibleDataAreRefused() {
        assertThat(refusal(DAM.formatted(30) + "water: {level: 6}")).contains("no higher than the fill");
        assertThat(refusal(PILE.formatted(30, 35, "driven"))).contains("would shear first");
        assertThat(refusal(DAM.formatted(30) + "water: {level: 3, front_level: 3}"))
                .contains("must stand above");
        assertThat(refusal(PILE.formatted(30, 20, "driven, diameter: 1"))).contains("exclude each other");
        assertThat(refusal(PLUG.formatted(1))).contains("no heavier than water");
        assertThat(refusal(PLUG.formatted(2) + "soil: {preset: sand-dry}")).contains("add 'walls'");
        assertThat(refusal(PLUG.formatted(2) + WALLS.formatted(35))).contains("would shear first");
    }
}
