package org.graphostat.construction;

/** How a result was found. */
public enum How {
    /** Measured between points that the construction found. */
    CONSTRUCTED,
    /** Arithmetic on such measures and the given data, as a draughtsman uses the slide rule. */
    DERIVED,
    /** By formula alone; nothing of it is on the drawing. */
    COMPUTED
}
