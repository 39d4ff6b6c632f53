package org.graphostat.internal.kinds.gravitywall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.wedge.Overburden;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;

/** The drawn forces on a gravity wall, slice by slice. */
final class WallLoads {
    private final GravityWall wall;
    private final GravityWall.Retained retained;
    private final Pressure behind;
    private final Optional<Pressure> inFront;
    private final Weighing weighing;
    private final WaterLoads water;

    WallLoads(GravityWall wall) {
        this.wall = wall;
        retained = wall.retained();
        water = new WaterLoads(wall.backfill().water());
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

    /** The bodies of earth that rest on the crown and on steps. */
    List<Region> restingEarth() {
        List<Region> bodies = new ArrayList<>();
        if (!retained.crown().isEmpty()) {
            bodies.add(new Overburden(wall.backfill()).above(retained.crown()));
        }
        behind.steps(0, retained.back().pieces())
                .forEach(step -> bodies.add(behind.overburden().above(List.of(step.from(), step.to()))));
        return bodies;
    }

    /** The passive earth's push on the whole front. */
    List<Force> resistance() {
        return resistance(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    List<WallLine.Course> courses(List<Slice> slices) {
        List<WallLine.Course> courses = new ArrayList<>();
        double place = 0;
        for (Slice slice : slices) {
            boolean base = courses.size() == slices.size() - 1;
            double next = base
                    ? retained.back().pieces()
                    : retained.back().place(slice.joint().to().y());
            courses.add(course(slice, courses.isEmpty(), base, place, next, behind.thrusts(place, next)));
            place = next;
        }
        return courses;
    }

    /** The whole wall under thrusts that are known already. */
    WallLine.Course whole(List<Force> thrusts) {
        return course(wall.outline().whole(), true, true, 0, retained.back().pieces(), thrusts);
    }

    /** The whole wall cut free, under thrusts that are known already. */
    FreeBody freeBody(List<Force> thrusts) {
        Slice whole = wall.outline().whole();
        List<Force> pushes = new ArrayList<>(thrusts);
        pushes.addAll(waterBehind(whole, 0, retained.back().pieces()));
        List<Force> front = new ArrayList<>(resistance());
        front.addAll(water.inFront(whole));
        return new FreeBody(whole.joint(), whole(thrusts).weights(), pushes, front, water.uplift(whole.joint()));
    }

    private WallLine.Course course(
            Slice slice, boolean top, boolean base, double from, double to, List<Force> thrusts) {
        List<Force> weights = new ArrayList<>(weighing.of(slice.region()));
        weights.addAll(behind.resting(from, to));
        if (top && !retained.crown().isEmpty()) {
            Overburden cover = new Overburden(wall.backfill());
            List<Point> crown = retained.crown();
            weights.addAll(cover.weigh(cover.above(crown)));
            weights.addAll(
                    cover.loads(crown.get(0).x(), crown.get(crown.size() - 1).x()));
        }
        double upper = top
                ? Double.POSITIVE_INFINITY
                : slice.front().get(slice.front().size() - 1).y();
        double lower = base ? Double.NEGATIVE_INFINITY : slice.joint().from().y();
        inFront.ifPresent(
                side -> side.resting(side.back().place(upper), side.back().place(lower))
                        .forEach(weight -> weights.add(mirrored(weight))));
        List<Force> others = new ArrayList<>(resistance(upper, lower));
        others.addAll(waterBehind(slice, from, to));
        others.addAll(water.inFront(slice));
        others.addAll(base ? water.uplift(slice.joint()) : List.of());
        return new WallLine.Course(slice.joint(), behind.shaken(weights), thrusts, others);
    }

    private List<Force> waterBehind(Slice slice, double from, double to) {
        List<Force> forces = new ArrayList<>(water.behind(slice));
        forces.addAll(wall.backfill().water().inCrack() ? behind.crackWater(from, to) : List.of());
        return forces;
    }

    private List<Force> resistance(double upper, double lower) {
        return inFront.stream()
                .flatMap(side ->
                        side.thrusts(side.back().place(upper), side.back().place(lower)).stream())
                .map(force -> mirrored(force).times(wall.front().orElseThrow().share()))
                .toList();
    }

    private static Force mirrored(Force force) {
        return new Force(
                new Point(-force.at().x(), force.at().y()),
                new Vector(-force.vector().x(), force.vector().y()));
    }
}
