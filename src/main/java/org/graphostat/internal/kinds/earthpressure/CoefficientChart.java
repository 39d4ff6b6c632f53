package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.kinds.earthpressure.CoefficientTable.Row;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.internal.mechanics.statics.Chart;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A table of coefficients as curves over the angle that has the most values, with a sheet for each state. */
final class CoefficientChart {
    private static final List<String> LETTERS = List.of("φ", "δ", "α", "β");
    private static final int MOST_CURVES = 12;

    /** So many columns and rows of numbers fit beside a chart. */
    private static final int MOST_COLUMNS = 5;

    private static final int MOST_PRINTED = 14;

    /** Toward the angles at which no wedge slides, the passive coefficient outgrows any chart. */
    private static final double GREATEST = 30;

    private final List<Row> rows;
    private final Draft draft = new Draft(Text.key("earth.table"));

    /** How many values each of the four angles takes. */
    private final List<Long> counts;

    private final int across;

    /** The angles that differ from curve to curve. */
    private final List<Integer> varied;

    CoefficientChart(List<Row> rows) {
        this.rows = rows;
        counts = IntStream.range(0, 4)
                .mapToObj(i ->
                        rows.stream().map(row -> row.four().get(i)).distinct().count())
                .toList();
        across = counts.indexOf(Collections.max(counts));
        varied = IntStream.range(0, 4)
                .filter(i -> i != across && counts.get(i) > 1)
                .boxed()
                .toList();
    }

    Construction draw() {
        for (int i = 0; i < 4; i++) {
            draft.given(Text.key(
                    "earth.table-angle-" + i,
                    counts.get(i) == 1 ? angle(rows.get(0), i) : Text.symbol(LETTERS.get(i))));
        }
        draft.given(Text.key("earth.table-note"));
        for (State state :
                rows.stream().map(row -> row.angles().state()).distinct().toList()) {
            List<List<Row>> curves = curves(state);
            Text title = Text.key(state == State.ACTIVE ? "earth.active" : "earth.passive");
            draft.nextSheet();
            Board sizes = draft.board(title, Quantity.ABSCISSA, Quantity.RATIO);
            if (curves.isEmpty()) {
                sizes.note(Role.PRINCIPAL, Point.ORIGIN, Text.key("earth.table-empty"));
                continue;
            }
            plot(sizes, curves, Text.symbol("K"), Coefficient::size);
            plot(
                    draft.board(Text.key("earth.slip_angle"), Quantity.ABSCISSA, Quantity.RATIO),
                    curves,
                    Text.of("$θ$ (°)"),
                    found -> found.plane().angle());
            if (curves.size() <= MOST_COLUMNS && counts.get(across) <= MOST_PRINTED && varied.size() <= 1) {
                draft.table(numbers(state, curves).printed(Text.of("{0}: $K$", title)));
            }
        }
        if (rows.stream().anyMatch(Row::isOverstated)) {
            draft.warn(Text.key("earth.table-passive"));
        }
        return draft.finish();
    }

    /** As many of a state's curves as can be told apart. */
    private List<List<Row>> curves(State state) {
        Map<List<Double>, List<Row>> curves = new LinkedHashMap<>();
        List<Row> found = rows.stream()
                .filter(row -> row.angles().state() == state && row.drawn().isPresent())
                .sorted(Comparator.comparingDouble(row -> row.four().get(across)))
                .toList();
        List<Row> within = found.stream()
                .filter(row -> row.drawn().orElseThrow().size() <= GREATEST)
                .toList();
        if (within.size() < found.size()) {
            draft.warn(Text.key("earth.table-cut", Text.given(GREATEST, Quantity.RATIO)));
        }
        for (Row row : within) {
            curves.computeIfAbsent(varied.stream().map(row.four()::get).toList(), key -> new ArrayList<>())
                    .add(row);
        }
        List<List<Row>> all = List.copyOf(curves.values());
        List<List<Row>> shown = IntStream.range(0, all.size())
                .filter(i -> i % (1 + (all.size() - 1) / MOST_CURVES) == 0)
                .mapToObj(all::get)
                .toList();
        if (shown.size() < all.size()) {
            draft.warn(Text.key("earth.table-thinned", Words.count(shown.size()), Words.count(all.size())));
        }
        return shown;
    }

    private Table numbers(State state, List<List<Row>> curves) {
        List<Topic> columns = new ArrayList<>(List.of(
                new Topic(CoefficientTable.COLUMNS.get(across + 1), Text.symbol(LETTERS.get(across)), Quantity.ANGLE)));
        Map<Double, List<Double>> lines = new TreeMap<>();
        for (List<Row> curve : curves) {
            for (Row row : curve) {
                List<Double> line = lines.computeIfAbsent(
                        row.four().get(across),
                        angle -> new ArrayList<>(Collections.nCopies(curves.size() + 1, Double.NaN)));
                line.set(0, row.four().get(across));
                line.set(columns.size(), row.drawn().orElseThrow().size());
            }
            columns.add(new Topic(
                    "curve_" + columns.size(), varied.isEmpty() ? Text.symbol("K") : name(curve), Quantity.RATIO));
        }
        return Table.of(state.name().toLowerCase(Locale.ROOT), columns, List.copyOf(lines.values()));
    }

    private void plot(Board board, List<List<Row>> curves, Text letter, ToDoubleFunction<Coefficient> value) {
        Box all = Box.EMPTY;
        for (List<Row> curve : curves) {
            List<Point> points = curve.stream()
                    .map(row -> new Point(
                            row.four().get(across),
                            value.applyAsDouble(row.drawn().orElseThrow())))
                    .toList();
            Entry line = points.size() > 1 ? board.curve(Role.LOCUS, points) : board.dot(Role.LOCUS, points.get(0));
            if (!varied.isEmpty()) {
                line.caption(name(curve));
            }
            all = all.with(Box.around(points));
        }
        Chart.axes(board, all, Text.of("{0} (°)", Text.symbol(LETTERS.get(across))), letter);
    }

    private Text name(List<Row> curve) {
        return Text.join(", ", varied.stream().map(i -> angle(curve.get(0), i)).toList());
    }

    private static Text angle(Row row, int index) {
        return Text.givenEquation(LETTERS.get(index), row.four().get(index), Quantity.ANGLE);
    }
}
