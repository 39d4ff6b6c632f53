package org.graphostat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the jar as a user does. */
class PackagedJarTest {
    @TempDir
    Path folder;

    private static final String JAR =
            Path.of("target/graphostat.jar").toAbsolutePath().toString();

    private String java(int status, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @Test
    void drawsEveryExampleWithoutAwt() throws IOException, InterruptedException {
        String output = java(
                0,
                "-verbose:class",
                "-jar",
                JAR,
                "draw",
                Path.of("drawings").toAbsolutePath().toString(),
                "-o",
                ".");
        assertThat(output.lines().filter(line -> line.contains(" java.awt.") || line.contains(" sun.font.")))
                .isEmpty();
        String sheet = "earth-pressure/loaded-embankment.svg";
        assertThat(folder.resolve(sheet)).hasSameBinaryContentAs(Path.of("drawings", sheet));
    }

    @Test
    void explainsItself() throws IOException, InterruptedException {
        assertThat(java(0, "-jar", JAR, "--version")).matches("Graphostat \\d+\\.\\d+\\.\\d+\\s+");
        assertThat(java(0, "-jar", JAR, "draw", "--help")).contains("--paper", "Exit status");
        assertThat(java(2, "-jar", JAR, "draw", "nowhere.yaml"))
                .startsWith("nowhere.yaml:1:1: ")
                .hasLineCount(1);
    }

    @Test
    void theManualsOwnConstructionCompilesAndIsRight() throws IOException, InterruptedException {
        copyFromTheManual("Lamp");
        // The ropes make a 3-4-5 triangle, so the steeper one carries four fifths of the 10 kN.
        assertThat(Double.parseDouble(java(0, "-cp", JAR, "Lamp.java").strip())).isCloseTo(8, within(1e-9));
        assertThat(Svg.parse(Files.readString(folder.resolve("lamp.svg"))).measure("left"))
                .isCloseTo(8, within(1e-6));
    }

    @Test
    void theManualsSupportLineTakesThirtyLinesAndIsChecked() throws IOException, InterruptedException {
        assertThat(copyFromTheManual("Pier").lines()).hasSizeLessThanOrEqualTo(30);
        String[] printed = java(0, "-cp", JAR, "Pier.java").strip().split(" ", -1);
        assertThat(printed[0]).isEqualTo("true");
        // 24 of wind at half the height, under 240 of weight: e = 0.3, and N / b (1 + 6 e / b) = 228.
        assertThat(Double.parseDouble(printed[1])).isCloseTo(228, within(1e-9));
        assertThat(Svg.parse(Files.readString(folder.resolve("pier.svg"))).measure("e"))
                .isCloseTo(0.3, within(1e-6));
    }

    private String copyFromTheManual(String name) throws IOException {
        String page = Files.readString(Path.of("src/docs/library.md"));
        int start = page.indexOf("import ", page.lastIndexOf("```java", page.indexOf("class " + name)));
        String source = page.substring(start, page.indexOf("```", start));
        Files.writeString(folder.resolve(name + ".java"), source);
        return source;
    }
}
