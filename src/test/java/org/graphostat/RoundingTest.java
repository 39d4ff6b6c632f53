package org.graphostat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.rows;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;

/** A zero that is only rounding is zero, a tie raises no alarm, and a place that is off by rounding is in range. */
class RoundingTest {
    private static final String BEAM = "kind: beam\nlength: %s\nsupports: [%s, %s]\nloads: [%s]";

    /** The value, or a neighbour in the last digit. */
    private static double blurred(SplittableRandom random, double value) {
        return value + random.nextInt(-1, 2) * Math.ulp(value);
    }

    private static void expectZero(Drawing drawing, String... keys) {
        for (String key : keys) {
            expect(drawing, key, 0, 0);
        }
        assertThat(drawing.isConfirmed()).isTrue();
    }

    private static String sheet(Drawing drawing) {
        return drawing.svg(Paper.A4, Language.EN).get(0);
    }

    @Property(seed = "25", tries = 60)
    void pureBendingHasNoShearAndNoScaleForIt(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double length = random.nextInt(1, 200) / 10.0;
        double moment = random.nextInt(1, 999) * Math.pow(10, random.nextInt(-3, 4));
        String loads = "{type: moment, at: 0, moment: %s}, {type: moment, at: %s, moment: %s}"
                .formatted(-moment, blurred(random, length), moment);
        Drawing beam = solve(BEAM.formatted(length, 0, blurred(random, length), loads));
        expect(beam, "max_moment", moment, 1e-9 * moment);
        expectZero(beam, "reaction_1", "reaction_2", "max_shear", "min_moment", "max_moment_at", "min_moment_at");
        // The beam's view states its scales for lengths and moments, and none for forces.
        assertThat(sheet(beam)
                        .lines()
                        .filter(line -> line.matches(".*1.mm.=.*"))
                        .findFirst()
                        .orElseThrow())
                .contains("kNm")
                .doesNotContainPattern("kN\\b");
    }

    @Property(seed = "4", tries = 100)
    void aPlateauCountsFromItsStart(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double length = random.nextInt(1, 200) / 10.0;
        double arm = length * random.nextInt(1, 49) / 100;
        double force = random.nextInt(1, 999) / 10.0;
        String load = "{type: point, at: %s, force: " + force + "}";
        Drawing inside = solve(BEAM.formatted(
                length, 0, length, load.formatted(arm) + ", " + load.formatted(blurred(random, length - arm))));
        expect(inside, "max_moment", force * arm, 1e-8);
        expect(inside, "max_moment_at", arm, 1e-12);
        Drawing outside = solve(BEAM.formatted(
                length, arm, length - arm, load.formatted(0) + ", " + load.formatted(blurred(random, length))));
        expect(outside, "min_moment_at", arm, 1e-12);
        expectZero(outside, "max_moment", "max_moment_at");
    }

    @Test
    void aLoadBesideASupportByRoundingStandsOnIt() {
        Drawing beam = sound(BEAM.formatted(1, 0.3, 1, "{type: point, at: " + 3 * 0.1 + ", force: 1e5}"));
        expectZero(beam, "reaction_2", "max_moment", "min_moment", "min_moment_at", "max_shear");
        assertThat(refusal(BEAM.formatted(0.3, 0, 0.3000001, "{type: point, at: 0.1, force: 1}")))
                .contains("off the span", "by 0.0000001");
    }

    @Test
    void loadsThatCancelAreNone() {
        String loads = "{type: distributed, intensity: 0.1}, {type: distributed, intensity: 0.2},"
                + " {type: distributed, intensity: -0.3}";
        assertThat(refusal(BEAM.formatted(8, 0, 8, loads))).contains("cancelled");
        assertThat(refusal("kind: cable\nends: [[0, 0], [8, 0]]\nsag: 1\nloads: [" + loads + "]"))
                .contains("no load acts");
    }

    @Test
    void aBeamThatOnlySagsHasNoLeastMomentAndAllItsStrings() {
        String ends = "{type: moment, at: 0, moment: -20}, {type: moment, at: 12, moment: 10}";
        Drawing beam = sound(BEAM.formatted(12, 0, 12, ends + ", {type: distributed, intensity: 1}"));
        expectZero(beam, "min_moment", "min_moment_at");
        // Each is a ray, a stub outside the beam and a tangent of the parabola.
        for (String string : List.of("string.0", "string.1")) {
            assertThat(Pattern.compile("data-link=\"" + string + "\"[^>]*>\n<path")
                            .matcher(sheet(beam))
                            .results())
                    .hasSize(3);
        }
    }

    @Test
    void aSlackCableHasTheLengthOfItsParabola() {
        double slope = 400;
        Drawing cable =
                solve("kind: cable\nends: [[0, 0], [1, 0]]\nsag: 100\nloads: [{type: distributed, intensity: 1}]");
        double root = Math.hypot(1, slope);
        double length = (root + Math.log(slope + root) / slope) / 2;
        expect(cable, "length", length, 1e-6 * length);
    }

    /** Such forces come from a spreadsheet, with any number of digits. */
    @Property(seed = "360", tries = 200)
    void aStarOfForcesRaisesNoAlarm(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(2, 7);
        int digits = random.nextInt(7, 17);
        List<String> forces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = Math.toRadians(17 + 360.0 * i / count);
            BigDecimal x = BigDecimal.valueOf(10 * Math.cos(angle)).setScale(digits, RoundingMode.HALF_UP);
            BigDecimal y = BigDecimal.valueOf(10 * Math.sin(angle)).setScale(digits, RoundingMode.HALF_UP);
            forces.add("{at: [%s, %s], force: [%s, %s]}".formatted(x, y, x, y));
        }
        Drawing star = solve("kind: forces\nforces: " + forces);
        expectZero(star, "moment");
        assertThat(drawn(star, "resultant")).isLessThan(digits > 7 ? Double.MIN_VALUE : 1e-6);
    }

    @Test
    void aTrussInSurveyCoordinatesHasItsIdleBars() {
        expectZero(solve("""
                kind: truss
                nodes: {A: [500000, 4000000], B: [500000.4, 4000000], C: [500000.8, 4000000],
                  D: [500000.2, 4000000.3], E: [500000.6, 4000000.3]}
                members: [[A, B], [B, C], [A, D], [D, B], [B, E], [E, C], [D, E]]
                supports: {A: pin, C: roller}
                loads: {D: [0, -10], E: [0, -10], B: [0, 20]}
                """), "reaction.A.y", "reaction.C.y", "force.A-B", "force.E-C");
    }

    @Test
    void theCrownOfASymmetricArchIsInTheMiddleAndHasNoShear() {
        double[] crown = rows(
                        solve("kind: arch\narch: {radius: 5, thickness: 0.75, voussoirs: 8, unit_weight: 20}"),
                        "joints")
                .get(4);
        assertThat(crown[1]).isZero();
        assertThat(crown[4]).isZero();
    }

    @Test
    void loadsOnTheSpringingsLeaveAThreeHingedRingAsThinAsOneLikes() {
        expectZero(solve("""
                kind: arch
                arch: {shape: pointed, span: 0.3, rise: 0.18, thickness: 0.06, voussoirs: 2, unit_weight: 20}
                loads: [{type: point, at: -0.15, force: 10}, {type: point, at: 0.15, force: 10}]
                """), "min_thickness");
    }
}
