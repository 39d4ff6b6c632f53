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
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.wedge.Overburden;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.internal.mechanics.wall.SliceForces;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;

/** The drawn forces on a cantilever wall for each plane through its heel, and the search among those planes. */
final class HeelPlanes {
    /** The earth's forces for one plane, which do not depend on the toe. Their first body is the one that the plane cuts off. */
    record Earth(CantileverWall.Cut cut, SliceForces forces) {}

    private static final double SLIVER = 1e-4;

    private final CantileverWall wall;
    private final Pressure stem;
    private final Pressure vertical;
    private final List<Force> onHeel;
    private final List<Force> inCrack;
    private final Map<Double, Earth> known = new HashMap<>();

    HeelPlanes(CantileverWall wall) {
        this.wall = wall;
        stem = new Pressure(wall.stem(wall.sizeFriction()), wall.backfill(), State.ACTIVE, Theory.WEDGES_AND_COLUMNS);
        vertical = pressure(wall.vertical());
        onHeel = wall.heelFace()
                .map(face -> pressure(face).thrusts(face.from(), face.to()))
                .orElse(List.of());
        inCrack = wall.backfill().water().inCrack() ? vertical.crackWater(0, 1) : List.of();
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
        SliceForces forces = new SliceForces(stem);
        if (cut.stem() == 0) {
            List<Point> surface = new ArrayList<>(wall.backfill().ground().corners().stream()
                    .filter(corner -> corner.x() < cut.end().x())
                    .toList());
            Collections.reverse(surface);
            corners.addAll(surface);
            forces.add(
                    SliceForces.Source.LOADS,
                    soil.loads(wall.back().get(0).x(), cut.end().x()));
        }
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
        forces.carry(soil, new Region(corners))
                .carrySteps(stem, 0, cut.stem())
                .carrySteps(plane, face.from(), face.to())
                .add(SliceForces.Source.THRUST, thrusts)
                .add(SliceForces.Source.COHESION, plane.cohesion(face.from(), face.to()))
                .add(SliceForces.Source.CRACK_WATER, inCrack);
        return new Earth(cut, forces);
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

    /** All forces on the wall with one of its toes. */
    SliceForces forces(CantileverWall toed, double angle) {
        SliceForces forces = earth(angle).forces().copy();
        toed.outline()
                .ifPresent(body -> forces.add(
                        SliceForces.Source.WALL,
                        Weighing.suiting(body.base().length(), wall.unitWeight())
                                .of(body.region())));
        new WaterLoads(toed.backfill().water()).press(forces, toed.whole(), true);
        return forces;
    }

    FreeBody freeBody(CantileverWall toed, double angle) {
        return forces(toed, angle).freeBody(new Segment(toed.toe(), toed.heel()));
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
        return new Standing(
                base(toed, governing(toed)),
                safety(toed, angle -> freeBody(toed, angle).overturningSafety()),
                OptionalDouble.of(safety(toed, angle -> freeBody(toed, angle).slidingSafety(wall.baseFriction()))));
    }

    private double safety(CantileverWall toed, DoubleUnaryOperator onPlane) {
        return toed.plane().isPresent() ? onPlane.applyAsDouble(toed.plane().getAsDouble()) : least(onPlane);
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
