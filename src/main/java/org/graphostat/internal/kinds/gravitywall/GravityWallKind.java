package org.graphostat.internal.kinds.gravitywall;

import java.util.List;
import java.util.Optional;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.JointKeys;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillKeys;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.wall.WallKeys;
import org.graphostat.text.Quantity;

/** Reads {@code kind: gravity-wall}. */
public final class GravityWallKind implements Kind {
    private enum Method {
        CULMANN,
        MOHR
    }

    private enum Yield {
        ACTIVE,
        AT_REST
    }

    private static final Key<Block> WALL = Key.block(
                    "wall",
                    "the wall, such as {outline: [[0, 0], [2, 0], [2, 5], [1, 5]], unit_weight: 22}",
                    WallKeys.OUTLINE.required(),
                    WallKeys.UNIT_WEIGHT.required(),
                    WallKeys.FRICTION)
            .required();
    private static final Key<Method> METHOD =
            Key.choice("method", Method.values(), "how the thrust is found; default culmann");
    private static final Key<Yield> STATE = Key.choice("state", Yield.values(), "default active");
    private static final Key<Double> JOINT_SLOPE = Key.number(
            "joint_slope",
            Quantity.ANGLE,
            Range.from(-45, 45),
            "by which the joints rise toward the front; default that of the base");
    private static final Key<Double> LEVEL = Key.number(
                    "level", Quantity.LENGTH, Range.ANY, "y of the level ground in front")
            .required();
    private static final Key<Double> SHARE = Key.number(
            "share", Quantity.RATIO, Range.from(0, 1), "the share of its passive resistance that counts; default 1");
    private static final Key<Block> FRONT = Key.block("front", "earth in front of the footing", LEVEL, SHARE);
    private static final Key<Double> FACTOR = Key.number(
                    "overturning_factor",
                    Quantity.RATIO,
                    Range.from(1, 100),
                    "by how much the thrust must be able to grow")
            .required();
    private static final Key<Block> DESIGN =
            Key.block("design", "moves the front face parallel to itself until this holds", FACTOR);

    @Override
    public String name() {
        return "gravity-wall";
    }

    @Override
    public List<Key<?>> keys() {
        return BackfillKeys.with(
                WALL, WallKeys.BASE, JointKeys.JOINTS, JointKeys.LEVELS, JOINT_SLOPE, METHOD, STATE, FRONT, DESIGN);
    }

    @Override
    public Problem read(Block file) {
        Block block = file.get(WALL);
        Outline outline = Outline.read(block.get(WallKeys.OUTLINE), "wall.outline");
        Backfill backfill = WallKeys.backfill(file, outline);
        State state = file.get(STATE, Yield.ACTIVE) == Yield.ACTIVE ? State.ACTIVE : State.AT_REST;
        Theory theory = state == State.AT_REST || file.get(METHOD, Method.CULMANN) == Method.MOHR
                ? Theory.STRESSES
                : Theory.WEDGES;
        if (theory == Theory.STRESSES && block.get(WallKeys.FRICTION, 0.0) != 0) {
            throw new Refusal(
                    "wall.friction",
                    "with Mohr's circle or at rest, the stress in the soil decides the thrust's direction; leave 'friction' out, or use the active state with method: culmann");
        }
        GravityWall wall = new GravityWall(
                outline,
                block.get(WallKeys.UNIT_WEIGHT),
                block.get(WallKeys.FRICTION, 0.0),
                backfill,
                state,
                theory,
                WallKeys.baseFriction(file, backfill),
                JointKeys.levels(file, outline),
                file.get(JOINT_SLOPE, 0 - outline.base().vector().angle()),
                front(file, outline, backfill),
                file.inner(DESIGN).optional(FACTOR),
                block.get(WallKeys.OUTLINE).stream()
                        .map(point -> point.relativeTo(outline.origin()))
                        .toList());
        GravityWall.Retained retained = wall.retained();
        if (theory == Theory.WEDGES) {
            WedgeLimits.check(retained.back(), retained.backfill(), state, "wall.outline");
        } else {
            WedgeLimits.checkStresses(retained.backfill(), state, outline.top());
        }
        return wall;
    }

    private static Optional<GravityWall.Front> front(Block file, Outline outline, Backfill backfill) {
        if (!file.has(FRONT)) {
            return Optional.empty();
        }
        double level = file.get(FRONT).get(LEVEL) - outline.origin().y();
        if (level <= outline.toe().y() || level >= backfill.ground().start().y()) {
            throw new Refusal(
                    "front.level",
                    "the ground in front must lie above the toe and below the ground behind; give a y between %s and %s",
                    outline.toe().y() + outline.origin().y(),
                    backfill.ground().start().y() + outline.origin().y());
        }
        if (backfill.quake().isPresent()) {
            throw new Refusal(
                    "front",
                    "Mohr's circle for the earth in front knows no quake; remove 'front', which is on the safe side");
        }
        return Optional.of(new GravityWall.Front(level, file.get(FRONT).get(SHARE, 1.0)));
    }
}
