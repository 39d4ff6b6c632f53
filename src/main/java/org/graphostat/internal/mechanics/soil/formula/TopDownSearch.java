package org.graphostat.internal.mechanics.soil.formula;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;
import static org.graphostat.internal.mechanics.formula.Degrees.cos;
import static org.graphostat.internal.mechanics.formula.Degrees.sin;
import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;

/**
 * The thrust on each piece of a broken back in real ground, for one soil's strength. With all known forces on a wedge
 * summed to F, balance at right angles to the plane's reaction gives E = −F·a / cos(θ − φ − i), where a points along
 * θ − φ and i is the thrust's inclination. Brent's method finds the extreme over θ.
 */
final class TopDownSearch {
    private static final double WIDEST = 10;

    /** Planes keep this many degrees from those on which the wedge has no end or the thrust no bound. */
    private static final double CLEAR = 1e-6;

    private final Back back;
    private final Backfill backfill;
    private final Weights weights;
    private final Soil soil;
    private final int sign;
    private final boolean columns;
    private final double crack;
    private final List<double[]> above = new ArrayList<>();
    private final Map<Integer, Double> cracked = new HashMap<>();

    TopDownSearch(Back back, Backfill backfill, Weights weights, Soil soil, State state, Theory theory) {
        this.back = back;
        this.backfill = backfill;
        this.weights = weights;
        this.soil = soil;
        sign = state.sign();
        columns = theory == Theory.WEDGES_AND_COLUMNS;
        crack = state == State.ACTIVE ? crack(back, backfill, weights, soil) : 0;
        above.add(new double[3]);
    }

    /** Where the vertical stress reaches 2c / √Kₐ. */
    static double crack(Back back, Backfill backfill, Weights weights, Soil soil) {
        double stress = 2 * soil.cohesion() * tan(45 + soil.friction() / 2) - EarthActions.evenLoad(backfill);
        double top = back.top().y();
        double deepest = 1e3 * (top - back.foot().y());
        UnivariateFunction excess =
                depth -> weights.column(top, top) - weights.column(top - depth, top - depth) - stress;
        return stress <= 0 ? 0 : excess.value(deepest) <= 0 ? deepest : Extremes.root(excess, 0, deepest);
    }

    /** The place down to which a piece bears the cracked soil above it as a weight; its top if it bears none. */
    double crackedTo(int piece) {
        if (!columns || crack == 0 || back.at(piece + 1).x() <= back.at(piece).x()) {
            return piece;
        }
        UnivariateFunction cover =
                place -> weights.surface(back.at(place).x()) - back.at(place).y() - crack;
        return cracked.computeIfAbsent(
                piece,
                first -> cover.value(first + 1) <= 0
                        ? first + 1.0
                        : cover.value(first) >= 0 ? first : Extremes.root(cover, first, first + 1));
    }

    double inclination(int piece) {
        return omega(piece) - 90 + sign * back.frictionIn(soil);
    }

    Thrust thrust(int piece, double place) {
        Point foot = back.at(place);
        Thrust best = new Thrust(0, inclination(piece), soil.friction(), 0);
        if (foot.y() >= back.at(piece).y()
                || place <= crackedTo(piece)
                || (crack > 0 && foot.y() >= weights.surface(foot.x()) - crack)) {
            return best;
        }
        while (above.size() <= piece) {
            int done = above.size() - 1;
            Thrust upper = thrust(done, done + 1);
            double[] sum = above.get(done);
            above.add(new double[] {
                sum[0] + upper.horizontal(), sum[1] + upper.vertical(), sum[2] + carried(done, done + 1)
            });
        }
        Point sound = back.at(crackedTo(piece));
        double[] known = above.get(piece).clone();
        known[0] += back.cohesionIn(soil) * (sound.x() - foot.x());
        known[1] += back.cohesionIn(soil) * (sound.y() - foot.y());
        Trial trial = new Trial(
                foot,
                new Fan(weights.ground, foot.x(), foot.y() + crack),
                inclination(piece),
                known,
                carried(piece, place));
        double limit = sign
                * (soil.friction()
                        - atan2(
                                backfill.quake().horizontal(),
                                1 - backfill.quake().vertical()));
        double bound = 90 + sign * soil.friction() + inclination(piece) - CLEAR;
        boolean found = false;
        for (Fan.Exit exit : trial.fan.exits(omega(piece), limit)) {
            double flattest = Math.max(
                    exit.flattest(), exit.i() + 1 == trial.fan.last ? trial.fan.angle[trial.fan.last] + CLEAR : -90);
            double sweep = Math.min(exit.steepest(), bound) - flattest;
            int count = (int) Math.ceil(sweep / WIDEST);
            for (int k = 0; k < count; k++) {
                double angle = Extremes.between(
                        theta -> sign * trial.at(exit.i(), theta).size(),
                        flattest + sweep * k / count,
                        flattest + sweep * (k + 1) / count);
                Thrust here = trial.at(exit.i(), angle);
                best = !found || sign * here.size() > sign * best.size() ? here : best;
                found = true;
            }
        }
        return new Thrust(Math.max(0, best.size()), best.inclination(), best.slipAngle(), best.wedgeWeight());
    }

    private double omega(int piece) {
        Point top = back.at(piece);
        Point foot = back.at(piece + 1);
        return back.isStep(piece, backfill) ? 90 : atan2(top.y() - foot.y(), top.x() - foot.x());
    }

    private double carried(int piece, double place) {
        Point from = back.at(piece);
        Point to = back.at(place);
        Point loaded = back.isStep(piece, backfill) ? to : back.at(Math.min(place, crackedTo(piece)));
        double under = (to.x() - from.x()) * weights.column(from.y(), to.y());
        if (loaded.x() == from.x()) {
            return under;
        }
        return loaded.x() > from.x()
                ? under - Action.fy(weights.above(List.of(from, loaded)))
                : under + Action.fy(weights.above(List.of(loaded, from)));
    }

    /** The wedges from one foot. */
    private final class Trial {
        private final Point foot;
        private final Fan fan;
        private final double inclination;
        private final double[] known;
        private final double carried;

        Trial(Point foot, Fan fan, double inclination, double[] known, double own) {
            this.foot = foot;
            this.fan = fan;
            this.inclination = inclination;
            this.known = known;
            carried = known[2] + own;
        }

        Thrust at(int i, double theta) {
            double share = fan.share(i, theta);
            double dx = fan.x[i] + share * (fan.x[i + 1] - fan.x[i]);
            double dy = fan.y[i] + share * (fan.y[i + 1] - fan.y[i]);
            double weight = weights.upTo(i, share) - dx * weights.column(foot.y(), foot.y() + dy) - carried;
            double fx =
                    known[0] + sign * (soil.cohesion() * dx - backfill.quake().horizontal() * weight);
            double fy = known[1]
                    + sign * soil.cohesion() * dy
                    - (1 - backfill.quake().vertical()) * weight;
            double slide = theta - sign * soil.friction();
            return new Thrust(
                    -(fx * cos(slide) + fy * sin(slide)) / cos(slide - inclination), inclination, theta, weight);
        }
    }
}
