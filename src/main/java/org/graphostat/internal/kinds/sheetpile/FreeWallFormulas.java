package org.graphostat.internal.kinds.sheetpile;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.formula.Coulomb;
import org.graphostat.internal.mechanics.soil.formula.EarthActions;

/** Krey's equations 23 to 30 for a wall without an anchor, with pressures in place of his heights of soil. */
final class FreeWallFormulas {
    /** His f, or the greatest resistance in front, and his e at the toe. */
    record Solution(SheetPile.Loading loading, double front, double toe) {}

    private final SheetPile pile;
    private final double gamma;
    private final double active;
    private final double stress;
    private final double push;
    private final double moment;

    FreeWallFormulas(SheetPile pile) {
        this.pile = pile;
        gamma = pile.backfill().soil().unitWeight();
        active = coefficient(pile.active(), State.ACTIVE);
        double load = EarthActions.evenLoad(pile.backfill());
        double height = pile.height();
        stress = gamma * height + load;
        push = pile.head().force() + active * height * (gamma * height / 2 + load);
        moment = pile.head().force() * pile.head().level() + active * height * height * (gamma * height / 6 + load / 2);
    }

    /** What the toe can take over what it must, less one; never below −1. */
    double margin(double depth, double safety) {
        double allowed =
                StrictMath.pow(tan(45 + pile.backfill().soil().friction() / 2), 2) * (stress + gamma * depth) / safety
                        - active * gamma * depth;
        double excess = solve(depth, safety).toe()
                - allowed
                        * pile.single()
                                .map(single -> single.width() + single.spread() * depth)
                                .orElse(1.0);
        return Double.isInfinite(excess) ? -1 : -excess / (Math.abs(excess) + gamma * depth);
    }

    Solution solve(double depth, double safety) {
        double runOn = pile.single().isPresent() ? 0 : active * stress;
        DoubleFunction<Solution> withPivot =
                pivot -> solve(depth, safety, new SheetPile.Piece(0, -pivot, runOn, runOn));
        UnivariateFunction gap = pivot -> {
            Solution trial = withPivot.apply(pivot);
            SheetPile.Piece last =
                    trial.loading().pieces().get(trial.loading().pieces().size() - 1);
            return Double.isInfinite(trial.toe())
                    ? -depth
                    : depth - (last.upper() + depth) * trial.toe() / (trial.front() + trial.toe()) - pivot;
        };
        return withPivot.apply(
                runOn == 0 || gap.value(0) <= 0 ? 0 : gap.value(depth) >= 0 ? depth : Extremes.root(gap, 0, depth));
    }

    private Solution solve(double h, double safety, SheetPile.Piece runOn) {
        double i = -runOn.lower();
        double sum = push + runOn.atUpper() * i;
        double aboutToe = moment + push * h + runOn.atUpper() * i * (h - i / 2);
        if (pile.figure() == SheetPile.Figure.FIXED) {
            double f = 6 * aboutToe / (h * h) - 2 * sum / h;
            double e = f - 2 * sum / h;
            return new Solution(
                    new SheetPile.Loading(-h, 0, 0, List.of(runOn, new SheetPile.Piece(0, -h, -f, e))), f, e);
        }
        double b = (coefficient(pile.passive(), State.PASSIVE) / safety - active) * gamma * h;
        double rest = b * h / 2 - sum;
        double d = 3 * (b * h * h / 6 - aboutToe) / rest;
        if (rest <= 0 || d <= 0) {
            return new Solution(new SheetPile.Loading(-h, 0, 0, List.of(runOn)), b, Double.POSITIVE_INFINITY);
        }
        List<SheetPile.Piece> pieces =
                List.of(runOn, new SheetPile.Piece(0, -h, 0, -b), new SheetPile.Piece(d - h, -h, 0, 2 * rest / d));
        return new Solution(new SheetPile.Loading(-h, 0, 0, pieces), b * (h - d) / h, 2 * rest / d - b);
    }

    private double coefficient(SheetPile.Side side, State state) {
        return side.coefficient()
                .orElseGet(() -> 2
                        * Coulomb.thrust(Angles.level(
                                        pile.backfill().soil().friction(),
                                        pile.backfill().soil().wallFriction().orElse(side.friction()),
                                        state))
                                .horizontal());
    }
}
