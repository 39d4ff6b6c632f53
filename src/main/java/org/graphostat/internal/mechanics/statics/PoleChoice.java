package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;

/** Chooses pole and first knot as a draughtsman would: so that lines cross clearly and the figure stays together. */
public final class PoleChoice {
    /** A pole must be better by this share, so that rounding does not choose between equals. */
    private static final double TIE = 1e-6;

    private static final double[] DISTANCES = {0.45, 0.7, 1};
    private static final double[] SHIFTS = {0.35, 0.6, 0.15, -0.45};

    private PoleChoice() {}

    /** The best-shaped funicular, with a given pole or any. */
    public static Funicular of(List<Force> forces, Optional<Point> given) {
        ForcePolygon polygon = ForcePolygon.of(forces);
        List<Point> poles = new ArrayList<>(given.stream().toList());
        for (double distance : given.isPresent() ? new double[0] : DISTANCES) {
            poles.addAll(around(polygon, distance, forces.size() > 40 ? 7 : 24));
        }
        Box site = Box.around(forces.stream().map(Force::at).toList());
        double size = site.size() > 0 ? site.size() : 1;
        Force first = forces.get(0);
        Funicular best = Funicular.of(forces, given.orElseGet(polygon::clearPole), first.at());
        double least = Double.POSITIVE_INFINITY;
        for (Point pole : poles) {
            double sharpest = polygon.sharpest(pole);
            for (double shift : sharpest > Tolerance.PARALLEL ? SHIFTS : new double[0]) {
                Funicular trial = Funicular.of(forces, pole, first.at().along(first.vector(), shift * size));
                double cost = 0.35 / sharpest + spread(trial, forces, site.grown(0.1 * size)) + (shift < 0 ? 0.3 : 0);
                if (cost < least * (1 - TIE)) {
                    best = trial;
                    least = cost;
                }
            }
        }
        return best;
    }

    /** Places to try as a pole, at a share of the polygon's size from its middle, and off the round angles. */
    public static List<Point> around(ForcePolygon polygon, double distance, int count) {
        Box box = Box.around(polygon.corners());
        double radius = distance * (box.size() > 0 ? box.size() : 1);
        return IntStream.range(0, count)
                .mapToObj(i -> box.centre().along(Vector.at(3.7 + 360.0 * i / count), radius))
                .toList();
    }

    /** How far the funicular stretches the form diagram, and how badly it crowds it. */
    private static double spread(Funicular trial, List<Force> forces, Box site) {
        Box all = site.with(Box.around(trial.knots()));
        Optional<Force> resultant = trial.resultant();
        double cost = 0;
        if (resultant.isPresent()) {
            cost += Math.min(3, all.with(resultant.get().at()).size() / site.size());
            cost += 0.2
                    / Math.max(
                            0.05,
                            Math.abs(
                                    trial.first().direction().cross(trial.last().direction())));
        }
        for (int i = 0; i < forces.size(); i++) {
            Point knot = trial.knots().get(i);
            double behind = forces.get(i).line().station(knot) / site.size();
            // The force's own arrow stands just behind its point.
            cost += behind > -0.2 && behind < 0.06 ? 2.0 / forces.size() : 0;
            cost += i > 0 && knot.distance(trial.knots().get(i - 1)) < 0.12 * site.size() ? 2.0 / forces.size() : 0;
        }
        return cost + all.size() / site.size();
    }
}
