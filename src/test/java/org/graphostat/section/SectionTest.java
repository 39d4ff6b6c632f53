package org.graphostat.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.sound;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.Drawing;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Point;
import org.graphostat.internal.render.sheet.Font;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.testing.Figures;
import org.graphostat.testing.Problems;
import org.graphostat.text.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
    private static final double EXACT = 1e-9;
    private static final String RECTANGLE = "kind: section\noutline: [[0, 0], [0, 6], [3, 6], [3, 0]]\n";

    private static String section(Stream<Point> corners) {
        return "kind: section\noutline: "
                + corners.map(corner -> List.of(corner.x(), corner.y())).toList();
    }

    @Test
    void aRectanglesKernIsTheRhombusOfTheMiddleThirds() {
        Drawing drawing = sound(RECTANGLE);
        expect(drawing, "second_moment_x", 3 * 216 / 12.0, EXACT);
        expect(drawing, "second_moment_y", 6 * 27 / 12.0, EXACT);
        expect(drawing, "gyration_1", 6 / Math.sqrt(12), EXACT);
        expect(drawing, "kern_area", 1, EXACT);
        assertThat(Problems.rows(drawing, "kern"))
                .hasSize(4)
                .allSatisfy(corner -> assertThat(Math.abs(corner[1] - 1.5) / 0.5 + Math.abs(corner[2] - 3))
                        .isCloseTo(1, within(EXACT)));
    }

    @Test
    void aTrianglesKernIsTheTriangleAtAQuarterOfItsSize() {
        Drawing drawing = sound("kind: section\noutline: [[0, 0], [3, 0], [0, 6]]");
        expect(drawing, "centroid_x", 1, EXACT);
        expect(drawing, "centroid_y", 2, EXACT);
        expect(drawing, "second_moment_x", 3 * 216 / 36.0, EXACT);
        expect(drawing, "product_moment", -9 * 36 / 72.0, EXACT);
        expect(drawing, "kern_area", 9 / 16.0, EXACT);
    }

    @Test
    void aHoleIsTakenAwayByTheParallelAxisRule() {
        String yaml = RECTANGLE + "holes: [[[1, 3], [2, 3], [2, 5], [1, 5]]]";
        Drawing drawing = sound(yaml);
        expect(drawing, "area", 16, EXACT);
        expect(drawing, "centroid_y", (18 * 3 - 2 * 4) / 16.0, EXACT);
        expect(drawing, "second_moment_x", 54 + 18 * 0.125 * 0.125 - (8 / 12.0 + 2 * 1.125 * 1.125), EXACT);
        assertThat(Figures.handles(Figures.of(yaml), 0))
                .containsEntry("outline.1.1", new Point(0, 6))
                .containsEntry("holes.0.2.0", new Point(2, 5));
    }

    private static List<List<Double>> box(double left, double bottom, double right, double top, double degrees) {
        return new Box(left, bottom, right, top)
                .corners().stream()
                        .map(corner -> Point.ORIGIN.to(corner).turned(degrees))
                        .map(corner -> List.of(corner.x(), corner.y()))
                        .toList();
    }

    @Test
    void partsThatLieApartBendAsOneByTheParallelAxisRule() {
        String yaml = "kind: section\noutline: " + List.of(box(0, 0, 1, 2, 0), box(5, 3, 6, 5, 0));
        Drawing drawing = sound(yaml);
        expect(drawing, "second_moment_x", 2 * (8 / 12.0 + 2 * 1.5 * 1.5), EXACT);
        expect(drawing, "second_moment_y", 2 * (2 / 12.0 + 2 * 2.5 * 2.5), EXACT);
        expect(drawing, "product_moment", 4 * 2.5 * 1.5, EXACT);
        assertThat(Problems.rows(drawing, "kern")).hasSize(6);
        assertThat(Problems.warnings(drawing)).contains("2 parts share no edge");
        assertThat(Figures.handles(Figures.of(yaml), 0)).containsEntry("outline.1.0.0", new Point(5, 3));
    }

    @Test
    void anIslandCountsAndMayHaveAHoleOfItsOwn() {
        Drawing drawing = sound("kind: section\noutline: "
                + List.of(box(-2, -2, 2, 2, 0), box(-4, -4, 4, 4, 0), box(-3, -3, 3, 3, 0))
                + "\nholes: " + List.of(box(-1, -1, 1, 1, 0)));
        expect(drawing, "area", 64 - 36 + 16 - 4, EXACT);
        expect(drawing, "second_moment_x", (4096 - 1296 + 256 - 16) / 12.0, EXACT);
    }

    @Property(tries = 12, seed = "1875")
    void aWebBetweenFlangesIsOnePartAtAnyAngle(@ForAll long seed) {
        double angle = 360 * new Random(seed).nextDouble();
        Drawing drawing = sound("kind: section\noutline: "
                + List.of(box(-2, 3, 2, 4, angle), box(-0.5, -3, 0.5, 3, angle), box(-2, -4, 2, -3, angle)));
        expect(drawing, "principal_1", (4 * 512 - 3 * 216) / 12.0, 1e-7);
        expect(drawing, "principal_2", (2 * 64 + 6) / 12.0, 1e-7);
        assertThat(Problems.warnings(drawing)).isEmpty();
    }

    @Test
    void aRegularPolygonTendsToTheCircle() {
        Drawing drawing = sound(section(IntStream.range(0, 360).mapToObj(new Circle(Point.ORIGIN, 2)::point)));
        expect(drawing, "principal_2", Math.PI * 16 / 4, 0.002);
        expect(drawing, "kern_area", Math.PI / 4, 0.0001);
        expect(drawing, "principal_angle", 0, 0);
    }

    @Property(tries = 12, seed = "1866")
    void aTurnedRectangleKeepsItsPrincipalMomentsAtAnySizeAndPlace(@ForAll long seed) {
        Random random = new Random(seed);
        double angle = 178 * random.nextDouble() - 89;
        double size = Math.pow(10, random.nextInt(5) - 2);
        Point origin = new Point(1000 * size * random.nextInt(3), -size);
        String yaml = section(new Box(0, 0, 3, 6)
                .corners().stream()
                        .map(corner ->
                                origin.plus(Point.ORIGIN.to(corner).times(size).turned(angle))));
        Drawing drawing = sound(yaml);
        expect(drawing, "principal_1", 54 * Math.pow(size, 4), 1e-7 * Math.pow(size, 4));
        expect(drawing, "principal_2", 13.5 * Math.pow(size, 4), 1e-7 * Math.pow(size, 4));
        expect(drawing, "principal_angle", angle, 1e-6);
        expect(drawing, "kern_area", size * size, 1e-8 * size * size);
    }

    @Test
    void superscriptsAreMeasuredAsNarrowerThanDigits() {
        Font font = new Font(3, false, Ink.BLACK);
        assertThat(font.width(List.of(Run.upright("⁻⁰⁴⁵⁶⁷⁸⁹"))))
                .isLessThan(font.width(List.of(Run.upright("-0456789"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "outline: [[[0, 0], [9, 0], [0, 9]], [[1, 1], [12, 1], [1, 2]]] | two outlines overlap",
                "outline: [[0, 0], [1, 1], [2, 2]] | no area",
                "outline: [[0, 0], [2, 2], [2, 0], [0, 2]] | crosses itself at [1, 1]",
                "outline: [[0, 0], [9, 0], [0, 9]], holes: [[[1, 1], [12, 1], [1, 2]]] | not wholly inside",
                "outline: [[0, 0], [9, 0], [0, 9]], holes: [[[1, 1], [4, 1], [1, 4]], [[2, 2], [5, 2], [2, 5]]] | meets an earlier one"
            })
    void refuses(String keys, String cause) {
        assertThat(Problems.refusal("{kind: section, " + keys + "}")).contains(cause);
    }
}
