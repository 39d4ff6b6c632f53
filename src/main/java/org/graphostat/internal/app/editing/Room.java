package org.graphostat.internal.app.editing;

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

/** The frame of a sketch, in the problem's own coordinates. It alone sets the scale, so that nothing drawn in it moves the view. */
record Room(Box box) {
    /** Where building starts from nothing. */
    private static final Box FIRST = new Box(-2, -2, 10, 7);

    private static final double ASPECT = 4.0 / 3;

    /** The free paper on each side, as a share of the structure's size. */
    private static final double MARGIN = 0.25;

    /** A structure that has shrunk to this share of its frame gets a new one. */
    private static final double LEAST_SHARE = 0.02;

    private static final int MOST_LINES = 24;

    static Room around(List<Point> places) {
        Box given = Box.around(places);
        if (given.isEmpty() || (given.size() == 0 && FIRST.contains(given))) {
            return new Room(FIRST);
        }
        double farthest = Math.max(Math.abs(given.minX()), Math.abs(given.minY()));
        Box wide = given.grown(
                given.size() > Tolerance.GAP * Math.max(1e-3, farthest) ? MARGIN * given.size() : FIRST.height() / 2);
        double width = Math.max(wide.width(), wide.height() * ASPECT);
        double step = step(width);
        Point centre = wide.centre();
        return new Room(new Box(
                Math.floor((centre.x() - width / 2) / step) * step,
                Math.floor((centre.y() - width / ASPECT / 2) / step) * step,
                Math.ceil((centre.x() + width / 2) / step) * step,
                Math.ceil((centre.y() + width / ASPECT / 2) / step) * step));
    }

    boolean suits(List<Point> places) {
        Box given = Box.around(places);
        return given.isEmpty()
                || (box.grown(box.size() / 100).contains(given)
                        && (given.size() == 0 || given.size() > LEAST_SHARE * box.size()));
    }

    /** The grid and its numbers, on a board whose origin lies at {@code origin}. */
    void draw(Board board, Point origin) {
        box.corners().forEach(corner -> board.frame(corner.relativeTo(origin)));
        double step = step(box.width());
        for (boolean upright : new boolean[] {true, false}) {
            long first = (long) Math.ceil((upright ? box.minX() : box.minY()) / step - Tolerance.GAP);
            long last = (long) Math.floor((upright ? box.maxX() : box.maxY()) / step + Tolerance.GAP);
            for (long i = first; i <= last; i++) {
                double at = Snap.multiple(i * step, step);
                Point from = (upright ? new Point(at, box.minY()) : new Point(box.minX(), at)).relativeTo(origin);
                Point to = (upright ? new Point(at, box.maxY()) : new Point(box.maxX(), at)).relativeTo(origin);
                board.line(Role.GRID, from, to).unframed();
                if (i % 2 == 0) {
                    board.note(Role.AID, from, Text.given(at, Quantity.RATIO))
                            .toward(upright ? Vector.DOWN : Vector.LEFT)
                            .optional()
                            .unframed();
                }
            }
        }
    }

    private static double step(double width) {
        return Round.up(width / MOST_LINES * 1.1, 1, 2, 5);
    }
}
