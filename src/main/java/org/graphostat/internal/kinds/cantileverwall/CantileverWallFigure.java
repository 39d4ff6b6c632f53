package org.graphostat.internal.kinds.cantileverwall;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.internal.mechanics.wall.WallFigure;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure and data of a cantilever wall. */
final class CantileverWallFigure {
    private CantileverWallFigure() {}

    /** Where the backfill is broken off. */
    static double reach(CantileverWall wall) {
        return wall.a().x() + 0.6 * wall.height();
    }

    /** The backfill and the data. A wall that is to be sized has only the outline that it starts from. */
    static void given(Board site, CantileverWall wall) {
        Draft draft = site.draft();
        boolean rankine = wall.method() == CantileverWall.Method.RANKINE;
        WallFigure.backfill(site, wall.backfill(), wall.back(), reach(wall));
        site.dot(Role.PRINCIPAL, wall.a()).label("A").toward(Vector.RIGHT);
        List<Text> data = new ArrayList<>();
        data.add(
                wall.outline().isPresent()
                        ? Text.givenEquation("γ_m", wall.unitWeight(), Quantity.UNIT_WEIGHT)
                        : Text.key(
                                "wall.given-thin",
                                Text.given(wall.height(), Quantity.LENGTH),
                                Text.given(wall.heel().x(), Quantity.LENGTH),
                                Text.given(wall.toe().distance(wall.heel()), Quantity.LENGTH)));
        Text friction = Text.givenEquation("δ", wall.friction(), Quantity.ANGLE);
        if (wall.sizeFriction() != wall.friction()) {
            friction =
                    Text.key("wall.given-size", friction, Text.givenEquation("δ", wall.sizeFriction(), Quantity.ANGLE));
        }
        if (!rankine || wall.friction() != 0 || wall.sizeFriction() != 0) {
            data.add(rankine ? Text.key("wall.given-unused", friction) : friction);
        }
        WallFigure.given(draft, data, wall.corners(), wall.backfill(), wall.baseFriction());
        draft.given(
                rankine || wall.plane().isEmpty()
                        ? Text.key(rankine ? "wall.given-rankine" : "wall.given-lautenbach")
                        : Text.key(
                                "wall.given-plane",
                                Text.givenEquation("θ", wall.plane().getAsDouble(), Quantity.ANGLE)));
        wall.allowed().ifPresent(limit -> {
            draft.given(Text.key("wall.given-allowed", Text.given(limit, Quantity.PRESSURE)));
            wall.outline()
                    .ifPresentOrElse(body -> WallFigure.start(site, body), () -> site.curve(Role.BEAM, wall.back()));
        });
    }

    /** Draws the wall and the water before it, and returns how much room is taken under the base. */
    static double body(Board site, CantileverWall wall) {
        double left = WallFigure.waterInFront(site, wall.backfill(), wall.whole());
        boolean given = wall.allowed().isEmpty();
        if (wall.outline().isPresent()) {
            return WallFigure.body(
                    site, wall.outline().get(), given ? wall.corners() : List.of(), wall.backfill(), left);
        }
        Point top = wall.back().get(0);
        site.line(Role.BEAM, Point.ORIGIN, top);
        site.line(Role.BEAM, wall.toe(), wall.heel());
        site.handle(top, "", "wall.height");
        site.handle(wall.heel(), "wall.heel", "");
        List<Point> corners = List.of(wall.toe(), wall.heel(), Point.ORIGIN, top, Point.ORIGIN);
        return WallFigure.dimensions(
                site, new OutlineDimensions(corners, wall.origin(), given), wall.whole(), wall.backfill(), left);
    }
}
