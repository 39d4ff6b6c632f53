package org.graphostat.internal.kinds.cantileverwall;

import static org.graphostat.internal.mechanics.formula.Degrees.asin;
import static org.graphostat.internal.mechanics.formula.Degrees.atan2;
import static org.graphostat.internal.mechanics.formula.Degrees.cos;
import static org.graphostat.internal.mechanics.formula.Degrees.sin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.graphostat.internal.mechanics.body.BaseFormulas;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.SafetyFormulas;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.formula.Moments;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.formula.EarthActions;
import org.graphostat.internal.mechanics.wall.WallFormulas;
import org.graphostat.internal.mechanics.wall.WallTopics;

/** The computed route of a cantilever wall: Coulomb's thrusts on plane and stem, and Brent's search over the plane. */
final class CantileverWallFormulas {
    private record Earth(List<Action> weights, List<Action> thrusts) {}

    private final CantileverWall given;
    private final EarthActions stem;
    private final List<Action> onHeel;
    private final List<Action> inCrack;
    private final Map<Double, Earth> known = new HashMap<>();

    CantileverWallFormulas(CantileverWall given) {
        this.given = given;
        stem = new EarthActions(
                given.stem(given.sizeFriction()), given.backfill(), State.ACTIVE, Theory.WEDGES_AND_COLUMNS);
        onHeel = given.heelFace()
                .map(face -> on(face).thrusts(face.from(), face.to()))
                .orElse(List.of());
        inCrack = given.backfill().water().inCrack() ? on(given.vertical()).crackWater(1) : List.of();
    }

    List<Computed> results() {
        CantileverWall wall = given.allowed().isPresent()
                ? given.lengthened(neededShift(given.plane().orElseGet(() -> greatest(this::neededShift))))
                : given;
        UnivariateFunction ratio = trial -> base(wall, trial).overturningRatio();
        UnivariateFunction stress = trial -> {
            BaseFormulas base = base(wall, trial);
            return base.eccentricity <= 0 ? base.stress(1) : base.stands() ? base.peak() : Double.POSITIVE_INFINITY;
        };
        double tipping = greatest(trial -> -ratio.value(trial));
        double angle = wall.plane().orElseGet(() -> base(wall, tipping).stands() ? greatest(stress) : tipping);
        double tolerance = WallFormulas.tolerance(wall.backfill(), wall.height());
        BaseFormulas base = base(wall, angle);
        boolean rankine = wall.method() == CantileverWall.Method.RANKINE;
        List<Computed> values = new ArrayList<>(List.of(
                new Computed(
                        BaseTopics.OVERTURNING_SAFETY,
                        safety(trial -> free(wall, trial).overturning()),
                        tolerance),
                new Computed(
                        BaseTopics.SLIDING_SAFETY,
                        safety(trial -> free(wall, trial).sliding(wall.baseFriction())),
                        tolerance),
                rankine
                        ? new Computed(
                                WallTopics.THRUST, Action.size(earth(angle).thrusts()), tolerance)
                        : new Computed(CantileverWall.SLIP_ANGLE, angle, tolerance)));
        values.addAll(base.results(tolerance));
        values.add(new Computed(BaseTopics.OVERTURNING_RATIO, base.overturningRatio(), tolerance));
        values.add(new Computed(BaseTopics.SLIDING_RATIO, base.slidingRatio(wall.baseFriction()), tolerance));
        if (!rankine) {
            values.add(new Computed(CantileverWall.LEAST_OVERTURNING, ratio.value(tipping), tolerance));
            values.add(new Computed(
                    CantileverWall.LEAST_SLIDING,
                    least(trial -> base(wall, trial).slidingRatio(wall.baseFriction())),
                    tolerance));
        }
        if (wall.hasCircles()) {
            double friction = wall.backfill().soil().friction();
            double slope = atan2(
                    wall.backfill().ground().onward().y(),
                    wall.backfill().ground().onward().x());
            double turn = Math.abs(Math.abs(slope) - friction) < Soil.AT_FRICTION
                    ? Math.copySign(90, slope)
                    : asin(sin(slope) / sin(friction));
            values.add(Computed.exact(CantileverWall.INNER, 45 + (friction - slope + turn) / 2));
            values.add(Computed.exact(CantileverWall.OUTER, 45 + (friction + slope - turn) / 2));
        }
        return values;
    }

    private double safety(UnivariateFunction onPlane) {
        return given.plane().isPresent() ? onPlane.value(given.plane().getAsDouble()) : least(onPlane);
    }

    private double least(UnivariateFunction onPlane) {
        return onPlane.value(greatest(angle -> -onPlane.value(angle)));
    }

    /** The plane of the greatest value; the vertical if that ties with it. */
    private double greatest(UnivariateFunction onPlane) {
        double found = Extremes.over(onPlane, given.nodes());
        double upright = onPlane.value(90);
        double gain = onPlane.value(found) - upright;
        return gain == Double.POSITIVE_INFINITY || gain > CantileverWall.TIE * Math.abs(upright) ? found : 90;
    }

    private double neededShift(double angle) {
        double allowed = given.allowed().orElseThrow();
        // The reciprocal stays finite where the resultant reaches the toe, and beyond.
        UnivariateFunction margin = shift -> {
            BaseFormulas base = base(given.lengthened(shift), angle);
            return base.eccentricity > base.width / 6
                    ? 3 * allowed * (base.width / 2 - base.eccentricity) / (2 * base.normal) - 1
                    : 1 - base.stress(1) / allowed;
        };
        return margin.value(given.shortest()) >= 0
                ? given.shortest()
                : Extremes.root(margin, given.shortest(), given.shortest() + 10 * given.height());
    }

    private BaseFormulas base(CantileverWall wall, double angle) {
        return free(wall, angle).base();
    }

    private SafetyFormulas free(CantileverWall wall, double angle) {
        Earth earth = known.computeIfAbsent(angle, this::earth);
        List<Action> weights = new ArrayList<>(earth.weights());
        wall.outline().ifPresent(body -> weights.add(Moments.of(body.ring()).weight(wall.unitWeight())));
        List<Action> own = WallFormulas.joined(stem.shaken(weights), WallFormulas.joined(earth.thrusts(), inCrack));
        return WallFormulas.inWater(wall.whole(), wall.backfill().water(), own, List.of());
    }

    /** What moves with the wall is all that lies over the heel, less all that lies over the plane. */
    private Earth earth(double angle) {
        CantileverWall.Cut cut = given.cut(angle);
        List<Action> weights = new ArrayList<>(stem.resting(0, cut.stem()));
        weights.addAll(stem.weights().above(cut.floor()));
        stem.weights()
                .above(List.of(cut.end(), given.a()))
                .forEach(weight -> weights.add(Action.weight(weight.x(), weight.y(), weight.fy())));
        CantileverWall.Loaded face = cut.plane();
        EarthActions plane = on(face);
        weights.addAll(plane.resting(face.from(), face.to()));
        double turn = given.friction() - given.sizeFriction();
        EarthActions hardest = Collections.max(
                face.choices().stream().map(CantileverWallFormulas::on).toList(),
                Comparator.comparingDouble(one -> one.push(face.from(), face.to())));
        List<Action> thrusts = new ArrayList<>(hardest.thrusts(face.from(), face.to()));
        thrusts.addAll(plane.cohesion(face.from(), face.to()));
        thrusts.addAll(onHeel);
        for (Action thrust : stem.thrusts(0, cut.stem())) {
            thrusts.add(new Action(
                    thrust.x(),
                    thrust.y(),
                    thrust.fx() * cos(turn) - thrust.fy() * sin(turn),
                    thrust.fx() * sin(turn) + thrust.fy() * cos(turn)));
        }
        return new Earth(weights, thrusts);
    }

    private static EarthActions on(CantileverWall.Loaded face) {
        return new EarthActions(face.back(), face.backfill(), State.ACTIVE, face.theory());
    }
}
