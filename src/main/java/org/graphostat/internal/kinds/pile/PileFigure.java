package org.graphostat.internal.kinds.pile;

import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of a pile, which stands between x = 0 and its width, and its given data. */
final class PileFigure {
    private PileFigure() {}

    /** How far the soil is shown to the right, where the side pressure is drawn. */
    static double reach(Pile pile) {
        return Math.max(0.3 * pile.length(), 0.8 * pile.width());
    }

    /** The middle of its upper end. */
    static Point head(Pile pile) {
        return new Point(pile.width() / 2, 0.05 * pile.length());
    }

    static void draw(Board site, Pile pile) {
        double length = pile.length();
        double width = pile.width();
        double top = head(pile).y();
        Box soil = new Box(-0.5 * reach(pile), -20 * (length + width), width + reach(pile), 0);
        Point left = new Point(soil.minX(), 0);
        site.area(Role.SOIL, new Region(soil.corners())).unframed();
        site.line(Role.GROUND, left, Point.ORIGIN);
        site.line(Role.GROUND, new Point(width, 0), new Point(soil.maxX(), 0));
        site.area(Role.MASONRY, new Region(new Box(0, -length, width, top).corners()));
        site.line(Role.GRID, left.plus(0, -length), new Point(0, -length));
        site.dimension(left.plus(0, -length), left, 0).label(Text.givenEquation("h", length, Quantity.LENGTH));
        site.handle(new Point(width, top), pile.round() ? "pile.diameter" : "pile.side", "");
        BackfillFigure.depthHandle(site, new Point(width / 2, 0), length, "pile.length");

        Text data = Words.list(
                Text.key(pile.round() ? "small.round" : "small.square", Text.given(width, Quantity.LENGTH)),
                Text.givenEquation("h", length, Quantity.LENGTH),
                Text.givenEquation("δ", pile.friction(), Quantity.ANGLE));
        Draft draft = site.draft();
        draft.given(Text.key(pile.well() ? "small.given-well" : "small.given-pile", data));
        draft.given(pile.soilLine());
        draft.given(Text.key("small.given-lateral", Text.givenEquation("λ", pile.lateral(), Quantity.RATIO)));
    }
}
