package org.graphostat.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The soil on one side of a sheet pile, by trial wedges from the raw numbers. It uses nothing of the product.
 *
 * @param surface the ground's level at the wall
 * @param slope its rise per length
 * @param table the level of the water in it
 * @param local whether the strip and the line load stand on it
 */
record SlicedSoil(RawPile pile, double surface, double slope, double table, double surcharge, boolean local) {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** A level below which the effective unit weight is greater by something. */
    private record Step(double level, double gain) {}

    private RawPile.Layer layerAt(double level) {
        return pile.layers.stream()
                .filter(layer -> layer.bottom() < level)
                .findFirst()
                .orElseThrow();
    }

    private List<Step> steps() {
        List<Double> levels = new ArrayList<>(List.of(200.0, table));
        pile.layers.forEach(layer -> levels.add(layer.bottom()));
        levels.removeIf(level -> level == RawPile.NONE);
        levels.sort((a, b) -> Double.compare(b, a));
        List<Step> steps = new ArrayList<>();
        double above = 0;
        for (double level : levels) {
            RawPile.Layer layer = layerAt(level - 1e-9);
            double below = level <= table ? layer.saturated() - RawPile.WATER : layer.weight();
            steps.add(new Step(level, below - above));
            above = below;
        }
        return steps;
    }

    /** The mean, over the levels between two, of the weight of a column that comes down to them from far above. */
    private static double column(List<Step> steps, double one, double other) {
        double sum = 0;
        for (Step step : steps) {
            double first = Math.max(0, step.level() - one);
            double second = Math.max(0, step.level() - other);
            sum += step.gain()
                    * (first > 0 == second > 0
                            ? (first + second) / 2
                            : (first + second) * (first + second) / 2 / Math.abs(one - other));
        }
        return sum;
    }

    /** The level down to which ground of a layer's strength would be in tension. */
    private double crackFoot(List<Step> steps, RawPile.Layer layer) {
        double limit = 2 * layer.cohesion() * Math.tan(Math.toRadians(45 + layer.friction() / 2));
        return SlicedPile.bisect(
                level -> surcharge + column(steps, level, level) - column(steps, surface, surface) - limit,
                surface,
                -100);
    }

    /** The level force of the earth on each slice: the thrust if {@code sign} is 1, the resistance if it is −1. */
    double[] earth(int sign, double friction, double from) {
        List<Step> steps = steps();
        double[] forces = new double[SlicedPile.slices(pile)];
        RawPile.Layer last = null;
        double crack = 0;
        double above = 0;
        for (int i = (int) Math.round((pile.height - from) / SlicedPile.SLICE); i < forces.length; i++) {
            double upper = pile.height - i * SlicedPile.SLICE;
            RawPile.Layer layer = layerAt(upper - SlicedPile.SLICE / 2);
            if (!layer.equals(last)) {
                crack = sign > 0 ? surface - crackFoot(steps, layer) : 0;
                above = governing(steps, layer, sign, friction, crack, upper);
                last = layer;
            }
            double below = governing(steps, layer, sign, friction, crack, upper - SlicedPile.SLICE);
            forces[i] = below - above;
            above = below;
        }
        return forces;
    }

    private double governing(
            List<Step> steps, RawPile.Layer layer, int sign, double friction, double crack, double foot) {
        double rise = surface - crack - foot;
        if (rise < 1e-9) {
            return 0;
        }
        double phi = Math.toRadians(layer.friction());
        double tanPhi = Math.tan(phi);
        double tanDelta = Math.tan(Math.toRadians(friction));
        // The wedge's plane runs from the foot to the bottom of a crack at x; both balances of force give the push.
        DoubleUnaryOperator push = x -> {
            double up = rise + slope * x;
            double weight =
                    x * (column(steps, foot, foot + up) - column(steps, surface, surface + slope * x) + surcharge);
            if (local) {
                weight += pile.strip * Math.max(0, Math.min(x, pile.stripTo) - pile.stripFrom);
                weight += x >= pile.lineAt ? pile.line : 0;
            }
            double toWall = up - sign * tanPhi * x;
            double upward = x + sign * tanPhi * up;
            double held = sign * layer.cohesion();
            double share = upward + sign * tanDelta * toWall;
            return share <= 0 ? -1e30 * x : sign * ((weight - held * up) * toWall - held * x * upward) / share;
        };
        double best = -1e30;
        double from = sign > 0 ? 1e-9 : rise * Math.tan(phi + Math.atan(tanDelta));
        for (double to : local ? sorted(pile.stripFrom, pile.stripTo, pile.lineAt, 60) : List.of(12 * rise)) {
            best = Math.max(best, Math.max(push.applyAsDouble(to), peak(push, from, to)));
            from = to;
        }
        return sign > 0 ? Math.max(0, best) : -best;
    }

    private static List<Double> sorted(double... values) {
        return Arrays.stream(values).sorted().boxed().toList();
    }

    private static double peak(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 24; i++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            if (function.applyAsDouble(left) < function.applyAsDouble(right)) {
                low = left;
            } else {
                high = right;
            }
        }
        return function.applyAsDouble((low + high) / 2);
    }

    /** The force of the water on each slice. Where the soil is in tension, a full crack has its own surface. */
    double[] water(boolean inCrack) {
        List<Step> steps = steps();
        List<Double> feet =
                pile.layers.stream().map(layer -> crackFoot(steps, layer)).toList();
        double[] forces = new double[SlicedPile.slices(pile)];
        double crackTop = surface;
        for (int i = 0; i < forces.length; i++) {
            double upper = pile.height - i * SlicedPile.SLICE;
            double lower = upper - SlicedPile.SLICE;
            double foot = inCrack ? feet.get(pile.layers.indexOf(layerAt((upper + lower) / 2))) : upper;
            double split = Math.max(lower, Math.min(upper, foot));
            forces[i] = RawPile.WATER
                    * ((upper - split) * Math.max(0, Math.max(crackTop, table) - (upper + split) / 2)
                            + (split - lower) * Math.max(0, table - (split + lower) / 2));
            crackTop = split > lower ? lower : crackTop;
        }
        return forces;
    }
}
