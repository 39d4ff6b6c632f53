package org.graphostat.internal.kinds.cantileverwall;

import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Lautenbach's construction of both slip planes in straight ground without limit. */
final class TwoCircles {
    private TwoCircles() {}

    /** Draws it and measures both planes; returns the inner one's angle, which is taken from the left. */
    static double draw(Draft draft, double friction, Vector ground) {
        draft.step(Text.key("wall.circles-step-two"));
        Board board = draft.board(Text.key("wall.circles"), Quantity.RATIO);
        Circle outer = new Circle(Point.ORIGIN, 1);
        Circle inner = new Circle(Point.ORIGIN, outer.point(friction).y());
        board.circle(Role.PRINCIPAL, outer);
        board.circle(Role.PRINCIPAL, inner);
        Point l = new Point(0, 1);
        Point s = new Point(0, -1);
        board.dot(Role.PRINCIPAL, l).label("L").toward(Vector.UP);
        board.dot(Role.PRINCIPAL, s).label("S").toward(Vector.DOWN);
        board.line(Role.GUIDE, l, s);
        board.line(Role.GROUND, s.along(ground, -0.5), s.along(ground, 1.1));
        Line across = new Line(l, ground.normal().reversed());
        board.line(Role.AID, l, across.foot(s));
        Point j = board.point("J", inner.chord(across).orElseThrow().from());
        Segment tangent = outer.chord(new Line(j, Point.ORIGIN.to(j).normal())).orElseThrow();
        board.line(Role.AID, tangent.from(), tangent.to());
        board.dot(Role.PRINCIPAL, tangent.from()).label("X").toward(Vector.RIGHT);
        board.dot(Role.PRINCIPAL, tangent.to()).label("Y").toward(Vector.LEFT);
        board.line(Role.LOCUS, s, tangent.from()).link("outer_plane");
        board.line(Role.LOCUS, s, tangent.to()).link("inner_plane");
        board.line(Role.AID, Point.ORIGIN, j);
        board.angle(s, Vector.LEFT, s.to(tangent.to()))
                .label(Text.amount(180 - s.to(tangent.to()).angle(), Quantity.ANGLE))
                .optional();
        board.measure(CantileverWall.OUTER, new Gauge.Protractor(s, tangent.from()));
        return draft.measure(CantileverWall.INNER, 180 - s.to(tangent.to()).angle());
    }
}
