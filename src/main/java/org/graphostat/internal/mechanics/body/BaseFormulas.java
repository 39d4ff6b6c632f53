package org.graphostat.internal.mechanics.body;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.List;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.report.Computed;

/** The computed route at a base, from the sums of forces and moments. */
public final class BaseFormulas {
    /** An action below this share of what resists it is rounding, and the safety against it has no bound. */
    private static final double NOTHING = 1e-12;

    /** A resultant within this share of the base of its edge would need a stress without bound. */
    private static final double EDGE = 1e-6;

    public final double width;
    public final double normal;
    public final double shear;

    /** Not a number if nothing presses on the base. */
    public final double eccentricity;

    private final Point toe;
    private final List<Action> actions;

    public BaseFormulas(Point toe, Point heel, List<Action> actions) {
        this.toe = toe;
        this.actions = actions;
        double dx = heel.x() - toe.x();
        double dy = heel.y() - toe.y();
        width = Math.sqrt(dx * dx + dy * dy);
        normal = (Action.fx(actions) * dy - Action.fy(actions) * dx) / width;
        shear = -(Action.fx(actions) * dx + Action.fy(actions) * dy) / width;
        eccentricity = normal > 0 ? width / 2 + Action.moment(actions, toe) / normal : Double.NaN;
    }

    public boolean stands() {
        return Math.abs(eccentricity) < (0.5 - EDGE) * width;
    }

    /** The trapezoid rule, at the toe for a side of 1 and at the heel for −1. It holds for any normal force. */
    public double stress(int side) {
        return (normal + side * 6 * (normal / 2 + Action.moment(actions, toe) / width)) / width;
    }

    public double peak() {
        double offset = Math.abs(eccentricity);
        return offset <= width / 6
                ? normal / width * (1 + 6 * offset / width)
                : 4 * normal / (3 * (width - 2 * offset));
    }

    public double overturningRatio() {
        double holding = actions.stream()
                .mapToDouble(action -> -(action.x() - toe.x()) * action.fy())
                .sum();
        double turning = actions.stream()
                .mapToDouble(action -> -(action.y() - toe.y()) * action.fx())
                .sum();
        return turning > NOTHING * Math.abs(holding) ? holding / turning : Double.POSITIVE_INFINITY;
    }

    public double slidingRatio(double friction) {
        return shear > NOTHING * Math.abs(normal)
                ? Math.max(0, normal) * tan(friction) / shear
                : Double.POSITIVE_INFINITY;
    }

    /** From the width to the stresses. A base that the resultant has left has no stresses. */
    public List<Computed> results(double tolerance) {
        return results(tolerance, BaseTopics.PEAK);
    }

    /** The same with another name for the greatest stress. */
    public List<Computed> results(double tolerance, Topic peak) {
        return List.of(
                new Computed(BaseTopics.WIDTH, width, tolerance),
                new Computed(BaseTopics.NORMAL, normal, tolerance),
                new Computed(BaseTopics.SHEAR, shear, tolerance),
                normal > 0
                        ? new Computed(BaseTopics.ECCENTRICITY, eccentricity, tolerance)
                        : Computed.none(BaseTopics.ECCENTRICITY),
                stands() ? new Computed(BaseTopics.TOE, stress(1), tolerance) : Computed.none(BaseTopics.TOE),
                stands() ? new Computed(BaseTopics.HEEL, stress(-1), tolerance) : Computed.none(BaseTopics.HEEL),
                stands() ? new Computed(peak, peak(), tolerance) : Computed.none(peak));
    }
}
