package org.graphostat.internal.mechanics.soil.wedge;

import org.graphostat.geometry.Point;

/**
 * A trial wedge, ending at a station of a stretch of ground. Where the ground runs on parallel to the slope line, the
 * station of the governing wedge is infinite, and so is its weight.
 *
 * @param thrust what holds it in balance; infinite if no thrust can make it slide
 */
public record Wedge(Stretch stretch, double station, double weight, double thrust) {
    /** A wedge of one soil. */
    public Wedge(Stretch stretch, double station, double thrust) {
        this(stretch, station, stretch.weightAt(station), thrust);
    }

    public boolean isEndless() {
        return Double.isInfinite(station);
    }

    /** The point C, where the plane leaves the ground. */
    public Point end() {
        return stretch.line().point(station);
    }
}
