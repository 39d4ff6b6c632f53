package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.testing.Papers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of forces by hand, and the given data. */
class SheetPileSheetTest {
    private static final String SAND =
            "kind: sheet-pile;soil: {unit_weight: 18, saturated_unit_weight: 19.81, friction: 30};";

    @Test
    void anAnchoredWallInWaterHasEachForceByHand() {
        Papers wall = Papers.of(
                SAND + "retained_height: 5;anchor: {depth: 1};water: {level: 5, front_level: 4};embedment: 4");
        // Arms run up from the anchor, which lies 8 m above the toe.
        double thrust = 10 * 81 / 6.0;
        double behind = 9.81 * 81 / 2;
        double front = 9.81 * 32;
        double resistance = ((thrust + behind) * 5 - front * 16 / 3) / (20 / 3.0);
        wall.expect("Eah thrust", thrust, -5, 0, 0);
        wall.expect("W1 water behind", behind, -5, 0, 0);
        wall.expect("W2 water in front", -front, -16 / 3.0, 0, 0);
        wall.expect("Eph/n resistance", -resistance, -20 / 3.0, 0, 0);
        wall.expect("A anchor", resistance + front - thrust - behind, 0, 0, 0);
        assertThat(wall.drawn("anchor_force")).isCloseTo(thrust + behind - front - resistance, within(1e-6));
        assertThat(wall.labels()).contains("w = 9.810 kPa");
    }

    /** Krey's f = 6.5 and e = 5.5 for a force of 1 at 3 above a wall that is 2 deep. */
    @Test
    void kreysFixedWallHasItsTwoTriangles() {
        Papers wall = Papers.of(SAND + "retained_height: 0;head: {force: 1, height: 3};embedment: 2;figure: fixed");
        wall.expect("P head force", 1, 5, 0, 0);
        wall.expect("Rf triangle in front", -6.5, 4 / 3.0, 0, 0);
        wall.expect("Re triangle at the toe", 5.5, 2 / 3.0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SAND + "retained_height: 4;water: {level: 2, front_level: 1}",
                SAND + "retained_height: 6;anchor: {depth: 1};method: blum;head: {force: 9}",
                SAND + "retained_height: 5;anchor: {depth: 1};method: krey;passive_safety: 2",
                SAND + "retained_height: 3;method: krey",
                SAND + "retained_height: 0;head: {force: 25, height: 2};pile: {width: 0.4}",
                "kind: sheet-pile;retained_height: 5;soil: {unit_weight: 19, friction: 0, cohesion: 40};water: {in_crack: true}",
                "kind: sheet-pile;retained_height: 4;driven_depth: 8;"
                        + "layers: [{thickness: 8, unit_weight: 18, friction: 33}, {unit_weight: 17, friction: 0, cohesion: 5}]"
            })
    void theForcesBalanceAndEachLetterIsInTheFigure(String file) {
        Papers wall = Papers.of(file);
        assertThat(wall.forces().sums().get(0)).isCloseTo(0, within(1e-5));
        assertThat(wall.forces().sums().get(4)).isCloseTo(0, within(1e-4));
        assertThat(wall.labels())
                .contains("F")
                .containsAll(wall.forceNames().stream()
                        .map(name -> name.split(" ", -1)[0])
                        .toList());
    }

    @Test
    void levelWaterHasNoExcessAndTheSectionShowsWhereLevelsStart() {
        Papers wall = Papers.of(SAND + "retained_height: 4;water: {level: 2, front_level: 2}");
        assertThat(wall.steps()).noneMatch(step -> step.contains("excess"));
        assertThat(wall.labels()).contains("y = 0");
    }

    @Test
    void everyKeyIsAmongTheGivenData() {
        assertThat(Papers.of(SAND
                                + "retained_height: 6.25;wall: {friction: 11, passive_friction: 7};anchor: {depth: 0.75};"
                                + "head: {force: 3.5, height: 6.5};figure: rectangle;driven_depth: 4.5;"
                                + "raked_pile: {cap_depth: 1.5, spacing: 2.4, stiffness_ratio: 0.15}")
                        .given())
                .contains(
                        "Wall: h = 6.25 m, δa = 11°, δp = 7°, anchor at depth 0.75 m",
                        "Raked piles: every 2.4 m, stiffness ratio 0.15, cap to depth 1.5 m",
                        "Head force: P = 3.5 kN/m at y = 6.5 m",
                        "Method: after Krey (rectangle), driven depth 4.5 m");
        assertThat(Papers.of(SAND + "retained_height: 0;head: {force: 25, height: 2};pile: {width: 0.45, spread: 0.8};"
                                + "coefficients: {active: 0.275};passive_safety: 1.75")
                        .given())
                .contains(
                        "Pile: width 0.45 m, spread m = 0.8, Kah = 0.275, δp = 0°",
                        "Method: after Krey (fixed), passive safety n = 1.75");
    }

    @Test
    void noWorksheetShowsTheDepthThatIsSought() {
        assertThat(Papers.of(SAND + "retained_height: 4").givenFigure().stream()
                        .filter(element -> element.role() == Role.BEAM)
                        .flatMap(element -> element.shape().points().stream()))
                .containsExactly(new Point(0, 4), Point.ORIGIN);
    }
}
