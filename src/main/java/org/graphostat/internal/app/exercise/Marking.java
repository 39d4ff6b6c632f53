package org.graphostat.internal.app.exercise;

import java.util.List;
import java.util.regex.Pattern;
import org.graphostat.internal.input.Amounts;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.render.export.Csv;

/**
 * One answer held against the right one.
 *
 * @param answer the number that it was read as, or else what was written
 * @param remedy why it cannot be read, if so
 */
record Marking(Verdict verdict, String answer, String remedy) {
    enum Verdict {
        WITHIN,
        OFF,
        WRONG_SIGN,
        MISSING,
        UNREADABLE
    }

    /** Where commas are decimal signs, 35.770 may be meant as a whole number. */
    private static final Pattern ONE_POINT = Pattern.compile("[^\\d.,]*[1-9]\\d{0,2}\\.\\d{3}(?:[^\\d.,].*)?");

    static Marking of(Spreadsheet.Row row, Columns.Place place, Question question, Question.Answer right) {
        String cell = row.cell(place.column());
        if (cell.matches("[-–?]?|(?i)n/?a")) {
            return new Marking(Verdict.MISSING, cell, "");
        }
        try {
            List<Double> meanings = question.isBar()
                    ? BarForce.read(row, place.column(), place.unit(), question.unit())
                    : List.of(Sense.read(row, place, question));
            double value = meanings.stream()
                    .filter(one -> question.accepts(right, one))
                    .findFirst()
                    .orElse(meanings.get(0));
            if (question.accepts(right, value)) {
                return new Marking(Verdict.WITHIN, Csv.rounded(question.nearest(value, right.value()), 12), "");
            }
            if (row.delimiter() != ',' && ONE_POINT.matcher(cell).matches() && question.accepts(right, 1000 * value)) {
                throw new Amounts.Unreadable("its point may mark decimals or thousands; write it without");
            }
            return new Marking(
                    question.accepts(right, -value) ? Verdict.WRONG_SIGN : Verdict.OFF, Csv.rounded(value, 12), "");
        } catch (Amounts.Unreadable e) {
            return new Marking(Verdict.UNREADABLE, cell, String.valueOf(e.getMessage()));
        }
    }
}
