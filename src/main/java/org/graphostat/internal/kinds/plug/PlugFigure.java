package org.graphostat.internal.kinds.plug;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The section of a pit with a concrete floor, whose top is y = 0, and its given data. */
final class PlugFigure {
    private static final int ARROWS = 10;

    private final Board site;
    private final Plug plug;
    private final double width;
    private final double thickness;
    private final double toe;
    private final double bed;
    private final double top;
    private final double side;

    PlugFigure(Board site, Plug plug, double thickness) {
        this.site = site;
        this.plug = plug;
        this.thickness = thickness;
        width = plug.width();
        toe = -thickness - plug.walls().map(Plug.Walls::inner).orElse(0.4 * plug.head());
        bed = plug.walls().map(walls -> toe + walls.outer()).orElse(0.0);
        top = 1.1 * plug.head();
        side = 0.2 * Math.max(width, top);
    }

    /** Draws what is given. All else depends on the floor's thickness, and waits for it if that is sought. */
    void given() {
        double head = plug.head();
        for (double x : new double[] {0, width}) {
            site.line(Role.BEAM, new Point(x, top), new Point(x, 0));
            site.line(Role.WATER, new Point(x, head), new Point(outside(x), head));
        }
        site.line(Role.STRUCTURE, new Point(0, 0.9 * head), new Point(width, 0.9 * head))
                .caption(Text.key("small.strut"));
        site.line(Role.GRID, new Point(-side, 0), edge());
        dimension(new Point(0, top), new Point(width, top), 0, "l", width);
        dimension(new Point(-side, 0), new Point(-side, head), 0, "h", head);
        site.handle(new Point(width, 0), "plug.width", "");
        site.handle(new Point(-side / 2, head), "", "head");
        if (plug.thickness().isPresent()) {
            floor();
            dimension(new Point(-side, -thickness), new Point(-side, 0), 0, "d", thickness);
            BackfillFigure.depthHandle(site, new Point(width / 2, 0), thickness, "plug.thickness");
        }
        plug.walls().ifPresent(walls -> {
            BackfillFigure.depthHandle(site, new Point(0, -thickness), walls.inner(), "walls.inner_depth");
            site.handle(new Point(width + side / 2, bed), "", "walls.outer_depth");
        });
        data(site.draft());
    }

    /** The floor, the walls below it, and the ground. */
    void floor() {
        double bottom = toe - 20 * side;
        site.area(Role.SOIL, new Region(new Box(0, bottom, width, -thickness).corners()))
                .unframed();
        for (double x : new double[] {0, width}) {
            double left = Math.min(x, outside(x));
            site.area(Role.SOIL, new Region(new Box(left, bottom, left + side, bed).corners()))
                    .unframed();
            site.line(Role.GROUND, new Point(left, bed), new Point(left + side, bed));
            if (bed < plug.head()) {
                site.area(Role.WATER, new Region(new Box(left, bed, left + side, plug.head()).corners()));
            }
            site.line(Role.BEAM, new Point(x, Math.max(0, bed)), new Point(x, toe));
        }
        site.area(Role.MASONRY, new Region(new Box(0, -thickness, width, 0).corners()));
        site.line(Role.GRID, new Point(-side, -thickness), new Point(0, -thickness));
        plug.walls().ifPresent(walls -> {
            Point end = new Point(-side, toe);
            site.line(Role.GRID, end, new Point(0, toe));
            dimension(end, new Point(-side, -thickness), 0, "t_i", walls.inner());
            dimension(end, new Point(-side, bed), 1, "t", walls.outer());
        });
    }

    /** The net pressure under the floor. */
    void uplift(double pressure) {
        Point under = new Point(width, -thickness);
        Board board = site.diagram(Quantity.PRESSURE, new Line(under, Vector.LEFT), 0.4 * (-thickness - toe));
        board.area(Role.LOAD_PART, new Region(new Box(0, 0, width, pressure).corners()))
                .link("net_uplift");
        board.line(Role.LOAD_PART, new Point(0, pressure), new Point(width, pressure));
        board.note(Role.LOAD, new Point(width / 2, pressure), Text.equation("u", pressure, Quantity.PRESSURE))
                .toward(Vector.UP);
        for (int i = 0; i < ARROWS; i++) {
            Point on = new Point(width * (i + 0.5) / ARROWS, 0);
            board.arrow(Role.LOAD_PART, on.plus(0, pressure), on).link("net_uplift");
        }
    }

    /** The friction on each wall. */
    void friction() {
        for (double x : new double[] {0.04 * width, 0.96 * width}) {
            site.pointer(Role.RESULT, new Point(x, toe), Vector.DOWN)
                    .label("R/2")
                    .toward(x < width / 2 ? Vector.RIGHT : Vector.LEFT)
                    .link("holding_force");
        }
    }

    /** Where the floor's top meets the figure's right edge. */
    Point edge() {
        return new Point(outside(width), 0);
    }

    private double outside(double wall) {
        return wall == 0 ? -side : wall + side;
    }

    private void dimension(Point from, Point to, int tier, String letter, double length) {
        site.dimension(from, to, tier).label(Text.givenEquation(letter, length, Quantity.LENGTH));
    }

    private void data(Draft draft) {
        List<Text> size = new ArrayList<>(List.of(Text.givenEquation("l", width, Quantity.LENGTH)));
        plug.thickness().ifPresent(given -> size.add(Text.givenEquation("d", given, Quantity.LENGTH)));
        size.add(Text.givenEquation("γ", plug.unitWeight(), Quantity.UNIT_WEIGHT));
        draft.given(Text.key(
                "small.given-floor",
                Text.join(", ", size),
                Text.givenEquation("σ", plug.tension(), Quantity.PRESSURE),
                Text.givenEquation("ζ", plug.spread(), Quantity.RATIO)));
        draft.given(Text.key(
                "small.given-head",
                Text.givenEquation("h", plug.head(), Quantity.LENGTH),
                Text.givenEquation("γ_w", plug.water(), Quantity.UNIT_WEIGHT)));
        plug.cracked()
                .ifPresent(arch -> draft.given(Text.key(
                        "small.given-cracked",
                        Text.given(arch.thrust(), Quantity.LINE_FORCE),
                        Text.given(arch.stress(), Quantity.PRESSURE))));
        plug.walls().ifPresent(walls -> {
            draft.given(Text.key(
                    "small.given-walls",
                    Text.givenEquation("t", walls.outer(), Quantity.LENGTH),
                    Text.givenEquation("t_i", walls.inner(), Quantity.LENGTH),
                    Text.givenEquation("δ", walls.friction(), Quantity.ANGLE),
                    Text.givenEquation("n", walls.safety(), Quantity.RATIO)));
            draft.given(walls.soilLine());
        });
    }
}
