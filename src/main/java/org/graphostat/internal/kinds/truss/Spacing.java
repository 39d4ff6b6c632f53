package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphostat.geometry.Point;

/** Tells which points of a figure fall together, and which stand apart. */
final class Spacing {
    private Spacing() {}

    /** The cell of a grid that a point lies in. The grid is shifted, so that no round value lies on one of its lines. */
    static Point cell(Point point, double width) {
        return new Point(Math.floor(point.x() / width + 0.37), Math.floor(point.y() / width + 0.37));
    }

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
