package org.graphostat.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.embedded.FoundationsTest.constructed;
import static org.graphostat.embedded.SlicedPile.bisect;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.rows;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.warnings;

import org.graphostat.Drawing;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What both routes take from a sheet pile's file, held against the file's own numbers. */
class GivenSheetPileTest {
    private static final String SAND = "soil: {unit_weight: 18, saturated_unit_weight: 20, friction: 30}";

    /** Keys are parted by semicolons. Unless they say otherwise, the wall retains 5 m of sand. */
    private static String wall(String keys) {
        return "kind: sheet-pile\n" + (keys.contains("retained_height") ? "" : "retained_height: 5\n")
                + (keys.contains("soil") || keys.contains("layers") ? "" : SAND + "\n")
                + keys.replace(';', '\n');
    }

    /** The search ends at sixty times the greatest of height, head, anchor and the depth that weighs as the force. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method: blum | 300",
                "head: {force: 1, height: 7} | 420",
                "head: {force: 1, height: 2} | 300",
                "anchor: {depth: -1} | 360",
                "head: {force: 1152} | 480",
                "head: {force: 576};layers: [{thickness: 1, unit_weight: 18, friction: 30}, {unit_weight: 9, friction: 30}] | 480",
                "retained_height: 0;head: {force: 144};pile: {width: 0.4} | 120"
            })
    void theSearchReachesSixtyTimesTheWallsSize(String keys, String deepest) {
        assertThat(refusal(wall(keys + ";passive_safety: 20"))).contains("no depth down to " + deepest + " holds");
    }

    @ParameterizedTest
    @CsvSource({"1", "7", "8.5"})
    void aWallIsFoundAtAnyDepthOfTheSearch(double safety) {
        double depth = 5 / (Math.cbrt(9 / safety) - 1);
        expect(solve(wall("passive_safety: " + safety)), "embedment", depth, 1e-6 * depth);
    }

    /** The layer is thinner than a step of the search. */
    @Test
    void aThinFirmLayerHasTheHinge() {
        Drawing drawing = solve(wall("""
                anchor: {depth: 1}
                method: blum
                layers:
                  - {thickness: 5.1, unit_weight: 18, friction: 30}
                  - {thickness: 0.1, unit_weight: 18, friction: 30, cohesion: 20}
                  - {unit_weight: 18, friction: 30}"""));
        expect(drawing, "anchor_force", (Math.pow(5.1, 3) - 9 * Math.pow(0.1, 3)) / 4.1, 1e-3);
    }

    @Test
    void aHeadForceAndAnAnchorMayStandAboveTheGround() {
        double depth = bisect(t -> 9 * t * t * t - Math.pow(5 + t, 3) - 20 * (7 + t), 1, 20);
        expect(solve(wall("head: {force: 20, height: 7}")), "embedment", depth, 1e-7);
        double tied = bisect(t -> 27 * t * t * (6 + 2 * t / 3) - 3 * (5 + t) * (5 + t) * (1 + 2 * (5 + t) / 3), 1, 20);
        Drawing drawing = solve(wall("anchor: {depth: -1}"));
        expect(drawing, "embedment", tied, 1e-7);
        assertThat(rows(drawing, "distribution").get(0)[0]).isEqualTo(6);
    }

    @Test
    void givenCoefficientsHoldOnBothSidesOfTheToe() {
        Drawing drawing = solve(wall("coefficients: {active: 0.25, passive: 4};loads: [{type: uniform, pressure: 0}]"));
        double steep = 2 * Math.toDegrees(Math.atan(2)) - 90;
        Drawing alike = solve(wall("soil: {unit_weight: 18, friction: %s}".formatted(steep)));
        expect(drawing, "embedment", 5 / (Math.cbrt(16) - 1), 1e-7);
        expect(drawing, "toe_depth", drawn(alike, "toe_depth"), 1e-6);
    }

    @Test
    void theTableHasARowWhereverTheLoadChangesItsCourse() {
        Drawing drawing = solve(wall("""
                anchor: {depth: 0.77}
                head: {force: 5, height: 3.31}
                water: {level: 1.13, front_level: -0.47}
                layers:
                  - {thickness: 2.41, unit_weight: 18, friction: 34}
                  - {thickness: 30, unit_weight: 18, saturated_unit_weight: 20, friction: 30}
                  - {unit_weight: 18, saturated_unit_weight: 20, friction: 34}"""));
        double toe = -drawn(drawing, "embedment");
        for (double level : new double[] {5, 4.23, 3.31, 2.59, 1.13, 0, -0.47, toe}) {
            assertThat(rows(drawing, "distribution"))
                    .filteredOn(row -> Math.abs(row[0] - level) < 1e-8)
                    .hasSize(1);
        }
        assertThat(rows(drawing, "distribution")).allMatch(row -> row[0] > toe - 1e-8);
    }

    /** Krey's trapezoid for a safety of 4/3 has its knee half way down. */
    @Test
    void theTableFollowsKreysTrapezoid() {
        Drawing drawing = solve(wall("anchor: {depth: 1};method: krey;passive_safety: " + 4.0 / 3));
        double knee = drawn(drawing, "embedment") / 2;
        assertThat(rows(drawing, "distribution"))
                .anyMatch(row -> Math.abs(row[0] + knee) < 1e-7)
                .allSatisfy(row -> assertThat(row[1])
                        .isCloseTo(6 * (5 - row[0]) - 54 * Math.max(0, Math.min(knee, -row[0])), within(1e-5)));
        expect(drawing, "resistance_depth", 11.0 / 9 * knee, 1e-7);
    }

    @Test
    void aSinglePileTakesWholeForcesAndAWallForcesPerLength() {
        String post = "retained_height: 0;head: {force: 10, height: 2};";
        assertThat(solve(wall(post + "pile: {width: 0.4}")).json(Language.EN))
                .contains("\"kNm\"", "\"kN/m\"")
                .doesNotContain("kNm/m", "kPa");
        assertThat(solve(wall(post + "figure: fixed")).json(Language.EN)).contains("\"kNm/m\"", "\"kPa\"");
        assertThat(solve(wall(post + "pile: {width: 0.4}"))
                        .svg(Paper.A4, Language.EN)
                        .get(0))
                .containsPattern("P</tspan>\\h=\\h10\\hkN\\h");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method: blum | embedment max_moment max_moment_level toe_force toe_depth",
                "embedment: 6 | max_moment max_moment_level toe_force toe_depth",
                "driven_depth: 6 | embedment max_moment max_moment_level toe_force toe_depth",
                "anchor: {depth: 1} | embedment anchor_force max_moment max_moment_level",
                "figure: fixed | max_moment max_moment_level"
            })
    void onlyWhatTheFunicularGivesIsConstructed(String keys, String results) {
        assertThat(constructed(solve(wall(keys)))).containsExactlyInAnyOrder(results.split(" "));
    }

    @Test
    void onlyBlumsEmbedmentIsCalledThePivots() {
        assertThat(solve(wall("method: blum")).svg(Paper.A4, Language.EN).get(0))
                .contains("Depth of the pivot");
        assertThat(solve(wall("anchor: {depth: 1}")).svg(Paper.A4, Language.EN).get(0))
                .contains("Embedment")
                .doesNotContain("pivot");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "retained_height: 0 | nothing loads the wall",
                "anchor: {depth: 1};figure: fixed | the figures are Krey's",
                "method: blum;figure: triangle | the figures are Krey's",
                "retained_height: 0;head: {force: 9};pile: {width: 1};method: blum | a single pile stands",
                "retained_height: 0;head: {force: 9};pile: {width: 1};figure: triangle | a single pile stands",
                "method: krey;raked_pile: {cap_depth: 1, spacing: 2, stiffness_ratio: 1} | raked piles need",
                "anchor: {depth: 1};raked_pile: {cap_depth: 2, spacing: 2, stiffness_ratio: 1} | raked piles need",
                "method: krey;anchor: {depth: 1};raked_pile: {cap_depth: 5, spacing: 2, stiffness_ratio: 1} | raked piles need",
                "method: krey;anchor: {depth: 1};raked_pile: {cap_depth: 0.5, spacing: 2, stiffness_ratio: 1} | raked piles need",
                "coefficients: {active: 0.3, passive: 4};wall: {friction: 10} | has the wall friction in it",
                "coefficients: {active: 0.3};wall: {friction: 10, passive_friction: 5} | has the wall friction in it",
                "figure: fixed;wall: {passive_friction: 5} | problem:5:",
                "figure: fixed;coefficients: {passive: 4} | problem:5:",
                "wall: {passive_friction: 5};layers: [{unit_weight: 18, friction: 30, wall_friction: 9}] | holds on both sides",
                "wall: {passive_friction: -31} | would shear first",
                "wall: {friction: 31, passive_friction: 5} | would shear first",
                "wall: {passive_friction: 25};layers: [{thickness: 6, unit_weight: 18, friction: 30}, {unit_weight: 18, friction: 20}] | in one of the layers",
                "coefficients: {active: 0.3};loads: [{type: line, at: 2, force: 9}] | given coefficients hold for",
                "coefficients: {active: 0.3};quake: {horizontal: 0.1} | given coefficients hold for",
                "coefficients: {active: 0.3};soil: {unit_weight: 18, friction: 30, cohesion: 5} | given coefficients hold for",
                "coefficients: {active: 0.3};layers: [{thickness: 2, unit_weight: 18, friction: 30}, {unit_weight: 18, friction: 20}] | given coefficients hold for",
                "method: krey;loads: [{type: line, at: 2, force: 9}] | uneven ground or loads",
                "method: krey;anchor: {depth: 1};water: {level: 1, front_level: -1} | Krey's figures cannot take",
                "method: krey;anchor: {depth: 1};soil: {unit_weight: 18, friction: 30, cohesion: 5} | Krey's figures cannot take",
                "method: krey;anchor: {depth: 1};layers: [{thickness: 6, unit_weight: 18, friction: 30}, {unit_weight: 18, friction: 20}] | Krey's figures cannot take",
                "soil: {unit_weight: 0, friction: 30} | soil of no weight",
                "soil: {unit_weight: 18, friction: 45};wall: {friction: 45} | no plane wedge can be pushed out"
            })
    void whatLiesBeyondAMethodIsRefused(String keys, String cause) {
        assertThat(refusal(wall(keys))).contains(cause);
    }

    /** Each is just within a method's limits, and has the resistance of its soil in front: K γ t² / 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method: krey;raked_pile: {cap_depth: 1, spacing: 2, stiffness_ratio: 1} | 54",
                "figure: triangle | 54",
                "method: krey;water: {level: 0, front_level: 0} | 30.57",
                "method: krey;water: {level: -9} | 54",
                "method: krey;layers: [{thickness: 5, unit_weight: 18, friction: 20, cohesion: 5}, {unit_weight: 18, friction: 30}] | 54",
                "coefficients: {passive: 4};wall: {friction: 10} | 72",
                "coefficients: {active: 0.3};wall: {passive_friction: 0} | 54",
                "wall: {passive_friction: 0};layers: [{thickness: 5, unit_weight: 18, friction: 50, wall_friction: 45}, {unit_weight: 18, friction: 30}] | 54",
                "wall: {passive_friction: 30} | 157.3675"
            })
    void whatLiesJustWithinIsTaken(String keys, double rate) {
        expect(solve(wall("anchor: {depth: 1};embedment: 4;" + keys)), "passive_resistance", rate * 8, 0.01);
    }

    @Test
    void aGivenDepthMayLieBeyondTheSearch() {
        Drawing drawing = solve(wall("retained_height: 0.1;embedment: 9"));
        expect(drawing, "safety", 9 * Math.pow(9 / 9.1, 3), 1e-7);
        assertThat(warnings(drawing)).doesNotContain("fails");
    }
}
