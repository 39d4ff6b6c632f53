package org.graphostat.internal.app.exercise;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.text.Language;
import org.graphostat.text.Units;

/** What the worksheets call the results. Students and forms use these words as headings. */
final class Labels {
    private static final String BETWEEN = " / ";

    /** The words of a blank on a worksheet stand before the line to write on. */
    private static final Pattern BLANK = Pattern.compile("(?s)<g class=\"blank\">(.{0,2000}?)<path");

    private Labels() {}

    /** A result's name in each language, as one cell of the key, without signs that might seem to part cells. */
    static String cell(Topic topic, Units units) {
        return Stream.of(Language.values())
                .map(language -> topic.name().plain(language, units).replaceAll("[;|\t]", " "))
                .distinct()
                .collect(Collectors.joining(BETWEEN));
    }

    static List<String> in(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(Pattern.quote(BETWEEN), -1));
    }

    /**
     * The labels of each result where the key holds none, as in the first release: from a variant's worksheet if that is
     * an SVG, and from its problem file.
     */
    static List<List<String>> beside(Path folder, int variant, List<String> keys) {
        List<String> blanks = text(Handouts.worksheet(folder, variant).with(".svg")).stream()
                .flatMap(svg -> BLANK.matcher(svg).results())
                .skip(1) // The first is for the student's name.
                .map(blank -> blank.group(1)
                        .replaceAll("<[^>]*>", "")
                        .replaceAll("[\\s\u00a0]+", " ")
                        .strip())
                .toList();
        Optional<Report> report = text(Handouts.problem(folder, variant)).flatMap(text -> solved(text, folder));
        List<List<String>> labels = new ArrayList<>();
        for (String key : keys) {
            List<String> own =
                    new ArrayList<>(blanks.size() == keys.size() ? List.of(blanks.get(labels.size())) : List.of());
            report.ifPresent(solved ->
                    solved.result(key).ifPresent(result -> own.addAll(in(cell(result.topic(), solved.units())))));
            labels.add(own);
        }
        return labels;
    }

    private static Optional<Report> solved(String text, Path folder) {
        try {
            return Optional.of(ProblemFile.read(text, folder).solveUnclaimed());
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    private static Optional<String> text(Path file) {
        return Provenance.read(file).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }
}
