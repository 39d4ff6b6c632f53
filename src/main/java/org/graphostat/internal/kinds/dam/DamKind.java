package org.graphostat.internal.kinds.dam;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.body.JointKeys;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.kind.CommonKeys;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.text.Quantity;

/** Reads {@code kind: dam}. */
public final class DamKind implements Kind {
    /** Water this share of the height above the top is level with it, but for rounding in survey coordinates. */
    private static final double AT_THE_TOP = 1e-8;

    private static final Key<List<Point>> OUTLINE =
            Key.points("outline", 3, "the corners of the section, in either winding; the water lies to the right");
    private static final Key<Double> HEIGHT = Key.number(
            "height",
            Quantity.LENGTH,
            Range.POSITIVE,
            "instead of outline: the height h of Link's triangle, with its base at y = 0");
    private static final Key<Double> WIDTH =
            Key.number("base", Quantity.LENGTH, Range.POSITIVE, "the triangle's base b");
    private static final Key<Double> BATTER = Key.number(
            "batter_share",
            Quantity.RATIO,
            Range.from(0, 1),
            "the share n of the base under the water face; without a design, default 0");
    private static final Key<Double> AIR_SLOPE = Key.number(
            "air_slope",
            Quantity.RATIO,
            Range.from(0.25, 50),
            "instead of one of those two: the air face's rise for a run of 1");
    private static final Key<Double> UNIT_WEIGHT = Key.number(
                    "unit_weight", Quantity.UNIT_WEIGHT, Range.POSITIVE, "of the masonry or concrete")
            .required();
    private static final Key<Block> DAM = Key.block(
                    "dam",
                    "the dam, such as {height: 40, base: 30, unit_weight: 24}",
                    OUTLINE,
                    HEIGHT,
                    WIDTH,
                    BATTER,
                    AIR_SLOPE,
                    UNIT_WEIGHT)
            .required();

    private static final Key<Double> LEVEL =
            Key.number("level", Quantity.LENGTH, Range.ANY, "y of the reservoir; default the top");
    private static final Key<Double> TAIL =
            Key.number("tail_level", Quantity.LENGTH, Range.ANY, "y of the tailwater; default none");
    private static final Key<Block> WATER = Key.block("water", "the water on both sides", LEVEL, TAIL);

    private static final Key<Double> SHARE = Key.number(
            "share",
            Quantity.RATIO,
            Range.from(0, 1),
            "Link's m: the share of the head that acts at the heel; needed unless in_crack stands alone");
    private static final Key<Loading.Spread> SHAPE =
            Key.choice("shape", Loading.Spread.values(), "how it runs toward the toe; default uniform");
    private static final Key<Double> AT_TOE = Key.number(
            "at_toe", Quantity.RATIO, Range.from(0, 1), "of a trapezoid: what is left of it at the toe; default 0.5");
    private static final Key<Boolean> IN_CRACK =
            Key.flag("in_crack", "the full head acts in the open part of a joint, which grows until it is in balance");
    private static final Key<Block> UPLIFT =
            Key.block("uplift", "water pressure in every joint; default none", SHARE, SHAPE, AT_TOE, IN_CRACK);

    private static final Key<Double> FILL_LEVEL =
            Key.number("level", Quantity.LENGTH, Range.ANY, "y of its top; default half the height");
    private static final Key<Double> FILL_WEIGHT = Key.number(
                    "unit_weight", Quantity.UNIT_WEIGHT, Range.POSITIVE, "its weight under water")
            .required();
    private static final Key<Double> COEFFICIENT = Key.number(
            "coefficient", Quantity.RATIO, Range.from(0, 1), "of its horizontal thrust; default Link's 0.38");
    private static final Key<Block> FILL =
            Key.block("fill", "earth against the water face", FILL_LEVEL, FILL_WEIGHT, COEFFICIENT);

    private static final Key<Double> CREST_WIDTH = Key.number(
                    "width", Quantity.LENGTH, Range.POSITIVE, "the crest's width")
            .required();
    private static final Key<Triangle.Way> WAY = Key.choice(
            "way",
            Triangle.Way.values(),
            "set on the triangle (default), or paid for by a rounded cut from the air face");
    private static final Key<Block> CREST = Key.block("crest", "turns the triangle into a profile", CREST_WIDTH, WAY);

    private static final Key<Double> PIERS = Key.number(
                    "pier_share", Quantity.RATIO, Range.from(0.01, 1), "the piers' share of the dam's length")
            .required();
    private static final Key<Double> SLAB = Key.number(
                    "slab", Quantity.LENGTH, Range.POSITIVE, "the thickness of the slab or the vaults")
            .required();
    private static final Key<Block> BUTTRESS = Key.block(
            "buttress",
            "piers under a water face at 45°; without dam.base they are widened until evenly loaded",
            PIERS,
            SLAB);

    private static final Key<Double> FRICTION = Key.number(
            "friction", Quantity.ANGLE, Range.from(0, 89), "the friction angle, for sliding_safety and sliding_ratio");
    private static final Key<Block> BASE = Key.block("base", "the foundation joint", FRICTION);

    private static final Key<Boolean> NO_TENSION =
            Key.flag("no_tension", "none in the full reservoir with uplift, and none in the empty one");
    private static final Key<Double> MAX_STRESS = Key.number(
            "max_stress",
            Quantity.PRESSURE,
            Range.POSITIVE,
            "the greatest normal stress, full without uplift or empty");
    private static final Key<Double> MAX_SHEAR = Key.number(
            "max_shear", Quantity.PRESSURE, Range.POSITIVE, "the greatest shear stress, full without uplift");
    private static final Key<Double> MAX_PRINCIPAL = Key.number(
            "max_principal",
            Quantity.PRESSURE,
            Range.POSITIVE,
            "the greatest principal stress in the foundation joint");
    private static final Key<Boolean> OPEN_JOINT =
            Key.flag("open_joint", "under full uplift the open joint's stress stays within γh, and within max_stress");
    private static final Key<Limits.Batter> BEST =
            Key.choice("batter", Limits.Batter.values(), "what a free batter is chosen for; default material");
    private static final Key<List<Double>> FAMILY = Key.of(
            "family",
            new Type.Series<>(new Type.Amount(Quantity.LENGTH, Range.POSITIVE), 1, 12),
            "further heights whose triangles are drawn together");
    private static final Key<Block> DESIGN = Key.block(
            "design",
            "finds the least triangle for what is left out of 'dam'",
            NO_TENSION,
            MAX_STRESS,
            MAX_SHEAR,
            MAX_PRINCIPAL,
            OPEN_JOINT,
            BEST,
            FAMILY);

    @Override
    public String name() {
        return "dam";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(DAM, WATER, UPLIFT, FILL, CREST, BUTTRESS, BASE, JointKeys.JOINTS, JointKeys.LEVELS, DESIGN);
    }

    @Override
    public Problem read(Block file) {
        Block dam = file.get(DAM);
        Optional<Outline> outline = dam.find(OUTLINE).map(points -> Outline.read(points, "dam.outline"));
        if (outline.isPresent()) {
            checkOutline(file, outline.get());
        } else {
            checkTriangle(file);
        }
        double height = outline.map(Outline::top).orElseGet(() -> dam.get(HEIGHT));
        Outline shape = outline.orElseGet(() -> new Triangle(height, height, 0).profile(Triangle.Crest.NONE));
        Dam read = new Dam(
                outline,
                height,
                dam.optional(WIDTH),
                dam.optional(BATTER),
                dam.optional(AIR_SLOPE),
                file.find(CREST)
                        .map(crest -> new Triangle.Crest(crest.get(CREST_WIDTH), crest.get(WAY, Triangle.Way.ADDED)))
                        .orElse(Triangle.Crest.NONE),
                dam.get(UNIT_WEIGHT),
                file.find(BUTTRESS)
                        .map(block -> new Dam.Piers(block.get(PIERS), block.get(SLAB)))
                        .orElse(Dam.Piers.SOLID),
                loading(file, height, shape.origin().y()),
                file.find(DESIGN).map(DamKind::limits),
                file.inner(BASE).optional(FRICTION),
                JointKeys.levels(file, shape).stream()
                        .map(level -> level / height)
                        .toList(),
                dam.get(OUTLINE, List.of()).stream()
                        .map(point -> point.relativeTo(shape.origin()))
                        .toList());
        if (outline.isEmpty()
                && read.limits().isEmpty()
                && !read.isButtressed()
                && !read.triangle(0).takes(read.crest())) {
            throw new Refusal(
                    "crest.width", "the air face is too short to carry so wide a crest; narrow it, or give an outline");
        }
        return read;
    }

    private static void checkOutline(Block file, Outline outline) {
        for (Key<Double> key : List.of(HEIGHT, WIDTH, BATTER, AIR_SLOPE)) {
            file.get(DAM).atMostOne(OUTLINE, key);
        }
        for (Key<Block> key : List.of(DESIGN, CREST, BUTTRESS)) {
            if (file.has(key)) {
                throw new Refusal(
                        key.name(),
                        "'%s' starts from Link's triangle; give the dam's 'height' instead of an outline",
                        key.name());
            }
        }
        if (outline.toe().y() != 0) {
            throw new Refusal(
                    "dam.outline",
                    "Link's shear and principal stresses are for level joints, and this base slopes; make it level");
        }
    }

    private static void checkTriangle(Block file) {
        Block dam = file.get(DAM);
        if (!dam.has(HEIGHT)) {
            throw new Refusal("dam", "the dam has no size; give its 'outline', or a triangle's 'height'");
        }
        long given = Stream.of(WIDTH, BATTER, AIR_SLOPE).filter(dam::has).count();
        if (file.has(BUTTRESS)) {
            file.atMostOne(BUTTRESS, DESIGN);
            file.atMostOne(BUTTRESS, CREST);
            if (dam.has(BATTER) || dam.has(AIR_SLOPE) || dam.get(WIDTH, dam.get(HEIGHT)) < dam.get(HEIGHT)) {
                throw new Refusal(
                        "dam",
                        "a buttress dam's water face slopes at 45°; give only its 'height' and, if you like, a 'base' no less than that");
            }
        } else if (given == 3 || (given == 2 && file.has(DESIGN))) {
            throw new Refusal(
                    given == 3 ? "dam.air_slope" : "design",
                    "two of 'base', 'batter_share' and 'air_slope' fix the triangle; leave one more out");
        } else if (!file.has(DESIGN) && given < 2 && !dam.has(WIDTH)) {
            throw new Refusal("dam", "the triangle lacks its 'base'; add it, or let 'design' find it");
        } else if (dam.has(AIR_SLOPE)
                && (dam.get(BATTER, 0.0) == 1
                        || dam.get(WIDTH, Double.MAX_VALUE) < dam.get(HEIGHT) / dam.get(AIR_SLOPE))) {
            throw new Refusal(
                    "dam.air_slope",
                    "no triangle has this air face together with the other dimensions; make it steeper, or change them");
        }
        if (given > 0 && file.inner(DESIGN).has(BEST)) {
            throw new Refusal(
                    "design.batter",
                    "the batter is not free to choose here; give the dam's height alone, or remove 'batter'");
        }
    }

    private static Limits limits(Block design) {
        double none = Double.POSITIVE_INFINITY;
        Limits limits = new Limits(
                design.get(NO_TENSION, false),
                design.get(MAX_STRESS, none),
                design.get(MAX_SHEAR, none),
                design.get(MAX_PRINCIPAL, none),
                design.get(OPEN_JOINT, false),
                design.get(BEST, Limits.Batter.MATERIAL),
                design.get(FAMILY, List.of()).stream().distinct().sorted().toList());
        if (!limits.noTension() && !limits.openJoint() && !limits.limitsStress()) {
            throw new Refusal(
                    "design",
                    "the design has no condition to meet; add 'no_tension: true', or a limit such as 'max_stress'");
        }
        return limits;
    }

    private static Loading loading(Block file, double height, double bottom) {
        double level = file.inner(WATER).find(LEVEL).map(y -> y - bottom).orElse(height);
        if (level > height * (1 + AT_THE_TOP)) {
            throw new Refusal(
                    "water.level",
                    "the water stands above the crest at y = %s, and an overtopped dam is beyond this method; lower the level",
                    height + bottom);
        }
        if (level < 0) {
            throw new Refusal(
                    "water.level",
                    "the water does not reach the base at y = %s; raise it, since the empty reservoir is always checked too",
                    bottom);
        }
        double tail = Math.max(0, file.inner(WATER).get(TAIL, bottom) - bottom);
        if (tail > 0 && tail >= level) {
            throw new Refusal("water.tail_level", "the tailwater is no lower than the reservoir; lower it");
        }
        Block block = file.inner(UPLIFT);
        if (block.has(AT_TOE) && block.get(SHAPE, Loading.Spread.UNIFORM) != Loading.Spread.TRAPEZOIDAL) {
            throw new Refusal("uplift.at_toe", "'at_toe' shapes a trapezoid; add 'shape: trapezoidal', or remove it");
        }
        boolean crackAlone = block.get(IN_CRACK, false) && !block.has(SHAPE) && !block.has(SHARE);
        Loading.Uplift uplift = file.has(UPLIFT)
                ? new Loading.Uplift(
                        true,
                        crackAlone ? 0 : block.get(SHARE),
                        block.get(SHAPE, Loading.Spread.UNIFORM),
                        block.get(AT_TOE, 0.5),
                        block.get(IN_CRACK, false))
                : Loading.Uplift.NONE;
        Loading.Fill fill = file.find(FILL)
                .map(earth -> new Loading.Fill(
                        earth.find(FILL_LEVEL).map(y -> y - bottom).orElse(height / 2),
                        earth.get(FILL_WEIGHT),
                        earth.get(COEFFICIENT, 0.38)))
                .orElse(new Loading.Fill(0, 0, 0));
        if (file.has(FILL) && (fill.level() > level || fill.level() <= 0)) {
            throw new Refusal(
                    "fill.level",
                    "the fill is taken as lying under water; give a level above the base and no higher than %s",
                    level + bottom);
        }
        return new Loading(Math.min(level, height), tail, CommonKeys.water(file), uplift, fill);
    }
}
