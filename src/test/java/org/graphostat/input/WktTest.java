package org.graphostat.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.input.Cad.GROUND;
import static org.graphostat.input.Cad.SECTION;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.warnings;

import java.nio.file.Path;
import org.graphostat.Drawing;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WktTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((0 0, 4 0, 4 6, 0 6, 0 0), (1 1, 3 1, 3 5, 1 5, 1 1)) | 16 | ''
            MULTIPOLYGON (((0 0, 2 0, 2 1, 0 1, 0 0)), ((0 1, 1 1, 1 3, 0 3, 0 1))) | 4 | ''
            MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1)), ((1 1, 2 1, 1 2, 1 1))) | 40.5 | ''
            GEOMETRYCOLLECTION (POLYGON ((0 0, 2 0, 0 2, 0 0)), POLYGON ((5 0, 7 0, 5 2, 5 0))) | 4 | 2 parts
            multilinestring ((0 0, 2 0, 2 3), (0 0, 0 3), (2 3, 0 3)) | 6 | ''
            LINESTRING (0 0, 2 0, 2 3) | 3 | ''
            POLYGON Z ((0 0 0, 2 0 0, 2 3 0, 0 0 0)) | 3 | ''
            PolygonZ ((0 5 0, 2 5 0, 2 5 3, 0 5 0)) | 3 | xz plane
            POLYGON M ((0 0 1, 2 0 5, 2 3 9, 0 0 1)) | 3 | M values
            POLYGON ZM ((0 0 4 1, 2 0 4 5, 2 3 4 9, 0 0 4 1)) | 3 | z = 4
            SRID=2263;POLYGON ((0 0, 2 0, 2 3, 0 0)) | 3 | SRID 2263
            """)
    void anAreaIsReadWhole(String wkt, double area, String said) {
        Drawing drawing = Problems.sound(SECTION + '"' + wkt + '"');
        expect(drawing, "area", area, 1e-9);
        assertThat(warnings(drawing)).contains(said).matches(text -> text.isEmpty() == said.isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((0 0, 4 0, 4 6, 0 0), (7 1, 8 1, 8 2, 7 1)) | Hole lies outside
            MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0)), ((1 1, 2 1, 1 2, 1 1))) | overlap
            POLYGON ((0 0, 4 0, 4 6, 0 0)), (2 1, 3 1, 3 2, 2 1)) | stands after its end
            POLYGON ((0 0, 4 0, 4 6, 0 0)) POLYGON ((5 0, 6 0, 6 1, 5 0)) | a second WKT
            POLYGON Z ((0 0 0, 2 0 2, 2 3 5, 0 0 0)) | in no plane
            SRID=4326;POLYGON ((8.5 47.3, 8.5001 47.3, 8.5 47.3001, 8.5 47.3)) | degrees
            GEOMETRYCOLLECTION (POLYGON ((0 0, 2 0, 0 2, 0 0)), LINESTRING (5 0, 7 0)) | mixes
            MULTILINESTRING ((0 0, 2 0), (2 0, 2 3)) | not closed
            CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0)) | CURVEPOLYGON is not read
            MULTIPOINT (0 0, 2 0, 2 3) | single points
            POLYGON EMPTY | empty
            """)
    void whatWouldBeLostIsRefused(String wkt, String cause) {
        assertThat(Problems.refusal(SECTION + '"' + wkt + '"')).contains(cause);
    }

    @Test
    void aLineInPiecesIsJoinedIfTheyMeet() {
        double typed = Problems.drawn(Problems.solve(GROUND + "{points: [[0, 6], [3, 7.2], [12, 7.2]]}"), "thrust");
        String pieces = GROUND + "{points: \"MULTILINESTRING ((12 7.2, %s 7.2), (0 6, 3 7.2))\"}";
        expect(Problems.solve(pieces.formatted(3)), "thrust", typed, 1e-6);
        assertThat(Problems.refusal(pieces.formatted(4))).contains("2 lines that do not meet");
    }

    @Test
    void aTableMayHoldOneGeometryInAStatedUnit() {
        String row = "\"POLYGON ((0 0,200 0,200 300,0 0))\",Pier 7\n";
        String problem = SECTION + "{file: a.csv, unit: cm}";
        Drawing drawing =
                new Cad(folder).file("a.csv", "WKT,name\n" + row, UTF_8).solve(problem);
        expect(drawing, "area", 3, 1e-12);
        assertThat(warnings(drawing)).contains("a.csv, line 2", "Pier 7");
        assertThat(new Cad(folder)
                        .file("a.csv", "WKT,name\n" + row + row, UTF_8)
                        .refusal(problem))
                .contains("a.csv:3:", "a second WKT geometry");
    }
}
