package org.graphostat.internal.kinds.anchor;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The block between a wall and its anchor, which slides on the plane from the wall's foot O to the anchor's R. */
final class DeepSlip {
    private DeepSlip() {}

    /**
     * Closes the block's force polygon with the greatest force that the anchor can take, as Kranz does. The polygon
     * stands to the right of {@code soil}.
     */
    static void draw(Board site, Anchor anchor, Box soil, AnchorPressures pressures) {
        Point o = new Point(0, -anchor.wall().orElseThrow().depth());
        Point foot = anchor.foot();
        Point head = new Point(foot.x(), 0);

        Point a = new Point(pressures.thrust(0, -o.y()), 0);
        Point b = a.plus(
                0,
                -anchor.soil().unitWeight()
                        * Region.of(o, foot, head, Point.ORIGIN).area());
        Point c = b.plus(-pressures.thrust(0, anchor.bottom()), 0);
        Vector normal = o.to(foot).normal();
        Point d = new Line(c, normal.turned(-anchor.soil().friction())).meet(Line.horizontal(Point.ORIGIN));

        site.step(Text.key(
                "anchor.deep-step",
                Text.equation("E_w", a.x(), Quantity.LINE_FORCE),
                Text.equation("G", a.distance(b), Quantity.LINE_FORCE),
                Text.equation("E_r", b.distance(c), Quantity.LINE_FORCE)));
        site.line(Role.WEDGE, o, foot).caption(Text.key("anchor.deep-plane")).link("deep_slip_force");
        Point pulled = new Point(anchor.force(), 0);
        Board board = AnchorFigure.beside(site, soil, Box.around(List.of(a, b, c, d, pulled)));
        board.arrow(Role.LOCUS, Point.ORIGIN, a).label("E_w").toward(Vector.DOWN);
        board.arrow(Role.LOAD, a, b).label("G");
        board.arrow(Role.LOCUS, b, c).label("E_r").toward(Vector.DOWN);
        board.arrow(Role.REACTION, c, d).label("Q");
        Vector up = new Vector(0, -0.06 * b.y());
        Point tail = d.plus(up);
        Point tip = Point.ORIGIN.plus(up);
        board.curve(Role.AID, List.of(tail, d, Point.ORIGIN, tip));
        double possible = board.measure(Anchor.DEEP_FORCE, new Gauge.Length(tail, tip, d.x() < 0 ? -1 : 1));
        board.arrow(Role.RESULT, tail, tip)
                .label(Words.valued("P_{max}", possible, Quantity.LINE_FORCE))
                .toward(Vector.UP)
                .link("deep_slip_force");

        Draft draft = site.draft();
        site.step(Text.key("anchor.angle-step"));
        board.line(Role.IMAGINED, c, pulled).link("deep_slip_angle");
        board.line(Role.AID, Point.ORIGIN, pulled);
        angle(site, new Segment(o, foot), c.to(pulled));
        if (draft.measure(Anchor.DEEP_SAFETY, Math.max(0, possible) / anchor.force()) < 1) {
            draft.warn(Text.key("anchor.deep-fails"));
        }
    }

    /** Krey's ε: from the direction that Q needs to the plane's normal. */
    private static void angle(Board site, Segment plane, Vector needed) {
        Point vertex = plane.from().toward(plane.to(), 0.7);
        Vector normal = plane.vector().normal().unit();
        double arm = 0.22 * plane.length();
        Point below = vertex.along(normal, -arm);
        site.line(Role.AID, vertex, below);
        site.line(Role.IMAGINED, vertex, vertex.along(needed.unit(), -arm)).link("deep_slip_angle");
        site.angle(vertex, needed.times(-1), normal.times(-1)).label("ε");
        site.measure(Anchor.DEEP_ANGLE, new Gauge.Protractor(vertex, below, needed.times(-1)));
    }
}
