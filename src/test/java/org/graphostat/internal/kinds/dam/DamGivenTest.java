package org.graphostat.internal.kinds.dam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.point;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.outcome;

import java.util.List;
import java.util.Set;
import org.graphostat.geometry.Point;
import org.graphostat.internal.kinds.dam.Limits.Condition;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What both routes take from a dam's file, held against the file's own numbers. */
class DamGivenTest {
    private static final String DESIGN = ";design: {no_tension: true}";

    /** The dam is 40 high unless it has an outline. */
    private static String text(String dam, String keys) {
        return "kind: dam;dam: {unit_weight: 24, " + (dam.contains("outline") ? "" : "height: 40, ") + dam + "};"
                + keys;
    }

    private static Dam read(String dam, String keys) {
        return (Dam) Problems.given(text(dam, keys));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base: 32 | '' | 32 | 0 | true
            base: 32, batter_share: 0.125 | '' | 32 | 0.125 | false
            base: 32, air_slope: 2 | '' | 32 | 0.375 | false
            batter_share: 0.5, air_slope: 2 | '' | 40 | 0.5 | false
            air_slope: 2 | design: {no_tension: true} | 25 | 0.2 | true
            base: 32 | design: {no_tension: true} | 32 | 0.2 | true
            batter_share: 0.5 | design: {no_tension: true} | 0.2 | 0.5 | false
            base: 50 | buttress: {pier_share: 0.25, slab: 1} | 50 | 0.8 | true
            """)
    void twoDimensionsFixTheTriangleAndATrialGivesTheOneLeftOut(
            String dam, String keys, double base, double batter, boolean batterFree) {
        assertThat(read(dam, keys).triangle(0.2)).isEqualTo(new Triangle(40, base, batter));
        assertThat(read(dam, keys).seeksBatter()).isEqualTo(batterFree);
    }

    @Test
    void theBatterStopsWhereTheBaseGrowsTooWide() {
        assertThat(read("air_slope: 2", DESIGN).greatestBatter(2)).isEqualTo(0.75);
        assertThat(read("base: 30", DESIGN).greatestBatter(2)).isEqualTo(1);
    }

    @Test
    void levelsCountFromTheBase() {
        Dam dam = read(
                "outline: [[5, 100], [35, 100], [35, 140]]",
                "water: {level: 138, tail_level: 104};fill: {level: 110, unit_weight: 9};uplift: {share: 0.5, shape: trapezoidal};joint_levels: [130]");
        assertThat(dam.loading())
                .isEqualTo(new Loading(
                        38,
                        4,
                        9.81,
                        new Loading.Uplift(true, 0.5, Loading.Spread.TRAPEZOIDAL, 0.5, false),
                        new Loading.Fill(10, 9, 0.38)));
        assertThat(dam.loading().uplift().atEnd()).isEqualTo(0.25);
        assertThat(spelt(dam.slices(dam.outline().orElseThrow()).get(0).joint().from()))
                .isEqualTo("-7.5,30");
        assertThat(spelt(dam.origin()) + " | " + spelt(dam.corners())).isEqualTo("35,100 | -30,0 0,0 0,40");
        assertThat(dam.column()).isEqualTo(960);
    }

    @Test
    void anotherHeightTakesAllInProportion() {
        Dam dam = read("base: 30", "water: {tail_level: 4};fill: {unit_weight: 9}" + DESIGN);
        Dam half = dam.at(20, dam.crest(), dam.limits().orElseThrow());
        assertThat(half.loading())
                .isEqualTo(new Loading(20, 2, 9.81, Loading.Uplift.NONE, new Loading.Fill(10, 9, 0.38)));
        assertThat(half.triangle(0.1)).isEqualTo(new Triangle(20, 15, 0.1));
    }

    @Test
    void aButtressDamIsComparedWithAnUprightSolidOneWithoutTension() {
        Dam solid = read("base: 50", "buttress: {pier_share: 0.25, slab: 1}").solid();
        assertThat(solid.triangle(26)).isEqualTo(new Triangle(40, 26, 0));
        assertThat(solid.limits().orElseThrow().limitsStress()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            batter_share: 0 | design: {no_tension: true, max_shear: 500} | true
            batter_share: 0 | design: {no_tension: true} | false
            batter_share: 0 | design: {max_stress: 900} | false
            batter_share: 0 | design: {no_tension: true, max_stress: 900};crest: {width: 3} | false
            base: 30 | design: {no_tension: true, max_stress: 900} | false
            base: 30 | '' | false
            """)
    void stressCanTakeOverFromTensionOnlyInABareTriangle(String dam, String keys, boolean takeover) {
        assertThat(read(dam, keys).hasTakeover()).isEqualTo(takeover);
    }

    @Test
    void aCrestIsSetOnTheAirFace() {
        Triangle triangle = new Triangle(40, 40, 0.25);
        assertThat(spelt(triangle.profile(new Triangle.Crest(3, Triangle.Way.ADDED))
                        .ring()))
                .isEqualTo("0,0 -10,40 -13,40 -13,36 -40,0");
        assertThat(triangle.takes(new Triangle.Crest(0.95 * 30, Triangle.Way.ADDED)))
                .isTrue();
        assertThat(triangle.takes(new Triangle.Crest(10, Triangle.Way.CUT))).isFalse();
        List<Double> watched = read("batter_share: 0.25", "crest: {width: 3};joint_levels: [7]" + DESIGN)
                .watched(triangle);
        assertThat(watched).hasSize(21).contains(36.0, 2.0, 38.0, 7.0);
        assertThat(read("batter_share: 0.25", DESIGN).watched(triangle)).isEmpty();
    }

    /** The cut from the toe to F has the crest's area. F lies 3 × 4 / 27 below E, and the arc touches both faces as far from F as D is. */
    @Test
    void aCutPaysForTheCrestAndIsRounded() {
        List<Point> ring = new Triangle(40, 40, 0.25)
                .profile(new Triangle.Crest(3, Triangle.Way.CUT))
                .ring();
        Point f = new Point(-13, 36 - 12.0 / 27);
        Point touch = f.along(f.to(point("-40,0")), 40 - f.y());
        assertThat(spelt(ring.subList(ring.size() - 2, ring.size()))).isEqualTo(spelt(touch) + " -40,0");
        double radius = Math.pow(touch.distance(point("-13,40")), 2) / (2 * (-13 - touch.x()));
        assertThat(ring.subList(2, ring.size() - 1))
                .hasSize(11)
                .allSatisfy(corner ->
                        assertThat(corner.distance(new Point(-13 - radius, 40))).isCloseTo(radius, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({
        "TENSION_FULL, 0.05",
        "TENSION_EMPTY, -0.1",
        "STRESS_FULL, -0.25",
        "STRESS_EMPTY, 0.5",
        "SHEAR, 0.25",
        "PRINCIPAL, 0.75",
        "OPEN_JOINT, 0.2"
    })
    void eachConditionIsMissedByAShareOfItsLimit(Condition condition, double excess) {
        Limits limits = new Limits(true, 800, 400, 600, true, Limits.Batter.MATERIAL, List.of());
        Stresses joint = new Stresses(700, -50, 600, 30, 100, 900, 450, 10, 500, 1050, 1000);
        assertThat(limits.excess(condition, joint, 1000)).isCloseTo(excess, within(1e-12));
        assertThat(limits.excess(List.of(joint), 1000, Set.of(condition))).isCloseTo(excess, within(1e-12));
        assertThat(limits.excess(List.of(joint), 1000)).isEqualTo(0.75);
        assertThat(limits.tensionAlone().excess(List.of(joint), 1000)).isEqualTo(0.05);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            outline: [[0, 0], [30, 0], [30, 40]], base: 30 | title: x | exclude each other
            outline: [[0, 0], [30, 0], [30, 40]] | crest: {width: 3} | starts from Link's triangle
            outline: [[0, 1], [30, 0], [30, 40]] | title: x | this base slopes
            outline: [[0, 10], [30, 10], [30, 50]] | water: {level: 50.001} | above the crest at y = 50,
            outline: [[0, 10], [30, 10], [30, 50]] | water: {level: 50.0000003} | drawn
            outline: [[0, 10], [30, 10], [30, 50]] | water: {level: 9.9} | does not reach the base at y = 10;
            outline: [[0, 10], [30, 10], [30, 50]] | water: {level: 10} | drawn
            outline: [[0, 10], [30, 10], [30, 50]] | water: {level: 30};fill: {level: 31, unit_weight: 9} | no higher than 30
            outline: [[0, 10], [30, 10], [30, 50]] | water: {level: 30};fill: {level: 30, unit_weight: 9} | drawn
            outline: [[0, 10], [30, 10], [30, 50]] | fill: {level: 10, unit_weight: 9} | above the base
            base: 30 | water: {level: 20, tail_level: 20} | no lower than the reservoir
            base: 30 | uplift: {share: 0.5, at_toe: 0.2} | shapes a trapezoid
            base: 30 | uplift: {shape: triangular, in_crack: true} | lacks 'share'
            base: 30 | crest: {width: 29} | too short to carry
            base: 30 | design: {no_tension: false} | no condition to meet
            base: 30 | design: {no_tension: true, batter: overturning} | not free to choose
            batter_share: 0.1 | title: x | lacks its 'base'
            base: 30, batter_share: 0.1, air_slope: 2 | title: x | leave one more out
            base: 30, batter_share: 0.1 | design: {no_tension: true} | leave one more out
            base: 19, air_slope: 2 | title: x | no triangle has this air face
            base: 20, air_slope: 2 | title: x | drawn
            batter_share: 1, air_slope: 2 | title: x | no triangle has this air face
            base: 39 | buttress: {pier_share: 0.25, slab: 1} | slopes at 45°
            base: 40 | buttress: {pier_share: 0.25, slab: 1} | drawn
            air_slope: 2 | buttress: {pier_share: 0.25, slab: 1} | slopes at 45°
            base: 50 | buttress: {pier_share: 0.25, slab: 1};crest: {width: 3} | exclude each other
            base: 50 | buttress: {pier_share: 0.25, slab: 1};design: {no_tension: true} | exclude each other
            """)
    void isDrawnOrRefused(String dam, String keys, String said) {
        assertThat(outcome(text(dam, keys))).contains(said);
    }

    @Test
    void theKeyThatIsOneTooManyIsPointedAt() {
        assertThat(Problems.refusal(text("base: 30, batter_share: 0.1", "design: {no_tension: true}")
                        .replace(';', '\n')))
                .startsWith("problem:3:");
        assertThat(Problems.refusal(
                        text("base: 30, batter_share: 0.1, air_slope: 2", "").replace(';', '\n')))
                .startsWith("problem:2:");
        assertThat(read("", "design: {no_tension: true, batter: overturning}")
                        .limits()
                        .orElseThrow()
                        .batter())
                .isEqualTo(Limits.Batter.OVERTURNING);
    }
}
