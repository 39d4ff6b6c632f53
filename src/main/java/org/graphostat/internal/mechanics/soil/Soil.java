package org.graphostat.internal.mechanics.soil;

import java.util.OptionalDouble;

/**
 * One soil.
 *
 * @param friction its angle φ
 * @param buoyant its weight under water, where that is known
 * @param wallFriction δ in this soil, if it is not the wall's own
 * @param atRest K₀, if it is not to follow from φ
 */
public record Soil(
        double unitWeight,
        double friction,
        double cohesion,
        OptionalDouble buoyant,
        OptionalDouble wallFriction,
        OptionalDouble atRest) {
    /** Angles that differ by fewer degrees than this are one angle, rounded. */
    public static final double SAME_ANGLE = 1e-9;

    /** Within so many degrees of a limit, such as the natural slope, an angle is at it: nearer, wedges have no end. */
    public static final double AT_LIMIT = 1e-6;

    /**
     * A slope within so many degrees of φ is φ: the formulas take the root of the difference, magnifying its rounding.
     */
    public static final double AT_FRICTION = 1e-12;

    /** Spelt out, since linking a record's own comparison slows a cold start. */
    boolean isLike(Soil other) {
        return unitWeight == other.unitWeight
                && friction == other.friction
                && cohesion == other.cohesion
                && buoyant.equals(other.buoyant)
                && wallFriction.equals(other.wallFriction)
                && atRest.equals(other.atRest);
    }
}
