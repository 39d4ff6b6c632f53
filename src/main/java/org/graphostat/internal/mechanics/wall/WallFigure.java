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
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of a retaining wall. */
public final class WallFigure {
    private WallFigure() {}

    /** Draws the backfill out to x = {@code reach}, and the water in front. */
    public static void backfill(Board site, Backfill backfill, List<Point> back, List<Point> front, double reach) {
        double size = Box.around(back).size();

        BackfillFigure.draw(site, backfill, new Back(back, OptionalDouble.empty()), reach);
        BackfillFigure.handles(site, backfill);
        BackfillFigure.frontWater(
                site, backfill.water().front(), front, Box.around(front).minX() - 0.3 * size);
    }

    /** The foot of the cracks, and the push of the water in them. */
    public static void cracks(Board site, Pressure earth, double reach) {
        Back back = earth.back();
        if (earth.crack() > 0 && earth.crack() < back.top().y() - back.foot().y()) {
            BackfillFigure.cracks(site, earth.backfill().ground(), earth.crack(), reach);
        }
        if (earth.backfill().water().inCrack()) {
            Funicular.resultant(earth.crackWater(0, back.pieces())).ifPresent(water -> {
                site.step(Text.key("earth.crack-water"));
                site.pointer(Role.REACTION, Loads.where(water, back.points()), water.vector())
                        .label(Text.equation("W_z", water.size(), Quantity.LINE_FORCE))
                        .link("others");
            });
        }
    }

    public static void body(Board site, Outline outline, List<Point> corners) {
        site.area(Role.MASONRY, outline.region());
        Box box = Box.around(outline.ring());
        site.dimension(new Point(box.minX(), outline.heel().y()), new Point(box.minX(), outline.top()), 1)
                .label(Text.equation("H", outline.top() - outline.heel().y(), Quantity.LENGTH));
        site.line(Role.AID, new Point(box.minX(), outline.top()), outline.crown());
        for (int i = 0; i < corners.size(); i++) {
            site.handle(corners.get(i), "wall.outline." + i);
        }
    }

    public static void given(Draft draft, List<Text> wall, Backfill backfill, double baseFriction) {
        draft.given(Text.key("earth.given-wall", Text.join(", ", wall)));
        BackfillFigure.given(draft, backfill);
        draft.given(Text.key("wall.given-base", Text.givenEquation("ρ", baseFriction, Quantity.ANGLE)));
    }

    /** The earth's side of an outline, from the ground's start down to the heel. */
    public static List<Point> soilSide(Outline outline, Backfill backfill) {
        List<Point> chain = new ArrayList<>(outline.upTo(backfill.ground().start(), Outline.ON_IT * outline.size())
                .orElseThrow());
        Collections.reverse(chain);
        return chain;
    }
}
