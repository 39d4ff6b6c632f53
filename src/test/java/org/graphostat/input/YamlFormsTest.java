package org.graphostat.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tabs, merge keys and encodings. Rankine gives the wall a thrust of 18 · 6² / 2 / 3 = 108 kN/m. */
class YamlFormsTest {
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";
    private static final String LAYERS = """
            kind: earth-pressure
            wall: {height: 6}
            layers:
              - &sand {thickness: 3, unit_weight: 18, friction: 30}
            """;

    @TempDir
    Path folder;

    private Drawing read(byte[] bytes) throws IOException, ProblemException {
        return Drawing.of(Files.write(folder.resolve("wall.yaml"), bytes));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: earth-pressure\t\nwall: {height: 6}\t\nsoil: {unit_weight: 18, friction: 30}\t",
                "kind:\tearth-pressure\t# note\n\t\nwall:\t{height:\t6}\n\t# note\nsoil: {unit_weight: 18,\tfriction: 30}",
                "kind: earth-pressure\r\nwall: {\r\n\theight: 6\r\n}\r\nlayers:\r\n-\t{unit_weight: 18, friction: 30}\t\r\n",
                "{\n\t\"kind\": \"earth-pressure\",\n\t\"wall\": {\n\t\t\"height\":\t6\n\t},\n\t\"soil\": {\"unit_weight\": 18, \"friction\": 30}\n}"
            })
    void aTabMayPartWhatASpaceParts(String yaml) {
        expect(solve(yaml), "thrust", 108, 1e-9);
    }

    @Test
    void aTabStaysInATextAndMayNotIndent() {
        assertThat(solve(WALL.replace("6}", "6}\t") + "title: \"𝜑\tb\"\t").json(Language.EN))
                .contains("𝜑\\tb");
        assertThat(refusal("kind: earth-pressure\nwall:\n\theight: 6"))
                .startsWith("problem:3:1:")
                .contains("indent with spaces");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  - {<<: *sand, unit_weight: 24}",
                "  - {unit_weight: 24, <<: *sand}",
                "  - <<: [{unit_weight: 24}, *sand, {unit_weight: 99}]"
            })
    void ownKeysGoBeforeMergedOnesAndEarlierBlocksBeforeLater(String layer) {
        // With sand throughout the thrust is Rankine's; a heavier lower layer adds 1/3 · (24 − 18) · 3² / 2 = 9.
        expect(solve(LAYERS + layer), "thrust", 117, 1e-6);
    }

    @Test
    void whatCannotBeMergedIsRefused() {
        assertThat(refusal(LAYERS + "  - {<<: 5}")).contains(":5:6:", "merges blocks of keys");
        assertThat(refusal(LAYERS + "  - {<<: *sand, <<: *sand}")).contains("given twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  - {<<: *sand}\n", "  - <<: *sand\n"})
    void anEditReachesOnlyTheLayerThatItNames(String layer) {
        ProblemFile file = ProblemFile.read(LAYERS + layer, folder);
        expect(solve(file.source().with(Map.of("layers.1.unit_weight", 24.0))), "thrust", 117, 1e-6);
        // A heavier upper layer adds 1/3 · 6 · (3² / 2 + 3 · 3) = 27.
        expect(solve(file.source().with(Map.of("layers.0.unit_weight", 24.0))), "thrust", 135, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsNoGuess(String charset) throws IOException, ProblemException {
        Drawing drawing = read((WALL + "title: Stütze 𝜑\n").getBytes(Charset.forName(charset)));
        assertThat(drawing.json(Language.EN)).contains("\"Stütze 𝜑\"");
        assertThat(warnings(drawing)).isEmpty();
    }

    @Test
    void aCodePageIsAGuessInAProblemAndInItsTable() throws IOException, ProblemException {
        Charset western = Charset.forName("windows-1252");
        Files.writeString(folder.resolve("g.csv"), "Abstand;Höhe\n0;6\n9;6\n", western);
        Drawing drawing = read((WALL + "title: Stützwand\nground: {file: g.csv}").getBytes(western));
        assertThat(warnings(drawing))
                .contains("wall.yaml, line 4", "guessed", "“Stützwand”", "g.csv, line 1", "“Höhe”");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Stützwand – 6 m", "Подпорная стена", "挡土墙"})
    void oneBadByteLeavesTheRestAlone(String title) throws IOException, ProblemException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes((WALL + "title: " + title + "\n# 30").getBytes(UTF_8));
        bytes.write(0xb0);
        Drawing drawing = read(bytes.toByteArray());
        assertThat(drawing.json(Language.EN)).contains('"' + title + '"');
        assertThat(warnings(drawing)).contains("line 5: a byte is not valid UTF-8", "30°");
    }
}
