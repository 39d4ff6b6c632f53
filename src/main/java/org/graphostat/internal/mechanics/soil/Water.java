package org.graphostat.internal.mechanics.soil;

/**
 * The levels of standing water behind and in front of a wall; minus infinity where there is none.
 *
 * @param inCrack whether tension cracks behind the wall stand full of water, however low the table is
 */
public record Water(double behind, double front, double unitWeight, boolean inCrack) {
    /** Whether there is a water table on either side. */
    public boolean isPresent() {
        return Double.isFinite(behind) || Double.isFinite(front);
    }
}
