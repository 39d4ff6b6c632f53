package org.graphostat.internal.mechanics.soil.formula;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;
import static org.graphostat.internal.mechanics.formula.Degrees.cos;
import static org.graphostat.internal.mechanics.formula.Degrees.sin;
import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.Water;

/** The earth's forces on any back in any backfill: by closed forms where they hold, else by searching wedges. */
public final class EarthActions {
    /** A stretch that adds less than this share to the thrust adds only rounding. */
    private static final double NO_GAIN = 1e-12;

    /** Over a thinner stretch the thrust is all rounding, and the integral would never settle. */
    private static final double THINNEST = 1e-9;

    /** A smaller part of the thrust is placed no more sharply than one of this share. */
    private static final double SMALL_PART = 1e-3;

    private final Back back;
    private final Backfill backfill;
    private final State state;
    private final Theory theory;
    private final Weights weights;
    private final Map<Integer, TopDownSearch> searches = new HashMap<>();
    private final Function<Face, Thrust> classical;

    public EarthActions(Back back, Backfill backfill, State state, Theory theory) {
        this.back = back;
        this.backfill = backfill;
        this.state = state;
        this.theory = theory;
        weights = new Weights(backfill);
        classical = backfill.isPlain(back.top().y() - back.foot().y())
                ? face -> Coulomb.thrust(PlainSite.of(face, backfill), face.friction(), state)
                : new WedgeSearch(backfill, state)::thrust;
    }

    public Weights weights() {
        return weights;
    }

    /** The depth of the tension crack that opens at the ground. */
    public double crack() {
        double depth = 0;
        for (SoilLayer layer : backfill.layers()) {
            double reach = TopDownSearch.crack(back, backfill, weights, layer.soil());
            double bottom = back.top().y() - layer.bottom();
            if (reach < bottom) {
                return Math.max(depth, reach);
            }
            depth = bottom;
        }
        return depth;
    }

    /**
     * The level push down to a place that water in the cracks adds to the water table's, whether or not the problem has water
     * there. The head in a crack is taken from its own top.
     */
    public List<Action> crackWater(double place) {
        List<Action> actions = new ArrayList<>();
        Water water = backfill.water();
        double surface = back.top().y();
        for (SoilLayer layer : state == State.ACTIVE && theory.hasWedges() ? backfill.layers() : List.<SoilLayer>of()) {
            double foot = back.top().y() - TopDownSearch.crack(back, backfill, weights, layer.soil());
            double upper = Math.min(layer.top(), back.top().y());
            double lower =
                    Math.max(Math.max(layer.bottom(), foot), back.at(place).y());
            if (upper > lower && surface > water.behind()) {
                List<Point> face = List.of(new Point(0, upper), new Point(0, lower));
                actions.addAll(Action.water(face, surface, water.unitWeight()));
                actions.addAll(Action.water(face, water.behind(), -water.unitWeight()));
            }
            surface = foot > layer.bottom() ? layer.bottom() : surface;
        }
        return actions;
    }

    /** The thrust from a piece's top down to a place, with the strength of the part's layer. */
    public Thrust total(Back.Part part, double place) {
        Soil soil = backfill.layers().get(part.layer()).soil();
        if (!theory.hasWedges()) {
            return byStresses(part, place, soil);
        }
        if (part.piece() == 0
                && backfill.isClassical()
                && !back.isStep(0, backfill)
                && back.at(place).y() < back.top().y()) {
            return classical.apply(new Face(back.at(place), back.top(), back.frictionIn(soil)));
        }
        return search(part).thrust(part.piece(), place);
    }

    private TopDownSearch search(Back.Part part) {
        return searches.computeIfAbsent(
                part.layer(),
                layer -> new TopDownSearch(
                        back, backfill, weights, backfill.layers().get(layer).soil(), state, theory));
    }

    /** The thrusts on the wall between two places. */
    public List<Action> thrusts(double from, double to) {
        List<Action> actions = new ArrayList<>();
        for (Back.Part part : back.parts(backfill.layers())) {
            double upper = Math.max(from, sound(part));
            double lower = Math.min(to, part.to());
            if (lower - upper > Back.NO_LENGTH) {
                double above = total(part, upper).size();
                Thrust below = total(part, lower);
                double size = below.size() - above;
                if (Math.abs(size) > NO_GAIN * below.size()) {
                    double length = lower - upper;
                    double lever = length < THINNEST
                            ? length / 2
                            : DepthIntegral.thrustHeight(
                                    run -> total(part, Math.min(lower, upper + run))
                                                    .size()
                                            - above,
                                    length,
                                    SMALL_PART * below.size(),
                                    backfill.rounding(back));
                    // Where the thrust falls back with depth, its resultant may lie beyond the stretch.
                    Point foot = back.at(lower);
                    Point top = back.at(upper);
                    actions.add(new Action(
                            foot.x() + (top.x() - foot.x()) * lever / length,
                            foot.y() + (top.y() - foot.y()) * lever / length,
                            -size * cos(below.inclination()),
                            -size * sin(below.inclination())));
                }
            }
        }
        return actions;
    }

    /** The horizontal push on the wall between two places. */
    public double push(double from, double to) {
        double push = 0;
        for (Back.Part part : back.parts(backfill.layers())) {
            double upper = Math.max(from, part.from());
            double lower = Math.min(to, part.to());
            push += lower > upper
                    ? total(part, lower).horizontal() - total(part, upper).horizontal()
                    : 0;
        }
        return push;
    }

    /** The cohesion along a plane inside the soil between two places, below the cracks. */
    public List<Action> cohesion(double from, double to) {
        List<Action> actions = new ArrayList<>();
        for (Back.Part part : back.parts(backfill.layers())) {
            double cohesion =
                    back.cohesionIn(backfill.layers().get(part.layer()).soil());
            if (cohesion > 0) {
                Point lower = back.at(Math.min(to, part.to()));
                Point upper = back.at(Math.max(from, sound(part)));
                if (upper.y() > lower.y()) {
                    actions.add(new Action(
                            (upper.x() + lower.x()) / 2,
                            (upper.y() + lower.y()) / 2,
                            cohesion * (lower.x() - upper.x()),
                            cohesion * (lower.y() - upper.y())));
                }
            }
        }
        return actions;
    }

    /** The soil and loads between two places that rest on steps, or in their cracked state on the back. */
    public List<Action> resting(double from, double to) {
        List<Action> actions = new ArrayList<>();
        List<Back.Part> parts = back.parts(backfill.layers());
        boolean unwedged = theory == Theory.WEDGES
                && state == State.ACTIVE
                && backfill.soil().cohesion() > 0
                && parts.stream().allMatch(part -> total(part, part.to()).size() == 0);
        for (Back.Part part : parts) {
            double end = unwedged || bearsColumn(part.piece()) ? part.to() : Math.min(part.to(), sound(part));
            double upper = Math.max(from, part.from());
            double lower = Math.min(to, end);
            if (lower > upper && back.at(lower).x() > back.at(upper).x()) {
                actions.addAll(weights.above(List.of(back.at(upper), back.at(lower))));
            }
        }
        return actions;
    }

    /** Weights with what the quake adds, if there is one. */
    public List<Action> shaken(List<Action> weights) {
        double level = state.sign() * backfill.quake().horizontal();
        double left = 1 - backfill.quake().vertical();
        return weights.stream()
                .map(weight -> new Action(weight.x(), weight.y(), level * weight.fy(), left * weight.fy()))
                .toList();
    }

    public static double evenLoad(Backfill backfill) {
        return PlainSite.planLoad(
                backfill,
                atan2(backfill.ground().onward().y(), backfill.ground().onward().x()));
    }

    /** Where a part comes out from under the cracked soil that rests on it. */
    private double sound(Back.Part part) {
        return theory == Theory.WEDGES_AND_COLUMNS
                ? Math.max(part.from(), search(part).crackedTo(part.piece()))
                : part.from();
    }

    private boolean bearsColumn(int piece) {
        return theory == Theory.STRESSES_AND_COLUMNS || back.isStep(piece, backfill);
    }

    /** Rankine's and Bell's stress on vertical planes, or Jaky's at rest. */
    private Thrust byStresses(Back.Part part, double place, Soil soil) {
        Point top = back.at(part.from());
        Point foot = back.at(place);
        Point start = backfill.ground().start();
        double beta =
                atan2(backfill.ground().onward().y(), backfill.ground().onward().x());
        double overTop = start.y() + (top.x() - start.x()) * tan(beta);
        double overFoot = start.y() + (foot.x() - start.x()) * tan(beta);
        double column = weights.column(overTop, overFoot) - weights.column(top.y(), foot.y()) + evenLoad(backfill);
        double k = state == State.AT_REST
                ? soil.atRest().orElse(1 - sin(soil.friction()))
                : Rankine.coefficient(soil.friction(), beta, state);
        double lateral = k * column - (state == State.AT_REST ? 0 : state.sign() * 2 * soil.cohesion() * Math.sqrt(k));
        double force = lateral * (overFoot - foot.y() - overTop + top.y());
        double horizontal = force * cos(beta);
        double vertical = force * sin(beta) + (bearsColumn(part.piece()) ? 0 : column * (foot.x() - top.x()));
        return new Thrust(Math.sqrt(horizontal * horizontal + vertical * vertical), atan2(vertical, horizontal), 0, 0);
    }
}
