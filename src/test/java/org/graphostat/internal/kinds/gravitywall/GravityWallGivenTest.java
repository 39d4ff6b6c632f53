package org.graphostat.internal.kinds.gravitywall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.outcome;

import java.util.List;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where both routes cut a gravity wall free, held against the file's own numbers. */
class GravityWallGivenTest {
    private static final String GRAVITY = "wall: {outline: [[10, 20], [13, 20], [13, 26], [12, 26]], unit_weight: 24};";

    private static String text(String keys) {
        return Problems.withSoil("kind: gravity-wall;" + (keys.contains("wall:") ? "" : GRAVITY) + keys);
    }

    private static GravityWall gravity(String keys) {
        return (GravityWall) Problems.given(text(keys));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title: plain | 0,6 0,0 | ''
            ground: {points: [[13, 24], [20, 24]]} | 0,4 0,0 | ''
            ground: {points: [[13.003, 24], [20, 24]]} | 0,4 0,0 | ''
            ground: {points: [[12, 26], [20, 26]]} | 0,6 0,0 | ''
            ground: {points: [[12, 26], [16, 28], [30, 28]]} | 0,6.5 0,0 | -1,6 0,6 0,6.5
            ground: {points: [[5, 24], [20, 24]]} | 0,4 0,0 | ''
            ground: {points: [[5, 26.003], [20, 26.003]]} | 0,6 0,0 | ''
            ground: {points: [[12, 26], [20, 26.00000002]]} | 0,6 0,0 | ''
            ground: {points: [[12.5, 24], [20, 24]]} | 0,4 0,0 | ''
            """)
    void theThrustActsOnTheBackUpToTheGround(String keys, String back, String crown) {
        GravityWall.Retained side = gravity(keys).retained();
        assertThat(spelt(side.back().points())).isEqualTo(back);
        assertThat(spelt(side.crown())).isEqualTo(crown);
        assertThat(side.backfill().ground().start()).isEqualTo(side.back().top());
    }

    @Test
    void theBuriedFrontIsSeenInAMirror() {
        GravityWall wall = gravity("front: {level: 23}");
        assertThat(wall.front()).contains(new GravityWall.Front(3, 1));
        assertThat(spelt(wall.buried().orElseThrow().back().points())).isEqualTo("2,3 3,0");
        assertThat(spelt(wall.buried().orElseThrow().backfill().ground().start()))
                .isEqualTo("2,3");
        assertThat(wall.with(wall.outline().foundedAt(3)).buried()).isEmpty();
        assertThat(List.of(
                        wall.otherLetter(),
                        gravity("water: {in_crack: true}").otherLetter(),
                        gravity("water: {in_crack: true};front: {level: 23}").otherLetter()))
                .containsExactly("E_p", "W_z", "W_z + E_p");
    }

    @Test
    void defaultsFollowTheBase() {
        GravityWall wall = gravity(
                "wall: {outline: [[10, 21], [14, 20], [14, 26], [12, 26]], unit_weight: 24};joint_levels: [22, 20, 25, 22];"
                        + "layers: [{thickness: 6, unit_weight: 18, friction: 35}, {thickness: 0.1, unit_weight: 18, friction: 25}, {preset: sand-dry}]");
        assertThat(wall.baseFriction()).isEqualTo(25);
        assertThat(gravity("joints: 3").jointLevels()).containsExactly(4.0, 2.0);
        assertThat(wall.jointSlope()).isCloseTo(Math.toDegrees(Math.atan(0.25)), within(1e-9));
        assertThat(wall.jointLevels()).containsExactly(5.0, 2.0, 0.0);
        assertThat(wall.origin()).isEqualTo(point("14,20"));
        assertThat(spelt(wall.corners())).isEqualTo("-4,1 0,0 0,6 -2,6");
        assertThat(wall.narrowest()).isCloseTo(-2, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            joint_levels: [19.9] | 20 | 26
            joint_levels: [26] | 20 | 26
            joint_levels: [22];joints: 3 | exclude | other
            front: {level: 20} | 20 | 26
            front: {level: 26} | 20 | 26
            front: {level: 22};quake: {horizontal: 0.1} | quake | remove
            ground: {points: [[13.01, 24], [20, 24]]} | [13.01, 24] | [13, 26]
            ground: {points: [[13, 20], [20, 20]]} | [13, 20] | [13, 26]
            ground: {points: [[15, 24], [12, 24.5], [20, 25]]} | [15, 24] | [13, 26]
            wall: {outline: [[0, 0], [2, 0], [8, 6], [0, 6]], unit_weight: 24};soil: {unit_weight: 18, friction: 50};ground: {points: [[0, 6], [9, 16]]} | never comes out | start the ground
            ground: {points: [[5, 20], [20, 20]]} | [5, 20] | [13, 26]
            method: mohr;soil: {preset: sand-dry, cohesion: 3} | Mohr's circle | without cohesion
            method: mohr;loads: [{type: line, at: 15, force: 5}] | Mohr's circle | at most; use
            state: at-rest;wall: {outline: [[0, 0], [3, 0], [3, 6]], unit_weight: 24, friction: 5} | at rest | leave 'friction' out
            wall: {outline: [[0, 0], [3, 0], [3, 6]], unit_weight: 24, friction: 35} | wall friction of 35° | shear first
            """)
    void aGravityWallIsRefusedInItsOwnCoordinates(String keys, String one, String other) {
        assertThat(outcome(text(keys))).startsWith("refused").contains(one, other);
    }
}
