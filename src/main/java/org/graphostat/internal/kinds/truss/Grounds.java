package org.graphostat.internal.kinds.truss;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Vector;

/** Says on which side of a support its ground is drawn. */
final class Grounds {
    /** The cosine of 40 degrees. A bar nearer than that to the axis of a support's sign touches its ground line. */
    private static final double TOUCHES = 0.766;

    /** So much is tolerated: one bar at 30 degrees, which passes along the sign's flank. */
    private static final double TOLERATED = 0.101;

    private Grounds() {}

    /** From the joint to its ground: as near to the common side as a roller's reaction and the bars allow. */
    static Vector of(Framework truss, int joint) {
        List<Framework.Hold> holds = truss.holds(joint);
        Vector along = holds.get(0).direction();
        Vector common = common(truss);
        Vector outward = Box.around(truss.joints())
                .centre()
                .to(truss.joints().get(joint))
                .unit();
        List<Vector> bars = truss.members().stream()
                .filter(member -> member.from() == joint || member.to() == joint)
                .map(member -> truss.joints()
                        .get(joint)
                        .to(truss.joints().get(member.other(joint)))
                        .unit())
                .toList();
        List<Vector> choices = holds.size() == 2
                ? List.of(
                        common,
                        common.reversed(),
                        common.normal(),
                        common.normal().reversed())
                : Stream.of(along.reversed(), along)
                        .sorted(Comparator.comparingDouble(side -> -side.dot(common.plus(outward.times(0.01)))))
                        .toList();
        // Of equally free sides the first is taken.
        return Collections.min(choices, Comparator.comparingDouble(side -> Math.max(TOLERATED, hindrance(side, bars))));
    }

    private static double hindrance(Vector side, List<Vector> bars) {
        return bars.stream()
                .mapToDouble(bar -> Math.max(0, side.dot(bar) - TOUCHES))
                .sum();
    }

    /** The floor; or a wall, for supports above one another of which no roller bears on a floor. */
    private static Vector common(Framework truss) {
        Box supports =
                Box.around(truss.supports().stream().map(truss.joints()::get).toList());
        boolean wall = supports.height() > 2 * supports.width()
                && truss.rollers().stream()
                        .allMatch(roller -> Math.abs(roller.direction().x())
                                > Math.abs(roller.direction().y()));
        boolean right =
                supports.centre().x() > Box.around(truss.joints()).centre().x();
        return !wall ? Vector.DOWN : right ? Vector.RIGHT : Vector.LEFT;
    }
}
