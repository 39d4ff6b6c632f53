package org.graphostat.internal.mechanics.wall;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.soil.wedge.Overburden;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.statics.Force;

/** The drawn forces on a wall, or on a slice of it, kept by where they come from. */
public final class SliceForces {
    /** In the order of the table of forces, each with its letter in the figure. */
    public enum Source {
        WALL("G_m"),
        EARTH("G_e"),
        LOADS("G_q"),
        EARTH_IN_FRONT("G_f"),
        THRUST("E"),
        COHESION("C"),
        RESISTANCE("E_p"),
        WATER_BEHIND("W_1"),
        WATER_IN_FRONT("W_2"),
        CRACK_WATER("W_z"),
        UPLIFT("U");

        final String letter;

        Source(String letter) {
            this.letter = letter;
        }

        boolean isWeight() {
            return compareTo(THRUST) < 0;
        }
    }

    private final Pressure earth;
    private final Map<Source, List<Force>> forces = new EnumMap<>(Source.class);
    private final List<Region> bodies = new ArrayList<>();

    /** No forces yet. A quake turns all weights as it turns those of this earth. */
    public SliceForces(Pressure earth) {
        this.earth = earth;
    }

    public SliceForces copy() {
        SliceForces copy = new SliceForces(earth);
        forces.forEach((source, own) -> copy.forces.put(source, new ArrayList<>(own)));
        copy.bodies.addAll(bodies);
        return copy;
    }

    public SliceForces add(Source source, List<Force> more) {
        forces.computeIfAbsent(source, none -> new ArrayList<>()).addAll(source.isWeight() ? earth.shaken(more) : more);
        return this;
    }

    /** Adds a body of earth that moves with the wall. */
    public SliceForces carry(Overburden soil, Region body) {
        bodies.add(body);
        return add(Source.EARTH, soil.weigh(body));
    }

    /** Adds the earth and the loads over a line that runs to the right. */
    public SliceForces carryAbove(Overburden soil, List<Point> floor) {
        return carry(soil, soil.above(floor))
                .add(
                        Source.LOADS,
                        soil.loads(floor.get(0).x(), floor.get(floor.size() - 1).x()));
    }

    /** Adds what rests on the steps of a back between two places. */
    public SliceForces carrySteps(Pressure side, double from, double to) {
        side.steps(from, to).forEach(step -> carryAbove(side.overburden(), List.of(step.from(), step.to())));
        return this;
    }

    /** The bodies of earth that count as weight. */
    public List<Region> bodies() {
        return bodies;
    }

    public List<Force> of(Source... sources) {
        List<Force> all = new ArrayList<>();
        for (Source source : sources) {
            all.addAll(forces.getOrDefault(source, List.of()));
        }
        return all;
    }

    public List<Force> weights() {
        return of(Source.WALL, Source.EARTH, Source.LOADS, Source.EARTH_IN_FRONT);
    }

    /** In the groups of the force polygon. */
    public WallLine.Course course(Segment joint) {
        return new WallLine.Course(
                joint,
                weights(),
                of(Source.THRUST, Source.COHESION),
                of(Source.RESISTANCE, Source.WATER_BEHIND, Source.CRACK_WATER, Source.WATER_IN_FRONT, Source.UPLIFT));
    }

    /** By the side that they come from. */
    public FreeBody freeBody(Segment base) {
        return new FreeBody(
                base,
                weights(),
                of(Source.THRUST, Source.COHESION, Source.WATER_BEHIND, Source.CRACK_WATER),
                of(Source.RESISTANCE, Source.WATER_IN_FRONT),
                of(Source.UPLIFT));
    }
}
