package org.graphostat.internal.mechanics.soil;

/** The soils of Krey's Table III, in t/m³. Of a range they take the least friction and the greatest weight. */
enum Preset {
    EARTH_DRY(35, 1.4, false),
    EARTH_MOIST(45, 1.6, false),
    EARTH_SATURATED(27, 1.8, true),
    SAND_DRY(30, 1.65, false),
    SAND_MOIST(40, 1.8, false),
    SAND_SATURATED(25, 2.0, true),
    LOAM_DRY(40, 1.5, false),
    LOAM_WET(20, 1.9, true),
    CLAY_DRY(40, 1.6, false),
    CLAY_WET(20, 2.0, true),
    GRAVEL_DRY(35, 1.85, false),
    COBBLES_ANGULAR(45, 1.8, false),
    COBBLES_ROUNDED(30, 1.8, false);

    final double friction;
    final double density;
    final boolean saturated;

    Preset(double friction, double density, boolean saturated) {
        this.friction = friction;
        this.density = density;
        this.saturated = saturated;
    }
}
