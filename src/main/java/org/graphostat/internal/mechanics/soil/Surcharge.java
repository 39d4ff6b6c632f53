package org.graphostat.internal.mechanics.soil;

/** A load on the ground, downward positive. */
public sealed interface Surcharge {
    /** A pressure on all the ground, per plan area or per sloping area. */
    record Uniform(double pressure, boolean perSurface) implements Surcharge {}

    /** A pressure per plan area between two x coordinates. */
    record Strip(double from, double to, double pressure) implements Surcharge {}

    /** A load along a line parallel to the wall. */
    record LineLoad(double at, double force) implements Surcharge {}
}
