package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;

/** Forces laid end to end from the origin. */
public record ForcePolygon(List<Point> corners) {
    /** Composing forces is the innermost step of every search, so its trial poles' directions are found once. */
    private static final List<Vector> AROUND = around(11);

    public static ForcePolygon of(List<Force> forces) {
        List<Point> corners = new ArrayList<>(List.of(Point.ORIGIN));
        for (Force force : forces) {
            corners.add(corners.get(corners.size() - 1).plus(force.vector()));
        }
        return new ForcePolygon(corners);
    }

    public Point end() {
        return corners.get(corners.size() - 1);
    }

    public double size() {
        return Box.around(corners).size();
    }

    public boolean isClosed() {
        return end().distance(Point.ORIGIN) <= Tolerance.GAP * size();
    }

    /** The sine of the sharpest angle between a ray from a pole and a side that it meets, the closing side included. */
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

    /** Places around the polygon to try as a pole, at a share of its size from its middle. */
    public List<Point> poles(double distance, int count) {
        Box box = Box.around(corners);
        return around(count).stream()
                .map(direction -> pole(box, direction, distance))
                .toList();
    }

    /** Off the round angles, which given forces are likely to have. */
    private static List<Vector> around(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Vector.at(3.7 + 360.0 * i / count))
                .toList();
    }

    private static Point pole(Box box, Vector direction, double distance) {
        return box.centre().along(direction, distance * (box.size() > 0 ? box.size() : 1));
    }

    /** The pole whose rays cross the forces most squarely. */
    public Point squarestPole() {
        Point best = Point.ORIGIN;
        double widest = -1;
        Box box = Box.around(corners);
        for (Vector direction : AROUND) {
            Point pole = pole(box, direction, 1);
            double angle = sharpest(pole);
            if (angle > widest) {
                best = pole;
                widest = angle;
            }
            if (widest > 0.3) {
                break;
            }
        }
        return best;
    }
}
