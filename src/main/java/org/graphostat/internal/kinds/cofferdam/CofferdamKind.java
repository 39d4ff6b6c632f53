package org.graphostat.internal.kinds.cofferdam;

import java.util.List;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.kind.CommonKeys;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.BackfillWords;
import org.graphostat.internal.mechanics.soil.SoilKeys;
import org.graphostat.text.Quantity;

/** Reads {@code kind: cofferdam}. */
public final class CofferdamKind implements Kind {
    private static final Key<Double> HEIGHT = Key.number(
                    "height", Quantity.LENGTH, Range.POSITIVE, "of the fill, above the bed")
            .required();
    private static final Key<Double> WIDTH = Key.number("width", Quantity.LENGTH, Range.POSITIVE, "a width to check");
    private static final Key<Double> LEVEL =
            Key.number("level", Quantity.LENGTH, Range.POSITIVE, "outside, above the bed; default the height");
    private static final Key<Double> INNER =
            Key.number("front_level", Quantity.LENGTH, Range.NOT_NEGATIVE, "inside; default 0");
    private static final Key<Block> WATER = Key.block("water", "the water on both sides", LEVEL, INNER);

    @Override
    public String name() {
        return "cofferdam";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(HEIGHT, WIDTH, SoilKeys.PLAIN.required(), WATER);
    }

    @Override
    public Problem read(Block file) {
        double level = file.inner(WATER).get(LEVEL, file.get(HEIGHT));
        double inner = file.inner(WATER).get(INNER, 0.0);
        if (level > file.get(HEIGHT) || inner >= level) {
            throw new Refusal(
                    "water",
                    "the water outside must stand above that inside, and no higher than the fill at %s; change the levels",
                    file.get(HEIGHT));
        }
        return new Cofferdam(
                SoilKeys.plain(file),
                BackfillWords.plainSoil(file),
                file.get(HEIGHT),
                level,
                inner,
                CommonKeys.water(file),
                file.optional(WIDTH));
    }
}
