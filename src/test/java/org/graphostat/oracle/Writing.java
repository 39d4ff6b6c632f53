package org.graphostat.oracle;

import java.util.List;

/**
 * One of the ways to write the same problem down.
 *
 * @param force the file's unit of force, in kN
 * @param split whether the first layer is written as two
 */
record Writing(double dx, double dy, double force, boolean split) {
    static final double WATER = 9.81;
    static final Writing PLAIN = new Writing(0, 0, 1, false);

    /** In survey coordinates and tonnes. Water weighs one tonne, so that is the unit that keeps it as heavy. */
    static final Writing OTHER = new Writing(4096, 256, WATER, true);

    String head(String kind) {
        return "kind: " + kind + "\nunits: " + (force == 1 ? "si" : "tonne") + "\n";
    }

    String points(List<Spot> spots) {
        return spots.stream()
                .map(spot -> "[" + (spot.x() + dx) + ", " + (spot.y() + dy) + "]")
                .toList()
                .toString();
    }
}
