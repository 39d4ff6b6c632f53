package org.graphostat.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.testing.Papers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of forces by hand, the given data, and the order of the steps. */
class WallSheetTest {
    private static final String BLOCK = "kind: gravity-wall;"
            + "wall: {outline: [[10, 50], [13, 50], [13, 54], [10, 54]], unit_weight: 24};"
            + "soil: {unit_weight: 18, saturated_unit_weight: 19.81, friction: 30};";
    private static final String ANGLE = "kind: cantilever-wall;soil: {unit_weight: 18, friction: 30};"
            + "wall: {outline: [[0, 0], [3, 0], [3, 0.5], [1, 0.5], [1, 5], [0.5, 5], [0.5, 0.5], [0, 0.5]], unit_weight: 25};";

    @Test
    void aGravityWallInWaterHasEachForceByHand() {
        Papers wall = Papers.of(BLOCK + "water: {level: 54, front_level: 51}");
        assertThat(wall.forceNames())
                .containsExactly("G wall", "E thrust", "W1 water behind", "W2 water in front", "U uplift");
        wall.expect("G wall", 0, 0, 24 * 12, 1.5);
        wall.expect("E thrust", 10 * 8 / 3.0, 4 / 3.0, 0, 0);
        wall.expect("W1 water behind", 9.81 * 8, 4 / 3.0, 0, 0);
        wall.expect("W2 water in front", -9.81 / 2, 1 / 3.0, 0, 0);
        wall.expect("U uplift", 0, 0, -9.81 * 2.5 * 3, 3 * (1 + 2 * 4) / (3 * 5.0));
        assertThat(wall.labels()).contains("D (10, 50)", "39.24 kPa", "9.810 kPa", "W1 = 78.48 kN/m", "U = 73.58 kN/m");
    }

    @Test
    void rankinesWallHasEachForceByHand() {
        Papers wall = Papers.of(ANGLE + "method: rankine;loads: [{type: uniform, pressure: 12}]");
        assertThat(wall.forceNames()).containsExactly("Gm wall", "Ge earth", "Gq loads", "E thrust");
        wall.expect("Gm wall", 0, 0, 25 * 3.75, (1.5 * 1.5 + 2.25 * 0.75) / 3.75);
        wall.expect("Ge earth", 0, 0, 18 * 9, 2);
        wall.expect("Gq loads", 0, 0, 24, 2);
        wall.expect("E thrust", 75 + 20, (75 * 5 / 3.0 + 20 * 2.5) / 95, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BLOCK + "front: {level: 51, share: 0.5};water: {level: 52};joint_slope: 10",
                BLOCK + "quake: {horizontal: 0.1, vertical: 0.05};design: {overturning_factor: 3}",
                ANGLE + "loads: [{type: strip, from: 1, to: 4, pressure: 9}];design: {max_stress: 140}",
                "kind: cantilever-wall;wall: {height: 5, heel: 3, base: 4, friction: 10};water: {in_crack: true};"
                        + "soil: {unit_weight: 19, friction: 25, cohesion: 8};plane: 65"
            })
    void theSumsAreTheResultsAndEachLetterIsInTheFigure(String file) {
        Papers wall = Papers.of(file);
        List<Double> sums = wall.forces().sums();
        assertThat(sums.get(0)).isCloseTo(wall.drawn("shear"), within(1e-6));
        assertThat(sums.get(2)).isCloseTo(wall.drawn("normal"), within(1e-6));
        assertThat(sums.get(4) / sums.get(2))
                .isCloseTo(wall.drawn("base_width") / 2 - wall.drawn("eccentricity"), within(1e-6));
        assertThat(wall.labels().stream().map(WallSheetTest::letter))
                .containsAll(
                        wall.forceNames().stream().map(WallSheetTest::letter).toList());
    }

    @Test
    void everyKeyOfAGravityWallIsAmongTheGivenData() {
        assertThat(Papers.of(BLOCK + "base: {friction: 27.5};front: {level: 51.25, share: 0.35};method: mohr;"
                                + "joint_levels: [52.125, 53];joint_slope: 7.5;design: {overturning_factor: 2.25}")
                        .given())
                .contains(
                        "Wall: γm = 24 kN/m³, base friction ρ = 27.5°",
                        "Outline: (10, 50), (13, 50), (13, 54), (10, 54)",
                        "Ground in front: y = 51.25 m, soil as behind at each level, share of resistance 0.35",
                        "Joints: 3, the base and y = 53, 52.125, rising by 7.5° toward the front",
                        "Thrust: active, by Mohr's circle",
                        "Design: move the front for a factor of 2.25 on E to overturn");
        assertThat(Papers.of(BLOCK + "state: at-rest;joints: 1").given())
                .contains("Thrust: at rest", "Joints: 1, the base");
    }

    @Test
    void everyKeyOfACantileverWallIsAmongTheGivenData() {
        String thin = "kind: cantilever-wall;soil: {unit_weight: 18, friction: 30};"
                + "wall: {height: 5.25, heel: 2.125, base: 3.375, friction: 12, size_friction: 4};";
        assertThat(Papers.of(thin + "plane: 67.5;design: {max_stress: 155}").given())
                .contains(
                        "Wall: thin and as heavy as the soil, height 5.25 m, heel 2.125 m, base 3.375 m,"
                                + " δ = 12° with the thrust's size as for δ = 4°, base friction ρ = 30°",
                        "Method: Lautenbach's plane at θ = 67.5°",
                        "Design: the shortest toe for a pressure of 155 kPa");
        assertThat(Papers.of(thin + "method: rankine").given())
                .contains("Method: Rankine's vertical")
                .anyMatch(line -> line.contains("δ = 4°, which plays no part"));
    }

    @Test
    void thrustAndWidthAreFoundBeforeTheyAreUsedAndNoWorksheetHasTheWidth() {
        Papers wall = Papers.of(BLOCK + "design: {overturning_factor: 3}");
        assertThat(String.join(" ", wall.steps()))
                .containsSubsequence(
                        "Culmann line", "trial front", "trapezoid", "Lay off thrusts", "support line", "edge stresses");
        assertThat(wall.givenFigure()).noneMatch(element -> element.role() == Role.MASONRY);
        assertThat(String.join(
                        " ",
                        Papers.of(ANGLE + "method: rankine;ground: {points: [[1, 5], [4, 6], [9, 6]]}")
                                .steps()))
                .containsSubsequence("vertical", "Culmann line", "Compose", "stresses");
    }

    /** Rankine's K = 1/3 over K = 1, on a smooth upright back. */
    @Test
    void thePartsOfTheThrustAddUpAndTheStepSaysWhichIsDrawn() {
        Papers wall = Papers.of(
                "kind: gravity-wall;"
                        + "wall: {outline: [[10, 50], [14, 50], [14, 54], [10, 54]], unit_weight: 24};"
                        + "layers: [{thickness: 1, unit_weight: 18, friction: 30}, {unit_weight: 20, friction: 0, cohesion: 1}]");
        Table parts = wall.construction().tables().stream()
                .filter(table -> table.key().equals("thrust_parts"))
                .findFirst()
                .orElseThrow();
        double[][] expected = {{54, 53, 18 / 6.0, 0}, {53, 50, (18 - 2) * 3 + 20 * 4.5, 0}};
        assertThat(parts.heading()).isPresent();
        assertThat(parts.rows()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(parts.rows().get(i).stream().mapToDouble(cell -> cell).toArray())
                    .containsExactly(expected[i], within(1e-6));
        }
        assertThat(parts.sums().get(2)).isCloseTo(wall.drawn("thrust"), within(1e-6));
        assertThat(wall.steps().get(0)).contains("E2 is what it gains below y = 53.00 m");
    }

    /** The crack is 2c/γ deep without friction. */
    @Test
    void theCrackHasItsDepthAndACroppedStripItsWidth() {
        Papers wall = Papers.of(BLOCK.replace("friction: 30", "friction: 0, cohesion: 13.5")
                + "base: {friction: 30};loads: [{type: strip, from: 14, to: 19.5, pressure: 2}]");
        assertThat(wall.steps().get(0)).contains("z0 = 1.50 m");
        assertThat(wall.labels()).contains("p = 2 kPa, 5.5 m wide →");
    }

    @Test
    void wetJointsAreSaidToHaveNoUplift() {
        assertThat(Papers.of(BLOCK + "water: {level: 53};joints: 2").given())
                .contains("Joints: 2, the base and y = 52; uplift under the base only");
    }

    private static String letter(String words) {
        return words.split(" ", -1)[0];
    }
}
