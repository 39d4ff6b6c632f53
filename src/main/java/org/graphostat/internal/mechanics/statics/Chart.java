package org.graphostat.internal.mechanics.statics;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Axes with round ticks, for curves that are not forces or lengths on a site. */
public final class Chart {
    private static final int TICKS = 6;

    private Chart() {}

    /** Draws axes that hold a box of values, and returns what they span. */
    public static Box axes(Board board, Box values, Text across, Text up) {
        double xStep = step(values.width());
        double yStep = step(values.height());
        Box span = new Box(
                Math.floor(values.minX() / xStep + Tolerance.RELATIVE) * xStep,
                Math.floor(values.minY() / yStep + Tolerance.RELATIVE) * yStep,
                Math.max(Math.ceil(values.maxX() / xStep - Tolerance.RELATIVE), Math.floor(values.minX() / xStep) + 1)
                        * xStep,
                Math.max(Math.ceil(values.maxY() / yStep - Tolerance.RELATIVE), Math.floor(values.minY() / yStep) + 1)
                        * yStep);
        for (long i = Math.round(span.minX() / xStep); i <= Math.round(span.maxX() / xStep); i++) {
            Point foot = new Point(i * xStep, span.minY());
            board.line(Role.GRID, foot, new Point(foot.x(), span.maxY()));
            board.note(Role.GRID, foot, Text.given(foot.x(), Quantity.RATIO)).toward(Vector.DOWN);
        }
        for (long i = Math.round(span.minY() / yStep); i <= Math.round(span.maxY() / yStep); i++) {
            Point foot = new Point(span.minX(), i * yStep);
            board.line(Role.GRID, foot, new Point(span.maxX(), foot.y()));
            board.note(Role.GRID, foot, Text.given(foot.y(), Quantity.RATIO)).toward(Vector.LEFT);
        }
        List<Point> corners = span.corners();
        board.curve(Role.PRINCIPAL, List.of(corners.get(3), corners.get(0), corners.get(1)));
        board.note(Role.PRINCIPAL, corners.get(1), across).toward(Vector.RIGHT);
        board.note(Role.PRINCIPAL, corners.get(3), up).toward(new Vector(0.4, 0.9));
        return span;
    }

    private static double step(double range) {
        return range > 0 ? Round.up(range / TICKS, 1, 2, 5) : 1;
    }
}
