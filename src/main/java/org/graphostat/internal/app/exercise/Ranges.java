package org.graphostat.internal.app.exercise;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Quantity;

/** Reads the values that one number of an exercise may take. */
final class Ranges {
    private static final int MOST = 10_000;

    /** A range with no step of its own is cut into at least so many round steps. */
    private static final int STEPS = 8;

    private Ranges() {}

    static List<Double> read(ProblemFile problem, String path, Node written) {
        Quantity quantity;
        try {
            quantity = problem.quantityAt(path);
        } catch (BadInput e) {
            throw new BadInput(written.position(), String.valueOf(e.getMessage()));
        }
        Key<Double> from =
                Key.number("from", quantity, Range.ANY, "the least value").required();
        Key<Double> to =
                Key.number("to", quantity, Range.ANY, "the greatest value").required();
        Key<Double> step = Key.number("step", quantity, Range.POSITIVE, "the step");
        Type<Block> range = new Type.Keys(List.of(from, to, step));
        Type<List<Double>> list = new Type.Series<>(new Type.Amount(quantity, Range.ANY), 1, MOST);
        Normaliser tidy = new Normaliser(problem.units(), PointFiles.NONE);
        Node node = tidy.value(written, written instanceof Node.Sequence ? list : range, path);
        if (!tidy.faults().isEmpty()) {
            throw new BadInput(tidy.faults());
        }
        if (node instanceof Node.Sequence) {
            return list.read(node, path).stream().distinct().toList();
        }
        Block block = range.read(node, path);
        BigDecimal first = BigDecimal.valueOf(block.get(from));
        BigDecimal last = BigDecimal.valueOf(block.get(to));
        if (first.compareTo(last) >= 0) {
            throw new BadInput(block.position(to), "'to' is not above 'from'; give the smaller value first");
        }
        BigDecimal stride = block.find(step)
                .map(BigDecimal::valueOf)
                .orElse(round(last.subtract(first).doubleValue() / STEPS, quantity));
        if (last.subtract(first).doubleValue() / stride.doubleValue() > MOST) {
            throw new BadInput(block.position(step), "that is more than " + MOST + " values; take a longer step");
        }
        List<Double> values = new ArrayList<>();
        for (BigDecimal value = block.has(step)
                        ? first
                        : first.divide(stride, 0, RoundingMode.CEILING).multiply(stride);
                value.compareTo(last) <= 0;
                value = value.add(stride)) {
            values.add(value.doubleValue());
        }
        return values;
    }

    /** The longest of 1, 2 and 5 times a power of ten that is no longer than {@code most}. */
    private static BigDecimal round(double most, Quantity quantity) {
        BigDecimal step = BigDecimal.valueOf(Round.down(most, 1, 2, 5));
        return quantity == Quantity.COUNT ? step.max(BigDecimal.ONE) : step;
    }
}
