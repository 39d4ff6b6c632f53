package org.graphostat.oracle;

/** A point of the oracle's own. */
record Spot(double x, double y) {
    Spot toward(Spot other, double share) {
        return new Spot(x + share * (other.x - x), y + share * (other.y - y));
    }

    double distance(Spot other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
