package org.graphostat.internal.kinds.cantileverwall;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillKeys;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.wall.WallFigure;
import org.graphostat.internal.mechanics.wall.WallKeys;
import org.graphostat.text.Quantity;

/** Reads {@code kind: cantilever-wall}. */
public final class CantileverWallKind implements Kind {
    private static final Key<Double> HEIGHT = Key.number(
            "height",
            Quantity.LENGTH,
            Range.POSITIVE,
            "instead of outline: the height of a thin wall, with its stem's foot at the origin");
    private static final Key<Double> HEEL =
            Key.number("heel", Quantity.LENGTH, Range.POSITIVE, "with height: the length of the base behind the stem");
    private static final Key<Double> WIDTH =
            Key.number("base", Quantity.LENGTH, Range.POSITIVE, "with height: the whole base, toe and heel");
    private static final Key<Double> SIZE_FRICTION = Key.number(
            "size_friction",
            Quantity.ANGLE,
            Range.between(-90, 90),
            "gives the stem's thrust the size it has at this δ, and the direction of friction");
    private static final Key<Block> WALL = Key.block(
                    "wall",
                    "the wall, such as {height: 5, heel: 1.4, base: 2}",
                    HEIGHT,
                    HEEL,
                    WIDTH,
                    WallKeys.OUTLINE,
                    WallKeys.UNIT_WEIGHT,
                    WallKeys.FRICTION,
                    SIZE_FRICTION)
            .required();
    private static final Key<CantileverWall.Method> METHOD = Key.choice(
            "method",
            CantileverWall.Method.values(),
            "the worst plane through the heel (default), or the vertical there with the thrust parallel to the ground");
    private static final Key<Double> PLANE = Key.number(
            "plane",
            Quantity.ANGLE,
            Range.from(0, 90),
            "checks this plane through the heel, with the thrust at φ on it, instead of the governing one");
    private static final Key<Double> MAX_STRESS = Key.number(
                    "max_stress", Quantity.PRESSURE, Range.POSITIVE, "the allowed edge pressure")
            .required();
    private static final Key<Block> DESIGN =
            Key.block("design", "finds the shortest toe for which this holds; the heel stays", MAX_STRESS);

    @Override
    public String name() {
        return "cantilever-wall";
    }

    @Override
    public List<Key<?>> keys() {
        return BackfillKeys.with(WALL, WallKeys.BASE, METHOD, PLANE, DESIGN);
    }

    @Override
    public Problem read(Block file) {
        Block block = file.get(WALL);
        for (Key<Double> key : List.of(HEIGHT, HEEL, WIDTH)) {
            block.atMostOne(WallKeys.OUTLINE, key);
        }
        CantileverWall wall = block.has(WallKeys.OUTLINE) ? real(file) : thin(file);
        for (double friction : List.of(wall.friction(), wall.sizeFriction())) {
            WedgeLimits.check(wall.stem(friction), wall.backfill(), State.ACTIVE, "wall");
        }
        if (wall.backfill().ground().corners().stream()
                        .anyMatch(corner -> corner.x() <= wall.a().x()
                                && corner.y() <= wall.a().y())
                || wall.backfill().ground().at(wall.a().x()).y() <= wall.a().y()) {
            throw new Refusal("ground", "the ground falls to the heel, so no earth rests on it; raise the ground");
        }
        if (wall.method() == CantileverWall.Method.RANKINE && file.get(PLANE, 90.0) != 90) {
            throw new Refusal("plane", "Rankine's method cuts along the vertical; remove 'plane' or 'method'");
        }
        if (wall.plane().orElse(90) < wall.flattest()) {
            throw new Refusal(
                    "plane",
                    "soil cannot slide on a plane this flat; give more than %s°",
                    Math.rint(10 * wall.flattest()) / 10);
        }
        return wall;
    }

    private static CantileverWall thin(Block file) {
        Block block = file.get(WALL);
        if (block.has(WallKeys.UNIT_WEIGHT)) {
            throw new Refusal(
                    "wall.unit_weight",
                    "the thin wall is as heavy as the soil; give an 'outline' for a wall with a weight of its own");
        }
        double height = block.get(HEIGHT);
        double heel = block.get(HEEL);
        double base = file.has(DESIGN) ? block.get(WIDTH, heel) : block.get(WIDTH);
        if (base < heel) {
            throw new Refusal(
                    "wall.base",
                    "the base of %s is shorter than the heel of %s, which is part of it; lengthen the base",
                    base,
                    heel);
        }
        List<Point> points = BackfillKeys.groundPoints(file);
        Point origin = new Point(BackfillKeys.placeOfWall(file, points, height), 0);
        List<Point> back = List.of(new Point(0, height), Point.ORIGIN, new Point(heel, 0));
        Backfill backfill = BackfillKeys.read(file, points, List.of(Point.ORIGIN, back.get(0)), origin);
        return wall(file, Optional.empty(), new Point(heel - base, 0), back, 2, backfill);
    }

    private static CantileverWall real(Block file) {
        Outline outline = Outline.read(file.get(WALL).get(WallKeys.OUTLINE), "wall.outline");
        Backfill backfill = WallKeys.backfill(file, outline);
        List<Point> back = WallFigure.soilSide(outline, backfill);
        int tip = 0;
        for (int i = 1; i < back.size(); i++) {
            tip = back.get(i).x() > back.get(tip).x() + Tolerance.RELATIVE * outline.size() ? i : tip;
        }
        if (tip < 2 || back.get(tip).to(back.get(tip - 1)).angle() < 100) {
            throw new Refusal(
                    "wall.outline",
                    "this outline has no heel under the soil, which lies to the right; mirror it, or use kind: gravity-wall");
        }
        if (file.has(DESIGN)
                && (outline.toe().x() > Box.around(outline.ring()).minX()
                        || outline.ring().stream()
                                .anyMatch(point -> point.x() == outline.toe().x() && point.y() > outline.top() / 2))) {
            throw new Refusal(
                    "design", "the outline has no toe that could be lengthened; draw a short one in front of the stem");
        }
        return wall(file, Optional.of(outline), outline.toe(), back, tip, backfill);
    }

    private static CantileverWall wall(
            Block file, Optional<Outline> outline, Point toe, List<Point> back, int tip, Backfill backfill) {
        Block block = file.get(WALL);
        double friction = block.get(WallKeys.FRICTION, 0.0);
        CantileverWall.Method method = file.get(METHOD, CantileverWall.Method.LAUTENBACH);
        return new CantileverWall(
                outline,
                outline.isPresent() ? block.get(WallKeys.UNIT_WEIGHT) : 0,
                toe,
                back,
                tip,
                friction,
                block.get(SIZE_FRICTION, friction),
                backfill,
                WallKeys.baseFriction(file, backfill),
                method,
                method == CantileverWall.Method.RANKINE ? OptionalDouble.of(90) : file.optional(PLANE),
                file.inner(DESIGN).optional(MAX_STRESS),
                block.get(WallKeys.OUTLINE, List.of()).stream()
                        .map(point -> point.relativeTo(backfill.origin()))
                        .toList());
    }
}
