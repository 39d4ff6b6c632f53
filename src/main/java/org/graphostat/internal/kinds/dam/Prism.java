package org.graphostat.internal.kinds.dam;

import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/**
 * The stresses where a joint meets a face, from the balance of a small prism. What the normal stress exceeds the
 * pressure on the face by must run along the face, so a parallel to the face cuts off the shear.
 *
 * @param down the face's direction, downward
 * @param pressure the vertical load on the face, per plan area
 */
record Prism(Vector down, double normal, double pressure) {
    /** Toward the toe positive. */
    double shear() {
        return 0 - corner().x();
    }

    /** Link's principal stress of the foundation joint: the resultant of normal stress and shear. */
    double resultant() {
        return new Vector(shear(), normal).length();
    }

    /** The principal stress in the body, which runs along the face. */
    double along() {
        return pressure
                - new Line(corner(), down.normal())
                        .meet(Line.vertical(Point.ORIGIN))
                        .y();
    }

    private Point corner() {
        return new Line(Point.ORIGIN, down).meet(Line.horizontal(new Point(0, pressure - normal)));
    }
}
