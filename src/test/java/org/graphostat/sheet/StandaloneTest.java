package org.graphostat.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Field;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.internal.render.sheet.Worksheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reader who has only the paper needs, held for every example, and so for kinds that come later too. */
class StandaloneTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern COLOUR = Pattern.compile(
            "(?iu)\\b(red|blue|green|orange|violet|grey|gray|yellow|(rot|blau|grün|violett|grau|gelb)(e[mnrs]?)?)\\b");

    /** A table of up to so many results is taken in at a glance. */
    private static final int GLANCE = 6;

    /** {@code -Donly=dam/} narrows a run to some examples. */
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("drawings"))) {
            return files.filter(file -> file.toString().matches(".*(" + System.getProperty("only", "") + ").*\\.yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyGivenNumberIsOnTheWorksheet(Path example) {
        ProblemFile file = ProblemFile.read(example);
        assertThat(missing(file, numbers(file))).as("%s", example).isEmpty();
    }

    /** A 2 or a 30 may stand on a sheet by chance. A number with three odd decimals does not. */
    @ParameterizedTest
    @MethodSource("examples")
    void soIsOneWithOddDigits(Path example) {
        ProblemFile file = ProblemFile.read(example);
        List<Map.Entry<String, Double>> all = new ArrayList<>(numbers(file).entrySet());
        all.removeIf(number -> number.getValue() == 0);
        Collections.shuffle(all, new Random(1));
        Map<String, String> lost = new TreeMap<>();
        for (Map.Entry<String, Double> number : all.subList(0, Math.min(all.size(), Integer.getInteger("odd", 4)))) {
            Map<String, Double> odd = Map.of(number.getKey(), Math.round(1000 * number.getValue() - 13) / 1000.0);
            try {
                missing(file.with(odd), odd).forEach(path -> lost.put(path, odd.toString()));
            } catch (BadInput refused) {
                // A count, or a number that must equal another.
            }
        }
        assertThat(lost.values()).as("%s", example).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theGoverningResultsLeadAndTheRestHaveHeadings(Path example) {
        Report report = ProblemFile.solve(example);
        List<ResultGroup.Filled> groups = report.grouped();
        if (report.results().size() > GLANCE) {
            assertThat(groups.get(0).heading()).as("first group of %s", example).isEmpty();
            assertThat(groups.get(0).results()).as("%s", example).hasSizeLessThanOrEqualTo(GLANCE);
        }
        assertThat(groups.stream().flatMap(group -> group.heading().stream()))
                .as("%s", example)
                .noneMatch(heading -> heading.plain(Language.EN, report.units()).equals("Further results"));
        assertThat(groups.stream().flatMap(group -> group.results().stream()))
                .containsExactlyInAnyOrderElementsOf(report.results());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noStepNamesAColour(Path example) {
        Report report = ProblemFile.solve(example);
        for (Language language : Language.values()) {
            assertThat(report.construction().steps().stream().map(step -> step.plain(language, report.units())))
                    .as("%s", example)
                    .noneMatch(step -> COLOUR.matcher(step).find());
        }
    }

    private static Map<String, Double> numbers(ProblemFile file) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Field field : file.fields()) {
            if (!(field.type() instanceof Type.Words)) {
                file.source().number(field.path()).ifPresent(number -> numbers.put(field.path(), number));
            }
        }
        return numbers;
    }

    /** The worksheet has the given figure and data, and no result that could be taken for a given number. */
    private static List<String> missing(ProblemFile file, Map<String, Double> numbers) {
        Report report = file.solveUnclaimed().titled("Sheet");
        List<Page> pages = Worksheet.of(report, Sheet.of(report, Paper.A4, Language.EN), List.of());
        List<Double> lettered = pages.stream()
                .flatMap(page -> page.parts().stream())
                .flatMap(part -> part.groups().stream())
                .filter(group -> !List.of("heading", "title-block").contains(group.name()))
                .flatMap(group -> group.marks().stream())
                .filter(Mark.Lettering.class::isInstance)
                .flatMap(mark -> ((Mark.Lettering) mark).merged().stream())
                .flatMap(run -> NUMBER.matcher(run.letters()).results())
                .map(found -> Double.parseDouble(found.group()))
                .toList();
        List<String> missing = new ArrayList<>();
        numbers.forEach((path, number) -> {
            // Given numbers are lettered to four decimals. A zero is the origin, or something that is not there.
            if (number != 0 && lettered.stream().noneMatch(shown -> Math.abs(shown - Math.abs(number)) < 6e-5)) {
                missing.add(path);
            }
        });
        return missing;
    }
}
