package org.graphostat.internal.mechanics.wall;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of a retaining wall. */
public final class WallFigure {
    private WallFigure() {}

    /** Draws the backfill out to x = {@code reach}. */
    public static void backfill(Board site, Backfill backfill, List<Point> back, double reach) {
        BackfillFigure.draw(site, backfill, new Back(back, OptionalDouble.empty()), reach);
        BackfillFigure.handles(site, backfill);
    }

    /** Draws the water in front of a wall, and returns the x from which the heights are set off. */
    public static double waterInFront(Board site, Backfill backfill, Slice whole) {
        double level = backfill.water().front();
        BackfillFigure.frontWater(site, level, whole.front(), left(whole));
        return level > whole.joint().from().y()
                ? left(whole)
                : Box.around(whole.front()).minX();
    }

    /** Where what lies in front of a wall is broken off. */
    public static double left(Slice whole) {
        Box front = Box.around(whole.front());
        return front.minX() - 0.3 * front.height();
    }

    /** The foot of the cracks. */
    public static void cracks(Board site, Pressure earth, double reach) {
        Back back = earth.back();
        if (earth.crack() > 0 && earth.crack() < back.top().y() - back.foot().y()) {
            BackfillFigure.cracks(site, earth.backfill().ground(), earth.crack(), reach);
        }
    }

    /** The outline that sizing starts from. */
    public static void start(Board site, Outline outline) {
        site.curve(Role.IMAGINED, outline.region().outline().points());
    }

    /**
     * Draws a body with its dimensions, the heights from x = {@code left}.
     *
     * @param corners the given ones, which can be dragged; none if the outline was found by sizing
     * @return how much room is taken under the base
     */
    public static double body(Board site, Outline outline, List<Point> corners, Backfill backfill, double left) {
        site.area(Role.MASONRY, outline.region());
        for (int i = 0; i < corners.size(); i++) {
            site.handle(corners.get(i), "wall.outline." + i);
        }
        OutlineDimensions dimensions = new OutlineDimensions(outline.ring(), outline.origin(), !corners.isEmpty());
        return dimensions(site, dimensions, outline.whole(), backfill, left);
    }

    /** The same dimensions for a wall that has no thickness. */
    public static double dimensions(
            Board site, OutlineDimensions dimensions, Slice whole, Backfill backfill, double left) {
        dimensions.heights(site, "H", left);
        dimensions.heel(site);
        dimensions.pivot(site, "D", whole.joint().from()).toward(new Vector(-1, -1));
        double uplift = ForcesFigure.underTheBase(whole, backfill.water());
        double taken = dimensions.widthsClearOfTheBack(site, uplift);
        // The chain is level, so it takes more room under the higher end of a sloping base.
        return taken > uplift ? taken + Math.abs(whole.joint().vector().y()) : taken;
    }

    /** The given data that both kinds of wall have; {@code corners} may be none. */
    public static void given(
            Draft draft, List<Text> wall, List<Point> corners, Backfill backfill, double baseFriction) {
        Text base = Text.key("wall.given-base", Text.givenEquation("ρ", baseFriction, Quantity.ANGLE));
        draft.given(Text.key("earth.given-wall", Words.list(Text.join(", ", wall), base)));
        if (!corners.isEmpty()) {
            draft.given(new OutlineDimensions(corners, backfill.origin()).given());
        }
        BackfillFigure.given(draft, backfill);
    }

    /** The earth's side of an outline, from the ground's start down to the heel. */
    public static List<Point> soilSide(Outline outline, Backfill backfill) {
        List<Point> chain = new ArrayList<>(outline.upTo(backfill.ground().start(), Outline.ON_IT * outline.size())
                .orElseThrow());
        Collections.reverse(chain);
        return chain;
    }
}
