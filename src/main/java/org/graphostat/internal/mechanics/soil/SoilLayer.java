package org.graphostat.internal.mechanics.soil;

/**
 * A soil between two levels. The first layer has no top and the last no bottom.
 *
 * @param first its place in the file's list of layers, from 0
 * @param last a later place if it stands for several that are alike
 */
public record SoilLayer(double top, double bottom, Soil soil, int first, int last) {
    public SoilLayer(double top, double bottom, Soil soil) {
        this(top, bottom, soil, 0, 0);
    }
}
