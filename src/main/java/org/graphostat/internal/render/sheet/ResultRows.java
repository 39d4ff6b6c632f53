package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.How;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.text.Quantity;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** The table of results: name, drawn, computed, claimed, unit. Derived and unchecked values are marked. */
final class ResultRows {
    private static final double GAP = 1.6;
    private static final double TICK = 3.2;
    private static final String DERIVED = "*";
    private static final String UNCHECKED = "?";
    private static final Font SMALL = Font.plain(Font.LEAST, Ink.GREY);

    private final Wording wording;
    private final Font body;
    private final double pitch;
    private final boolean claims;
    private final double width;
    private final double[] edges = new double[3];
    private final double markAt;
    private final double unitAt;
    private final double nameWidth;

    private ResultRows(List<Result> results, Wording wording, double size, double width) {
        this.wording = wording;
        this.width = width;
        claims = results.stream().anyMatch(result -> result.claim().isPresent());
        body = Font.plain(claims ? Math.min(size, 2.7) : size, Ink.BLACK);
        pitch = 1.3 * body.size();
        double units = 0;
        double[] widths = new double[3];
        for (int i = 0; i < 3; i++) {
            widths[i] = SMALL.width(head(i));
        }
        for (Result result : results) {
            units = Math.max(units, SMALL.width(unit(result)));
            for (int i = 0; i < 3; i++) {
                widths[i] = Math.max(widths[i], body.width(cell(result, i)));
            }
        }
        edges[2] = width - TICK;
        unitAt = (claims ? edges[2] - widths[2] - 0.5 : width) - units;
        edges[1] = unitAt - 1.2;
        // A viewer's own hinting may set a number wider than it was measured, so the mark keeps clear by a share of it.
        double clear = 0.1 * widths[0];
        markAt = edges[1] - widths[1] - GAP;
        edges[0] = markAt - clear;
        nameWidth = Math.max(8, edges[0] - widths[0] - 0.5);
    }

    /** The governing results stand out in bold. The first group needs no heading, since the table has one. */
    static List<Row> of(List<ResultGroup.Filled> groups, Wording wording, double size, double width) {
        List<Result> results =
                groups.stream().flatMap(group -> group.results().stream()).toList();
        ResultRows table = new ResultRows(results, wording, size, width);
        Row head = table.headRow();
        List<Row> rows = new ArrayList<>(List.of(head));
        for (ResultGroup.Filled group : groups) {
            if (groups.size() > 1 && group.heading().isPresent()) {
                rows.add(table.groupRow(group.heading().get()).under(head));
            }
            for (Result result : group.results()) {
                rows.add(table.row(result, groups.size() > 1 && group.heading().isEmpty())
                        .under(head));
            }
        }
        if (results.stream().anyMatch(result -> result.how() == How.DERIVED)) {
            table.footnote(rows, DERIVED, "sheet.derived-note");
        }
        if (results.stream().anyMatch(Result::isUnchecked)) {
            table.footnote(rows, UNCHECKED, "sheet.unchecked-note");
        }
        return rows;
    }

    /** Explains a mark, on the same page as the table's last row. */
    private void footnote(List<Row> rows, String mark, String phrase) {
        List<Mark> marks = new ArrayList<>();
        double baseline = 0;
        for (List<Run> line : wording.wrap(Text.key(phrase, Text.verbatim(mark)), SMALL, width)) {
            baseline += 1.2 * SMALL.size();
            marks.add(SMALL.left(line, 0, baseline));
        }
        rows.set(rows.size() - 1, rows.get(rows.size() - 1).leading());
        rows.add(Row.of("footnote", marks, baseline + 0.6));
    }

    private Row headRow() {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < (claims ? 3 : 2); i++) {
            marks.add(SMALL.right(head(i), i == 2 ? width : edges[i], 2));
        }
        marks.add(Mark.Stroke.of(new Point(0, 3.3), new Point(width, 3.3), Pen.solid(Ink.GREY, 0.18)));
        return Row.of("table-head", marks, 4.2).leading();
    }

    private Row groupRow(Text heading) {
        Font font = new Font(Font.LEAST, true, Ink.GREY);
        List<Mark> marks = new ArrayList<>();
        double baseline = 0.2;
        for (List<Run> line : wording.wrap(heading, font, width)) {
            baseline += 1.2 * font.size();
            marks.add(font.left(line, 0, baseline));
        }
        return Row.of("result-group", marks, baseline + 0.8).leading();
    }

    private Row row(Result result, boolean governs) {
        List<Mark> marks = new ArrayList<>();
        Font name = new Font(body.size(), governs, Ink.BLACK);
        double baseline = body.size() - pitch;
        for (List<Run> line : wording.wrap(result.topic().name(), name, nameWidth)) {
            baseline += pitch;
            marks.add(name.left(line, 0, baseline));
        }
        Font value = new Font(body.size(), governs, result.agrees() ? Ink.BLACK : Ink.RED);
        marks.add(value.right(cell(result, 0), edges[0], baseline));
        marks.add(value.right(cell(result, 1), edges[1], baseline));
        if (result.how() == How.DERIVED && Double.isFinite(result.value())) {
            marks.add(SMALL.left(List.of(Run.upright(DERIVED)), markAt, baseline));
        }
        marks.add(SMALL.left(unit(result), unitAt, baseline));
        if (result.claim().isPresent()) {
            marks.add(Font.plain(body.size(), Ink.VIOLET).right(cell(result, 2), edges[2], baseline));
            marks.addAll(verdict(result.holds(), new Point(width - 1.1, baseline - 1)));
        }
        if (!result.holds()) {
            baseline += pitch;
            marks.add(Font.plain(Font.LEAST, Ink.RED).right(wording.runs(result.deviation()), width, baseline));
        }
        Group group = new Group("result-row", 0, result.topic().key(), marks);
        return new Row(group, baseline + 0.58 * body.size(), false, Optional.empty());
    }

    /** A tick or a cross, drawn, since few fonts have them. */
    private static List<Mark> verdict(boolean holds, Point at) {
        if (holds) {
            return List.of(new Mark.Stroke(
                    List.of(at.plus(-1, 0), at.plus(-0.3, 0.9), at.plus(1.1, -1)), Pen.solid(Ink.GREEN, 0.4)));
        }
        Pen pen = Pen.solid(Ink.RED, 0.4);
        return List.of(
                Mark.Stroke.of(at.plus(-0.9, -0.9), at.plus(0.9, 0.9), pen),
                Mark.Stroke.of(at.plus(-0.9, 0.9), at.plus(0.9, -0.9), pen));
    }

    private List<Run> head(int column) {
        return wording.phrase(
                List.of("sheet.drawn", "sheet.computed", "sheet.claimed").get(column));
    }

    private List<Run> cell(Result result, int column) {
        if (column == 2) {
            return result.claim().isEmpty()
                    ? List.of()
                    : wording.runs(Text.given(result.claim().get().value(), Quantity.RATIO));
        }
        OptionalDouble value = column == 0 ? result.drawn() : result.computed();
        return wording.runs(
                value.isPresent()
                        ? Text.number(value.getAsDouble(), result.topic().quantity())
                        : Text.verbatim(result.isUnchecked() ? UNCHECKED : "–"));
    }

    private List<Run> unit(Result result) {
        return wording.runs(Text.verbatim(result.topic().quantity().unit(wording.units())));
    }
}
