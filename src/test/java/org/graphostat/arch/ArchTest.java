package org.graphostat.arch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.sound;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.Drawing;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.print.Paper;
import org.graphostat.testing.Figures;
import org.graphostat.testing.Problems;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchTest {
    private static final String SEMICIRCLE = arch("radius: 5, thickness: 0.75, voussoirs: 60");

    private static String arch(String keys) {
        return "kind: arch\narch: {unit_weight: 20, " + keys + "}\n";
    }

    /** The thrust that holds the semicircle's sector between the crown and a joint, through a point of each. */
    private static double thrust(double degrees, double atCrown, double atJoint) {
        double angle = Math.toRadians(degrees);
        double weight = 20 * 5 * 0.75 * angle;
        double moment = 20 * (Math.pow(5.375, 3) - Math.pow(4.625, 3)) / 3 * (1 - Math.cos(angle));
        return (weight * atJoint * Math.sin(angle) - moment) / (atCrown - atJoint * Math.cos(angle));
    }

    @Test
    void milankovitchsSemicircle() {
        Drawing drawing = sound(arch("radius: 1, thickness: 0.2, voussoirs: 200"));
        expect(drawing, "min_thickness", 0.1075, 0.00005);
        expect(drawing, "geometric_safety", 0.2 / 0.1075, 0.001);
    }

    @Test
    void theLeastThrustHingesAtTheCrownAndTheHaunches() {
        Drawing drawing = sound(SEMICIRCLE);
        expect(
                drawing,
                "min_thrust",
                IntStream.rangeClosed(1, 30)
                        .mapToDouble(i -> thrust(3 * i, 5.375, 4.625))
                        .max()
                        .orElseThrow(),
                1e-6);
        expect(drawing, "weight", 20 * Math.PI * 5 * 0.75, 1e-6);
        List<double[]> hinges = Problems.rows(drawing, "min_thrust_hinges");
        assertThat(hinges).hasSize(3);
        assertThat(hinges.get(1)).containsExactly(new double[] {30, 0, 5.375}, within(1e-6));
        assertThat(Math.hypot(hinges.get(0)[1], hinges.get(0)[2])).isCloseTo(4.625, within(1e-6));
        assertThat(Svg.of(drawing).measure("min_thrust")).isCloseTo(drawn(drawing, "min_thrust"), within(0.05));
    }

    @Test
    void theGreatestThrustOfAFlatArchRunsFromTheCrownsIntradosToTheSpringingsExtrados() {
        expect(
                sound(arch("radius: 5, thickness: 0.75, opening: 100, voussoirs: 2")),
                "max_thrust",
                thrust(50, 4.625, 5.375),
                1e-6);
    }

    @Test
    void aLineThroughThreePoints() {
        Drawing drawing = sound(SEMICIRCLE + "through: [[5, 0], [-5, 0], [0, 5]]");
        expect(drawing, "thrust", thrust(90, 5, 5), 1e-6);
        expect(drawing, "reaction_1", 20 * Math.PI * 5 * 0.75 / 2, 1e-6);
        assertThat(Problems.rows(drawing, "joints").get(30))
                .containsExactly(new double[] {30, 0, 5, thrust(90, 5, 5), 0, 0}, within(1e-6));
        assertThat(Problems.warnings(drawing)).contains("leaves the ring");
    }

    @Test
    void aParabolaCarriesAnEvenLoadOnItsCentreLine() {
        Drawing drawing = sound("""
                kind: arch
                arch: {shape: parabolic, span: 10, rise: 2, thickness: 1e-3, unit_weight: 1e-3}
                loads: [{type: distributed, intensity: 8}]
                through: [[-5, 0], [0, 2], [5, 0]]
                """);
        expect(drawing, "thrust", 8 * 10 * 10 / 8.0 / 2, 0.01);
    }

    @Test
    void fillOnlyWeighs() {
        Drawing drawing = sound(SEMICIRCLE + "fill: {cover: 0.5, unit_weight: 18}");
        expect(drawing, "weight", 20 * Math.PI * 5 * 0.75 + 18 * (10.75 * 5.875 - Math.PI * 5.375 * 5.375 / 2), 1e-5);
    }

    @Test
    void atItsCollapseLoadOnlyOneLineIsLeft() {
        String loaded = SEMICIRCLE + "loads: [{type: point, at: 2, force: %s}]";
        Drawing drawing = sound(loaded.formatted(2));
        double collapse = 2 * drawn(drawing, "collapse_factor");
        assertThat(Problems.rows(drawing, "collapse_hinges")).hasSize(4);
        Drawing before = solve(loaded.formatted(0.99999 * collapse));
        expect(before, "max_thrust", drawn(before, "min_thrust"), 0.01);
        expect(before, "min_thickness", 0.75, 1e-4);
        Drawing after = sound(loaded.formatted(2 * collapse));
        expect(after, "collapse_factor", 0.5, 1e-8);
        assertThat(Problems.warnings(after)).contains("falls");
    }

    @Test
    void aStraightLineInTheRingLeavesThrustAndLoadWithoutBound() {
        Drawing drawing =
                sound(arch("span: 4, rise: 0.2, thickness: 0.5") + "loads: [{type: point, at: 1, force: 10}]");
        assertThat(drawn(drawing, "max_thrust")).isInfinite();
        assertThat(drawn(drawing, "collapse_factor")).isInfinite();
    }

    @Test
    void aFlatRingsLeastThicknessIsHowFarTheCatenaryLeavesTheCircle() {
        // To the first order that is R α⁴ / 48, for half the opening α.
        double expected = 5 * Math.pow(Math.toRadians(10), 4) / 48;
        expect(
                sound(arch("radius: 5, thickness: 0.4, opening: 20, voussoirs: 100")),
                "min_thickness",
                expected,
                0.02 * expected);
    }

    @Test
    void whereNoLineFitsTheBestLeavesBothFacesEqually() {
        String yaml = arch("radius: 5, thickness: 0.3, voussoirs: 60");
        Drawing drawing = sound(yaml);
        assertThat(drawing.drawn("min_thrust")).isEmpty();
        assertThat(Problems.warnings(drawing)).contains("no line of thrust fits");
        expect(drawing, "min_thickness", 0.5375, 0.0005);
        Construction figure = Figures.of(yaml);
        DoubleSummaryStatistics radii = Figures.linked(figure, 0, "best").stream()
                .flatMap(line -> line.shape().points().stream())
                .mapToDouble(Point.ORIGIN::distance)
                .summaryStatistics();
        assertThat(radii.getMax() - 5).isGreaterThan(0.15).isCloseTo(5 - radii.getMin(), within(1e-6));
        assertThat(Figures.elements(figure, 0))
                .anyMatch(element -> element.role() == Role.TENSION && element.shape() instanceof Shape.Trace);
    }

    @Test
    void theSpringingSlidesFirst() {
        Drawing drawing = sound(SEMICIRCLE.replace("radius", "friction: 15, radius"));
        expect(
                drawing,
                "sliding_angle",
                Math.toDegrees(Math.atan(drawn(drawing, "min_thrust") / (20 * Math.PI * 5 * 0.75 / 2))),
                1e-6);
        assertThat(Problems.warnings(drawing)).contains("joint 0 slides");
        assertThat(Problems.warnings(solve(SEMICIRCLE))).isEmpty();
    }

    @Test
    void theAbutmentTakesTheSpringingsForce() {
        Drawing drawing = sound(SEMICIRCLE + "through: [[-5, 0], [0, 5], [5, 0]]\nabutment: {width: 2, height: 3}");
        double load = 20 * Math.PI * 5 * 0.75 / 2;
        double normal = load + 20 * 2 * 3;
        double eccentricity = (thrust(90, 5, 5) * 3 - load * 0.625) / normal;
        expect(drawing, "abutment_eccentricity", eccentricity, 1e-6);
        expect(drawing, "abutment_stress_peak", normal / 2 * (1 + 6 * eccentricity / 2), 1e-4);
        assertThat(Problems.warnings(sound(SEMICIRCLE + "abutment: {width: 0.75, height: 8}")))
                .contains("abutment");
    }

    @Test
    void pointsMayLieAnywhereAndKeepTheirHandles() {
        String gable = "points: [[%d, 0], [%d, 3], [%d, 0]], thickness: 1, voussoirs: 20";
        String yaml = arch(gable.formatted(70000, 70004, 70008)) + "through: [[70008, 0], [70004, 3], [70000, 0]]";
        Drawing drawing = sound(yaml);
        expect(drawing, "weight", 20 * 10, 1e-8);
        expect(drawing, "min_thrust", drawn(solve(arch(gable.formatted(0, 4, 8))), "min_thrust"), 1e-8);
        assertThat(Figures.handles(Figures.of(yaml), 0))
                .containsEntry("through.0.0", new Point(8, 0))
                .containsEntry("arch.points.1.1", new Point(4, 3));
    }

    @Property(tries = 60, seed = "1907")
    void bothRoutesAgreeOnAnyShape(@ForAll long seed) {
        Random random = new Random(seed);
        String shape = List.of("circular", "pointed", "elliptical", "parabolic").get(random.nextInt(4));
        String yaml = arch("shape: %s, span: 8, rise: %s, thickness: %s, voussoirs: %d"
                        .formatted(
                                shape,
                                (shape.equals("pointed") ? 4.1 : 2) + 2 * random.nextDouble(),
                                0.2 + random.nextDouble(),
                                4 + random.nextInt(50)))
                + (random.nextBoolean() ? "fill: {cover: 0.3, unit_weight: 18}\n" : "")
                + (random.nextBoolean()
                        ? "loads: [{type: point, at: " + (7 * random.nextDouble() - 3.5) + ", force: 20}]\n"
                        : "")
                + (random.nextBoolean() ? "abutment: {width: 3, height: 2}\n" : "");
        Problems.routesAgree(solve(yaml), yaml);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(arch("radius: 5, thickness: 10"), "too thick"),
                Arguments.of(arch("radius: 5, rise: 2, thickness: 1"), "'rise' does not fit this shape"),
                Arguments.of(arch("shape: pointed, span: 8, rise: 3, thickness: 1"), "more than half its span"),
                Arguments.of(arch("span: 4, rise: 5, thickness: 1"), "hardly an arch"),
                Arguments.of(arch("points: [[0, 0], [3, 2], [2, 3], [6, 0]], thickness: 0.3"), "turns back"),
                Arguments.of(arch("radius: 5, opening: 220, thickness: 1") + "fill: {unit_weight: 18}", "horseshoe"),
                Arguments.of(SEMICIRCLE + "loads: [{type: point, at: 6, force: 1}]", "runs from x = -5.375 to 5.375"),
                Arguments.of(SEMICIRCLE + "abutment: {width: 0.5, height: 2}", "at least 0.75"),
                Arguments.of(SEMICIRCLE + "through: [[-5, 1], [0, 0], [5, 1]]", "above the chord"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refuses(String yaml, String cause) {
        assertThat(Problems.refusal(yaml)).contains(cause);
    }

    /** The ring weighs 20 · 0.75 · 5π. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "60 | loads: [] | true",
                "61 | loads: [] | false",
                "60 | through: [[-5, 0], [0, 5], [5, 0]] | true",
                "60 | through: [[-5.3, 0], [1, 5], [4.9, 0.3]] | false",
                "60 | loads: [{type: point, at: 1, force: 0.001}] | false"
            })
    void onlyASymmetricForcePolygonIsHalved(int voussoirs, String keys, boolean halved) {
        String yaml = "kind: arch\narch: {radius: 5, thickness: 0.75, unit_weight: 20, voussoirs: %d}\n%s"
                .formatted(voussoirs, keys);
        Drawing drawing = Problems.sound(yaml);
        assertThat(drawing.svg(Paper.A4, Language.EN).get(0).contains("Forces, left half"))
                .isEqualTo(halved);
        assertThat(drawn(drawing, "reaction_1") + drawn(drawing, "reaction_2")).isCloseTo(75 * Math.PI, within(0.002));
        assertThat(Svg.of(drawing).measure("weight")).isCloseTo(75 * Math.PI, within(0.1));
    }
}
