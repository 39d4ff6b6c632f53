package org.graphostat.internal.mechanics.soil.formula;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.formula.Moments;
import org.graphostat.internal.mechanics.soil.Backfill;

/** Weights in level strata. The column over y = 0 is the unit weight there times y, plus a ramp at each border. */
public final class Weights {
    final Profile ground;
    private final List<Backfill.Stratum> strata;
    private final double[] soilUpTo;

    public Weights(Backfill backfill) {
        ground = new Profile(backfill);
        strata = backfill.strata();
        soilUpTo = new double[ground.x.length];
        for (int i = 1; i < soilUpTo.length; i++) {
            soilUpTo[i] = soilUpTo[i - 1] + (ground.x[i] - ground.x[i - 1]) * column(ground.y[i - 1], ground.y[i]);
        }
    }

    /** The mean of the column along an edge between two heights. Ramps run away from y = 0, so far borders cost no digits. */
    double column(double a, double b) {
        double low = Math.min(a, b);
        double high = Math.max(a, b);
        double middle = (a + b) / 2;
        double mean = strata.get(0).unitWeight() * middle;
        double ramps = 0;
        for (int k = 0; k + 1 < strata.size(); k++) {
            double level = strata.get(k).bottom();
            double leap = strata.get(k).unitWeight() - strata.get(k + 1).unitWeight();
            mean = level >= 0 ? strata.get(k + 1).unitWeight() * middle : mean;
            ramps += leap * (level >= 0 ? ramp(low - level, high - level) : ramp(level - high, level - low));
        }
        return mean + ramps;
    }

    /** The mean of max(0, y) between two values. */
    private static double ramp(double low, double high) {
        return low >= 0 ? (low + high) / 2 : high <= 0 ? 0 : high * high / (2 * (high - low));
    }

    /** The columns under the ground and the loads on it, as far as a share of piece i. */
    double upTo(int i, double share) {
        double y = ground.y[i] + share * (ground.y[i + 1] - ground.y[i]);
        return soilUpTo[i]
                + share * (ground.x[i + 1] - ground.x[i]) * column(ground.y[i], y)
                + ground.loadUpTo[i]
                + share * ground.loadBeyond[i];
    }

    /** The ground's height at x; level before its start. */
    double surface(double x) {
        int i = ground.x.length - 2;
        while (i >= 0 && ground.x[i] > x) {
            i--;
        }
        return i < 0
                ? ground.y[0]
                : ground.y[i] + (ground.y[i + 1] - ground.y[i]) * (x - ground.x[i]) / (ground.x[i + 1] - ground.x[i]);
    }

    /** The soil and the loads over a line that runs to the right; a load at its right end is left out. */
    public List<Action> above(List<Point> floor) {
        double from = floor.get(0).x();
        double to = floor.get(floor.size() - 1).x();
        List<Point> body = new ArrayList<>(floor);
        body.add(new Point(to, surface(to)));
        List<Action> actions = new ArrayList<>();
        for (int i = ground.x.length - 2; i >= 0; i--) {
            double x = ground.x[i];
            double run = ground.x[i + 1] - x;
            if (x > from && x <= to) {
                body.add(new Point(x, ground.y[i]));
            }
            if (x >= from && x < to) {
                double before = i == 0 ? 0 : ground.loadUpTo[i - 1] + ground.loadBeyond[i - 1];
                actions.add(Action.weight(x, ground.y[i], ground.loadUpTo[i] - before));
            }
            double first = run == 0 ? 0 : Math.max(0, (from - x) / run);
            double last = run == 0
                    ? (x >= from && x < to ? 1 : 0)
                    : Math.min(i == ground.x.length - 2 ? Double.MAX_VALUE : 1, (to - x) / run);
            if (last > first) {
                double middle = (first + last) / 2;
                actions.add(Action.weight(
                        x + middle * run,
                        ground.y[i] + middle * (ground.y[i + 1] - ground.y[i]),
                        (last - first) * ground.loadBeyond[i]));
            }
        }
        body.add(new Point(from, surface(from)));
        actions.addAll(of(body));
        return actions;
    }

    private List<Action> of(List<Point> body) {
        List<Action> actions = new ArrayList<>(
                List.of(Moments.of(body).weight(strata.get(strata.size() - 1).unitWeight())));
        for (int k = 0; k + 1 < strata.size(); k++) {
            actions.add(Moments.of(Moments.above(body, strata.get(k).bottom()))
                    .weight(strata.get(k).unitWeight() - strata.get(k + 1).unitWeight()));
        }
        return actions;
    }
}
