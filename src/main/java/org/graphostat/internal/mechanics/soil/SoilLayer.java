package org.graphostat.internal.mechanics.soil;

/** A soil between two levels. The first layer has no top and the last no bottom. */
public record SoilLayer(double top, double bottom, Soil soil) {}
