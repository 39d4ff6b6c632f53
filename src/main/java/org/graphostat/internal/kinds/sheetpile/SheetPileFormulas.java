package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.text.Quantity;

/** The computed route of a sheet pile: the root of its equation of moments, then shear and moment along it. */
final class SheetPileFormulas {
    private final SheetPile pile;
    private final WallLoadFormulas loads;
    private final BlumFormulas blum;
    private final double tolerance;
    private final List<Computed> values = new ArrayList<>();

    SheetPileFormulas(SheetPile pile) {
        this.pile = pile;
        loads = new WallLoadFormulas(pile, pile.forward());
        blum = new BlumFormulas(pile, loads);
        Backfill backfill = pile.backfill();
        boolean exact = backfill.isPlain(pile.size())
                && (backfill.isClassical() || backfill.ground().onward().y() == 0);
        tolerance = exact ? Computed.EXACT : Computed.INTEGRATED;
    }

    List<Computed> results() {
        double tipping = pile.given().map(given -> safety(given.value())).orElse(pile.safety());
        double safety = pile.isDrivenBlum() ? least(pile.given().orElseThrow().value(), tipping) : tipping;
        boolean kicksOut = safety < tipping;
        double depth = pile.given()
                .map(given -> pile.isDrivenBlum() && !kicksOut ? blum.pivot(given.value(), safety) : given.value())
                .orElseGet(this::depth);
        Optional<FreeWallFormulas.Solution> free = pile.isFreeKrey()
                ? Optional.of(new FreeWallFormulas(pile)
                        .solve(depth, pile.given().isPresent() ? Math.min(1, safety) : safety))
                : Optional.empty();
        SheetPile.Loading loading = free.map(FreeWallFormulas.Solution::loading)
                .orElseGet(() -> kicksOut ? blum.kickingOut(depth, safety) : loading(depth, safety));
        double anchor = pile.anchor().orElse(pile.top());
        double pull = pile.anchor().isPresent() ? loads.moment(loading, -depth, -depth) / (anchor + depth) : 0;
        add(pile.embedment(), depth);
        if (pile.anchor().isPresent()) {
            add(pile.topic("anchor_force", Quantity.LINE_FORCE), pull);
        }
        UnivariateFunction moment = level -> loads.moment(loading, level, level) - pull * Math.max(0, anchor - level);
        double level = greatest(loading, moment, pull);
        add(pile.moment(), Math.abs(moment.value(level)));
        add(pile.topic("max_moment_level", Quantity.LENGTH), level);
        if (pile.given().isPresent()) {
            add(pile.topic("safety", Quantity.RATIO), safety);
        }
        if (free.isEmpty()) {
            add(pile.topic("active_thrust", Quantity.LINE_FORCE), loads.push(0, -depth));
            add(pile.topic("passive_resistance", Quantity.LINE_FORCE), loads.push(1, -depth));
        }
        if (pile.method() == SheetPile.Method.BLUM) {
            add(pile.topic("toe_force", Quantity.LINE_FORCE), kicksOut ? 0 : pull - loads.shear(loading, -depth));
            double toe = kicksOut ? depth : blum.toe(depth, safety);
            add(pile.topic("toe_depth", Quantity.LENGTH), toe);
            add(
                    pile.topic("driven_depth", Quantity.LENGTH),
                    pile.isDrivenBlum()
                            ? pile.given().orElseThrow().value()
                            : Math.max(SheetPile.ALLOWANCE * depth, toe));
        } else if (free.isPresent()) {
            add(pile.pressure("front_pressure"), free.get().front());
            add(pile.pressure("toe_pressure"), free.get().toe());
        } else if (pile.method() == SheetPile.Method.KREY) {
            anchored(depth, safety, moment);
        }
        return values;
    }

    /** Krey's Table IV, and his section 12. */
    private void anchored(double depth, double safety, UnivariateFunction moment) {
        double knee = knee(safety);
        double centre = depth * (3 - knee * knee) / (3 * (2 - knee));
        add(pile.pressure("front_pressure"), loads.push(1, -depth) / safety / (depth * (1 - knee / 2)));
        add(pile.topic("resistance_depth", Quantity.LENGTH), centre);
        pile.raked().ifPresent(raked -> {
            GaussIntegrator rule = new GaussIntegratorFactory().legendre(16);
            List<Double> cuts = new ArrayList<>(List.of(raked.cap()));
            pile.cuts(loading(depth, safety)).stream()
                    .filter(level -> level < raked.cap() && level > -centre)
                    .forEach(cuts::add);
            cuts.add(-centre);
            double sum = 0;
            for (int i = 1; i < cuts.size(); i++) {
                double middle = (cuts.get(i - 1) + cuts.get(i)) / 2;
                double half = middle - cuts.get(i);
                sum += half * rule.integrate(t -> moment.value(middle + t * half) * (middle + t * half + centre));
            }
            double reach = raked.cap() + centre;
            double restraint =
                    raked.spacing() * Math.abs(sum) * 3 / (reach * reach * reach * (1 + 1 / raked.stiffness()));
            add(pile.topic("raked_restraint", Quantity.FORCE), restraint);
            add(pile.topic("raked_moment", Quantity.MOMENT), restraint * reach);
        });
    }

    private void add(Topic topic, double value) {
        values.add(new Computed(topic, value, tolerance));
    }

    /** The share of the depth over which the resistance grows. */
    private double knee(double safety) {
        return pile.figure() == SheetPile.Figure.RECTANGLE
                ? 0
                : pile.figure() == SheetPile.Figure.TRAPEZOID && safety > 1 ? 1 - Math.sqrt(1 - 1 / safety) : 1;
    }

    private SheetPile.Loading loading(double depth, double safety) {
        double knee = knee(safety) * depth;
        double f = loads.push(1, -depth) / safety / (depth - knee / 2);
        return knee == depth
                ? SheetPile.Loading.divided(-depth, safety)
                : new SheetPile.Loading(
                        -depth,
                        -depth,
                        0,
                        List.of(new SheetPile.Piece(0, -knee, 0, -f), new SheetPile.Piece(-knee, -depth, -f, -f)));
    }

    private double safety(double depth) {
        UnivariateFunction margin =
                pile.isDrivenBlum() ? safety -> blum.atToe(depth, safety) : safety -> margin(depth, safety);
        double fails = SheetPile.GREATEST_SAFETY;
        for (double safety : pile.trialSafeties()) {
            if (margin.value(safety) > 0) {
                return root(margin, safety, fails);
            }
            fails = safety;
        }
        return SheetPile.LEAST_SAFETY;
    }

    /** The lesser of Blum's safety and that against the toe's kicking out. */
    private double least(double depth, double tipping) {
        UnivariateFunction margin = safety -> blum.againstKickingOut(depth, safety);
        return margin.value(tipping) < 0 ? root(margin, SheetPile.LEAST_SAFETY, tipping) : tipping;
    }

    private static double root(UnivariateFunction margin, double least, double greatest) {
        return StrictMath.exp(Extremes.root(
                trial -> margin.value(StrictMath.exp(trial)), StrictMath.log(least), StrictMath.log(greatest)));
    }

    private double depth() {
        UnivariateFunction margin = depth -> margin(depth, pile.safety());
        List<Double> depths = pile.trialDepths();
        double before = margin.value(depths.get(0));
        for (int i = 1; i < depths.size(); i++) {
            double after = margin.value(depths.get(i));
            if (before <= 0 && after > 0) {
                return Extremes.root(margin, depths.get(i - 1), depths.get(i));
            }
            before = after;
        }
        // The construction has found a depth, so only rounding can hide it here.
        throw new Refusal(
                "retained_height",
                "the embedment is lost in rounding; look for a cohesion, weight or load that is far out of proportion to the others");
    }

    /** Positive where the wall holds. */
    private double margin(double depth, double safety) {
        if (pile.isFreeKrey()) {
            return new FreeWallFormulas(pile).margin(depth, safety);
        }
        return pile.method() == SheetPile.Method.BLUM
                ? blum.atPivot(depth, safety)
                : loads.moment(loading(depth, safety), -depth, pile.anchor().orElseThrow());
    }

    private double greatest(SheetPile.Loading loading, UnivariateFunction moment, double pull) {
        List<Double> cuts = pile.cuts(loading);
        List<Double> places = new ArrayList<>(cuts);
        for (int i = 1; i < cuts.size(); i++) {
            double held = cuts.get(i) < pile.anchor().orElse(0) ? pull : 0;
            UnivariateFunction shear = level -> loads.shear(loading, level) - held;
            double drop = (cuts.get(i - 1) - cuts.get(i)) / 12;
            for (int k = 0; k < 12; k++) {
                double lower = cuts.get(i) + k * drop;
                if (shear.value(lower) * shear.value(lower + drop) <= 0 && lower + drop > lower) {
                    places.add(Extremes.root(shear, lower, lower + drop));
                }
            }
        }
        NavigableMap<Double, Double> levels = new TreeMap<>();
        places.forEach(level -> levels.put(moment.value(level), level));
        // Of two equal moments, that in the span is named.
        return (levels.lastKey() > (1 + SheetPile.TIE) * -levels.firstKey() ? levels.lastEntry() : levels.firstEntry())
                .getValue();
    }
}
