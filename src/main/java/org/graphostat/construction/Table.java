package org.graphostat.construction;

import java.util.List;
import java.util.Optional;
import org.graphostat.text.Text;

/**
 * Rows of numbers that belong to a construction. A cell with no bound is infinite, an empty one NaN.
 *
 * @param names one for each row, or none
 * @param sums one for each column, to stand below the rows, or none
 */
public record Table(
        String key,
        List<Topic> columns,
        List<List<Double>> rows,
        Optional<Text> heading,
        List<Text> names,
        List<Double> sums) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        names = List.copyOf(names);
        sums = List.copyOf(sums);
        if ((!names.isEmpty() && names.size() != rows.size()) || (!sums.isEmpty() && sums.size() != columns.size())) {
            throw new IllegalArgumentException(
                    "the table '" + key + "' needs a name for each row, a sum for each column");
        }
    }

    /** A table of numbers only. */
    public Table(String key, List<Topic> columns, List<List<Double>> rows, Optional<Text> heading) {
        this(key, columns, rows, heading, List.of(), List.of());
    }

    /** A table for the JSON file alone. */
    public static Table of(String key, List<Topic> columns, List<List<Double>> rows) {
        return new Table(key, columns, rows, Optional.empty());
    }

    /** The same table, also printed on the sheet under a heading. */
    public Table printed(Text words) {
        return new Table(key, columns, rows, Optional.of(words), names, sums);
    }
}
