package org.graphostat.internal.kinds.sheetpile;

import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillKeys;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.text.Quantity;

/** Reads {@code kind: sheet-pile}. */
public final class SheetPileKind implements Kind {
    private static final Key<Double> HEIGHT = Key.number(
                    "retained_height",
                    Quantity.LENGTH,
                    Range.NOT_NEGATIVE,
                    "the ground behind, above that in front; the wall is at x = 0 and the front ground at y = 0")
            .required();
    private static final Key<Double> FRICTION = Key.number(
            "friction", Quantity.ANGLE, Range.between(-90, 90), "the wall friction δ on both sides; default 0");
    private static final Key<Double> PASSIVE_FRICTION =
            Key.number("passive_friction", Quantity.ANGLE, Range.between(-90, 90), "δ in front, if it differs");
    private static final Key<Block> WALL = Key.block("wall", "the wall", FRICTION, PASSIVE_FRICTION);
    private static final Key<Double> DEPTH = Key.number("depth", Quantity.LENGTH, Range.ANY, "below the ground behind")
            .required();
    private static final Key<Block> ANCHOR = Key.block("anchor", "a level anchor or prop", DEPTH);
    private static final Key<Double> FORCE = Key.number(
                    "force", Quantity.LINE_FORCE, Range.POSITIVE, "toward the front; on a single pile, the whole force")
            .required();
    private static final Key<Double> ABOVE = Key.number(
            "height", Quantity.LENGTH, Range.NOT_NEGATIVE, "above the ground in front; default retained_height");
    private static final Key<Block> HEAD = Key.block("head", "a level force on the wall", FORCE, ABOVE);
    private static final Key<Double> SAFETY =
            Key.number("passive_safety", Quantity.RATIO, Range.from(1, 100), "divides the earth resistance; default 1");
    private static final Key<Double> EMBEDMENT = Key.number(
            "embedment",
            Quantity.LENGTH,
            Range.POSITIVE,
            "instead of passive_safety: a theoretical depth, whose safety is sought; with blum that of the pivot, below which the wall goes on");
    private static final Key<Double> DRIVEN = Key.number(
            "driven_depth",
            Quantity.LENGTH,
            Range.POSITIVE,
            "instead of either: the depth at which the wall really ends, whose safety is sought");
    private static final Key<SheetPile.Method> METHOD = Key.choice(
            "method",
            SheetPile.Method.values(),
            "default free-earth with an anchor, blum without, krey for a single pile");
    private static final Key<SheetPile.Figure> FIGURE = Key.choice(
            "figure",
            SheetPile.Figure.values(),
            "Krey's figure of the resistance: with an anchor trapezoid (default), rectangle or triangle; without, triangle (default) or fixed");
    private static final Key<Double> ACTIVE =
            Key.number("active", Quantity.RATIO, Range.from(0, 2), "the horizontal active coefficient");
    private static final Key<Double> PASSIVE =
            Key.number("passive", Quantity.RATIO, Range.between(0, 1000), "the horizontal passive coefficient");
    private static final Key<Block> COEFFICIENTS = Key.block(
            "coefficients", "given coefficients instead of constructed ones, for level ground", ACTIVE, PASSIVE);
    private static final Key<Double> WIDTH = Key.number("width", Quantity.LENGTH, Range.POSITIVE, "across the force")
            .required();
    private static final Key<Double> SPREAD = Key.number(
            "spread",
            Quantity.RATIO,
            Range.from(0, 5),
            "Krey's m: the resisting width grows by this times the depth; default 1");
    private static final Key<Block> PILE =
            Key.block("pile", "a single pile under a head force, instead of a wall", WIDTH, SPREAD);
    private static final Key<Double> CAP = Key.number(
                    "cap_depth", Quantity.LENGTH, Range.NOT_NEGATIVE, "of the cap's underside, below the ground behind")
            .required();
    private static final Key<Double> SPACING = Key.number(
                    "spacing", Quantity.LENGTH, Range.POSITIVE, "from one raked pile to the next")
            .required();
    private static final Key<Double> STIFFNESS = Key.number(
                    "stiffness_ratio",
                    Quantity.RATIO,
                    Range.POSITIVE,
                    "a raked pile's EI over that of the wall between two of them")
            .required();
    private static final Key<Block> RAKED = Key.block(
            "raked_pile",
            "the anchor is a row of raked piles fixed to the cap; needs method krey",
            CAP,
            SPACING,
            STIFFNESS);

    @Override
    public String name() {
        return "sheet-pile";
    }

    @Override
    public List<Key<?>> keys() {
        return BackfillKeys.with(
                HEIGHT, WALL, ANCHOR, HEAD, METHOD, FIGURE, SAFETY, EMBEDMENT, DRIVEN, COEFFICIENTS, PILE, RAKED);
    }

    @Override
    public Problem read(Block file) {
        double height = file.get(HEIGHT);
        file.atMostOne(SAFETY, EMBEDMENT, DRIVEN);
        if (height == 0 && !file.has(HEAD)) {
            throw new Refusal(
                    "retained_height", "nothing loads the wall; give it a height to retain, or a 'head' force");
        }
        Backfill backfill = BackfillKeys.read(
                file,
                BackfillKeys.groundPoints(file),
                List.of(new Point(0, -Math.max(1, height)), new Point(0, height)),
                Point.ORIGIN);
        boolean anchored = file.has(ANCHOR);
        if (anchored && file.get(ANCHOR).get(DEPTH) >= height) {
            throw new Refusal(
                    "anchor.depth",
                    "the anchor lies at or below the ground in front; give a depth of less than %s",
                    height);
        }
        SheetPile.Method method = file.get(
                METHOD,
                file.has(PILE) || file.has(FIGURE)
                        ? SheetPile.Method.KREY
                        : anchored ? SheetPile.Method.FREE_EARTH : SheetPile.Method.BLUM);
        double friction = file.inner(WALL).get(FRICTION, 0.0);
        SheetPile pile = new SheetPile(
                backfill,
                new SheetPile.Side(friction, file.inner(COEFFICIENTS).optional(ACTIVE)),
                new SheetPile.Side(
                        file.inner(WALL).get(PASSIVE_FRICTION, friction),
                        file.inner(COEFFICIENTS).optional(PASSIVE)),
                method,
                file.get(
                        FIGURE,
                        file.has(PILE)
                                ? SheetPile.Figure.FIXED
                                : anchored && method == SheetPile.Method.KREY
                                        ? SheetPile.Figure.TRAPEZOID
                                        : SheetPile.Figure.TRIANGLE),
                anchored ? OptionalDouble.of(height - file.get(ANCHOR).get(DEPTH)) : OptionalDouble.empty(),
                file.find(HEAD)
                        .map(head -> new SheetPile.Head(head.get(FORCE), head.get(ABOVE, height)))
                        .orElse(new SheetPile.Head(0, 0)),
                file.get(SAFETY, 1.0),
                file.find(EMBEDMENT)
                        .or(() -> file.find(DRIVEN))
                        .map(depth -> new SheetPile.Depth(depth, file.has(DRIVEN))),
                file.find(PILE).map(block -> new SheetPile.Single(block.get(WIDTH), block.get(SPREAD, 1.0))),
                file.find(RAKED)
                        .map(block -> new SheetPile.Raked(
                                height - block.get(CAP), block.get(SPACING), block.get(STIFFNESS))));
        checkMethod(pile, file.has(FIGURE));
        checkSides(file, pile);
        checkGround(pile, file.has(COEFFICIENTS));
        return pile;
    }

    private static void checkMethod(SheetPile pile, boolean figureGiven) {
        boolean krey = pile.method() == SheetPile.Method.KREY;
        boolean anchored = pile.anchor().isPresent();
        if (pile.method() == SheetPile.Method.FREE_EARTH && !anchored) {
            throw new Refusal("method", "free earth support needs an anchor; add 'anchor', or use method: blum");
        }
        boolean fits =
                pile.figure() == SheetPile.Figure.TRIANGLE || anchored == (pile.figure() != SheetPile.Figure.FIXED);
        if (figureGiven && !(krey && fits)) {
            throw new Refusal(
                    "figure",
                    "the figures are Krey's: trapezoid and rectangle for an anchored wall, fixed for a free one, triangle for both; use method: krey with one that fits");
        }
        if (pile.single().isPresent()
                && (!pile.isFreeKrey() || pile.figure() != SheetPile.Figure.FIXED || pile.height() > 0)) {
            throw new Refusal(
                    "pile",
                    "a single pile stands fixed in level ground, by Krey's method; give it a 'head' force, retained_height: 0, and no anchor");
        }
        if (pile.raked().isPresent()
                && (!krey
                        || !anchored
                        || pile.raked().get().cap() <= 0
                        || pile.raked().get().cap() > pile.anchor().orElse(0))) {
            throw new Refusal(
                    "raked_pile",
                    "raked piles need method: krey, an 'anchor' where their axis meets the wall's, and a cap that ends between it and the ground in front");
        }
    }

    /** A value that nothing would read is refused rather than ignored. */
    private static void checkSides(Block file, SheetPile pile) {
        Block wall = file.inner(WALL);
        boolean activeGiven = pile.active().coefficient().isPresent();
        boolean passiveGiven = pile.passive().coefficient().isPresent();
        if ((passiveGiven && wall.has(PASSIVE_FRICTION))
                || (activeGiven && pile.active().friction() != 0 && (passiveGiven || wall.has(PASSIVE_FRICTION)))) {
            throw new Refusal(
                    "wall",
                    "a given coefficient has the wall friction in it already; remove the friction of that side, or its coefficient");
        }
        if (pile.figure() == SheetPile.Figure.FIXED && (passiveGiven || wall.has(PASSIVE_FRICTION))) {
            throw new Refusal(
                    passiveGiven ? "coefficients.passive" : "wall.passive_friction",
                    "a fixed wall is given all the resistance in front that it needs, so this has no effect; remove it, or use figure: triangle");
        }
        if (wall.has(PASSIVE_FRICTION)
                && pile.backfill().layers().stream()
                        .anyMatch(layer -> layer.bottom() < 0
                                && layer.soil().wallFriction().isPresent())) {
            throw new Refusal(
                    "wall.passive_friction",
                    "a layer's 'wall_friction' holds on both sides of the wall; remove it from the layers in front, or remove 'passive_friction'");
        }
        if (pile.backfill().layers().size() == 1
                && Math.abs(wall.get(PASSIVE_FRICTION, 0.0))
                        > pile.backfill().soil().friction()) {
            throw new Refusal(
                    "wall.passive_friction",
                    "the wall friction is above the soil's friction of %s°, so the soil would shear first; lower it",
                    pile.backfill().soil().friction());
        }
    }

    private static void checkGround(SheetPile pile, boolean coefficients) {
        Backfill backfill = pile.backfill();
        boolean level =
                backfill.isPlain(pile.size()) && backfill.ground().onward().y() == 0;
        if (coefficients && !pile.isUniform()) {
            throw new Refusal(
                    "coefficients",
                    "given coefficients hold for one soil without cohesion under level, evenly loaded ground with no quake; remove 'coefficients'");
        }
        if (pile.isFreeKrey() && !(level && backfill.isClassical())) {
            throw new Refusal(
                    "method",
                    "Krey's equations for a free wall cannot take %s; use method: blum",
                    level ? WedgeLimits.unclassical(backfill) : "uneven ground or loads");
        }
        SoilLayer last = backfill.layers().get(backfill.layers().size() - 1);
        boolean straight = last.top() >= 0
                && last.soil().cohesion() == 0
                && (backfill.water().front() >= 0
                        || Double.isInfinite(backfill.water().front()));
        if (pile.method() == SheetPile.Method.KREY && !straight) {
            throw new Refusal(
                    "method",
                    "Krey's figures cannot take layers, cohesion or a water table below the ground in front; use method: free-earth");
        }
        if (last.soil().unitWeight() == 0) {
            throw new Refusal("soil", "soil of no weight holds no wall; give it a unit weight");
        }
        for (SheetPile.Loaded side : List.of(pile.behind(), pile.inFront())) {
            WedgeLimits.check(side.back(), side.backfill(), side.state(), "wall");
        }
        for (SoilLayer layer : backfill.layers()) {
            if (layer.bottom() < 0
                    && layer.soil().friction() + pile.inFront().back().frictionIn(layer.soil()) >= 90 - Soil.AT_LIMIT) {
                throw new Refusal(
                        "wall.friction",
                        "with this wall friction no plane wedge can be pushed out in front; give a smaller 'passive_friction'");
            }
        }
    }
}
