package org.graphostat.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.points;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.outcome;

import java.util.List;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The outline that both routes start from, against corners worked out by hand. */
class OutlineTest {
    /** From the heel: a step in the back, a crown that falls to the front, and a battered front. */
    private static final Outline WALL = read("0,0 0,2 -1,2 -1,6 -2,5.5 -4,0");

    private static final Outline BLOCK = read("0,0 0,4 -1,4 -3,0");

    private static Outline read(String corners) {
        return Outline.read(points(corners), "outline");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10,20 13,20 13,24 12,24",
                "12,24 13,24 13,20 10,20",
                "13,24 13,24 12,24 10,20 13,20 13,22 13,24",
                "11,20 13,20 13,24 12,24 10,20",
                "10,20 13,20 13,24 12,24 10.000000000001,20.000000000002",
                "10,20 13,20 12.99999999999,19.99999999999 13,24 12,24"
            })
    void theRingRunsFromTheHeelHoweverItIsWritten(String corners) {
        Outline outline = read(corners);
        assertThat(outline.ring()).isEqualTo(BLOCK.ring());
        assertThat(outline.origin()).isEqualTo(point("13,20"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,0 4,1 4,6 -1,1|-4,-1|4,1", "0,1 4,0 4,6 0,6|-4,1|4,0"})
    void theBaseIsTheFlattestEdgeAtTheLowestCorner(String corners, String toe, String heel) {
        assertThat(spelt(List.of(read(corners).toe(), read(corners).origin()))).isEqualTo(toe + " " + heel);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0 1,1 2,2|encloses no area",
                "0,0 1,1 1,1 0,0|encloses no area",
                "0,0 1000,0 500,0.0000001|encloses no area",
                "10,20 12,22 12,20 10,22|[11, 21]",
                "0,0 2,2 0,4 -2,2|stands on a corner",
                "0,0 1,0 1,1 2,1 2,0 3,0 3,5 0,5|two",
                "10,20 12,20 12,22.4 14,22.4 14,30 10,30|[12, 22.4] to [14, 22.4]",
                "0,0 2,0 2,10 -2,10 -2,3.9 0,3.9|[-2, 3.9] to [0, 3.9]"
            })
    void whatCannotStandIsRefused(String corners, String cause) {
        assertThat(outcome("kind: gravity-wall;soil: {preset: sand-dry};wall: {unit_weight: 24, outline: [["
                        + corners.replace(" ", "], [").replace(",", ", ").replace(",  ", ", ") + "]]}"))
                .startsWith("refused")
                .contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0 2,0 2,2.5 4,2.5 4,10 0,10", "0,0 2,0 2,10 -2,10 -2,4 0,4", "0,0 2,0 3,1 3,10 0,10"})
    void aShelfOrAChamferIsNoKey(String corners) {
        assertThat(read(corners).base().length()).isEqualTo(2);
    }

    @Test
    void itsLandmarks() {
        assertThat(spelt(List.of(WALL.backTop(), WALL.crown(), BLOCK.crown()))).isEqualTo("-1,6 -1,6 -0.5,4");
        assertThat(spelt(read("0,0 0,5 -2,5.5 -3,0").backTop())).isEqualTo("0,5");
        assertThat(spelt(read("0,0 -10,2 -11,0").backTop())).isEqualTo("-10,2");
        assertThat(WALL.size()).isGreaterThanOrEqualTo(WALL.top());
        assertThat(WALL.levels(4)).containsExactly(4.5, 3.0, 1.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.05,1|0,0 0,1",
                "0,2.05|0,0 0,2",
                "-0.5,2|0,0 0,2 -0.5,2",
                "-1,2|0,0 0,2 -1,2",
                "-1.5,5.75|0,0 0,2 -1,2 -1,6 -1.5,5.75",
                "0,0.05|0,0",
                "-3,2.75|",
                "0.2,1|",
                "-2,0|"
            })
    void groundMayStartOnTheBackOrTheCrown(String start, String chain) {
        assertThat(WALL.upTo(point(start), 0.1).map(found -> spelt(found)).orElse(null))
                .isEqualTo(chain);
    }

    /** The distances here are exact in binary. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1.75|0,0 0,2",
                "0,0.25|0,0",
                "-0.25,2|0,0 0,2",
                "0.25,1|",
                "-0.875,2.1875|0,0 0,2 -1,2",
                "-0.78125,2.15625|0,0 0,2 -0.78125,2"
            })
    void aPointWithinTheToleranceOfACornerIsThatCorner(String start, String chain) {
        assertThat(WALL.upTo(point(start), 0.25).map(found -> spelt(found)).orElse(null))
                .isEqualTo(chain);
    }

    @Test
    void groundCannotStartOnAFrontOfFortyFiveDegrees() {
        assertThat(read("0,0 0,4 -1,4 -5,0").upTo(point("-3,2"), 0.1)).isEmpty();
        assertThat(read("0,0 0,4 -1,4 -6,0").upTo(point("-3.5,2"), 0.1)).isPresent();
        assertThat(spelt(new Outline(points("0,0 0,1 -9,2"), point("0,0")).crown()))
                .isEqualTo("-9,2");
    }

    @Test
    void roundingMakesNoCorner() {
        assertThat(read("0,0 500,0.00000001 1000,0 1000,900 0,900").ring()).hasSize(4);
    }

    private static List<String> joints(Outline outline, double slope, Double... levels) {
        List<Slice> slices = outline.slices(List.of(levels), slope);
        assertThat(slices.stream().mapToDouble(slice -> slice.region().area()).sum())
                .isCloseTo(outline.region().area(), within(1e-9));
        return slices.stream()
                .map(slice -> spelt(List.of(slice.joint().from(), slice.joint().to())))
                .toList();
    }

    @Test
    void jointsRunFromTheBackToTheFirstFaceThatTheyMeet() {
        assertThat(joints(BLOCK, 0, 4.0, 3.0, 3.0, 1.0, 0.0)).containsExactly("-1.5,3 0,3", "-2.5,1 0,1", "-3,0 0,0");
        assertThat(joints(BLOCK, 45, 1.5)).containsExactly("-1.5,3 0,1.5", "-3,0 0,0");
        assertThat(joints(BLOCK, -45, 3.75, 1.0)).containsExactly("-2.25,1.5 0,3.75", "-3,0 0,0");
        assertThat(joints(read("0,0 0,6 -1,6 -1,2 -3,2 -3,0"), 0, 2.0)).containsExactly("-1,2 0,2", "-3,0 0,0");
        assertThat(joints(read("0,0 0,6 -3,6 -3,4 -1,2 -3,0"), 0, 4.0, 2.0))
                .containsExactly("-3,4 0,4", "-1,2 0,2", "-3,0 0,0");
        assertThat(joints(read("0,0 0,6 -1,6 -1,1 -2,1 -2,4 -3,4 -3,0"), 0, 2.0))
                .containsExactly("-1,2 0,2", "-3,0 0,0");
    }

    @Test
    void aJointAtAStepLiesOnTopOfIt() {
        assertThat(joints(read("0,0 0,2 -1,2 -1,6 -3,6 -3,0"), 0, 2 - 1e-12)).containsExactly("-3,2 -1,2", "-3,0 0,0");
    }

    @Test
    void theFrontMovesParallelToItself() {
        assertThat(spelt(BLOCK.widened(2).ring())).isEqualTo("0,0 0,4 -3,4 -5,0");
        assertThat(spelt(read("0,0 0,4 -3,0").widened(1).ring())).isEqualTo("0,0 0,4 -1,4 -4,0");
        assertThat(spelt(read("0,0 0,4 -2,4 -2,0.5").widened(2).ring())).isEqualTo("0,0 0,4 -4,4 -4,1");
    }

    @Test
    void itNarrowsUntilTheCrownOrAWaistIsGone() {
        assertThat(BLOCK.narrowest(0)).isGreaterThan(-1).isCloseTo(-1, within(1e-5));
        assertThat(BLOCK.narrowest(-0.25)).isCloseTo(-0.75, within(1e-5));
        assertThat(read("0,0 0,4 -3,4 -1,2 -3,0").narrowest(0)).isStrictlyBetween(-1.0, -0.98);
        assertThat(read("0,0 0,4 -3,4 -2,2 -3,0").narrowest(0)).isStrictlyBetween(-2.0, -1.96);
        assertThat(read("0,0 0,4 -3,4 -1,0").narrowest(0)).isBetween(-1.0, -0.98);
    }

    @Test
    void anotherDepthCutsItOrCarriesItStraightDown() {
        assertThat(spelt(BLOCK.foundedAt(2).ring())).isEqualTo("0,2 0,4 -1,4 -2,2");
        assertThat(BLOCK.foundedAt(-2).region().area()).isCloseTo(8 + 6, within(1e-9));
        assertThat(spelt(BLOCK.foundedAt(-2).toe())).isEqualTo("-3,-2");
        assertThat(BLOCK.foundedAt(2).levels(2)).containsExactly(3.0);
    }
}
