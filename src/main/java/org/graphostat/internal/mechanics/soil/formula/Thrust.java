package org.graphostat.internal.mechanics.soil.formula;

import org.graphostat.internal.mechanics.formula.Degrees;

/**
 * The earth's force on one face.
 *
 * @param inclination degrees below the horizontal, as it acts on the wall
 * @param wedgeWeight the sliding wedge with its loads; infinite where the wedge has no end
 */
public record Thrust(double size, double inclination, double slipAngle, double wedgeWeight) {
    public double horizontal() {
        return size * Degrees.cos(inclination);
    }

    /** Downward on the wall positive. */
    public double vertical() {
        return size * Degrees.sin(inclination);
    }
}
