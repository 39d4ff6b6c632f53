package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.embedded.SlicedPile.bisect;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import org.graphostat.Drawing;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The soil below the pivot of Blum's wall, and walls whose end is given. */
class BlumsToeTest {
    private static final String SAND = "kind: sheet-pile\nretained_height: 4\nsoil: {unit_weight: 18, friction: 30}\n";

    @Test
    void inSoftClayAFifthMoreIsTooShort() {
        Drawing drawing = sound("""
                kind: sheet-pile
                retained_height: 0
                head: {force: 40, height: 5}
                soil: {unit_weight: 18, friction: 0, cohesion: 15}""");
        // Either side resists with 4c = 60, less a triangle of 25 in the cracks. The wall turns at z.
        double z = bisect(y -> 30 * y * y - 25 * (y - 5.0 / 9) + 30 * Math.pow(y - 65.0 / 60, 2) - 40 * (5 + y), 2, 4);
        double end = 2 * z - 65.0 / 60;
        assertThat(end).isCloseTo(4.92, within(0.005));
        expect(drawing, "toe_depth", end, 1e-6);
        expect(drawing, "driven_depth", end, 1e-6);
        assertThat(warnings(drawing)).contains("4.56 m is too short", "Drive to 4.92 m");
    }

    /** The net pressure grows by 48 a metre. So the forces ask for D² = 2z² − 2, and the moments for D³ = 2z³. */
    @Test
    void inSandAFifthMoreIsEnough() {
        Drawing drawing =
                sound("kind: sheet-pile\nretained_height: 0\nhead: {force: 48}\nsoil: {unit_weight: 18, friction: 30}");
        double z = bisect(y -> Math.pow(2 * y * y - 2, 1.5) - 2 * y * y * y, 1, 4);
        expect(drawing, "embedment", Math.sqrt(6), 1e-7);
        expect(drawing, "toe_depth", Math.sqrt(2 * z * z - 2), 1e-6);
        expect(drawing, "driven_depth", 1.2 * Math.sqrt(6), 1e-7);
        assertThat(warnings(drawing)).isEmpty();
    }

    @Test
    void aWallThatEndsAtItsPivotsDepthIsLessSafe() {
        Drawing drawing = sound(SAND + "driven_depth: 3.75");
        expect(drawing, "safety", 0.93, 0.005);
        expect(drawing, "toe_depth", 3.75, 1e-7);
        expect(drawing, "driven_depth", 3.75, 0);
        expect(drawing, "embedment", 4 / (Math.cbrt(9 / drawn(drawing, "safety")) - 1), 1e-7);
        // Blum's rule gives 9 (3.125 / 7.125)³.
        assertThat(drawing.json(Language.EN)).contains("The wall fails", "it is 0.759");

        Drawing pivoted = sound(SAND + "embedment: 3.75");
        expect(pivoted, "safety", 9 * Math.pow(3.75 / 7.75, 3), 1e-7);
        expect(pivoted, "driven_depth", 4.5, 1e-9);
        assertThat(warnings(pivoted)).contains("the pivot's depth", "a safety of 0.93");
        assertThat(warnings(solve(SAND + "embedment: 6"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: blum",
                "method: blum\nanchor: {depth: 1}",
                "quake: {horizontal: 0.1}",
                "coefficients: {active: 0.3, passive: 4}"
            })
    void theToeForASafetyHasThatSafety(String wall) {
        Drawing designed = sound(SAND + wall + "\npassive_safety: 1.4");
        Drawing checked = sound(SAND + wall + "\ndriven_depth: " + drawn(designed, "toe_depth"));
        expect(checked, "safety", 1.4, 1e-6);
        expect(checked, "embedment", drawn(designed, "embedment"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anchor: {depth: 1}", "figure: triangle", "anchor: {depth: 1}\nfigure: trapezoid"})
    void otherWallsEndAtTheirEmbedment(String wall) {
        expect(
                sound(SAND + wall + "\ndriven_depth: 5"),
                "safety",
                drawn(solve(SAND + wall + "\nembedment: 5"), "safety"),
                1e-7);
    }

    @Test
    void aSoftLayerUnderThePivotLengthensTheToe() {
        Drawing drawing = sound("""
                kind: sheet-pile
                retained_height: 0
                head: {force: 48, height: 3}
                layers: [{thickness: 3.4, unit_weight: 18, friction: 30}, {unit_weight: 18, friction: 0, cohesion: 5}]""");
        // The sand gives 48 z, the clay 20, and the wall turns at z in the sand.
        double z = bisect(
                y -> {
                    double inClay = 48 * y * y - 24 * 3.4 * 3.4 - 48;
                    return 16 * (Math.pow(3.4, 3) - 2 * y * y * y) + inClay * (3.4 + Math.max(0, inClay) / 40) - 48 * 3;
                },
                2.6,
                3.4);
        expect(drawing, "driven_depth", 3.4 + (48 * z * z - 24 * 3.4 * 3.4 - 48) / 20, 1e-6);
    }

    /** At the safety n the clay in front gives (100 + 18 z) / n, and the thrust is 8 + 18 z. */
    @Test
    void aWallThatIsLongerThanItsResistanceReachesIsNotSafeByBlumsEquation() {
        Drawing drawing = sound(
                "{kind: sheet-pile, retained_height: 6, embedment: 5, soil: {unit_weight: 18, friction: 0, cohesion: 50}}");
        expect(drawing, "safety", (1250 + 375) / (3 * Math.pow(11 - 100.0 / 18, 3)), 1e-6);
        assertThat(warnings(drawing)).contains("is not safe");
    }

    @Test
    void soilThatCannotGiveTheToeForceIsNamed() {
        // The ground behind is on the point of sliding in this quake, so it hardly resists.
        Drawing drawing = sound("""
                kind: sheet-pile
                retained_height: 2
                soil: {unit_weight: 18, friction: 30}
                ground: {slope: -21}
                quake: {horizontal: 0.15}
                passive_safety: 3""");
        assertThat(drawn(drawing, "driven_depth")).isInfinite();
        assertThat(warnings(drawing)).contains("however deep");
    }

    @Test
    void waterThatPushesAFreeWallBackIsNamed() {
        String wall = SAND.replace("18,", "18, saturated_unit_weight: 20,") + "water: {level: -1, front_level: 4}\n";
        assertThat(refusal(wall + "driven_depth: 5")).containsAnyOf("back into the soil", "hardly push");
        assertThat(warnings(sound(wall + "head: {force: 25}"))).contains("pushes the wall back");
        assertThat(warnings(sound(wall + "head: {force: 35}"))).doesNotContain("pushes the wall back");
    }

    /** Rising ground and local loads would add to the resistance behind the toe. */
    @Test
    void theToeReliesOnNeitherAFarHillNorAFarLoad() {
        double plain = drawn(solve(SAND), "toe_depth");
        expect(sound(SAND + "ground: {points: [[0, 4], [9, 4], [11, 5], [12, 5]]}"), "toe_depth", plain, 1e-6);
        expect(sound(SAND + "loads: [{type: strip, from: 9, to: 20, pressure: 10}]"), "toe_depth", plain, 1e-6);
        assertThat(drawn(sound(SAND + "ground: {points: [[0, 4], [6, 4], [12, 1], [13, 1]]}"), "toe_depth"))
                .isGreaterThan(plain + 0.01);
    }

    @Test
    void onlyOneDepthOrSafetyIsTaken() {
        assertThat(refusal(SAND + "embedment: 3\ndriven_depth: 4")).contains("exclude each other");
        assertThat(refusal(SAND + "passive_safety: 2\ndriven_depth: 4")).contains("exclude each other");
        assertThat(refusal(SAND + "driven_depth: 0.01")).contains("problem:4:", "a wall this short");
    }
}
