package org.graphostat.internal.mechanics.soil.wedge;

import org.graphostat.geometry.Line;

/**
 * A straight, evenly loaded stretch of ground on which planes from the wall's foot can end.
 *
 * @param length infinite if it runs on without end
 * @param weight the weight of the wedge that ends at its start, with its loads
 * @param distance the perpendicular h from the foot to its line
 * @param unitWeight γ′ = γ + 2q/h, which turns the load on it into soil
 */
public record Stretch(Line line, double length, double weight, double distance, double unitWeight) {
    /** The weight of the wedge that ends this far along: it grows by a triangle of height h. */
    public double weightAt(double station) {
        return weight + unitWeight * distance * station / 2;
    }

    Stretch from(double station) {
        return new Stretch(
                line.parallel(line.point(station)), length - station, weightAt(station), distance, unitWeight);
    }

    Stretch upTo(double station) {
        return new Stretch(line, station, weight, distance, unitWeight);
    }
}
