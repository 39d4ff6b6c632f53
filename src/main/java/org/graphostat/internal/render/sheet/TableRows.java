package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.text.Quantity;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** A table of numbers, each column as wide as its content and with one number of decimals. */
public final class TableRows {
    /** A table of up to so many rows stays in one piece. */
    private static final int SHORT = 20;

    private static final double LEAST_GAP = 1.4;

    private static final Font SMALL = Font.plain(Font.LEAST, Ink.GREY);

    private TableRows() {}

    static List<Row> of(Table table, Wording wording, double size, double width) {
        boolean named = !table.names().isEmpty();
        Font body = Font.plain(named || table.columns().size() > 5 ? Font.LEAST : Math.min(size, 2.7), Ink.BLACK);
        List<List<List<Run>>> columns = new ArrayList<>();
        List<Double> widths = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            if (!named || table.rows().stream().anyMatch(row -> !row.get(index).isNaN())) {
                List<List<Run>> column = column(table, i, wording);
                columns.add(column);
                widths.add(column.stream().mapToDouble(body::width).max().orElse(0));
            }
        }
        double free = width - widths.stream().mapToDouble(Double::doubleValue).sum();
        double longest = names(table).stream()
                .mapToDouble(name -> body.width(wording.runs(name)))
                .max()
                .orElse(0);
        double names = Math.min(longest + 0.1, Math.max(0, free - LEAST_GAP * columns.size()));
        double[] edges = new double[columns.size()];
        List<Mark> heads = new ArrayList<>();
        for (int i = 0; i < edges.length; i++) {
            edges[i] = (i == 0 ? names : edges[i - 1]) + widths.get(i) + (free - names) / edges.length;
            heads.add(body.right(columns.get(i).get(0), edges[i], 2.7));
            heads.add(SMALL.right(columns.get(i).get(1), edges[i], 6.2));
        }
        heads.add(rule(7.4, width));
        Row head = Row.of("table-head", heads, 8).leading();
        List<Row> rows = new ArrayList<>(List.of(head));
        List<Text> rowNames = names(table);
        int count = table.rows().size() + (table.sums().isEmpty() ? 0 : 1);
        for (int line = 0; line < count; line++) {
            boolean sum = line == table.rows().size();
            List<Mark> cells = new ArrayList<>(sum ? List.of(rule(0.2, width)) : List.of());
            double baseline = (sum ? 0.6 : 0) - 0.2 * body.size();
            for (List<Run> words : wording.wrap(named ? rowNames.get(line) : Text.NONE, body, names)) {
                baseline += 1.2 * body.size();
                cells.add(body.left(words, 0, baseline));
            }
            for (int i = 0; i < edges.length; i++) {
                cells.add(body.right(columns.get(i).get(line + 2), edges[i], baseline));
            }
            Row row = Row.of("table-row", cells, baseline + 0.35 * body.size()).under(head);
            rows.add(count <= SHORT && line + 1 < count ? row.leading() : row);
        }
        return rows;
    }

    private static Mark rule(double y, double width) {
        return Mark.Stroke.of(new Point(0, y), new Point(width, y), Pen.solid(Ink.GREY, 0.18));
    }

    /** The names of the rows, and that of the sums. */
    public static List<Text> names(Table table) {
        List<Text> names = new ArrayList<>(table.names());
        if (!names.isEmpty() && !table.sums().isEmpty()) {
            names.add(Text.key("sheet.sum"));
        }
        return names;
    }

    /** The name, the unit, and the cells. */
    private static List<List<Run>> column(Table table, int index, Wording wording) {
        Topic topic = table.columns().get(index);
        List<List<Run>> column = new ArrayList<>(List.of(
                wording.runs(topic.name()),
                wording.runs(Text.verbatim(topic.quantity().unit(wording.units())))));
        for (Text cell : cells(table, index)) {
            column.add(wording.runs(cell));
        }
        return column;
    }

    /** The numbers of one column and their sum, rounded alike. */
    public static List<Text> cells(Table table, int index) {
        Quantity quantity = table.columns().get(index).quantity();
        List<List<Double>> rows = new ArrayList<>(table.rows());
        if (!table.sums().isEmpty()) {
            rows.add(table.sums());
        }
        double largest = 0;
        for (List<Double> row : rows) {
            largest = Double.isFinite(row.get(index)) ? Math.max(largest, Math.abs(row.get(index))) : largest;
        }
        boolean ordinal = quantity == Quantity.RATIO && index == 0;
        List<Text> cells = new ArrayList<>();
        for (List<Double> row : rows) {
            double value = row.get(index);
            cells.add(
                    Double.isNaN(value)
                            ? Text.verbatim(table.names().isEmpty() ? "–" : "")
                            : ordinal ? Text.given(value, Quantity.RATIO) : Text.number(value, quantity, largest));
        }
        return cells;
    }
}
