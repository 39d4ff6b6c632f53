package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws a sheet pile's funicular beside its section, and its force polygon in a view of its own, and reads them. */
final class BendingFigure {
    private final SheetPile pile;
    private final Bending bending;
    private final Board site;
    private final Board plan;
    private final Point pole;

    /** In the force polygon, forces that would cover each other stand in rows so far apart. */
    private final double pitch;

    private double row;

    BendingFigure(SheetPile pile, Bending bending, Board site) {
        this.pile = pile;
        this.bending = bending;
        this.site = site;
        plan = site.draft().board(Text.key("view.force-polygon"), pile.force());
        pole = bending.funicular().pole();
        pitch = Math.max(-0.18 * pole.y(), 0.065 * bending.funicular().polygon().size());
    }

    /** The strips, whose arrows stand at x = {@code column}, and their funicular. */
    void funicular(double column, double length) {
        site.step(Text.key("pile.funicular-step"));
        LoadStrips strips = bending.strips();
        row = strips.draw(site, plan, column, length, pitch);
        plan.dot(Role.PRINCIPAL, pole).label("O").toward(Vector.DOWN);
        Point edge = new Point(strips.span().maxX(), 0);
        plan.line(Role.GRID, pole, edge.plus(0, pole.y()));
        plan.dimension(edge, edge.plus(0, pole.y()), 0).label(Text.givenEquation("H", -pole.y(), pile.force()));
        site.curve(Role.PRINCIPAL, bending.curve());
        site.note(Role.STRUCTURE, new Point(Box.around(bending.curve()).centre().x(), pile.top()), Text.NONE)
                .caption(Text.key("pile.moments"))
                .toward(Vector.UP);
    }

    /** The ray parallel to the closing line divides what closes the force polygon between toe and anchor. */
    void close(boolean withToeForce) {
        boolean anchored = pile.anchor().isPresent();
        site.step(Text.key(!anchored ? "pile.close-free" : withToeForce ? "pile.close-blum" : "pile.close-anchored"));
        Funicular.Closing closing = bending.closing();
        List<Point> figure = new ArrayList<>(bending.curve());
        figure.add(closing.line().from());
        site.area(Role.LOCUS, new Region(figure));
        site.line(Role.PRINCIPAL, figure.get(0), closing.line().from());
        closing.draw(site, plan);
        Point divide = closing.ray().to();
        if (withToeForce) {
            row += pitch;
            reaction("toe_force", "C", Role.LOCUS, bending.funicular().polygon().end(), divide, -1);
        }
        if (anchored) {
            row += withToeForce || row == 0 ? pitch : 0;
            if (reaction("anchor_force", "A", Role.RESULT, divide, Point.ORIGIN, 1) < 0) {
                plan.draft().warn(Text.key("pile.anchor-pushes"));
            }
        }
    }

    /** Draws a force in the present row, and reads it; it is positive if it points along x times {@code sense}. */
    private double reaction(String key, String letter, Role role, Point from, Point to, int sense) {
        Point tail = from.plus(0, row);
        Point tip = to.plus(0, row);
        double force = plan.measure(
                pile.topic(key, pile.force()), new Gauge.Length(tail, tip, tail.x() < tip.x() ? sense : -sense));
        plan.line(Role.AID, from, tail);
        plan.line(Role.AID, to, tip);
        plan.arrow(role, tail, tip)
                .label(Text.equation(letter, force, pile.force()))
                .toward(Vector.UP)
                .link(key);
        return force;
    }

    void greatestMoment() {
        site.step(Text.key("pile.moment-step"));
        Segment greatest = bending.greatest();
        double moment = site.measure(pile.moment(), new Gauge.Length(greatest.from(), greatest.to(), -pole.y()));
        site.line(Role.RESULT, greatest.from(), greatest.to()).link("max_moment");
        Point right = greatest.vector().x() > 0 ? greatest.to() : greatest.from();
        site.note(Role.RESULT, right, Text.equation("M", moment, pile.moment().quantity()))
                .toward(Vector.RIGHT)
                .link("max_moment");
        site.measure(
                pile.topic("max_moment_level", Quantity.LENGTH),
                new Gauge.Station(new Line(new Point(greatest.from().x(), 0), Vector.UP), greatest.from()));
    }
}
