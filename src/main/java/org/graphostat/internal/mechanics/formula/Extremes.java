package org.graphostat.internal.mechanics.formula;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The greatest value of a function that is smooth between given nodes. */
public final class Extremes {
    /** The slope at a node is read over this share of the interval, which rounding does not blur. */
    private static final double NEIGHBOUR = 1e-5;

    /** The accuracy asked of a top's place; a pointed one can be found so sharply. */
    private static final double TOP = 1e-11;

    /** The accuracy of a root: all digits but the last two. */
    private static final double ROOT = 1e-14;

    private Extremes() {}

    /** The argument of the greatest value between two nodes, where the function has one hump at most. */
    public static double between(UnivariateFunction f, double from, double to) {
        double step = NEIGHBOUR * (to - from);
        double first = f.value(from);
        double last = f.value(to);
        if (f.value(from + step) <= first || f.value(to - step) <= last) {
            return last > first ? to : from;
        }
        return inside(f, from, to, TOP);
    }

    /** The same without a look at the nodes, for a function that may be level in places. */
    public static double inside(UnivariateFunction f, double from, double to, double accuracy) {
        return new BrentOptimizer(accuracy, accuracy / 10)
                .optimize(
                        new MaxEval(300),
                        new UnivariateObjectiveFunction(f),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }

    /** The same over ascending nodes, of which only the best and its neighbours are searched. */
    public static double over(UnivariateFunction f, List<Double> nodes) {
        int best = 0;
        double[] values = nodes.stream().mapToDouble(f::value).toArray();
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        double found = nodes.get(best);
        for (int i = Math.max(1, best);
                i <= Math.min(best + 1, values.length - 1) && Double.isFinite(values[best]);
                i++) {
            double inside = between(f, nodes.get(i - 1), nodes.get(i));
            found = f.value(inside) > f.value(found) ? inside : found;
        }
        return found;
    }

    public static double root(UnivariateFunction f, double from, double to) {
        return new BrentSolver(ROOT, ROOT * Math.abs(to - from), 0)
                .solve(300, f, Math.min(from, to), Math.max(from, to));
    }
}
