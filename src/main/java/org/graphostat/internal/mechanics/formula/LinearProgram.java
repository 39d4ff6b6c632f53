package org.graphostat.internal.mechanics.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * A linear program with few unknowns and many conditions, by the simplex method on its dual: as many conditions as
 * there are unknowns fix a corner, and the one that this corner breaks most takes the place of one of them. Each
 * corner is solved afresh, so rounding does not pile up as in a tableau, where it makes thin rings seem to stand.
 */
public final class LinearProgram {
    /** The search starts from a corner of a box of this size; an unknown that stays there has no bound. */
    private static final double BOX = 1e9;

    /** The cost is tilted by so much, which parts equal corners and keeps the search from going in circles. */
    private static final double TILT = 1e-11;

    /** A row that is missed by less than this share of its terms is met. */
    private static final double ROUNDING = 1e-13;

    private static final int MOST_EXCHANGES = 1000;

    /** After so many exchanges it is rounding that keeps the search going, and ten times as much of it is forgiven. */
    private static final int PATIENCE = 100;

    /** A rate below this share of the greatest is rounding; an exchange on it would leave no corner. */
    private static final double LEAST_PIVOT = 1e-11;

    private LinearProgram() {}

    /**
     * The least of cost · z for free z. Each row holds coefficients and then a bound, which their sum with z must
     * reach. The value is minus infinity if it has no bound, and plus infinity if no z meets the rows.
     */
    public static double least(double[] cost, List<double[]> rows) {
        int size = cost.length;
        double[] tilted = new double[size];
        RealMatrix corner = new Array2DRowRealMatrix(size, size);
        double[] bounds = new double[size];
        for (int i = 0; i < size; i++) {
            tilted[i] = cost[i] + TILT / Math.sqrt(i + 2);
            corner.setEntry(i, i, Math.signum(tilted[i]));
            bounds[i] = -BOX;
        }
        double rounding = ROUNDING;
        for (int exchange = 1; exchange <= MOST_EXCHANGES; exchange++) {
            rounding *= exchange % PATIENCE == 0 ? 10 : 1;
            DecompositionSolver solver = new LUDecomposition(corner, 0).getSolver();
            RealMatrix inverse = solver.getInverse();
            double[] z = solver.solve(new ArrayRealVector(bounds)).toArray();
            double[] prices = inverse.preMultiply(tilted);
            int broken = mostBroken(rows, z, rounding);
            if (broken < 0) {
                boolean boxed = IntStream.range(0, size).anyMatch(i -> bounds[i] == -BOX && prices[i] > 1e3 * TILT);
                return boxed ? Double.NEGATIVE_INFINITY : MathArrays.linearCombination(cost, z);
            }
            double[] entering = Arrays.copyOf(rows.get(broken), size);
            int leaving = leaving(prices, inverse.preMultiply(entering));
            if (leaving < 0) {
                return Double.POSITIVE_INFINITY;
            }
            corner.setRow(leaving, entering);
            bounds[leaving] = rows.get(broken)[size];
        }
        throw new IllegalStateException("the linear program does not settle");
    }

    /** The row that is missed most, or −1 if all are met. */
    private static int mostBroken(List<double[]> rows, double[] z, double rounding) {
        int broken = -1;
        double most = 0;
        double size = Arrays.stream(z).map(Math::abs).sum();
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            double missed = row[z.length];
            for (int k = 0; k < z.length; k++) {
                missed -= row[k] * z[k];
            }
            if (missed > most && missed > rounding * (size + Math.abs(row[z.length]))) {
                broken = i;
                most = missed;
            }
        }
        return broken;
    }

    /** The row of the corner whose price first falls to nothing as that of the new row rises, or −1 if none does. */
    private static int leaving(double[] prices, double[] rates) {
        double least = LEAST_PIVOT * Arrays.stream(rates).map(Math::abs).max().orElse(0);
        int leaving = -1;
        for (int i = 0; i < rates.length; i++) {
            if (rates[i] > least && (leaving < 0 || prices[i] / rates[i] < prices[leaving] / rates[leaving])) {
                leaving = i;
            }
        }
        return leaving;
    }
}
