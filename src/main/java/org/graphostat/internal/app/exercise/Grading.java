package org.graphostat.internal.app.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphostat.internal.app.exercise.Marking.Verdict;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.internal.render.output.OwnTables;
import org.graphostat.text.Text;

/** Students' answers held against a key. A row or a cell that cannot be read is reported, and does not stop the others. */
public final class Grading {
    private static final List<String> RESULT = List.of("result", "ergebnis");
    private static final List<String> ANSWER = List.of("answer", "value", "antwort", "wert");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:[a-z#]{1,10}[-. ]{0,2})?(\\d{1,6})(?:[.,]0+)?");

    /** What one student has handed in for one variant. */
    private record Script(String student, int variant) {}

    /** One answer, as it was read, with its verdict and the row that it came from. */
    private record Graded(
            Script script,
            Spreadsheet.Row row,
            Question question,
            Question.Answer right,
            String answer,
            Verdict verdict) {}

    private final AnswerKey key;
    private final Columns table;
    private final OptionalInt result;
    private final OptionalInt answer;

    /** For each question; none in a table with a row for each answer. */
    private final List<Optional<Columns.Place>> places;

    private final Students students;
    private final List<Graded> marks = new ArrayList<>();
    private final List<BadInput.Fault> faults = new ArrayList<>();

    private Grading(AnswerKey key, Columns table) {
        this.key = key;
        this.table = table;
        result = table.find(RESULT);
        answer = table.find(ANSWER);
        places = result.isPresent() && answer.isPresent() ? List.of() : table.places(key.questions());
        students = new Students(
                table,
                places.stream()
                        .flatMap(Optional::stream)
                        .map(Columns.Place::column)
                        .collect(Collectors.toSet()),
                places.isEmpty());
    }

    /** The table has a row for each student and a column for each result, or else a row for each answer. */
    public static Grading of(AnswerKey key, Path answers, Consumer<Text> warnings) {
        Columns table = Columns.read(answers, "head the columns as answers-template.csv does", warnings);
        Grading grading = new Grading(key, table.mended(key.questions()));
        grading.grade();
        return grading;
    }

    /** A row for each answer, which ends in the student's total and name columns. */
    public String csv() {
        List<String> columns = new ArrayList<>(OwnTables.GRADES);
        students.columns()
                .forEach(column -> columns.add(OwnTables.STUDENT + table.names().get(column)));
        Map<Script, Integer> totals = totals();
        List<List<String>> rows = new ArrayList<>();
        for (Graded mark : marks) {
            List<String> row = new ArrayList<>(List.of(
                    mark.script().student(),
                    "" + mark.script().variant(),
                    mark.question().key(),
                    mark.answer(),
                    Source.spelt(mark.right().value()),
                    Source.spelt(mark.right().tolerance()),
                    mark.question().unit(),
                    mark.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    "" + totals.get(mark.script()),
                    "" + key.questions().size()));
            students.columns().forEach(column -> row.add(mark.row().cell(column)));
            rows.add(row);
        }
        return Csv.write(columns, rows);
    }

    public List<BadInput.Fault> faults() {
        return faults;
    }

    public boolean allWithin() {
        return marks.stream().allMatch(mark -> mark.verdict() == Verdict.WITHIN);
    }

    /** A line for each student, and one for all. */
    public String summary() {
        StringBuilder lines = new StringBuilder();
        Map<Script, Integer> totals = totals();
        totals.forEach((script, total) -> lines.append(script.student().replaceAll("\\p{Cc}+", " ") + ", variant "
                + script.variant() + ": " + total + " of " + key.questions().size() + "\n"));
        int within = totals.values().stream().mapToInt(Integer::intValue).sum();
        return lines + "" + within + " of " + totals.size() * key.questions().size()
                + " answers are within drawing accuracy.";
    }

    /** How many questions each has right. One that is answered twice counts once, and only if both are within. */
    private Map<Script, Integer> totals() {
        Map<Script, Map<String, Boolean>> right = new LinkedHashMap<>();
        for (Graded mark : marks) {
            right.computeIfAbsent(mark.script(), script -> new HashMap<>())
                    .merge(mark.question().key(), mark.verdict() == Verdict.WITHIN, Boolean::logicalAnd);
        }
        Map<Script, Integer> totals = new LinkedHashMap<>();
        right.forEach((script, own) -> totals.put(script, Collections.frequency(own.values(), true)));
        return totals;
    }

    private void grade() {
        if (table.rows().isEmpty()) {
            throw new BadInput(table.position(), "the table has headings but no answers; add a row for each student");
        }
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i).isEmpty()) {
                Question question = key.questions().get(i);
                String label = question.labels().stream()
                        .limit(1)
                        .map(one -> " or " + shown(one))
                        .collect(Collectors.joining());
                fault(
                        table.position(),
                        "no column is headed '" + question.key() + "'" + label + "; add one, or correct its heading");
            }
        }
        int column = table.variant().orElseThrow();
        for (Spreadsheet.Row written : table.rows()) {
            Spreadsheet.Row row = mended(written);
            Matcher number = NUMBERED.matcher(row.cell(column));
            int variant = number.matches() ? Integer.parseInt(number.group(1)) : -1;
            if (key.answers(variant).isEmpty()) {
                fault(
                        row.position(),
                        "the key has no variant " + shown(row.cell(column))
                                + "; enter the number from the worksheet's title");
            } else if (row.cells().size() > table.names().size()) {
                fault(
                        row.position(),
                        "the row has more cells than there are headings; with decimal commas, part the cells by semicolons");
            } else {
                grade(new Script(students.name(row), variant), row);
            }
        }
    }

    /** In a row for each answer, it is the row's own label that a comma may have cut. */
    private Spreadsheet.Row mended(Spreadsheet.Row row) {
        if (!places.isEmpty() || row.width() <= table.names().size()) {
            return row;
        }
        int pieces = new Headings(key.questions()).pieces(row.cells(), result.getAsInt());
        return pieces > 1 ? row.with(Headings.joined(row.cells(), result.getAsInt(), pieces)) : row;
    }

    private void grade(Script script, Spreadsheet.Row row) {
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i).isPresent()) {
                mark(script, row, i, places.get(i).get());
            }
        }
        if (places.isEmpty()) {
            String words = row.cell(result.getAsInt());
            int column = answer.getAsInt();
            List<String> keys = key.questions().stream().map(Question::key).toList();
            new Headings(key.questions())
                    .match(words)
                    .ifPresentOrElse(
                            match -> mark(
                                    script,
                                    row,
                                    match.question(),
                                    new Columns.Place(
                                            column, match.unit().isEmpty() ? table.unit(column) : match.unit())),
                            () -> fault(
                                    row.position(),
                                    "the key has no result " + shown(words) + "; " + Spelling.advice(words, keys)));
        }
    }

    private void mark(Script script, Spreadsheet.Row row, int index, Columns.Place place) {
        Question question = key.questions().get(index);
        Question.Answer right = key.answers(script.variant()).orElseThrow().get(index);
        Marking marking = Marking.of(row, place, question, right);
        if (marking.verdict() == Verdict.UNREADABLE) {
            fault(
                    row.position(),
                    "'" + question.key() + "' needs a number, not " + shown(marking.answer()) + "; "
                            + marking.remedy());
        }
        marks.add(new Graded(script, row, question, right, marking.answer(), marking.verdict()));
    }

    private void fault(Position position, String message) {
        faults.add(new BadInput.Fault(position, message));
    }

    private static String shown(String cell) {
        return new Node.Scalar(cell, Position.START).shown();
    }
}
