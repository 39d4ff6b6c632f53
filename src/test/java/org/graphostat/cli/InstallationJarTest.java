package org.graphostat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphostat.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar away from its source, and at its limits. */
class InstallationJarTest {
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";

    @TempDir
    Path folder;

    @Test
    void aCopyHasItsExamplesInside() throws IOException {
        Path copy = Files.copy(
                Programs.JAR,
                Files.createDirectory(folder.resolve("my tools + more")).resolve("g.jar"));
        Programs.run(folder, Programs.JAVA, "-jar", copy, "examples").expecting(0);
        assertThat(folder.resolve("examples/beam/gerber.yaml"))
                .hasSameTextualContentAs(Path.of("drawings/beam/gerber.yaml"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayTheStudioSaysSoInOneLine() {
        assertThat(Programs.run(folder, Map.of("DISPLAY", ""), Programs.JAVA, "-jar", Programs.JAR, "studio")
                        .expecting(2))
                .contains("no display")
                .hasLineCount(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theStudioOpensARealWindow() throws IOException {
        Programs.need("xdotool");
        Files.writeString(folder.resolve("wall.yaml"), WALL);
        String script =
                "\"$0\" -jar \"$1\" studio wall.yaml & timeout 60 xdotool search --sync --name '^wall.yaml' getwindowname; kill $!";
        assertThat(Programs.run(
                                folder,
                                Programs.need("xvfb-run"),
                                "-a",
                                "sh",
                                "-c",
                                script,
                                Programs.JAVA,
                                Programs.JAR)
                        .expecting(0))
                .contains("Graphostat")
                .doesNotContain("Exception");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLauncherRunsThroughALinkAndCompletes() throws IOException {
        Files.createSymbolicLink(
                folder.resolve("graphostat"), Path.of("target/graphostat").toAbsolutePath());
        String script =
                "source <(./graphostat completion); COMP_LINE='graphostat draw --fo'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_graphostat; echo ${COMPREPLY[@]}";
        assertThat(Programs.run(folder, Programs.need("bash"), "-c", script).expecting(0))
                .contains("--format");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWriteThatFailsHalfWayLeavesTheOldFiles() throws IOException {
        Files.writeString(folder.resolve("w.yaml"), WALL);
        Files.writeString(folder.resolve("w.svg"), "older");
        // A limit on the size of files fails a write as a full disk does.
        assertThat(Programs.run(
                                folder,
                                Programs.need("bash"),
                                "-c",
                                "ulimit -f 8; exec \"$0\" -XX:-UsePerfData -jar \"$1\" draw w.yaml",
                                Programs.JAVA,
                                Programs.JAR)
                        .expecting(2))
                .contains("cannot write")
                .hasLineCount(1);
        assertThat(folder.resolve("w.svg")).hasContent("older");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("w.yaml", "w.svg");
    }

    @Test
    void aSmallHeapDrawsALongSurveyAndRefusesWhatIsBeyondTheLimits() throws IOException {
        String survey = IntStream.rangeClosed(0, 20_000)
                .mapToObj(i -> "[" + i / 1000.0 + ", " + (6 + 0.3 * Math.sin(i / 1000.0)) + "]")
                .collect(Collectors.joining(", "));
        Files.writeString(folder.resolve("survey.yaml"), WALL + "ground: {points: [" + survey + "]}");
        Files.writeString(folder.resolve("large.yaml"), WALL + "#".repeat(9 << 20));
        Files.writeString(folder.resolve("many.yaml"), WALL + "ground: {points: [" + "[1,1],".repeat(1_000_000) + "]}");
        Files.writeString(folder.resolve("deep.yaml"), WALL + "ground: " + "[".repeat(1_000_000));
        Files.writeString(folder.resolve("rows.yaml"), WALL + "ground: {file: rows.csv}");
        Files.writeString(folder.resolve("rows.csv"), "1,1\n".repeat(2_000_000));
        assertThat(Programs.run(folder, Programs.JAVA, "-Xmx256m", "-jar", Programs.JAR, "draw", ".")
                        .expecting(2))
                .contains(
                        "larger than 8 MB",
                        "more than 200000 commas",
                        "nested more than",
                        "rows.csv:1:1: the table has more than",
                        "survey.svg")
                .doesNotContain("disagree", "memory");
    }
}
