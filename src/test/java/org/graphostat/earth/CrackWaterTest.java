package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import org.graphostat.Drawing;
import org.junit.jupiter.api.Test;

/** Tension cracks, dry and full of water, in clay without friction, where they are 2c/γ deep. */
class CrackWaterTest {
    private static final String CLAY =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 20, saturated_unit_weight: 20, friction: 0, cohesion: 20}\n";

    @Test
    void aDryCrackIsWarnedOfWithTheOtherNumber() {
        Drawing dry = sound(CLAY);
        expect(dry, "thrust", 160, 1e-4);
        assertThat(warnings(dry)).contains("taken as dry", "19.62", "179.6");
    }

    @Test
    void waterFillsTheCrackToTheGround() {
        Drawing wet = sound(CLAY + "water: {in_crack: true}");
        expect(wet, "water_thrust", 19.62, 1e-6);
        expect(wet, "total_height", (160 * 4 / 3.0 + 19.62 * (6 - 4 / 3.0)) / 179.62, 1e-3);
        assertThat(warnings(wet)).doesNotContain("taken as dry");
    }

    @Test
    void theWaterTableIsNotCountedTwice() {
        double crack = 1 + 20 / 10.19;
        Drawing wet = sound(CLAY + "water: {depth: 1, in_crack: true}");
        expect(wet, "crack_depth", crack, 1e-6);
        expect(wet, "water_thrust", 9.81 * (12.5 + 0.5 + (crack - 1)), 1e-5);
    }

    @Test
    void aCrackEndsAtSand() {
        Drawing wet = sound("""
   kind: earth-pressure
   wall: {height: 6}
   layers:
     - {thickness: 1, unit_weight: 20, friction: 0, cohesion: 20}
     - {unit_weight: 20, friction: 30}
   water: {in_crack: true}
   """);
        expect(wet, "crack_depth", 1, 1e-9);
        expect(wet, "water_thrust", 9.81 / 2, 1e-6);
    }

    @Test
    void sandHasNoCrackToFill() {
        Drawing sand = sound(
                "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 20, friction: 30}\nwater: {in_crack: true}");
        expect(sand, "thrust", 120, 1e-6);
        assertThat(sand.warnings(org.graphostat.text.Language.EN)).isEmpty();
    }
}
