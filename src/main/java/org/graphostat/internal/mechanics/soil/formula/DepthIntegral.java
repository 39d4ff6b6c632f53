package org.graphostat.internal.mechanics.soil.formula;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;

/** Integrates a thrust over depth, halving the panels where a load puts a kink or a jump into it. */
public final class DepthIntegral {
    private static final int PANELS = 3;
    private static final int MOST_HALVINGS = 24;

    /** The doubt left in each piece, as a share of the thrust times the height: far below that between the routes. */
    private static final double ACCURACY = 2e-9;

    /** Lobatto's four points. They include the ends, so no jump can hide near a panel's edge. */
    private static final GaussIntegrator RULE = new GaussIntegrator(
            new double[] {0, 0.5 - Math.sqrt(0.05), 0.5 + Math.sqrt(0.05), 1},
            new double[] {1.0 / 12, 5.0 / 12, 5.0 / 12, 1.0 / 12});

    private final UnivariateFunction f;
    private final double error;

    private DepthIntegral(UnivariateFunction f, double error) {
        this.f = f;
        this.error = error;
    }

    /**
     * The height of the thrust above the foot: by parts, the moment of dE about the foot is ∫ E dz.
     *
     * @param beside a force of which the thrust is a part; a small part is found no more sharply than this
     * @param rounding the force to which the thrust is known; no panel is halved to follow less
     */
    public static double thrustHeight(UnivariateFunction thrustDownTo, double height, double beside, double rounding) {
        double total = thrustDownTo.value(height);
        Map<Double, Double> known = new HashMap<>();
        UnivariateFunction f = depth -> depth == 0 ? 0 : known.computeIfAbsent(depth, thrustDownTo::value);
        double doubt = Math.max(rounding, ACCURACY * Math.max(Math.abs(total), beside));
        DepthIntegral integral = new DepthIntegral(f, doubt * height);
        double moment = 0;
        for (int i = 0; i < PANELS; i++) {
            double from = height * i / PANELS;
            double to = height * (i + 1) / PANELS;
            moment += integral.refined(from, to, integral.panel(from, to), 0);
        }
        return moment / total;
    }

    private double refined(double from, double to, double coarse, int halvings) {
        double middle = (from + to) / 2;
        double upper = panel(from, middle);
        double lower = panel(middle, to);
        if (Math.abs(upper + lower - coarse) <= error || halvings == MOST_HALVINGS) {
            return upper + lower;
        }
        return refined(from, middle, upper, halvings + 1) + refined(middle, to, lower, halvings + 1);
    }

    private double panel(double from, double to) {
        return (to - from) * RULE.integrate(t -> f.value(t == 1 ? to : from + t * (to - from)));
    }
}
