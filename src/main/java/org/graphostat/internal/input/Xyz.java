package org.graphostat.internal.input;

import org.graphostat.geometry.Point;

/** A place or a direction in the space of a drawing. */
record Xyz(double x, double y, double z) {
    static final Xyz ZERO = new Xyz(0, 0, 0);
    static final Xyz X = new Xyz(1, 0, 0);
    static final Xyz Y = new Xyz(0, 1, 0);
    static final Xyz Z = new Xyz(0, 0, 1);

    Xyz along(Xyz direction, double times) {
        return new Xyz(x + direction.x * times, y + direction.y * times, z + direction.z * times);
    }

    Xyz times(double factor) {
        return ZERO.along(this, factor);
    }

    Xyz cross(Xyz other) {
        return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double dot(Xyz other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Xyz unit() {
        return times(1 / length());
    }

    Point flat() {
        return new Point(x, y);
    }
}
