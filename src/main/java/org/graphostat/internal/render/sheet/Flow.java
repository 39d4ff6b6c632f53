package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Tolerance;

/** Rows of notes that run on from column to column. A place in it is the index of a row. */
record Flow(List<Row> rows) {
    int end() {
        return rows.size();
    }

    /** The height of the rows between two places, with the heads that a table repeats in a new column. */
    double height(int from, int to) {
        double height = from < to && rows.get(from).head().isPresent()
                ? rows.get(from).head().get().height()
                : 0;
        for (int i = from; i < to; i++) {
            height += rows.get(i).height();
        }
        return height;
    }

    /** Where a column of this height ends. Rows that belong together stay together; if they do not fit, it stays empty. */
    int fill(int from, double room) {
        int end = from;
        double height = 0;
        for (int i = from; i < rows.size(); i++) {
            height += i == from ? height(i, i + 1) : rows.get(i).height();
            if (height > room + Tolerance.RELATIVE) {
                break;
            }
            end = rows.get(i).leads() && i + 1 < rows.size() ? end : i + 1;
        }
        return end;
    }

    /** The same for a whole column, which must take something: what is too long for any column is parted after all. */
    int force(int from, double room) {
        int end = fill(from, room);
        if (end > from || from == rows.size()) {
            return end;
        }
        end = from + 1;
        while (end < rows.size() && height(from, end + 1) <= room) {
            end++;
        }
        return end;
    }

    /** The rows between two places, from a column's top down. */
    List<Group> set(int from, int to, Box column) {
        List<Row> own = new ArrayList<>(rows.subList(from, to));
        if (from < to && rows.get(from).head().isPresent()) {
            own.add(0, rows.get(from).head().get());
        }
        List<Group> groups = new ArrayList<>();
        double y = column.minY();
        for (Row row : own) {
            groups.add(row.at(column.minX(), y));
            y += row.height();
        }
        return groups;
    }
}
