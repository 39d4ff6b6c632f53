package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/**
 * The soil that gives Blum's force C. Below a turning level the wall moves back, and the pressures change sides. The
 * toe lies where force polygon and funicular both close with these.
 */
final class Toe {
    private final SheetPile pile;
    private final WallForces forward;
    private final WallForces backward;
    private final EquivalentBeam beam;

    Toe(SheetPile pile, WallForces forward, EquivalentBeam beam) {
        this.pile = pile;
        this.forward = forward;
        this.beam = beam;
        backward = forward.backward();
    }

    /** The least depth of a wall with this pivot; infinite if the soil below cannot give C. */
    double depth(double pivot, double safety) {
        if (excess(pivot, safety).applyAsDouble(-pivot) >= 0 || margin(pivot, safety) > 0) {
            return pivot;
        }
        double last = pivot;
        for (double depth : pile.trialToes(pivot)) {
            if (margin(depth, safety) > 0) {
                return Trials.zero(last, depth, Embedding.SHARP, next -> margin(next, safety));
            }
            last = depth;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The funicular's error for a wall that ends at a depth; above zero if the wall holds. */
    double margin(double depth, double safety) {
        double turn = turn(depth, safety);
        List<Force> all = above(turn, safety);
        all.addAll(reversed(turn, -depth, safety));
        double moment = Funicular.moment(all, new Point(0, turn));
        return turn >= highest(safety) ? -Math.abs(moment) - Double.MIN_NORMAL : -moment;
    }

    /** The turning level that closes the force polygon, or the nearer end of the stretch in which it may lie. */
    double turn(double depth, double safety) {
        DoubleUnaryOperator excess = excess(depth, safety);
        double highest = highest(safety);
        if (-depth >= highest || excess.applyAsDouble(-depth) >= 0) {
            return -depth;
        }
        return excess.applyAsDouble(highest) <= 0 ? highest : Trials.zero(highest, -depth, Embedding.SHARP, excess);
    }

    /** The forces between two levels at which the wall moves back. */
    List<Force> reversed(double upper, double lower, double safety) {
        return backward.between(SheetPile.Loading.divided(lower, safety), upper, lower).stream()
                .map(force -> force.times(-1))
                .toList();
    }

    /** The net pressure toward the front at such a level. */
    double pressure(double level, double safety) {
        return -backward.net(level, 1 / safety);
    }

    /** For each turning level, what all forces together push toward the front. */
    private DoubleUnaryOperator excess(double depth, double safety) {
        double highest = highest(safety);
        double fromAbove = -Force.sum(above(highest, safety)).x();
        return turn -> fromAbove + forward.push(highest, turn, 1 / safety) - backward.push(turn, -depth, 1 / safety);
    }

    private double highest(double safety) {
        return Math.min(pile.underTheGround(), pile.isEquivalentBeam() ? beam.hinge(safety) : 0);
    }

    private List<Force> above(double level, double safety) {
        List<Force> all = new ArrayList<>(forward.above(SheetPile.Loading.divided(level, safety), level));
        if (pile.isEquivalentBeam()) {
            all.add(beam.pull(safety));
        }
        return all;
    }
}
