package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.internal.input.Amounts;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same problem, however people write it. */
class SpellingsTest {
    private static final String PLAIN =
            "kind: earth-pressure\nwall: {height: 6.5, friction: 20}\nsoil: {unit_weight: 18, friction: 32.5}\n";

    @TempDir
    Path folder;

    private static double thrust(String yaml) {
        return Problems.drawn(Problems.solve(yaml), "thrust");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            6.5            | 6,5
            6.5            | "6,5"
            6.5            | 650 cm
            6.5            | 6500mm
            6.5            | 6,5 m
            32.5           | 32°30'
            32.5           | 32° 30′
            32.5           | 32,5°
            18             | 18 kN/m³
            18             | 18000 N/m3
            unit_weight    | Unit Weight
            earth-pressure | Earth Pressure
            kind           | KIND
            `: `           | `:\u00a0`
            """)
    void meansTheSame(String plain, String other) {
        assertThat(thrust(PLAIN.replace(plain, other))).isCloseTo(thrust(PLAIN), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.8 t/m³   | kN/m³  | 17.65197
            120 pcf    | kcf    | 0.12
            20' 6"     | ft     | 20.5
            1 ft       | m      | 0.3048
            2 kg/cm²   | t/m²   | 20
            38°40'     | °      | 38.666666667
            1:5        | °      | 11.309932474
            2H:1V      | °      | 26.565051177
            100 %      | °      | 45
            50 gon     | °      | 45
            1.234,5    | m      | 1234.5
            30%        | ``     | 0.3
            """)
    void unitsConvert(String written, String unit, double value) throws Amounts.Unreadable {
        assertThat(Amounts.read(written, unit, false)).isCloseTo(value, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.5  | 6,500   | decimals or thousands
            6.5  | 6 kN    | measures something else
            6.5  | 6 ells  | unit is not known
            6.5  | .inf    | needs a number
            32.5 | 32°75'  | 60 minutes
            """, quoteCharacter = '`')
    void whatIsAmbiguousNamesItsCause(String plain, String other, String cause) {
        assertThat(Problems.refusal(PLAIN.replace(plain, other)))
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void aListWithBothKindsOfCommaIsRefused() {
        assertThat(Problems.refusal(
                        "kind: beam\nlength: 9\nsupports: [0,5, 8]\nloads: [{type: point, at: 3, force: 1}]"))
                .startsWith("problem:3:12:")
                .contains("decimal comma");
    }

    @Test
    void faultsOfEverySortComeTogether() {
        String text =
                "kind: earth-pressure\nwall: {height: 6 kN}\nsoil: {unit_weight: -1, friction: 30}\ngrond: 3\ntitle: a\ntitle: b\n";
        assertThat(Problems.refusal(text).lines().map(line -> line.split(":")[1]))
                .containsExactly("2", "3", "4", "6");
    }

    @Test
    void likelySlipsAreWarnedOf() {
        assertThat(Problems.warnings(
                        Problems.solve(PLAIN.replace("32.5", "0.56").replace("20", "0"))))
                .contains("0.56 rad");
        assertThat(Problems.warnings(Problems.solve(PLAIN.replace("18", "1800"))))
                .contains("1800 kg/m³");
        assertThat(Problems.warnings(Problems.solve(PLAIN))).isEmpty();
    }

    @Test
    void claimsTakeUnits() {
        // Rankine: 18 · 6² / 2 / 3 = 108 kN/m, at a third of the height.
        assertThat(Problems.solve("kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n"
                                + "Claims: {Thrust: 0.108 MN/m, thrust_height: {value: 201 cm, tolerance: 2 cm}}")
                        .isConfirmed())
                .isTrue();
    }

    static Stream<Arguments> grounds() {
        String dxf = "0|SECTION|2|HEADER|9|$INSUNITS|70|4|0|ENDSEC|0|SECTION|2|ENTITIES|%s|0|ENDSEC|0|EOF|";
        String light = "0|LWPOLYLINE|8|GROUND|10|0|20|6500|10|3125|20|7250|10|12000|20|7250";
        return Stream.of(
                Arguments.of(
                        "g.csv",
                        "Survey of 3 May\r\nPoint;x [cm];z [cm]\r\nP1;0;650\r\n;;\r\nP2;312,5;725\r\nP3;1200;725\r\n"),
                Arguments.of("g.csv", "sep=;\n12,000;7,250\n3,125;7,250\n0,000;6,500\n"),
                Arguments.of("g.csv", "y,x\n\"6,5\",0\n\"7,25\",\"3,125\"\n\"7,25\",12\n"),
                Arguments.of("g.txt", "0 6.5\n3.125   7.25\n12 7.25"),
                Arguments.of("g.wkt", "LINESTRING (12 7.25, 3.125 7.25, 0 6.5)"),
                Arguments.of("g.dxf", dxf.formatted(light).replace("|", "\r\n")),
                Arguments.of(
                        "g.dxf#ground",
                        dxf.formatted(light + "|0|LWPOLYLINE|8|FRAME|10|0|20|0|10|1|20|1")
                                .replace('|', '\n')),
                Arguments.of(
                        "g.dxf",
                        dxf.formatted(
                                        "0|POLYLINE|10|0|20|0|0|VERTEX|10|0|20|6500|0|VERTEX|10|3125|20|7250|0|VERTEX|10|12000|20|7250|0|SEQEND")
                                .replace('|', '\n')));
    }

    @ParameterizedTest
    @MethodSource("grounds")
    void groundComesFromAnyFile(String name, String content) throws IOException, ProblemException {
        Files.writeString(folder.resolve(name.replaceFirst("#.*", "")), content);
        Path file = Files.writeString(folder.resolve("wall.yaml"), PLAIN + "ground: {file: \"" + name + "\"}");
        assertThat(Problems.drawn(Drawing.of(file), "thrust"))
                .isEqualTo(thrust(PLAIN + "ground: {points: [[0, 6.5], [3.125, 7.25], [12, 7.25]]}"));
    }

    @Test
    void outlinesComeFromWktAndFromArcsInDxf() throws IOException, ProblemException {
        assertThat(Problems.drawn(
                        Problems.solve("kind: section\noutline: \"POLYGON ((0 0, 2 0, 2 3, 0 3, 0 0))\""), "area"))
                .isCloseTo(6, within(1e-9));
        Files.writeString(
                folder.resolve("disc.dxf"),
                "0|SECTION|2|ENTITIES|0|LWPOLYLINE|70|1|10|-1|20|0|42|1|10|1|20|0|42|1|0|ENDSEC|0|EOF"
                        .replace('|', '\n'));
        Drawing disc =
                Drawing.of(Files.writeString(folder.resolve("disc.yaml"), "kind: section\noutline: {file: disc.dxf}"));
        // A regular polygon with a corner every half degree.
        assertThat(Problems.drawn(disc, "area")).isCloseTo(360 * Math.sin(Math.toRadians(0.5)), within(1e-9));
    }
}
