package org.graphostat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.internal.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int draw(Object... arguments) {
        String[] words = Stream.concat(Stream.of("draw"), Arrays.stream(arguments))
                .map(Object::toString)
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), words);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void writesSheetAndNumbersBesideTheProblem() throws IOException {
        assertThat(draw(write("wall.yaml", WALL + "claims: {thrust: 108}"))).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("wall.yaml", "wall.svg", "wall.json");
        JsonObject json = JsonParser.parseString(Files.readString(folder.resolve("wall.json")))
                .getAsJsonObject();
        assertThat(json.keySet())
                .containsExactly(
                        "format",
                        "kind",
                        "title",
                        "units",
                        "results",
                        "claims",
                        "tables",
                        "steps",
                        "warnings",
                        "notes");
        JsonObject thrust = json.getAsJsonObject("results").getAsJsonObject("thrust");
        assertThat(thrust.get("drawn").getAsDouble()).isCloseTo(108, within(1e-9));
        assertThat(thrust.get("unit").getAsString()).isEqualTo("kN/m");
        assertThat(json.get("claims"))
                .isEqualTo(JsonParser.parseString("[{result: thrust, claimed: 108, holds: true}]"));
        assertThat(out.toString()).containsPattern("thrust +108.0 +108.0 +kN/m +claimed 108: holds");
    }

    @Test
    void aMissedClaimIsDrawnWithStatusOne() throws IOException {
        assertThat(draw(write("wall.yaml", WALL + "claims: {thrust: 90}"))).isEqualTo(1);
        assertThat(folder.resolve("wall.svg")).exists();
    }

    @Test
    void aBadFileStopsNoOtherAndKeepsItsOldOutputs() throws IOException {
        write("in/a.yaml", WALL + "state: up");
        write("in/deep/b.yml", WALL + "claims: {thrust: 90}");
        write("out/a.svg", "old");
        assertThat(draw(
                        folder.resolve("in"),
                        "-o",
                        folder.resolve("out"),
                        "--format",
                        "svg",
                        "--lang",
                        "de",
                        "--paper",
                        "letter"))
                .isEqualTo(2);
        assertThat(folder.resolve("out/a.svg")).hasContent("old");
        assertThat(folder.resolve("out/deep").toFile().list()).containsExactly("b.svg");
        assertThat(folder.resolve("out/deep/b.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("279.4mm", "Lageplan");
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .startsWith(folder.resolve("in/a.yaml") + ":4:8: ");
    }

    @Test
    void outputsNeverReplaceAProblemOrEachOther() throws IOException {
        Path json = write("wall.json", WALL);
        assertThat(draw(json)).isEqualTo(2);
        assertThat(json).hasContent(WALL);
        assertThat(draw(write("a/twin.yaml", WALL), write("a/twin.yml", WALL))).isEqualTo(2);
        assertThat(err.toString()).contains("overwrite the problem", "rename one of the two");
    }

    @Test
    void whenOneOutputCannotBeWrittenNoneIs() throws IOException {
        Files.createDirectory(folder.resolve("wall.json"));
        assertThat(draw(write("wall.yaml", WALL))).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("wall.yaml", "wall.json");
        assertThat(err.toString()).contains("cannot write").doesNotContain("Exception");
    }

    @Test
    void aContinuationSheetGoesWhenItIsNoLongerNeeded() throws IOException {
        draw(write(
                "wall.yaml",
                WALL + "depths: "
                        + IntStream.rangeClosed(1, 30).mapToObj(i -> i / 5.0).toList()));
        assertThat(folder.resolve("wall.sheet2.svg")).exists();
        draw(write("wall.yaml", WALL));
        assertThat(folder.resolve("wall.sheet2.svg")).doesNotExist();
    }

    @Test
    void missingFilesEmptyFoldersAndUnknownOptionsAreStatusTwo() {
        assertThat(List.of(draw(folder.resolve("none.yaml")), draw(folder), draw(folder, "--format", "gif"), draw()))
                .containsOnly(2);
        assertThat(err.toString())
                .contains("there is no file", "holds no .yaml")
                .doesNotContain("\tat ");
    }
}
