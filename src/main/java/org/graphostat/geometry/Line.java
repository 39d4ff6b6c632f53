package org.graphostat.geometry;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.HCoordinate;
import org.locationtech.jts.geom.Coordinate;

/** An endless, directed straight line. Its direction is kept as a unit vector. */
public record Line(Point origin, Vector direction) {
    public Line {
        if (!(direction.length() > 0)) {
            throw new IllegalArgumentException("a line needs a direction: its two points coincide at " + origin);
        }
        direction = direction.unit();
    }

    public static Line through(Point from, Point to) {
        return new Line(from, from.to(to));
    }

    public static Line at(Point origin, double degrees) {
        return new Line(origin, Vector.at(degrees));
    }

    public static Line horizontal(Point through) {
        return new Line(through, Vector.RIGHT);
    }

    public static Line vertical(Point through) {
        return new Line(through, Vector.UP);
    }

    public Line parallel(Point through) {
        return new Line(through, direction);
    }

    public Line perpendicular(Point through) {
        return new Line(through, direction.normal());
    }

    /** The point at a signed distance from the origin. */
    public Point point(double station) {
        return origin.plus(direction.times(station));
    }

    /** How far along the line a point lies, from the origin. */
    public double station(Point point) {
        return direction.dot(origin.to(point));
    }

    /** How far a point lies to the left of the line; negative on the right. */
    public double offset(Point point) {
        return direction.cross(origin.to(point));
    }

    /** The foot of the perpendicular from a point. */
    public Point foot(Point point) {
        return point(station(point));
    }

    public boolean isParallelTo(Line other) {
        return Math.abs(direction.cross(other.direction)) <= Tolerance.PARALLEL;
    }

    /** Where the lines cross; empty when they are parallel. */
    public Optional<Point> crossing(Line other) {
        if (isParallelTo(other)) {
            return Optional.empty();
        }
        // JTS wants two points a line. Taking them from this origin, and as far apart as the
        // lines are, keeps all digits whatever the figure's size and place.
        Vector gap = origin.to(other.origin);
        double span = Math.abs(gap.x()) + Math.abs(gap.y());
        if (span == 0) {
            return Optional.of(origin);
        }
        HCoordinate found = new HCoordinate(
                new Coordinate(0, 0),
                new Coordinate(direction.x() * span, direction.y() * span),
                new Coordinate(gap.x(), gap.y()),
                new Coordinate(gap.x() + other.direction.x() * span, gap.y() + other.direction.y() * span));
        double x = found.x / found.w;
        double y = found.y / found.w;
        return Double.isFinite(x) && Double.isFinite(y) ? Optional.of(origin.plus(x, y)) : Optional.empty();
    }

    /**
     * Where the line cuts the stretch between two points, as a share of the way: 0 at {@code from}, 1 at {@code to}. An
     * end on the line counts, with no tolerance. Empty if both ends lie on one side, or both on the line.
     */
    public OptionalDouble cuts(Point from, Point to) {
        double before = offset(from);
        double after = offset(to);
        return Math.signum(before) == Math.signum(after)
                ? OptionalDouble.empty()
                : OptionalDouble.of(before / (before - after));
    }

    /**
     * Where the lines cross.
     *
     * @throws IllegalArgumentException if they are parallel
     */
    public Point meet(Line other) {
        Optional<Point> crossing = crossing(other);
        if (crossing.isEmpty()) {
            throw new IllegalArgumentException("parallel lines do not meet: " + this + " and " + other);
        }
        return crossing.get();
    }
}
