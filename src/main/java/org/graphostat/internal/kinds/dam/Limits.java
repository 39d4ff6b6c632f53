package org.graphostat.internal.kinds.dam;

import java.util.List;
import java.util.Set;

/**
 * What a design must meet. A limit that is not set is infinite.
 *
 * @param family further heights for which the triangle is wanted
 */
record Limits(
        boolean noTension,
        double stress,
        double shear,
        double principal,
        boolean openJoint,
        Batter batter,
        List<Double> family) {
    /** A trial that misses by less than this meets the limits. */
    static final double MET = 1e-12;

    /** A joint that misses by less than this needs no further round of correction. */
    static final double NEGLIGIBLE = 1e-9;

    /** No trial base is narrower or wider than these shares of the height. */
    static final double NARROWEST = 0.05;

    static final double WIDEST = 5;

    /** The base may have several least values over the batter, so its range is first tried in so many steps. */
    static final int BATTERS = 10;

    /** Under a crest the heel's shear may lead for a short stretch of batters only, so that takes finer steps. */
    static final int EVEN_STEPS = 50;

    /** Where b/h bends more sharply than this over the batter, one condition takes over from another. */
    static final double SMOOTH = 30;

    static final Set<Condition> ALL = Set.of(Condition.values());

    /** The conditions that a wider base helps with. Those of the empty dam hardly depend on it. */
    static final Set<Condition> WHEN_FULL = Set.of(
            Condition.TENSION_FULL, Condition.STRESS_FULL, Condition.SHEAR, Condition.PRINCIPAL, Condition.OPEN_JOINT);

    static final Set<Condition> OF_STRESS =
            Set.of(Condition.STRESS_FULL, Condition.STRESS_EMPTY, Condition.SHEAR, Condition.PRINCIPAL);

    /** What a free batter is chosen for. */
    enum Batter {
        MATERIAL,
        OVERTURNING,
        EVEN_SHEAR
    }

    /** One demand on a design. */
    enum Condition {
        TENSION_FULL,
        TENSION_EMPTY,
        STRESS_FULL,
        STRESS_EMPTY,
        SHEAR,
        PRINCIPAL,
        OPEN_JOINT
    }

    /** By what share a condition is missed; {@code column} is γh, the stress under a column of the masonry. */
    double excess(Condition condition, Stresses at, double column) {
        double excess = switch (condition) {
            case TENSION_FULL -> noTension ? -Math.min(at.toe(), at.heel()) / column : -1;
            case TENSION_EMPTY -> noTension ? -Math.min(at.emptyToe(), at.emptyHeel()) / column : -1;
            case STRESS_FULL -> Math.max(at.dryToe(), at.dryHeel()) / stress - 1;
            case STRESS_EMPTY -> Math.max(at.emptyToe(), at.emptyHeel()) / Math.min(stress, principal) - 1;
            case SHEAR -> at.shearPeak() / shear - 1;
            case PRINCIPAL -> at.principalToe() / principal - 1;
            case OPEN_JOINT -> openJoint ? 1 - Math.min(column, stress) / at.open() : -1;
        };
        return Double.isNaN(excess) ? 1e6 : excess;
    }

    double excess(List<Stresses> joints, double column) {
        return excess(joints, column, ALL);
    }

    double excess(List<Stresses> joints, double column, Set<Condition> conditions) {
        double worst = -1;
        for (Stresses joint : joints) {
            for (Condition condition : conditions) {
                worst = Math.max(worst, excess(condition, joint, column));
            }
        }
        return worst;
    }

    /**
     * How far off centre the resultant is in joints that open right through; zero if none does. Their stress has no
     * bound, so this alone gives a search its slope. It must lead both ways: a light dam on too wide a base tips over
     * its heel.
     */
    double tipping(List<Stresses> joints, double column) {
        double worst = 0;
        for (Stresses joint : joints) {
            if (openJoint && Double.isInfinite(joint.open())) {
                worst = Math.max(worst, Math.abs(joint.dryToe() - joint.dryHeel()) / column);
            }
        }
        return worst;
    }

    boolean limitsStress() {
        return Double.isFinite(Math.min(stress, Math.min(shear, principal)));
    }

    Limits tensionAlone() {
        double none = Double.POSITIVE_INFINITY;
        return new Limits(true, none, none, none, false, batter, List.of());
    }
}
