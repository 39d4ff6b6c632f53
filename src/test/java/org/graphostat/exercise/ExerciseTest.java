package org.graphostat.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.testing.Cli;
import org.graphostat.testing.Problems;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseTest {
    private static final String WALL = """
            kind: earth-pressure
            title: Smooth wall
            wall: {height: 6}
            claims: {thrust: 108}
            soil: {unit_weight: 18, friction: 30}
            exercise:
              vary:
                wall.height: {from: 4, to: 8, step: 50 cm}
                soil.friction: [25, 30, 35, 95]
              ask: [thrust, slip_angle]
            """;
    private static final String KEY =
            "variant,thrust [kN/m],thrust tolerance,slip_angle [°],slip_angle tolerance\n1,108,5,60,1\n2,75,2,57.5,1\n";

    @TempDir
    Path folder;

    private String key(String name, int seed) throws IOException {
        Cli.run(
                        "exercise",
                        Files.writeString(folder.resolve("w.yaml"), WALL),
                        "--count",
                        8,
                        "--seed",
                        seed,
                        "-o",
                        folder.resolve(name))
                .expecting(0);
        return Files.readString(folder.resolve(name).resolve("key.csv"));
    }

    @Test
    void variantsAreDistinctRoundAndRight() throws IOException, ProblemException {
        List<Map<String, String>> rows = Cli.rows(key("a", 1));
        assertThat(rows.stream().map(row -> row.get("thrust [kN/m]")))
                .hasSize(8)
                .doesNotHaveDuplicates();
        for (Map<String, String> row : rows) {
            double height = Double.parseDouble(row.get("wall.height"));
            double friction = Double.parseDouble(row.get("soil.friction"));
            double thrust = 9 * height * height * Math.pow(Math.tan(Math.toRadians(45 - friction / 2)), 2);
            assertThat(height % 0.5).isZero();
            assertThat(Double.parseDouble(row.get("thrust [kN/m]"))).isCloseTo(thrust, withinPercentage(1e-4));
            assertThat(Double.parseDouble(row.get("thrust tolerance"))).isBetween(0.0199 * thrust, 0.08 * thrust);
            Drawing again = Drawing.of(folder.resolve("a/solutions/solution-0" + row.get("variant") + ".yaml"));
            assertThat(again.isConfirmed()).isTrue();
            assertThat(Problems.drawn(again, "thrust")).isCloseTo(thrust, withinPercentage(1e-6));
        }
        assertThat(key("b", 1)).isEqualTo(key("a", 1)).isNotEqualTo(key("c", 2));
    }

    @Test
    void aWorksheetHasTheSolutionsScalesAndNoneOfItsAnswers() throws IOException {
        key("a", 1);
        String text = Files.readString(folder.resolve("a/worksheets/worksheet-01.svg"));
        Svg solution = Svg.parse(Files.readString(folder.resolve("a/solutions/solution-01.svg")));
        assertThat(text).doesNotContain("data-step", "data-result", "class=\"result");
        assertThat(Svg.parse(text).texts())
                .contains("Smooth wall, variant 1")
                .as("the thrust and its plane are found in the first view, so the pressures are left out")
                .filteredOn(line -> line.contains("1 mm ="))
                .containsExactlyElementsOf(solution.texts().stream()
                        .filter(line -> line.contains("1 mm ="))
                        .limit(1)
                        .toList());
        assertThat(Svg.parse(text).faults()).isEmpty();
    }

    /** Smooth walls of 5 to 6 m lie closer together than a drawing can tell. */
    @Test
    void asManyVariantsAsARefusalNamesCanBeHadAndNonePassesWithAnothersAnswers() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.yaml"), WALL.replace("from: 4, to: 8, step: 50 cm", "from: 5, to: 6, step: 0.05"));
        String refusal = Cli.run("exercise", file).expecting(2).err();
        assertThat(refusal).contains("the same answers would pass", "widen them");
        assertThat(folder.toFile().list()).containsExactly("w.yaml");
        int count = Integer.parseInt(refusal.replaceFirst("(?s).*--count (\\d+).*", "$1"));
        assertThat(count).isBetween(3, 29);
        Cli.run("exercise", file, "--count", count + 1).expecting(2);
        Cli.run("exercise", file, "--count", count).expecting(0);
        StringBuilder copied = new StringBuilder("student,variant,thrust,slip_angle\n");
        for (Map<String, String> row : Cli.rows(Files.readString(folder.resolve("w-exercise/key.csv")))) {
            for (int variant = 1; variant <= count; variant++) {
                copied.append("%s for %d,%2$d,%s,%s\n"
                        .formatted(row.get("variant"), variant, row.get("thrust [kN/m]"), row.get("slip_angle [°]")));
            }
        }
        Cli run = Cli.run("grade", folder.resolve("w-exercise"), Files.writeString(folder.resolve("a.csv"), copied));
        assertThat(Cli.rows(run.out()).stream()
                        .filter(row -> row.get("total").equals("2"))
                        .map(row -> row.get("student"))
                        .distinct())
                .hasSize(count)
                .allMatch(student -> student.matches("(\\d+) for \\1"));
    }

    @Test
    void aWorksheetSaysHowSignsAreMeantAndItsLabelsHeadTheAnswers() throws IOException {
        Cli.run("exercise", "drawings/truss/first.yaml", "--count", 1, "--lang", "de", "-o", folder)
                .expecting(0);
        assertThat(Svg.parse(Files.readString(folder.resolve("worksheets/worksheet-01.svg")))
                        .texts())
                .contains("Stab A-D")
                .filteredOn(line -> line.startsWith("Zug ist positiv"))
                .hasSize(1);
        String force =
                Cli.rows(Files.readString(folder.resolve("key.csv"))).get(0).get("force.A-D [kN]");
        Path answers = Files.writeString(
                folder.resolve("a.csv"), "Name;Variante;Ergebnis;Antwort\nJo;1;Stab A-D;" + force.replace("-", "D "));
        Cli.run("grade", folder, answers).expecting(0);
    }

    @Test
    void bothLanguagesGetTheSameVariants() throws IOException {
        for (String language : List.of("en", "de")) {
            Cli.run(
                            "exercise",
                            "drawings/gravity-wall/battered.yaml",
                            "--count",
                            12,
                            "--lang",
                            language,
                            "-o",
                            folder.resolve(language))
                    .expecting(0);
        }
        assertThat(folder.resolve("de/solutions/solution-12.yaml"))
                .hasSameTextualContentAs(folder.resolve("en/solutions/solution-12.yaml"));
    }

    @Test
    void theSameSeedGivesTheSameBytes() throws IOException {
        key("a", 1);
        key("b", 1);
        try (Stream<Path> files = Files.walk(folder.resolve("a"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(3 * 8)
                    .allSatisfy(file -> assertThat(file)
                            .hasSameBinaryContentAs(folder.resolve("b")
                                    .resolve(folder.resolve("a").relativize(file))));
        }
    }

    @Test
    void aLargerCountAddsToTheSameVariants() throws IOException {
        String eight = key("a", 1);
        Cli.run("exercise", folder.resolve("w.yaml"), "--count", 12, "-o", folder.resolve("b"))
                .expecting(0);
        assertThat(Files.readString(folder.resolve("b/key.csv")))
                .startsWith(eight)
                .hasLineCount(13);
    }

    @Test
    void aKeyIsKnownWithoutTheHiddenListUntilALabelIsEdited() throws IOException {
        String key = key("a", 1);
        Files.delete(folder.resolve("a/.graphostat-exercise"));
        assertThat(key("a", 1)).isEqualTo(key);
        Files.delete(folder.resolve("a/.graphostat-exercise"));
        Files.writeString(folder.resolve("a/key.csv"), key.replaceFirst(" / ", " / Poussée / "));
        assertThat(Cli.run("exercise", folder.resolve("w.yaml"), "--count", 2, "-o", folder.resolve("a"))
                        .expecting(2)
                        .err())
                .contains("key.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall.height: | wall.hight:     | w.yaml:8: | did you mean 'wall.height'
            to: 8        | to: 4.5         | w.yaml:7: | of 30 variants
            to: 8        | to: 3           | w.yaml:8: | smaller value first
            slip_angle   | angle_of_repose | w.yaml:10: | no result
            """)
    void badRangesAreRefusedAndNothingIsWritten(String good, String bad, String place, String cause)
            throws IOException {
        assertThat(Cli.run("exercise", Files.writeString(folder.resolve("w.yaml"), WALL.replace(good, bad)))
                        .expecting(2)
                        .err())
                .contains(place, cause);
        assertThat(folder.toFile().list()).containsExactly("w.yaml");
    }

    private Cli grade(String answers, Charset charset) throws IOException {
        return Cli.run(
                "grade",
                Files.writeString(folder.resolve("key.csv"), KEY),
                Files.writeString(folder.resolve("answers.csv"), answers, charset));
    }

    @Test
    void answersAreGradedAsSpreadsheetsSaveThem() throws IOException {
        Cli run = grade(
                        "Übung 3\r\n\r\nName;Variante;Slip angle;Thrust [t/m]\r\nGruppe Ä;1;60°30';11,3\r\n;;;\r\n=B1;02;59;-75 kN/m\r\nC;2;;7,2\r\n",
                        Charset.forName("windows-1252"))
                .expecting(1);
        assertThat(Cli.rows(run.out()).stream().map(row -> row.get("student") + " " + row.get("verdict")))
                .containsExactly(
                        "Gruppe Ä within", "Gruppe Ä within", "'=B1 wrong sign", "'=B1 off", "C off", "C missing");
        assertThat(run.err()).contains("2 of 6", "its encoding was guessed", "Übung");
        grade("student,variant,result,answer\nA,1,thrust,113\nA,1,slip_angle,59\n", StandardCharsets.UTF_16)
                .expecting(0);
    }

    @Test
    void whatCannotBeReadIsToldAndTheRestIsGraded() throws IOException {
        Cli run = grade("student,variant,thrust,slip_angle\nA,9,1,1\nB,1,107,5,60\nC,1,much,60\n", UTF_8)
                .expecting(2);
        assertThat(run.err())
                .contains(
                        "answers.csv:2:1: the key has no variant '9'",
                        "answers.csv:3:1: the row has more cells",
                        "answers.csv:4:1: 'thrust' needs a number");
        assertThat(Cli.rows(run.out()).stream().map(row -> row.get("verdict"))).containsExactly("unreadable", "within");
    }
}
