package org.graphostat.internal.mechanics.statics;

import java.util.List;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** A force, and a point of its line of action. */
public record Force(Point at, Vector vector) {
    public static Force weight(Point at, double size) {
        return new Force(at, new Vector(0, -size));
    }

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

    public Force times(double factor) {
        return new Force(at, vector.times(factor));
    }

    /** The same force, moved along its line to where that crosses another. */
    public Force slidTo(Line other) {
        return new Force(line().crossing(other).orElse(at), vector);
    }

    /** The closing side of the forces' polygon. */
    public static Vector sum(List<Force> forces) {
        Vector sum = Vector.ZERO;
        for (Force force : forces) {
            sum = sum.plus(force.vector());
        }
        return sum;
    }

    public Force horizontalPart() {
        return new Force(at, new Vector(vector.x(), 0));
    }

    public Force verticalPart() {
        return new Force(at, new Vector(0, vector.y()));
    }

    /** Where its line first crosses a face; its own point if it misses the face. */
    public Point where(List<Point> face) {
        for (Segment piece : new Polyline(face).segments()) {
            double before = line().offset(piece.from());
            double after = line().offset(piece.to());
            if (before * after <= 0 && before != after) {
                return piece.from().toward(piece.to(), before / (before - after));
            }
        }
        return at;
    }
}
