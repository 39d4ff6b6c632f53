package org.graphostat.internal.kinds.cantileverwall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.outcome;
import static org.graphostat.testing.Problems.solve;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where both routes cut a cantilever wall free, held against the file's own numbers. */
class CantileverWallGivenTest {
    /** Its back runs from (13, 26) over (13, 21) to A at (16, 21). */
    private static final String CANTILEVER =
            "wall: {outline: [[11, 20], [16, 20], [16, 21], [13, 21], [13, 26], [12.5, 26], [12.5, 21], [11, 21]], unit_weight: 25};";

    private static final String THIN = "wall: {height: 5, heel: 2, base: 3};";

    private static String text(String keys) {
        return Problems.withSoil("kind: cantilever-wall;" + (keys.contains("wall:") ? "" : CANTILEVER) + keys);
    }

    private static CantileverWall cantilever(String keys) {
        return (CantileverWall) Problems.given(text(keys));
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
        assertThat(outcome(text(keys))).startsWith("refused").contains(cause);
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
        assertThat(Problems.given("kind: earth-pressure;soil: {preset: sand-dry};wall: {back: [[7, 2], [7, 5]]}")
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: line, at: 15.9, force: 5 | true | 2
            type: line, at: 16, force: 5 | false | 2
            type: strip, from: 15.9, to: 20, pressure: 5 | true | 2
            type: strip, from: 16, to: 20, pressure: 5 | false | 2
            type: uniform, pressure: 5 | false | 1
            """)
    void aPlaneThatEndsOnTheStemIsAlsoTriedWithoutLocalLoads(String load, boolean onHeel, int choices) {
        CantileverWall wall = cantilever("loads: [{" + load + "}]");
        assertThat(wall.hasLoadOnHeel()).isEqualTo(onHeel);
        assertThat(wall.cut(45).plane().choices()).hasSize(choices);
        assertThat(wall.cut(80).plane().choices()).hasSize(1);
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
        expect(solve(text(THIN + "method: rankine").replace(';', '\n')), "normal", 18 * 10, 1e-9);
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
