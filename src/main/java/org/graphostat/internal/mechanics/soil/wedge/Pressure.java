package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.statics.Force;

/**
 * The earth pressure on any back in any backfill. In each layer the thrust is constructed with that layer's strength
 * and the true weights, and only what it gains inside the layer counts.
 */
public final class Pressure {
    /**
     * A part of the back on which the thrust has one direction.
     *
     * @param push the direction in which the wall pushes on the soil
     * @param total the thrust down to a place; the part takes the differences
     */
    public record Band(Back.Part part, Vector push, DoubleUnaryOperator total) {}

    private final Back back;
    private final Backfill backfill;
    private final State state;
    private final Theory theory;
    private final Overburden overburden;
    private final Map<Integer, Descent> descents = new HashMap<>();
    private final List<Band> bands = new ArrayList<>();

    public Pressure(Back back, Backfill backfill, State state, Theory theory) {
        this.back = back;
        this.backfill = backfill;
        this.state = state;
        this.theory = theory;
        overburden = new Overburden(backfill);
        for (Back.Part part : back.parts(backfill.layers())) {
            if (!theory.hasWedges()) {
                bands.add(byStresses(part));
            } else if (back.at(part.to()).y() < back.at(part.from()).y()) {
                Descent descent = descent(part.layer());
                // Neighbouring stretches share their ends, and a search comes back to the same places.
                Map<Double, Double> known = new HashMap<>();
                bands.add(new Band(
                        part,
                        descent.push(part.piece()),
                        place -> known.computeIfAbsent(place, at -> descent.thrust(part.piece(), at))));
            }
        }
    }

    public Back back() {
        return back;
    }

    public Backfill backfill() {
        return backfill;
    }

    public Overburden overburden() {
        return overburden;
    }

    public List<Band> bands() {
        return bands;
    }

    /** The trial wedges whose planes start at a place of a band. */
    public Wedges wedges(Band band, double place) {
        return descent(band.part().layer()).wedges(band.part().piece(), place);
    }

    /** The earth's forces on the wall between two places: one for each band. */
    public List<Force> thrusts(double from, double to) {
        List<Force> forces = new ArrayList<>();
        double rounding = backfill.rounding(back);
        for (Band band : bands) {
            double upper = Math.max(from, sound(band.part()));
            double lower = Math.min(to, band.part().to());
            if (lower - upper > Back.NO_LENGTH) {
                for (Totals.Share share : Totals.between(band.total(), upper, lower, rounding)) {
                    forces.add(new Force(back.at(share.place()), band.push().times(-share.force())));
                }
            }
        }
        return forces;
    }

    /** The same forces added up, without their places. */
    public Vector sum(double from, double to) {
        Vector sum = Vector.ZERO;
        for (Band band : bands) {
            double upper = Math.max(from, band.part().from());
            double lower = Math.min(to, band.part().to());
            sum = lower > upper
                    ? sum.minus(band.push()
                            .times(band.total().applyAsDouble(lower)
                                    - band.total().applyAsDouble(upper)))
                    : sum;
        }
        return sum;
    }

    /** The cohesion along a plane inside the soil between two places, below the cracks: one force for each band. */
    public List<Force> cohesion(double from, double to) {
        List<Force> forces = new ArrayList<>();
        for (Band band : bands) {
            Back.Part part = band.part();
            double cohesion =
                    back.cohesionIn(backfill.layers().get(part.layer()).soil());
            if (cohesion > 0) {
                double upper = Math.max(from, sound(part));
                double lower = Math.min(to, part.to());
                if (lower > upper) {
                    Segment sound = new Segment(back.at(upper), back.at(lower));
                    forces.add(new Force(sound.middle(), sound.vector().times(cohesion)));
                }
            }
        }
        return forces;
    }

    /** The stretches between two places on which soil rests with its weight: steps, and the back under cracked soil. */
    public List<Segment> steps(double from, double to) {
        List<Segment> steps = new ArrayList<>();
        boolean unwedged = isUnwedged();
        for (int piece = (int) from; piece < to; piece++) {
            if (unwedged || bearsColumn(piece)) {
                steps.add(new Segment(back.at(Math.max(from, piece)), back.at(Math.min(to, piece + 1))));
            }
        }
        for (Band band : bands) {
            Back.Part part = band.part();
            double upper = Math.max(from, part.from());
            double lower = Math.min(Math.min(to, part.to()), sound(part));
            if (lower > upper && !bearsColumn(part.piece())) {
                steps.add(new Segment(back.at(upper), back.at(lower)));
            }
        }
        steps.removeIf(step -> step.vector().x() <= 0);
        return steps;
    }

    /** Where a part comes out from under the cracked soil that rests on it. */
    private double sound(Back.Part part) {
        return theory == Theory.WEDGES_AND_COLUMNS
                ? Math.max(part.from(), descent(part.layer()).crackedTo(part.piece()))
                : part.from();
    }

    /** Whether cohesion leaves no wedge at all, so that the soil over a leaning back has only the back to rest on. */
    private boolean isUnwedged() {
        return theory == Theory.WEDGES
                && state == State.ACTIVE
                && backfill.soil().cohesion() > 0
                && bands.stream()
                        .allMatch(band -> band.total().applyAsDouble(band.part().to()) == 0);
    }

    /** The weights of the soil and the loads above those steps. */
    public List<Force> resting(double from, double to) {
        List<Force> weights = new ArrayList<>();
        for (Segment step : steps(from, to)) {
            weights.addAll(overburden.weigh(overburden.above(List.of(step.from(), step.to()))));
            weights.addAll(overburden.loads(step.from().x(), step.to().x()));
        }
        return weights;
    }

    /** Weights as the quake turns them, if there is one. */
    public List<Force> shaken(List<Force> weights) {
        Vector gravity = backfill.quake().gravity(state);
        return weights.stream()
                .map(weight -> new Force(weight.at(), gravity.times(weight.size())))
                .toList();
    }

    /** The uniform loads, per plan area of the ground that runs on. */
    public static double evenLoad(Backfill backfill) {
        double load = 0;
        for (Surcharge surcharge : backfill.loads()) {
            if (surcharge instanceof Surcharge.Uniform uniform) {
                load += uniform.pressure()
                        / (uniform.perSurface() ? backfill.ground().onward().x() : 1);
            }
        }
        return load;
    }

    /** The depth of the tension crack that opens at the ground. */
    public double crack() {
        List<Crack> cracks = cracks();
        return cracks.isEmpty() || cracks.get(0).top() < back.top().y()
                ? 0
                : cracks.get(0).depth();
    }

    /** Where the soil at the wall is in tension, from the top down. A crack ends at a layer that is not. */
    public List<Crack> cracks() {
        List<Crack> cracks = new ArrayList<>();
        double ground = back.top().y();
        for (int i = 0; i < backfill.layers().size() && state == State.ACTIVE && theory.hasWedges(); i++) {
            SoilLayer layer = backfill.layers().get(i);
            double top = Math.min(layer.top(), ground);
            double bottom = Math.max(layer.bottom(), ground - descent(i).crack());
            if (bottom < top) {
                boolean runsOn =
                        !cracks.isEmpty() && cracks.get(cracks.size() - 1).bottom() == top;
                cracks.add(new Crack(runsOn ? cracks.remove(cracks.size() - 1).top() : top, bottom));
            }
        }
        return cracks;
    }

    /**
     * The level forces between two places that water in the cracks adds to the water table's, whether or not the problem
     * has water there.
     */
    public List<Force> crackWater(double from, double to) {
        List<Force> forces = new ArrayList<>();
        for (Crack crack : cracks()) {
            for (Force force : crack.filled(
                    backfill.water(), back.at(from).y(), back.at(to).y())) {
                forces.add(new Force(back.at(back.place(force.at().y())), force.vector()));
            }
        }
        return forces;
    }

    /** The stress at a point on a plane parallel to the ground, as a point of Mohr's diagram. */
    public Point knownStress(Point at) {
        return Point.ORIGIN.along(
                backfill.ground().onward(),
                meanColumn(at, at) * backfill.ground().onward().x());
    }

    /** Mohr's circle for the soil at a point. */
    public Circle circle(Point at, Soil soil) {
        return circle(meanColumn(at, at), soil);
    }

    private Descent descent(int layer) {
        return descents.computeIfAbsent(
                layer,
                index -> new Descent(
                        back, backfill, overburden, backfill.layers().get(index).soil(), state, theory));
    }

    private boolean bearsColumn(int piece) {
        return theory == Theory.STRESSES_AND_COLUMNS || back.isStep(piece, backfill);
    }

    /** A face takes the stress of a vertical plane over the depth that it gains, and the column above it. */
    private Band byStresses(Back.Part part) {
        Soil soil = backfill.layers().get(part.layer()).soil();
        Point top = back.at(part.from());
        Vector along = backfill.ground().onward();
        boolean withColumn = !bearsColumn(part.piece());
        DoubleFunction<Vector> push = place -> {
            Point foot = back.at(place);
            double column = meanColumn(top, foot);
            Circle circle = circle(column, soil);
            double lateral = Point.ORIGIN.distance(circle.across(Point.ORIGIN.along(along, column * along.x()), along));
            double gained = (surface(foot) - foot.y()) - (surface(top) - top.y());
            return along.times(lateral * gained).plus(new Vector(0, withColumn ? column * (foot.x() - top.x()) : 0));
        };
        Vector direction = push.apply(part.to()).unit();
        return new Band(part, direction, place -> push.apply(place).dot(direction));
    }

    private Circle circle(double column, Soil soil) {
        Vector along = backfill.ground().onward();
        Point m = Point.ORIGIN.along(along, column * along.x());
        return state == State.AT_REST
                ? Circle.over(m, new Point(column * LimitCircle.atRest(soil), 0))
                : LimitCircle.through(m, soil, state);
    }

    private double meanColumn(Point from, Point to) {
        return Math.max(0, overburden.meanColumn(surface(from), surface(to)) - overburden.meanColumn(from.y(), to.y()))
                + evenLoad(backfill);
    }

    private double surface(Point below) {
        return new Line(backfill.ground().start(), backfill.ground().onward())
                .meet(Line.vertical(below))
                .y();
    }
}
