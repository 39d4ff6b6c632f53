package org.graphostat.construction;

import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** Where on a board a value is read. The sheet draws a claimed value against the same gauge. */
public sealed interface Gauge {
    double reading();

    /** A drawn stretch, whose length times {@code factor} is the value. */
    record Length(Point from, Point to, double factor) implements Gauge {
        @Override
        public double reading() {
            return from.distance(to) * factor + 0.0;
        }
    }

    /** The place of a point, as its signed distance along a line from that line's origin. */
    record Station(Line scale, Point point) implements Gauge {
        @Override
        public double reading() {
            return scale.station(point);
        }
    }

    /** The direction of an arm, anticlockwise from the direction {@code zero}. */
    record Protractor(Point vertex, Point arm, Vector zero) implements Gauge {
        /** From the x axis. */
        public Protractor(Point vertex, Point arm) {
            this(vertex, arm, Vector.RIGHT);
        }

        @Override
        public double reading() {
            return zero.angleTo(vertex.to(arm));
        }
    }
}
