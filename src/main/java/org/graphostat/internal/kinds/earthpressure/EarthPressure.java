package org.graphostat.internal.kinds.earthpressure;

import java.util.List;
import org.graphostat.construction.Construction;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.Theory;

/**
 * The earth pressure on a wall whose foot is the origin.
 *
 * @param listedBack the points of {@code wall.back}, from the foot; empty for a wall that is given by its height
 * @param frictionGiven whether the file names the wall friction; Mohr's circle otherwise finds it
 * @param depths depths below the top for which the thrust is wanted too
 * @param kreyTriangle whether Krey's shortcut for a line load is wanted beside the exact figure
 */
record EarthPressure(
        Back back,
        List<Point> listedBack,
        boolean frictionGiven,
        Backfill backfill,
        State state,
        Method method,
        List<Double> depths,
        boolean kreyTriangle)
        implements Problem {

    /** The straight way from the foot to the top. */
    Face face() {
        return new Face(back.foot(), back.top(), back.frictionIn(backfill.soil()));
    }

    /** Whether it is one dry soil without cohesion that slides on a straight back. */
    boolean isClassical() {
        return back.pieces() == 1 && backfill.isClassical() && state != State.AT_REST;
    }

    Theory theory() {
        return state == State.AT_REST ? Theory.STRESSES : Theory.WEDGES;
    }

    boolean isPlain() {
        return backfill.isPlain(face().height());
    }

    /** Whether the thrust is one number times γH²/2. */
    boolean hasCoefficient() {
        return isPlain()
                && backfill.loads().isEmpty()
                && back.pieces() == 1
                && backfill.layers().size() == 1
                && !backfill.water().isPresent()
                && backfill.soil().cohesion() == 0
                && backfill.soil().unitWeight() > 0;
    }

    boolean hasCrack() {
        return state == State.ACTIVE && backfill.soil().cohesion() > 0;
    }

    /** Whether water presses on the wall, or would in a crack that opened. */
    boolean hasWater() {
        return backfill.water().isPresent() || (backfill.water().inCrack() && state == State.ACTIVE);
    }

    /** Whether the sheet shows Rebhann's pressure triangle, and so its sides, whatever the angles are. */
    boolean hasPressureTriangle() {
        return isPlain() && (method == Method.REBHANN || method == Method.PONCELET);
    }

    Surcharge.LineLoad lineLoad() {
        return (Surcharge.LineLoad) backfill.loads().stream()
                .filter(Surcharge.LineLoad.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    Backfill withoutLineLoad() {
        List<Surcharge> rest = backfill.loads().stream()
                .filter(load -> !(load instanceof Surcharge.LineLoad))
                .toList();
        return new Backfill(
                backfill.layers(), backfill.ground(), rest, backfill.water(), backfill.quake(), backfill.origin());
    }

    @Override
    public Point origin() {
        return backfill.origin();
    }

    @Override
    public Construction construct() {
        return EarthPressureConstruction.of(this);
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                hasWater()
                        ? ResultGroup.governing("total_horizontal", "total_height", "thrust", "water_thrust")
                        : ResultGroup.governing("thrust", "thrust_height", "slip_angle"),
                ResultGroup.of(
                        "earth.group-detail",
                        "thrust_horizontal",
                        "thrust_vertical",
                        "thrust_height",
                        "thrust_moment",
                        "thrust_soil",
                        "thrust_load",
                        "coefficient",
                        "wall_friction",
                        "slip_angle",
                        "wedge_weight",
                        "crack_depth",
                        "length_*"),
                ResultGroup.of("earth.group-upper", "thrust_at.*", "slip_angle_at.*"),
                ResultGroup.of("earth.group-triangle", "triangle_*"));
    }

    @Override
    public List<Computed> compute() {
        return isClassical() ? EarthPressureFormulas.of(this) : RealGroundFormulas.of(this);
    }
}
