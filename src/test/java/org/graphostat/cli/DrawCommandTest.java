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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Draft;
import org.graphostat.construction.How;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.app.cli.Main;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.export.TerminalTable;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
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
    void aFolderGetsALineForEachFileAndASummary() throws IOException {
        write("a.yaml", WALL + "claims: {thrust: 108}");
        write("deep/b.yaml", WALL);
        assertThat(draw(folder)).isZero();
        assertThat(out.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.yaml -> ", "a.svg"),
                        line -> assertThat(line).contains("b.yaml -> ", "b.svg"),
                        line -> assertThat(line).isEqualTo("2 drawn"));
    }

    @Test
    void amongSeveralFilesNothingThatIsWrongGoesUntold() throws IOException {
        assertThat(draw(
                        write("missed.yaml", WALL + "claims: {thrust: 81, slip_angle: 60}"),
                        write("bad.yaml", WALL + "state: up"),
                        write("warned.yaml", WALL + "ground: {points: [[-2, 6], [9, 6]]}"),
                        write("good.yaml", WALL)))
                .isEqualTo(2);
        assertThat(out.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("missed.yaml -> "),
                        line -> assertThat(line).matches("  thrust = 108.0.kN/m, claimed 81: claim missed by -25.0.%"),
                        line -> assertThat(line).contains("warned.yaml -> "),
                        line -> assertThat(line).startsWith("  warning: "),
                        line -> assertThat(line).contains("good.yaml -> "),
                        line -> assertThat(line)
                                .isEqualTo("3 drawn, 1 of them with warnings, 1 of them with a missed claim or a"
                                        + " disagreement, 1 not drawn because of errors"));
        assertThat(err.toString()).contains("bad.yaml:4:8: ");
    }

    @Test
    void aDisagreementIsToldWithoutTheTable() {
        Topic thrust = new Topic("thrust", Text.NONE, Quantity.FORCE);
        Result differing = new Result(
                thrust,
                OptionalDouble.of(1),
                OptionalDouble.of(2),
                How.CONSTRUCTED,
                Result.Check.DISAGREES,
                Optional.empty());
        Report report = new Report(
                "", "", Units.SI, new Draft(Text.NONE).finish(), List.of(differing), Point.ORIGIN, List.of());
        assertThat(TerminalTable.objections(report, Language.EN)).contains("thrust disagree");
    }

    @Test
    void theTablesOfAFolderComeOnRequest() throws IOException {
        write("a.yaml", WALL);
        write("b.yaml", WALL.replace("18", "9"));
        assertThat(draw(folder, "--tables", "--lang", "de")).isZero();
        assertThat(out.toString())
                .containsPattern("(?s)thrust +108.0 .*thrust +54.00 ")
                .endsWith("\n2 gezeichnet\n");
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
                .contains("279.4mm", "Querschnitt");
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
