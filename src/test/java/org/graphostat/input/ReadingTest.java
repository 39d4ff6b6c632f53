package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphostat.testing.Problems.drawn;
import static org.graphostat.testing.Problems.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            grund: {slope: 3}                     | 4:1  | unknown key 'grund'; did you mean 'ground'?
            ground: {slope: steep}                | 4:17 | needs a number
            ground: {slope: .nan}                 | 4:17 | needs a number
            ground: {slope: 1e999}                | 4:17 | check the exponent
            ground: {points: [[0, 6], [0,5, 6]]}  | 4:27 | decimal comma
            ground: 5                             | 4:9  | its keys are slope, points, file
            ground: {file: nowhere.csv}           | 4:16 | there is no file
            wall: {height: 3}                     | 4:1  | given twice, first in line 2
            state: pasive                         | 4:8  | did you mean 'passive'?
            units: cgs                            | 4:8  | use one of si, tonne, us
            format: 2                             | 4:9  | use a newer release
            loads: [{pressure: 3}]                | 4:9  | needs a 'type'
            loads: [{type: line, at: 3}]          | 4:9  | lacks 'force'
            loads: [{type: uniform, pressure: -1}]| 4:35 | must be 0 or more
            claims: {trust: 5}                    | 4:10 | did you mean 'thrust'?
            claims: {thrust: {value: 5, tolerance: x}} | 4:40 | not a tolerance
            title: a: b                           | 4:9  | not valid YAML
            title: *nothing                       | 4:8  | anchor
            ---                                   | 4:1  | second document
            """)
    void aFaultNamesItsPlace(String line, String place, String cause) {
        assertThat(refusal(WALL + line)).startsWith("problem:" + place + ": ").contains(cause);
    }

    @Test
    void allFaultsComeAtOnceAndAMisspeltKeyOnlyOnce() {
        assertThat(refusal("kind: earth-pressure\nwall: {height: -6}\nsoil: {unit_weight: 18, fricton: 30}")
                        .lines())
                .containsExactly(
                        "problem:2:16: 'height' is -6; it must be above 0",
                        "problem:3:25: unknown key 'fricton' in 'soil'; did you mean 'friction'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# nothing", "just words", "[1, 2]", "title: no kind"})
    void aFileThatIsNoProblemSaysHowToBegin(String text) {
        assertThat(refusal(text)).startsWith("problem:1:1: ").contains("kind");
    }

    @Test
    void deepNestingAndSwellingAliasesAreRefused() {
        assertThat(refusal("a: " + "[".repeat(5000))).contains("nested");
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int i = 1; i < 40; i++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThat(refusal(bomb.toString())).contains("aliases counted in full");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void encodingsKeepTheTitle(String charset, boolean mark) throws IOException, ProblemException {
        String text = (mark ? "\ufeff" : "") + WALL + "title: Stützwand\n";
        Path file =
                Files.writeString(folder.resolve("wall.yaml"), text.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(Drawing.of(file).json(Language.EN)).contains("\"title\": \"Stützwand\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n0,6\n3,7.2\n12,7.2\n",
                "Profil 3\r\nx;y\r\n12;7,2\r\n;\r\n3;7,2\r\n0;6\r\n",
                "0\t6\n\n3\t7.2\n12\t7.2"
            })
    void groundFromATableIsTheSameGround(String table) throws IOException, ProblemException {
        Files.writeString(folder.resolve("survey.csv"), table);
        Path file = Files.writeString(folder.resolve("wall.yaml"), WALL + "ground: {file: survey.csv}");
        Drawing typed = Problems.solve(WALL + "ground: {points: [[0, 6], [3, 7.2], [12, 7.2]]}");
        assertThat(drawn(Drawing.of(file), "thrust")).isEqualTo(drawn(typed, "thrust"));
    }

    @Test
    void aBadRowIsBlamedOnTheTable() throws IOException {
        Files.writeString(folder.resolve("survey.csv"), "x,y\n0,6\n3,high\n12,7\n");
        Path file = Files.writeString(folder.resolve("wall.yaml"), WALL + "ground: {file: survey.csv}");
        assertThatThrownBy(() -> Drawing.of(file)).hasMessageContaining("survey.csv:3:1: this row is not a point");
    }

    @Test
    void anOptionalBlockThatIsNullIsLeftOut() {
        String wall = "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";
        Problems.expect(Problems.solve(wall + "ground: null"), "thrust", 18 * 6 * 6 / 2.0 / 3, 1e-6);
    }
}
