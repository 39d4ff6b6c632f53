package org.graphostat.internal.mechanics.soil.formula;

import static org.graphostat.internal.mechanics.formula.Degrees.cos;
import static org.graphostat.internal.mechanics.formula.Degrees.sin;

import org.graphostat.internal.mechanics.formula.Degrees;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;

/** Rankine's state of stress in ground without limit, taken on the plane of the wall. */
public final class Rankine {
    private Rankine() {}

    public static Thrust thrust(PlainSite site, State state) {
        double phi = site.friction();
        double beta = site.slope();
        double k = coefficient(phi, beta, state);

        // Stresses, compression positive, for a column of weight one over the point.
        double sigmaX = k * cos(beta);
        double tau = k * sin(beta);
        double sigmaY = 1 + tau * Degrees.tan(beta);
        double horizontal = sigmaX * cos(site.lean()) + tau * sin(site.lean());
        double vertical = tau * cos(site.lean()) + sigmaY * sin(site.lean());

        double meanColumn = site.unitWeight() * site.cover() / 2 + site.planLoad();
        double size = Math.sqrt(horizontal * horizontal + vertical * vertical)
                * meanColumn
                * site.height()
                / cos(site.lean());
        double turn = Degrees.asin(sin(beta) / sin(phi));
        double slipAngle = 45 + (beta + state.sign() * (phi - turn)) / 2;
        double weight = beta == state.sign() * phi ? Double.POSITIVE_INFINITY : site.wedgeWeight(slipAngle);
        return new Thrust(size, Degrees.atan2(vertical, horizontal), slipAngle, weight);
    }

    /** The stress on a vertical plane, which acts along the ground, over the weight of the column above. */
    static double coefficient(double phi, double beta, State state) {
        double root = Math.abs(Math.abs(beta) - phi) < Soil.AT_FRICTION
                ? 0
                : state.sign() * Math.sqrt(sin(phi + beta) * sin(phi - beta));
        return cos(beta) * (cos(beta) - root) / (cos(beta) + root);
    }
}
