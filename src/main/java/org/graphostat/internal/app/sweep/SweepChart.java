package org.graphostat.internal.app.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.statics.Chart;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** A sweep as curves, with its numbers beside them. */
public final class SweepChart {
    private static final int DEFAULT_CURVES = 3;
    private static final int TO_A_SHEET = 4;
    private static final int MOST_ROWS = 30;
    private static final int MOST_DOTS = 60;

    /** A result that varies by less than this share varies only by the doubt of its searches. */
    private static final double LEVEL = 1e-5;

    private SweepChart() {}

    public static Report of(Sweep sweep) {
        Report sample = sweep.sample();
        Text name = Text.verbatim(sweep.path());
        Draft draft = new Draft(Text.key("sheet.sweep", name));
        List<Topic> plottable = sweep.topics().stream()
                .filter(topic -> !points(sweep, topic).isEmpty())
                .toList();
        List<Topic> changing = plottable.stream()
                .filter(topic -> changes(Box.around(points(sweep, topic))))
                .toList();
        // Results of one quantity mostly run alike, so by default each quantity gets one curve.
        Map<Quantity, Topic> firsts = new LinkedHashMap<>();
        (changing.isEmpty() ? plottable : changing).forEach(topic -> firsts.putIfAbsent(topic.quantity(), topic));
        List<Topic> topics = sweep.chosen()
                ? plottable
                : firsts.values().stream().limit(DEFAULT_CURVES).toList();
        for (int i = 0; i < topics.size(); i++) {
            if (i % TO_A_SHEET == 0) {
                draft.nextSheet();
            }
            plot(draft.board(topics.get(i).name(), Quantity.ABSCISSA, Quantity.RATIO), sweep, topics.get(i));
        }
        draft.given(Text.key("sheet.sweep-note", name));
        note(draft, "sheet.sweep-refused", sweep, one -> one.results().isEmpty());
        note(
                draft,
                "sheet.sweep-warned",
                sweep,
                one -> !one.results().isEmpty() && !one.notes().isEmpty());
        draft.table(table(sweep, topics.subList(0, Math.min(DEFAULT_CURVES, topics.size()))));
        return Report.of("sweep", sample.title(), sample.units(), draft.finish(), List.of());
    }

    private static void plot(Board board, Sweep sweep, Topic topic) {
        List<Point> run = new ArrayList<>();
        for (Sweep.Case one : sweep.cases()) {
            double value = Sweep.valueOf(one, topic);
            if (Double.isFinite(value)) {
                run.add(new Point(one.value(), value));
            } else {
                curve(board, run);
            }
        }
        curve(board, run);
        List<Point> points = points(sweep, topic);
        if (points.size() <= MOST_DOTS) {
            points.forEach(point -> board.dot(Role.RESULT, point));
        }
        Box values = Box.around(points);
        if (!changes(values)) {
            values = values.with(new Point(values.minX(), 0));
        }
        Units units = sweep.sample().units();
        Chart.axes(
                board,
                values,
                Text.verbatim(Csv.heading(last(sweep.path()), sweep.quantity().unit(units))),
                Text.verbatim(topic.quantity().unit(units)));
    }

    private static void curve(Board board, List<Point> run) {
        if (run.size() > 1) {
            board.curve(Role.RESULT, run);
        }
        run.clear();
    }

    private static boolean changes(Box values) {
        return values.height() > LEVEL * Math.abs(values.maxY());
    }

    private static List<Point> points(Sweep sweep, Topic topic) {
        return sweep.cases().stream()
                .filter(one -> Double.isFinite(Sweep.valueOf(one, topic)))
                .map(one -> new Point(one.value(), Sweep.valueOf(one, topic)))
                .toList();
    }

    private static void note(Draft draft, String key, Sweep sweep, Predicate<Sweep.Case> concerned) {
        List<Sweep.Case> cases = sweep.cases().stream().filter(concerned).toList();
        if (!cases.isEmpty()) {
            draft.warn(Text.key(
                    key,
                    Text.verbatim("" + cases.size()),
                    Text.given(cases.get(0).value(), sweep.quantity()),
                    cases.get(0).notes().get(0)));
        }
    }

    /** Columns are headed by keys, since names are too long for them. */
    private static Table table(Sweep sweep, List<Topic> topics) {
        List<Topic> columns =
                new ArrayList<>(List.of(new Topic(sweep.path(), Text.verbatim(last(sweep.path())), sweep.quantity())));
        topics.forEach(topic -> columns.add(new Topic(topic.key(), Text.verbatim(topic.key()), topic.quantity())));
        List<List<Double>> rows = new ArrayList<>();
        int every = 1 + (sweep.cases().size() - 1) / MOST_ROWS;
        for (int i = 0; i < sweep.cases().size(); i += every) {
            Sweep.Case one = sweep.cases().get(i);
            rows.add(Stream.concat(Stream.of(one.value()), topics.stream().map(topic -> Sweep.valueOf(one, topic)))
                    .toList());
        }
        return Table.of("sweep", columns, rows).printed(Text.key(every == 1 ? "sheet.results" : "sheet.sweep-some"));
    }

    private static String last(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
