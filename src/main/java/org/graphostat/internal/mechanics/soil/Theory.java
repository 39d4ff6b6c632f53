package org.graphostat.internal.mechanics.soil;

/** Where a pressure comes from. */
public enum Theory {
    /** Plane sliding wedges. */
    WEDGES,
    /** The same, with the cracked soil above the face counted as a weight of its own: no wedge can carry it away. */
    WEDGES_AND_COLUMNS,
    /** The state of stress in ground without limit. */
    STRESSES,
    /** The same, with all soil above the face counted as a weight of its own. */
    STRESSES_AND_COLUMNS;

    public boolean hasWedges() {
        return this == WEDGES || this == WEDGES_AND_COLUMNS;
    }
}
