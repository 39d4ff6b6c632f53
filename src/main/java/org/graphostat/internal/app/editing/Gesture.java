package org.graphostat.internal.app.editing;

import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/**
 * A click or a stroke, in millimetres on the paper. A stroke shorter than its reach is a click.
 *
 * @param reach how far the pointer may miss what it means; about 9 pixels for a mouse, and twice that for a finger
 * @param axisLocked whether the stroke is to be level or upright
 */
public record Gesture(Point from, Point to, double reach, boolean axisLocked) {
    public boolean isClick() {
        return from.distance(to) <= reach;
    }

    /** Where the stroke ends, with its axis locked if it is. */
    public Point end() {
        Vector way = from.to(to);
        return isClick()
                ? from
                : !axisLocked
                        ? to
                        : Math.abs(way.x()) > Math.abs(way.y())
                                ? new Point(to.x(), from.y())
                                : new Point(from.x(), to.y());
    }
}
