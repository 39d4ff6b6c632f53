package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/**
 * The ground's surface: corners from the wall's top to the right, never turning back, and the unit direction in which it
 * runs on from the last.
 *
 * @param listed the points of {@code ground.points}, one for each in the problem file; empty for other ground
 * @param cutFrom the problem's x at which its points began, if those in front of the wall have been cut off
 */
public record Ground(List<Point> corners, Vector onward, List<Point> listed, OptionalDouble cutFrom) {
    /** Beside the wall's height, a corner this near the line of the rest is rounding in the coordinates. */
    private static final double IN_LINE = 1e-8;

    /** A corner within this share of its coordinates of a new start is that start. */
    private static final double SAME_PLACE = 1e-12;

    public Ground {
        corners = List.copyOf(corners);
        listed = List.copyOf(listed);
    }

    public Ground(List<Point> corners, Vector onward) {
        this(corners, onward, List.of(), OptionalDouble.empty());
    }

    public Point start() {
        return corners.get(0);
    }

    public Point lastCorner() {
        return corners.get(corners.size() - 1);
    }

    /** Whether it is one straight line, seen from a wall of this height. */
    public boolean isStraight(double height) {
        Line line = new Line(lastCorner(), onward);
        for (Point corner : corners) {
            if (Math.abs(line.offset(corner)) > IN_LINE * height) {
                return false;
            }
        }
        return true;
    }

    /** The point of the surface at x; at a vertical step, its upper end. */
    public Point at(double x) {
        Point highest = x >= lastCorner().x() ? runOn(x) : null;
        for (int i = 0; i < corners.size() && corners.get(i).x() <= x; i++) {
            Point corner = corners.get(i);
            Point here = corner.x() == x ? corner : null;
            if (here == null && i + 1 < corners.size() && corners.get(i + 1).x() > x) {
                Point next = corners.get(i + 1);
                here = new Point(
                        x,
                        corner.toward(next, (x - corner.x()) / (next.x() - corner.x()))
                                .y());
            }
            highest = here != null && (highest == null || here.y() > highest.y()) ? here : highest;
        }
        return highest == null ? start() : highest;
    }

    /** The surface between two x coordinates. */
    public List<Point> between(double from, double to) {
        List<Point> points = new ArrayList<>(List.of(from <= start().x() ? start() : at(from)));
        for (Point corner : corners.subList(1, corners.size())) {
            if ((corner.x() > from || from <= start().x()) && corner.x() < to) {
                points.add(corner);
            }
        }
        points.add(at(to));
        return points;
    }

    private Point runOn(double x) {
        return new Point(x, lastCorner().y() + (x - lastCorner().x()) * onward.y() / onward.x());
    }

    /** The same ground from another start: a point on it, or one before it from which a straight piece leads to it. */
    public Ground from(Point start) {
        List<Point> kept = new ArrayList<>(List.of(start));
        for (Point corner : corners) {
            if (corner.x() > start.x() + SAME_PLACE * (Math.abs(start.x()) + Math.abs(start.y()))) {
                kept.add(corner);
            }
        }
        return new Ground(kept, onward, listed, cutFrom);
    }

    /** Where a line from below first comes out of the ground, if it does so beyond the ground's start. */
    public Optional<Point> exit(Line ray) {
        List<Point> points = new ArrayList<>(corners);
        points.add(lastCorner()
                .along(onward, 1e3 * (lastCorner().distance(ray.origin()) + start().distance(ray.origin()))));
        Point nearest = null;
        for (int i = 1; i < points.size(); i++) {
            OptionalDouble share = ray.cuts(points.get(i - 1), points.get(i));
            if (share.isPresent() && ray.offset(points.get(i)) < 0) {
                Point exit = points.get(i - 1).toward(points.get(i), share.getAsDouble());
                nearest = ray.station(exit) >= 0 && (nearest == null || ray.station(exit) < ray.station(nearest))
                        ? exit
                        : nearest;
            }
        }
        return Optional.ofNullable(nearest);
    }
}
