package org.graphostat.oracle;

import java.util.EnumSet;
import java.util.Set;

/** What a problem may have beyond a plain wall in dry sand, or a plain dam. */
enum Feature {
    LAYERS,
    WATER,
    FRONT_WATER,
    COHESION,
    CRACK_WATER,
    SLOPE,
    BANK,
    UNIFORM,
    STRIP,
    LINE,
    QUAKE,
    WALL_FRICTION,
    BATTER,
    STEP,
    PASSIVE,
    AT_REST,
    CROWN_EARTH,
    FRONT_EARTH,
    SLOPING_BASE,
    THIN,
    LOW_WATER,
    FILL,
    UNIFORM_UPLIFT,
    TRIANGULAR_UPLIFT,
    TRAPEZOIDAL_UPLIFT,
    TWO_THIRDS_UPLIFT,
    NARROW;

    static final Set<Feature> OF_SOIL = EnumSet.range(LAYERS, WALL_FRICTION);

    /** Those that can be made so small that they must not matter. */
    static final Set<Feature> VANISHING =
            EnumSet.of(WATER, FRONT_WATER, COHESION, SLOPE, UNIFORM, STRIP, LINE, QUAKE, FILL, TRAPEZOIDAL_UPLIFT);

    private static final Set<Feature> UPLIFTS = EnumSet.range(UNIFORM_UPLIFT, TWO_THIRDS_UPLIFT);

    /** Whether the manual allows the two in one problem. */
    boolean goesWith(Feature other) {
        return this == other || !(excludes(other) || other.excludes(this));
    }

    private boolean excludes(Feature other) {
        return switch (this) {
            case QUAKE -> Set.of(WATER, FRONT_WATER, FRONT_EARTH).contains(other);
            case AT_REST ->
                Set.of(SLOPE, BANK, STRIP, LINE, QUAKE, WALL_FRICTION, PASSIVE, CROWN_EARTH)
                        .contains(other);
            default -> UPLIFTS.contains(this) && UPLIFTS.contains(other);
        };
    }
}
