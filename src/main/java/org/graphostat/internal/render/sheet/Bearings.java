package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Bearing;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** The signs for supports, hinges and moments, in millimetres of paper. */
final class Bearings {
    static final double HEIGHT = 6.5;
    static final double TURN = 4.5;

    private static final Pen OUTLINE = Pen.solid(Ink.BLACK, 0.35);
    private static final Pen HATCH = Pen.solid(Ink.GREY, 0.18);

    private Bearings() {}

    static List<Mark> of(Bearing bearing, Point at, Vector toward) {
        List<Mark> marks = new ArrayList<>();
        Vector across = toward.normal();
        if (bearing == Bearing.FIXED) {
            ground(marks, at, toward);
            return marks;
        }
        if (bearing != Bearing.HINGE) {
            Point foot = at.along(toward, -3.6);
            marks.add(new Mark.Stroke(List.of(at, foot.along(across, 2.1), foot.along(across, -2.1), at), OUTLINE));
            ground(marks, foot.along(toward, bearing == Bearing.ROLLER ? -1 : 0), toward);
        }
        marks.add(new Mark.Ring(at, bearing == Bearing.HINGE ? 1 : Symbols.RING, OUTLINE));
        return marks;
    }

    static List<Mark> turn(Point centre, boolean anticlockwise, Pen pen) {
        // On paper y runs down, so a positive sweep is clockwise.
        List<Point> arc = new Circle(centre, TURN).arc(anticlockwise ? 10 : 170, anticlockwise ? -170 : 170);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Stroke(arc, pen)));
        Point end = arc.get(arc.size() - 1);
        marks.addAll(Symbols.arrow(end, end.along(arc.get(arc.size() - 2).to(end), 3.2), pen));
        return marks;
    }

    private static void ground(List<Mark> marks, Point middle, Vector toward) {
        Vector across = toward.normal();
        marks.add(Mark.Stroke.of(middle.along(across, -3.3), middle.along(across, 3.3), OUTLINE));
        for (int i = 0; i < 6; i++) {
            Point start = middle.along(across, -2.2 + 1.1 * i);
            marks.add(Mark.Stroke.of(start, start.along(toward, -1.2).along(across, -1.2), HATCH));
        }
    }
}
