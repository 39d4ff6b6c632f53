package org.graphostat.internal.mechanics.span;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.text.Quantity;

/** The key {@code loads} of beams and cables. */
public final class LoadKeys {
    private static final int MOST = 2000;
    private static final Key<Double> AT =
            Key.number("at", Quantity.LENGTH, Range.ANY, "x of the load").required();
    private static final Key<Double> FORCE =
            Key.number("force", Quantity.FORCE, Range.ANY, "downward positive").required();
    private static final Key<Double> FROM =
            Key.number("from", Quantity.LENGTH, Range.ANY, "x where it begins; default the left end");
    private static final Key<Double> TO =
            Key.number("to", Quantity.LENGTH, Range.ANY, "x where it ends; default the right end");
    private static final Key<Double> INTENSITY = Key.number(
                    "intensity", Quantity.LINE_FORCE, Range.ANY, "load per length in plan")
            .required();
    private static final Key<Double> INTENSITY_END =
            Key.number("intensity_end", Quantity.LINE_FORCE, Range.ANY, "the intensity at its end, if that differs");
    private static final Key<Double> MOMENT = Key.number("moment", Quantity.MOMENT, Range.ANY, "anticlockwise positive")
            .required();
    private static final Type.Variant POINT = new Type.Variant("point", List.of(AT, FORCE));
    private static final Type.Variant DISTRIBUTED =
            new Type.Variant("distributed", List.of(FROM, TO, INTENSITY, INTENSITY_END));

    public static final Key<List<Block>> ON_CABLE = loads(POINT, DISTRIBUTED);
    public static final Key<List<Block>> ON_BEAM =
            loads(POINT, DISTRIBUTED, new Type.Variant("moment", List.of(AT, MOMENT)));

    private LoadKeys() {}

    private static Key<List<Block>> loads(Type.Variant... variants) {
        return Key.of(
                        "loads",
                        new Type.Series<>(new Type.Variants(List.of(variants)), 1, MOST),
                        "the loads, such as {type: point, at: 3, force: 10}")
                .required();
    }

    /** The loads on a span, measured from its left end. */
    public static List<SpanLoad> read(List<Block> blocks, SpanPlaces places) {
        double left = places.left();
        List<SpanLoad> loads = new ArrayList<>();
        for (Block load : blocks) {
            String path = "loads." + loads.size();
            if (load.variant().equals("distributed")) {
                double from = places.of(load.get(FROM, left), path + ".from");
                double to = places.of(load.get(TO, places.right()), path + ".to");
                if (to <= from) {
                    throw new Refusal(
                            path + ".to",
                            "the load ends at x = %s but begins at %s; 'to' must be the greater",
                            to + left,
                            from + left);
                }
                loads.add(new SpanLoad.Spread(
                        from, to, load.get(INTENSITY), load.get(INTENSITY_END, load.get(INTENSITY))));
            } else {
                double at = places.of(load.get(AT), path + ".at");
                loads.add(
                        load.variant().equals("point")
                                ? new SpanLoad.Single(at, load.get(FORCE))
                                : new SpanLoad.Couple(at, load.get(MOMENT)));
            }
        }
        return loads;
    }
}
