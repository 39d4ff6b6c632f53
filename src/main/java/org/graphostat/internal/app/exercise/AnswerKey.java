package org.graphostat.internal.app.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.render.export.Csv;

/** The answers of all variants, each with the amount by which a drawing may miss it. A teacher may edit the file. */
public final class AnswerKey {
    static final String TOLERANCE = " tolerance";
    static final String LABEL = " label";
    static final int VALUE_DIGITS = 7;
    static final int TOLERANCE_DIGITS = 3;

    private final List<Question> questions;
    private final Map<Integer, List<Question.Answer>> variants;

    private AnswerKey(List<Question> questions, Map<Integer, List<Question.Answer>> variants) {
        this.questions = questions;
        this.variants = variants;
    }

    List<Question> questions() {
        return questions;
    }

    /** In the order of the questions. */
    Optional<List<Question.Answer>> answers(int variant) {
        return Optional.ofNullable(variants.get(variant));
    }

    /** An answer with the digits that the file keeps of it. */
    static Question.Answer answer(double value, double tolerance) {
        return new Question.Answer(
                Double.parseDouble(Csv.rounded(value, VALUE_DIGITS)),
                Double.parseDouble(Csv.rounded(tolerance, TOLERANCE_DIGITS)));
    }

    static String csv(Exercise exercise, List<Variant> variants) {
        List<String> columns = new ArrayList<>(List.of("variant"));
        columns.addAll(exercise.paths());
        for (Question question : exercise.questions()) {
            columns.addAll(List.of(Csv.heading(question.key(), question.unit()), question.key() + TOLERANCE));
        }
        exercise.questions().forEach(question -> columns.add(question.key() + LABEL));
        List<List<String>> rows = new ArrayList<>();
        for (Variant variant : variants) {
            List<String> row = new ArrayList<>(List.of("" + (rows.size() + 1)));
            variant.numbers().forEach(given -> row.add(Source.spelt(given)));
            for (Question.Answer answer : variant.answers()) {
                row.add(Csv.rounded(answer.value(), VALUE_DIGITS));
                row.add(Csv.rounded(answer.tolerance(), TOLERANCE_DIGITS));
            }
            variant.asked()
                    .forEach(
                            topic -> row.add(Labels.cell(topic, variant.report().units())));
            rows.add(row);
        }
        return Csv.write(columns, rows);
    }

    public static AnswerKey read(Path file) {
        String remedy = "name the key.csv that 'exercise' wrote first, and the answers after it";
        Columns table = Columns.read(file, remedy, guess -> {});
        List<int[]> places = new ArrayList<>();
        for (int i = 0; i < table.names().size(); i++) {
            OptionalInt tolerance = table.find(List.of(table.names().get(i) + TOLERANCE));
            if (tolerance.isPresent()) {
                places.add(new int[] {i, tolerance.getAsInt()});
            }
        }
        if (places.isEmpty()) {
            throw new BadInput(table.position(), "this is no answer key, as it has no tolerances; " + remedy);
        }
        int variant = table.variant().orElseThrow();
        Map<Integer, List<Question.Answer>> variants = new TreeMap<>();
        for (Spreadsheet.Row row : table.rows()) {
            List<Question.Answer> answers = places.stream()
                    .map(place -> new Question.Answer(number(row, place[0]), Math.abs(number(row, place[1]))))
                    .toList();
            if (variants.put((int) number(row, variant), answers) != null) {
                throw new BadInput(
                        row.position(), "variant " + row.cell(variant) + " is in the key twice; keep one row");
            }
        }
        List<String> keys =
                places.stream().map(place -> table.names().get(place[0])).toList();
        List<List<String>> labels = keys.stream().map(key -> labels(table, key)).toList();
        if (labels.stream().allMatch(List::isEmpty)) {
            labels = Labels.beside(ProblemFile.folderOf(file), 1, keys);
        }
        List<Question> questions = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            questions.add(new Question(keys.get(i), table.unit(places.get(i)[0]), labels.get(i)));
        }
        return new AnswerKey(questions, variants);
    }

    private static List<String> labels(Columns table, String key) {
        return table.find(List.of(key + LABEL)).stream()
                .boxed()
                .flatMap(column -> table.rows().stream().flatMap(row -> Labels.in(row.cell(column)).stream()))
                .distinct()
                .toList();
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
