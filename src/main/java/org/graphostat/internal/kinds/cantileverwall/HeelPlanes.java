package org.graphostat.internal.kinds.cantileverwall;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.wedge.Overburden;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;

/** The drawn forces on a cantilever wall for each plane through its heel, and the search among those planes. */
final class HeelPlanes {
    /**
     * The earth's forces for one plane; they do not depend on the toe.
     *
     * @param bodies the earth that moves with the wall, and the cracked earth that rests on it
     */
    record Earth(
            CantileverWall.Cut cut,
            List<Region> bodies,
            List<Force> weights,
            List<Force> thrusts,
            List<Force> cohesion) {}

    private static final double SLIVER = 1e-4;

    private final CantileverWall wall;
    private final Pressure stem;
    private final Pressure vertical;
    private final List<Force> onHeel;
    private final Map<Double, Earth> known = new HashMap<>();

    HeelPlanes(CantileverWall wall) {
        this.wall = wall;
        stem = new Pressure(wall.stem(wall.sizeFriction()), wall.backfill(), State.ACTIVE, Theory.WEDGES_AND_COLUMNS);
        vertical = pressure(wall.vertical());
        onHeel = wall.heelFace()
                .map(face -> pressure(face).thrusts(face.from(), face.to()))
                .orElse(List.of());
    }

    /** The earth on the vertical through the heel, which is also where the tension crack is taken to open. */
    Pressure vertical() {
        return vertical;
    }

    Earth earth(double angle) {
        return known.computeIfAbsent(angle, this::construct);
    }

    private Earth construct(double angle) {
        CantileverWall.Cut cut = wall.cut(angle);
        List<Point> corners = new ArrayList<>(cut.floor());
        corners.add(cut.end());
        Overburden soil = stem.overburden();
        List<Force> weights = new ArrayList<>(stem.resting(0, cut.stem()));
        if (cut.stem() == 0) {
            List<Point> surface = new ArrayList<>(wall.backfill().ground().corners().stream()
                    .filter(corner -> corner.x() < cut.end().x())
                    .toList());
            Collections.reverse(surface);
            corners.addAll(surface);
            weights.addAll(soil.loads(wall.back().get(0).x(), cut.end().x()));
        }
        Region body = new Region(corners);
        weights.addAll(soil.weigh(body));
        List<Force> thrusts = new ArrayList<>();
        onStem(cut.stem())
                .forEach(force -> thrusts.add(
                        new Force(force.at(), force.vector().turned(wall.friction() - wall.sizeFriction()))));
        CantileverWall.Loaded face = cut.plane();
        Pressure plane = pressure(face);
        thrusts.addAll(Collections.max(
                        face.choices().stream().map(HeelPlanes::pressure).toList(),
                        Comparator.comparingDouble(
                                one -> -one.sum(face.from(), face.to()).x()))
                .thrusts(face.from(), face.to()));
        thrusts.addAll(onHeel);
        weights.addAll(plane.resting(face.from(), face.to()));
        List<Region> bodies = new ArrayList<>(List.of(body));
        Stream.concat(stem.steps(0, cut.stem()).stream(), plane.steps(face.from(), face.to()).stream())
                .forEach(step -> bodies.add(soil.above(List.of(step.from(), step.to()))));
        return new Earth(cut, bodies, weights, thrusts, plane.cohesion(face.from(), face.to()));
    }

    /** On a sliver of the stem the thrust's place hardly matters, and rounding would keep the search for it going. */
    private List<Force> onStem(double place) {
        return place > 0 && place < SLIVER
                ? List.of(new Force(stem.back().at(place / 2), stem.sum(0, place)))
                : stem.thrusts(0, place);
    }

    private static Pressure pressure(CantileverWall.Loaded face) {
        return new Pressure(face.back(), face.backfill(), State.ACTIVE, face.theory());
    }

    /** All forces on the wall with one of its toes, in the groups of the force polygon. */
    WallLine.Course course(CantileverWall toed, double angle) {
        FreeBody body = freeBody(toed, angle);
        List<Force> earth = pushes(angle);
        List<Force> water = new ArrayList<>(
                body.behind().subList(earth.size(), body.behind().size()));
        water.addAll(body.front());
        water.addAll(body.uplift());
        return new WallLine.Course(body.base(), body.weights(), earth, water);
    }

    /** The same forces by the side that they come from. */
    FreeBody freeBody(CantileverWall toed, double angle) {
        List<Force> weights = new ArrayList<>(earth(angle).weights());
        toed.outline()
                .ifPresent(body -> weights.addAll(Weighing.suiting(body.base().length(), wall.unitWeight())
                        .of(body.region())));
        WaterLoads water = new WaterLoads(toed.backfill().water());
        Slice whole = toed.whole();
        List<Force> behind = new ArrayList<>(pushes(angle));
        behind.addAll(water.behind(whole));
        behind.addAll(toed.backfill().water().inCrack() ? vertical.crackWater(0, 1) : List.of());
        return new FreeBody(
                whole.joint(), stem.shaken(weights), behind, water.inFront(whole), water.uplift(whole.joint()));
    }

    private List<Force> pushes(double angle) {
        return Stream.concat(earth(angle).thrusts().stream(), earth(angle).cohesion().stream())
                .toList();
    }

    Joint base(CantileverWall toed, double angle) {
        return freeBody(toed, angle).joint();
    }

    double overturningRatio(CantileverWall toed, double angle) {
        return BaseFigure.overturningRatio(freeBody(toed, angle).all(), toed.toe());
    }

    /** Infinite if the wall falls. */
    double toePressure(CantileverWall toed, double angle) {
        Joint base = base(toed, angle);
        return !base.stands() && !(base.eccentricity() <= 0)
                ? Double.POSITIVE_INFINITY
                : base.eccentricity() > 0 ? base.peakStress() : base.toeStress();
    }

    /** The wall's own plane if it has one; else that of the greatest pressure at the toe, or of the least ratio if it falls. */
    double governing(CantileverWall toed) {
        return toed.plane().orElseGet(() -> {
            double tipping = worst(angle -> -overturningRatio(toed, angle));
            return base(toed, tipping).stands() ? worst(angle -> toePressure(toed, angle)) : tipping;
        });
    }

    /** The base on the governing plane, and the least safeties; on the wall's own plane alone if it has one. */
    Standing standing(CantileverWall toed) {
        DoubleUnaryOperator overturning = angle -> freeBody(toed, angle).overturningSafety();
        DoubleUnaryOperator sliding = angle -> freeBody(toed, angle).slidingSafety(wall.baseFriction());
        return new Standing(
                base(toed, governing(toed)),
                toed.plane().isPresent()
                        ? overturning.applyAsDouble(toed.plane().getAsDouble())
                        : least(overturning),
                OptionalDouble.of(
                        toed.plane().isPresent()
                                ? sliding.applyAsDouble(toed.plane().getAsDouble())
                                : least(sliding)));
    }

    /** The least of a value over all planes. */
    double least(DoubleUnaryOperator value) {
        return value.applyAsDouble(worst(angle -> -value.applyAsDouble(angle)));
    }

    /** The plane on which a value is greatest. */
    double worst(DoubleUnaryOperator value) {
        double found = Trials.highest(wall.nodes(), value);
        double upright = value.applyAsDouble(90);
        return value.applyAsDouble(found)
                        > upright + (Double.isFinite(upright) ? CantileverWall.TIE * Math.abs(upright) : 0)
                ? found
                : 90;
    }

    /** The shift of the toe that a plane needs to keep the pressure there within a limit. */
    double neededShift(double angle, double allowed) {
        DoublePredicate holds = shift -> {
            Joint base = base(wall.lengthened(shift), angle);
            return base.eccentricity() <= 0
                    ? base.toeStress() <= allowed
                    : base.stands() && base.peakStress() <= allowed;
        };
        return holds.test(wall.shortest())
                ? wall.shortest()
                : Trials.narrow(wall.shortest() + 10 * wall.height(), wall.shortest(), holds);
    }
}
