package org.graphostat.internal.input;

import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;

/**
 * One line of a drawing or of WKT, in straight pieces.
 *
 * @param id the number of its entity in the file; the edges of a hatch share one
 * @param block the block that it comes from; empty if none
 */
record Stroke(int id, String type, String layer, String block, Position at, List<Xyz> points) {
    List<Point> flat() {
        return points.stream().map(Xyz::flat).toList();
    }

    Stroke through(List<Xyz> others) {
        return new Stroke(id, type, layer, block, at, others);
    }

    /** The greater side of the box around them all. */
    static double size(List<Stroke> strokes) {
        Box box = Box.EMPTY;
        for (Stroke stroke : strokes) {
            box = box.with(Box.around(stroke.flat()));
        }
        return box.isEmpty() ? 0 : box.size();
    }
}
