package org.graphostat.internal.kinds.forces;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.report.Computed;

/** The computed route: sums of components and of moments, and the equations of equivalence. */
final class ForcesFormulas {
    private ForcesFormulas() {}

    static List<Computed> of(Forces problem) {
        Point base = problem.forces().get(0).at();
        RealVector sum = new ArrayRealVector(3);
        DoubleSummaryStatistics across = DoubleStream.of(0).summaryStatistics();
        DoubleSummaryStatistics up = DoubleStream.of(0).summaryStatistics();
        for (Forces.Given force : problem.forces()) {
            sum = sum.add(wrench(force, base));
            across.accept(sum.getEntry(0));
            up.accept(sum.getEntry(1));
        }
        // Both routes must take the same sum for none, so it is held against the range of the partial sums.
        double size = Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
        boolean open = sum.getSubVector(0, 2).getNorm() > Tolerance.GAP * size;
        double x = open && Math.abs(sum.getEntry(0)) > Tolerance.RELATIVE * size ? sum.getEntry(0) : 0;
        double y = open && Math.abs(sum.getEntry(1)) > Tolerance.RELATIVE * size ? sum.getEntry(1) : 0;
        double moment = sum.getEntry(2) + (open ? base.x() * sum.getEntry(1) - base.y() * sum.getEntry(0) : 0);
        List<Computed> values = new ArrayList<>(List.of(
                Computed.exact(Forces.RESULTANT, Math.sqrt(x * x + y * y)),
                open ? Computed.exact(Forces.ANGLE, atan2(y, x)) : Computed.none(Forces.ANGLE),
                Computed.exact(Forces.X, x),
                Computed.exact(Forces.Y, y),
                Computed.exact(Forces.MOMENT, moment).beside(problem.turning(open))));
        if (!problem.lines().isEmpty()) {
            RealMatrix lines = new Array2DRowRealMatrix(3, problem.lines().size());
            for (int i = 0; i < problem.lines().size(); i++) {
                lines.setColumnVector(i, wrench(problem.lines().get(i), base));
            }
            // Two lines that cross need no equation of moments, which holds only as nearly as they meet on the
            // resultant.
            int rows = lines.getColumnDimension() == 2 && !areParallel(problem.lines()) ? 2 : 3;
            RealVector parts = new QRDecomposition(lines.getSubMatrix(0, rows - 1, 0, lines.getColumnDimension() - 1))
                    .getSolver()
                    .solve(sum.getSubVector(0, rows));
            for (int i = 0; i < parts.getDimension(); i++) {
                values.add(
                        Computed.exact(Forces.component(i), parts.getEntry(i)).beside(problem.resolving()));
            }
        }
        return values;
    }

    private static boolean areParallel(List<Forces.Given> lines) {
        Vector one = lines.get(0).vector();
        Vector other = lines.get(1).vector();
        return Math.abs(one.x() * other.y() - one.y() * other.x()) < Tolerance.PARALLEL;
    }

    private static RealVector wrench(Forces.Given force, Point about) {
        double x = force.vector().x();
        double y = force.vector().y();
        return new ArrayRealVector(new double[] {
            x, y, (force.at().x() - about.x()) * y - (force.at().y() - about.y()) * x
        });
    }
}
