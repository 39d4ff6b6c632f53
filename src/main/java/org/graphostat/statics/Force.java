package org.graphostat.statics;

import java.util.List;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/**
 * A force on a rigid body. Two are equal only if they also name the same point.
 *
 * @param at any point of its line of action
 * @param vector its size and direction; may be zero
 */
public record Force(Point at, Vector vector) {
    /** A force that points down, or up if {@code size} is negative. */
    public static Force weight(Point at, double size) {
        return new Force(at, new Vector(0, -size));
    }

    /** Never negative. */
    public double size() {
        return vector.length();
    }

    /** The line of action; a force of no size is given a vertical one. */
    public Line line() {
        return size() > 0 ? new Line(at, vector) : Line.vertical(at);
    }

    /** The force times the perpendicular from a point to its line, anticlockwise positive. */
    public double momentAbout(Point point) {
        return size() * line().offset(point);
    }

    /** A multiple on the same line; -1 gives the force that holds this one. */
    public Force times(double factor) {
        return new Force(at, vector.times(factor));
    }

    /** The same force, moved along its line to where that crosses another; unmoved if the two are parallel. */
    public Force slidTo(Line other) {
        return new Force(line().crossing(other).orElse(at), vector);
    }

    /** The size and direction of the resultant; zero for no forces. {@link Funicular#resultant(List)} finds its line. */
    public static Vector sum(List<Force> forces) {
        Vector sum = Vector.ZERO;
        for (Force force : forces) {
            sum = sum.plus(force.vector());
        }
        return sum;
    }

    /** The part along x, through {@link #at}. */
    public Force horizontalPart() {
        return new Force(at, new Vector(vector.x(), 0));
    }

    /** The part along y, through {@link #at}. */
    public Force verticalPart() {
        return new Force(at, new Vector(0, vector.y()));
    }
}
