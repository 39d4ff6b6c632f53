package org.graphostat.internal.input;

import java.util.List;
import org.graphostat.internal.input.Spreadsheet.Row;

/** The comments at the ends of a table's rows, which matter if they speak of a unit. */
final class EndComments {
    private static final int LONGEST = 400;

    private EndComments() {}

    /** A unit alone, up to the {@code first} point, is a remark on the whole table. Other mentions are to be named. */
    static void sort(List<Row> rows, Row first, List<String> remarks, List<Row> passedOver) {
        String unit = "";
        for (Row row : rows) {
            String line = String.join(" ", row.cells());
            int start = line.indexOf(" #");
            String comment = start < 0 ? "" : line.substring(start + 1, Math.min(line.length(), start + LONGEST));
            String alone = LengthNames.symbol(comment.replaceFirst("^#+ *", "")).orElse("");
            if (!alone.isEmpty()
                    && (alone.equals(unit)
                            || row.position().line() <= first.position().line())) {
                unit = alone;
                remarks.add(comment);
            } else if (LengthNames.isLeftOpenIn(comment)
                    || !LengthNames.statedIn(comment).isEmpty()) {
                passedOver.add(row.with(List.of(comment)));
            }
        }
    }
}
