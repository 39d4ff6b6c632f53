package org.graphostat.internal.mechanics.soil;

import org.graphostat.geometry.Point;

/** A straight back of a wall, with the soil on its right; {@code friction} is the wall's angle δ. */
public record Face(Point foot, Point top, double friction) {
    public double height() {
        return top.y() - foot.y();
    }

    /** The angle from the vertical, positive when the top leans away from the soil. */
    public double lean() {
        return foot.to(top).angle() - 90;
    }

    /** The upper part of this face, down to a depth. */
    public Face downTo(double depth) {
        return new Face(top.toward(foot, depth / height()), top, friction);
    }
}
