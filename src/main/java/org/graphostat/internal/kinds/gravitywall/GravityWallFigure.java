package org.graphostat.internal.kinds.gravitywall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.statics.Trapezoid;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.internal.mechanics.wall.WallFigure;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure and data of a gravity wall, and the view in which it is weighed. */
final class GravityWallFigure {
    private static final int MOST_STRIPS = 10;

    private GravityWallFigure() {}

    /** Where the backfill is broken off. */
    static double reach(GravityWall wall) {
        return Box.around(WallFigure.soilSide(wall.outline(), wall.backfill())).maxX()
                + 0.3 * wall.outline().top();
    }

    /** The backfill and the data. A wall that is to be sized has only the outline that it starts from. */
    static void given(Board site, GravityWall wall) {
        Draft draft = site.draft();
        Outline outline = wall.outline();
        WallFigure.backfill(site, wall.backfill(), WallFigure.soilSide(outline, wall.backfill()), reach(wall));
        List<Text> data = new ArrayList<>(List.of(Text.givenEquation("γ_m", wall.unitWeight(), Quantity.UNIT_WEIGHT)));
        if (wall.theory() == Theory.WEDGES) {
            data.add(Text.givenEquation("δ", wall.friction(), Quantity.ANGLE));
        }
        WallFigure.given(draft, data, wall.corners(), wall.backfill(), wall.baseFriction());
        wall.front()
                .ifPresent(front -> draft.given(Text.key(
                        "wall.given-front",
                        Text.givenEquation("y", front.level() + outline.origin().y(), Quantity.LENGTH),
                        Text.given(front.share(), Quantity.RATIO))));
        Text joints = OutlineDimensions.joints(outline, wall.jointLevels());
        if (wall.jointSlope() != -outline.base().vector().angle()) {
            joints = Text.key("wall.given-slope", joints, Text.given(wall.jointSlope(), Quantity.ANGLE));
        }
        double water = Math.max(
                wall.backfill().water().behind(), wall.backfill().water().front());
        boolean wet = wall.jointLevels().stream().anyMatch(level -> level > 0 && level < water);
        draft.given(wet ? Text.key("wall.given-tight", joints) : joints);
        draft.given(Text.key(
                wall.theory() == Theory.WEDGES
                        ? "wall.given-culmann"
                        : wall.state() == State.AT_REST ? "wall.given-at-rest" : "wall.given-mohr"));
        wall.overturningFactor().ifPresent(factor -> {
            draft.given(Text.key("wall.given-factor", Text.given(factor, Quantity.RATIO)));
            WallFigure.start(site, outline);
        });
    }

    /** Draws the wall and what lies before it, and returns how much room is taken under the base. */
    static double body(Board site, GravityWall wall) {
        Outline outline = wall.outline();
        double left = WallFigure.waterInFront(site, wall.backfill(), outline.whole());
        Optional<GravityWall.Retained> buried = wall.buried();
        if (buried.isPresent()) {
            left = WallFigure.left(outline.whole());
            List<Point> earth = new ArrayList<>();
            buried.get().back().points().forEach(point -> earth.add(new Point(-point.x(), point.y())));
            Point far = new Point(left, earth.get(0).y());
            site.line(Role.GROUND, far, earth.get(0));
            site.handle(far.midpoint(earth.get(0)), "", "front.level");
            earth.addAll(List.of(new Point(left, outline.toe().y()), far));
            BackfillFigure.layers(site, wall.backfill(), new Region(earth));
        }
        List<Point> corners = wall.overturningFactor().isPresent() ? List.of() : wall.corners();
        return WallFigure.body(site, outline, corners, wall.backfill(), left);
    }

    /** The view in which each trapezoid gets its centroid, and its area becomes a length. */
    static void weights(Draft draft, Outline outline, List<Slice> slices, Weighing weighing) {
        draft.step(Text.key(
                "wall.areas-step",
                Text.amount(weighing.base(), Quantity.LENGTH),
                Text.given(1, Quantity.LENGTH),
                Text.given(weighing.base() * weighing.unitWeight(), Quantity.LINE_FORCE)));
        Board board = draft.board(Text.key("wall.areas"), Quantity.LENGTH);
        board.area(Role.MASONRY, outline.region());
        List<Trapezoid> strips = slices.stream()
                .flatMap(slice -> Trapezoid.strips(slice.region()).stream())
                .toList();
        strips = strips.size() <= MOST_STRIPS ? strips : Trapezoid.strips(outline.region());
        double column = strips.stream()
                        .mapToDouble(strip -> strip.transversal().from().x())
                        .max()
                        .orElse(0)
                + 0.12 * outline.top();
        for (int i = 0; i < strips.size(); i += 1 + strips.size() / (MOST_STRIPS + 1)) {
            weighing.draw(board, strips.get(i), column, "G_{m" + (i + 1) + "}");
        }
    }
}
