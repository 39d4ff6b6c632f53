package org.graphostat.internal.kinds.gravitywall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.wedge.Overburden;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.internal.mechanics.wall.SliceForces;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;

/** The drawn forces on a gravity wall, slice by slice. */
final class WallLoads {
    private final GravityWall wall;
    private final GravityWall.Retained retained;
    private final Pressure behind;
    private final Optional<Pressure> inFront;
    private final Weighing weighing;

    WallLoads(GravityWall wall) {
        this.wall = wall;
        retained = wall.retained();
        behind = new Pressure(retained.back(), retained.backfill(), wall.state(), wall.theory());
        inFront = wall.buried()
                .map(side -> new Pressure(side.back(), side.backfill(), State.PASSIVE, Theory.STRESSES_AND_COLUMNS));
        weighing = Weighing.suiting(Box.around(wall.outline().ring()).width(), wall.unitWeight());
    }

    Pressure behind() {
        return behind;
    }

    Optional<Pressure> inFront() {
        return inFront;
    }

    Weighing weighing() {
        return weighing;
    }

    List<WallLine.Course> courses(List<Slice> slices) {
        List<WallLine.Course> courses = new ArrayList<>();
        double place = 0;
        for (Slice slice : slices) {
            boolean base = courses.size() == slices.size() - 1;
            double next = base
                    ? retained.back().pieces()
                    : retained.back().place(slice.joint().to().y());
            courses.add(on(slice, courses.isEmpty(), base, place, next)
                    .add(SliceForces.Source.THRUST, behind.thrusts(place, next))
                    .course(slice.joint()));
            place = next;
        }
        return courses;
    }

    /** The whole wall under thrusts that are known already. */
    SliceForces whole(List<Force> thrusts) {
        return on(wall.outline().whole(), true, true, 0, retained.back().pieces())
                .add(SliceForces.Source.THRUST, thrusts);
    }

    /** All but the thrust on a slice, whose back lies between two places. */
    private SliceForces on(Slice slice, boolean top, boolean base, double from, double to) {
        SliceForces forces = new SliceForces(behind)
                .add(SliceForces.Source.WALL, weighing.of(slice.region()))
                .carrySteps(behind, from, to);
        if (top && !retained.crown().isEmpty()) {
            forces.carryAbove(new Overburden(wall.backfill()), retained.crown());
        }
        inFront.ifPresent(side -> {
            double upper = top
                    ? 0
                    : side.back()
                            .place(slice.front().get(slice.front().size() - 1).y());
            double lower = base
                    ? side.back().pieces()
                    : side.back().place(slice.joint().from().y());
            double share = wall.front().orElseThrow().share();
            forces.add(SliceForces.Source.EARTH_IN_FRONT, mirrored(side.resting(upper, lower), 1))
                    .add(SliceForces.Source.RESISTANCE, mirrored(side.thrusts(upper, lower), share));
        });
        if (wall.backfill().water().inCrack()) {
            forces.add(SliceForces.Source.CRACK_WATER, behind.crackWater(from, to));
        }
        new WaterLoads(wall.backfill().water()).press(forces, slice, base);
        return forces;
    }

    private static List<Force> mirrored(List<Force> forces, double share) {
        return forces.stream()
                .map(force -> new Force(
                        new Point(-force.at().x(), force.at().y()),
                        new Vector(-force.vector().x(), force.vector().y()).times(share)))
                .toList();
    }
}
