package org.graphostat.internal.kinds.truss;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Text;

/** A way to find the reactions before any bar. */
sealed interface Reactions permits Symmetry, PinAndRoller, ThreeRollers, ThreeHinges {
    /** Empty if the reactions are to follow from the joints, as they do in a cantilever that is worked from its tip. */
    static Optional<Reactions> of(Framework truss) {
        int supports = truss.supports().size();
        if (truss.holds().size() == 3) {
            return Optional.of(
                    supports == 3
                            ? new ThreeRollers(truss)
                            : Symmetry.holds(truss) ? new Symmetry(truss) : new PinAndRoller(truss));
        }
        return supports == 2 && new JointByJoint(truss, false).exchanges() > 0
                ? ThreeHinges.of(truss)
                : Optional.empty();
    }

    /** The reaction at each supported joint, in the order in which they close the polygon of the loads. */
    Map<Integer, Vector> found();

    Text sentence();

    /** Empty if none is needed. */
    Optional<LoadFunicular> funicular();

    /** Draws the strings, and what leads from them to the reactions. */
    void draw(Board site, Board plan);

    /** Two reactions in this order. */
    static Map<Integer, Vector> pair(int first, Vector one, int second, Vector other) {
        Map<Integer, Vector> pair = new LinkedHashMap<>();
        pair.put(first, one);
        pair.put(second, other);
        return pair;
    }
}
