package org.graphostat.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.testing.Cli;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged files end in a message or a drawing, never in a stack trace or a hang. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final List<String> SPLINTERS = List.of(
            "[", "]", "{", "}", ",", ":", "\n", "\t", "\"", "'", "&a ", "*a", "!!", "-", "0", "1e9", "1e-9", ".nan",
            "°", "#", "? ", "|", ";", "\0", "😀", "%", "(", "  ");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    @TempDir
    Path folder;

    private static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int i = random.nextInt(2); i >= 0 && changed.length() > 0; i--) {
            int at = random.nextInt(changed.length());
            int end = Math.min(changed.length(), at + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> changed.delete(at, end);
                case 1 -> changed.insert(random.nextInt(changed.length()), changed.substring(at, end));
                case 2 -> changed.replace(at, Math.min(end, at + 1), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
                default -> changed.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return changed.toString();
    }

    /** Returns the message, if there is one. */
    private String survives(String text, boolean draw) {
        try {
            ProblemFile problem = ProblemFile.read(text, folder);
            if (draw) {
                Sheet.of(problem.solve(), Paper.A4, Language.EN).forEach(SvgWriter::write);
            }
            return "";
        } catch (BadInput e) {
            assertThat(e.describe("p.yaml")).as(text).containsPattern("^.+:\\d+:\\d+: \\S");
            return e.getMessage();
        } catch (RuntimeException e) {
            throw new AssertionError(text, e);
        }
    }

    @Test
    void problemFiles() throws IOException {
        Random random = new Random(1);
        for (Example example : Example.all()) {
            for (int i = 0; i < 150; i++) {
                survives(mutated(example.text(), random), false);
            }
        }
    }

    @Test
    void oddNumbersInProblemsThatRead() throws IOException {
        Random random = new Random(Long.getLong("seed", 2));
        List<String> odd = List.of("0", "-1", "1", "0.001", "89.9", "90", "1000", "1e6", "-1e6", "1e-9", "1e11");
        for (Example example : Example.all()) {
            String text = example.text().replaceAll("(?m)^(#|title).*\n", "");
            List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
            for (int i = 0; i < Integer.getInteger("mutations", 3); i++) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                String value = odd.get(random.nextInt(odd.size()));
                String changed = text.substring(0, number.start()) + value + text.substring(number.end());
                // Only a number that is out of all proportion may be refused without naming its key.
                if (survives(changed, true).contains("degenerates")) {
                    assertThat(value).as(changed).contains("e");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            g.csv = Profile|x;y [m]|0;6|"3,5";7,2||12;7,2|
            g.wkt = LINESTRING Z (0 6 1, 3 7.2 1, 12 7.2 1)
            g.dxf = 0|SECTION|2|HEADER|9|$INSUNITS|70|6|0|ENDSEC|0|SECTION|2|ENTITIES|0|LWPOLYLINE|70|0|10|0|20|6|42|0.1|10|3|20|7|0|ENDSEC|0|EOF
            """)
    void filesOfPoints(String name, String content) throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < 1000; i++) {
            Files.write(
                    folder.resolve(name),
                    mutated(content.replace('|', '\n'), random).getBytes(UTF_8));
            survives(
                    "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\nground: {file: "
                            + name + "}",
                    false);
        }
    }

    @Test
    void answerTables() throws IOException {
        Random random = new Random(4);
        String key = "variant,thrust [kN/m],thrust tolerance\n1,108,5\n2,75,5\n";
        String answers = "Test 1\nName;Variant;Thrust (kN/m)\nA;1;107,5\nB;2;75 kN/m\n";
        for (int i = 0; i < 400; i++) {
            Files.write(folder.resolve("key.csv"), (i % 4 == 0 ? mutated(key, random) : key).getBytes(UTF_8));
            Files.write(folder.resolve("a.csv"), mutated(answers, random).getBytes(UTF_8));
            assertThat(Cli.run("grade", folder, folder.resolve("a.csv")).err())
                    .isNotBlank()
                    .doesNotContain("broke down", "Exception");
        }
    }

    /** Proportions at which a search meets more rounding than substance. */
    @ParameterizedTest
    @CsvSource({
        "arch/rampant, arch.points.6.1, 1e6",
        "cantilever-wall/allowed-pressure, wall.height, 1e-9",
        "earth-pressure/das-layers, layers.1.saturated_unit_weight, 1e11",
        "sheet-pile/blum-anchored, layers.1.cohesion, 1e11",
        "sheet-pile/das-anchored, soil.unit_weight, 1e-9",
        "sheet-pile/das-cantilever, retained_height, 1e-9",
        "sheet-pile/das-cantilever, water.front_depth, 1e11"
    })
    void searchesEndInSpiteOfRounding(String example, String key, String value) throws IOException {
        survives(
                ProblemFile.read(Path.of("drawings", example + ".yaml"))
                        .source()
                        .setting(key, value),
                true);
    }
}
