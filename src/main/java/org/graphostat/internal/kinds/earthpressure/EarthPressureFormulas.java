package org.graphostat.internal.kinds.earthpressure;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;
import static org.graphostat.internal.mechanics.formula.Degrees.cos;
import static org.graphostat.internal.mechanics.formula.Degrees.sin;
import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.formula.Degrees;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.formula.Coulomb;
import org.graphostat.internal.mechanics.soil.formula.DepthIntegral;
import org.graphostat.internal.mechanics.soil.formula.PlainSite;
import org.graphostat.internal.mechanics.soil.formula.Rankine;
import org.graphostat.internal.mechanics.soil.formula.Thrust;
import org.graphostat.internal.mechanics.soil.formula.WedgeSearch;

/** The computed route: Rankine's or Coulomb's closed form where it holds, else a search of the trial wedges. */
final class EarthPressureFormulas {
    private EarthPressureFormulas() {}

    static List<Computed> of(EarthPressure problem) {
        Face face = problem.face();
        Function<Face, Thrust> route = route(problem);
        Thrust thrust = route.apply(face);
        PlainSite plain = PlainSite.of(face, problem.backfill());
        double height = problem.isPlain()
                ? plain.thrustHeight()
                : DepthIntegral.thrustHeight(
                        depth -> route.apply(face.downTo(depth)).size(),
                        face.height(),
                        0,
                        problem.backfill().rounding(Back.of(face)));
        List<Computed> values = new ArrayList<>(List.of(
                Computed.exact(EarthTopics.thrust(problem.state()), thrust.size()),
                Computed.exact(EarthTopics.HORIZONTAL, thrust.horizontal()),
                Computed.exact(EarthTopics.VERTICAL, thrust.vertical())));
        if (problem.hasPressureTriangle() && !problem.hasCoefficient()) {
            values.add(Computed.exact(EarthTopics.SOIL_PART, thrust.size() * plain.soilShare()));
            values.add(Computed.exact(EarthTopics.LOAD_PART, thrust.size() * (1 - plain.soilShare())));
        }
        values.add(Computed.exact(EarthTopics.SLIP_ANGLE, thrust.slipAngle()));
        values.add(Computed.integrated(EarthTopics.HEIGHT, height));
        values.add(
                problem.method() == Method.MOHR
                        ? Computed.exact(
                                EarthTopics.WALL_FRICTION,
                                problem.state().sign() * (thrust.inclination() - plain.lean()))
                        : Computed.exact(EarthTopics.WEDGE_WEIGHT, thrust.wedgeWeight()));
        if (problem.hasCoefficient()) {
            double fluid = plain.unitWeight() * plain.height() * plain.height() / 2;
            values.add(Computed.exact(EarthTopics.COEFFICIENT, thrust.size() / fluid));
        }
        if (problem.hasPressureTriangle()) {
            // E = γ′ e f / 2, and f = e sin ψ.
            double sinPsi = Degrees.cos(thrust.inclination());
            double e = Math.sqrt(2 * thrust.size() / (plain.loadedUnitWeight() * sinPsi));
            values.add(Computed.exact(EarthTopics.LENGTH_E, e));
            values.add(Computed.exact(EarthTopics.LENGTH_F, e * sinPsi));
        }
        for (double depth : problem.depths()) {
            values.add(Computed.exact(
                    EarthTopics.thrustAt(depth), route.apply(face.downTo(depth)).size()));
        }
        for (double depth : problem.depths()) {
            Thrust upper = route.apply(face.downTo(depth));
            if (upper.size() > 0) {
                values.add(Computed.exact(EarthTopics.slipAngleAt(depth), upper.slipAngle()));
            }
        }
        if (problem.kreyTriangle()) {
            values.addAll(triangle(problem));
        }
        return values;
    }

    /** Krey's triangle. Its top is where the plane through the load gives as much as Coulomb's wedge without it. */
    private static List<Computed> triangle(EarthPressure problem) {
        Face face = problem.face();
        Backfill bare = problem.withoutLineLoad();
        PlainSite site = PlainSite.of(face, bare);
        double theta = Coulomb.thrust(site, face.friction(), State.ACTIVE).slipAngle();
        DoubleUnaryOperator share =
                angle -> sin(angle - site.friction()) / cos(angle - site.friction() - site.lean() - face.friction());
        double run = problem.lineLoad().at() - face.top().x();
        double bottom = run * (tan(theta) - tan(site.slope())) / (1 + tan(site.lean()) * tan(theta));
        UnivariateFunction excess = depth -> {
            double weight = problem.lineLoad().force()
                    + run
                            * (site.planLoad()
                                    + site.unitWeight() * depth * (1 + tan(site.lean()) * tan(site.slope())) / 2);
            double angle = atan2(depth + run * tan(site.slope()), run - depth * tan(site.lean()));
            return weight * share.applyAsDouble(angle)
                    - Coulomb.thrust(PlainSite.of(face.downTo(depth), bare), face.friction(), State.ACTIVE)
                            .size();
        };
        return List.of(
                Computed.exact(EarthTopics.TRIANGLE_THRUST, problem.lineLoad().force() * share.applyAsDouble(theta)),
                Computed.exact(EarthTopics.TRIANGLE_TOP, Extremes.root(excess, Tolerance.RELATIVE * bottom, bottom)),
                Computed.exact(EarthTopics.TRIANGLE_BOTTOM, bottom));
    }

    private static Function<Face, Thrust> route(EarthPressure problem) {
        if (problem.method() == Method.MOHR) {
            return face -> Rankine.thrust(PlainSite.of(face, problem.backfill()), problem.state());
        } else if (problem.isPlain()) {
            return face -> Coulomb.thrust(PlainSite.of(face, problem.backfill()), face.friction(), problem.state());
        }
        return new WedgeSearch(problem.backfill(), problem.state())::thrust;
    }
}
