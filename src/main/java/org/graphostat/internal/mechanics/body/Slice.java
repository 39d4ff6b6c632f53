package org.graphostat.internal.mechanics.body;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;

/**
 * The part of a body between a joint and the one above it.
 *
 * @param back its right side, from the top down
 * @param front its left side, from the bottom up
 */
public record Slice(List<Point> back, List<Point> front) {
    /** From the toe's side to the heel's. */
    public Segment joint() {
        return new Segment(front.get(0), back.get(back.size() - 1));
    }

    public Region region() {
        List<Point> corners = new ArrayList<>(back);
        corners.addAll(front);
        return new Region(corners);
    }
}
