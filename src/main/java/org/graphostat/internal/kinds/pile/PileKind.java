package org.graphostat.internal.kinds.pile;

import java.util.List;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.BackfillWords;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilKeys;
import org.graphostat.text.Quantity;

/** Reads {@code kind: pile}. */
public final class PileKind implements Kind {
    private enum Making {
        DRIVEN,
        WELL
    }

    private static final Key<Double> LENGTH = Key.number("length", Quantity.LENGTH, Range.POSITIVE, "in the ground")
            .required();
    private static final Key<Double> DIAMETER =
            Key.number("diameter", Quantity.LENGTH, Range.POSITIVE, "of a round pile");
    private static final Key<Double> SIDE =
            Key.number("side", Quantity.LENGTH, Range.POSITIVE, "instead of diameter: of a square one");
    private static final Key<Double> FRICTION = Key.number(
                    "friction", Quantity.ANGLE, Range.from(0, 89), "δ on the shaft")
            .required();
    private static final Key<Double> LATERAL = Key.number(
            "lateral",
            Quantity.RATIO,
            Range.between(0, 20),
            "the side pressure over the vertical stress; default Krey's 1");
    private static final Key<Making> TYPE =
            Key.choice("type", Making.values(), "default driven; a sunk well has only the active thrust on its shaft");
    private static final Key<Block> PILE = Key.block(
                    "pile",
                    "the pile, such as {length: 8, diameter: 0.35, friction: 25}",
                    LENGTH,
                    DIAMETER,
                    SIDE,
                    FRICTION,
                    LATERAL,
                    TYPE)
            .required();

    @Override
    public String name() {
        return "pile";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PILE, SoilKeys.PLAIN.required());
    }

    @Override
    public Problem read(Block file) {
        Block pile = file.get(PILE);
        pile.atMostOne(DIAMETER, SIDE);
        Soil soil = SoilKeys.plain(file);
        if (pile.get(FRICTION) > soil.friction()) {
            throw new Refusal(
                    "pile.friction",
                    "the shaft's friction is above the soil's, which would shear first; use %s° at most",
                    soil.friction());
        }
        return new Pile(
                soil,
                BackfillWords.plainSoil(file),
                pile.get(LENGTH),
                pile.get(pile.has(SIDE) ? SIDE : DIAMETER),
                !pile.has(SIDE),
                pile.get(FRICTION),
                pile.get(LATERAL, 1.0),
                pile.get(TYPE, Making.DRIVEN) == Making.WELL);
    }
}
