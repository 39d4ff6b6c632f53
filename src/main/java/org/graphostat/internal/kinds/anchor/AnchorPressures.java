package org.graphostat.internal.kinds.anchor;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The two triangles of pressure on a smooth wall in an anchor's soil. Every force on the anchor is an area of them. */
final class AnchorPressures {
    private final Anchor anchor;
    private final Line resisting;
    private final Line pushing;

    /** The ordinates at the depth of one are the soil's weight times Culmann's coefficients. */
    AnchorPressures(Anchor anchor, Coefficient active, Coefficient passive) {
        this.anchor = anchor;
        double weight = anchor.soil().unitWeight();
        resisting = new Line(Point.ORIGIN, new Vector(-passive.size() * weight, -1));
        pushing = new Line(Point.ORIGIN, new Vector(active.size() * weight, -1));
    }

    /** The active pressure at a depth. */
    double active(double depth) {
        return at(pushing, depth).x();
    }

    /** The active thrust between two depths. */
    double thrust(double from, double to) {
        return figure(pushing, from, to).area();
    }

    /**
     * What the wedge in front offers the anchor. Above the overlap it has only the active thrust, and the soil over the
     * anchor's top pushes it on.
     */
    double resistance(double overlap) {
        double wedge = figure(resisting, overlap, anchor.bottom()).area() + thrust(0, overlap);
        return Math.max(0, wedge - thrust(0, anchor.top()));
    }

    /** Draws them in a view of their own. The resistance above the overlap is left blank. */
    void draw(Draft draft, double overlap) {
        Board board = draft.board(Text.key("anchor.pressures"), Quantity.PRESSURE, Quantity.LENGTH);
        Point upper = new Point(0, -anchor.top());
        Point lower = new Point(0, -anchor.bottom());
        Point front = at(resisting, anchor.bottom());
        Point back = at(pushing, anchor.bottom());
        board.curve(Role.IMAGINED, List.of(lower, Point.ORIGIN, front, back, Point.ORIGIN));
        if (overlap < anchor.bottom()) {
            board.area(Role.COMPRESSION, figure(resisting, overlap, anchor.bottom()))
                    .link("resistance");
        }
        board.area(Role.DIAGRAM, figure(pushing, anchor.top(), anchor.bottom())).link("thrust");
        board.line(Role.BEAM, upper, lower);
        board.note(Role.COMPRESSION, front, Text.amount(-front.x(), Quantity.PRESSURE))
                .toward(Vector.LEFT);
        board.note(Role.DIAGRAM, back, Text.amount(back.x(), Quantity.PRESSURE)).toward(Vector.RIGHT);
        if (anchor.top() > 0) {
            board.note(Role.DIAGRAM, at(pushing, anchor.top() / 2), Text.symbol("E_0"))
                    .toward(Vector.RIGHT);
        }
    }

    private static Region figure(Line side, double from, double to) {
        return Region.of(new Point(0, -from), at(side, from), at(side, to), new Point(0, -to));
    }

    private static Point at(Line side, double depth) {
        return side.meet(Line.horizontal(new Point(0, -depth)));
    }
}
