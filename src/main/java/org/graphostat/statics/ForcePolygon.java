package org.graphostat.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;

/** Forces laid end to end from the origin of a force plan. */
public final class ForcePolygon {
    /** Where poles are tried: off the round angles, which given forces are likely to have. */
    private static final List<Vector> AROUND = IntStream.range(0, 11)
            .mapToObj(i -> Vector.at(3.7 + 360.0 * i / 11))
            .toList();

    /** The sine of about 17 degrees. Lines that cross more squarely gain no digit. */
    private static final double CLEAR = 0.3;

    private final List<Point> corners;

    private ForcePolygon(List<Point> corners) {
        this.corners = List.copyOf(corners);
    }

    /** Lays the forces off in their order. */
    public static ForcePolygon of(List<Force> forces) {
        List<Point> corners = new ArrayList<>(List.of(Point.ORIGIN));
        for (Force force : forces) {
            corners.add(corners.get(corners.size() - 1).plus(force.vector()));
        }
        return new ForcePolygon(corners);
    }

    /** The origin, and then the tip of each force: force i runs from corner i to corner i + 1. */
    public List<Point> corners() {
        return corners;
    }

    /** The last corner. The resultant runs from the origin to it. */
    public Point end() {
        return corners.get(corners.size() - 1);
    }

    /** The size of the box around the corners; zero if no force has a size. */
    public double size() {
        return Box.around(corners).size();
    }

    /** Whether the forces are in equilibrium or form a couple: their sum is within {@link Tolerance#GAP} of the size. */
    public boolean isClosed() {
        return end().distance(Point.ORIGIN) <= Tolerance.GAP * size();
    }

    /**
     * The sine of the sharpest angle between a ray from a pole and a side that it meets, the closing side included. The
     * nearer it is to zero, the farther off and the less certain are the funicular's crossings.
     */
    public double sharpest(Point pole) {
        double least = 1;
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            if (i + 1 < corners.size() ? !from.equals(to) : !isClosed()) {
                Vector side = from.to(to).unit();
                least = Math.min(least, Math.abs(side.cross(from.to(pole).unit())));
                least = Math.min(least, Math.abs(side.cross(to.to(pole).unit())));
            }
        }
        return least;
    }

    /** A pole whose rays cross the sides clearly. Which one it is may change between releases. */
    public Point clearPole() {
        Point best = Point.ORIGIN;
        double widest = -1;
        Box box = Box.around(corners);
        for (Vector direction : AROUND) {
            Point pole = box.centre().along(direction, box.size() > 0 ? box.size() : 1);
            double angle = sharpest(pole);
            if (angle > widest) {
                best = pole;
                widest = angle;
            }
            if (widest > CLEAR) {
                break;
            }
        }
        return best;
    }

    /** Draws an arrow for each force, and returns them in the forces' order, to be labelled. */
    public List<Entry> draw(Board plan, Role role) {
        List<Entry> arrows = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            arrows.add(plan.arrow(role, corners.get(i - 1), corners.get(i)));
        }
        return List.copyOf(arrows);
    }
}
