package org.graphostat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphostat.print.Paper;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sheets in drawings/ are what today's code makes of the problems beside them. */
class DrawingsTest {
    private static final String REMEDY = "is stale; run: target/graphostat draw drawings";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

    static List<Path> problems() throws IOException {
        return files(".yaml");
    }

    private static List<Path> files(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("drawings"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static Path beside(Path file, String ending) {
        return Path.of(file.toString().replaceAll("(\\.sheet\\d+)?\\.\\w+$", ending));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void isConfirmedCleanAndFresh(Path problem) throws IOException, ProblemException {
        Drawing drawing = Drawing.of(problem);
        assertThat(drawing.isConfirmed()).isTrue();
        List<String> sheets = drawing.svg(Paper.A4, Language.EN);
        for (int i = 0; i < sheets.size(); i++) {
            Path saved = beside(problem, i == 0 ? ".svg" : ".sheet" + (i + 1) + ".svg");
            assertThat(Files.readString(saved).equals(sheets.get(i)))
                    .as("%s %s", saved, REMEDY)
                    .isTrue();
            assertThat(Svg.parse(sheets.get(i)).faults()).isEmpty();
        }
        assertThat(beside(problem, ".sheet" + (sheets.size() + 1) + ".svg")).doesNotExist();
        assertThat(canonical(Files.readString(beside(problem, ".json"))))
                .as(REMEDY)
                .isEqualTo(canonical(drawing.json(Language.EN)));
        assertThat(drawing.svg(Paper.LETTER, Language.DE))
                .allSatisfy(sheet -> assertThat(Svg.parse(sheet).faults()).isEmpty());
    }

    /** JDKs spell the same double in different ways. */
    private static String canonical(String json) {
        return NUMBER.matcher(json).replaceAll(number -> Double.toString(Double.parseDouble(number.group())));
    }

    @Test
    void everyOutputHasItsProblem() throws IOException {
        assertThat(Stream.concat(files(".svg").stream(), files(".json").stream()))
                .isNotEmpty()
                .allSatisfy(output -> assertThat(beside(output, ".yaml")).exists());
    }
}
