package org.graphostat.internal.mechanics.soil;

import org.graphostat.geometry.Vector;

/** Pseudo-static accelerations as shares of gravity: toward the wall's failure, and taking weight away. */
public record Quake(double horizontal, double vertical) {
    public static final Quake NONE = new Quake(0, 0);

    public boolean isPresent() {
        return horizontal != 0 || vertical != 0;
    }

    /** The force on a weight of one. */
    public Vector gravity(State state) {
        return new Vector(-state.sign() * horizontal, vertical - 1);
    }

    /** The angle by which that force leans from the vertical. */
    public double tilt() {
        return new Vector(1 - vertical, horizontal).angle();
    }
}
