package org.graphostat.internal.app.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.render.html.Task;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/** A variant as a page that marks a student's answers just as {@code grade} does. */
public final class Practice {
    /** What a page says of an answer. */
    public record Comment(boolean right, Text words) {}

    private Practice() {}

    static Task task(Exercise exercise, Variant variant) {
        List<Task.Blank> blanks = new ArrayList<>();
        for (Question.Answer answer : variant.answers()) {
            blanks.add(new Task.Blank(variant.asked().get(blanks.size()), answer.value(), answer.tolerance()));
        }
        return new Task(blanks, exercise.conventions());
    }

    /** {@code typed} answers the result {@code key}, whose {@code value} is in {@code unit}. */
    public static Comment check(
            String typed, String key, String unit, double value, double tolerance, Language language) {
        Spreadsheet.Row row =
                new Spreadsheet.Row(List.of(typed.strip()), Position.START, ';', 1, language == Language.DE);
        Marking marking = Marking.of(
                row,
                new Columns.Place(0, ""),
                new Question(key, unit, List.of()),
                new Question.Answer(value, tolerance));
        String verdict = marking.verdict().name().toLowerCase(Locale.ROOT);
        return new Comment(
                marking.verdict() == Marking.Verdict.WITHIN,
                Text.key("page.answer-" + verdict, Text.verbatim(marking.remedy())));
    }
}
