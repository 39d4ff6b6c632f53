package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.points;
import static org.graphostat.testing.Places.spelt;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillKeys;
import org.graphostat.internal.mechanics.soil.Quake;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.Water;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The backfill that both routes start from, held against the file's own numbers. */
class BackfillTest {
    private static final String SAND = "soil: {unit_weight: 18, saturated_unit_weight: 21, friction: 30};";

    /** Behind a back from (100, 50) to (99, 56). */
    private static Backfill read(String keys) {
        Block file = ProblemFile.read(
                        ("kind: earth-pressure;wall: {back: [[100, 50], [99, 56]]};" + keys).replace(';', '\n'),
                        Path.of("."))
                .block();
        return BackfillKeys.read(file, BackfillKeys.groundPoints(file), points("0,0 -1,6"), point("100,50"));
    }

    @Test
    void everythingIsMeasuredFromTheFoot() {
        Backfill site = read(
                SAND
                        + "water: {level: 54, front_depth: 5};ground: {points: [[99.001, 56], [99.001, 57], [99.001, 57], [103, 58], [109, 58]]};"
                        + "loads: [{type: uniform, pressure: 5, per: surface}, {type: uniform, pressure: 6}, {type: strip, from: 101, to: 104, pressure: 7}, {type: line, at: 102, force: 8}, {type: line, at: 98.99999997, force: 9}]");
        assertThat(site.water()).isEqualTo(new Water(4, 1, 9.81, false));
        assertThat(spelt(site.ground().corners())).isEqualTo("-1,6 -1,7 3,8");
        assertThat(spelt(site.ground().listed())).isEqualTo("-1,6 -0.999,7 -0.999,7 3,8 9,8");
        assertThat(site.loads())
                .containsExactly(
                        new Surcharge.Uniform(5, true),
                        new Surcharge.Uniform(6, false),
                        new Surcharge.Strip(1, 4, 7),
                        new Surcharge.LineLoad(2, 8),
                        new Surcharge.LineLoad(-1, 9));
    }

    @Test
    void roundingGoesByTheGreatestForcesOverTheBacksReach() {
        Backfill site = read(
                "soil: {unit_weight: 18, friction: 30, cohesion: 4};"
                        + "loads: [{type: uniform, pressure: 5}, {type: strip, from: 101, to: 104, pressure: 7}, {type: line, at: 102, force: 8}]");
        double stress = 18 * 6 + 4 + 5 + 7;
        assertThat(site.rounding(new Back(points("-1,6 0,0"), OptionalDouble.empty())))
                .isEqualTo(1e-14 * (stress * 6 + 8));
        assertThat(site.rounding(new Back(points("-50,6 0,0"), OptionalDouble.empty())))
                .isEqualTo(1e-14 * (stress * 50 + 8));
    }

    @Test
    void layersAreCutAtTheWaterTable() {
        Backfill site = read(
                "water: {depth: 3};layers: [{thickness: 1, unit_weight: 17, friction: 35}, {thickness: 1, unit_weight: 17, friction: 35},"
                        + " {thickness: 2, unit_weight: 18, displacement: 0.5, friction: 25}, {preset: clay-wet}]");
        assertThat(site.layers()).extracting(SoilLayer::top).containsExactly(Double.POSITIVE_INFINITY, 4.0, 2.0);
        assertThat(site.strata())
                .containsExactly(
                        new Backfill.Stratum(4, 17),
                        new Backfill.Stratum(3, 18),
                        new Backfill.Stratum(2, 18 - 9.81 / 2),
                        new Backfill.Stratum(Double.NEGATIVE_INFINITY, 9.81));
        assertThat(List.of(site.leastFriction(), site.greatestFriction())).containsExactly(20.0, 35.0);
    }

    @Test
    void aBorderThatMissesTheWaterByRoundingLiesOnIt() {
        Backfill site = read(
                "water: {depth: 2};layers: [{thickness: 2.000000003, unit_weight: 17, friction: 35}, {preset: clay-wet}]");
        assertThat(site.strata())
                .containsExactly(new Backfill.Stratum(4, 17), new Backfill.Stratum(Double.NEGATIVE_INFINITY, 9.81));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit_weight: 19",
                "friction: 31",
                "cohesion: 1",
                "saturated_unit_weight: 20",
                "wall_friction: 5",
                "at_rest: 0.6"
            })
    void layersThatDifferInOneThingStayApart(String difference) {
        assertThat(read("layers: [{thickness: 2, preset: sand-dry}, {preset: sand-dry, " + difference + "}]")
                        .layers())
                .hasSize(2);
    }

    @Test
    void otherGroundKeepsTheLoadsThatStandOnIt() {
        Backfill site = read(SAND
                + "loads: [{type: uniform, pressure: 5}, {type: strip, from: 99, to: 102, pressure: 6}, {type: strip, from: 101, to: 104, pressure: 7},"
                + " {type: line, at: 101, force: 8}, {type: line, at: 102, force: 9}]");
        assertThat(site.under(site.ground().from(point("2,6"))).loads())
                .containsExactly(
                        new Surcharge.Uniform(5, false), new Surcharge.Strip(2, 4, 7), new Surcharge.LineLoad(2, 9));
        assertThat(site.under(site.ground().from(point("-5,6"))).loads()).isEqualTo(site.loads());
    }

    @Test
    void theFrontHasItsOwnWaterAndNeitherLoadsNorCracks() {
        Backfill front = read(SAND
                        + "water: {level: 54, front_level: 51, in_crack: true};loads: [{type: uniform, pressure: 5}]")
                .mirroredFront(point("-3,2"));
        assertThat(front.water()).isEqualTo(new Water(1, 4, 9.81, false));
        assertThat(spelt(front.ground().at(9))).isEqualTo("9,2");
        assertThat(spelt(front.ground().start())).isEqualTo("3,2");
        assertThat(front.loads()).isEmpty();
    }

    @Test
    void aChangeOfOneThingLeavesTheRest() {
        Backfill site = read(
                "water: {level: 54};layers: [{unit_weight: 18, displacement: 0, friction: 30, cohesion: 4, wall_friction: 10}]");
        OptionalDouble none = OptionalDouble.empty();
        assertThat(site.withoutWallFriction().soil()).isEqualTo(new Soil(18, 30, 4, OptionalDouble.of(18), none, none));
        assertThat(site.withCoefficient(0.4).soil())
                .isEqualTo(new Soil(18, 30, 0, OptionalDouble.of(18), OptionalDouble.of(10), OptionalDouble.of(0.4)));
        assertThat(site.flooded().water()).isEqualTo(new Water(4, Double.NEGATIVE_INFINITY, 9.81, true));
    }

    @Test
    void aQuakePullsTowardFailure() {
        Quake quake = read(SAND + "quake: {horizontal: 0.5, vertical: 0.5}").quake();
        assertThat(quake.gravity(State.ACTIVE)).isEqualTo(new Vector(-0.5, -0.5));
        assertThat(quake.gravity(State.PASSIVE)).isEqualTo(new Vector(0.5, -0.5));
        assertThat(quake.tilt()).isCloseTo(45, within(1e-9));
        assertThat(new Quake(0, 0.1).isPresent()).isTrue();
    }
}
