package org.graphostat.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.notes;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.util.Locale;
import org.graphostat.Drawing;
import org.junit.jupiter.api.Test;

/** The safeties of a gravity wall by hand, and what the sheet says where they flatter. */
class SafetiesTest {
    private static final String IN_CLAY = """
   kind: gravity-wall
   wall: {outline: [[0, 0], [0.8, 0], [0.8, 4], [0.3, 4]], unit_weight: 24}
   soil: {unit_weight: 19, friction: 22, cohesion: 20}
   """;

    @Test
    void earthInFrontResistsAndDoesNotLessenThePush() {
        Drawing wall = sound("""
   kind: gravity-wall
   wall: {outline: [[0, 0], [2, 0], [2, 5], [1.2, 5], [0, 1.6]], unit_weight: 24}
   soil: {unit_weight: 18, friction: 30}
   base: {friction: 15}
   front: {level: 1.6}
   """);
        double passive = 3 * 18 * 1.6 * 1.6 / 2;
        double friction = 24 * (10 - 2.04) * Math.tan(Math.toRadians(15));
        expect(wall, "sliding_safety", (friction + passive) / 75, 1e-6);
        expect(wall, "sliding_ratio", friction / (75 - passive), 1e-5);
        expect(wall, "overturning_safety", (24 * (10 - 2.04 * 0.4) + passive * 1.6 / 3) / 125, 1e-6);
        assertThat(wall.keys()).startsWith("overturning_safety", "sliding_safety");
        assertThat(notes(wall)).contains("bearing");
    }

    @Test
    void waterInTheCrackTipsAWallThatADryCrackLetsStand() {
        double root = Math.tan(Math.toRadians(34));
        double crack = 40 / (19 * root);
        double earth = 19 * root * root * Math.pow(4 - crack, 3) / 6;
        double water = 9.81 * crack * crack / 2 * (4 - 2 * crack / 3);
        double holding = 48 * 0.55 + 14.4 * 0.2;
        Drawing dry = sound(IN_CLAY);
        expect(dry, "overturning_safety", holding / earth, 0.02);
        assertThat(warnings(dry))
                .contains(
                        "taken as dry",
                        "the wall falls",
                        String.format(Locale.ROOT, "%.3f", holding / (earth + water)));
        Drawing wet = sound(IN_CLAY + "water: {in_crack: true}");
        expect(wet, "overturning_safety", holding / (earth + water), 1e-4);
        assertThat(wet.drawn("stress_peak")).isEmpty();
        assertThat(warnings(wet)).doesNotContain("taken as dry");
    }

    @Test
    void aWallIsSizedForTheWaterInItsCrack() {
        String sized = IN_CLAY + "design: {overturning_factor: 2}\nwater: {in_crack: true}";
        Drawing wall = sound(sized);
        expect(wall, "overturning_factor", 2, 1e-3);
        assertThat(drawn(wall, "overturning_safety")).isBetween(1.0, 2.0);
        assertThat(warnings(wall)).contains("on the earth's thrust alone");
        expect(sound(sized.replace("cohesion: 20", "cohesion: 40")), "overturning_safety", 1, 1e-6);
    }

    /** Under the crack the thrust on a leaning back leaps and then falls back, so a slice can take a couple. */
    @Test
    void theJointsDoNotChangeWhatReachesTheBase() {
        String wall = """
   kind: gravity-wall
   wall: {outline: [[-2, 0], [0.85, 0], [0, 5], [-0.7, 5]], unit_weight: 23}
   soil: {unit_weight: 16, friction: 26, cohesion: 20}
   loads: [{type: uniform, pressure: 17}]
   joints: %d
   """;
        double whole = drawn(sound(wall.formatted(1)), "eccentricity");
        for (int joints = 2; joints < 8; joints++) {
            expect(sound(wall.formatted(joints)), "eccentricity", whole, 1e-5);
        }
    }

    @Test
    void waterThatCanGetUnderTheWallIsNamed() {
        assertThat(warnings(sound(IN_CLAY.replace("cohesion: 20", "cohesion: 40") + "water: {in_crack: true}")))
                .contains("reaches the base");
        String wet = """
   kind: gravity-wall
   wall: {outline: [[0, 0], [%1$s, 0], [%1$s, 4], [0, 4]], unit_weight: 24}
   soil: {unit_weight: 18, saturated_unit_weight: 20, friction: 30}
   water: {depth: 0}
   """;
        assertThat(warnings(sound(wet.formatted(2.8)))).contains("full head in its open part");
        assertThat(warnings(sound(wet.formatted(5)))).doesNotContain("full head");
    }
}
