package org.graphostat.internal.kinds.sheetpile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/** Blum's anchored wall as two beams: the upper one rests on the anchor and, at a hinge, on the lower one. */
final class EquivalentBeam {
    private final SheetPile pile;
    private final WallForces forces;
    private final Map<Double, Double> hinges = new HashMap<>();

    EquivalentBeam(SheetPile pile, WallForces forces) {
        this.pile = pile;
        this.forces = forces;
    }

    /** The anchor's force on the beam above the hinge. */
    Force pull(double safety) {
        double hinge = hinge(safety);
        double anchor = pile.anchor().orElseThrow();
        double moment = Funicular.moment(aboveHinge(safety), new Point(0, hinge));
        return new Force(new Point(0, anchor), new Vector(moment / (anchor - hinge), 0));
    }

    /** The force toward the front with which that beam rests on the one below. */
    double atHinge(double safety) {
        return -Force.sum(aboveHinge(safety)).plus(pull(safety).vector()).x();
    }

    private List<Force> aboveHinge(double safety) {
        double hinge = hinge(safety);
        return forces.above(SheetPile.Loading.divided(hinge, safety), hinge);
    }

    /** The hinge lies at the first level where the resistance outweighs the thrust. */
    double hinge(double safety) {
        return hinges.computeIfAbsent(safety, key -> {
            DoubleUnaryOperator net = level -> forces.net(level, 1 / safety);
            Point last = new Point(-2 * pile.sliver(), net.applyAsDouble(-2 * pile.sliver()));
            if (last.y() <= 0) {
                return 0.0;
            }
            List<Double> depths = pile.trialDepths();
            for (double depth : depths.subList(1, depths.size())) {
                Point trial = new Point(-depth, net.applyAsDouble(-depth));
                if (trial.y() <= 0) {
                    return Trials.zero(last, trial, 1e3 * Embedding.SHARP, net);
                }
                last = trial;
            }
            return last.x();
        });
    }
}
