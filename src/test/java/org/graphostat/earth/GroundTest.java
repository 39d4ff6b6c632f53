package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.points;
import static org.graphostat.testing.Places.spelt;

import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.GroundLine;
import org.graphostat.internal.mechanics.soil.Quake;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes of ground and back, which both routes take as given, against points worked out by hand. */
class GroundTest {
    /** A bank, a vertical step up, a vertical step down, and a slope of 3 in 4. */
    private static final Ground GROUND = new Ground(points("1,6 3,7 3,8 5,8 5,7"), new Vector(0.8, 0.6));

    private static final Back STEPPED = new Back(points("-3,6 -2,4 -1,4 0,0"), OptionalDouble.of(10));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|1,6", "1|1,6", "2.5|2.5,6.75", "3|3,8", "4|4,8", "5|5,8", "9|9,10"})
    void aStepCountsWithItsUpperEnd(double x, String surface) {
        assertThat(spelt(GROUND.at(x))).isEqualTo(surface);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|2|1,6 2,6.5", "2|4|2,6.5 3,7 3,8 4,8", "3|5|3,8 5,8", "4|9|4,8 5,8 5,7 9,10"})
    void aStretchHasTheCornersWithinIt(double from, double to, String stretch) {
        assertThat(spelt(GROUND.between(from, to))).isEqualTo(stretch);
    }

    @Test
    void aStepAtTheWallBelongsToTheFirstStretch() {
        assertThat(spelt(new Ground(points("0,6 0,7"), Vector.RIGHT).between(0, 2)))
                .isEqualTo("0,6 0,7 2,7");
    }

    @Test
    void groundIsStraightUpToRoundingBesideTheWall() {
        Ground bent = new Ground(points("0,6.000001 3,6"), Vector.RIGHT);
        assertThat(bent.isStraight(6)).isFalse();
        assertThat(bent.isStraight(600)).isTrue();
    }

    @Test
    void anotherStartDropsWhatLiesBeforeItOrOnItButForRounding() {
        assertThat(spelt(GROUND.from(point("4,8")).corners())).isEqualTo("4,8 5,8 5,7");
        assertThat(spelt(GROUND.from(point("0,5.5")).corners())).startsWith("0,5.5 1,6 3,7");
        assertThat(GROUND.from(new Point(Math.nextDown(3.0), 3)).corners()).hasSize(3);
        assertThat(new Ground(points("-1,0 0,0"), Vector.RIGHT)
                        .from(Point.ORIGIN)
                        .corners())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,0|2,1|2,6.5",
                "4,0|4,1|4,8",
                "405,300|405,301|405,307",
                "1,0|1,1|1,6",
                "0,0|0,1|",
                "2,7|2,8|",
                "2,6.5|2,8|2,6.5",
                "6,7|5,7.25|5.25,7.1875"
            })
    void aRayComesOutWhereItFirstMeetsTheSurface(String from, String through, String exit) {
        assertThat(GROUND.exit(Line.through(point(from), point(through)))
                        .map(found -> spelt(found))
                        .orElse(null))
                .isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource({"7, 0", "6, 0", "5.5, 0.25", "4, 1", "1, 2.75", "0, 3", "-1, 3"})
    void aLevelIsFirstReachedAtAPlace(double level, double place) {
        assertThat(STEPPED.place(level)).isCloseTo(place, within(1e-12));
        assertThat(STEPPED.at(place).y()).isCloseTo(Math.max(0, Math.min(6, level)), within(1e-12));
    }

    @Test
    void aStepOnABorderLiesInTheLowerLayer() {
        Soil soil = Backfill.of(18, 30, Point.ORIGIN, 0).soil();
        List<SoilLayer> layers = List.of(
                new SoilLayer(9, 5, soil),
                new SoilLayer(5, 4, soil),
                new SoilLayer(4, 1, soil),
                new SoilLayer(1, -9, soil));
        assertThat(STEPPED.parts(layers))
                .containsExactly(
                        new Back.Part(0, 0, 0, 0.5),
                        new Back.Part(0, 1, 0.5, 1),
                        new Back.Part(1, 2, 1, 2),
                        new Back.Part(2, 2, 2, 2.75),
                        new Back.Part(2, 3, 2.75, 3));
    }

    /** A quake of 0.1 tilts gravity by 5.7°. */
    @ParameterizedTest
    @CsvSource({
        "30, 0, 30, true",
        "30, 0, 31, false",
        "30, 0, 150, true",
        "30, 0.1, 35, true",
        "30, 0.1, 36, false",
        "5, 0, 9, true",
        "5, 0, 11, false"
    })
    void soilRestsOnWhatItCannotSlideOn(double friction, double quake, double slope, boolean step) {
        Backfill still = Backfill.of(18, friction, Point.ORIGIN, 0);
        Backfill shaken = new Backfill(
                still.layers(), still.ground(), List.of(), still.water(), new Quake(quake, 0), Point.ORIGIN);
        Point end = Point.ORIGIN.plus(Vector.at(-slope));
        assertThat(new Back(List.of(Point.ORIGIN, end, end.plus(0, -1)), OptionalDouble.of(0)).isStep(0, shaken))
                .isEqualTo(step);
        assertThat(new Back(List.of(Point.ORIGIN, end), OptionalDouble.of(0)).isStep(0, shaken))
                .isFalse();
    }

    /** At the crack's foot the only stress is the vertical one, 2c tan(45° + φ/2). */
    @ParameterizedTest
    @ValueSource(doubles = {45, 60, 75, 90})
    void aPlaneTakesTheCohesionThatFrictionLeavesOver(double slope) {
        double sin = Math.sin(Math.toRadians(slope));
        double cos = Math.cos(Math.toRadians(slope));
        double vertical = 2 * 7 * Math.sqrt(3);
        Soil clay = new Soil(18, 30, 7, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
        List<Point> plane = List.of(new Point(-cos, sin), Point.ORIGIN);
        assertThat(new Back(plane, OptionalDouble.empty()).cohesionIn(clay))
                .isCloseTo(vertical * cos * (sin - cos / Math.sqrt(3)), within(1e-9));
        assertThat(new Back(plane, OptionalDouble.of(30)).cohesionIn(clay)).isZero();
    }

    @Test
    void aFaceIsMeasuredFromItsOwnFoot() {
        Face face = new Face(point("5,2"), point("1,6"), 10);
        assertThat(face.height()).isEqualTo(4);
        assertThat(face.lean()).isCloseTo(45, within(1e-9));
        assertThat(spelt(Back.of(face.downTo(1)).points())).isEqualTo("1,6 2,5");
        Backfill unit = new Angles(30, 0, 45, 10, State.ACTIVE).backfill();
        assertThat(spelt(unit.ground().start())).isEqualTo("-1,1");
        assertThat(unit.ground().onward().angle()).isCloseTo(10, within(1e-9));
        assertThat(Angles.level(30, 5, State.PASSIVE)).isEqualTo(new Angles(30, 5, 0, 0, State.PASSIVE));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0, ACTIVE, false",
        "30, 30, 0, -30, ACTIVE, true",
        "30, 31, 0, 0, ACTIVE, false",
        "30, -30, 0, 0, ACTIVE, false",
        "30, 0, 0, 31, ACTIVE, false",
        "30, 20, 70, 0, ACTIVE, false",
        "30, 20, 70, 0, PASSIVE, true",
        "30, 0, 70, -20, ACTIVE, false",
        "30, 0, 70, 20, ACTIVE, true",
        "30, 0, -60, 0, ACTIVE, false",
        "30, 0, -59, 0, ACTIVE, true",
        "40, 25, -10, 15, PASSIVE, false",
        "40, 25, -10, 14, PASSIVE, true"
    })
    void aWedgeSlidesWithinCoulombsLimits(
            double friction, double wall, double lean, double slope, State state, boolean slides) {
        assertThat(new Angles(friction, wall, lean, slope, state).hasWedge()).isEqualTo(slides);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-4,4 4,6 9,6|0,5 4,6 9,6",
                "-4,4 0.005,5 9,6|0,5 9,6",
                "-4,5 -2,5 2,5 2.005,5|0,5 2,5 2.005,5",
                "-4,4 0,5|-4,4 0,5",
                "-0.005,5 9,6|-0.005,5 9,6",
                "-4,4 4,7|-4,4 4,7"
            })
    void aProfileIsCutOnlyWhereItPassesThroughTheTop(String profile, String kept) {
        GroundLine cut = new GroundLine(points(profile)).cutAt(point("0,5"), 0.01);
        assertThat(spelt(cut.points())).isEqualTo(kept);
        assertThat(cut.cutFrom().isPresent()).isEqualTo(!kept.equals(profile));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-4,3 4,3|0,3 4,3",
                "-4,1 0.005,3 4,3|0.005,3 4,3",
                "-1,4.995 4,4.995|0,5 4,4.995",
                "-4,6 4,6|-4,6 4,6",
                "0.005,2 4,2|0.005,2 4,2",
                "1,2 4,2|1,2 4,2"
            })
    void aProfileIsCutWhereItLastLeavesTheWall(String profile, String kept) {
        GroundLine cut = new GroundLine(points(profile)).cutAt(points("0,0 0,5 -2,4 -2,0"), point -> true, 0.01);
        assertThat(spelt(cut.points())).isEqualTo(kept);
        assertThat(cut.cutFrom().isPresent()).isEqualTo(kept.startsWith("0"));
    }
}
