package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphostat.internal.input.ColumnHeading.Meaning;

/**
 * The columns of a table that give its points.
 *
 * @param columns x and y; or two coordinates in plan, in either order, and the height
 * @param guessed whether the headings left it open
 */
record TableAxes(List<Integer> columns, boolean guessed) {
    /** Smaller numbers than this are hardly the coordinates of a national or a site grid. */
    private static final double GRID = 500;

    static TableAxes of(TableParts table) {
        return headed(table).orElseGet(() -> unheaded(table));
    }

    /** The column of a meaning. A heading that is known word for word goes before one that only holds such a word. */
    static Optional<Integer> find(TableParts table, Meaning meaning) {
        List<Integer> all = IntStream.range(0, table.headings().size())
                .filter(i -> table.heading(i).meaning() == meaning)
                .filter(i -> table.rows().stream().anyMatch(row -> !row.cell(i).isEmpty()))
                .boxed()
                .toList();
        // Water finds its level on the geoid, not on the ellipsoid.
        List<Integer> levelled =
                preferring(all, i -> !table.heading(i).written().matches("(?i)(.*\\P{L})?ell(ip.*|\\P{L}.*)?"));
        List<Integer> best = preferring(levelled, i -> table.heading(i).exact());
        List<Integer> usual = best.stream()
                .filter(i -> table.heading(i).written().matches("(?i)(z|elevation|level|height|höhe)(\\P{L}.*)?"))
                .toList();
        if (best.size() > 1 && usual.size() != 1 && (meaning.runsUp() || meaning == Meaning.X)) {
            throw new BadInput(
                    table.top(),
                    "two columns may hold the " + (meaning.runsUp() ? "heights" : "distances") + ", "
                            + TableLengths.shown(table.heading(best.get(0)).written()) + " and "
                            + TableLengths.shown(table.heading(best.get(1)).written())
                            + "; keep one, or rename the other");
        }
        return (usual.size() == 1 ? usual : best).stream().findFirst();
    }

    private static List<Integer> preferring(List<Integer> columns, Predicate<Integer> better) {
        return columns.stream().anyMatch(better)
                ? columns.stream().filter(better).toList()
                : columns;
    }

    private static Optional<TableAxes> headed(TableParts table) {
        Optional<Integer> x = find(table, Meaning.X);
        Optional<Integer> y = find(table, Meaning.Y);
        Optional<Integer> east = find(table, Meaning.EAST);
        Optional<Integer> north = find(table, Meaning.NORTH);
        Optional<Integer> along = find(table, Meaning.OFFSET).or(() -> find(table, Meaning.DISTANCE));
        Optional<Integer> station = find(table, Meaning.STATION);
        Optional<Integer> height = find(table, Meaning.HEIGHT)
                .filter(i -> y.isEmpty() || table.heading(i).exact());
        List<List<Optional<Integer>>> choices = List.of(
                List.of(x.filter(i -> y.isEmpty() && table.heading(i).exact()), height),
                List.of(along, height),
                List.of(east, north, height),
                List.of(x, y, height),
                List.of(x, y),
                List.of(x.or(() -> along).or(() -> station), height.or(() -> y)),
                List.of(east, north),
                List.of(y, height.filter(i -> numeric(table).size() == 2)));
        return choices.stream()
                .filter(choice -> choice.stream().allMatch(Optional::isPresent))
                .map(choice -> choice.stream().flatMap(Optional::stream).toList())
                .map(columns -> new TableAxes(
                        columns,
                        columns.stream().anyMatch(i -> !table.heading(i).exact())))
                .findFirst();
    }

    /** The columns that are mostly numbers, and are not headed as the points' numbers or codes. */
    private static List<Integer> numeric(TableParts table) {
        List<Integer> all = IntStream.range(0, table.width())
                .filter(i -> 2
                                * table.column(i).stream()
                                        .filter(TableParts::isNumber)
                                        .count()
                        >= table.rows().size())
                .boxed()
                .toList();
        List<Integer> unlabelled = all.stream()
                .filter(i -> table.heading(i).meaning() != Meaning.LABEL)
                .toList();
        return unlabelled.size() < 2 ? all : unlabelled;
    }

    private static TableAxes unheaded(TableParts table) {
        if (table.headings().stream()
                        .filter(one -> one.meaning() == Meaning.GLOBE)
                        .count()
                > 1) {
            throw new BadInput(
                    table.top(),
                    "latitude and longitude are angles, not lengths; export easting and northing, or the distance along the line");
        }
        if (table.column(0).stream()
                        .limit(2)
                        .allMatch(cell -> ColumnHeading.of(cell).meaning() != Meaning.LABEL
                                && ColumnHeading.of(cell).exact())
                && table.rows().size() <= 3
                && table.width() > 3) {
            throw new BadInput(
                    table.top(), "the points run along the rows; transpose the table, so that each has a row");
        }
        List<Integer> numeric = new ArrayList<>(numeric(table));
        if (numeric.size() < 2 && table.width() == 2) {
            numeric = new ArrayList<>(List.of(0, 1));
        }
        boolean plain = numeric.size() == 2;
        if (numeric.size() > 2 && holdsPointNumbers(table, numeric)) {
            numeric.remove(0);
        }
        if (numeric.size() == 2) {
            Meaning first = table.heading(numeric.get(0)).meaning();
            Meaning second = table.heading(numeric.get(1)).meaning();
            if (first.runsUp() != second.runsUp() ? first.runsUp() : second.runsAcross() && !first.runsAcross()) {
                Collections.reverse(numeric);
            }
            boolean named =
                    table.headings().stream().anyMatch(one -> !one.written().isEmpty() && !one.isUnitAlone());
            return new TableAxes(numeric, !plain || named);
        }
        if (numeric.size() > 2 && isSurvey(table, numeric)) {
            return new TableAxes(numeric.subList(0, 3), true);
        }
        throw new BadInput(
                table.top(),
                "it is not clear which columns hold the points; keep two numbers to a row, or head the columns x and y, or easting, northing and height;"
                        + " with decimal commas, part them by semicolons");
    }

    /** Whole numbers that count up by one; before three more columns, any that differ from each other. */
    private static boolean holdsPointNumbers(TableParts table, List<Integer> numeric) {
        List<String> cells = table.column(numeric.get(0));
        if (numeric.get(0) > 0 || !cells.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
            return false;
        }
        int first = Integer.parseInt(cells.get(0));
        boolean counted = IntStream.range(0, cells.size()).allMatch(i -> Integer.parseInt(cells.get(i)) == first + i);
        return numeric.size() == 3
                ? counted && cells.size() > 2 && (first > 0 || !table.headings().isEmpty())
                : (counted && first > 0)
                        || (cells.stream().distinct().count() == cells.size()
                                && (!mayHoldDecimalCommas(table) || isOnGrid(table, numeric.subList(1, 3))));
    }

    /** Three numbers are a survey's if a point's number or name stands before them, or if they lie on a grid. */
    private static boolean isSurvey(TableParts table, List<Integer> numeric) {
        return table.headings().stream()
                        .noneMatch(one ->
                                one.meaning().runsUp() && table.headings().indexOf(one) != numeric.get(2))
                && (isOnGrid(table, numeric.subList(0, 2))
                        ? numeric.size() == 3 || numeric.get(0) == 1
                        : numeric.get(0) == 1
                                && numeric.size() <= 4
                                && (!mayHoldDecimalCommas(table)
                                        || TableParts.isNumber(
                                                table.rows().get(0).cell(0))
                                        || table.width() > numeric.size() + 1));
    }

    private static boolean isOnGrid(TableParts table, List<Integer> columns) {
        return columns.stream()
                .flatMap(i -> table.column(i).stream())
                .allMatch(cell -> Math.abs(Numbers.parse(cell.replace(',', '.')).orElse(0)) >= GRID);
    }

    /** Whether the commas that part the cells may have cut numbers in two. */
    static boolean mayHoldDecimalCommas(TableParts table) {
        return table.rows().stream()
                .allMatch(row -> row.delimiter() == ','
                        && row.cells().stream().noneMatch(cell -> cell.matches("-?\\d*[.,]\\d+")));
    }
}
