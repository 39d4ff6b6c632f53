package org.graphostat.internal.kinds.anchor;

import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of an anchor and the wall that it holds, and their given data. */
final class AnchorFigure {
    private AnchorFigure() {}

    /** Draws it with ground from x = {@code left} to {@code right} at least, and returns what the soil covers. */
    static Box draw(Board site, Anchor anchor, double left, double right) {
        double depth = anchor.wall().map(Anchor.Wall::depth).orElse(anchor.bottom());
        Point foot = anchor.foot();
        Point head = new Point(foot.x(), 0);
        Point upper = head.plus(0, -anchor.top());
        Point tie = upper.midpoint(foot);
        Box soil = new Box(anchor.wall().isPresent() ? 0 : left - 0.2 * depth, -1.12 * depth, right + 0.15 * depth, 0);
        site.area(Role.SOIL, new Region(soil.corners()));
        site.line(Role.GROUND, new Point(soil.minX(), 0), new Point(soil.maxX(), 0));
        site.line(Role.BEAM, upper, foot);
        site.dot(Role.PRINCIPAL, foot).label("R").toward(Vector.DOWN);
        Point edge = new Point(soil.maxX(), 0);
        if (anchor.top() > 0) {
            site.line(Role.GRID, upper, edge.plus(0, upper.y()));
            site.dimension(edge, edge.plus(0, upper.y()), 0).label("T_0");
        }
        site.line(Role.GRID, foot, edge.plus(0, foot.y()));
        site.dimension(edge, edge.plus(0, foot.y()), anchor.top() > 0 ? 1 : 0)
                .label(Text.givenEquation("T", anchor.bottom(), Quantity.LENGTH));
        site.pull(Role.LOAD, tie, Vector.LEFT).label("P").toward(Vector.UP).link("force");
        BackfillFigure.depthHandle(site, head, anchor.top(), "plate.top");
        BackfillFigure.depthHandle(site, head, anchor.bottom(), "plate.bottom");
        anchor.wall().ifPresent(wall -> {
            Point o = new Point(0, -depth);
            site.line(Role.BEAM, Point.ORIGIN, o);
            site.line(Role.TENSION, new Point(0, tie.y()), tie);
            site.dimension(Point.ORIGIN, head, 0).label(Text.given(wall.distance(), Quantity.LENGTH));
            site.dimension(o, Point.ORIGIN, 0).label(Text.given(depth, Quantity.LENGTH));
            site.handle(tie, "wall.distance", "");
            BackfillFigure.depthHandle(site, Point.ORIGIN, depth, "wall.depth");
        });
        given(site.draft(), anchor);
        return soil;
    }

    /** A board for a force polygon of this extent, beside the soil and clear of its dimensions. */
    static Board beside(Board site, Box soil, Box polygon) {
        double room = Math.max(soil.height(), 0.4 * soil.width());
        double gap = 0.3 * soil.size() + room * Math.max(0, -polygon.minX()) / polygon.size();
        return site.overlay(Quantity.LINE_FORCE, new Point(soil.maxX() + gap, 0), room);
    }

    private static void given(Draft draft, Anchor anchor) {
        draft.given(anchor.soilLine());
        draft.given(Text.key(
                "anchor.given-anchor",
                Text.givenEquation("T_0", anchor.top(), Quantity.LENGTH),
                Text.givenEquation("T", anchor.bottom(), Quantity.LENGTH),
                Text.givenEquation("P", anchor.force(), Quantity.LINE_FORCE)));
        anchor.plates()
                .ifPresent(plates -> draft.given(Text.key(
                        "anchor.given-plates",
                        Text.given(plates.width(), Quantity.LENGTH),
                        Text.given(plates.spacing(), Quantity.LENGTH))));
        anchor.wall()
                .ifPresent(wall -> draft.given(Text.key(
                        "anchor.given-wall",
                        Text.given(wall.depth(), Quantity.LENGTH),
                        Text.given(wall.distance(), Quantity.LENGTH))));
        draft.given(Text.key("anchor.given-safety", Text.givenEquation("n", anchor.safety(), Quantity.RATIO)));
    }
}
