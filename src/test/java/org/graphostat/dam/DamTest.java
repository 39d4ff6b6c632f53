package org.graphostat.dam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.routesAgree;
import static org.graphostat.testing.Problems.rows;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;
import static org.graphostat.testing.Problems.warnings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.Drawing;
import org.graphostat.construction.Shape;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.YamlTree;
import org.graphostat.internal.kinds.dam.DamKind;
import org.graphostat.print.Paper;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamTest {
    private static String link(String dam, String rest) {
        return "kind: dam\nunits: tonne\ndam: {unit_weight: 2.4, " + dam + "}\n" + rest.replace(';', '\n');
    }

    /** The recomputed values, to their last digit. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height: 1 | design: {no_tension: true} | base_width | 0.6455",
                "height: 1, batter_share: 0.1 | design: {no_tension: true} | base_width | 0.6523",
                "height: 1, batter_share: 0.2 | design: {no_tension: true} | base_width | 0.6623",
                "height: 1, batter_share: 0.3 | design: {no_tension: true} | base_width | 0.6757",
                "height: 1 | design: {no_tension: true} | overturning_ratio | 2.000000",
                "height: 1 | design: {no_tension: true, batter: overturning} | batter_share | 0.300000",
                "height: 1 | design: {no_tension: true, batter: even-shear} | batter_share | 0.7596",
                "height: 1 | fill: {unit_weight: 0.8};design: {open_joint: true} | batter_share | 0.1208",
                "height: 70, air_slope: 2 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true} | batter_share | 0.3386",
                "height: 70, air_slope: 2 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true} | base_width | 52.92",
                "height: 70, air_slope: 2 | design: {no_tension: true} | base_width | 46.82",
                "height: 70, air_slope: 2 | design: {open_joint: true} | base_width | 58.82",
                "height: 70, air_slope: 2 | design: {max_stress: 140} | base_width | 66.20",
                "height: 65, air_slope: 2 | design: {max_stress: 140} | base_width | 54.38",
                "height: 60, air_slope: 2 | design: {max_stress: 140} | base_width | 45.47",
                "height: 55, air_slope: 2 | design: {max_stress: 140} | base_width | 38.17",
                "height: 70 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true, max_stress: 140, max_shear: 70} | base_width | 66.20",
                "height: 70, air_slope: 2 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true, max_stress: 140} | takeover_height | 59.87",
                "height: 40 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true, max_stress: 80} | batter_share | 0.1667",
                "height: 40 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true, max_stress: 80} | base_width | 30.33",
                "height: 40, batter_share: 0.16666667 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true} | base_width | 28.98",
                "height: 40, batter_share: 0.16666667 | uplift: {share: 0.3, shape: two-thirds};design: {no_tension: true} | stress_toe | 86.67",
                "height: 30 | buttress: {pier_share: 0.25, slab: 1} | widening | 12.23",
                "height: 30 | buttress: {pier_share: 0.25, slab: 1} | stress_toe | 88.3",
                "height: 30, base: 42 | buttress: {pier_share: 0.25, slab: 1} | overturning_ratio | 5.32",
                "height: 30, base: 22, batter_share: 0.2 | joints: 3 | vertical_plane_height | 10.000000"
            })
    void linksNumbers(String dam, String rest, String key, String value) {
        expect(
                sound(link(dam, rest)),
                key,
                Double.parseDouble(value),
                0.51 * Math.pow(10, -new BigDecimal(value).scale()));
    }

    @ParameterizedTest
    @CsvSource({"uniform, 1", "triangular, 1", "trapezoidal, 1", "two-thirds, 1.3333333333333333"})
    void equations25And26(String shape, double weight) {
        double expected = 50
                * Math.sqrt((1 + 0.38 * 0.9 / 8) / (2.4 * 0.85 + 0.15 * 1.85 + 0.9 * 0.15 * 3.85 / 8 - weight * 0.4));
        expect(
                sound(link(
                        "height: 50, batter_share: 0.15",
                        "fill: {unit_weight: 0.9};uplift: {share: 0.4, shape: " + shape
                                + "};design: {no_tension: true}")),
                "base_width",
                expected,
                1e-7);
    }

    @Property(seed = "1910", tries = 24)
    void aDesignPassesItsOwnCheckAndANarrowerOneFails(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int height = random.nextInt(20, 60);
        double limit = height * random.nextDouble(2, 2.8);
        String loads = "uplift: {share: %s, shape: triangular};".formatted(random.nextInt(6) / 10.0)
                + (random.nextInt(3) == 0
                        ? "crest: {width: 3, way: %s};joints: 3;".formatted(random.nextBoolean() ? "added" : "cut")
                        : "")
                + (random.nextBoolean() ? "water: {level: %d, tail_level: 3};".formatted(height - 1) : "");
        Drawing design =
                sound(link("height: " + height, loads + "design: {no_tension: true, max_stress: " + limit + "}"));
        DoublePredicate passes = share -> {
            Drawing check = solve(link(
                    "height: %d, base: %s, batter_share: %s"
                            .formatted(height, share * drawn(design, "base_width"), drawn(design, "batter_share")),
                    loads));
            // Link holds the stress limit against the dam without uplift.
            return drawn(check, check.keys().contains("stress_toe_no_uplift") ? "stress_toe_no_uplift" : "stress_toe")
                            < limit + 1e-6
                    && Stream.concat(rows(check, "joints").stream(), rows(check, "joints_empty").stream())
                            .allMatch(
                                    row -> Math.min(row[5], row[6]) > -1e-6 && Math.max(row[5], row[6]) < limit + 1e-6);
        };
        assertThat(passes.test(1)).isTrue();
        assertThat(passes.test(0.995)).isFalse();
    }

    @Property(seed = "1853", tries = 80)
    void anyOutlineAgreesWithTheSums(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String yaml =
                "kind: dam\ndam: {unit_weight: 24, outline: [[%d, 100], [%d, 100], [0, %d], [0, 140], [-5, 140], [-5, %d]]}\nwater: {level: %d, tail_level: %d}\nuplift: {share: %s, shape: %s}\nbase: {friction: 38}\njoints: %d\n"
                                .formatted(
                                        -random.nextInt(10, 40),
                                        random.nextInt(8),
                                        random.nextInt(105, 130),
                                        random.nextInt(120, 139),
                                        random.nextInt(130, 141),
                                        random.nextInt(98, 112),
                                        random.nextInt(11) / 10.0,
                                        List.of("uniform", "triangular", "trapezoidal", "two-thirds")
                                                .get(random.nextInt(4)),
                                        random.nextInt(1, 30))
                        + (random.nextBoolean() ? "fill: {unit_weight: 9, level: 115}" : "");
        routesAgree(sound(yaml), yaml);
    }

    @Test
    void theCrestNeedsAboutTheBatterOfEquation10() {
        double depth = 4 * 50 / 32.0;
        expect(
                sound(link("height: 50, base: 32", "crest: {width: 4}")),
                "crest_batter",
                4 * depth * 24 / (32 * 50 + 8 * depth),
                0.005);
    }

    @Test
    void theGoverningConditionIsNamed() {
        assertThat(solve(link("height: 40", "design: {no_tension: true, max_stress: 80}"))
                        .json(Language.EN))
                .contains("Governing: the normal stress when full; the normal stress when empty.");
    }

    /** With the air face at 2 : 1, σ/h = 5n² − 6.6n + 4, which is least at n = 0.66; at b = h it is 1.95. */
    @Test
    void beyondTheGreatestHeightThereIsNoTriangle() {
        assertThat(refusal(
                        link("height: 80, air_slope: 2", "design: {no_tension: true, max_stress: 140, max_shear: 70}")))
                .contains("greatest height that works is 76.8", "71.7");
    }

    @Test
    void waterAboveTheCrestIsRefusedByName() {
        assertThat(refusal(link("height: 30, base: 22", "water: {level: 31}"))).contains(":4:", "above the crest");
    }

    /** At the neck the crest is a rectangle of width c and depth d, which has no tension only if d² ≤ γc². */
    @Test
    void aCrestedDesignHoldsAtItsNeckWhateverTheJoints() {
        String design = "crest: {width: 5};design: {no_tension: true};joints: ";
        Drawing coarse = sound(link("height: 40", design + 1));
        String found = "height: 40, base: %s, batter_share: %s"
                .formatted(drawn(coarse, "base_width"), drawn(coarse, "batter_share"));
        double run = drawn(coarse, "base_width") * (1 - drawn(coarse, "batter_share"));
        double[] neck = rows(
                        solve(link(found, "crest: {width: 5};joint_levels: [" + (40 - 5 * 40 / run) + "]")), "joints")
                .get(0);
        assertThat(neck[6]).isCloseTo(0, within(1e-6));
        assertThat(run).isCloseTo(40 / Math.sqrt(2.4), withinPercentage(2));
    }

    /** With a vertical face the shear limit needs b = h²/τ = 55.6, a least value, but a batter gives less. */
    @Test
    void theLightestOfTwoLeastTrianglesIsFound() {
        String limits = "design: {no_tension: true, max_stress: 182, max_shear: 88.2}";
        String dam = "kind: dam\nunits: tonne\ndam: {height: 70, unit_weight: 2.6%s}\n" + limits;
        expect(solve(dam.formatted(", batter_share: 0")), "base_width", 70 * 70 / 88.2, 1e-7);
        Drawing free = sound(dam.formatted(""));
        assertThat(drawn(free, "base_width")).isLessThan(50);
        expect(free, "shear_toe", 88.2, 1e-6);
        expect(free, "stress_toe", 182, 1e-5);
    }

    /** Near the widest base that is tried, the toe's shear leads again, and falls off where the crest ceases to fit. */
    @Test
    void evenShearUnderACrestTakesTheLeastBatter() {
        String yaml = """
                kind: dam
                units: tonne
                dam: {height: 20, unit_weight: 2.07}
                crest: {width: 3}
                design: {no_tension: true, batter: even-shear}
                """;
        Drawing dam = solve(yaml);
        routesAgree(dam, yaml);
        expect(dam, "shear_heel", drawn(dam, "shear_toe"), 1e-6);
        assertThat(drawn(dam, "base_width")).isLessThan(2 * 20);
    }

    /** So wide a crest keeps the air face flat, and the shear at its toe ahead at every batter. */
    @Test
    void evenShearThatNoBatterGivesIsRefused() {
        assertThat(refusal(link("height: 8", "crest: {width: 4};design: {no_tension: true, batter: even-shear}")))
                .contains("gives even shear", "narrow the crest");
    }

    @Test
    void aRectangleHasTheParabolaOfShear() {
        Drawing drawing = sound(link("outline: [[0, 0], [8, 0], [8, 10], [0, 10]]", ""));
        expect(drawing, "shear_toe", 0, 1e-9);
        expect(drawing, "shear_peak", 1.5 * 50 / 8, 1e-9);
    }

    @Test
    void theOpenJointFollowsEquation27() {
        Drawing drawing = sound(link("height: 30, base: 24", ""));
        double bearing = 864 - 720;
        double moment = 864 * 16 - 4500 - 720 * 12;
        expect(drawing, "stress_open_joint", 2 * bearing * bearing / (3 * moment) + 30, 1e-7);
        assertThat(Svg.parse(drawing.svg(Paper.A4, Language.EN).get(1)).measure("stress_open_joint"))
                .isCloseTo(drawn(drawing, "stress_open_joint"), within(1e-4));
    }

    @Test
    void tailwaterAndFillByHand() {
        Drawing drawing = sound(
                link(
                        "outline: [[0, 0], [8, 0], [8, 10], [0, 10]]",
                        "water: {tail_level: 2};fill: {level: 4, unit_weight: 1, coefficient: 0.5};uplift: {share: 0.5, shape: triangular}"));
        expect(drawing, "shear", 50 - 2 + 4, 1e-9);
        expect(drawing, "normal", 192 - 2 * 8 - 0.5 * 8 * 8 / 2, 1e-9);
    }

    @Test
    void aDamThatUpliftTipsHasNoStressesWhenFull() {
        Drawing drawing = sound(link("height: 30, base: 16", "uplift: {share: 1}"));
        assertThat(warnings(drawing)).contains("The dam falls");
        assertThat(drawing.drawn("shear_toe")).isEmpty();
        assertThat(drawing.computed("stress_toe")).isEmpty();
        expect(drawing, "empty_stress_heel", 2.4 * 30, 1e-9);
    }

    @Test
    void anEmptyReservoirLeavesTheWeight() {
        Drawing drawing = sound(link("height: 30, base: 22", "water: {level: 0}"));
        expect(drawing, "stress_heel", 2.4 * 30, 1e-9);
        expect(drawing, "shear", 0, 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height: 40 | design: {max_shear: 50} | would fall",
                "height: 40, batter_share: 0 | crest: {width: 5};design: {no_tension: true} | battered water face",
                "height: 60, batter_share: 0 | design: {no_tension: true, max_stress: 120} | height that works is 50;",
                "outline: [[0, 1], [22, 0], [22, 30]] | joints: 2 | make it level"
            })
    void whatCannotBeBuiltIsRefused(String dam, String rest, String cause) {
        assertThat(refusal(link(dam, rest))).contains(cause);
    }

    @Test
    void onlyWhatTheFileGivesCanBeDragged() {
        assertThat(handles("dam: {height: 30, unit_weight: 24}\ndesign: {no_tension: true}"))
                .containsExactlyInAnyOrder("dam.height", "water.level");
        assertThat(handles("dam: {outline: [[0, 0], [8, 0], [8, 10]], unit_weight: 24}"))
                .contains("dam.outline.2.0")
                .doesNotContain("dam.height", "dam.base");
    }

    private static List<String> handles(String yaml) {
        DamKind kind = new DamKind();
        return kind
                .read(Block.check(YamlTree.parse(yaml, new ArrayList<>()), "", kind.keys()))
                .construct()
                .views()
                .stream()
                .flatMap(view -> view.layers().stream())
                .flatMap(layer -> layer.elements().stream())
                .flatMap(element -> element.shape() instanceof Shape.Handle handle
                        ? Stream.of(handle.xKey(), handle.yKey())
                        : Stream.empty())
                .filter(key -> !key.isEmpty())
                .toList();
    }

    /** An air face carries a crest of 0.95 of its run, or of 0.33 if the crest is paid for by a cut. */
    @ParameterizedTest
    @CsvSource({"8, added, 0.95", "7, cut, 0.33", "20, cut, 0.33"})
    void aLowDamIsAsWideAsItsCrestNeeds(double height, String way, double share) {
        String yaml = "kind: dam\nunits: tonne\ndam: {height: " + height
                + ", unit_weight: 2.4}\ncrest: {width: 5, way: " + way + "}\ndesign: {no_tension: true}";
        Drawing dam = solve(yaml);
        assertThat(drawn(dam, "base_width") * (1 - drawn(dam, "batter_share"))).isCloseTo(5 / share, within(1e-9));
        routesAgree(dam, yaml);
    }
}
