package org.graphostat.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs other programs. A test that needs one is skipped where it is missing, but never in CI. */
public final class Programs {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path JAR = Path.of("target/graphostat.jar").toAbsolutePath();

    /** What a program printed, on both streams. */
    public record Outcome(int status, String output) {
        public String expecting(int wanted) {
            assertThat(status).as(output).isEqualTo(wanted);
            return output;
        }
    }

    private Programs() {}

    public static Outcome run(Path folder, Map<String, String> environment, Object... command) {
        try {
            Path log = Files.createTempFile("graphostat", ".log");
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().remove("JAVA_TOOL_OPTIONS");
            builder.environment().putAll(environment);
            Process process = builder.start();
            boolean ended = process.waitFor(3, TimeUnit.MINUTES);
            process.destroyForcibly();
            String output = new String(Files.readAllBytes(log), UTF_8);
            Files.delete(log);
            return new Outcome(ended ? process.exitValue() : -1, output);
        } catch (IOException e) {
            return new Outcome(127, e.toString());
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Outcome run(Path folder, Object... command) {
        return run(folder, Map.of(), command);
    }

    public static Outcome jar(Path folder, Object... arguments) {
        return run(
                folder,
                Stream.concat(Stream.of(JAVA, "-jar", JAR), Stream.of(arguments))
                        .toArray());
    }

    /** The first of these programs that is on the path. */
    public static String need(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), names[0]);
        return found.orElseThrow().toString();
    }

    /** A Python that has a module. */
    public static String python(String module) {
        Optional<String> found = Stream.of("/usr/bin/python3", "python3")
                .filter(python ->
                        run(Path.of("."), python, "-c", "import " + module).status() == 0)
                .findFirst();
        require(found.isPresent(), "Python with " + module);
        return found.orElseThrow();
    }

    public static void require(boolean present, String what) {
        if (System.getenv("GRAPHOSTAT_ALL_TESTS") == null) {
            Assumptions.assumeTrue(present, what + " is not installed");
        }
        assertThat(present).as(what + " is installed").isTrue();
    }

    /** Headless Chromium on a local file, with all its own traffic switched off. */
    public static String chromium(Path folder, String... arguments) {
        List<String> command = chromiumCommand(folder);
        command.addAll(List.of(arguments));
        return run(folder, command.toArray()).expecting(0);
    }

    public static List<String> chromiumCommand(Path folder) {
        List<String> command = new ArrayList<>(List.of(
                need("chromium", "chromium-browser", "google-chrome"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--user-data-dir=" + folder.resolve("profile")));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        return command;
    }
}
