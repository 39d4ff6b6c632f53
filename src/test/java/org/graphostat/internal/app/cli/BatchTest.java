package org.graphostat.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.testing.Cli;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\nground: {file: ground.csv}\n";

    @TempDir
    Path folder;

    @Test
    void resultsComeInOrderWhicheverIsDoneFirst() {
        List<Integer> items = IntStream.range(0, 300).boxed().toList();
        try (Batch<Integer, Integer> batch = new Batch<>(
                items,
                i -> BigInteger.TWO.pow(i % 7 == 0 ? 50_000 : 1).toString().isEmpty() ? 0 : i)) {
            assertThat(Stream.generate(batch::next).limit(300).toList()).isEqualTo(items);
        }
    }

    @Test
    void theBarFillsAndMakesWay() {
        StringWriter terminal = new StringWriter();
        Progress progress = new Progress(new PrintWriter(terminal), 3, true);
        progress.advance();
        progress.clear();
        String bar = "[" + "#".repeat(10) + "-".repeat(20) + "] 1/3";
        assertThat(terminal).hasToString("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
    }

    @Test
    @Timeout(60)
    void watchRedrawsOnSaveAndOutlivesAFault() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("w.yaml"), WALL);
        StringWriter said = new StringWriter();
        Thread watcher = new Thread(
                () -> Main.run(new PrintWriter(said), new PrintWriter(said), "draw", "--watch", file.toString()));
        watcher.setDaemon(true);
        watcher.start();
        await(said, "there is no file");
        Files.writeString(folder.resolve("ground.csv"), "0,6\n9,6\n");
        await(said, "108.0");
        Files.writeString(file, WALL.replace("18", "9"));
        await(said, "54.00");
        watcher.interrupt();
        watcher.join();
        assertThat(Svg.parse(Files.readString(folder.resolve("w.svg"))).measure("thrust"))
                .isCloseTo(54, within(1e-6));
    }

    private static void await(StringWriter said, String words) throws InterruptedException {
        while (!said.toString().contains(words)) {
            Thread.sleep(20);
        }
    }

    @Test
    void noOutputReplacesAUsersFile() throws IOException {
        Path table = Files.writeString(folder.resolve("ground.csv"), "0,6\n9,6\n");
        Path index = Files.writeString(folder.resolve("index.html"), "my page");
        Path file = Files.writeString(folder.resolve("ground.yaml"), WALL);
        assertThat(Cli.run("draw", file, "--format", "svg,csv").expecting(2).err())
                .contains("would overwrite ground.csv");
        assertThat(folder.resolve("ground.svg")).doesNotExist();
        assertThat(Cli.run("draw", folder, "--format", "html").expecting(2).err())
                .contains("would overwrite index.html");
        assertThat(table).hasContent("0,6\n9,6\n");
        assertThat(index).hasContent("my page");
    }

    @Test
    void slidesGrowStepByStepAndOldOnesGo() throws IOException {
        Path file = Files.copy(Path.of("drawings/earth-pressure/loaded-embankment.yaml"), folder.resolve("w.yaml"));
        Cli.run("draw", file, "--steps").expecting(0);
        int steps = JsonParser.parseString(Files.readString(folder.resolve("w.json")))
                .getAsJsonObject()
                .getAsJsonArray("steps")
                .size();
        for (int step = 1; step <= steps; step++) {
            assertThat(Files.readString(folder.resolve("w.step-0" + step + ".svg")))
                    .contains("Step " + step + " of " + steps, "data-step=\"" + step + "\"")
                    .doesNotContain("data-step=\"" + (step + 1) + "\"");
        }
        Files.writeString(file, "kind: beam\nlength: 4\nsupports: [0, 4]\nloads: [{type: point, at: 1, force: 2}]");
        Cli.run("draw", file, "--steps").expecting(0);
        assertThat(folder.resolve("w.step-0" + steps + ".svg")).doesNotExist();
    }
}
