package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of a sheet pile, and its given data. */
final class SheetPileFigure {
    /** How much ground is shown in front, as a share of the wall's length. */
    static final double FRONT = 0.28;

    /** Raked piles are drawn at Krey's 1 : 3. Their rake enters no result. */
    private static final double RAKE = 3;

    private SheetPileFigure() {}

    /** Draws it with room down to the level at which the wall ends, and returns the x at which the ground behind ends. */
    static double draw(Board site, SheetPile pile, double toe) {
        double length = pile.top() - toe;
        Backfill backfill = pile.backfill();
        Point start = backfill.ground().start();
        // The soil is drawn past the toe, so that none of its corners marks the depth.
        Point foot = new Point(0, toe - 0.03 * length);
        double least = (pile.raked().isPresent() ? 0.5 : 0.3) * length;
        double reach = Math.max(least, BackfillFigure.lastFeature(backfill, 0.9 * length) + 0.08 * length);
        BackfillFigure.draw(site, backfill, new Back(List.of(start, foot), OptionalDouble.empty()), reach);
        if (pile.single().isPresent()) {
            // A single pile stands in level ground, so it has no retained height to drag.
            BackfillFigure.handlesBeyondTheWall(site, backfill);
        } else {
            BackfillFigure.handles(site, backfill, "retained_height");
        }
        inFront(site, pile, toe);
        members(site, pile, pile.top(), known(pile));
        site.line(Role.GUIDE, Point.ORIGIN, new Point(0, 20 * toe)).unframed();
        site.frame(foot);
        pile.given().ifPresent(depth -> BackfillFigure.depthHandle(site, Point.ORIGIN, depth.value(), depth.key()));
        pile.anchor().ifPresent(level -> anchor(site, pile, level, toe));
        if (pile.head().force() > 0) {
            Point at = new Point(0, pile.head().level());
            site.pull(Role.LOAD, at, Vector.LEFT).label("P").link("head");
            site.handle(at, "", "head.height");
        }
        given(site.draft(), pile);
        return reach;
    }

    /** The level down to which the wall is given. The rest is a result, and no worksheet may show it. */
    private static double known(SheetPile pile) {
        return -pile.given().map(SheetPile.Depth::value).orElse(0.0);
    }

    /** Draws the rest of the wall, down to the level at which it ends. */
    static void driven(Board site, SheetPile pile, double end) {
        if (end < known(pile)) {
            members(site, pile, known(pile), end);
        }
    }

    /** The wall and its raked piles between two levels. */
    private static void members(Board site, SheetPile pile, double upper, double lower) {
        site.line(Role.BEAM, new Point(0, upper), new Point(0, lower));
        if (pile.raked().isPresent()) {
            Point head = onRakedPile(pile, Math.min(upper, pile.anchor().orElseThrow()));
            site.line(Role.STRUCTURE, head, onRakedPile(pile, lower))
                    .caption(upper > 0 ? Text.key("pile.raked") : Text.NONE);
        }
    }

    static Point onRakedPile(SheetPile pile, double level) {
        return new Point((pile.anchor().orElseThrow() - level) / RAKE, level);
    }

    private static void inFront(Board site, SheetPile pile, double toe) {
        double length = pile.top() - toe;
        Backfill backfill = pile.backfill();
        Point left = new Point(-FRONT * length, 0);
        BackfillFigure.layers(site, backfill, new Region(new Box(left.x(), toe - 20 * length, 0, 0).corners()));
        site.line(Role.GROUND, left, Point.ORIGIN);
        site.note(Role.STRUCTURE, left, Text.of("$y$ = 0"))
                .toward(new Vector(0.7, 0.7))
                .unframed();
        double water = backfill.water().front();
        if (water > 0) {
            BackfillFigure.frontWater(
                    site, water, List.of(Point.ORIGIN, backfill.ground().start()), left.x());
        } else if (water > toe) {
            site.line(Role.WATER, new Point(0, water), left.plus(0, water));
        }
        BackfillFigure.waterHandle(site, new Point(left.x() / 2, water), pile.height(), true);
        double height = pile.height() > 0 ? pile.height() : pile.top();
        if (height > 0) {
            site.dimension(left, left.plus(0, height), 0)
                    .label(Text.givenEquation(pile.height() > 0 ? "h" : "a", height, Quantity.LENGTH));
            site.line(Role.AID, left.plus(0, height), new Point(0, height));
        }
    }

    private static void anchor(Board site, SheetPile pile, double level, double toe) {
        Point at = new Point(0, level);
        // At the top the ground and its loads are in the way, so there it is drawn as a prop.
        boolean prop =
                level > pile.height() - 0.04 * (pile.top() - toe) && pile.head().force() == 0;
        (prop ? site.pointer(Role.RESULT, at, Vector.RIGHT) : site.pull(Role.RESULT, at, Vector.RIGHT))
                .label("A")
                .link("anchor_force");
        BackfillFigure.depthHandle(site, pile.backfill().ground().start(), pile.height() - level, "anchor.depth");
        pile.raked().ifPresent(raked -> {
            if (raked.cap() < level) {
                site.area(Role.MASONRY, Region.of(at, new Point(0, raked.cap()), onRakedPile(pile, raked.cap())));
            }
        });
    }

    private static void given(Draft draft, SheetPile pile) {
        List<Text> data = new ArrayList<>(List.of(
                pile.single()
                        .map(single -> Text.key(
                                "pile.given-width",
                                Text.given(single.width(), Quantity.LENGTH),
                                Text.givenEquation("m", single.spread(), Quantity.RATIO)))
                        .orElse(Text.givenEquation("h", pile.height(), Quantity.LENGTH)),
                side(pile.active(), "a"),
                side(pile.passive(), "p")));
        pile.anchor().ifPresent(level -> data.add(Text.key("pile.given-anchor", depth(pile, level))));
        draft.given(
                Text.key(pile.single().isPresent() ? "pile.given-pile" : "earth.given-wall", Text.join(", ", data)));
        pile.raked()
                .ifPresent(raked -> draft.given(Text.key(
                        "pile.given-raked",
                        Text.given(raked.spacing(), Quantity.LENGTH),
                        Text.given(raked.stiffness(), Quantity.RATIO),
                        depth(pile, raked.cap()))));
        if (pile.head().force() > 0) {
            draft.given(Text.key(
                    "pile.given-head",
                    Text.givenEquation("P", pile.head().force(), pile.force()),
                    Text.givenEquation("y", pile.head().level(), Quantity.LENGTH)));
        }
        BackfillFigure.given(draft, pile.backfill());
        Text method = pile.method() == SheetPile.Method.KREY
                ? Text.key(
                        "pile.given-figure",
                        Text.key("pile." + pile.figure().name().toLowerCase(Locale.ROOT)))
                : pile.methodName();
        Text asked = pile.given()
                .map(depth -> Text.key("pile.given-" + depth.key(), Text.given(depth.value(), Quantity.LENGTH)))
                .orElse(Text.key("pile.given-safety", Text.givenEquation("n", pile.safety(), Quantity.RATIO)));
        draft.given(Text.key("pile.given-method", method, asked));
    }

    /** Below the ground behind, as the file has it. */
    private static Text depth(SheetPile pile, double level) {
        return Text.given(pile.height() - level, Quantity.LENGTH);
    }

    private static Text side(SheetPile.Side side, String index) {
        return side.coefficient().isPresent()
                ? Text.givenEquation("K_{" + index + "h}", side.coefficient().getAsDouble(), Quantity.RATIO)
                : Text.givenEquation("δ_" + index, side.friction(), Quantity.ANGLE);
    }
}
