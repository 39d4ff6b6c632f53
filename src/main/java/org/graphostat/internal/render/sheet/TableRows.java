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

    private static final Font SMALL = Font.plain(Font.LEAST, Ink.GREY);

    private TableRows() {}

    static List<Row> of(Table table, Wording wording, double size, double width) {
        Font body = Font.plain(table.columns().size() > 5 ? Font.LEAST : Math.min(size, 2.7), Ink.BLACK);
        List<List<List<Run>>> columns = new ArrayList<>();
        double[] edges = new double[table.columns().size()];
        for (int i = 0; i < edges.length; i++) {
            columns.add(column(table, i, wording));
            edges[i] = (i == 0 ? 0 : edges[i - 1])
                    + columns.get(i).stream().mapToDouble(body::width).max().orElse(0);
        }
        double gap = (width - edges[edges.length - 1]) / edges.length;
        List<Mark> heads = new ArrayList<>();
        for (int i = 0; i < edges.length; i++) {
            edges[i] += (i + 1) * gap;
            heads.add(body.right(columns.get(i).get(0), edges[i], 2.7));
            heads.add(SMALL.right(columns.get(i).get(1), edges[i], 6.2));
        }
        heads.add(Mark.Stroke.of(new Point(0, 7.4), new Point(width, 7.4), Pen.solid(Ink.GREY, 0.18)));
        Row head = Row.of("table-head", heads, 8).leading();
        List<Row> rows = new ArrayList<>(List.of(head));
        int count = table.rows().size();
        for (int line = 0; line < count; line++) {
            List<Mark> cells = new ArrayList<>();
            for (int i = 0; i < edges.length; i++) {
                cells.add(body.right(columns.get(i).get(line + 2), edges[i], body.size()));
            }
            Row row = Row.of("table-row", cells, 1.35 * body.size()).under(head);
            rows.add(count <= SHORT && line + 1 < count ? row.leading() : row);
        }
        return rows;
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

    /** The numbers of one column, rounded alike. */
    public static List<Text> cells(Table table, int index) {
        Quantity quantity = table.columns().get(index).quantity();
        double largest = 0;
        for (List<Double> row : table.rows()) {
            largest = Double.isFinite(row.get(index)) ? Math.max(largest, Math.abs(row.get(index))) : largest;
        }
        boolean ordinal = quantity == Quantity.RATIO && index == 0;
        List<Text> cells = new ArrayList<>();
        for (List<Double> row : table.rows()) {
            double value = row.get(index);
            cells.add(
                    Double.isNaN(value)
                            ? Text.verbatim("–")
                            : ordinal ? Text.given(value, Quantity.RATIO) : Text.number(value, quantity, largest));
        }
        return cells;
    }
}
