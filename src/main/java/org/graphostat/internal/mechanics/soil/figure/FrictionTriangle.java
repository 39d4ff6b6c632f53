package org.graphostat.internal.mechanics.soil.figure;

import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Text;

/** The friction that a force square to a face gives: the side of a right triangle with the friction angle. */
public final class FrictionTriangle {
    private FrictionTriangle() {}

    /** That side, for a force laid off from the origin to the right. */
    public static Segment side(double normal, double angle) {
        Point corner = new Point(normal, 0);
        return new Segment(corner, Line.at(Point.ORIGIN, angle).meet(Line.vertical(corner)));
    }

    /** Draws it in a view of its own. It only multiplies a calculated force by a tangent, so the friction is derived. */
    public static double draw(Draft draft, Text title, Topic friction, double normal, double angle) {
        Board board = draft.board(title, friction.quantity());
        Segment side = side(normal, angle);
        Point corner = side.from();
        Point tip = side.to();
        double size = board.laidOff(friction, corner, tip);
        board.arrow(Role.LOCUS, Point.ORIGIN, corner)
                .label(Words.valued("N", normal, friction.quantity()))
                .toward(Vector.DOWN);
        if (angle > 0) {
            board.line(Role.AID, Point.ORIGIN, tip);
            board.angle(Point.ORIGIN, Vector.RIGHT, Point.ORIGIN.to(tip)).label("δ");
            board.arrow(Role.RESULT, corner, tip)
                    .label(Words.valued("R", size, friction.quantity()))
                    .toward(Vector.RIGHT)
                    .link(friction.key());
        }
        return size;
    }
}
