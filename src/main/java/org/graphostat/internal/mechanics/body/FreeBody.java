package org.graphostat.internal.mechanics.body;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graphostat.geometry.Segment;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.statics.Joint;
import org.graphostat.text.Text;

/**
 * A wall or a dam cut free at its base, with each force where it acts.
 *
 * @param base from the toe to the heel
 * @param weights with what a quake adds to them
 * @param behind the pushes of earth and water from behind
 * @param front the same from the front
 */
public record FreeBody(Segment base, List<Force> weights, List<Force> behind, List<Force> front, List<Force> uplift) {
    public List<Force> all() {
        return joined(joined(weights, behind), joined(front, uplift));
    }

    public Joint joint() {
        return Joint.under(base, all());
    }

    /** The same with more pushing from behind. */
    public FreeBody pushed(List<Force> more) {
        return new FreeBody(base, weights, joined(behind, more), front, uplift);
    }

    /** The same with another uplift. */
    public FreeBody lifted(List<Force> other) {
        return new FreeBody(base, weights, behind, front, other);
    }

    /** About the toe: what presses down and what pushes from the front, over the level pushes and the uplift. */
    public double overturningSafety() {
        List<Force> own = joined(weights, behind);
        return BaseFigure.safety(-moment(Force::verticalPart, own, front), moment(Force::horizontalPart, own, uplift));
    }

    /** The moment of one part of some forces, and of others as a whole. */
    private double moment(UnaryOperator<Force> part, List<Force> parted, List<Force> whole) {
        return Funicular.moment(joined(parted.stream().map(part).toList(), whole), base.from());
    }

    /** Along the base: friction and what pushes from the front, over all else that pushes toward the toe. */
    public double slidingSafety(double friction) {
        Joint joint = joint();
        double held = base.line().direction().dot(Force.sum(front));
        return BaseFigure.safety(BaseFigure.friction(joint, friction) + held, joint.shear() + held);
    }

    private static List<Force> joined(List<Force> first, List<Force> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Says which terms of the table of forces make the two safeties. */
    public Text safetyRule() {
        boolean lifted = Force.sum(uplift).length() > 0;
        if (Force.sum(front).length() > 0) {
            return Text.key(lifted ? "base.safety-front-uplift" : "base.safety-front");
        }
        return Text.key(lifted ? "base.safety-uplift" : "base.safety-plain");
    }
}
