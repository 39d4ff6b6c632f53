package org.graphostat.statics;

import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/**
 * A plane cut through a body, and the resultant of all that acts on the part above it. Stresses are those of a
 * rectangle one unit deep, compression positive. Where {@link #centre} is empty, the eccentricity, the contact and the
 * stresses are NaN.
 *
 * @param face from the toe to the heel, two different points, with the part above on its left: a level joint runs in
 *     the direction of x
 * @param resultant of no size if the forces have none
 */
public record Joint(Segment face, Force resultant) {
    /** A resultant this near the edge, as a share of the width, is on it. */
    private static final double EDGE = 1e-6;

    /** This share of the mean stress is what rounding leaves of none, under a resultant at a third point. */
    private static final double ROUNDING = 1e-12;

    /** The joint under some forces. If they form a couple or are in equilibrium, nothing presses on it. */
    public static Joint under(Segment face, List<Force> forces) {
        return new Joint(face, Funicular.resultant(forces).orElse(new Force(face.middle(), Vector.ZERO)));
    }

    /** The length of the face. */
    public double width() {
        return face.length();
    }

    /** The part of the resultant across the face, compression positive. */
    public double normal() {
        return -face.line().direction().cross(resultant.vector());
    }

    /** The part of the resultant along the face, toward the toe positive. */
    public double shear() {
        return -face.line().direction().dot(resultant.vector());
    }

    /** The centre of pressure, which may lie beyond an edge; empty if nothing presses on the joint. */
    public Optional<Point> centre() {
        return normal() > 0 ? face.line().crossing(resultant.line()) : Optional.empty();
    }

    /** How far the centre of pressure lies from the middle, toward the toe positive. */
    public double eccentricity() {
        return centre().map(point -> width() / 2 - face.line().station(point)).orElse(Double.NaN);
    }

    /** Whether there is a centre of pressure between the edges. Sliding is not considered. */
    public boolean stands() {
        return Math.abs(eccentricity()) < (0.5 - EDGE) * width();
    }

    /** Whether there is a centre of pressure outside the middle third. */
    public boolean opens() {
        return Math.abs(eccentricity()) > (1.0 / 6 + EDGE) * width();
    }

    /** The stress at the toe if the joint also takes tension. */
    public double toeStress() {
        return edgeStress(1);
    }

    /** The stress at the heel if the joint also takes tension. */
    public double heelStress() {
        return edgeStress(-1);
    }

    /**
     * The length that stays in contact if the joint takes no tension: three times the way from the centre of pressure to
     * the nearer edge, and at most the width. Zero if the centre lies beyond an edge.
     */
    public double contact() {
        return Math.min(width(), Math.max(0, 3 * (width() / 2 - Math.abs(eccentricity()))));
    }

    /** The greatest stress if the joint takes no tension; infinite if no length stays in contact. */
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
        return Math.abs(share) < ROUNDING ? 0 : share * normal() / width();
    }
}
