package org.graphostat.construction;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;

/**
 * The geometry of an element, in its board's coordinates. Symbols have a place and a direction there, and take their
 * size from the paper. Later releases add shapes.
 */
public sealed interface Shape {
    /** The points that must be on the paper for the shape to be seen whole. */
    List<Point> points();

    /** A marked point. */
    record Dot(Point at) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(at);
        }
    }

    /** A place for a label, with nothing drawn. */
    record Spot(Point at) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(at);
        }
    }

    /** Points joined by straight pieces; {@code ticks} strokes mark it as one of a family of parallels. */
    record Trace(List<Point> points, int ticks) implements Shape {
        public Trace {
            points = List.copyOf(points);
        }
    }

    /** A member whose line is the heavier the greater its {@code weight}, from 0 to 1. */
    record Bar(Point from, Point to, double weight) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(from, to);
        }
    }

    /** A filled area. Neighbouring bodies of soil are told apart by their {@code shade}, from 0. */
    record Patch(Region region, int shade) implements Shape {
        public Patch(Region region) {
            this(region, 0);
        }

        @Override
        public List<Point> points() {
            return region.corners();
        }
    }

    /** A force drawn to scale. */
    record Arrow(Point tail, Point tip) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(tail, tip);
        }
    }

    /**
     * The symbol of a force, not to scale, that ends at a point or, if it {@code pulls}, starts there.
     *
     * @param clear whether it stands back to leave room for a bearing
     */
    record Pointer(Point at, Vector direction, boolean pulls, boolean clear) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(at);
        }
    }

    /** The symbol of a support or a hinge; {@code toward} points from the ground to the structure. */
    record Support(Point at, Bearing bearing, Vector toward) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(at);
        }
    }

    /** The curved arrow of a moment. */
    record Turn(Point at, boolean anticlockwise) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(at);
        }
    }

    /**
     * A place where the studio lets a given value be dragged. Nothing is printed.
     *
     * @param xKey the path, such as {@code loads.0.at}, of the number that a move along x changes; may be empty
     * @param yKey the same for y
     */
    record Handle(Point at, String xKey, String yKey) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(at);
        }
    }

    /** The symbol of a distributed load on a surface. Loads that overlap stand on different tiers, from 0. */
    record Band(List<Point> points, int tier) implements Shape {
        public Band {
            points = List.copyOf(points);
        }
    }

    /** The arc of an angle, from a direction through {@code sweep} degrees. */
    record Angle(Point vertex, Vector from, double sweep) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(vertex);
        }
    }

    /** A dimension, set off to the left of the way from {@code from} to {@code to}; tiers count outward from 0. */
    record Dimension(Point from, Point to, int tier) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(from, to);
        }
    }
}
