package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.jspecify.annotations.Nullable;

/** A convex part of the paper: a view's edge, or the box of a label. */
final class Window {
    private final List<Point> corners;
    private final Line[] edges = new Line[4];
    private final Box box;

    /** A rectangle about a centre, its width running along the unit vector {@code along}. */
    Window(Point centre, Vector along, double width, double height) {
        Vector u = along.times(width / 2);
        Vector v = along.normal().times(height / 2);
        corners = List.of(
                centre.plus(u.plus(v).reversed()),
                centre.plus(u.minus(v)),
                centre.plus(u.plus(v)),
                centre.plus(v.minus(u)));
        Vector side = along;
        for (int i = 0; i < edges.length; i++) {
            edges[i] = new Line(corners.get(i), side);
            side = side.normal();
        }
        box = Box.around(corners);
    }

    static Window of(Box box) {
        return new Window(box.centre(), Vector.RIGHT, box.width(), box.height());
    }

    Box box() {
        return box;
    }

    List<Point> corners() {
        return corners;
    }

    boolean overlaps(Window other) {
        return box.overlaps(other.box) && !excludes(other) && !other.excludes(this);
    }

    boolean touches(Point from, Point to) {
        return span(from, to) != null;
    }

    /** The point of the outline that is nearest to a point outside. */
    Point nearest(Point outside) {
        Point nearest = outside;
        for (Line edge : edges) {
            nearest = edge.offset(nearest) < 0 ? edge.foot(nearest) : nearest;
        }
        return nearest;
    }

    Optional<Region> inside(Region region) {
        Optional<Region> kept = Optional.of(region);
        for (Line edge : edges) {
            kept = kept.isPresent() ? kept.get().leftOf(edge) : kept;
        }
        return kept;
    }

    /** The runs of a polyline that lie inside. */
    List<List<Point>> inside(List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        List<Point> run = null;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            Span span = span(from, to);
            if (span != null && (run == null || span.enters() > 0)) {
                run = new ArrayList<>(List.of(from.toward(to, span.enters())));
                runs.add(run);
            }
            if (span != null && run != null) {
                run.add(from.toward(to, span.leaves()));
            }
            run = span == null || span.leaves() < 1 ? null : run;
        }
        return runs;
    }

    /** The runs of a polyline that lie outside. */
    List<List<Point>> outside(List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        List<Point> run = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            Span span = span(from, to);
            if (span != null) {
                if (span.enters() > 0) {
                    run.add(from.toward(to, span.enters()));
                    runs.add(run);
                }
                run = new ArrayList<>(List.of(from.toward(to, span.leaves())));
            }
            if (span == null || span.leaves() < 1) {
                run.add(to);
            }
        }
        if (run.size() > 1) {
            runs.add(run);
        }
        return runs;
    }

    private record Span(double enters, double leaves) {}

    /** The shares of a segment between which it is inside. */
    private @Nullable Span span(Point from, Point to) {
        double enters = 0;
        double leaves = 1;
        for (Line edge : edges) {
            double a = edge.offset(from);
            double b = edge.offset(to);
            if (a < 0 && b < 0) {
                return null;
            } else if (a < 0) {
                enters = Math.max(enters, a / (a - b));
            } else if (b < 0) {
                leaves = Math.min(leaves, a / (a - b));
            }
        }
        return enters <= leaves ? new Span(enters, leaves) : null;
    }

    private boolean excludes(Window other) {
        for (Line edge : edges) {
            boolean beyond = true;
            for (Point corner : other.corners) {
                beyond &= edge.offset(corner) < 0;
            }
            if (beyond) {
                return true;
            }
        }
        return false;
    }
}
