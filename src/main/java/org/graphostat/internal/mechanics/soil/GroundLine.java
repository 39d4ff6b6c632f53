package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;

/**
 * The ground's points in the problem's own coordinates. A survey often runs right across the wall's site.
 *
 * @param cutFrom the x at which the points began, if those in front of the wall have been cut off
 */
public record GroundLine(List<Point> points, OptionalDouble cutFrom) {
    public GroundLine(List<Point> points) {
        this(points, OptionalDouble.empty());
    }

    /** Cut at the wall's top, if it begins in front of that and passes through it. */
    public GroundLine cutAt(Point top, double tolerance) {
        return points.isEmpty() || points.get(0).x() >= top.x() - tolerance
                ? this
                : cutAt(List.of(top), point -> true, tolerance);
    }

    /** Cut where it last touches a wall, given by its corners, at a point where ground may start. */
    public GroundLine cutAt(List<Point> wall, Predicate<Point> mayStart, double tolerance) {
        List<Segment> faces = wall.size() < 2 ? List.of() : new Polyline(wall).segments();
        for (int i = points.size() - 2; i >= 0; i--) {
            Segment piece = new Segment(points.get(i), points.get(i + 1));
            List<Point> touches = new ArrayList<>(wall);
            touches.removeIf(corner -> piece.distance(corner) > tolerance);
            for (Segment face : faces) {
                // A crossing beside a corner is that corner, rounded.
                piece.crossing(face)
                        .filter(point -> wall.stream().noneMatch(corner -> corner.distance(point) <= tolerance))
                        .ifPresent(touches::add);
            }
            if (faces.stream().anyMatch(face -> face.distance(piece.from()) <= tolerance) && touches.isEmpty()) {
                touches.add(piece.from());
            }
            Optional<Point> start = touches.stream().filter(mayStart).min(Comparator.comparing(piece.to()::distance));
            if (start.isPresent()) {
                return from(start.get(), i + 1, tolerance);
            }
        }
        return this;
    }

    private GroundLine from(Point start, int next, double tolerance) {
        List<Point> kept = new ArrayList<>(List.of(start));
        for (Point point : points.subList(next, points.size())) {
            if (kept.size() > 1 || point.distance(start) > tolerance) {
                kept.add(point);
            }
        }
        return kept.size() < 2
                ? this
                : new GroundLine(kept, OptionalDouble.of(points.get(0).x()));
    }

    /** Where it first passes an x, if it begins in front of that. */
    Optional<Point> passing(double x) {
        for (int i = 1; i < points.size() && points.get(0).x() < x; i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            if (to.x() >= x) {
                return Optional.of(new Point(x, from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x())));
            }
        }
        return Optional.empty();
    }
}
