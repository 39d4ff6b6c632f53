package org.graphostat.internal.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.outcome;
import static org.graphostat.testing.Problems.solve;

import java.nio.file.Path;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.earth.site.Theory;
import org.graphostat.internal.kind.Problem;
import org.graphostat.internal.problem.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where both routes cut a wall free, held against the file's own numbers. */
class GivenWallTest {
    private static final String GRAVITY = "wall: {outline: [[10, 20], [13, 20], [13, 26], [12, 26]], unit_weight: 24};";

    /** Its back runs from (13, 26) over (13, 21) to A at (16, 21). */
    private static final String CANTILEVER =
            "wall: {outline: [[11, 20], [16, 20], [16, 21], [13, 21], [13, 26], [12.5, 26], [12.5, 21], [11, 21]], unit_weight: 25};";

    private static final String THIN = "wall: {height: 5, heel: 2, base: 3};";

    private static String text(String kind, String wall, String keys) {
        return "kind: " + kind + ";" + (keys.contains("wall:") ? "" : wall)
                + (keys.contains("soil") || keys.contains("layers") ? "" : "soil: {unit_weight: 18, friction: 30};")
                + keys;
    }

    private static Problem read(String text) {
        ProblemFile file = ProblemFile.read(text.replace(';', '\n'), Path.of("."));
        return file.kind().read(file.block());
    }

    private static GravityWall gravity(String keys) {
        return (GravityWall) read(text("gravity-wall", GRAVITY, keys));
    }

    private static CantileverWall cantilever(String keys) {
        return (CantileverWall) read(text("cantilever-wall", CANTILEVER, keys));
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
                .containsExactly("E_p", "W", "W + E_p");
    }

    @Test
    void defaultsFollowTheBase() {
        GravityWall wall = gravity(
                "wall: {outline: [[10, 21], [14, 20], [14, 26], [12, 26]], unit_weight: 24};joint_levels: [22, 20, 25, 22];"
                        + "layers: [{thickness: 6, unit_weight: 18, friction: 35}, {thickness: 0.1, unit_weight: 18, friction: 25}, {preset: sand-dry}]");
        assertThat(wall.baseFriction()).isEqualTo(25);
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
        assertThat(outcome(text("gravity-wall", GRAVITY, keys)))
                .startsWith("refused")
                .contains(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            wall: {height: 5, heel: 2, base: 1.9} | shorter
            wall: {height: 5, heel: 2, base: 3, unit_weight: 25} | thin wall
            wall: {height: 5, outline: [[0, 0], [3, 0], [3, 6]], unit_weight: 25} | exclude each other
            wall: {height: 5, heel: 2, base: 3, size_friction: 31} | shear first
            wall: {outline: [[0, 0], [3, 0], [3, 6]], unit_weight: 25} | no heel
            wall: {outline: [[0, 0], [3, 0], [3, 1], [2.5, 6], [0, 6]], unit_weight: 25} | no heel
            wall: {outline: [[0, 0], [4, 0], [4, 1], [1, 1], [1, 6], [0, 6]], unit_weight: 25};design: {max_stress: 200} | toe
            wall: {outline: [[0, 0], [4, 0], [4, 1], [1, 1], [1, 6], [-0.5, 6]], unit_weight: 25};design: {max_stress: 200} | toe
            wall: {height: 5, heel: 2, base: 3};ground: {points: [[0, 5], [1, 0], [1.5, 3], [30, 3]]} | falls to the heel
            wall: {height: 5, heel: 2, base: 3};ground: {points: [[0, 5], [4, -5], [30, -5]]} | falls to the heel
            plane: 30 | 30°
            plane: 45;method: rankine | cuts along the vertical
            """)
    void aCantileverWallIsRefused(String keys, String cause) {
        assertThat(outcome(text("cantilever-wall", CANTILEVER, keys)))
                .startsWith("refused")
                .contains(cause);
    }

    @Test
    void aThinWallStandsWhereItsGroundStarts() {
        CantileverWall wall = cantilever(THIN + "ground: {points: [[7, 5], [20, 5]]}");
        assertThat(spelt(wall.back()) + " | " + spelt(wall.toe())).isEqualTo("0,5 0,0 2,0 | -1,0");
        assertThat(wall.origin()).isEqualTo(point("7,0"));
        assertThat(cantilever(THIN + "ground: {points: [[-7, 5], [20, 5]]}").origin())
                .isEqualTo(point("-7,0"));
        assertThat(cantilever(THIN + "ground: {points: [[-7, 4], [7, 6], [20, 6]]}")
                        .origin())
                .isEqualTo(Point.ORIGIN);
        assertThat(cantilever(THIN + "ground: {points: [[-7, 4.9], [7, 5.1], [20, 6]]}")
                        .origin())
                .isEqualTo(Point.ORIGIN);
        assertThat(read("kind: earth-pressure;soil: {preset: sand-dry};wall: {back: [[7, 2], [7, 5]]}")
                        .origin())
                .isEqualTo(point("7,2"));
        assertThat(wall.heelFace()).isEmpty();
        assertThat(cantilever("wall: {height: 5, heel: 2, base: 2}").toe().x()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title: level | 45 | -3,4 -3,1 0,1 | 0.4 | -5,6 0,1 | 0.4
            ground: {points: [[13, 26], [17, 27], [30, 27]]} | 45 | -3,4 -3,1 0,1 | 0.4 | -4.6,5.6 0,1 | 0.347826
            ground: {points: [[13, 26], [14, 27], [30, 27]]} | 45 | -3,4 -3,1 0,1 | 0.4 | -5,6 0,1 | 0.4
            title: level | 90 | -3,6 -3,1 0,1 | 0 | 0,6 0,1 | 0
            method: rankine | 90 | -3,6 -3,1 0,1 | 0 | 0,6 0,0 | 0
            """)
    void aPlaneThatEndsOnTheStemIsTheLowerPartOfOneThatRunsOn(
            String keys, double angle, String floor, double stem, String plane, double from) {
        CantileverWall.Cut cut = cantilever(keys).cut(angle);
        assertThat(spelt(cut.floor())).isEqualTo(floor);
        assertThat(cut.stem()).isCloseTo(stem, within(1e-6));
        assertThat(spelt(cut.plane().back().points())).isEqualTo(plane);
        assertThat(cut.plane().from()).isCloseTo(from, within(1e-6));
    }

    @Test
    void theHeelsEndIsTheLowestPartOfTheVertical() {
        CantileverWall.Loaded face = cantilever("ground: {points: [[13, 26], [19, 28], [30, 28]]}")
                .heelFace()
                .orElseThrow();
        assertThat(spelt(face.back().points())).isEqualTo("0,7 0,0");
        assertThat(spelt(face.back().at(face.from()))).isEqualTo("0,1");
        assertThat(cantilever("method: rankine").heelFace()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ground: {slope: 30} | 30 | STRESSES
            ground: {slope: -10};loads: [{type: line, at: 20, force: 5}] | -10 | WEDGES
            ground: {points: [[13, 26], [19, 26], [22, 29], [40, 29]]} | 0 | WEDGES
            ground: {points: [[13, 26], [19, 29], [40, 29]]} | 11.30993 | WEDGES
            ground: {points: [[13, 26], [33, 46], [40, 46]]} | 29.9999 | WEDGES
            ground: {points: [[13, 26], [16, 26], [22, 20], [40, 20]]} | -29.9999 | WEDGES
            """)
    void rankinesThrustFollowsTheGroundsChordUpToTheFriction(String keys, double slope, Theory theory) {
        CantileverWall.Loaded vertical = cantilever(keys).vertical();
        assertThat(vertical.back().friction().orElseThrow()).isCloseTo(slope, within(6e-5));
        assertThat(vertical.theory()).isEqualTo(theory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title: level | 30 | 45
            ground: {slope: -8} | 30 | 37
            ground: {slope: -20} | 30 | 35
            ground: {slope: 20} | 30 | 45
            soil: {unit_weight: 18, friction: 5} | 10 | 45
            soil: {unit_weight: 18, friction: 40};quake: {horizontal: 0.1} | 45.711 | 50.711
            wall: {outline: [[0, 0], [4, 0], [4, 1], [1, 4], [1, 6], [0, 6]], unit_weight: 25} | 45 | 50
            """)
    void theSearchKeepsToPlanesThatCanGovern(String keys, double flattest, double first) {
        CantileverWall wall = cantilever(keys);
        assertThat(wall.flattest()).isGreaterThan(flattest - 5e-4).isCloseTo(flattest, within(1e-3));
        assertThat(wall.nodes()).isSorted().endsWith(90.0);
        assertThat(wall.nodes().get(0)).isCloseTo(first, within(1e-3));
        assertThat(wall.tabled()).startsWith(90.0, 85.0).endsWith(5 * Math.floor(flattest / 5) + 5);
    }

    @Test
    void theSearchLooksToBothSidesOfACornerAndOfALineLoad() {
        List<Double> nodes =
                cantilever("loads: [{type: line, at: 15, force: 5}]").nodes();
        for (double run : new double[] {3, 1}) {
            double angle = Math.toDegrees(Math.atan2(5, run));
            assertThat(nodes)
                    .anyMatch(node -> node < angle && node > angle - 1e-5)
                    .anyMatch(node -> node > angle && node < angle + 1e-5);
        }
    }

    @Test
    void aDesignNeedsAToeButNoBase() {
        assertThat(cantilever("wall: {height: 5, heel: 2};design: {max_stress: 200}")
                        .toe()
                        .x())
                .isZero();
        assertThat(cantilever("design: {max_stress: 200}").allowed()).hasValue(200);
        assertThat(cantilever(
                                "wall: {outline: [[0, 0], [4, 0], [4, 1], [2, 1], [2, 6], [1, 6], [1, 3], [0, 3]], unit_weight: 25};design: {max_stress: 200}")
                        .shortest())
                .isCloseTo(-1, within(1e-5));
        expect(solve(text("cantilever-wall", THIN, "method: rankine").replace(';', '\n')), "normal", 18 * 10, 1e-9);
    }

    @Test
    void theHeelEndsAtTheFirstCornerThatIsFarthestOutButForRounding() {
        assertThat(spelt(cantilever(
                                "wall: {outline: [[0, 0], [4.000000002, 0], [4, 1], [1, 1], [1, 6], [0, 6]], unit_weight: 25}")
                        .a()))
                .isEqualTo("0,1");
    }

    @Test
    void theToeGrowsAlongTheBase() {
        CantileverWall wall = cantilever(
                "wall: {outline: [[0, 1], [4, 0], [4, 2], [2, 2], [2, 6], [1, 6], [1, 2], [0, 2]], unit_weight: 25}");
        assertThat(spelt(wall.lengthened(2).outline().orElseThrow().ring())).endsWith("-3,2 -6,2.5 -6,1.5");
        assertThat(wall.shortest()).isGreaterThan(-1).isCloseTo(-1, within(1e-5));
        assertThat(wall.height()).isEqualTo(6);
        assertThat(spelt(cantilever(THIN).lengthened(2).toe())).isEqualTo("-3,0");
        assertThat(cantilever(THIN).shortest()).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ground: {slope: 10}|true",
                "method: rankine|false",
                "soil: {preset: sand-dry, cohesion: 2}|false",
                "ground: {points: [[13, 26], [17, 27], [30, 27]]}|false"
            })
    void theCirclesNeedStraightGroundOfOneDrySoil(String keys, boolean circles) {
        assertThat(cantilever(keys).hasCircles()).isEqualTo(circles);
    }
}
