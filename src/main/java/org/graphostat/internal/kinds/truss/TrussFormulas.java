package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Computed;

/**
 * The computed route: the equilibrium matrix, two rows to a joint and a column to each bar and reaction. It is
 * eliminated along the truss and kept sparse, since a dense solver's work would grow with the cube of the bars.
 */
final class TrussFormulas {
    /** A smaller pivot is a mechanism but for the rounding of its coordinates. */
    private static final double SINGULAR = 1e-7;

    /** A joint that moves by less than this share of the greatest motion moves only by rounding. */
    private static final double AT_REST = 1e-6;

    /** One row operation: {@code target} loses {@code factor} times {@code source}. */
    private record Operation(int target, int source, double factor) {}

    private final Framework truss;
    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    private final List<Set<Integer>> columns = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final Map<Integer, Integer> pivots = new LinkedHashMap<>();
    private final BitSet used = new BitSet();

    TrussFormulas(Framework truss) {
        this.truss = truss;
        IntStream.range(0, 2 * truss.joints().size()).forEach(row -> rows.add(new TreeMap<>()));
        List<Point> places = new ArrayList<>();
        for (Framework.Member member : truss.members()) {
            Point from = truss.joints().get(member.from());
            Point to = truss.joints().get(member.to());
            double length = StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
            columns.add(new TreeSet<>());
            put(member.from(), (to.x() - from.x()) / length, (to.y() - from.y()) / length);
            put(member.to(), (from.x() - to.x()) / length, (from.y() - to.y()) / length);
            places.add(new Point(from.x() + to.x(), from.y() + to.y()));
        }
        for (Framework.Hold hold : truss.holds()) {
            columns.add(new TreeSet<>());
            put(hold.joint(), hold.direction().x(), hold.direction().y());
            places.add(new Point(
                    2 * truss.joints().get(hold.joint()).x(),
                    2 * truss.joints().get(hold.joint()).y()));
        }
        IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparingDouble(column ->
                        places.get(column).x() + 0.7 * places.get(column).y()))
                .forEach(this::eliminate);
    }

    private void put(int joint, double x, double y) {
        rows.get(2 * joint).put(columns.size() - 1, x);
        rows.get(2 * joint + 1).put(columns.size() - 1, y);
        columns.get(columns.size() - 1).addAll(List.of(2 * joint, 2 * joint + 1));
    }

    private double entry(int row, int column) {
        return rows.get(row).getOrDefault(column, 0.0);
    }

    private void eliminate(int column) {
        List<Integer> open =
                columns.get(column).stream().filter(row -> !used.get(row)).toList();
        int pivot = open.stream()
                .max(Comparator.comparingDouble(row -> Math.abs(entry(row, column))))
                .orElse(-1);
        boolean regular = pivot >= 0 && Math.abs(entry(pivot, column)) > SINGULAR;
        for (int row : open) {
            if (regular && row != pivot && entry(row, column) != 0) {
                double factor = entry(row, column) / entry(pivot, column);
                rows.get(pivot).forEach((other, value) -> {
                    rows.get(row).merge(other, -factor * value, Double::sum);
                    columns.get(other).add(row);
                });
                operations.add(new Operation(row, pivot, factor));
            }
            if (!regular || row != pivot) {
                rows.get(row).remove(column);
            }
        }
        if (regular) {
            used.set(pivot);
            pivots.put(column, pivot);
        }
    }

    int redundancy() {
        return columns.size() - pivots.size();
    }

    /** The joints that a mechanism moves: each row without a pivot, traced back, is a motion that strains no bar. */
    List<Integer> moving() {
        double[] motion = new double[rows.size()];
        for (int row = used.nextClearBit(0); row < motion.length; row = used.nextClearBit(row + 1)) {
            motion[row] = 1 + StrictMath.sin(row) / 2;
        }
        for (int i = operations.size() - 1; i >= 0; i--) {
            motion[operations.get(i).source()] -=
                    operations.get(i).factor() * motion[operations.get(i).target()];
        }
        double greatest = DoubleStream.of(motion).map(Math::abs).max().orElse(0);
        return IntStream.range(0, motion.length / 2)
                .filter(joint -> Math.abs(motion[2 * joint]) + Math.abs(motion[2 * joint + 1]) > AT_REST * greatest)
                .boxed()
                .toList();
    }

    List<Computed> results() {
        double[] loads = truss.loads().stream()
                .flatMapToDouble(load -> DoubleStream.of(-load.x(), -load.y()))
                .toArray();
        operations.forEach(operation -> loads[operation.target()] -= operation.factor() * loads[operation.source()]);
        double[] forces = new double[columns.size()];
        List<Map.Entry<Integer, Integer>> order = new ArrayList<>(pivots.entrySet());
        Collections.reverse(order);
        for (Map.Entry<Integer, Integer> pivot : order) {
            double known = rows.get(pivot.getValue()).entrySet().stream()
                    .mapToDouble(entry -> entry.getValue() * forces[entry.getKey()])
                    .sum();
            forces[pivot.getKey()] = (loads[pivot.getValue()] - known) / entry(pivot.getValue(), pivot.getKey());
        }
        List<Computed> values = new ArrayList<>();
        for (int joint : truss.supports()) {
            double x = 0;
            double y = 0;
            for (int i = 0; i < truss.holds().size(); i++) {
                double force = truss.holds().get(i).joint() == joint
                        ? forces[truss.members().size() + i]
                        : 0;
                x += force * truss.holds().get(i).direction().x();
                y += force * truss.holds().get(i).direction().y();
            }
            values.addAll(List.of(
                    Computed.exact(truss.reaction(joint, "x"), x), Computed.exact(truss.reaction(joint, "y"), y)));
        }
        truss.cut()
                .ifPresent(cut -> cut.members()
                        .forEach(member -> values.add(Computed.exact(truss.cutForce(member), forces[member]))));
        IntStream.range(0, truss.members().size())
                .forEach(member -> values.add(Computed.exact(truss.force(member), forces[member])));
        double[] bars = Arrays.copyOf(forces, truss.members().size());
        double gross = truss.gross(DoubleStream.of(bars).map(Math::abs).max().orElse(0));
        for (Greatest greatest : Greatest.values()) {
            values.add(Computed.exact(greatest.topic(), greatest.of(bars)));
        }
        return values.stream().map(value -> value.beside(gross)).toList();
    }
}
