package org.graphostat.internal.mechanics.soil.formula;

import static org.graphostat.internal.mechanics.formula.Degrees.cos;
import static org.graphostat.internal.mechanics.formula.Degrees.sin;

import org.graphostat.internal.mechanics.formula.Degrees;
import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.State;

/** Coulomb's closed form. The passive case is the active one with φ, δ and the root negative. */
public final class Coulomb {
    private Coulomb() {}

    /** For a wall and a unit weight of one. */
    public static Thrust thrust(Angles angles) {
        return thrust(
                new PlainSite(1, angles.lean(), angles.slope(), 1, angles.friction(), 0),
                angles.wallFriction(),
                angles.state());
    }

    public static Thrust thrust(PlainSite site, double wallFriction, State state) {
        double phi = state.sign() * site.friction();
        double delta = state.sign() * wallFriction;
        double alpha = site.lean();
        double beta = site.slope();
        double root =
                state.sign() * Math.sqrt(sin(phi + delta) * sin(phi - beta) / (cos(alpha + delta) * cos(alpha - beta)));

        // The textbook's cos(φ − α) / (1 + root) is 0/0 for a passive wall at α = 90° − φ; this is its equal.
        double ratio = Math.abs(1 + root) > 0.1
                ? cos(phi - alpha) / (1 + root)
                : (1 - root) * cos(alpha + delta) * cos(alpha - beta) / cos(alpha + delta + phi - beta);
        double coefficient = ratio * ratio / (cos(alpha) * cos(alpha) * cos(alpha + delta));
        double size = coefficient * site.loadedUnitWeight() * site.height() * site.height() / 2;
        if (root == 0) {
            return new Thrust(size, alpha + delta, phi, Double.POSITIVE_INFINITY);
        }

        // Where dE/dθ = 0, with ψ = 90° − α − δ, the force triangle has E/G = sin(θ − φ) / sin(θ − φ + ψ) = m.
        double m = ratio * sin(phi - beta) / (root * cos(alpha + delta) * cos(alpha - beta));
        double psi = 90 - alpha - delta;
        double slipAngle = phi + Degrees.atan2(m * sin(psi), 1 - m * cos(psi));
        return new Thrust(size, alpha + delta, slipAngle, site.wedgeWeight(slipAngle));
    }
}
