package org.graphostat.internal.kinds.arch;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * The force polygon of an arch. An arch's poles lie close to its load line, so where they are all level with its middle,
 * only the left half is drawn, at twice the size.
 *
 * @param corners those that are drawn, one for each joint
 */
record LoadLine(Board plan, List<Point> corners, boolean halved) {
    private static final int RAYS = 16;

    /** A view of its own for lines of the same loads. */
    static LoadLine of(Draft draft, List<ThrustLine> lines, boolean symmetric) {
        List<Point> all = lines.get(0).funicular().polygon().corners();
        double middle = all.get(all.size() / 2).y();
        boolean halved = symmetric
                && lines.stream()
                        .allMatch(line -> Math.abs(line.funicular().pole().y() - middle) <= Tolerance.GAP * -middle);
        Board plan = draft.board(Text.key(halved ? "arch.half-polygon" : "view.force-polygon"), Quantity.LINE_FORCE);
        return new LoadLine(plan, halved ? all.subList(0, all.size() / 2 + 1) : all, halved);
    }

    /** The loads in no more pieces than can be told apart, with the numbers of the outer joints. */
    void drawLoads() {
        for (int i = 0; i + 1 < corners.size(); i += step()) {
            plan.arrow(Role.LOAD, corners.get(i), corners.get(Math.min(i + step(), corners.size() - 1)))
                    .link("load." + i);
        }
        plan.note(Role.AID, Point.ORIGIN, Words.count(0)).toward(Vector.UP).optional();
        plan.note(Role.AID, end(), Words.count(corners.size() - 1))
                .toward(Vector.DOWN)
                .optional();
    }

    void drawRays(Point pole) {
        for (int i = 0; i + 1 < corners.size(); i += step()) {
            plan.line(Role.AID, pole, corners.get(i));
        }
        plan.line(Role.AID, pole, end());
    }

    /** Draws a pole with its outer rays, which are the forces in the outer joints. */
    void drawPole(Point pole, Role role, String letter, String link) {
        plan.curve(role, List.of(Point.ORIGIN, pole, end())).link(link);
        plan.dot(role, pole)
                .label(letter)
                .toward(halved ? Vector.DOWN : Vector.LEFT)
                .link(link);
    }

    Gauge weight() {
        return new Gauge.Length(Point.ORIGIN, end(), halved ? 2 : 1);
    }

    /** The level ray parts the load line into the two reactions; {@code how} tells how the pole was found. */
    void reactions(Point pole, How how) {
        Point divide = new Point(0, pole.y());
        Gauge left = new Gauge.Station(Line.vertical(divide), Point.ORIGIN);
        plan.measure(Arch.LEFT, left, how);
        plan.measure(Arch.RIGHT, halved ? left : new Gauge.Station(Line.vertical(end()), divide), how);
        plan.dimension(Point.ORIGIN, divide, 0)
                .label(Text.of(halved ? "$V_1 = V_2$" : "$V_1$"))
                .link(Arch.LEFT.key());
        if (!halved) {
            plan.line(Role.IMAGINED, pole, divide);
            plan.dimension(divide, end(), 0).label("V_2").link(Arch.RIGHT.key());
        }
    }

    private int step() {
        return 1 + (corners.size() - 2) / RAYS;
    }

    private Point end() {
        return corners.get(corners.size() - 1);
    }
}
