package org.graphostat.internal.app.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.OwnTables;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.internal.render.output.Style;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/**
 * Tells whether the files of an exercise that has no {@link Inventory} were edited, whatever its seed and count were. The
 * key is worked out again from the variants' problem files, and those are held against each other.
 */
final class KeyAudit {
    /** Below this an answer is zero, however it was rounded. */
    private static final double NOTHING = 1e-9;

    /** How many other variants are asked whether a problem file looks like them. */
    private static final int FELLOWS = 3;

    /** In metres. */
    private static final double MILLIMETRE = 0.001;

    private static final double FOOT = 0.3048;

    private final Path folder;
    private final Exercise exercise;
    private final Style style;

    KeyAudit(Path folder, Exercise exercise, Style style) {
        this.folder = folder;
        this.exercise = exercise;
        this.style = style;
    }

    boolean isOurs(Path file, byte[] content) {
        String name = String.valueOf(file.getFileName());
        try {
            return switch (name) {
                case Handouts.KEY -> isKey(OwnTables.rows(content));
                case Handouts.TEMPLATE -> OwnTables.rows(content).equals(List.of(templateHeadings()));
                default -> isVariant(Integer.parseInt(name.replaceAll("\\D", "")), new String(content, UTF_8));
            };
        } catch (BadInput e) {
            return false;
        }
    }

    private List<List<String>> oldKey() {
        return Provenance.read(folder.resolve(Handouts.KEY))
                .map(OwnTables::rows)
                .orElse(List.of());
    }

    private List<String> templateHeadings() {
        List<String> columns = oldKey().stream().findFirst().orElse(List.of());
        List<String> headings = new ArrayList<>(List.of("student", "variant"));
        for (int i = firstAnswer(columns); i < firstLabel(columns); i += 2) {
            headings.add(columns.get(i));
        }
        return headings;
    }

    /** The variant's number and its given numbers come before this column; pairs of answer and tolerance follow. */
    private static int firstAnswer(List<String> columns) {
        return IntStream.range(1, columns.size() - 1)
                .filter(i -> columns.get(i + 1).endsWith(AnswerKey.TOLERANCE))
                .findFirst()
                .orElse(columns.size());
    }

    /** The labels come last. The first release has none. */
    private static int firstLabel(List<String> columns) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).endsWith(AnswerKey.LABEL))
                .findFirst()
                .orElse(columns.size());
    }

    private static boolean hasLabels(Report report, List<String> columns, List<String> row) {
        return IntStream.range(firstLabel(columns), columns.size())
                .allMatch(i -> report.results().stream()
                        .map(Result::topic)
                        .anyMatch(topic -> columns.get(i).equals(topic.key() + AnswerKey.LABEL)
                                && row.get(i).equals(Labels.cell(topic, report.units()))));
    }

    private boolean isKey(List<List<String>> rows) {
        return rows.size() > 1
                && rows.get(0).get(0).equals("variant")
                && firstAnswer(rows.get(0)) < rows.get(0).size()
                && IntStream.range(1, rows.size()).allMatch(number -> isRow(number, rows.get(0), rows.get(number)));
    }

    private boolean isRow(int number, List<String> columns, List<String> row) {
        Optional<ProblemFile> problem = text(number).map(exercise.problem()::rewritten);
        if (!row.get(0).equals("" + number) || problem.isEmpty() || !hasNumbers(problem.get(), columns, row)) {
            return false;
        }
        Report report = problem.get().solveUnclaimed();
        String sheets = oldSheets(number);
        for (int i = firstAnswer(columns); i < firstLabel(columns); i += 2) {
            String key = OwnTables.key(columns.get(i));
            Optional<Result> result = report.result(key);
            if (result.isEmpty()
                    || i + 1 == columns.size()
                    || !columns.get(i + 1).equals(key + AnswerKey.TOLERANCE)) {
                return false;
            }
            Optional<Result> old = isAnswer(row.get(i), result.get().value())
                    ? result
                    : superseded(row.get(i), result.get(), sheets, report.units());
            if (old.isEmpty() || !isTolerance(row.get(i + 1), sheets, report, old.get())) {
                return false;
            }
        }
        return hasLabels(report, columns, row);
    }

    private static boolean hasNumbers(ProblemFile problem, List<String> columns, List<String> row) {
        return IntStream.range(1, firstAnswer(columns)).allMatch(i -> {
            OptionalDouble given = problem.source().number(columns.get(i));
            return given.isPresent() && Source.spelt(given.getAsDouble()).equals(row.get(i));
        });
    }

    /** A value that ends in a five may have been rounded either way. */
    private static boolean isAnswer(String cell, double value) {
        return Stream.of(1 - NOTHING, 1 + NOTHING)
                        .anyMatch(factor -> cell.equals(Csv.rounded(factor * value, AnswerKey.VALUE_DIGITS)))
                || Math.abs(Numbers.parse(cell).orElse(Double.NaN) - value) < NOTHING;
    }

    /** The key's result where a later release has corrected it: the old sheets show that one, and not today's. */
    private static Optional<Result> superseded(String cell, Result today, String sheets, Units units) {
        OptionalDouble old = Numbers.parse(cell);
        DoublePredicate shown = value -> Stream.of(Language.values())
                .map(language -> Text.number(value, today.topic().quantity()).plain(language, units))
                .anyMatch(number -> sheets.contains(">" + number + "<"));
        return old.isPresent() && shown.test(old.getAsDouble()) && !shown.test(today.value())
                ? Optional.of(new Result(today.topic(), old, old, today.how(), today.check(), Optional.empty()))
                : Optional.empty();
    }

    /** A tolerance depends on the sheet's scales: those of the old solution if it states them, or else today's. */
    private boolean isTolerance(String cell, String sheets, Report report, Result result) {
        List<Double> scales = oldScales(sheets, result, report);
        List<Double> shares = List.of(exercise.share(), Exercise.DEFAULT_SHARE);
        if (result.topic().quantity() != Quantity.ANGLE
                && shares.stream()
                        .flatMap(share ->
                                scales.stream().map(scale -> Math.max(scale, share * Math.abs(result.value()))))
                        .anyMatch(tolerance -> spells(cell, tolerance))) {
            return true;
        }
        List<Page> pages = result.topic().quantity() == Quantity.ANGLE ? List.of() : style.pages(report);
        return shares.stream()
                .anyMatch(share -> spells(cell, Accuracy.of(report, result, share, pages))
                        || (scales.isEmpty() && spells(cell, Accuracy.gauged(result, share, pages))));
    }

    private static boolean spells(String cell, double tolerance) {
        return Stream.of(1 - NOTHING, 1 + NOTHING)
                .anyMatch(factor -> cell.equals(Csv.rounded(factor * tolerance, AnswerKey.TOLERANCE_DIGITS)));
    }

    /** The text of a solution's sheets, if they are SVG. */
    private String oldSheets(int number) {
        StringBuilder sheets = new StringBuilder();
        for (int sheet = 1; ; sheet++) {
            Optional<byte[]> svg = Provenance.read(
                    Handouts.solution(folder, number).with((sheet == 1 ? "" : ".sheet" + sheet) + ".svg"));
            if (svg.isEmpty()) {
                return sheets.toString();
            }
            sheets.append(new String(svg.get(), UTF_8));
        }
    }

    /** What a millimetre may have stood for where the result was read on the old sheets. */
    private static List<Double> oldScales(String sheets, Result result, Report report) {
        String key = Pattern.quote(result.topic().key());
        List<Double> own = numbers("<line(?=[^>]* data-result=\"" + key + "\")[^>]* data-per-mm=\"([^\"]+)", sheets);
        if (!own.isEmpty() || sheets.isEmpty()) {
            return own;
        }
        Quantity quantity = result.topic().quantity();
        List<Double> scales = new ArrayList<>(List.of(0.0));
        scales.addAll(numbers("1.mm.=.([\\d.,]+)." + Pattern.quote(quantity.unit(report.units())), sheets));
        if (quantity == Quantity.LENGTH) {
            double millimetre = report.units() == Units.US ? MILLIMETRE / FOOT : MILLIMETRE;
            numbers("\\b1.?:.?([\\d.,]*\\d)", sheets).forEach(ratio -> scales.add(ratio * millimetre));
        }
        return scales;
    }

    private static List<Double> numbers(String pattern, CharSequence text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .flatMap(found ->
                        Numbers.parse(found.group(1).replace(',', '.')).stream().boxed())
                .toList();
    }

    /** It has a sheet of ours beside it, the key's numbers, and apart from numbers the words of another variant. */
    private boolean isVariant(int number, String text) {
        List<List<String>> key = oldKey();
        List<String> fellows = IntStream.rangeClosed(1, FELLOWS + 1)
                .filter(other -> other != number)
                .mapToObj(this::text)
                .flatMap(Optional::stream)
                .map(KeyAudit::words)
                .toList();
        boolean drawn = Stream.of(Format.SVG, Format.PNG, Format.PDF)
                .anyMatch(format -> Provenance.read(
                                Handouts.solution(folder, number).with(format.ending()))
                        .filter(sheet -> Provenance.isOurs(format, sheet))
                        .isPresent());
        return drawn
                && (fellows.isEmpty()
                        || fellows.contains(words(text))
                        || words(Exercise.bare(exercise.problem())).equals(words(text)))
                && (number >= key.size()
                        || hasNumbers(exercise.problem().rewritten(text), key.get(0), key.get(number)));
    }

    private static String words(String problem) {
        return problem.replaceAll("[-+.\\d\r]", "");
    }

    private Optional<String> text(int number) {
        return Provenance.read(Handouts.problem(folder, number)).map(bytes -> new String(bytes, UTF_8));
    }
}
