package org.graphostat.internal.kinds.truss;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.statics.PoleChoice;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;

/** A funicular of the loads on some joints, in the order of these. */
record LoadFunicular(List<Integer> joints, Funicular rope) {
    private static final double[] POLE_DISTANCES = {0.5, 0.9};

    /** Of more loads than this, fewer poles are tried. */
    private static final int MANY = 40;

    /** A funicular that lies on the truss is so many times worse than one that reaches as far away from it. */
    private static final double COVERING = 12;

    /** Tries poles round the polygon of the loads, and keeps the one whose funicular is least awkward. */
    static Funicular clearest(
            List<Force> loads, Function<Point, Funicular> withPole, ToDoubleFunction<Funicular> awkwardness) {
        ForcePolygon polygon = ForcePolygon.of(loads);
        Funicular best = withPole.apply(polygon.clearPole());
        double least = awkwardness.applyAsDouble(best);
        for (double distance : POLE_DISTANCES) {
            for (Point pole : PoleChoice.around(polygon, distance, loads.size() > MANY ? 6 : 20)) {
                if (polygon.sharpest(pole) > Tolerance.PARALLEL) {
                    Funicular trial = withPole.apply(pole);
                    double cost = awkwardness.applyAsDouble(trial);
                    best = cost < least ? trial : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best;
    }

    /**
     * How sharply lines cross, how far the figure spreads, and how much of it stands above a level.
     *
     * @param sine of the sharpest crossing that the funicular is closed with
     */
    static double awkwardness(Funicular trial, List<Point> ends, double sine, Box truss, double level) {
        List<Point> outline =
                Stream.concat(trial.knots().stream(), ends.stream()).toList();
        Box figure = truss.with(Box.around(outline));
        double covering = outline.stream()
                .mapToDouble(point -> Math.max(0, point.y() - level))
                .average()
                .orElse(0);
        return 0.2 / Math.min(sine, trial.polygon().sharpest(trial.pole()))
                + (figure.width() + figure.height() + COVERING * covering) / truss.size();
    }

    /** The same strings, moved down until they and their ends hang clear of the truss. Upright loads allow that. */
    static Funicular below(Box truss, List<Force> loads, Funicular rope, List<Point> ends) {
        double top = Box.around(rope.knots()).with(Box.around(ends)).maxY();
        double drop = top - truss.minY() + 0.2 * truss.size();
        return Funicular.of(loads, rope.pole(), rope.first().origin().plus(0, -drop));
    }
}
