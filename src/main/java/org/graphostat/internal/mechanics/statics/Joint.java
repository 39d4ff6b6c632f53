package org.graphostat.internal.mechanics.statics;

import java.util.Optional;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;

/**
 * A cut through a wall, and the resultant of all that acts above it.
 *
 * @param face from the toe's side to the heel's
 */
public record Joint(Segment face, Force resultant) {
    /** A resultant this near the edge, as a share of the width, is on it. */
    private static final double EDGE = 1e-6;

    public double width() {
        return face.length();
    }

    /** Compression positive. */
    public double normal() {
        return -face.line().direction().cross(resultant.vector());
    }

    /** Toward the toe positive. */
    public double shear() {
        return -face.line().direction().dot(resultant.vector());
    }

    /** The centre of pressure; empty if nothing presses on the joint. */
    public Optional<Point> centre() {
        return normal() > 0 ? face.line().crossing(resultant.line()) : Optional.empty();
    }

    /** From the middle, toward the toe positive. */
    public double eccentricity() {
        return centre().map(point -> width() / 2 - face.line().station(point)).orElse(Double.NaN);
    }

    public boolean stands() {
        return Math.abs(eccentricity()) < (0.5 - EDGE) * width();
    }

    /** Whether the resultant has left the middle third. */
    public boolean opens() {
        return Math.abs(eccentricity()) > (1.0 / 6 + EDGE) * width();
    }

    public double toeStress() {
        return edgeStress(1);
    }

    public double heelStress() {
        return edgeStress(-1);
    }

    /** The length that stays in contact if the joint takes no tension: three times the way to the nearer edge. */
    public double contact() {
        return Math.min(width(), 3 * (width() / 2 - Math.abs(eccentricity())));
    }

    public double peakStress() {
        return contact() < width() ? 2 * normal() / contact() : Math.max(toeStress(), heelStress());
    }

    /**
     * The trapezoid rule: the line from the far third point through the mean stress, set up in the middle, cuts the
     * edge's stress from the line of the normal force. The mean is drawn as long as the joint is wide.
     */
    private double edgeStress(int side) {
        double eccentricity = eccentricity();
        if (Double.isNaN(eccentricity)) {
            return Double.NaN;
        }
        Line ray = Line.through(new Point(-side * width() / 6, 0), new Point(0, width()));
        double share = ray.meet(Line.vertical(new Point(eccentricity, 0))).y() / width();
        return Math.abs(share) < 1e-12 ? 0 : share * normal() / width();
    }
}
