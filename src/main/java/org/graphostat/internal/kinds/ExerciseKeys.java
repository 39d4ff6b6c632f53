package org.graphostat.internal.kinds;

import java.util.List;
import java.util.Map;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Type;
import org.graphostat.text.Quantity;

/** The block {@code exercise}. Drawing a problem leaves it aside. */
public final class ExerciseKeys {
    public static final Key<Map<String, Node>> VARY = Key.<Map<String, Node>>of(
                    "vary",
                    new Type.Named<>(new Type.Free("`{from: 4, to: 8, step: 0.5}`, or a list of values")),
                    "the numbers to vary, by paths such as wall.height or loads.0.force")
            .required();
    public static final Key<List<String>> ASK = Key.of(
            "ask",
            new Type.Series<>(new Type.Words(), 1, 12),
            "the results that students find; default the first four that are drawn and not given");
    public static final Key<Double> TOLERANCE = Key.number(
            "tolerance", Quantity.RATIO, Range.from(0, 0.5), "the share by which an answer may be off; default 2%");
    public static final Key<Block> EXERCISE =
            Key.block("exercise", "ranges for the command `exercise`", VARY, ASK, TOLERANCE);

    private ExerciseKeys() {}
}
