package org.graphostat.internal.kinds.plug;

import java.util.List;
import java.util.Optional;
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

/** Reads {@code kind: concrete-plug}. */
public final class PlugKind implements Kind {
    private static final Key<Double> WIDTH = Key.number(
                    "width", Quantity.LENGTH, Range.POSITIVE, "between the sheet piles")
            .required();
    private static final Key<Double> UNIT_WEIGHT = Key.number(
                    "unit_weight", Quantity.UNIT_WEIGHT, Range.POSITIVE, "of the concrete")
            .required();
    private static final Key<Double> THICKNESS = Key.number(
            "thickness", Quantity.LENGTH, Range.POSITIVE, "a thickness to check; default the least with arching");
    private static final Key<Double> TENSION = Key.number(
            "tension", Quantity.PRESSURE, Range.NOT_NEGATIVE, "the tension that the concrete may take; default 0");
    private static final Key<Double> SPREAD = Key.number(
            "spread",
            Quantity.RATIO,
            Range.from(0, 5),
            "Krey's ζ: the wall above the floor that bears on it, over the thickness; default 0");
    private static final Key<Block> PLUG = Key.block(
                    "plug",
                    "the floor, such as {width: 8, unit_weight: 23}",
                    WIDTH,
                    UNIT_WEIGHT,
                    THICKNESS,
                    TENSION,
                    SPREAD)
            .required();
    private static final Key<Double> HEAD = Key.number(
                    "head", Quantity.LENGTH, Range.POSITIVE, "the water outside, above the floor's top")
            .required();
    private static final Key<Double> THRUST = Key.number(
                    "thrust", Quantity.LINE_FORCE, Range.POSITIVE, "what the ground behind the walls can give")
            .required();
    private static final Key<Double> STRESS = Key.number(
                    "max_stress", Quantity.PRESSURE, Range.POSITIVE, "the compression that the concrete may take")
            .required();
    private static final Key<Block> CRACKED = Key.block(
            "cracked", "also finds the thickness of a floor that cracks and bears as a flat arch", THRUST, STRESS);
    private static final Key<Double> OUTER = Key.number(
                    "outer_depth", Quantity.LENGTH, Range.POSITIVE, "their depth in the ground outside")
            .required();
    private static final Key<Double> INNER = Key.number(
                    "inner_depth", Quantity.LENGTH, Range.POSITIVE, "their depth below the floor")
            .required();
    private static final Key<Double> FRICTION = Key.number(
                    "friction", Quantity.ANGLE, Range.from(0, 89), "the wall friction δ")
            .required();
    private static final Key<Double> SAFETY = Key.number(
            "passive_safety", Quantity.RATIO, Range.from(1, 100), "the safety that their embedment has; default 1.5");
    private static final Key<Block> WALLS = Key.block(
            "walls",
            "the sheet piles, whose friction holds the pit down; needs 'soil'",
            OUTER,
            INNER,
            FRICTION,
            SAFETY);

    @Override
    public String name() {
        return "concrete-plug";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PLUG, HEAD, CRACKED, WALLS, SoilKeys.PLAIN);
    }

    @Override
    public Problem read(Block file) {
        Block plug = file.get(PLUG);
        double water = CommonKeys.water(file);
        if (plug.get(UNIT_WEIGHT) <= water) {
            throw new Refusal(
                    "plug.unit_weight",
                    "the concrete is no heavier than water, which weighs %s; check it and the 'units'",
                    water);
        }
        if (file.has(SoilKeys.PLAIN) && !file.has(WALLS)) {
            throw new Refusal(
                    "soil", "the soil counts only for the sheet piles' friction; add 'walls', or remove 'soil'");
        }
        Optional<Plug.Walls> walls = file.find(WALLS)
                .map(block -> new Plug.Walls(
                        SoilKeys.plain(file),
                        BackfillWords.plainSoil(file),
                        block.get(OUTER),
                        block.get(INNER),
                        block.get(FRICTION),
                        block.get(SAFETY, 1.5)));
        if (walls.filter(sides -> sides.friction() > sides.soil().friction()).isPresent()) {
            throw new Refusal(
                    "walls.friction", "the wall friction is above the soil's, which would shear first; lower it");
        }
        return new Plug(
                plug.get(WIDTH),
                file.get(HEAD),
                plug.get(UNIT_WEIGHT),
                water,
                plug.get(TENSION, 0.0),
                plug.get(SPREAD, 0.0),
                plug.optional(THICKNESS),
                file.find(CRACKED).map(block -> new Plug.Cracked(block.get(THRUST), block.get(STRESS))),
                walls);
    }
}
