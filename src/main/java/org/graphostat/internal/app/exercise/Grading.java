package org.graphostat.internal.app.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Amounts;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.text.Text;

/** Students' answers held against a key. A row or a cell that cannot be read is reported, and does not stop the others. */
public final class Grading {
    private static final List<String> RESULT = List.of("result", "ergebnis");
    private static final List<String> ANSWER = List.of("answer", "value", "antwort", "wert");
    private static final List<String> COLUMNS =
            List.of("student", "variant", "result", "answer", "expected", "tolerance", "unit", "verdict");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:[a-z#]{1,10}[-. ]{0,2})?(\\d{1,6})(?:[.,]0+)?");

    private enum Verdict {
        WITHIN,
        OFF,
        WRONG_SIGN,
        MISSING,
        UNREADABLE
    }

    private final AnswerKey key;
    private final Columns table;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<BadInput.Fault> faults = new ArrayList<>();

    private Grading(AnswerKey key, Columns table) {
        this.key = key;
        this.table = table;
    }

    /** The table has a row for each student and a column for each result, or else a row for each answer. */
    public static Grading of(AnswerKey key, Path answers, Consumer<Text> warnings) {
        Grading grading =
                new Grading(key, Columns.read(answers, "head the columns as answers-template.csv does", warnings));
        grading.grade();
        return grading;
    }

    public String csv() {
        return Csv.write(COLUMNS, rows);
    }

    public List<BadInput.Fault> faults() {
        return faults;
    }

    public boolean allWithin() {
        return verdicts.stream().allMatch(verdict -> verdict == Verdict.WITHIN);
    }

    public String summary() {
        return Collections.frequency(verdicts, Verdict.WITHIN) + " of " + verdicts.size()
                + " answers are within drawing accuracy.";
    }

    private void grade() {
        int variant = table.variant().orElseThrow();
        OptionalInt result = table.find(RESULT);
        OptionalInt answer = table.find(ANSWER);
        boolean oneEach = result.isPresent() && answer.isPresent();
        List<OptionalInt> columns = oneEach ? List.of() : columns();
        Students students = new Students(table, key, oneEach);
        if (table.rows().isEmpty()) {
            throw new BadInput(table.position(), "the table has headings but no answers; add a row for each student");
        }
        for (Spreadsheet.Row row : table.rows()) {
            Matcher number = NUMBERED.matcher(row.cell(variant));
            List<AnswerKey.Answer> right =
                    number.matches() ? key.variants().get(Integer.valueOf(number.group(1))) : null;
            if (right == null || row.cells().size() > table.names().size()) {
                faults.add(
                        new BadInput.Fault(
                                row.position(),
                                right == null
                                        ? "the key has no variant " + shown(row.cell(variant))
                                                + "; enter the number from the worksheet's title"
                                        : "the row has more cells than there are headings; with decimal commas, part the cells by semicolons"));
                continue;
            }
            List<String> lead =
                    List.of(students.name(row), Integer.valueOf(number.group(1)).toString());
            if (oneEach) {
                question(row, result.getAsInt())
                        .ifPresent(i -> mark(lead, key.questions().get(i), right.get(i), row, answer.getAsInt()));
            }
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).isPresent()) {
                    mark(
                            lead,
                            key.questions().get(i),
                            right.get(i),
                            row,
                            columns.get(i).getAsInt());
                }
            }
        }
    }

    private List<OptionalInt> columns() {
        List<OptionalInt> columns = new ArrayList<>();
        for (AnswerKey.Question question : key.questions()) {
            columns.add(table.question(question.key()));
            if (columns.get(columns.size() - 1).isEmpty()) {
                faults.add(new BadInput.Fault(
                        table.position(),
                        "no column is headed '" + question.key() + "'; add one, or correct its heading"));
            }
        }
        return columns;
    }

    private OptionalInt question(Spreadsheet.Row row, int column) {
        List<String> keys = key.questions().stream()
                .map(question -> Normaliser.spelt(question.key()))
                .toList();
        int index = keys.indexOf(Normaliser.spelt(row.cell(column)));
        if (index < 0) {
            faults.add(new BadInput.Fault(
                    row.position(),
                    "the key has no result " + shown(row.cell(column)) + "; "
                            + Spelling.advice(row.cell(column), keys)));
        }
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    private void mark(
            List<String> lead, AnswerKey.Question question, AnswerKey.Answer right, Spreadsheet.Row row, int column) {
        String cell = row.cell(column);
        Verdict verdict = Verdict.MISSING;
        if (!cell.matches("[-–?]?|(?i)n/?a")) {
            try {
                double value = row.amount(column, table.unit(column), question.unit());
                double allowed = right.tolerance() + Tolerance.RELATIVE * Math.max(1, Math.abs(right.value()));
                verdict = Math.abs(value - right.value()) <= allowed
                        ? Verdict.WITHIN
                        : Math.abs(value + right.value()) <= allowed ? Verdict.WRONG_SIGN : Verdict.OFF;
                cell = Csv.rounded(value, 12);
            } catch (Amounts.Unreadable e) {
                verdict = Verdict.UNREADABLE;
                faults.add(new BadInput.Fault(
                        row.position(),
                        "'" + question.key() + "' needs a number, not " + shown(cell) + "; " + e.getMessage()));
            }
        }
        verdicts.add(verdict);
        rows.add(List.of(
                lead.get(0),
                lead.get(1),
                question.key(),
                cell,
                Source.spelt(right.value()),
                Source.spelt(right.tolerance()),
                question.unit(),
                verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    }

    private static String shown(String cell) {
        return new Node.Scalar(cell, Position.START).shown();
    }
}
