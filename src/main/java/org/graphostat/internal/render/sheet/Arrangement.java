package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Quantity;

/**
 * The plain way to share the drawing area: the main view large, the others in a row below or a column beside it. It weighs
 * the views against each other, and so sets the least scale of each; a {@link Spread} improves on it.
 */
final class Arrangement {
    private static final double[] SHARES = {0.36, 0.33, 0.3, 0.42, 0.5};
    /** Reciprocal figures share the sheet in steps so fine that neither misses a round scale by a few millimetres. */
    private static final double[] RECIPROCAL_SHARES = {
        0.5, 0.48, 0.52, 0.46, 0.54, 0.44, 0.56, 0.42, 0.58, 0.4, 0.6, 0.37, 0.63, 0.34, 0.66, 0.3
    };

    private static final double LEAST_WIDTH = 62;
    private static final double LEAST_HEIGHT = 56;

    /** How much the main view's size counts against all the others'. */
    private static final double MAIN_WEIGHT = 5;

    /** The same where there is only one other. */
    private static final double PAIR_WEIGHT = 2.5;

    /** The same for a form diagram beside its force diagram. A wall or an arch keeps the main weight beside its polygon. */
    private static final double RECIPROCAL_WEIGHT = 1.4;

    private Arrangement() {}

    /** The panels, in the views' order, of the arrangement that gives the largest figures. */
    static List<Box> best(List<Fitting> views, Box area) {
        return best(views, area, new Packing.Size(LEAST_WIDTH, LEAST_HEIGHT));
    }

    /** The same, with no panel smaller than {@code least}. */
    static List<Box> best(List<Fitting> views, Box area, Packing.Size least) {
        if (views.size() <= 1) {
            return List.of(area);
        }
        if (views.size() == 4 && isReciprocal(views.subList(0, 2), area) && isReciprocal(views.subList(2, 4), area)) {
            return twoPairs(views, area);
        }
        List<Box> best = split(area, views.size() - 1, SHARES[0], true);
        double bestScore = Double.NEGATIVE_INFINITY;
        boolean reciprocal = views.size() == 2 && isReciprocal(views, area);
        for (boolean below : new boolean[] {true, false}) {
            for (double share : reciprocal ? RECIPROCAL_SHARES : SHARES) {
                List<Box> panels = split(area, views.size() - 1, share, below);
                if (panels.get(1).width() < least.width() || panels.get(1).height() < least.height()) {
                    continue;
                }
                double score = reciprocal ? -shrinkage(views, panels, area) : score(views, panels);
                if (score > bestScore + Tolerance.RELATIVE) {
                    best = panels;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static boolean isReciprocal(List<Fitting> pair, Box area) {
        return shows(pair.get(0), area, Quantity.LENGTH)
                && shows(pair.get(1), area, Quantity.FORCE, Quantity.LINE_FORCE);
    }

    /** A figure and its force diagram share the area as if alone, and leave a narrow column to a lesser pair. */
    private static List<Box> twoPairs(List<Fitting> views, Box area) {
        List<Box> narrow = split(area, 2, LEAST_WIDTH / area.width(), false);
        List<Box> panels = new ArrayList<>(best(views.subList(0, 2), narrow.get(0)));
        panels.addAll(narrow.subList(1, 3));
        return panels;
    }

    /** Each view at the largest scales that its panel holds. */
    static List<Spread.Scaled> scaled(List<Fitting> views, List<Box> panels) {
        List<Spread.Scaled> scaled = new ArrayList<>();
        for (Fitting view : views) {
            scaled.add(new Spread.Scaled(view, view.into(room(panels.get(scaled.size())))));
        }
        return scaled;
    }

    /** What a figure may fill of its panel here, with generous room for the heading and for labels at the edge. */
    static Box room(Box panel) {
        return new Box(panel.minX() + 6, panel.minY() + 17, panel.maxX() - 6, panel.maxY() - 5);
    }

    /** Whether a view has a single scale, for one of some quantities. */
    private static boolean shows(Fitting view, Box area, Quantity... quantities) {
        List<Scale> scales = view.into(area).scales();
        return scales.size() == 1 && List.of(quantities).contains(scales.get(0).quantity());
    }

    /** How many times smaller two figures are than each would be alone. The sum keeps either from dwindling. */
    private static double shrinkage(List<Fitting> views, List<Box> panels, Box area) {
        double form = shows(views.get(1), area, Quantity.FORCE) ? RECIPROCAL_WEIGHT : MAIN_WEIGHT;
        return form * scale(views.get(0), panels.get(0)) / scale(views.get(0), area)
                + scale(views.get(1), panels.get(1)) / scale(views.get(1), area);
    }

    private static double scale(Fitting view, Box panel) {
        return view.into(room(panel)).scales().get(0).perMillimetre();
    }

    private static double score(List<Fitting> views, List<Box> panels) {
        double score = 0;
        for (int i = 0; i < views.size(); i++) {
            Projection first =
                    views.get(i).into(room(panels.get(i))).projections().get(0);
            double weight = i == 0 ? (views.size() == 2 ? PAIR_WEIGHT : MAIN_WEIGHT) : 1.0 / (views.size() - 1);
            score += weight * StrictMath.log(first.x().length() * first.y().length());
        }
        return score;
    }

    private static List<Box> split(Box area, int minors, double share, boolean below) {
        List<Box> panels = new ArrayList<>();
        if (below) {
            double edge = area.maxY() - share * area.height();
            double step = area.width() / minors;
            panels.add(new Box(area.minX(), area.minY(), area.maxX(), edge));
            for (int i = 0; i < minors; i++) {
                panels.add(new Box(area.minX() + i * step, edge, area.minX() + (i + 1) * step, area.maxY()));
            }
        } else {
            double edge = area.maxX() - share * area.width();
            double step = area.height() / minors;
            panels.add(new Box(area.minX(), area.minY(), edge, area.maxY()));
            for (int i = 0; i < minors; i++) {
                panels.add(new Box(edge, area.minY() + i * step, area.maxX(), area.minY() + (i + 1) * step));
            }
        }
        return panels;
    }
}
