package org.graphostat.input;

import static java.lang.Math.PI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.input.Cad.GROUND;
import static org.graphostat.input.Cad.L;
import static org.graphostat.input.Cad.SECTION;
import static org.graphostat.input.Cad.box;
import static org.graphostat.input.Cad.circle;
import static org.graphostat.input.Cad.lines;
import static org.graphostat.input.Cad.polyline;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.warnings;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which lines of a drawing make the figure, and what is said of the rest. */
class DxfFiguresTest {
    private static final String FILE = "{file: a.dxf}";
    private static final String ANGLE = polyline("0", true, L);
    private static final String HATCH = " 0 HATCH 8 0 92 3 10 0 20 0 10 4 20 0 10 4 20 4 10 0 20 4"
            + " 92 %d 10 1 20 1 10 2 20 1 10 2 20 2 10 1 20 2 75 %d ";
    private static final String AHEAD = "0 SECTION 2 TABLES 0 LAYER 2 OLD 70 1 0 LAYER 2 DARK 62 -7 0 ENDSEC"
            + " 0 SECTION 2 BLOCKS 0 BLOCK 2 B" + ANGLE + "0 ENDBLK 0 BLOCK 2 BOLT" + circle("0", 0, 0, 0.5)
            + "0 ENDBLK 0 ENDSEC";

    @TempDir
    Path folder;

    private Cad cad(String entities) {
        return new Cad(folder).with(AHEAD, entities);
    }

    /** Entities, selector, area, and what must be said; nothing may be if that is empty. */
    static Stream<Arguments> areas() {
        String plate = box("A", 0, 0, 4, 6);
        String frame = lines("0", -1, -1, 9, -1, 9, 9, -1, 9, -1, -1);
        return Stream.of(
                arguments(plate + box("A", 1, 1, 3, 5), "", 16, ""),
                arguments(plate + circle("A", 2, 2, 1), "", 24 - PI, ""),
                arguments(plate + "0 INSERT 8 A 2 BOLT 10 2 20 2", "", 24, "add “#A,BOLT”"),
                arguments(plate + "0 INSERT 8 A 2 BOLT 10 2 20 2", "#A", 24, "add “#A,BOLT”"),
                arguments(plate + "0 INSERT 8 A 2 BOLT 10 2 20 2", "#A,BOLT", 24 - PI / 4, ""),
                arguments(plate + circle("A", 8, 8, 1), "", 24, "1 CIRCLE on layer A"),
                arguments(plate + "0 INSERT 8 A 2 B 10 2 20 2 41 0.1 42 0.1", "", 24, "small shapes"),
                arguments(HATCH.formatted(10, 0), "", 16, ""),
                arguments(HATCH.formatted(18, 1), "", 15, ""),
                arguments(HATCH.formatted(18, 2), "", 16, ""),
                arguments(plate + box("HOLES", 1, 1, 3, 5), "", 16, ""),
                arguments(plate + box("B", 1, 1, 3, 5), "#a, b", 16, ""),
                arguments(plate + box("B", 1, 1, 3, 5), "#*", 16, ""),
                arguments(plate + box("A", 4, 0, 5, 1), "", 25, ""),
                arguments(plate + box("A", 1, 1, 3, 5) + box("A", 1.5, 2, 2.5, 3), "", 17, "2 parts"),
                arguments(lines("A", 0, 0, 2, 0, 2, 2) + lines("B", 0, 0, 0, 2, 2, 2), "", 4, ""),
                arguments(polyline("0", false, 0, 0, 2, 0, 2, 2, 0, 2, 1e-13, -1e-13), "", 4, ""),
                arguments(lines("0", 0, 0, 2, 0, 2, 2, 0, 2, 0, 0.001), "", 4, "a gap of 0.001 at [0, 0.001]"),
                arguments(lines("0", 0, 0, 2, 0, 2, 2, 0, 2, 0, -0.001), "", 4, "a gap of 0.001"),
                arguments(polyline("0", false, L), "", 6, "a gap of 4"),
                arguments(lines("0", 0, 0, 2, 0, 2, 2, 0, 2, 0, 0, 2, 0, 5, -1), "", 4, "2 LINE on layer 0"),
                arguments(polyline("0", false, L) + lines("0", 0, 4, 0, 5), "", 6, "1 LINE"),
                arguments(ANGLE + lines("0", -1, -1, 9, -1, 9, 9, -1, 9, -1, -1, 8, 0, 9, -1), "", 6, "6 LINE"),
                arguments(ANGLE + ANGLE, "", 6, "1 LWPOLYLINE on layer 0"),
                arguments(ANGLE + lines("AXES", -1, 1, 4, 1), "", 6, "1 LINE on layer AXES, line 122"),
                arguments(ANGLE + "0 TEXT 8 N 0 TEXT 8 N 0 REGION 8 0", "", 6, "2 TEXT on layer N, line 122; 1 REGION"),
                arguments(ANGLE + "0 INSERT 2 ELSEWHERE", "", 6, "1 INSERT ELSEWHERE"),
                arguments(ANGLE + "0 HATCH 8 0", "", 6, "1 HATCH"),
                arguments(ANGLE + "43 0.1", "", 6, "without the width"),
                arguments(ANGLE + box("0", -1, -1, 9, 9) + "67 1", "", 6, "paper space: 1 LWPOLYLINE"),
                arguments(ANGLE + box("OLD", -1, -1, 9, 9) + circle("DARK", 0, 0, 9), "", 6, "frozen, off"),
                arguments(plate + "0 INSERT 8 OLD 2 BOLT 10 2 20 2", "", 24, "1 CIRCLE of block BOLT on layer OLD"),
                arguments(ANGLE + box("OLD", 0, 0, 1, 2), "#OLD", 2, "used, though frozen"),
                arguments(ANGLE + frame, "", 6, "taken for a frame"),
                arguments(ANGLE + frame, "#*", 94, "If it is a frame"),
                arguments(plate + circle("BARS", 1, 1, 0.1), "", 24, "add “#A,BARS”"),
                arguments("0 INSERT 2 B" + box("FRAME", -1, -1, 9, 6), "#B", 6, "1 LWPOLYLINE on layer FRAME"));
    }

    @ParameterizedTest
    @MethodSource("areas")
    void everyEntityIsUsedOrNamed(String entities, String selector, double area, String said) {
        Drawing drawing = cad(entities).section(selector);
        expect(drawing, "area", area, area == Math.rint(area) ? 1e-9 : 1e-4);
        assertThat(warnings(drawing)).contains(said).matches(text -> text.isEmpty() == said.isEmpty());
    }

    static Stream<Arguments> unclear() {
        return Stream.of(
                arguments("0 INSERT 2 B" + box("FRAME", -1, -1, 9, 6), "like \"a.dxf#B\""),
                arguments("0 INSERT 2 B" + box("0", -1, -1, 9, 6), "not clear which"),
                arguments(box("FRAME", -2, -2, 2, 2) + circle("0", 0, 0, 1), "not clear which"),
                arguments(box("A", 0, 0, 4, 6) + box("B", 1, 1, 3, 5), "1 LWPOLYLINE on layer B"),
                arguments(lines("0", 0, 0, 2, 0, 2, 2, 0, 2, 0, 0, 2, 2), "the lines branch at"),
                arguments(lines("0", 0, 0, 2, 0, 2, 2, 0, 2), "not closed"),
                arguments(lines("0", 0, 0, 4, 0, 4, 4, 0, 4) + circle("0", 2, 2, 1), "not closed"),
                arguments(box("0", 0, 0, 4, 6) + lines("0", 1, 1, 3, 1, 3, 5, 1, 5, 1, 1.1), "ends at [1, 1.1]"),
                arguments(box("0", 0, 0, 4, 6) + polyline("0", false, 1, 1, 3, 1, 3, 5, 1, 5), "not closed"),
                arguments(box("0", 0, 0, 2, 2) + circle("0", 2, 1, 0.5), "two outlines overlap"),
                arguments(polyline("0", false, 0, 2, 0, 0, 2, 0, 2, 2) + lines("0", 2, 2, 1, 3), "not closed"),
                arguments(polyline("0", true, 0, 0, 2, 2, 2, 0, 0, 2) + circle("0", 0.3, 1, 0.1), "crosses itself"),
                arguments(lines("A", 0, 0, 4, 0, 4, 6, 0, 0) + box("B", 5, 1, 5.3, 1.3), "mere symbol"),
                arguments(lines("OUTLINE", 0, 0, 4, 0, 4, 6, 0, 0) + box("B", 5, 1, 9, 4), "mere symbol"),
                arguments(HATCH.formatted(10, 0) + box("FRAME", -5, -5, 15, 15), "not clear which"),
                arguments("0 3DFACE 8 TOP", "1 3DFACE on layer TOP"),
                arguments(ANGLE + "67 1", "Its paper space has 1 LWPOLYLINE"));
    }

    @ParameterizedTest
    @MethodSource("unclear")
    void whatIsUnclearIsRefused(String entities, String cause) {
        assertThat(cad(entities).refusal(SECTION + FILE)).contains("a.dxf:", cause);
    }

    @Test
    void neitherOrderNorDirectionMatters() {
        Random random = new Random(1866);
        for (int round = 0; round < 10; round++) {
            List<String> pieces = new ArrayList<>();
            for (double[] ring : List.of(L, new double[] {0.25, 2, 0.75, 2, 0.75, 3, 0.25, 3})) {
                for (int i = 0; i < ring.length; i += 2) {
                    int next = (i + 2) % ring.length;
                    int from = random.nextBoolean() ? i : next;
                    int to = i + next - from;
                    double[] ends = {ring[from], ring[from + 1], ring[to], ring[to + 1]};
                    pieces.add(random.nextBoolean() ? lines("0", ends) : polyline("0", false, ends));
                }
            }
            Collections.shuffle(pieces, random);
            Drawing drawing = cad(String.join("", pieces)).section("");
            expect(drawing, "area", 5.5, 1e-9);
            expect(drawing, "centroid_y", (6 * 1.5 - 0.5 * 2.5) / 5.5, 1e-9);
            assertThat(warnings(drawing)).isEmpty();
        }
    }

    static Stream<Arguments> grounds() {
        String start = polyline("G", false, 0, 6, 3, 7.2);
        String whole = polyline("G", false, 12, 7.2, 3, 7.2, 0, 6);
        return Stream.of(
                arguments(start + lines("G", 12, 7.2, 3, 7.2), ""),
                arguments(start + lines("0", 3, 7.2, 12, 7.2), ""),
                arguments(lines("0", 3, 7.2, 12, 7.2) + lines("0", 3, 7.2, 0, 6), ""),
                arguments(start + lines("G", 3.002, 7.2, 12, 7.2), "a gap of 0.002"),
                arguments(start + lines("G", 3, 7.2, 12, 7.2, 12, 0, 0, 0, 0, 6), "3 LINE"),
                arguments(whole + lines("G", -1, 0, 0, 6), "1 LINE"),
                arguments(whole + lines("G", 0, 0, 0, 6, -1, 6), "2 LINE"),
                arguments(whole + lines("G", 0, 6, 3, 7.2), "1 LINE"),
                arguments(whole + box("WALL", -1, 0, 0, 6), "1 LWPOLYLINE on layer WALL"),
                arguments(whole + lines("WATER", 0, 3, 12, 3), "1 LINE"),
                arguments(
                        "0 POLYLINE 70 8 0 VERTEX 10 700 20 900 30 6 0 VERTEX 10 701.8 20 902.4 30 7.2"
                                + " 0 VERTEX 10 707.2 20 909.6 30 7.2 0 SEQEND",
                        "read as the plan"),
                arguments("0 LINE 10 0 20 6 30 6 11 3 21 6 31 7.2 0 LINE 10 3 20 6 30 7.2 11 12 21 6 31 7.2", "xz"));
    }

    @ParameterizedTest
    @MethodSource("grounds")
    void theGroundIsThatOfItsPointsTypedIn(String entities, String said) {
        double typed = Problems.drawn(Problems.solve(GROUND + "{points: [[0, 6], [3, 7.2], [12, 7.2]]}"), "thrust");
        Drawing drawing = cad(entities).solve(GROUND + FILE);
        expect(drawing, "thrust", typed, 1e-6);
        assertThat(warnings(drawing)).contains(said).matches(text -> text.isEmpty() == said.isEmpty());
    }

    @Test
    void aPolylineDoesNotBeatALineOnTheGroundsLayer() {
        for (List<String> layers : List.of(List.of("GROUND", "0"), List.of("0", "GROUNDWATER"))) {
            Cad cad = cad(lines(layers.get(0), 0, 6, 3, 7.2, 12, 7.2) + polyline(layers.get(1), false, 0, 6, 12, 6));
            assertThat(cad.refusal(GROUND + FILE)).contains("not clear which");
        }
    }

    @Test
    void aSurveyInWktOrInAFieldBookIsTheGroundOfItsPointsTypedIn() {
        double typed = Problems.drawn(Problems.solve(GROUND + "{points: [[0, 6], [3, 7.2], [12, 7.2]]}"), "thrust");
        for (String table : List.of(
                "LINESTRING Z (700 900 6, 701.8 902.4 7.2, 707.2 909.6 7.2)",
                "Distance,Cumulative distance,Level~0,0,6~1,1,6.4~2,3,7.2~9,12,7.2",
                "Chainage,Distance,Level~0,3,6~3,9,7.2~12,,7.2",
                "E,N,Ellip. Height,Ortho. Height~700,900,53,6~701.8,902.4,55,7.2~707.2,909.6,56,7.2")) {
            Cad cad = new Cad(folder).file("a.csv", table.replace('~', '\n'), UTF_8);
            expect(cad.solve(GROUND + "{file: a.csv}"), "thrust", typed, 1e-6);
        }
        assertThat(Problems.refusal(GROUND + "{points: \"LINESTRING Z (0 0 6, 6 8 9, 3 4 8)\"}"))
                .contains("turns back");
    }

    @Test
    void aGroundThatForksOrBreaksIsRefused() {
        String start = polyline("G", false, 0, 6, 3, 7.2);
        assertThat(cad(start + lines("G", 12, 7.2, 3, 7.2, 9, 9)).refusal(GROUND + FILE))
                .contains("branch at [3, 7.2]");
        assertThat(cad(start + lines("G", 3.1, 7.2, 12, 7.2)).refusal(GROUND + FILE))
                .contains("a gap between");
        assertThat(cad(start + polyline("W", false, 0, 3, 9, 3)).refusal(GROUND + FILE))
                .contains("\"a.dxf#G\"");
        assertThat(cad(start).refusal(GROUND + "{file: a.dxf#H}")).contains("'H'", "1 LWPOLYLINE on layer G");
    }

    @Test
    void aWallTakesLinesButNeitherHolesNorParts() {
        String wall = "kind: gravity-wall\nsoil: {unit_weight: 18, friction: 32}\nwall: {unit_weight: 23, outline: %s}";
        expect(cad(lines("0", 0, 0, 3, 0, 3, 5, 1, 5, 0, 0)).solve(wall.formatted(FILE)), "weight", 12.5 * 23, 1e-9);
        String only = "only the kind 'section' takes holes";
        Drawing drained = cad(box("0", 0, 0, 3, 5) + circle("0", 1, 1, 0.3)).solve(wall.formatted(FILE));
        expect(drained, "weight", 15 * 23, 1e-9);
        assertThat(warnings(drained)).contains("counts as solid", "1 CIRCLE");
        assertThat(cad(box("0", 0, 0, 3, 5) + box("0", 1, 1, 2, 2)).refusal(wall.formatted(FILE)))
                .contains("LWPOLYLINE makes a hole", only);
        assertThat(cad(box("0", 0, 0, 3, 1) + box("0", 1, 1, 3, 5)).refusal(wall.formatted(FILE)))
                .contains("second outline", only);
        for (String rings : List.of(
                "\"POLYGON ((0 0, 4 0, 4 6, 0 0), (2 1, 3 1, 3 2, 2 1))\"",
                "[[[0, 0], [4, 0], [4, 6]], [[2, 1], [3, 1], [3, 2]]]")) {
            assertThat(Problems.refusal(wall.formatted(rings))).contains(only).hasLineCount(1);
        }
    }

    @Test
    void holesAndAWallsBackMayComeFromLayersOfTheirOwn() {
        Cad cad = cad(box("A", 0, 0, 4, 6) + box("B", 1, 1, 2, 2) + box("B", 1, 3, 3, 5));
        expect(cad.solve(SECTION + "a.dxf#A\nholes: [a.dxf#B]"), "area", 19, 1e-9);
        String wall = "kind: earth-pressure\nsoil: {unit_weight: 18, friction: 32}\nwall: {friction: 20, back: %s}";
        Drawing drawing = cad(polyline("0", false, 0, 3, 1, 0) + lines("0", 0, 3, 0, 6, 9, 6))
                .solve(wall.formatted(FILE));
        expect(
                drawing,
                "thrust",
                Problems.drawn(Problems.solve(wall.formatted("[[1, 0], [0, 3], [0, 6]]")), "thrust"),
                1e-6);
        assertThat(warnings(drawing)).contains("1 LINE");
    }

    @Test
    void anArchHasAJointEveryThreeDegrees() {
        String arch = "kind: arch\narch: {thickness: 1, unit_weight: 20, points: {file: a.dxf}}";
        double chords = 60 * 2 * 5 * Math.sin(Math.toRadians(1.5));
        expect(cad("0 ARC 10 0 20 0 40 5 50 0 51 180").solve(arch), "weight", 20 * chords, 0.01);
    }

    /** Values are swapped for others, so that the damage gets past the reading of the groups. */
    @Test
    void damageEndsInAMessageOrADrawing() {
        List<String> sound = Stream.of(DxfEntitiesTest.curves(), areas(), grounds())
                .flatMap(rows -> rows.map(row -> (String) row.get()[0]))
                .toList();
        List<String> values = List.of("0", "1", "-1", "2", "3", "4", "16", "360", "1e-9", "1e11", "B", "ARC", "INSERT");
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            List<String> lines = Cad.text(Cad.METRES, AHEAD, sound.get(random.nextInt(sound.size())))
                    .lines()
                    .collect(Collectors.toCollection(ArrayList::new));
            int entities = lines.indexOf("ENTITIES");
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                lines.set(
                        entities + 2 + 2 * random.nextInt((lines.size() - entities) / 2 - 2),
                        values.get(random.nextInt(values.size())));
            }
            Cad cad = new Cad(folder).file("a.dxf", String.join("\n", lines), UTF_8);
            try {
                Drawing drawing = cad.draw((round % 3 == 0 ? GROUND : SECTION) + FILE);
                assertThat(drawing.keys()).as("%s", lines).isNotEmpty();
            } catch (ProblemException e) {
                assertThat(e.getMessage()).as("%s", lines).contains(";").doesNotContain("broke down", "NaN");
            }
        }
    }
}
