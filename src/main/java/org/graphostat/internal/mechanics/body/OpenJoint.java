package org.graphostat.internal.mechanics.body;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/** A joint that opens at the heel lets the water in, whose pressure opens it further. */
public final class OpenJoint {
    private OpenJoint() {}

    /**
     * The length that is left in contact once the joint is in balance: all of it if it does not open at the heel, and none if
     * it opens right through.
     *
     * @param above the forces on the body without uplift
     * @param uplift the water's forces in the joint, for a length in contact
     */
    public static double contact(Segment joint, List<Force> above, DoubleFunction<List<Force>> uplift) {
        DoubleUnaryOperator margin = margin(joint, above, uplift);
        double width = joint.length();
        // A heel that is designed to have no stress stays closed, however it is rounded.
        if (margin.applyAsDouble(width)
                >= -Tolerance.RELATIVE * width * Force.sum(above).length()) {
            return width;
        }
        double best = margin.applyAsDouble(0) > 0 ? 0 : Trials.peak(0, width, margin);
        return margin.applyAsDouble(best) > 0
                ? Trials.narrow(best, width, length -> margin.applyAsDouble(length) > 0)
                : 0;
    }

    /** Whether a gap of a hundredth of the joint, once there, would grow. */
    public static boolean wouldGrow(Segment joint, List<Force> above, DoubleFunction<List<Force>> uplift) {
        return margin(joint, above, uplift).applyAsDouble(0.99 * joint.length()) < 0;
    }

    /** The triangle of stresses is in balance when the resultant passes through its centroid. */
    private static DoubleUnaryOperator margin(Segment joint, List<Force> above, DoubleFunction<List<Force>> uplift) {
        return length -> -Funicular.moment(
                Loads.composed(above, uplift.apply(length)), joint.line().point(length / 3));
    }
}
