package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.kind.CommonKeys;
import org.graphostat.text.Quantity;

/** The blocks {@code soil}, {@code layers}, {@code water} and {@code quake}. */
public final class SoilKeys {
    /** Water this share of the height above the top is level with it, but for rounding in survey coordinates. */
    private static final double AT_THE_TOP = 1e-8;

    static final Key<Preset> PRESET =
            Key.choice("preset", Preset.values(), "a soil of Krey's table, which gives unit_weight and friction");
    private static final Key<Double> UNIT_WEIGHT =
            Key.number("unit_weight", Quantity.UNIT_WEIGHT, Range.NOT_NEGATIVE, "the soil's unit weight γ");
    private static final Key<Double> FRICTION =
            Key.number("friction", Quantity.ANGLE, Range.from(0, 89), "the soil's friction angle φ");
    static final Key<Double> COHESION =
            Key.number("cohesion", Quantity.PRESSURE, Range.NOT_NEGATIVE, "its cohesion c; default 0");
    static final Key<Double> SATURATED = Key.number(
            "saturated_unit_weight",
            Quantity.UNIT_WEIGHT,
            Range.POSITIVE,
            "its weight with the pores full, for soil under water");
    static final Key<Double> DISPLACEMENT = Key.number(
            "displacement",
            Quantity.RATIO,
            Range.from(0, 1),
            "instead: Krey's ε, the share of its volume that displaces water; 0.6 to 0.7 for sand");
    static final Key<Double> AT_REST =
            Key.number("at_rest", Quantity.RATIO, Range.POSITIVE, "K₀ for state at-rest; default 1 − sin φ");
    static final Key<Double> THICKNESS =
            Key.number("thickness", Quantity.LENGTH, Range.POSITIVE, "at the wall; the last layer runs on downward");
    static final Key<Double> WALL_FRICTION =
            Key.number("wall_friction", Quantity.ANGLE, Range.between(-90, 90), "δ in this layer; default the wall's");

    public static final Key<Block> SOIL = Key.block(
            "soil",
            "the soil, such as {unit_weight: 18, friction: 32}",
            UNIT_WEIGHT,
            FRICTION,
            PRESET,
            COHESION,
            SATURATED,
            DISPLACEMENT,
            AT_REST);
    public static final Key<List<Block>> LAYERS = Key.blocks(
            "layers",
            1,
            50,
            "instead of soil: level layers, from where the ground meets the wall downward",
            THICKNESS,
            WALL_FRICTION,
            UNIT_WEIGHT,
            FRICTION,
            PRESET,
            COHESION,
            SATURATED,
            DISPLACEMENT,
            AT_REST);

    static final Key<Double> LEVEL =
            Key.number("level", Quantity.LENGTH, Range.ANY, "y of the water table behind the wall");
    static final Key<Double> DEPTH = Key.number(
            "depth",
            Quantity.LENGTH,
            Range.NOT_NEGATIVE,
            "instead of level: its depth below where the ground meets the wall");
    static final Key<Double> FRONT_LEVEL =
            Key.number("front_level", Quantity.LENGTH, Range.ANY, "y of the water in front; default none");
    static final Key<Double> FRONT_DEPTH =
            Key.number("front_depth", Quantity.LENGTH, Range.NOT_NEGATIVE, "instead of front_level: its depth");
    private static final Key<Boolean> IN_CRACK =
            Key.flag("in_crack", "the tension crack in cohesive soil stands full of water; default false");
    public static final Key<Block> WATER =
            Key.block("water", "standing water on either side", LEVEL, DEPTH, FRONT_LEVEL, FRONT_DEPTH, IN_CRACK);

    private static final Key<Double> HORIZONTAL = Key.number(
                    "horizontal", Quantity.RATIO, Range.from(0, 1), "k_h, as a share of gravity")
            .required();
    private static final Key<Double> VERTICAL = Key.number(
            "vertical", Quantity.RATIO, Range.between(-1, 1), "k_v, positive when it takes weight away; default 0");
    public static final Key<Block> QUAKE = Key.block("quake", "a pseudo-static earthquake", HORIZONTAL, VERTICAL);

    /** The soil of the kinds that know only friction and weight. */
    public static final Key<Block> PLAIN = Key.block(
            "soil", "one soil without cohesion; under water, give its weight there", UNIT_WEIGHT, FRICTION, PRESET);

    private SoilKeys() {}

    public static Soil plain(Block file) {
        Soil soil = soil(file.get(PLAIN), "soil", CommonKeys.water(file));
        if (soil.unitWeight() == 0) {
            throw new Refusal("soil.unit_weight", "soil of no weight holds nothing; give it a unit weight");
        }
        return soil;
    }

    /** The layers below a level; neighbours that are alike become one. */
    static List<SoilLayer> layers(Block file, double level, Water water) {
        file.atMostOne(SOIL, LAYERS);
        if (!file.has(SOIL) && !file.has(LAYERS)) {
            throw new Refusal(
                    "soil", "the problem lacks 'soil'; add it, such as soil: {unit_weight: 18, friction: 32}");
        }
        List<Block> blocks = file.has(SOIL) ? List.of(file.get(SOIL)) : file.get(LAYERS);
        List<SoilLayer> layers = new ArrayList<>();
        double bottom = level;
        for (int i = 0; i < blocks.size(); i++) {
            String path = file.has(SOIL) ? "soil" : "layers." + i;
            boolean last = i == blocks.size() - 1;
            if (!last && !blocks.get(i).has(THICKNESS)) {
                throw new Refusal(path, "this layer lacks its 'thickness'; only the last may go without");
            }
            double top = i == 0 ? Double.POSITIVE_INFINITY : bottom;
            bottom = last ? Double.NEGATIVE_INFINITY : bottom - blocks.get(i).get(THICKNESS);
            Soil soil = soil(blocks.get(i), path, water.unitWeight());
            if (bottom < Math.max(water.behind(), water.front()) - Tolerance.RELATIVE * Math.abs(level)
                    && soil.buoyant().isEmpty()) {
                throw new Refusal(
                        path,
                        "this soil reaches below the water, where it weighs less; add its 'saturated_unit_weight', or 'displacement' (about 0.65 for sand)");
            }
            int first = i;
            if (i > 0 && layers.get(layers.size() - 1).soil().isLike(soil)) {
                SoilLayer above = layers.remove(layers.size() - 1);
                top = above.top();
                first = above.first();
            }
            // A border that misses a water table or the foot only by rounding lies on it.
            for (double near : new double[] {0, water.behind(), water.front()}) {
                bottom = Math.abs(bottom - near) <= Tolerance.RELATIVE * Math.abs(level) ? near : bottom;
            }
            layers.add(new SoilLayer(top, bottom, soil, first, i));
        }
        return layers;
    }

    static Soil soil(Block block, String path, double water) {
        Optional<Preset> preset = block.find(PRESET);
        for (Key<Double> key : List.of(UNIT_WEIGHT, FRICTION)) {
            if (preset.isEmpty() && !block.has(key)) {
                throw new Refusal(
                        path, "'%s' lacks '%s'; add it: %s", path.split("\\.", -1)[0], key.name(), key.meaning());
            }
        }
        double unitWeight = block.find(UNIT_WEIGHT).orElseGet(() -> preset.orElseThrow().density * water);
        double friction = block.find(FRICTION).orElseGet(() -> preset.orElseThrow().friction);
        if (friction == 0 && block.get(COHESION, 0.0) == 0) {
            throw new Refusal(
                    path + ".friction",
                    "a soil with neither friction nor cohesion is a liquid; give it a friction angle above 0");
        }
        block.atMostOne(SATURATED, DISPLACEMENT);
        OptionalDouble buoyant = OptionalDouble.empty();
        if (block.has(DISPLACEMENT)) {
            buoyant = OptionalDouble.of(unitWeight - block.get(DISPLACEMENT) * water);
        } else if (block.has(SATURATED) || (preset.isPresent() && preset.get().saturated)) {
            buoyant = OptionalDouble.of(block.get(SATURATED, unitWeight) - water);
        }
        if (buoyant.orElse(1) <= 0) {
            throw new Refusal(
                    path,
                    "this soil would float in water that weighs %s; check its unit weights and the 'units'",
                    water);
        }
        return new Soil(
                unitWeight,
                friction,
                block.get(COHESION, 0.0),
                buoyant,
                block.optional(WALL_FRICTION),
                block.optional(AT_REST));
    }

    /** The water levels above {@code origin}; {@code top} is where the ground meets the wall. */
    static Water water(Block file, Point origin, Point top) {
        Block water = file.inner(WATER);
        water.atMostOne(LEVEL, DEPTH);
        water.atMostOne(FRONT_LEVEL, FRONT_DEPTH);
        double[] levels = new double[2];
        List<List<Key<Double>>> sides = List.of(List.of(LEVEL, DEPTH), List.of(FRONT_LEVEL, FRONT_DEPTH));
        for (int side = 0; side < 2; side++) {
            Key<Double> level = sides.get(side).get(0);
            if (water.has(level) && water.get(level) - origin.y() > top.y() * (1 + AT_THE_TOP)) {
                throw new Refusal(
                        "water." + level.name(),
                        "the water at y = %s stands above the ground at the wall, y = %s; lower it",
                        water.get(level),
                        top.y() + origin.y());
            }
            levels[side] = water.has(level)
                    ? water.get(level) - origin.y()
                    : top.y() - water.get(sides.get(side).get(1), Double.POSITIVE_INFINITY);
        }
        Water read = new Water(levels[0], levels[1], CommonKeys.water(file), water.get(IN_CRACK, false));
        if (file.has(WATER) && !read.isPresent() && !water.has(IN_CRACK)) {
            throw new Refusal("water", "'water' gives no level; add 'level' or 'depth'");
        }
        return read;
    }

    static Quake quake(Block file, Water water) {
        if (!file.has(QUAKE)) {
            return Quake.NONE;
        }
        if (water.isPresent()) {
            throw new Refusal(
                    "quake",
                    "a quake together with water needs the water's own inertia, which plane wedges do not give; remove 'quake' or 'water'");
        }
        return new Quake(file.get(QUAKE).get(HORIZONTAL), file.get(QUAKE).get(VERTICAL, 0.0));
    }
}
