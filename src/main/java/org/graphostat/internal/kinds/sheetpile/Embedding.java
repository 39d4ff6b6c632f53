package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.input.Refusal;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/**
 * Finds a sheet pile's depth or its safety. For each trial the funicular of its loads must close: through the anchor
 * and the toe, or for a free wall on its first string.
 */
final class Embedding {
    /** The share of a first doubt that a search leaves. */
    static final double SHARP = 1e-12;

    private final SheetPile pile;
    private final WallForces forces;
    private final KreyFigures figures;
    private final EquivalentBeam beam;
    private final Toe toe;
    private final KickOut kickOut;

    Embedding(SheetPile pile, WallForces forces) {
        this.pile = pile;
        this.forces = forces;
        figures = new KreyFigures(pile, forces);
        beam = new EquivalentBeam(pile, forces);
        toe = new Toe(pile, forces, beam);
        kickOut = new KickOut(pile, forces);
    }

    KickOut kickOut() {
        return kickOut;
    }

    Toe toe() {
        return toe;
    }

    TrialLoads find() {
        double safety = pile.given().map(this::againstTipping).orElse(pile.safety());
        double depth = pile.given()
                .map(given -> pile.isDrivenBlum() ? pivot(given.value(), safety) : given.value())
                .orElseGet(this::depth);
        if (pile.isDrivenBlum()) {
            double driven = pile.given().orElseThrow().value();
            double least = kickOut.safety(driven, safety);
            if (least < safety) {
                return new TrialLoads(kickOut.loading(driven, least), least, 0, 0);
            }
        }
        if (pile.isEquivalentBeam() && beam.atHinge(safety) <= 0) {
            throw isLoadedAboveTheAnchor()
                    ? new Refusal(
                            "anchor.depth",
                            "the anchor lies so low that it takes all the load, and nothing is left to fix the toe; raise the anchor")
                    : unloaded();
        }
        // Krey draws a free wall of given depth with the full resistance, and checks only what is left for the toe.
        TrialLoads drawn =
                figures.at(depth, pile.isFreeKrey() && pile.given().isPresent() ? Math.min(1, safety) : safety);
        return new TrialLoads(drawn.loading(), safety, drawn.front(), drawn.toe());
    }

    /** The first of some depths from which on the wall holds. */
    private OptionalDouble first(List<Double> depths, double safety) {
        Point last = null;
        for (double depth : depths) {
            Point trial = new Point(depth, margin(depth, safety));
            if (last != null && last.y() <= 0 && trial.y() > 0) {
                return OptionalDouble.of(Trials.zero(last, trial, SHARP, next -> margin(next, safety)));
            }
            last = trial;
        }
        return OptionalDouble.empty();
    }

    /** It lies between the turning level and the end. A wall that needs no force behind its toe turns at its end. */
    private double pivot(double driven, double safety) {
        double turn = -toe.turn(driven, safety);
        return turn == driven
                ? driven
                : first(List.of(turn, driven), safety)
                        .orElseThrow(
                                () -> new Refusal(
                                        "driven_depth",
                                        "the loads push this wall back into the soil rather than toward the front, so it has no pivot; check the water in front and the anchor"));
    }

    private double depth() {
        return first(pile.trialDepths(), pile.safety()).orElseThrow(this::noDepth);
    }

    private Refusal noDepth() {
        List<Double> depths = pile.trialDepths();
        double deepest = depths.get(depths.size() - 1);
        if (margin(deepest, pile.safety()) < 0) {
            return new Refusal(
                    "retained_height",
                    "no depth down to %s holds this wall, since the resistance in front does not outgrow the thrust; lower the wall or the safety, or check soil and water",
                    Math.rint(100 * deepest) / 100);
        }
        if (pile.anchor().isPresent() && !isLoadedAboveTheAnchor()) {
            return unloaded();
        }
        return pile.anchor().isPresent()
                ? new Refusal(
                        "anchor.depth",
                        "the loads never push the toe toward the front, so no embedment follows from this method; raise the anchor, or check cohesion and water")
                : new Refusal(
                        "retained_height",
                        "nothing pushes this wall toward the front, so no embedment follows; check cohesion and water");
    }

    /** Only then can a higher anchor send more of the load to the toe. */
    private boolean isLoadedAboveTheAnchor() {
        double anchor = pile.anchor().orElseThrow();
        return Funicular.moment(forces.above(SheetPile.Loading.divided(anchor, 1), anchor), new Point(0, anchor)) > 0;
    }

    private Refusal unloaded() {
        return new Refusal(
                "retained_height",
                pile.backfill().water().front()
                                > Math.max(0, pile.backfill().water().behind())
                        ? "the water in front outweighs the thrust below the anchor, so nothing pushes the toe toward the front; give the lowest level that this water can have"
                        : "the soil stands by itself at this height, so nothing below the anchor pushes the wall toward the front; give the cohesion that lasts, which is often none, or the loads on the ground");
    }

    /** The safety of a given depth: for Blum's wall that ends there, the least over the ways in which it can move. */
    double safety(SheetPile.Depth depth) {
        double safety = againstTipping(depth);
        return depth.driven() && pile.method() == SheetPile.Method.BLUM
                ? kickOut.safety(depth.value(), safety)
                : safety;
    }

    /** The trials are made with the share of the resistance that counts, since the error grows evenly with that. */
    private double againstTipping(SheetPile.Depth depth) {
        DoubleUnaryOperator error = depth.driven() && pile.method() == SheetPile.Method.BLUM
                ? share -> toe.margin(depth.value(), 1 / share)
                : share -> margin(depth.value(), 1 / share);
        Point least = new Point(1 / SheetPile.GREATEST_SAFETY, error.applyAsDouble(1 / SheetPile.GREATEST_SAFETY));
        if (least.y() >= 0) {
            throw new Refusal(
                    depth.key(),
                    "the loads hardly push the toe toward the front, so its resistance has no safety to find; check the anchor, the loads and the depth");
        }
        for (double safety : pile.trialSafeties()) {
            Point trial = new Point(1 / safety, error.applyAsDouble(1 / safety));
            if (trial.y() > 0) {
                return 1 / Trials.zero(least, trial, SHARP / 1e3, error);
            }
            least = trial;
        }
        throw new Refusal(depth.key(), "no earth resistance holds a wall this short; give a greater depth");
    }

    /** The error of a trial; above zero if the wall holds. */
    private double margin(double depth, double safety) {
        TrialLoads trial = figures.at(depth, safety);
        if (pile.isFreeKrey()) {
            return figures.allowedAtToe(depth, safety) - trial.toe();
        }
        if (pile.isEquivalentBeam() && depth + beam.hinge(safety) < SheetPile.NO_DEPTH * pile.size()) {
            return -Math.abs(beam.atHinge(safety));
        }
        List<Force> all = new ArrayList<>(forces.above(trial.loading(), -depth));
        if (pile.anchor().isEmpty()) {
            return -Funicular.moment(all, new Point(0, -depth));
        }
        if (!pile.isEquivalentBeam()) {
            return Funicular.moment(all, new Point(0, pile.anchor().getAsDouble()));
        }
        // The funicular cuts the closing line at the hinge too; dividing by the span below it leaves out that root.
        double span = depth + beam.hinge(safety);
        all.add(beam.pull(safety));
        return -Funicular.moment(all, new Point(0, -depth)) / span;
    }
}
