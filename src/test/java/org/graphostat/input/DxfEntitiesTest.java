package org.graphostat.input;

import static java.lang.Math.PI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.input.Cad.L;
import static org.graphostat.input.Cad.SECTION;
import static org.graphostat.input.Cad.box;
import static org.graphostat.input.Cad.circle;
import static org.graphostat.input.Cad.lines;
import static org.graphostat.input.Cad.polyline;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.warnings;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each entity, unit and encoding of a DXF gives the figure that it stands for. */
class DxfEntitiesTest {
    private static final String FILE = SECTION + "{file: a.dxf}";
    private static final String QUADRANT = lines("0", 0, 1, 0, 0, 1, 0);

    @TempDir
    Path folder;

    private Cad cad() {
        return new Cad(folder);
    }

    /** Entities, area and the centroid's x. */
    static Stream<Arguments> curves() {
        double half = 4 / (3 * PI);
        String mirrored = " 210 0 220 0 230 -1 ";
        String weights = " 10 1 20 0 %1$d 1 10 1 20 1 %1$d " + Math.sqrt(0.5) + " 10 0 20 1 %1$d 1 ";
        String knots = " 40 0 40 0 40 0 40 1 40 1 40 1 ";
        String radii = " 72 1 10 0 20 1 11 0 21 0 72 1 10 0 20 0 11 1 21 0 ";
        double flat = 4 * Math.atan(0.02);
        return Stream.of(
                arguments(circle("0", 5, 1, 2) + mirrored, 4 * PI, -5),
                arguments("0 ARC 10 0 20 0 40 1 50 270 51 90" + lines("0", 0, -1, 0, 1), PI / 2, half),
                arguments(
                        "0 ARC 10 2 20 0 40 1 50 270 51 90" + mirrored + lines("0", -2, -1, -2, 1), PI / 2, -2 - half),
                arguments("0 LWPOLYLINE 70 1 10 0 20 -1 42 -1 10 0 20 1", PI / 2, -half),
                arguments(
                        "0 LWPOLYLINE 70 1 10 0 20 0 42 0.02 10 2 20 0",
                        (flat - Math.sin(flat)) / 2 / Math.pow(Math.sin(flat / 2), 2),
                        1),
                arguments(
                        "0 POLYLINE 70 1" + mirrored + "0 VERTEX 10 0 20 -1 42 1 0 VERTEX 10 0 20 1 0 SEQEND",
                        PI / 2,
                        -half),
                arguments(
                        "0 POLYLINE 70 5 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 0 20 0 70 8 0 VERTEX 10 3 20 0 70 8"
                                + " 0 VERTEX 10 0 20 2 70 8 0 SEQEND",
                        3,
                        1),
                arguments("0 ELLIPSE 10 3 20 0 11 3 21 4 40 0.2 41 0 42 6.283185", 5 * PI, 3),
                arguments(
                        "0 ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 41 0 42 " + PI + mirrored + lines("0", 0, -2, 0, 2),
                        PI,
                        half),
                arguments("0 SPLINE 71 2" + knots + weights.formatted(41) + QUADRANT, PI / 4, half),
                // Archimedes: a parabola's segment is two thirds of the rectangle around it.
                arguments("0 SPLINE 71 2" + knots + "10 0 20 0 10 1 20 6 10 2 20 0" + lines("0", 0, 0, 2, 0), 4, 1),
                // The free cubic through (0, 0), (1, 1) and (2, 0) begins as y = (3 x − x³) / 2.
                arguments("0 SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0" + lines("0", 0, 0, 2, 0), 1.25, 1),
                arguments(
                        "0 HATCH 10 0 20 0 91 2 92 2 72 0 73 1 93 4 10 0 20 0 10 4 20 0 10 4 20 4 10 0 20 4 97 0"
                                + " 92 0 93 1 72 2 10 2 20 2 40 1 50 0 51 360 73 1 97 0 75 0 76 1 98 1 10 9 20 9",
                        16 - PI,
                        2),
                arguments("0 HATCH 92 1 93 3 72 2 10 0 20 0 40 1 50 270 51 360 73 0" + radii, PI / 4, half),
                arguments("0 HATCH 92 1 93 3 72 4 94 2" + knots + weights.formatted(42) + radii, PI / 4, half),
                arguments(
                        "0 HATCH 92 1 93 3 72 3 10 0 20 0 11 1 21 0 40 0.5 50 45 51 135 73 1"
                                + " 72 1 10 0 20 0 11 %1$s 21 %1$s 72 1 10 0 20 0 11 -%1$s 21 %1$s"
                                        .formatted(Math.sqrt(0.2)),
                        0.5 * Math.atan(0.5),
                        0));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aCurveEnclosesItsArea(String entities, double area, double centroid) {
        Drawing drawing = cad().with(entities).section("");
        expect(drawing, "area", area, 1e-4 * area);
        expect(drawing, "centroid_x", centroid, 1e-4);
    }

    @Test
    void aTubeHasItsSecondMomentEvenInSurveyCoordinates() {
        Drawing tube = cad().with(circle("0", 5e5, 5e6, 0.9) + circle("0", 5e5, 5e6, 1))
                .section("");
        double moment = PI / 4 * (1 - Math.pow(0.9, 4));
        expect(tube, "second_moment_x", moment, 3e-5 * moment);
        expect(tube, "kern_area", PI * Math.pow((1 + 0.81) / 4, 2), 1e-4);
        assertThat(warnings(tube)).isEmpty();
    }

    @Test
    void theExamplePierHasItsShaftAndDucts() throws ProblemException {
        Drawing pier = Drawing.of(Path.of("drawings/section/pier-from-dxf.yaml"));
        expect(pier, "area", 6 + PI - (2.4 * 1.2 - 0.08) - 2 * PI / 16, 1e-4);
        assertThat(warnings(pier)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "10 10 20 20, 6, 10, 20.5",
        "10 10 20 20 41 2 42 3, 36, 10, 21.5",
        "10 10 20 20 42 2 50 90, 12, 9, 20",
        "10 10 20 20 42 -1, 6, 10, 19.5",
        "10 10 20 20 50 90 230 -1, 6, -9.5, 20",
        "10 10 20 20 50 90 70 3 44 5 71 2 45 8, 36, 5.5, 25"
    })
    void aBlockIsSetInPlaceFromItsBasePoint(String insert, double area, double x, double y) {
        String blocks = "0 SECTION 2 BLOCKS 0 BLOCK 2 Angle 10 1 20 1" + polyline("0", true, L) + "0 ENDBLK"
                + " 0 BLOCK 2 OUTER 10 0 20 0 0 INSERT 2 ANGLE " + insert + " 0 ENDBLK 0 ENDSEC";
        Drawing direct =
                cad().with(blocks, "0 INSERT 8 STEEL 2 angle " + insert).section("#STEEL");
        expect(direct, "area", area, 1e-9);
        expect(direct, "centroid_x", x, 1e-9);
        expect(direct, "centroid_y", y, 1e-9);
        Drawing nested =
                cad().with(blocks, "0 INSERT 2 OUTER 10 1 20 0 41 2 50 90").section("");
        expect(nested, "area", 2 * area, 1e-9);
        expect(nested, "centroid_x", 1 - y, 1e-9);
        expect(nested, "centroid_y", 2 * x, 1e-9);
    }

    @Test
    void blocksWithoutEndAreRefused() {
        String blocks = "0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK"
                + " 0 BLOCK 2 C 0 POINT 0 ENDBLK 0 ENDSEC";
        assertThat(cad().with(blocks, "0 INSERT 2 A").refusal(FILE)).contains("block 'A' contains itself");
        assertThat(cad().with(blocks, "0 INSERT 2 C 70 30000 71 30000").refusal(FILE))
                .contains("more than 500000");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.0254",
        "2, 0.3048",
        "3, 1609.344",
        "4, 1e-3",
        "5, 1e-2",
        "7, 1e3",
        "8, 2.54e-8",
        "9, 2.54e-5",
        "10, 0.9144",
        "11, 1e-10",
        "12, 1e-9",
        "13, 1e-6",
        "14, 0.1",
        "15, 10",
        "16, 100",
        "17, 1e9",
        "18, 1.495978707e11",
        "19, 9.4607304726e15",
        "20, 3.0856775815e16",
        "21, 0.3048006096",
        "22, 0.0254000508",
        "23, 0.9144018288",
        "24, 1609.347218694"
    })
    void everyUnitIsConvertedAndSaid(int code, double metres) {
        String text = Cad.text("9 $INSUNITS 70 " + code, "", box("0", 0, 0, 2 / metres, 3 / metres));
        Drawing drawing = cad().file("a.dxf", text, UTF_8).section("");
        expect(drawing, "area", 6, 1e-8);
        assertThat(warnings(drawing)).contains("was converted to m");
    }

    @Test
    void aUnitIsAssumedAloudAndCanBeStated() {
        Cad bare = cad().file("a.dxf", Cad.text("9 $INSUNITS 70 0", "", box("0", 0, 0, 100, 200)), UTF_8);
        assertThat(warnings(bare.section(""))).contains("a.dxf states no unit, so m is assumed");
        String stated = SECTION + "{file: a.dxf, unit: mm}";
        expect(bare.solve(stated), "area", 0.02, 1e-12);
        assertThat(warnings(bare.solve(stated))).isEmpty();
        Drawing overridden = cad().with(box("0", 0, 0, 100, 200)).solve(stated);
        expect(overridden, "area", 0.02, 1e-12);
        assertThat(warnings(overridden)).contains("states the unit m, but is read in mm");
        expect(cad().solve(FILE + "\nunits: us"), "area", 20_000 / 0.3048 / 0.3048, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "AC1015, ANSI_1250, windows-1250, Terén_ř, Terén_ř",
        "AC1015, ansi_1251, windows-1251, Стена, стена",
        "AC1015, ANSI_1253, windows-1253, Τοίχος, Τοίχος",
        "AC1018, ANSI_874, x-windows-874, ดิน, ดิน",
        "AC1018, ANSI_932, windows-31j, 地表, 地表",
        "AC1018, ANSI_936, GBK, 图, 图",
        "AC1018, ANSI_949, x-windows-949, 지반, 지반",
        "AC1018, ANSI_950, x-windows-950, 擋土牆, 擋土牆",
        "AC1009, DOS850, IBM850, Gelände, GELÄNDE",
        "AC1009, iso8859-2, ISO-8859-2, Ściana, Ściana",
        "AC1021, ANSI_1251, UTF-8, Стена, Стена",
        "AC1015, ANSI_1252, UTF-8, Gelände, Gelände",
        "AC1015, ANSI_1252, UTF-16, Gelände, Gelände",
        "AC1015, ANSI_1252, US-ASCII, Ter\\U+00E9n_\\U+0159, Terén_ř",
        "AC1015, ANSI_1252, US-ASCII, \\M+18140x, '\u3000x'"
    })
    void aLayerIsFoundInEveryCodePage(String version, String page, String charset, String written, String asked) {
        String header = Cad.METRES + " 9 $ACADVER 1 " + version + " 9 $DWGCODEPAGE 3 " + page;
        String text = Cad.text(header, "", polyline("L" + written, true, L) + box("0", 5, 5, 6, 6));
        expect(cad().file("a.dxf", text, Charset.forName(charset)).section("#L" + asked), "area", 6, 1e-9);
    }

    @Test
    void whatIsNoAsciiDxfIsRefusedPlainly() {
        assertThat(cad().file("a.dxf", "AutoCAD Binary DXF\r\n\u001a\0", UTF_8).refusal(FILE))
                .contains("binary DXF");
        assertThat(cad().file("a.dwg", "AC1032\0\0\0", UTF_8).refusal(SECTION + "a.dwg#WALL"))
                .contains("is a DWG");
        assertThat(cad().file("a.dxf", "0\nSECTION\n2\nENTITIES\n", UTF_8).refusal(FILE))
                .contains("cut short");
        assertThat(cad().with("0 CIRCLE 10 0 20 0 40 1,5").refusal(FILE)).contains("a.dxf:22:", "number is damaged");
    }

    @ParameterizedTest
    @CsvSource({"10 %s 20 7 30 %s, xz plane", "10 7 20 %s 30 %s, yz plane", "10 %s 20 %s 30 7, lies at z = 7"})
    void aFigureIsReadInItsOwnPlane(String vertex, String said) {
        StringBuilder entities = new StringBuilder("0 POLYLINE 70 9");
        for (int i = 0; i < L.length; i += 2) {
            entities.append(" 0 VERTEX ").append(vertex.formatted(L[i], L[i + 1]));
        }
        Drawing drawing = cad().with(entities + " 0 SEQEND").section("");
        expect(drawing, "centroid_x", 1, 1e-9);
        expect(drawing, "centroid_y", 1.5, 1e-9);
        assertThat(warnings(drawing)).contains(said);
    }

    @Test
    void anExtrusionTurnsAPolylineUpright() {
        expect(cad().with(polyline("0", true, L) + "210 0 220 -1 230 0").section(""), "centroid_x", 1, 1e-9);
        assertThat(cad().with(polyline("0", true, L) + "210 1 220 1 230 1").refusal(FILE))
                .contains("in no plane");
    }
}
