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
