package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The lines and points of a view, indexed so that a label can ask what it would cover. */
final class Obstacles {
    static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    private static final double LIGHT_LINE = 2.2;
    private static final double HATCH_LINE = 0.5;

    /** The middle of a bar's label is at least so many times as far from any other bar. */
    private static final double CLEARLY = 1.25;

    private record Obstacle(Point from, Point to, double cost) {}

    private final STRtree index = new STRtree();
    private final List<Point> points = new ArrayList<>();
    private final List<Segment> bars = new ArrayList<>();

    Obstacles(List<Painter.Painted> painted) {
        for (Painter.Painted one : painted) {
            if (one.element().shape() instanceof Shape.Pointer && one.anchor() instanceof LabelAnchor.Beside tail) {
                points.add(tail.point());
            }
            bar(one).ifPresent(bars::add);
            for (Mark mark : one.tint()) {
                if (mark instanceof Mark.Stroke hatch) {
                    add(hatch.points(), HATCH_LINE);
                }
            }
            for (Mark mark : one.marks()) {
                if (mark instanceof Mark.Stroke stroke) {
                    boolean pale = stroke.pen().width() < 0.18;
                    add(stroke.points(), stroke.pen().isHeavy() ? FORBIDDEN : pale ? HATCH_LINE : LIGHT_LINE);
                } else if (mark instanceof Mark.Fill head) {
                    add(new Region(head.corners()).outline().points(), FORBIDDEN);
                } else if (mark instanceof Mark.Ring ring) {
                    double r = ring.radius();
                    add(List.of(ring.centre().plus(-r, 0), ring.centre().plus(r, 0)), FORBIDDEN);
                    add(List.of(ring.centre().plus(0, -r), ring.centre().plus(0, r)), FORBIDDEN);
                    points.add(ring.centre());
                }
            }
        }
    }

    /** The axis of an element that is a bar of a truss. */
    static Optional<Segment> bar(Painter.Painted one) {
        return one.element().shape() instanceof Shape.Bar && one.anchor() instanceof LabelAnchor.Along along
                ? Optional.of(along.line().segments().get(0))
                : Optional.empty();
    }

    /** What it costs to letter here. Counting stops at {@code enough}. */
    double under(Window label, double enough) {
        double cost = 0;
        for (Object found : index.query(envelope(label.box()))) {
            if (found instanceof Obstacle obstacle && label.touches(obstacle.from(), obstacle.to())) {
                cost += obstacle.cost();
                if (cost >= enough) {
                    break;
                }
            }
        }
        return cost;
    }

    /** How many heavy lines a leader would cross. */
    int crossings(Segment leader) {
        int crossings = 0;
        for (Object found : index.query(envelope(Box.around(List.of(leader.from(), leader.to()))))) {
            if (found instanceof Obstacle obstacle
                    && obstacle.cost() == FORBIDDEN
                    && leader.crossing(new Segment(obstacle.from(), obstacle.to()))
                            .isPresent()) {
                crossings++;
            }
        }
        return crossings;
    }

    /** Whether a reader would take the label for that of another point. */
    boolean isNearerToAnother(Window label, Point owner) {
        double own = label.nearest(owner).distance(owner);
        Box reach = label.box().grown(own + 0.3);
        for (Point point : points) {
            if (reach.contains(point)
                    && point.distance(owner) > 0.5
                    && label.nearest(point).distance(point) < own + 0.3) {
                return true;
            }
        }
        return false;
    }

    /** What it costs that a bar's label might be read as another's. It may not be nearer to one, by middle or by edge. */
    double doubt(Window label, Segment own) {
        Point middle = label.box().centre();
        double distance = own.distance(middle);
        double gap = gap(label, own);
        Box reach = label.box().grown(2 * distance);
        double cost = 0;
        for (Segment bar : bars) {
            if (reach.overlaps(Box.EMPTY.with(bar.from()).with(bar.to())) && !bar.equals(own)) {
                double ratio = bar.distance(middle) / distance;
                if (ratio < CLEARLY || gap(label, bar) < gap) {
                    return FORBIDDEN;
                }
                cost = Math.max(cost, 2 * (2.5 - ratio));
            }
        }
        return cost;
    }

    private static double gap(Window label, Segment bar) {
        if (label.touches(bar.from(), bar.to())) {
            return 0;
        }
        double gap = Math.min(
                label.nearest(bar.from()).distance(bar.from()),
                label.nearest(bar.to()).distance(bar.to()));
        for (Point corner : label.corners()) {
            gap = Math.min(gap, bar.distance(corner));
        }
        return gap;
    }

    private void add(List<Point> line, double cost) {
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            index.insert(new Envelope(from.x(), to.x(), from.y(), to.y()), new Obstacle(from, to, cost));
        }
    }

    private static Envelope envelope(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }
}
