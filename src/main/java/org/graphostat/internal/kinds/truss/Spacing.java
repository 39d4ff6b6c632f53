package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphostat.geometry.Point;

/** Chooses what to letter in a dense figure. */
final class Spacing {
    private Spacing() {}

    /** The numbers of those points that keep a distance from all that were chosen before them. */
    static BitSet apart(List<Point> points, double distance) {
        BitSet chosen = new BitSet();
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            int k = kept.size() - 1;
            while (k >= 0 && kept.get(k).distance(point) >= distance) {
                k--;
            }
            if (k < 0) {
                kept.add(point);
                chosen.set(i);
            }
        }
        return chosen;
    }
}
