package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.statics.Force;

/** An upright tension crack behind a wall, between two levels. */
public record Crack(double top, double bottom) {
    public double depth() {
        return top - bottom;
    }

    /** The level push on the line x = 0, between two levels, that filling it adds to that of the water table. */
    public List<Force> filled(Water water, double upper, double lower) {
        double from = Math.min(top, upper);
        double to = Math.max(bottom, lower);
        if (from <= to || water.behind() >= top) {
            return List.of();
        }
        // Below the table, what the crack adds no longer grows.
        double bend = Math.max(to, Math.min(from, water.behind()));
        DoubleUnaryOperator added = level -> water.unitWeight() * (top - Math.max(level, water.behind()));
        List<Force> forces = new ArrayList<>();
        for (Segment piece : List.of(
                new Segment(new Point(0, from), new Point(0, bend)),
                new Segment(new Point(0, bend), new Point(0, to)))) {
            forces.addAll(Hydrostatics.on(
                    piece,
                    added.applyAsDouble(piece.from().y()),
                    added.applyAsDouble(piece.to().y())));
        }
        return forces;
    }
}
