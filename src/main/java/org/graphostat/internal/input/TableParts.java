package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphostat.internal.input.Spreadsheet.Row;

/**
 * A table of points, taken apart.
 *
 * @param headings one for each column; empty if the table has none
 * @param top where the headings stand, or else the first row
 * @param remarks the titles, footers and comments, which may name a unit
 * @param passedOver the rows that are neither headings nor points; of the comments, those that may matter
 */
record TableParts(
        List<ColumnHeading> headings, Position top, List<Row> rows, List<String> remarks, List<Row> passedOver) {
    private static final int MOST_TITLES = 200;
    private static final int MOST_COLUMNS = 500;
    private static final int LONGEST = 80;
    private static final Pattern NUMBER =
            Pattern.compile("[-+−–]?[.,]?\\d(?:[\\d.,'’ +]|[eE][-+]?\\d)*+(?:-? ?\\d[\\d.]*\"|([\\p{L}\"″′ ]*))");
    private static final Pattern OPEN_BRACKET = Pattern.compile("[\\[(][^\\])]*$");
    private static final Pattern COMMENT = Pattern.compile("(?:#+|%|//|!) *");

    /** What a spreadsheet shows for a formula that failed, or a number too wide for its cell. */
    private static final Pattern FAILED = Pattern.compile("#(?:[A-Z/0]+[!?]|N/A|NV|#{2,})");

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|summe|gesamt|mean|average|mittel(?:wert)?):?");

    static TableParts of(String text, String file) {
        List<Row> written = Spreadsheet.rowsAndComments(text, file);
        List<Row> all = indexed(written.stream().map(TableParts::tidied).toList());
        List<Row> body = body(all);
        int first = firstPoint(body);
        if (first == body.size()) {
            throw new BadInput(
                    new Position(file, 1, 1),
                    "the table holds fewer than two points; give x and y in each row, parted by a comma, a semicolon or a tab");
        }
        Row point = body.get(first);
        List<String> lines = text.lines().limit(point.position().line()).toList();
        List<Row> above = new ArrayList<>(all.subList(0, all.indexOf(point)));
        List<Row> headingRows = headingRows(above, point, lines);
        List<ColumnHeading> headings = headings(headingRows, point, lines);
        above.removeAll(headingRows);
        List<Row> passedOver =
                new ArrayList<>(above.stream().filter(row -> !isComment(row)).toList());
        List<Row> rows = new ArrayList<>();
        int last = body.size() - 1;
        while (last > first && numbers(body.get(last)) == 0) {
            last--;
        }
        for (int i = first; i < body.size(); i++) {
            Row row = body.get(i);
            boolean repeated = headingRows.stream().anyMatch(one -> one.cells().equals(row.cells()));
            (i > last || repeated || TOTAL.matcher(row.cell(0)).matches() ? passedOver : rows)
                    .add(aligned(row, headings));
        }
        List<String> remarks = new ArrayList<>(passedOver.stream()
                .filter(row -> row.position().line() < point.position().line() || numbers(row) == 0)
                .filter(row -> headingRows.stream().noneMatch(one -> one.cells().equals(row.cells())))
                .map(TableParts::joined)
                .toList());
        Set<Row> read = new HashSet<>(body);
        for (Row row : all) {
            if (isComment(row) && !headingRows.contains(row) && !read.contains(row)) {
                remarks.add(joined(row));
                // "#3,7.2" may be a point that was struck out, or one with a number.
                if ((row.cell(0).matches("#\\S+") && numbers(row) > 0) || LengthNames.isLeftOpenIn(joined(row))) {
                    passedOver.add(row);
                }
            }
        }
        // In "# x, y in mm" the unit ends the sentence, and holds for both.
        if (headingRows.size() == 1
                && isComment(headingRows.get(0))
                && headings.stream()
                        .limit(headings.size() - 1L)
                        .allMatch(one -> one.unit().isEmpty())) {
            remarks.add(joined(headingRows.get(0)));
        }
        EndComments.sort(written.stream().filter(row -> !isComment(row)).toList(), point, remarks, passedOver);
        return new TableParts(
                headings, (headingRows.isEmpty() ? point : headingRows.get(0)).position(), rows, remarks, passedOver);
    }

    /** For an array, pandas heads its index with nothing, and the columns with their numbers. */
    private static List<Row> indexed(List<Row> rows) {
        List<Row> named = new ArrayList<>(rows);
        if (rows.size() > 1
                && rows.get(0).cells().equals(List.of("", "0", "1"))
                && !rows.get(1).cell(0).isEmpty()) {
            named.set(0, rows.get(0).with(List.of("index", "x", "y")));
        }
        return named;
    }

    /** Without the comments. A # numbers a point where every row begins with one, or under a heading such as "Point". */
    private static List<Row> body(List<Row> all) {
        List<Row> plain = all.stream().filter(row -> !isComment(row)).toList();
        boolean numbered = plain.stream().noneMatch(row -> numbers(row) >= 2);
        boolean labelled = plain.stream()
                .limit(MOST_TITLES)
                .anyMatch(row -> row.cells().size() > 2
                        && numbers(row) == 0
                        && ColumnHeading.of(row.cell(0)).meaning() == ColumnHeading.Meaning.LABEL);
        return all.stream()
                .filter(row -> !isComment(row)
                        || (row.cell(0).matches("#\\d+") && (numbered || (labelled && numbers(row) >= 2))))
                .toList();
    }

    private static String joined(Row row) {
        String text = String.join(" ", row.cells());
        return text.substring(0, Math.min(text.length(), 5 * LONGEST));
    }

    ColumnHeading heading(int column) {
        return column < headings.size() ? headings.get(column) : ColumnHeading.NONE;
    }

    int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    List<String> column(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    TableParts with(List<Row> others) {
        return new TableParts(headings, top, others, remarks, passedOver);
    }

    /** Whether a cell is a number, perhaps with a length after it. */
    static boolean isNumber(String cell) {
        if (cell.length() >= LONGEST) {
            return false;
        }
        Matcher parts = NUMBER.matcher(cell);
        return parts.matches()
                && (parts.group(1) == null
                        || parts.group(1).isEmpty()
                        || LengthNames.symbol(parts.group(1)).isPresent());
    }

    private static long numbers(Row row) {
        return row.cells().stream().filter(TableParts::isNumber).count();
    }

    private static boolean isComment(Row row) {
        String first = row.cell(0);
        return COMMENT.matcher(first).lookingAt()
                && !(row.cells().size() > 1 && FAILED.matcher(first).matches())
                && !(first.equals("#") && row.delimiter() != ' ' && row.cells().size() > 1);
    }

    /** Without a comment at its end, and without the marks by which a spreadsheet keeps a number as text. */
    private static Row tidied(Row row) {
        if (isComment(row)) {
            return row;
        }
        List<String> cells = new ArrayList<>();
        for (String cell : row.cells()) {
            int comment = cell.indexOf(" #");
            if (cell.startsWith("# ") || (cell.equals("#") && row.delimiter() == ' ')) {
                break;
            } else if (comment > 0 && isNumber(cell.substring(0, comment).strip())) {
                cells.add(cell.substring(0, comment).strip());
                break;
            }
            cells.add(
                    cell.startsWith("=") || cell.startsWith("'")
                            ? cell.replaceFirst("^(?:=\"(.*)\"|'(.+))$", "$1$2")
                            : cell);
        }
        return row.with(row.delimiter() == ' ' ? withUnitsJoined(cells) : cells);
    }

    /** Where spaces part the cells, "x [cm]" and "30 cm" have come apart. */
    private static List<String> withUnitsJoined(List<String> words) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            String before = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
            if (!before.isEmpty() && before.length() < LONGEST && belongsTo(word, before)) {
                cells.set(cells.size() - 1, before + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }

    private static boolean belongsTo(String word, String before) {
        if (word.isEmpty()) {
            return false;
        } else if (Character.isDigit(before.charAt(0))) {
            return !Character.isDigit(word.charAt(0))
                    && LengthNames.symbol(word).isPresent()
                    && !TableLengths.isCode(word);
        }
        return OPEN_BRACKET.matcher(before).find()
                || (!Character.isDigit(word.charAt(0))
                        && !TableLengths.isCode(word)
                        && ColumnHeading.of(word).isUnitAlone()
                        && !ColumnHeading.of(before).isUnitAlone()
                        && !before.equals("-"));
    }

    /** Tabs that only line up the columns leave empty cells. */
    private static Row aligned(Row row, List<ColumnHeading> headings) {
        if (row.delimiter() != '\t' || headings.isEmpty()) {
            return row;
        }
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        int[] headed = IntStream.range(0, headings.size())
                .filter(i -> !headings.get(i).written().isEmpty())
                .toArray();
        if (filled.size() != headed.length || !filled.stream().allMatch(TableParts::isNumber) || headed[0] > 0) {
            return row;
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        for (int i = 0; i < headed.length; i++) {
            cells.set(headed[i], filled.get(i));
        }
        return row.with(cells);
    }

    /** Below known headings, that is the first row with a number. Without them it begins with one, or is like the rest. */
    private static int firstPoint(List<Row> rows) {
        int from = 0;
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES) && from == 0; i++) {
            Row row = rows.get(i);
            if (row.cells().size() > 1 && numbers(row) == row.cells().size()) {
                break;
            }
            from = numbers(row) == 0 && namesBoth(read(row.cells())) ? i + 1 : 0;
        }
        List<Row> numbered = rows.stream().filter(row -> numbers(row) >= 2).toList();
        for (int i = from; i < rows.size(); i++) {
            Row row = rows.get(i);
            // Some programs write the number of points above them.
            boolean count = row.cells().equals(List.of(Integer.toString(rows.size() - i - 1)));
            boolean point = from > 0
                    ? numbers(row) > 0
                    : isNumber(row.cell(0)) || (numbers(row) >= 2 && isLike(row, numbered.get(numbered.size() / 2)));
            if (point && !count) {
                return i;
            }
        }
        return rows.size();
    }

    private static boolean isLike(Row row, Row typical) {
        return IntStream.range(0, typical.cells().size())
                .filter(i -> isNumber(typical.cell(i)))
                .limit(2)
                .allMatch(i -> isNumber(row.cell(i)));
    }

    private static List<ColumnHeading> read(List<String> cells) {
        return cells.stream().limit(MOST_COLUMNS).map(ColumnHeading::of).toList();
    }

    private static boolean namesBoth(List<ColumnHeading> headings) {
        return headings.stream().anyMatch(one -> one.meaning().runsAcross())
                && headings.stream().anyMatch(one -> one.meaning().runsUp());
    }

    /** The row of names, and the row of units below it; either may be missing, or stand in a comment. */
    private static List<Row> headingRows(List<Row> above, Row point, List<String> lines) {
        List<Row> found = new ArrayList<>();
        int best = 0;
        for (int i = above.size() - 1; i >= Math.max(0, above.size() - MOST_TITLES); i--) {
            Row row = above.get(i);
            List<ColumnHeading> headings = read(names(row, point, lines));
            int merit = merit(row, headings, point);
            if (merit > best && !isUnits(headings)) {
                best = merit;
                found = new ArrayList<>(List.of(row));
            }
        }
        for (Row row : above.subList(found.isEmpty() ? 0 : above.indexOf(found.get(0)) + 1, above.size())) {
            if (isUnits(read(names(row, point, lines)))) {
                found.add(row);
                break;
            }
        }
        return found;
    }

    /** How surely a row holds the headings; 0 for a title or a comment that only has as many words. */
    private static int merit(Row row, List<ColumnHeading> headings, Row point) {
        boolean fits = headings.size() == point.cells().size();
        long units = headings.stream().filter(one -> !one.unit().isEmpty()).count();
        if (numbers(row) > 0) {
            return 0;
        } else if (namesBoth(headings) && (fits || !isComment(row))) {
            return (isComment(row) ? 3 : 4) + (fits ? 2 : 0);
        } else if (!fits || headings.stream().anyMatch(one -> one.written().matches(".* \\d+"))) {
            return 0;
        }
        boolean tells = units > 1 || headings.stream().anyMatch(ColumnHeading::exact);
        if (isComment(row) || row.cells().size() == 1 || row.delimiter() == ' ') {
            return tells ? 1 : 0;
        }
        return 2;
    }

    private static boolean isUnits(List<ColumnHeading> cells) {
        long units = cells.stream().filter(ColumnHeading::isUnitAlone).count();
        return cells.size() > 1
                && (units > 1
                        || (units == 1
                                && cells.stream()
                                        .allMatch(one -> one.isUnitAlone()
                                                || one.written().matches("[-–]?"))));
    }

    /** A row's cells. A heading that was typed by hand, above all in a comment, may be parted in its own way. */
    private static List<String> names(Row row, Row point, List<String> lines) {
        int width = point.cells().size();
        if (!isComment(row) && (row.cells().size() == width || (row.cells().size() > 1 && row.delimiter() != ' '))) {
            return row.cells();
        }
        String line = lines.get(row.position().line() - 1)
                .strip()
                .replaceFirst("(?i)^(?:#+|%|//|!) *(?:(?:columns|fields|spalten): *)?", "");
        for (String gap : List.of(" *[,;\t|] *", " {2,}", " +")) {
            List<String> cells = List.of(line.split(gap, MOST_COLUMNS));
            cells = gap.equals(" +") ? withUnitsJoined(cells) : cells;
            if (cells.size() == width) {
                return cells;
            }
        }
        return row.cells();
    }

    private static List<ColumnHeading> headings(List<Row> rows, Row point, List<String> lines) {
        List<String> joined = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = names(row, point, lines);
            boolean units = isUnits(read(cells));
            if (units && row.delimiter() == ' ') {
                // No empty cell holds the place of a column without a unit, such as the points' numbers.
                cells = new ArrayList<>(cells);
                for (int i = 0; i < joined.size() && cells.size() < joined.size(); i++) {
                    if (ColumnHeading.of(joined.get(i)).meaning() == ColumnHeading.Meaning.LABEL) {
                        cells.add(Math.min(i, cells.size()), "");
                    }
                }
            }
            for (int i = 0; i < cells.size(); i++) {
                String cell = cells.get(i);
                cell = !units || cell.matches("[\\[(].*") ? cell : cell.matches("[-–]?") ? "" : "[" + cell + "]";
                if (i < joined.size()) {
                    joined.set(i, (joined.get(i) + " " + cell).strip());
                } else {
                    joined.add(cell);
                }
            }
        }
        return read(joined);
    }
}
