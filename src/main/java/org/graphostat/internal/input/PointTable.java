package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.geometry.Point;

/** Reads points from a table: two columns, x and y, or any columns under headings that name those two. */
final class PointTable {
    private static final Pattern HEADING =
            Pattern.compile("([^\\[(]{0,60}?)[ _]*(?:[\\[(]([^\\])]{0,20})[\\])]|[ _/](?:in )?([cdm]?m|ft))?");
    private static final List<String> ACROSS = List.of("x", "station", "distance", "offset", "chainage", "abstand");
    private static final List<String> UP = List.of("y", "z", "elevation", "level", "height", "höhe");
    private static final int MOST_FAULTS = 20;

    /** Where a coordinate stands, and the unit that its heading names. */
    private record Column(int index, String unit) {
        double of(Spreadsheet.Row row, String wanted) throws Amounts.Unreadable {
            try {
                return row.amount(index, unit, wanted);
            } catch (Amounts.Unreadable e) {
                throw new Amounts.Unreadable("column " + (index + 1) + " holds "
                        + new Node.Scalar(row.cell(index), row.position()).shown() + "; " + e.getMessage());
            }
        }
    }

    private PointTable() {}

    static List<Located> read(String text, String file, PointRequest request) {
        List<Spreadsheet.Row> rows = Spreadsheet.rows(text, file);
        List<Column> columns = List.of();
        List<Located> points = new ArrayList<>();
        List<BadInput.Fault> faults = new ArrayList<>();
        String unit = request.problemUnit();
        for (Spreadsheet.Row row : rows) {
            if (points.isEmpty() && faults.isEmpty() && isTitle(row, columns)) {
                List<Column> named = named(row);
                columns = named.isEmpty() ? columns : named;
                continue;
            }
            try {
                List<Column> used = (columns.isEmpty() ? filled(row) : columns)
                        .stream()
                                .map(column -> request.statedUnit().isEmpty()
                                        ? column
                                        : new Column(column.index(), request.statedUnit()))
                                .toList();
                points.add(new Located(
                        new Point(used.get(0).of(row, unit), used.get(1).of(row, unit)), row.position()));
            } catch (Amounts.Unreadable e) {
                faults.add(new BadInput.Fault(row.position(), "this row is not a point; " + e.getMessage()));
            }
            if (faults.size() == MOST_FAULTS) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return points;
    }

    /** Above the points, a row that begins with a word is a title, unless its numbers stand where points do. */
    private static boolean isTitle(Spreadsheet.Row row, List<Column> columns) {
        if (!columns.isEmpty()) {
            return !isNumber(row.cell(columns.get(0).index()))
                    && !isNumber(row.cell(columns.get(1).index()));
        }
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.size() == 1
                ? Numbers.parse(cells.get(0)).isEmpty()
                : cells.stream().filter(PointTable::isNumber).count() < 2
                        && !isNumber(cells.get(0))
                        && cells.get(0).codePoints().noneMatch(Character::isDigit);
    }

    private static boolean isNumber(String cell) {
        return cell.length() < 80 && cell.matches("[-+−–]?[.,]?\\d[\\d.,' eE+-]*([cdm]?m|ft|in)?");
    }

    private static List<Column> named(Spreadsheet.Row row) {
        List<Column> across = columns(row, ACROSS);
        List<Column> up = columns(row, UP);
        if (up.size() > 1 && !across.isEmpty()) {
            throw new BadInput(
                    row.position(), "two columns may hold the heights; keep one, or head it y and rename the other");
        }
        return across.size() == 1 && up.size() == 1 ? List.of(across.get(0), up.get(0)) : List.of();
    }

    private static List<Column> columns(Spreadsheet.Row row, List<String> names) {
        List<Column> found = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
            Matcher parts = HEADING.matcher(row.cell(i).toLowerCase(Locale.ROOT));
            if (parts.matches() && names.contains(parts.group(1))) {
                found.add(new Column(
                        i, Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(3), ""))));
            }
        }
        return found;
    }

    private static List<Column> filled(Spreadsheet.Row row) throws Amounts.Unreadable {
        List<Column> filled = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
            if (!row.cell(i).isEmpty()) {
                filled.add(new Column(i, ""));
            }
        }
        if (filled.size() != 2) {
            throw new Amounts.Unreadable(
                    "keep two numbers to a row, or head two columns x and y; with decimal commas, part them by semicolons");
        }
        return filled;
    }
}
