package org.graphostat.internal.mechanics.soil.formula;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.mechanics.formula.Degrees;

/** The planes from one foot that reach the ground, piece by piece, in coordinates from that foot. */
final class Fan {
    /**
     * The planes that end on piece i, between two angles.
     *
     * @param area of the wedge that ends at the piece's start
     * @param swept what the whole piece adds to that
     */
    record Exit(int i, double steepest, double flattest, double area, double swept) {}

    final int last;
    final double[] x;
    final double[] y;
    final double[] angle;

    Fan(Profile ground, double footX, double footY) {
        last = ground.x.length - 1;
        x = new double[last + 1];
        y = new double[last + 1];
        angle = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            x[i] = ground.x[i] - footX;
            y[i] = ground.y[i] - footY;
            angle[i] = Degrees.atan2(y[i], x[i]);
            // Ground behind and below the foot lies past the back, not below the horizon.
            angle[i] += x[i] < 0 && angle[i] < 0 ? 360 : 0;
        }
        angle[last] = Degrees.atan2(y[last] - y[last - 1], x[last] - x[last - 1]);
    }

    /** The exits of all planes between the back, at {@code omega}, and a flattest one. */
    List<Exit> exits(double omega, double limit) {
        // A plane ends at its nearest exit. Over the wall's back that is the last one along the ground,
        // beyond the foot the first.
        double[] hiddenBelow = new double[last + 1];
        hiddenBelow[last] = -90;
        for (int i = last - 1; i >= 0; i--) {
            hiddenBelow[i] = x[i] <= 0 ? Math.max(angle[i], hiddenBelow[i + 1]) : -90;
        }
        List<Exit> exits = new ArrayList<>();
        double hiddenAbove = omega;
        double area = 0;
        for (int i = 0; i < last; i++) {
            hiddenAbove = x[i] > 0 ? Math.min(hiddenAbove, angle[i]) : hiddenAbove;
            double swept = (y[i] * x[i + 1] - x[i] * y[i + 1]) / 2;
            double steepest = Math.min(angle[i], hiddenAbove);
            double flattest = Math.max(Math.max(angle[i + 1], hiddenBelow[i + 1]), limit);
            if (swept > 0 && steepest > flattest) {
                exits.add(new Exit(i, steepest, flattest, area, swept));
            }
            area += swept;
        }
        return exits;
    }

    /** The share of a piece at which a plane of this angle cuts it. */
    double share(int i, double degrees) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        return (sin * x[i] - cos * y[i]) / (cos * (y[i + 1] - y[i]) - sin * (x[i + 1] - x[i]));
    }
}
