package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.ColumnHeading.Meaning;
import org.graphostat.internal.input.Spreadsheet.Row;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Reads points from a table. Whatever it holds besides them is named in a warning, or the table is refused. */
final class PointTable {
    private static final int MOST_NAMED = 6;
    private static final int MOST_COLUMNS = 500;

    /** Points that were shot along one line stay within this share of its length of it. */
    private static final double SCATTER = 0.02;

    /** Steps that were rounded in a table still add up to within this share of their total. */
    private static final double ROUNDED_STEPS = 2e-3;

    /** Stations that were rounded in a table lie within this share of the line's length. */
    private static final double ROUNDED_STATIONS = 1e-3;

    private static final Pattern GROUPED = Pattern.compile("(^|,)-?[1-9]\\d{0,2},\\d{3}([.,]|$)");

    private static final Pattern TOTAL = Pattern.compile("(?i)[ck]um|total|sum|running|gesamt");

    private final PointRequest request;
    private final List<Integer> used = new ArrayList<>();
    private TableParts table;
    private TableAxes axes;

    private PointTable(TableParts table, PointRequest request) {
        this.request = request;
        this.table = table;
        checkWidths();
        axes = TableAxes.of(this.table);
    }

    /** {@code station} chooses one of several cross-sections; it is empty if none is named. */
    static List<Located> read(String text, String file, String station, PointRequest request) {
        TableParts parts = TableParts.of(text, file);
        if (parts.rows().isEmpty()) {
            return List.of();
        }
        PointTable reader = new PointTable(parts, request);
        reader.preferRunningTotal();
        reader.choose(station);
        List<Point> points = reader.points();
        reader.nameTheRest();
        return IntStream.range(0, points.size())
                .mapToObj(i ->
                        new Located(points.get(i), reader.table.rows().get(i).position()))
                .toList();
    }

    /** A number beyond the headings, or in one row only, is most often the half of one that a delimiter has cut. */
    private void checkWidths() {
        if (table.width() > MOST_COLUMNS) {
            throw new BadInput(
                    table.top(), "the table has more than " + MOST_COLUMNS + " columns; give each point a row");
        }
        if (table.headings().isEmpty()
                && table.rows().stream().allMatch(row -> filled(row).size() == 2)) {
            table = table.with(
                    table.rows().stream().map(row -> row.with(filled(row))).toList());
            return;
        }
        long least = table.rows().stream()
                .mapToLong(PointTable::numbers)
                .filter(count -> count > 1)
                .min()
                .orElse(2);
        boolean cuttable = TableAxes.mayHoldDecimalCommas(table);
        boolean ragged = table.rows().stream().map(Row::width).distinct().count() > 1;
        boolean allGrouped = table.rows().stream().allMatch(PointTable::isGrouped);
        int headed = table.headings().size();
        for (Row row : table.rows()) {
            boolean more = numbers(row) > least;
            boolean beyond = headed > 0
                    && row.cells().stream()
                            .skip(headed)
                            .anyMatch(cell -> TableParts.isNumber(cell) && (more || !cell.matches("0([.,]0*)?")));
            boolean cut = beyond
                    ? cuttable || row.delimiter() == ' ' || allGrouped || (more && (isWhole(row) || isGrouped(row)))
                    : more && (headed == 0 ? least == 2 || isWhole(row) || isGrouped(row) : cuttable && ragged);
            if (cut) {
                throw new BadInput(
                        row.position(),
                        "this row is not a point; it has more numbers than "
                                + (beyond ? "there are headings" : "other rows")
                                + ", so a decimal comma or a thousands mark may have cut one in two;"
                                + " write decimal points and no thousands marks, part the cells by semicolons, or head every column");
            }
        }
    }

    /** Whether commas part its cells, and none has a decimal point. */
    private static boolean isWhole(Row row) {
        return row.delimiter() == ',' && row.cells().stream().noneMatch(cell -> cell.matches("-?\\d*\\.\\d+"));
    }

    /** Whether two of its cells would make a number like 3,250.5. */
    private static boolean isGrouped(Row row) {
        return row.delimiter() == ','
                && GROUPED.matcher(String.join(",", row.cells())).find();
    }

    private static List<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    private static long numbers(Row row) {
        return row.cells().stream().filter(TableParts::isNumber).count();
    }

    /** A field book gives the distance from point to point, and beside it their sum. */
    private void preferRunningTotal() {
        int across = axes.columns().get(0);
        if (axes.columns().size() != 2
                || table.heading(across).meaning() != Meaning.DISTANCE
                || table.rows().size() < 3) {
            return;
        }
        double[] steps = values(across);
        for (int column = 0; column < table.headings().size(); column++) {
            ColumnHeading heading = table.heading(column);
            boolean fits = heading.meaning().runsAcross()
                    || TOTAL.matcher(heading.written()).find();
            if (fits && !axes.columns().contains(column) && sums(values(column), steps)) {
                axes = new TableAxes(List.of(column, axes.columns().get(1)), true);
                return;
            }
        }
    }

    /** A step may stand in the row that it leads to, or in the one that it leaves. */
    private static boolean sums(double[] totals, double[] steps) {
        double allowed = ROUNDED_STEPS * Math.abs(totals[totals.length - 1] - totals[0]);
        return IntStream.of(0, 1)
                .anyMatch(back -> IntStream.range(1, totals.length)
                        .allMatch(i -> Math.abs(totals[i] - totals[i - 1] - steps[i - back]) < allowed));
    }

    /** Of station, offset and height, the rows of one station; or all, if they follow the line at one offset. */
    private void choose(String wanted) {
        Optional<Integer> column = TableAxes.find(table, Meaning.STATION)
                .filter(i -> !axes.columns().contains(i));
        Map<String, List<Row>> stations = new LinkedHashMap<>();
        String station = "";
        for (Row row : column.isPresent() ? table.rows() : List.<Row>of()) {
            // A station is often written only in its first row.
            station = row.cell(column.get()).isEmpty() ? station : row.cell(column.get());
            stations.computeIfAbsent(station, name -> new ArrayList<>()).add(row);
        }
        int across = axes.columns().get(0);
        boolean repeated = 2 * stations.size() <= table.rows().size();
        boolean offsets = table.heading(across).meaning() == Meaning.OFFSET;
        String names = String.join(", ", stations.keySet().stream().limit(20).toList())
                + (stations.size() > 20 ? ", ..." : "");
        if (!wanted.isEmpty()) {
            List<Row> rows = stations.keySet().stream()
                    .filter(name -> chainage(name).equals(chainage(wanted)))
                    .flatMap(name -> stations.getOrDefault(name, List.of()).stream())
                    .toList();
            if (rows.isEmpty()) {
                throw new BadInput(
                        table.top(),
                        "the table has no station " + TableLengths.shown(wanted) + "; "
                                + (stations.isEmpty() ? "name the file alone" : "take one of " + names));
            }
            table = table.with(rows);
            used.add(column.orElseThrow());
        } else if (stations.size() == 1) {
            used.add(column.orElseThrow());
        } else if (stations.isEmpty()
                || (!repeated && spread(column.orElseThrow()) < SCATTER * spread(across) && runsOneWay(across))) {
            return;
        } else if (axes.columns().size() == 2
                && (isConstant(across)
                        || (!repeated
                                && spread(across) < SCATTER * spread(column.orElseThrow())
                                && runsOneWay(column.orElseThrow())))) {
            axes = new TableAxes(List.of(column.orElseThrow(), axes.columns().get(1)), axes.guessed());
        } else if (offsets || repeated) {
            String file = table.top().file().replaceFirst(".*[/\\\\]", "");
            throw new BadInput(
                    table.top(),
                    "the table holds the stations " + names + "; say which, like file: \"" + file + "#"
                            + stations.keySet().iterator().next() + "\"");
        }
    }

    /** One spelling for 0+020, 20 and 20.00. */
    private static String chainage(String name) {
        double number = Numbers.parse(
                        TableLengths.unabridged(name, Meaning.STATION).replace(',', '.'))
                .orElse(Double.NaN);
        return Double.isNaN(number) ? Normaliser.spelt(name) : Double.toString(number);
    }

    /** A column's bare numbers; NaN for any other cell. */
    private double[] values(int column) {
        return table.column(column).stream()
                .mapToDouble(cell -> Numbers.parse(chainage(cell)).orElse(Double.NaN))
                .toArray();
    }

    private double spread(int column) {
        DoubleSummaryStatistics values = Arrays.stream(values(column)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private boolean runsOneWay(int column) {
        double[] values = values(column);
        double run = values[values.length - 1] - values[0];
        return run != 0 && IntStream.range(1, values.length).allMatch(i -> (values[i] - values[i - 1]) * run >= 0);
    }

    private boolean isConstant(int column) {
        return table.column(column).stream()
                        .map(PointTable::chainage)
                        .distinct()
                        .count()
                == 1;
    }

    private List<Point> points() {
        List<Integer> columns = axes.columns();
        if (columns.size() == 3) {
            List<double[]> values = new TableLengths(table, columns, request).read();
            Optional<List<Integer>> plane = plane(columns, Survey.of(values));
            if (plane.isEmpty()) {
                return surveyed(Survey.of(lengths(columns)));
            }
            columns = plane.get();
        }
        if (axes.guessed()) {
            warn("table.guessed", name(columns.get(0)), name(columns.get(1)));
        }
        return lengths(columns).stream()
                .map(pair -> new Point(pair[0], pair[1]))
                .toList();
    }

    /** Of three coordinates, the two that are the figure as they stand; none if the points have to be laid out. */
    private Optional<List<Integer>> plane(List<Integer> columns, Survey survey) {
        boolean outline = request.wanted() == PointRequest.Wanted.OUTLINE;
        boolean cartesian = table.heading(columns.get(0)).meaning() == Meaning.X;
        for (int flat = 2; flat >= 0; flat--) {
            int column = columns.get(flat);
            boolean zero = chainage(table.rows().get(0).cell(column)).equals("0.0");
            if ((outline || (cartesian && zero)) && isConstant(column)) {
                return ordered(columns.stream().filter(i -> i != column).toList());
            }
        }
        // A profile starts above its origin. Beside one, an "h" is some other measure.
        boolean profile = cartesian
                && values(columns.get(0))[0] == 0
                && values(columns.get(1))[0] != 0
                && !table.heading(columns.get(2)).written().matches("(?i)z.*");
        if ((outline || profile) && !survey.isStraight()) {
            return ordered(columns.subList(0, 2));
        }
        // A chainage that the surveyor has worked out says also where the line begins.
        return TableAxes.find(table, Meaning.STATION)
                .filter(i -> !outline && isChainage(i, survey))
                .map(i -> List.of(i, columns.get(2)));
    }

    private Optional<List<Integer>> ordered(List<Integer> two) {
        if (axes.guessed()
                && !two.contains(axes.columns().get(2))
                && table.heading(two.get(0)).meaning() == Meaning.UNKNOWN) {
            throw new BadInput(
                    table.top(),
                    "it is not clear whether the easting or the northing comes first; head the columns, like P,N,E,Z,D");
        }
        return Optional.of(two);
    }

    private boolean isChainage(int column, Survey survey) {
        try {
            List<double[]> stations = new TableLengths(table, List.of(column), request).read();
            List<Point> walked = survey.unrolled();
            double allowed = ROUNDED_STATIONS * walked.get(walked.size() - 1).x();
            return stations.get(0)[0] != 1
                    && IntStream.range(0, walked.size())
                            .allMatch(i -> Math.abs(stations.get(i)[0]
                                            - stations.get(0)[0]
                                            - walked.get(i).x())
                                    <= allowed);
        } catch (BadInput e) {
            // Then the stations are names.
            return false;
        }
    }

    private List<Point> surveyed(Survey survey) {
        List<Integer> columns = axes.columns();
        warn("table.survey", name(columns.get(0)), name(columns.get(1)), name(columns.get(2)));
        if (request.wanted() == PointRequest.Wanted.OUTLINE) {
            return survey.projected();
        } else if (survey.turnsBack() >= 0) {
            throw new BadInput(table.rows().get(survey.turnsBack()).position(), Survey.TURNS_BACK);
        } else if (!survey.isStraight()) {
            warn("table.bent", Text.amount(survey.stray(), Quantity.LENGTH));
        }
        return survey.unrolled();
    }

    private List<double[]> lengths(List<Integer> columns) {
        TableLengths lengths = new TableLengths(table, columns, request);
        List<double[]> values = lengths.read();
        lengths.warnings().forEach(request::warn);
        used.addAll(columns);
        if (request.statedUnit().isEmpty()) {
            used.addAll(lengths.unitColumns());
        }
        return values;
    }

    private void nameTheRest() {
        List<Text> columns = IntStream.range(
                        0, Math.max(table.width(), table.headings().size()))
                .filter(i -> !used.contains(i))
                .filter(i -> !table.heading(i).written().isEmpty()
                        || !String.join("", table.column(i)).isEmpty())
                .mapToObj(this::name)
                .toList();
        if (!columns.isEmpty()) {
            warn("table.unused", listed(columns));
        }
        if (!table.passedOver().isEmpty()) {
            List<Text> rows = table.passedOver().stream()
                    .map(row -> Text.key(
                            "table.row",
                            Text.verbatim(Integer.toString(row.position().line())),
                            quoted(String.join(row.delimiter() == ',' ? ", " : " ", filled(row)))))
                    .toList();
            warn("table.passed-over", listed(rows));
        }
    }

    private static Text listed(List<Text> names) {
        Text first = Text.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() <= MOST_NAMED
                ? first
                : Text.key("table.more", first, Text.verbatim(Integer.toString(names.size() - MOST_NAMED)));
    }

    private Text name(int column) {
        String heading = table.heading(column).written();
        return heading.isEmpty()
                ? Text.key("table.column", Text.verbatim(Integer.toString(column + 1)))
                : quoted(heading);
    }

    private static Text quoted(String cell) {
        String shown = TableLengths.shown(cell);
        return Text.key("table.quoted", Text.verbatim(shown.substring(1, shown.length() - 1)));
    }

    private void warn(String key, Text... details) {
        List<Text> arguments =
                new ArrayList<>(List.of(Text.verbatim(table.top().file().replaceFirst(".*[/\\\\]", ""))));
        arguments.addAll(List.of(details));
        request.warn(Text.key(key, arguments.toArray(Text[]::new)));
    }
}
