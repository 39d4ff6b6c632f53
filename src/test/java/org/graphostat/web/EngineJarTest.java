package org.graphostat.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.StandaloneText;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.render.export.JsonReport;
import org.graphostat.testing.Programs;
import org.graphostat.text.Language;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TeaVM's class library is not Java's, so the compiled engine is held against the JVM on everything that we have. */
class EngineJarTest extends InChromium {
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";

    @BeforeAll
    static void openALesson() throws IOException {
        Files.writeString(folder.resolve("w.yaml"), WALL);
        Programs.jar(folder, "draw", "w.yaml", "--format", "html").expecting(0);
        browser.open(folder.resolve("w.html"));
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("drawings"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static JsonElement solved(String text) {
        return browser.value("graphostat.solve(%s).catch((failure) => failure.message)", text);
    }

    private static JsonElement onTheJvm(String text) {
        try {
            return JsonParser.parseString(JsonReport.write(ProblemFile.solve(text, Path.of("")), Language.EN));
        } catch (BadInput e) {
            return new JsonPrimitive(e.describe("problem.yaml"));
        }
    }

    private static void agree(JsonElement found, JsonElement wanted, String path) {
        if (found.isJsonObject() && wanted.isJsonObject()) {
            JsonObject block = found.getAsJsonObject();
            assertThat(block.keySet())
                    .as(path)
                    .isEqualTo(wanted.getAsJsonObject().keySet());
            block.keySet()
                    .forEach(key ->
                            agree(block.get(key), wanted.getAsJsonObject().get(key), path + "." + key));
        } else if (found.isJsonArray() && wanted.isJsonArray()) {
            assertThat(found.getAsJsonArray().size())
                    .as(path)
                    .isEqualTo(wanted.getAsJsonArray().size());
            for (int i = 0; i < wanted.getAsJsonArray().size(); i++) {
                agree(found.getAsJsonArray().get(i), wanted.getAsJsonArray().get(i), path + "." + i);
            }
        } else if (wanted.isJsonPrimitive() && wanted.getAsJsonPrimitive().isNumber()) {
            double value = wanted.getAsDouble();
            assertThat(found.getAsDouble()).as(path).isCloseTo(value, within(1e-6 * Math.max(1, Math.abs(value))));
        } else {
            assertThat(found).as(path).isEqualTo(wanted);
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleHasTheResultsOfTheJvmAndCanBeDragged(Path example) {
        ProblemFile problem = ProblemFile.read(example);
        String text = StandaloneText.of(problem.source());
        agree(solved(text), JsonParser.parseString(JsonReport.write(problem.solve(), Language.EN)), "");
        String moved = """
                (async () => {
                  const { sheets, sliders } = await engine.ask("show", %s, 390, 500, "", true);
                  const frames = [];
                  for (const [i, grip] of sheets[0].grips.slice(0, 4).entries()) {
                    const move = (way) => engine.ask("move", grip.x + way, grip.y - way, false, 0);
                    frames.push(await engine.ask("grab", 0, i).then(() => move(1)).catch(() => move(-1)).catch(String));
                  }
                  for (const { path, value, step, max } of sliders.slice(0, 1)) {
                    frames.push(await engine.ask("slide", 0, path, value < max ? value + step : value - step).catch(String));
                  }
                  return frames.map((frame) => (frame.sheet ? "moved" : frame)).join();
                })()""";
        assertThat(browser.text(moved, text)).contains("moved").doesNotContain("broke down", "TypeError");
    }

    @Test
    void aSmoothWallHasRankinesThrust() {
        assertThat(browser.number("graphostat.solve(%s).then((report) => report.results.thrust.drawn)", WALL))
                .isCloseTo(18 * 6 * 6 / 2.0 / 3, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "title: \"קיר 😀 ‹φ›\"",
                "ground: {slope: 10°}\nloads: [{type: line, at: 250 cm, force: 2 t/m}]",
                "ground: {points: 'LINESTRING (0 6, 3 7, 9 7)'}",
                "loads:\n- &one {type: uniform, pressure: \"5,5 kN/m²\"}\n- {<<: *one, per: plan}",
                "ground: {points: 'MULTILINESTRING ((12 7.2, 3 7.2), (0 6, 3 7.2))'}",
                "water:\t{level: 3 ft}",
                "claims: {thrust: 100 ± 1 %}",
                "ground: {slope: 45}",
                "watr: {level: 1e400}",
                "quake: {horizontal: [",
                "format: 2"
            })
    void otherSpellingsAndBadInputAreTakenAsFromAFile(String more) {
        agree(solved(WALL + more), onTheJvm(WALL + more), more);
    }

    /** Where bars cross, JTS works in extended precision, which fails if the compiler reorders a sum. */
    @Test
    void trussesWithCrossingBarsAgreeToo() {
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            StringBuilder text =
                    new StringBuilder("kind: truss\nsupports: {N0: pin, N1: roller}\nloads: {N7: [5, -4]}\nnodes:\n");
            List<String> bars = new ArrayList<>(List.of("[N0, N1]"));
            for (int joint = 0; joint < 8; joint++) {
                text.append("  N" + joint + ": [" + 10 * random.nextDouble() + ", " + 5 * random.nextDouble() + "]\n");
                if (joint > 1) {
                    bars.add("[N" + random.nextInt(joint - 1) + ", N" + joint + "], [N" + (joint - 1) + ", N" + joint
                            + "]");
                }
            }
            String truss = text + "members: " + bars;
            agree(solved(truss), onTheJvm(truss), truss);
        }
    }

    @Test
    void aTextMeetsTheLimitsOfAFile() {
        assertThat(solved(WALL + "ground: " + "[".repeat(100_000)).getAsString())
                .contains("nested more than");
        assertThat(browser.text("graphostat.solve('#'.repeat(9 << 20)).catch((failure) => failure.message)"))
                .contains("larger than 8 MB");
        assertThat(solved(WALL + "ground: {file: site.dxf}").getAsString())
                .startsWith("problem.yaml:4:")
                .contains("no file can be read here");
    }
}
