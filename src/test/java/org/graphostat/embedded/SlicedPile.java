package org.graphostat.embedded;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.embedded.RawPile.Feature;

/** A sheet pile solved by brute force: thin slices, summed twice. It uses nothing of the product. */
final class SlicedPile {
    static final double SLICE = 0.025;
    private static final double DEEPEST = 24;

    /** The forces on the slices, summed from the top down to a shear, and again to a moment. */
    private final class Sums {
        private final double[] forces;
        private final double[] shears;
        private final double[] moments;

        Sums(double[] forces) {
            this.forces = forces;
            shears = new double[forces.length + 1];
            moments = new double[forces.length + 1];
            for (int i = 0; i < forces.length; i++) {
                shears[i + 1] = shears[i] + forces[i];
                moments[i + 1] = moments[i] + SLICE * (shears[i] + forces[i] / 2);
            }
        }

        private int slice(double level) {
            return (int) Math.min(forces.length - 1, (pile.height - level) / SLICE);
        }

        double shear(double level) {
            int i = slice(level);
            return shears[i] + forces[i] * ((pile.height - level) / SLICE - i);
        }

        double moment(double level) {
            int i = slice(level);
            return moments[i] + (pile.height - level - i * SLICE) * (shears[i] + shear(level)) / 2;
        }
    }

    private final RawPile pile;
    private final Sums thrust;
    private final Sums resistance;
    private final Sums thrustInFront;
    private final Sums resistanceBehind;
    private final Sums waterBehind;
    private final Sums tableBehind;
    private final Sums waterInFront;

    SlicedPile(RawPile pile) {
        this.pile = pile;
        double slope = Math.tan(Math.toRadians(pile.slope));
        SlicedSoil behind =
                new SlicedSoil(pile, pile.height, slope, pile.behind, pile.surcharge, pile.strip + pile.line > 0);
        SlicedSoil resisting =
                new SlicedSoil(pile, pile.height, Math.min(0, slope), pile.behind, pile.surcharge, false);
        SlicedSoil front = new SlicedSoil(pile, 0, 0, pile.front, 0, false);
        thrust = new Sums(behind.earth(1, pile.activeFriction, pile.height));
        resistance = new Sums(front.earth(-1, pile.passiveFriction, 0));
        thrustInFront = new Sums(front.earth(1, pile.activeFriction, 0));
        resistanceBehind = new Sums(resisting.earth(-1, pile.passiveFriction, 0));
        waterBehind = new Sums(behind.water(pile.inCrack));
        tableBehind = new Sums(behind.water(false));
        waterInFront = new Sums(front.water(false));
    }

    static int slices(RawPile pile) {
        return (int) Math.round((pile.height + DEEPEST) / SLICE);
    }

    /** Where a function turns positive on the way from one value to another; the nearer end if it does not. */
    static double bisect(DoubleUnaryOperator function, double from, double to) {
        double before = from;
        double after = to;
        for (int i = 0; i < 42; i++) {
            double middle = (before + after) / 2;
            if (function.applyAsDouble(middle) > 0) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }

    /** The first level below one at which a function turns positive. */
    private static double first(DoubleUnaryOperator function, double from) {
        double level = from;
        while (level > -DEEPEST && !(function.applyAsDouble(level) <= 0 && function.applyAsDouble(level - SLICE) > 0)) {
            level -= SLICE;
        }
        return bisect(function, level, level - SLICE);
    }

    /** Of the loads above a level, toward the front. */
    private double shear(double level, double safety) {
        return thrust.shear(level)
                - resistance.shear(level) / safety
                + waterBehind.shear(level)
                - waterInFront.shear(level)
                + (level < pile.headLevel ? pile.head : 0);
    }

    private double moment(double level, double safety) {
        return thrust.moment(level)
                - resistance.moment(level) / safety
                + waterBehind.moment(level)
                - waterInFront.moment(level)
                + pile.head * Math.max(0, pile.headLevel - level);
    }

    /** The same if the wall moved back all the way down. */
    private double shearBack(double level, double safety) {
        return resistanceBehind.shear(level) / safety
                - thrustInFront.shear(level)
                + tableBehind.shear(level)
                - waterInFront.shear(level);
    }

    private double momentBack(double level, double safety) {
        return resistanceBehind.moment(level) / safety
                - thrustInFront.moment(level)
                + tableBehind.moment(level)
                - waterInFront.moment(level);
    }

    /** Where the shear is first at its greatest. */
    private double hinge(double safety) {
        DoubleUnaryOperator loss = level -> shear(level + SLICE / 2, safety) - shear(level - SLICE / 2, safety);
        double level = loss.applyAsDouble(-SLICE / 2) > 0 ? 0 : first(loss, -SLICE / 2);
        // At a border the pressure leaps, which the slices blur.
        return pile.layers.stream()
                .map(RawPile.Layer::bottom)
                .filter(bottom -> Math.abs(bottom - level) < SLICE / 2)
                .findFirst()
                .orElse(level);
    }

    /** The anchor's force if the wall has no moment at a level. */
    private double pull(double level, double safety) {
        return pile.isAnchored() ? moment(level, safety) / (pile.anchor - level) : 0;
    }

    /** The level of the free toe, where no force is left, or of Blum's pivot, where no moment is. */
    private double pivot(double safety) {
        if (pile.has(Feature.ANCHOR)) {
            return first(level -> pull(level, safety) - shear(level, safety), 0);
        }
        double hinge = pile.isAnchored() ? hinge(safety) : 0;
        double pull = pull(hinge, safety);
        return first(level -> pull * (pile.anchor - level) - moment(level, safety), hinge - 1e-6);
    }

    /** Turns the wall at one level after another, and ends it where no shear is left, until no moment is either. */
    private double toe(double safety) {
        double pivot = pivot(safety);
        double pull = pull(pivot, safety);
        double start = first(level -> pull - shear(level, safety), pile.isAnchored() ? hinge(safety) : 0);
        DoubleUnaryOperator gap = turn -> shear(turn, safety) - pull - shearBack(turn, safety);
        DoubleUnaryOperator end = turn -> first(level -> gap.applyAsDouble(turn) + shearBack(level, safety), turn);
        return end.applyAsDouble(bisect(
                turn -> {
                    double foot = end.applyAsDouble(turn);
                    return pull * (pile.anchor - turn)
                            - moment(turn, safety)
                            - gap.applyAsDouble(turn) * (turn - foot)
                            - momentBack(foot, safety)
                            + momentBack(turn, safety);
                },
                start,
                pivot));
    }

    Map<String, Double> results() {
        boolean blum = !pile.has(Feature.ANCHOR);
        boolean driven = pile.has(Feature.DRIVEN_DEPTH);
        Map<String, Double> results = new LinkedHashMap<>();
        double safety = pile.safety;
        if (driven || pile.has(Feature.EMBEDMENT)) {
            safety = bisect(n -> -(blum && driven ? toe(n) : pivot(n)) - pile.depth, 0.05, 200);
            results.put("safety", safety);
        }
        double pivot = pivot(safety);
        double pull = pull(pivot, safety);
        double greatest = 0;
        for (double level = pile.height; level > pivot; level -= SLICE / 4) {
            greatest = Math.max(greatest, Math.abs(moment(level, safety) - pull * Math.max(0, pile.anchor - level)));
        }
        results.put("embedment", -pivot);
        results.put("max_moment", greatest);
        results.put("active_thrust", thrust.shear(pivot));
        results.put("passive_resistance", resistance.shear(pivot));
        if (pile.isAnchored()) {
            results.put("anchor_force", pull);
        }
        if (blum) {
            results.put("toe_force", pull - shear(pivot, safety));
            results.put("toe_depth", -toe(safety));
            results.put("driven_depth", driven ? pile.depth : Math.max(-1.2 * pivot, -toe(safety)));
        }
        return results;
    }
}
