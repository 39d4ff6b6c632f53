package org.graphostat.internal.forces;

import static org.graphostat.internal.formula.Degrees.atan2;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.graphostat.geometry.Point;
import org.graphostat.internal.report.Computed;

/** The computed route: sums of components and of moments, and the equations of equivalence. */
final class ForcesFormulas {
    private ForcesFormulas() {}

    static List<Computed> of(PlaneForces problem) {
        Point base = problem.forces().get(0).at();
        RealVector sum = new ArrayRealVector(3);
        double largest = 0;
        for (PlaneForces.Given force : problem.forces()) {
            RealVector one = wrench(force, base);
            sum = sum.add(one);
            largest = Math.max(largest, one.getSubVector(0, 2).getNorm());
        }
        double x = Math.abs(sum.getEntry(0)) > 1e-9 * largest ? sum.getEntry(0) : 0;
        double y = Math.abs(sum.getEntry(1)) > 1e-9 * largest ? sum.getEntry(1) : 0;
        double moment = sum.getEntry(2) + base.x() * y - base.y() * x;
        List<Computed> values = new ArrayList<>(List.of(
                Computed.exact(PlaneForces.RESULTANT, Math.sqrt(x * x + y * y)),
                x == 0 && y == 0 ? Computed.none(PlaneForces.ANGLE) : Computed.exact(PlaneForces.ANGLE, atan2(y, x)),
                Computed.exact(PlaneForces.X, x),
                Computed.exact(PlaneForces.Y, y),
                Computed.exact(PlaneForces.MOMENT, moment).beside(problem.turning(x != 0 || y != 0))));
        if (!problem.lines().isEmpty()) {
            RealMatrix lines = new Array2DRowRealMatrix(3, problem.lines().size());
            for (int i = 0; i < problem.lines().size(); i++) {
                lines.setColumnVector(i, wrench(problem.lines().get(i), base));
            }
            RealVector parts = new QRDecomposition(lines).getSolver().solve(sum);
            for (int i = 0; i < parts.getDimension(); i++) {
                values.add(Computed.exact(PlaneForces.component(i), parts.getEntry(i))
                        .beside(problem.resolving()));
            }
        }
        return values;
    }

    private static RealVector wrench(PlaneForces.Given force, Point about) {
        double x = force.vector().x();
        double y = force.vector().y();
        return new ArrayRealVector(new double[] {
            x, y, (force.at().x() - about.x()) * y - (force.at().y() - about.y()) * x
        });
    }
}
