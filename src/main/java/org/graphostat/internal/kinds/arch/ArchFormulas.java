package org.graphostat.internal.kinds.arch;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.body.BaseFormulas;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.formula.LinearProgram;
import org.graphostat.internal.mechanics.formula.Moments;
import org.graphostat.internal.mechanics.report.Computed;

/**
 * The computed route: linear programs. With the force (H, V) at the left springing and its moment M, and with B(x) the
 * moment of the loads before a joint, the line passes above a point of that joint if M + V x − B(x) − H y ≥ 0. That
 * must hold at the intrados and fail at the extrados. Lengths are taken over the span, and forces over the weight.
 */
final class ArchFormulas {
    /** The least thrust is allowed this share more, or rounding might leave no line that has it. */
    private static final double SLACK = 1e-10;

    /** Half the step of a central difference, as a share of an arc: it balances rounding and curvature. */
    private static final double STEP = 1e-6;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** One condition: h H + v V + m M + single λ ≥ dead. */
    private record Condition(double h, double v, double m, double single, double dead) {}

    private final Arch arch;
    private final double span;
    private final double weight;
    private final List<List<Action>> loads;
    private final List<Arch.Load> pointLoads;

    ArchFormulas(Arch arch) {
        this.arch = arch;
        pointLoads = arch.loads().stream().filter(Arch.Load::single).toList();
        List<Segment> joints = arch.joints(0);
        span = joints.get(joints.size() - 1).to().x() - joints.get(0).to().x();
        loads = dead(arch.thickness());
        weight = -loads.stream().mapToDouble(Action::fy).sum() + arch.singles();
    }

    List<Computed> results() {
        List<Condition> conditions = conditions(arch.thickness(), loads);
        boolean stands = margin(conditions, 1) >= 0;
        double least = stands ? least(conditions, List.of(), 1, 0, 0, 0) : 0;
        List<Computed> values = new ArrayList<>(List.of(
                value(Arch.MIN, stands, weight * least),
                value(Arch.MAX, stands, stands ? -weight * least(conditions, List.of(), -1, 0, 0, 0) : 0)));
        OptionalDouble thinnest = thinnest(stands);
        values.add(value(Arch.THINNEST, thinnest.isPresent(), thinnest.orElse(0)));
        values.add(value(Arch.SAFETY, thinnest.isPresent(), arch.thickness() / thinnest.orElse(1)));
        if (arch.hasSingleLoad()) {
            boolean exists = stands || margin(conditions, 0) >= 0;
            double factor = exists ? -least(conditions, List.of(), 0, 0, 0, -1) : 0;
            boolean endless = factor > Math.max(1, Arch.ENDLESS * (weight / arch.singles() - 1));
            values.add(value(Arch.COLLAPSE, exists, endless ? Double.POSITIVE_INFINITY : factor));
        }
        values.add(Computed.exact(Arch.WEIGHT, weight));
        double[] line = new double[3];
        if (!arch.through().isEmpty()) {
            List<Condition> three = arch.through().stream()
                    .map(point -> condition(loads, arch.nearestJoint(point), point, 1))
                    .toList();
            RealMatrix rows = new Array2DRowRealMatrix(three.stream()
                    .map(row -> new double[] {row.h(), row.v(), row.m()})
                    .toArray(double[][]::new));
            line = new LUDecomposition(rows, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(three.stream()
                            .mapToDouble(row -> row.dead() - row.single())
                            .toArray()))
                    .toArray();
            values.add(Computed.exact(Arch.THRUST, weight * line[0]));
        } else if (least > Arch.NO_THRUST) {
            List<Condition> held = List.of(new Condition(-1, 0, 0, 0, -least * (1 + SLACK)));
            line = new double[] {least, least(conditions, held, 0, 1, 0, 0), least(conditions, held, 0, 0, 1, 0)};
        }
        follow(values, line);
        return values;
    }

    private void follow(List<Computed> values, double[] line) {
        boolean exists = line[0] > 0;
        double thrust = weight * line[0];
        double shear = weight * line[1];
        values.addAll(List.of(value(Arch.LEFT, exists, shear), value(Arch.RIGHT, exists, weight - shear)));
        double steepest = 0;
        List<Segment> joints = arch.joints(arch.thickness());
        double[] singles = new double[joints.size()];
        pointLoads.forEach(load -> singles[load.stone()] += load.force());
        for (int i = 0; i < joints.size(); i++) {
            double dx = joints.get(i).to().x() - joints.get(i).from().x();
            double dy = joints.get(i).to().y() - joints.get(i).from().y();
            steepest = Math.max(steepest, Math.abs(atan2(thrust * dx + shear * dy, thrust * dy - shear * dx)));
            shear += i < loads.size() ? Action.fy(loads.get(i)) - singles[i] : 0;
        }
        values.add(value(Arch.SLIDING, exists, steepest));
        if (arch.abutment().isPresent()) {
            List<Point> block = arch.block();
            Action push = new Action(0, exists ? span * line[2] / line[0] : 0, -thrust, -weight * line[1]);
            BaseFormulas base = new BaseFormulas(
                    block.get(4), block.get(0), List.of(push, Moments.of(block).weight(arch.unitWeight())));
            values.addAll(List.of(
                    value(Arch.FOOT, exists && base.normal > 0, base.eccentricity),
                    value(Arch.FOOT_STRESS, exists && base.stands(), base.peak())));
        }
    }

    private static Computed value(Topic topic, boolean exists, double value) {
        return exists ? Computed.exact(topic, value) : Computed.none(topic);
    }

    private OptionalDouble thinnest(boolean stands) {
        // The margin shrinks with the ring's own weight, so it is taken over the thickness.
        UnivariateFunction margin =
                thickness -> margin(conditions(thickness, dead(thickness)), 1) * arch.thickness() / thickness;
        double hairline = arch.hairline();
        double thick = arch.thickness();
        while (!stands && thick < arch.thickest() && margin.value(thick) < 0) {
            thick = Math.min(arch.thickest(), 1.3 * thick);
        }
        double thin = thick;
        while (thin > hairline && margin.value(thin) >= 0) {
            thin = Math.max(hairline, thin / 4);
        }
        return margin.value(thick) < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(margin.value(thin) >= 0 ? 0 : Extremes.root(margin, thin, thick));
    }

    /** The weights by Green's theorem, as the columns under the extrados less those under the intrados. */
    private List<List<Action>> dead(double thickness) {
        List<Segment> joints = arch.joints(thickness);
        double level = arch.fill().isPresent() ? arch.fillLevel(thickness) : 0;
        double fill = arch.fill().map(Arch.Fill::unitWeight).orElse(0.0);
        List<List<Action>> dead = new ArrayList<>();
        for (int i = 0; i < arch.stones().size(); i++) {
            Segment left = joints.get(i);
            Segment right = joints.get(i + 1);
            List<Action> columns = new ArrayList<>();
            curved(columns, arch.stones().get(i), thickness / 2, left.to(), right.to(), arch.unitWeight() - fill);
            curved(columns, arch.stones().get(i), -thickness / 2, left.from(), right.from(), -arch.unitWeight());
            straight(columns, left.from(), left.to(), arch.unitWeight());
            straight(columns, right.to(), right.from(), arch.unitWeight());
            straight(
                    columns,
                    new Point(left.to().x(), level),
                    new Point(right.to().x(), level),
                    fill);
            dead.add(columns);
        }
        arch.loads().stream()
                .filter(load -> !load.single())
                .forEach(load -> dead.get(load.stone()).add(Action.weight(load.x(), 0, load.force())));
        return dead;
    }

    private void curved(
            List<Action> columns, Axis.Stone stone, double distance, Point first, Point last, double unitWeight) {
        Axis.Arc arc = arch.axis().arcs().get(stone.arc());
        straight(columns, first, arc.offset(stone.from(), distance), unitWeight);
        straight(columns, arc.offset(stone.to(), distance), last, unitWeight);
        int panels = (int) Math.ceil(24 * (stone.to() - stone.from()));
        double half = (stone.to() - stone.from()) / (2 * panels);
        for (int panel = 0; panel < panels; panel++) {
            for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
                double share = stone.from() + half * (2 * panel + 1 + RULE.getPoint(k));
                Point at = arc.offset(share, distance);
                double rate = (arc.offset(share + STEP, distance).x()
                                - arc.offset(share - STEP, distance).x())
                        / (2 * STEP);
                columns.add(Action.weight(at.x(), 0, unitWeight * at.y() * rate * half * RULE.getWeight(k)));
            }
        }
    }

    private static void straight(List<Action> columns, Point from, Point to, double unitWeight) {
        columns.addAll(Action.pressure(
                new Point(from.x(), 0), new Point(to.x(), 0), unitWeight * from.y(), unitWeight * to.y()));
    }

    private List<Condition> conditions(double thickness, List<List<Action>> dead) {
        List<Condition> conditions = new ArrayList<>(List.of(new Condition(1, 0, 0, 0, 0)));
        List<Segment> joints = arch.joints(thickness);
        double force = 0;
        double moment = 0;
        for (int i = 0; i < joints.size(); i++) {
            conditions.add(condition(force, moment, i, joints.get(i).from(), 1));
            conditions.add(condition(force, moment, i, joints.get(i).to(), -1));
            force -= i < dead.size() ? Action.fy(dead.get(i)) : 0;
            moment -= i < dead.size() ? Action.moment(dead.get(i), Point.ORIGIN) : 0;
        }
        return conditions;
    }

    private Condition condition(List<List<Action>> dead, int joint, Point point, int side) {
        List<Action> before =
                dead.subList(0, joint).stream().flatMap(List::stream).toList();
        return condition(-Action.fy(before), -Action.moment(before, Point.ORIGIN), joint, point, side);
    }

    private Condition condition(double force, double moment, int joint, Point point, int side) {
        double single = pointLoads.stream()
                .filter(load -> load.stone() < joint)
                .mapToDouble(load -> load.force() * (point.x() - load.x()))
                .sum();
        return new Condition(
                -side * point.y() / span,
                side * point.x() / span,
                side,
                -side * single / (weight * span),
                side * (force * point.x() - moment) / (weight * span));
    }

    /** By how much all conditions can be exceeded at once, with the single loads multiplied; 1 if without bound. */
    private static double margin(List<Condition> conditions, double factor) {
        List<double[]> rows = conditions.stream()
                .map(row -> new double[] {
                    row.h(), row.v(), row.m(), row.m() == 0 ? 0 : -1, row.dead() - factor * row.single()
                })
                .toList();
        return Math.min(1, -LinearProgram.least(new double[] {0, 0, 0, -1}, rows));
    }

    /** The least of a sum of H, V, M and λ; unless it counts λ, that is 1. */
    private static double least(
            List<Condition> conditions, List<Condition> more, double h, double v, double m, double single) {
        List<double[]> rows = Stream.concat(conditions.stream(), more.stream())
                .map(row -> single == 0
                        ? new double[] {row.h(), row.v(), row.m(), row.dead() - row.single()}
                        : new double[] {row.h(), row.v(), row.m(), row.single(), row.dead()})
                .toList();
        return LinearProgram.least(single == 0 ? new double[] {h, v, m} : new double[] {h, v, m, single}, rows);
    }
}
