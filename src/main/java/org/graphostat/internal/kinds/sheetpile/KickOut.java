package org.graphostat.internal.kinds.sheetpile;

import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/**
 * The other way for Blum's wall to fail: its toe moves forward, as it may in soft soil. An anchored wall then turns
 * about its anchor. A free one turns about a level above which it leans on the soil behind, or slides as a whole.
 * Above the ground in front only the active pressure is relied on.
 */
final class KickOut {
    private final SheetPile pile;
    private final WallForces forces;

    KickOut(SheetPile pile, WallForces forces) {
        this.pile = pile;
        this.forces = forces;
    }

    /** The safety against it of a wall that ends at a depth, or another safety if that is less. */
    double safety(double depth, double other) {
        return margin(depth, other) < 0
                ? 1
                        / Trials.zero(
                                1 / other,
                                1 / SheetPile.LEAST_SAFETY,
                                Embedding.SHARP / 1e3,
                                share -> margin(depth, 1 / share))
                : other;
    }

    /** The loads with the turning level that closes the force polygon; it is zero if none does, or with an anchor. */
    SheetPile.Loading loading(double depth, double safety) {
        SheetPile.Loading forward = SheetPile.Loading.divided(-depth, safety);
        DoubleUnaryOperator excess = turn -> excess(forward.backAbove(turn));
        if (pile.anchor().isPresent() || excess.applyAsDouble(0) >= 0) {
            return forward.backAbove(0);
        }
        return forward.backAbove(
                excess.applyAsDouble(-depth) <= 0 ? -depth : Trials.zero(0, -depth, Embedding.SHARP, excess));
    }

    private double excess(SheetPile.Loading loading) {
        return -Force.sum(forces.above(loading, loading.toe())).x();
    }

    /** The funicular's error; above zero if the wall holds. */
    private double margin(double depth, double safety) {
        SheetPile.Loading loading = loading(depth, safety);
        double moment = Funicular.moment(
                forces.above(loading, -depth), new Point(0, pile.anchor().orElse(loading.turn())));
        boolean slides = pile.anchor().isEmpty() && loading.turn() == 0;
        return slides ? -Math.abs(moment) - Double.MIN_NORMAL : moment;
    }
}
