package org.graphostat.internal.kinds.plug;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of a pit with a concrete floor, whose top is y = 0, and its given data. */
final class PlugFigure {
    private PlugFigure() {}

    /** Draws it, and returns the x at which it ends on the right. */
    static double draw(Board site, Plug plug, double thickness) {
        double width = plug.width();
        double head = plug.head();
        double toe = -thickness - plug.walls().map(Plug.Walls::inner).orElse(0.4 * head);
        double bed = plug.walls().map(walls -> toe + walls.outer()).orElse(0.0);
        double top = Math.max(head, bed) + 0.1 * head;
        double side = 0.2 * Math.max(width, top - toe);
        double bottom = toe - 0.2 * side;
        site.area(Role.SOIL, new Region(new Box(0, bottom, width, -thickness).corners()));
        for (double x : new double[] {0, width}) {
            double far = x == 0 ? -side : width + side;
            site.area(Role.SOIL, new Region(new Box(Math.min(x, far), bottom, Math.max(x, far), bed).corners()));
            site.line(Role.GROUND, new Point(Math.min(x, far), bed), new Point(Math.max(x, far), bed));
            if (bed < head) {
                BackfillFigure.frontWater(site, head, List.of(new Point(x, bed), new Point(x, top)), far);
            } else {
                site.line(Role.WATER, new Point(x, head), new Point(far, head));
            }
            site.line(Role.BEAM, new Point(x, top), new Point(x, toe));
            if (plug.walls().isPresent()) {
                site.pointer(Role.RESULT, new Point(x + 0.04 * (x == 0 ? 1 : -1) * width, toe), Vector.DOWN)
                        .label("R/2")
                        .toward(x == 0 ? Vector.RIGHT : Vector.LEFT)
                        .link("holding_force");
            }
        }
        site.line(Role.STRUCTURE, new Point(0, 0.9 * head), new Point(width, 0.9 * head))
                .caption(Text.key("small.strut"));
        site.area(Role.MASONRY, new Region(new Box(0, -thickness, width, 0).corners()));
        site.line(Role.GRID, new Point(-side, 0), new Point(width + side, 0));
        site.dimension(new Point(0, top), new Point(width, top), 0)
                .label(Text.givenEquation("l", width, Quantity.LENGTH));
        site.dimension(new Point(-side, 0), new Point(-side, head), 0)
                .label(Text.givenEquation("h", head, Quantity.LENGTH));
        site.pointer(Role.LOAD, new Point(width / 2, -thickness), Vector.UP)
                .label("U")
                .link("net_uplift");
        site.handle(new Point(width, 0), "plug.width", "");
        site.handle(new Point(-side / 2, head), "", "head");
        plug.thickness()
                .ifPresent(given -> BackfillFigure.depthHandle(site, new Point(width / 2, 0), given, "plug.thickness"));
        plug.walls().ifPresent(walls -> {
            BackfillFigure.depthHandle(site, new Point(0, -thickness), walls.inner(), "walls.inner_depth");
            site.handle(new Point(width + side / 2, bed), "", "walls.outer_depth");
        });
        given(site.draft(), plug);
        return width + side;
    }

    private static void given(Draft draft, Plug plug) {
        draft.given(Text.key(
                "small.given-floor",
                Words.list(
                        Text.givenEquation("γ", plug.unitWeight(), Quantity.UNIT_WEIGHT),
                        Text.givenEquation("σ", plug.tension(), Quantity.PRESSURE),
                        Text.givenEquation("ζ", plug.spread(), Quantity.RATIO))));
        plug.thickness()
                .ifPresent(given -> draft.given(Text.key("small.given-thickness", Text.given(given, Quantity.LENGTH))));
        plug.cracked()
                .ifPresent(arch -> draft.given(Text.key(
                        "small.given-cracked",
                        Text.given(arch.thrust(), Quantity.LINE_FORCE),
                        Text.given(arch.stress(), Quantity.PRESSURE))));
        plug.walls()
                .ifPresent(walls -> draft.given(Text.key(
                        "small.given-walls",
                        Text.given(walls.outer(), Quantity.LENGTH),
                        Text.given(walls.inner(), Quantity.LENGTH),
                        Words.list(
                                BackfillFigure.soil(walls.soil()),
                                Text.givenEquation("δ", walls.friction(), Quantity.ANGLE),
                                Text.givenEquation("n", walls.safety(), Quantity.RATIO)))));
    }
}
