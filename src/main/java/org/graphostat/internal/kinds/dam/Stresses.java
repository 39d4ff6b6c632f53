package org.graphostat.internal.kinds.dam;

/**
 * The stresses of one joint that a design is held to, compression positive. "Dry" ones are for the full reservoir
 * without uplift, and so are shear and principal stress.
 *
 * @param shearPeak the greatest magnitude across the joint
 * @param open the toe's stress once the joint has opened under full uplift; infinite if the dam then falls
 */
record Stresses(
        double toe,
        double heel,
        double dryToe,
        double dryHeel,
        double emptyToe,
        double emptyHeel,
        double shearToe,
        double shearHeel,
        double shearPeak,
        double principalToe,
        double open) {}
