package org.graphostat.internal.mechanics.soil.formula;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.formula.Degrees;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;

/**
 * Searches all trial wedges for the extreme of E = G sin(θ − φ) / sin(θ − φ + ψ).
 *
 * <p>With the wedge's end at a share t of one piece of ground, G and both sines (times the plane's length) are linear
 * in t. So E has at most one turning point on a piece, and the extreme is there or at an end of the piece.
 */
public final class WedgeSearch {
    /** The worst plane is found to the last digits of its place, since thrusts are later subtracted. */
    private static final double LAST_DIGITS = 1e-15;

    /** The same for a place near zero, which has no share to go by. */
    private static final double NEAR_ZERO = 1e-16;

    /** a + b t. */
    private record Linear(double a, double b) {
        double at(double t) {
            return a + b * t;
        }
    }

    private final Profile ground;
    private final Soil soil;
    private final int sign;
    private final boolean endsAtFriction;

    public WedgeSearch(Backfill backfill, State state) {
        ground = new Profile(backfill);
        soil = backfill.soil();
        sign = state.sign();
        Vector onward = backfill.ground().onward();
        endsAtFriction = Math.abs(Degrees.atan2(onward.y(), onward.x()) - sign * soil.friction()) < Soil.AT_FRICTION;
    }

    public Thrust thrust(Face face) {
        return new Sweep(face).run();
    }

    /** The search for one face, in coordinates from its foot. */
    private final class Sweep {
        private final Fan fan;
        private final double[] x;
        private final double[] y;
        private final double phi = sign * soil.friction();
        private final double omega;
        private final double inclination;
        private final double[] rising;
        private final double[] closing;
        private Thrust best;

        Sweep(Face face) {
            fan = new Fan(ground, face.foot().x(), face.foot().y());
            x = fan.x;
            y = fan.y;
            omega = Degrees.atan2(
                    face.top().y() - face.foot().y(),
                    face.top().x() - face.foot().x());

            inclination = omega - 90 + sign * face.friction();
            double psi = 90 - inclination;
            rising = new double[] {-Degrees.sin(phi), Degrees.cos(phi)};
            closing = new double[] {-Degrees.sin(phi - psi), Degrees.cos(phi - psi)};
            best = new Thrust(sign > 0 ? 0 : Double.POSITIVE_INFINITY, inclination, phi, 0);
        }

        Thrust run() {
            for (Fan.Exit exit : fan.exits(omega, phi)) {
                int i = exit.i();
                Linear weight = new Linear(
                        soil.unitWeight() * exit.area() + ground.loadUpTo[i],
                        soil.unitWeight() * exit.swept() + ground.loadBeyond[i]);
                boolean whole = exit.flattest() == fan.angle[i + 1]
                        || (i + 1 == fan.last && endsAtFriction && exit.flattest() == phi);
                double end = !whole ? fan.share(i, exit.flattest()) : i + 1 == fan.last ? Double.POSITIVE_INFINITY : 1;
                piece(i, weight, exit.steepest() == fan.angle[i] ? 0 : fan.share(i, exit.steepest()), end);
            }
            return best;
        }

        private void piece(int i, Linear weight, double from, double to) {
            Linear p = projected(i, rising);
            Linear q = projected(i, closing);
            consider(i, weight, p, q, from);
            if (Double.isInfinite(to) && endsAtFriction) {
                keep(weight.b() * p.a() / q.b(), phi, to);
                return;
            }
            // The numerator of dE/dt. Planes with q ≤ 0 cannot slide, so the search starts behind them.
            UnivariateFunction slope =
                    t -> (weight.b() * p.at(t) + weight.at(t) * p.b()) * q.at(t) - weight.at(t) * p.at(t) * q.b();
            double start = q.at(from) > 0 || q.b() <= 0 ? from : -q.a() / q.b();
            double end = Double.isFinite(to) ? to : start + 1;
            while (Double.isInfinite(to) && sign * slope.value(end) > 0 && end < 1e15) {
                end *= 2;
            }
            consider(i, weight, p, q, end);
            if (start < end && sign * slope.value(start) > 0 && sign * slope.value(end) < 0) {
                consider(i, weight, p, q, new BrentSolver(LAST_DIGITS, NEAR_ZERO, 0).solve(500, slope, start, end));
            }
        }

        private void consider(int i, Linear weight, Linear p, Linear q, double t) {
            if (q.at(t) > 0) {
                double size = Math.max(0, weight.at(t) * p.at(t) / q.at(t));
                if (sign * size > sign * best.size()) {
                    keep(size, Degrees.atan2(y[i] + t * (y[i + 1] - y[i]), x[i] + t * (x[i + 1] - x[i])), weight.at(t));
                }
            }
        }

        private void keep(double size, double slipAngle, double weight) {
            if (size >= 0 && sign * size > sign * best.size()) {
                best = new Thrust(size, inclination, slipAngle, weight);
            }
        }

        private Linear projected(int i, double[] axis) {
            return new Linear(
                    axis[0] * x[i] + axis[1] * y[i], axis[0] * (x[i + 1] - x[i]) + axis[1] * (y[i + 1] - y[i]));
        }
    }
}
