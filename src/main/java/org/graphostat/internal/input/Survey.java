package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** Points in space, taken along a line. {@code plan} is measured from the first of them. */
record Survey(List<Point> plan, List<Double> heights) {
    static final String TURNS_BACK =
            "the survey turns back here, so its points are not one line; keep those of the section, in their order along it";

    /** A staff is set down no more truly than this share of the line's length. */
    private static final double SCATTER = 0.01;

    /** Each of {@code points} is two coordinates in plan and a height. */
    static Survey of(List<double[]> points) {
        double[] first = points.get(0);
        return new Survey(
                points.stream()
                        .map(point -> new Point(less(point[0], first[0]), less(point[1], first[1])))
                        .toList(),
                points.stream().map(point -> point[2]).toList());
    }

    /** In decimals, so that a grid's millions leave no rounding in the difference. */
    private static double less(double value, double origin) {
        return BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(origin)).doubleValue();
    }

    /** From the first point to the one farthest from it. */
    private Vector chord() {
        Point far = Point.ORIGIN;
        for (Point point : plan) {
            far = point.distance(Point.ORIGIN) > far.distance(Point.ORIGIN) ? point : far;
        }
        return Point.ORIGIN.to(far);
    }

    /** How far the points stray from one straight line in plan. */
    double stray() {
        Vector chord = chord();
        return chord.length() == 0
                ? 0
                : plan.stream()
                        .mapToDouble(point -> Math.abs(chord.unit().cross(Point.ORIGIN.to(point))))
                        .max()
                        .orElse(0);
    }

    boolean isStraight() {
        return stray() <= SCATTER * chord().length();
    }

    /** The first point that goes back against the line's run, and against the step before it; −1 if none does. */
    int turnsBack() {
        Vector chord = chord();
        Vector before = chord;
        for (int i = 1; i < plan.size(); i++) {
            Vector step = plan.get(i - 1).to(plan.get(i));
            if (step.length() > SCATTER * chord.length()) {
                if (step.dot(chord) < 0 && step.dot(before) < 0) {
                    return i;
                }
                before = step;
            }
        }
        return -1;
    }

    /** The heights over the distance walked from point to point. */
    List<Point> unrolled() {
        List<Point> points = new ArrayList<>();
        double distance = 0;
        for (int i = 0; i < plan.size(); i++) {
            distance += i == 0 ? 0 : plan.get(i).distance(plan.get(i - 1));
            points.add(new Point(distance, heights.get(i)));
        }
        return points;
    }

    /** The points as seen square to their line, which an outline needs, as it goes there and back. */
    List<Point> projected() {
        Vector chord = chord();
        // Whichever corner comes first, the section is seen from the same side.
        Vector along = chord.length() == 0 ? Vector.RIGHT : chord.unit();
        double sign = along.x() + along.y() < 0 ? -1 : 1;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < plan.size(); i++) {
            points.add(new Point(sign * along.dot(Point.ORIGIN.to(plan.get(i))) + 0.0, heights.get(i)));
        }
        return points;
    }
}
