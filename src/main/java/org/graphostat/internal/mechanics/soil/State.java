package org.graphostat.internal.mechanics.soil;

/** Which way the wall gives. */
public enum State {
    /** The wall yields, and the wedge slides down. */
    ACTIVE,
    /** The wall pushes, and the wedge slides up. */
    PASSIVE,
    /** The wall does not move, and nothing slides. */
    AT_REST;

    /** The sign that the friction angles take. */
    public int sign() {
        return this == PASSIVE ? -1 : 1;
    }
}
