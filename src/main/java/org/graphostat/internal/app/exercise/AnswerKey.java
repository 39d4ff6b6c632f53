package org.graphostat.internal.app.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Units;

/** The answers of all variants, each with the amount by which a drawing may miss it. A teacher may edit the file. */
public record AnswerKey(List<Question> questions, Map<Integer, List<Answer>> variants) {
    static final String TOLERANCE = " tolerance";
    static final int VALUE_DIGITS = 7;
    static final int TOLERANCE_DIGITS = 3;

    /** A result that is asked for. */
    public record Question(String key, String unit) {}

    /** The right value, and how far off another may be. */
    public record Answer(double value, double tolerance) {}

    static List<String> columns(Exercise exercise, Units units) {
        List<String> columns = new ArrayList<>(List.of("variant"));
        columns.addAll(exercise.paths());
        for (Topic topic : exercise.asked()) {
            columns.add(Csv.heading(topic.key(), topic.quantity().unit(units)));
            columns.add(topic.key() + TOLERANCE);
        }
        return columns;
    }

    static List<String> row(int number, Exercise exercise, Exercise.Variant variant, List<Page> solution) {
        List<String> row = new ArrayList<>(List.of("" + number));
        variant.numbers().forEach(given -> row.add(Source.spelt(given)));
        for (Topic topic : exercise.asked()) {
            Result result = variant.report().result(topic.key()).orElseThrow();
            row.add(Csv.rounded(result.value(), VALUE_DIGITS));
            row.add(Csv.rounded(Accuracy.of(result, exercise.share(), solution), TOLERANCE_DIGITS));
        }
        return row;
    }

    public static AnswerKey read(Path file) {
        String remedy = "name the key.csv that 'exercise' wrote first, and the answers after it";
        Columns table = Columns.read(file, remedy, guess -> {});
        List<Question> questions = new ArrayList<>();
        List<int[]> places = new ArrayList<>();
        for (int i = 0; i < table.names().size(); i++) {
            OptionalInt tolerance = table.find(List.of(table.names().get(i) + TOLERANCE));
            if (tolerance.isPresent()) {
                questions.add(new Question(table.names().get(i), table.unit(i)));
                places.add(new int[] {i, tolerance.getAsInt()});
            }
        }
        if (questions.isEmpty()) {
            throw new BadInput(table.position(), "this is no answer key, as it has no tolerances; " + remedy);
        }
        int variant = table.variant().orElseThrow();
        Map<Integer, List<Answer>> variants = new TreeMap<>();
        for (Spreadsheet.Row row : table.rows()) {
            List<Answer> answers = places.stream()
                    .map(place -> new Answer(number(row, place[0]), Math.abs(number(row, place[1]))))
                    .toList();
            if (variants.put((int) number(row, variant), answers) != null) {
                throw new BadInput(
                        row.position(), "variant " + row.cell(variant) + " is in the key twice; keep one row");
            }
        }
        return new AnswerKey(questions, variants);
    }

    /** A key has no thousands marks, so a comma that a spreadsheet has put in is a decimal one. */
    private static double number(Spreadsheet.Row row, int column) {
        double number = Numbers.parse(row.cell(column).replace(',', '.')).orElse(Double.NaN);
        if (!Double.isFinite(number)) {
            throw new BadInput(
                    row.position(),
                    "column " + (column + 1)
                            + " of the key holds no number here; mend it, or make the exercise again with the same seed");
        }
        return number;
    }
}
