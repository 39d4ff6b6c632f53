package org.graphostat.internal.kinds.gravitywall;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;
import static org.graphostat.internal.mechanics.wall.WallFormulas.joined;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.body.BaseFormulas;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.SafetyFormulas;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.formula.Moments;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.formula.EarthActions;
import org.graphostat.internal.mechanics.soil.formula.Weights;
import org.graphostat.internal.mechanics.wall.WallFormulas;
import org.graphostat.internal.mechanics.wall.WallTopics;

/** The computed route of a gravity wall: sums of forces, and of their moments about the toe. */
final class GravityWallFormulas {
    private GravityWallFormulas() {}

    static List<Computed> of(GravityWall given) {
        List<Action> thrusts = thrusts(given);
        GravityWall wall = given.overturningFactor().isPresent() ? sized(given, thrusts) : given;
        Point toe = wall.outline().toe();
        Point heel = wall.outline().heel();
        List<Action> held = held(wall);
        SafetyFormulas free = free(wall, thrusts);
        BaseFormulas base = free.base();
        double tolerance = WallFormulas.tolerance(
                wall.retained().backfill(), wall.outline().top());
        List<Computed> values = new ArrayList<>(List.of(
                new Computed(BaseTopics.OVERTURNING_SAFETY, free.overturning(), tolerance),
                new Computed(BaseTopics.SLIDING_SAFETY, free.sliding(wall.baseFriction()), tolerance),
                Computed.exact(WallTopics.THRUST, Action.size(thrusts)),
                new Computed(GravityWall.WEIGHT, Action.size(weights(wall)), tolerance)));
        values.addAll(base.results(tolerance));
        double holding = -Action.moment(held, toe);
        double turning = Action.moment(thrusts, toe);
        values.add(new Computed(
                GravityWall.OVERTURNING,
                holding <= Tolerance.RELATIVE * Action.size(held) * base.width
                        ? 0
                        : turning <= GravityWall.NO_MOMENT * holding ? Double.POSITIVE_INFINITY : holding / turning,
                tolerance));
        BaseFormulas fixed = new BaseFormulas(toe, heel, held);
        BaseFormulas growing = new BaseFormulas(toe, heel, thrusts);
        double reserve = fixed.normal * tan(wall.baseFriction()) - fixed.shear;
        double demand = growing.shear - growing.normal * tan(wall.baseFriction());
        values.add(new Computed(
                GravityWall.SLIDING,
                reserve < 0
                        ? 0
                        : demand <= Tolerance.PARALLEL * Action.size(thrusts)
                                ? Double.POSITIVE_INFINITY
                                : reserve / demand,
                tolerance));
        values.add(new Computed(BaseTopics.OVERTURNING_RATIO, base.overturningRatio(), tolerance));
        values.add(new Computed(BaseTopics.SLIDING_RATIO, base.slidingRatio(wall.baseFriction()), tolerance));
        values.add(
                base.normal > 0
                        ? new Computed(GravityWall.VAUBAN, 2 * base.eccentricity / base.width, tolerance)
                        : Computed.none(GravityWall.VAUBAN));
        if (wall.front().isPresent()) {
            values.add(new Computed(GravityWall.RESISTANCE, Action.size(resistance(wall)), tolerance));
            values.add(centred(wall, tolerance));
        }
        return values;
    }

    private static GravityWall sized(GravityWall wall, List<Action> thrusts) {
        UnivariateFunction surplus = shift -> {
            Outline trial = wall.outline().widened(shift);
            return -Action.moment(held(wall.with(trial)), trial.toe())
                    - wall.overturningFactor().orElseThrow() * Action.moment(thrusts, trial.toe());
        };
        double wide = wall.outline().top();
        while (surplus.value(wide) < 0) {
            wide *= 2;
        }
        double narrowest = wall.narrowest();
        for (int i = 1; i <= 16; i++) {
            double trial = wide + (narrowest - wide) * i / 16;
            if (surplus.value(trial) < 0) {
                return wall.with(wall.outline().widened(Extremes.root(surplus, trial, wide)));
            }
        }
        return wall.with(wall.outline().widened(narrowest));
    }

    private static Computed centred(GravityWall wall, double tolerance) {
        UnivariateFunction eccentricity = depth -> {
            GravityWall deeper = wall.with(
                    wall.outline().foundedAt(wall.front().orElseThrow().level() - depth));
            double found = free(deeper, thrusts(deeper)).base().eccentricity;
            return Double.isNaN(found) ? -1 : found;
        };
        double step = wall.outline().top() / GravityWall.SOUNDINGS;
        double before = eccentricity.value(GravityWall.SHALLOWEST * step);
        for (int i = 1; i <= GravityWall.SOUNDINGS; i++) {
            double now = eccentricity.value(i * step);
            if (before > 0 && now <= 0) {
                return new Computed(
                        GravityWall.CENTRED,
                        Extremes.root(eccentricity, Math.max(GravityWall.SHALLOWEST, i - 1) * step, i * step),
                        tolerance);
            }
            before = now;
        }
        return Computed.none(GravityWall.CENTRED);
    }

    private static List<Action> thrusts(GravityWall wall) {
        return earth(wall).thrusts(0, wall.retained().back().pieces());
    }

    private static EarthActions earth(GravityWall wall) {
        GravityWall.Retained side = wall.retained();
        return new EarthActions(side.back(), side.backfill(), wall.state(), wall.theory());
    }

    private static List<Action> weights(GravityWall wall) {
        GravityWall.Retained side = wall.retained();
        List<Action> weights =
                new ArrayList<>(List.of(Moments.of(wall.outline().ring()).weight(wall.unitWeight())));
        weights.addAll(earth(wall).resting(0, side.back().pieces()));
        if (!side.crown().isEmpty()) {
            weights.addAll(new Weights(wall.backfill()).above(side.crown()));
        }
        wall.buried()
                .ifPresent(front -> passive(front)
                        .resting(0, front.back().pieces())
                        .forEach(weight -> weights.add(Action.weight(-weight.x(), weight.y(), -weight.fy()))));
        return earth(wall).shaken(weights);
    }

    private static List<Action> resistance(GravityWall wall) {
        double share = wall.front().map(GravityWall.Front::share).orElse(0.0);
        return wall.buried().stream()
                .flatMap(front -> passive(front).thrusts(0, front.back().pieces()).stream())
                .map(action -> new Action(-action.x(), action.y(), -share * action.fx(), share * action.fy()))
                .toList();
    }

    private static EarthActions passive(GravityWall.Retained front) {
        return new EarthActions(front.back(), front.backfill(), State.PASSIVE, Theory.STRESSES_AND_COLUMNS);
    }

    /** All but the thrust. */
    private static List<Action> held(GravityWall wall) {
        SafetyFormulas free = free(wall, List.of());
        return joined(free.own(), joined(free.front(), free.uplift()));
    }

    private static SafetyFormulas free(GravityWall wall, List<Action> thrusts) {
        Water water = wall.backfill().water();
        List<Action> crack =
                water.inCrack() ? earth(wall).crackWater(wall.retained().back().pieces()) : List.of();
        return WallFormulas.inWater(
                wall.outline().whole(), water, joined(weights(wall), joined(thrusts, crack)), resistance(wall));
    }
}
