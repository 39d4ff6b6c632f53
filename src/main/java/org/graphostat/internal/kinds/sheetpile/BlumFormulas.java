package org.graphostat.internal.kinds.sheetpile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.graphostat.internal.mechanics.formula.Extremes;

/** The equations of balance of Blum's wall: with one force at its pivot, and with the pressures that stand for it. */
final class BlumFormulas {
    private final SheetPile pile;
    private final WallLoadFormulas forward;
    private final WallLoadFormulas backward;
    private final Map<Double, Double> hinges = new HashMap<>();

    BlumFormulas(SheetPile pile, WallLoadFormulas forward) {
        this.pile = pile;
        this.forward = forward;
        backward = forward.backward();
    }

    /** Positive where a wall with its pivot at this depth holds. */
    double atPivot(double depth, double safety) {
        // The moment is zero at the hinge too, but that is no pivot.
        boolean tooShort = pile.anchor().isPresent() && depth + hinge(safety) < SheetPile.NO_DEPTH * pile.size();
        return tooShort ? -1 : -bending(-depth, safety);
    }

    /** Positive where the toe of a wall that ends at this depth does not kick out. */
    double againstKickingOut(double depth, double safety) {
        SheetPile.Loading loading = kickingOut(depth, safety);
        return pile.anchor().isEmpty() && loading.turn() == 0
                ? -1
                : forward.moment(loading, -depth, pile.anchor().orElse(loading.turn()));
    }

    /** The loads then. A free wall moves back above the level that leaves no shear at its end, unless it slides. */
    SheetPile.Loading kickingOut(double depth, double safety) {
        SheetPile.Loading loading = SheetPile.Loading.divided(-depth, safety);
        UnivariateFunction rest = turn -> forward.shear(loading.backAbove(turn), -depth);
        if (pile.anchor().isPresent() || rest.value(0) >= 0) {
            return loading.backAbove(0);
        }
        return loading.backAbove(rest.value(-depth) <= 0 ? -depth : Extremes.root(rest, -depth, 0));
    }

    /** Positive where a wall that ends at this depth holds. The shear at its end is zero, and this is less the moment. */
    double atToe(double depth, double safety) {
        double turn = turn(depth, safety);
        return turn >= highest(safety)
                ? -1
                : moment(backward, -depth, turn, safety) - moment(backward, turn, turn, safety) - bending(turn, safety);
    }

    /** The pivot of a wall that just holds when it ends at this depth. */
    double pivot(double depth, double safety) {
        double turn = -turn(depth, safety);
        UnivariateFunction moment = pivot -> bending(-pivot, safety);
        return moment.value(turn) * moment.value(depth) >= 0 ? depth : Extremes.root(moment, turn, depth);
    }

    /** The level below which the pressures must change sides to leave no shear at the end. */
    private double turn(double depth, double safety) {
        double highest = highest(safety);
        double atEnd = pull(safety) + shear(backward, -depth, safety);
        UnivariateFunction rest = turn -> shear(forward, turn, safety) + shear(backward, turn, safety) - atEnd;
        if (-depth >= highest || rest.value(-depth) >= 0) {
            return -depth;
        }
        return rest.value(highest) <= 0 ? highest : Extremes.root(rest, -depth, highest);
    }

    private double highest(double safety) {
        return Math.min(hinge(safety), pile.underTheGround());
    }

    /** The least depth at which a wall with this pivot may end. */
    double toe(double pivot, double safety) {
        if (shear(forward, -pivot, safety) >= pull(safety) || atToe(pivot, safety) > 0) {
            return pivot;
        }
        List<Double> depths = pile.trialToes(pivot);
        for (int i = 1; i < depths.size(); i++) {
            if (atToe(depths.get(i), safety) > 0) {
                return Extremes.root(depth -> atToe(depth, safety), depths.get(i - 1), depths.get(i));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double bending(double level, double safety) {
        return moment(forward, level, level, safety)
                - pull(safety) * (pile.anchor().orElse(0) - level);
    }

    private double pull(double safety) {
        double hinge = hinge(safety);
        return pile.anchor().isEmpty()
                ? 0
                : moment(forward, hinge, hinge, safety) / (pile.anchor().getAsDouble() - hinge);
    }

    private double hinge(double safety) {
        return pile.anchor().isEmpty() ? 0 : hinges.computeIfAbsent(safety, this::findHinge);
    }

    /** The first level at which the shear stops growing. */
    private double findHinge(double safety) {
        double half = pile.sliver();
        UnivariateFunction gain = level -> shear(forward, level - half, safety) - shear(forward, level + half, safety);
        if (gain.value(-2 * half) <= 0) {
            return 0;
        }
        List<Double> depths = pile.trialDepths();
        for (int i = 1; i < depths.size(); i++) {
            if (gain.value(-depths.get(i)) <= 0) {
                return Extremes.root(gain, -depths.get(i), -Math.max(2 * half, depths.get(i - 1)));
            }
        }
        return -depths.get(depths.size() - 1);
    }

    private static double shear(WallLoadFormulas loads, double level, double safety) {
        return loads.shear(SheetPile.Loading.divided(level, safety), level);
    }

    private static double moment(WallLoadFormulas loads, double level, double about, double safety) {
        return loads.moment(SheetPile.Loading.divided(level, safety), level, about);
    }
}
