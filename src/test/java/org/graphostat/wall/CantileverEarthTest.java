package org.graphostat.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.List;
import java.util.Locale;
import org.graphostat.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cantilever wall carries all the earth on its heel, however the earth is cut. */
class CantileverEarthTest {
    /** 3.8 m² of concrete, with 3 m by 4.5 m of earth on its heel. */
    private static final String WALL = """
   kind: cantilever-wall
   wall: {outline: [[0, 0], [4, 0], [4, 0.5], [1, 0.5], [1, 5], [0.6, 5], [0.6, 0.5], [0, 0.5]], unit_weight: 25}
   soil: {unit_weight: 19, friction: 25, cohesion: %s}
   """;

    private static final double WEIGHT = 3.8 * 25 + 13.5 * 19;
    /** Of slab, stem and earth, about the toe. */
    private static final double MOMENT = 50 * 2 + 45 * 0.8 + 256.5 * 2.5;

    private static final double KA = Math.pow(Math.tan(Math.toRadians(32.5)), 2);

    private static final String SLOPED = """
   kind: cantilever-wall
   wall: {outline: [[0, 0], [4, 0], [4, 0.7], [1.4, 0.7], [1.4, 6.7], [0.9, 6.7], [0.7, 0.7], [0, 0.7]], unit_weight: 23.58, friction: 10}
   soil: {unit_weight: 18, friction: 30}
   ground: {slope: 10}
   base: {friction: 13.33}
   """;

    private static double crack(double cohesion) {
        return Math.min(5, 2 * cohesion / (19 * Math.sqrt(KA)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "plane: 50", "plane: 70", "plane: 90", "method: rankine"})
    void soilThatStandsByItselfStillWeighs(String cut) {
        Drawing wall = sound(WALL.formatted(31) + cut);
        expect(wall, "normal", WEIGHT, 1e-4);
        expect(wall, "stress_peak", WEIGHT / 4 * (1 + 6 * (MOMENT / WEIGHT - 2) / 4), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "4, false", "10, false", "20, false", "30, false", "10, true", "30, true"})
    void rankinesVerticalTakesBellsThrust(double cohesion, boolean wet) {
        double below = 5 - crack(cohesion);
        double earth = 19 * KA * below * below / 2;
        double water = wet ? 9.81 * Math.pow(crack(cohesion), 2) / 2 : 0;
        Drawing wall = sound(WALL.formatted(cohesion) + "method: rankine\nwater: {in_crack: " + wet + "}");
        double turning = earth * below / 3 + water * (below + crack(cohesion) / 3);
        expect(wall, "thrust", earth, 1e-4);
        expect(wall, "normal", WEIGHT, 1e-4);
        expect(wall, "overturning_safety", MOMENT / turning, 1e-3 * MOMENT / turning);
        expect(wall, "sliding_safety", WEIGHT * Math.tan(Math.toRadians(25)) / (earth + water), 1e-3);
    }

    /** This plane clears the stem, so the soil is in Rankine's state, and any cut through it gives the same. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 4, 10, 20})
    void rankinesSlipPlaneGivesWhatHisVerticalDoes(double cohesion) {
        Drawing vertical = solve(WALL.formatted(cohesion) + "method: rankine");
        Drawing plane = sound(WALL.formatted(cohesion) + "plane: 57.5");
        for (String key : List.of("normal", "shear", "stress_toe", "stress_heel")) {
            expect(plane, key, drawn(vertical, key), 0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 10, 20, 30})
    void theGoverningPlaneNeverFlattersRankines(double cohesion) {
        Drawing wall = sound(WALL.formatted(cohesion));
        assertThat(drawn(wall, "normal")).isGreaterThan(0.995 * WEIGHT);
        assertThat(drawn(wall, "stress_toe"))
                .isGreaterThan(drawn(solve(WALL.formatted(cohesion) + "method: rankine"), "stress_toe") - 0.01);
    }

    /** With a toe t beyond the given one, the slab gains 12.5 t, and every arm t. */
    @ParameterizedTest
    @CsvSource({"31, 70, ''", "31, 70, 'method: rankine'", "10, 70, 'method: rankine'", "0, 100, 'method: rankine'"})
    void theToeIsSizedForAllThatEarth(double cohesion, double allowed, String method) {
        String thin =
                "kind: cantilever-wall\nwall: {height: 5, heel: 3}\nsoil: {unit_weight: 19, friction: 25, cohesion: %s}\ndesign: {max_stress: %s}\n%s";
        Drawing wall = sound(thin.formatted(cohesion, allowed + 30, method));
        double base = drawn(wall, "base_width");
        double below = 5 - crack(cohesion);
        double eccentricity = base / 2 - (base - 1.5) + 19 * KA * Math.pow(below, 3) / 6 / 285;
        expect(wall, "normal", 285, 1e-4);
        assertThat(285 / base * (1 + 6 * eccentricity / base))
                .isCloseTo(cohesion > 30 ? 95 : allowed + 30, within(0.01));
    }

    /** Das, Principles of Foundation Engineering, has this wall; the values are worked out here. */
    @Test
    void rankinesThrustIsParallelToTheGround() {
        double slope = Math.toRadians(10);
        double root = Math.sqrt(Math.pow(Math.cos(slope), 2) - 0.75);
        double height = 6.7 + 2.6 * Math.tan(slope);
        double thrust = 9 * height * height * Math.cos(slope) * (Math.cos(slope) - root) / (Math.cos(slope) + root);
        double wedge = 18 * 1.3 * (height - 6.7);
        double normal = 23.58 * (3 + 0.6 + 2.8) + 18 * 15.6 + wedge + thrust * Math.sin(slope);
        double holding = 23.58 * (3 * 1.15 + 0.6 * (0.7 + 0.4 / 3) + 2.8 * 2)
                + 18 * 15.6 * 2.7
                + wedge * (4 - 2.6 / 3)
                + 4 * thrust * Math.sin(slope);
        double turning = thrust * Math.cos(slope) * height / 3;
        Drawing wall = sound(SLOPED + "method: rankine");
        expect(wall, "thrust", thrust, 1e-4);
        expect(wall, "overturning_safety", holding / turning, 1e-6);
        expect(wall, "sliding_safety", normal * Math.tan(Math.toRadians(13.33)) / (thrust * Math.cos(slope)), 1e-6);
        expect(wall, "stress_toe", normal / 4 * (1 + 1.5 * (2 - (holding - turning) / normal)), 1e-4);
    }

    @Test
    void aBankBeyondTheWedgeChangesNothingAndANearerOneNeverHelps() {
        String wall =
                WALL.formatted(0) + "method: rankine\nground: {points: [[1, 5], [%1$s, 5], [%2$s, 5.8], [40, 5.8]]}";
        double level = MOMENT / (19 * KA * 125 / 6);
        expect(sound(wall.replace("%1$s", "8.5").replace("%2$s", "11")), "overturning_safety", level, 1e-4);
        for (double foot = 4; foot < 7; foot++) {
            assertThat(drawn(
                            solve(wall.replace("%1$s", "" + foot).replace("%2$s", "" + (foot + 2))),
                            "overturning_safety"))
                    .isLessThan(level + 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: line, at: 1.1, force: 50",
                "type: line, at: 3.99, force: 50",
                "type: strip, from: 1, to: 2, pressure: 50"
            })
    void aLoadOverTheHeelTakesNoEarthAwayAndBothMethodsAreNamed(String load) {
        String wall =
                "kind: cantilever-wall\nwall: {height: 5, heel: 3, base: 4}\nsoil: {unit_weight: 19, friction: 25}\nground: {points: [[1, 5], [9, 5]]}\nloads: [{"
                        + load + "}]\n";
        assertThat(drawn(sound(wall + "plane: 57.5"), "normal")).isGreaterThan(285 - 1e-4);
        assertThat(warnings(sound(wall))).contains("only a part of it reaches the base");
        Drawing rankine = sound(wall + "method: rankine");
        expect(rankine, "normal", 285 + 50, 1e-6);
        assertThat(warnings(rankine)).contains("counts as weight alone");
    }

    @Test
    void theRoughVerticalSaysThatItIsNotRankines() {
        String toe = String.format(Locale.ROOT, "%.1f", drawn(solve(SLOPED + "method: rankine"), "stress_peak"));
        assertThat(warnings(sound(SLOPED + "plane: 90"))).contains("not Rankine's vertical", toe);
        assertThat(warnings(sound(SLOPED + "plane: 85"))).contains("not the worst");
        assertThat(refusal(SLOPED + "method: rankine\nplane: 70")).contains("plane");
    }
}
