package org.graphostat.internal.mechanics.body;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.List;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.formula.Action;

/**
 * The computed safeties at a base.
 *
 * @param own the weights and the pushes from behind
 */
public record SafetyFormulas(Point toe, Point heel, List<Action> own, List<Action> front, List<Action> uplift) {
    /** All forces together. */
    public BaseFormulas base() {
        return new BaseFormulas(
                toe, heel, Stream.of(own, front, uplift).flatMap(List::stream).toList());
    }

    public double overturning() {
        double holding = -Action.moment(front, toe);
        double turning = Action.moment(uplift, toe);
        for (Action action : own) {
            holding -= (action.x() - toe.x()) * action.fy();
            turning -= (action.y() - toe.y()) * action.fx();
        }
        return ratio(holding, turning);
    }

    public double sliding(double friction) {
        BaseFormulas all = base();
        double held = -new BaseFormulas(toe, heel, front).shear;
        return ratio(Math.max(0, all.normal) * tan(friction) + held, all.shear + held);
    }

    private static double ratio(double resisting, double driving) {
        return resisting < 0
                ? 0
                : driving > Tolerance.RELATIVE * resisting ? resisting / driving : Double.POSITIVE_INFINITY;
    }
}
