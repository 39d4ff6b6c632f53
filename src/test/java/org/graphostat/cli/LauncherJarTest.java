package org.graphostat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphostat.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and its archive, installed in a folder with a space in its name. */
@EnabledOnOs(OS.LINUX)
class LauncherJarTest {
    @TempDir
    Path folder;

    private Path jar;
    private Path cache;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void install() throws IOException {
        Path tools = Files.createDirectory(folder.resolve("my tools"));
        jar = Files.copy(Programs.JAR, tools.resolve("graphostat.jar"));
        Files.copy(Path.of("target/graphostat"), tools.resolve("graphostat"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("g"), Path.of("my tools/graphostat"));
        Files.writeString(
                folder.resolve("a wall.yaml"),
                "{kind: earth-pressure, wall: {height: 6}, soil: {unit_weight: 18, friction: 30}, claims: {thrust: 1}}");
        Path home = Files.createDirectory(folder.resolve("home"));
        cache = home.resolve(".cache/graphostat");
        environment.putAll(Map.of(
                "HOME",
                home.toString(),
                "XDG_CACHE_HOME",
                "",
                "JAVA_OPTS",
                "",
                "JAVA_HOME",
                System.getProperty("java.home")));
    }

    private Programs.Outcome shell(String script) {
        return Programs.run(folder, environment, "sh", "-c", script);
    }

    /** The launcher says just what the bare jar says, and ends as it does. */
    private void drawsAsTheJarDoes(String before) {
        assertThat(shell(before + " ./g draw 'a wall.yaml'").expecting(1))
                .isEqualTo(Programs.jar(folder, "draw", "a wall.yaml").expecting(1));
    }

    private void startsFromTheArchive() {
        assertThat(shell("JAVA_OPTS=-Xlog:class+load ./g draw 'a wall.yaml'").expecting(1))
                .containsPattern("\\.SvgWriter source: shared objects file");
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    @Test
    void firstRunsInParallelLeaveOneArchiveThatIsKept() throws IOException {
        assertThat(shell("for i in 1 2 3; do (./g --version || echo failed) & done; wait")
                        .output()
                        .lines())
                .hasSize(3)
                .allMatch(line -> line.startsWith("Graphostat "));
        assertThat(archives()).hasSize(1);
        assertThat(cache.resolve("work")).doesNotExist();
        FileTime made = Files.getLastModifiedTime(archives().get(0));
        startsFromTheArchive();
        drawsAsTheJarDoes("");
        drawsAsTheJarDoes("JAVA_OPTS='-XX:+UseParallelGC -Xshare:off'");
        assertThat(Files.getLastModifiedTime(archives().get(0))).isEqualTo(made);
    }

    @Test
    void anotherJarGetsAnotherArchiveAndASpoiltOneIsReplaced() throws IOException {
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        cache = folder.resolve("cache/graphostat");
        drawsAsTheJarDoes("");
        Path first = archives().get(0);
        FileTime built = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        startsFromTheArchive();
        assertThat(archives()).hasSize(2);
        Files.setLastModifiedTime(jar, built);
        Files.writeString(first, "spoilt");
        drawsAsTheJarDoes("");
        assertThat(first).doesNotExist();
    }

    @Test
    void theCacheMayHaveASpaceInItsNameToo() throws IOException {
        drawsAsTheJarDoes("XDG_CACHE_HOME=\"$PWD/my cache\"");
        cache = folder.resolve("my cache/graphostat");
        assertThat(archives())
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmptyFile());
    }

    @Test
    void withoutAPlaceForTheArchiveItRunsAllTheSame() {
        drawsAsTheJarDoes("unset HOME;");
        drawsAsTheJarDoes("XDG_CACHE_HOME=\"$PWD/a wall.yaml\"");
        drawsAsTheJarDoes("XDG_CACHE_HOME=\"$PWD/a:b:c\"");
        assertThat(cache).doesNotExist();
    }

    @Test
    void aMissingJavaOrJarIsToldInOneLine() throws IOException {
        assertThat(shell("JAVA_HOME=\"$PWD\" ./g --version").expecting(2))
                .contains("correct JAVA_HOME")
                .hasLineCount(1);
        Files.delete(jar);
        assertThat(shell("./g --version").expecting(2))
                .contains("no graphostat.jar")
                .hasLineCount(1);
    }
}
