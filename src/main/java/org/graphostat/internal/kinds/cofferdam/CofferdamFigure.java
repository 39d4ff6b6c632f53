package org.graphostat.internal.kinds.cofferdam;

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

/** The section of a cofferdam, whose outer wall stands at x = 0, and its given data. */
final class CofferdamFigure {
    /** The walls are drawn this share of the height into the bed. Their depth enters no result. */
    private static final double DRIVEN = 0.15;

    private final Board site;
    private final Cofferdam dam;
    private final double height;
    private final double width;
    private final Box bed;

    CofferdamFigure(Board site, Cofferdam dam, double width) {
        this.site = site;
        this.dam = dam;
        this.width = width;
        height = dam.height();
        // The bed ends at a round share of the height, so that it does not give the width away.
        double left = -0.25 * height * Math.ceil(width / (0.25 * height) + 1);
        bed = new Box(left, -DRIVEN * height, 0.6 * height, 0);
    }

    /** Draws what is given, which is not the fill if its width is sought. */
    void given() {
        Point left = new Point(bed.minX(), 0);
        Point right = new Point(bed.maxX(), 0);
        site.area(Role.SOIL, new Region(bed.corners()));
        site.line(Role.GROUND, left, right);
        wall(0);
        BackfillFigure.frontWater(site, dam.level(), List.of(Point.ORIGIN, new Point(0, height)), right.x());
        dimension(right.plus(0, dam.level()), right, 0, "T", dam.level());
        if (dam.inner() > 0) {
            dimension(left, left.plus(0, dam.inner()), 0, "T_i", dam.inner());
        }
        dimension(left, left.plus(0, height), dam.inner() > 0 ? 1 : 0, "h", height);
        site.line(Role.GRID, left.plus(0, height), new Point(0, height));
        site.handle(right.plus(0, dam.level()), "", "water.level");
        site.handle(new Point(-width / 2, height), "", "height");
        site.handle(new Point((left.x() - width) / 2, dam.inner()), "", "water.front_level");
        if (dam.width().isPresent()) {
            fill();
            dimension(toe(), toe().plus(-width, 0), 0, "b", width);
            // The width grows to the left, so its handle lies on a board whose x does too.
            site.diagram(Quantity.LENGTH, new Line(new Point(0, height / 2), Vector.LEFT), 1)
                    .handle(new Point(width, 0), "width", "");
        }
        data(site.draft());
    }

    /** The fill with the inner wall, the tie, and the water inside. */
    void fill() {
        Point inner = new Point(-width, 0);
        site.area(Role.WEDGE, new Region(new Box(-width, 0, 0, height).corners()));
        site.line(Role.GROUND, inner.plus(0, height), new Point(0, height));
        wall(-width);
        site.line(Role.TENSION, inner.plus(0, 0.9 * height), new Point(0, 0.9 * height))
                .caption(Text.key("small.tie"));
        BackfillFigure.frontWater(site, dam.inner(), List.of(inner, inner.plus(0, height)), bed.minX());
    }

    /** The outer wall's lower end. */
    Point toe() {
        return new Point(0, bed.minY());
    }

    private void wall(double x) {
        site.line(Role.BEAM, toe().plus(x, 0), new Point(x, 1.05 * height));
    }

    private void dimension(Point from, Point to, int tier, String letter, double length) {
        site.dimension(from, to, tier).label(Text.givenEquation(letter, length, Quantity.LENGTH));
    }

    private void data(Draft draft) {
        List<Text> size = new ArrayList<>(List.of(Text.givenEquation("h", height, Quantity.LENGTH)));
        dam.width().ifPresent(given -> size.add(Text.givenEquation("b", given, Quantity.LENGTH)));
        draft.given(Text.key("small.given-fill", Text.join(", ", size)));
        draft.given(dam.soilLine());
        draft.given(Text.key(
                "small.given-waters",
                Text.givenEquation("T", dam.level(), Quantity.LENGTH),
                Text.givenEquation("T_i", dam.inner(), Quantity.LENGTH),
                Text.givenEquation("γ_w", dam.water(), Quantity.UNIT_WEIGHT)));
    }
}
