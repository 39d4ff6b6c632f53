package org.graphostat.internal.kinds.cofferdam;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Krey's section 10. He calculates the width, so the force triangle only shows his equation 50. */
final class CofferdamConstruction {
    /** The walls are drawn this share of the height into the bed. Their depth enters no result. */
    private static final double DRIVEN = 0.2;

    private final Cofferdam dam;
    private final double height;
    private final Draft draft = new Draft(Text.key("small.cofferdam"));
    private final Board site = draft.board(Text.key("wall.section"), Quantity.LENGTH);

    /** The water outside less that inside: x runs down from the outer surface, y is the pressure. */
    private final Region pressure;

    CofferdamConstruction(Cofferdam dam) {
        this.dam = dam;
        height = dam.height();
        double head = dam.level() - dam.inner();
        Point knee = new Point(head, dam.water() * head);
        pressure = Region.of(Point.ORIGIN, knee, knee.plus(dam.inner(), 0), new Point(dam.level(), 0));
    }

    Construction draw() {
        Point push = new Point(-pressure.area(), 0);
        Point top = Line.at(push, 90 - dam.soil().friction()).meet(Line.vertical(Point.ORIGIN));
        double least = top.y() / (dam.soil().unitWeight() * height);
        double width = dam.width().orElse(least);
        section(width);
        given();

        draft.step(Text.key("small.cofferdam-water-step"));
        double lever = dam.level() - pressure.centroid().x();
        water(lever);

        draft.step(Text.key("small.cofferdam-step"));
        site.pull(Role.LOAD, new Point(-width / 2, height / 2), Vector.DOWN)
                .label("G")
                .link("weight");
        triangle(push, top);

        draft.step(Text.key("small.width-step"));
        Point toe = new Point(0, -DRIVEN * height);
        site.laidOff(Cofferdam.LEAST, toe, toe.plus(-least, 0));
        site.dimension(toe, toe.plus(-least, 0), dam.width().isPresent() ? 1 : 0)
                .label(Text.equation("b_{min}", least, Quantity.LENGTH))
                .link("least_width");
        draft.measure(Cofferdam.SHARE, least / dam.level());
        if (dam.width().isPresent() && draft.measure(Cofferdam.SAFETY, width / least) < 1) {
            draft.warn(Text.key("small.cofferdam-fails"));
        }
        // As one block, the fill holds the water's moment with its weight at half its width.
        double tipping = Math.sqrt(2 * pressure.area() * lever / (dam.soil().unitWeight() * height));
        if (width < tipping) {
            draft.warn(Text.key("small.cofferdam-tips", Text.amount(tipping, Quantity.LENGTH)));
        }
        return draft.finish();
    }

    private void water(double lever) {
        Board board = site.diagram(Quantity.PRESSURE, new Line(new Point(0, dam.level()), Vector.DOWN), 0.45 * height);
        Point atBed = pressure.corners().get(2);
        board.area(Role.DIAGRAM, pressure).link("water_thrust");
        board.note(Role.DIAGRAM, atBed, Text.amount(atBed.y(), Quantity.PRESSURE))
                .toward(new Vector(-0.5, 0.8));
        site.pointer(Role.LOCUS, new Point(0, lever), Vector.LEFT).label("W").link("water_thrust");
    }

    private void triangle(Point push, Point top) {
        Board plan = draft.board(Text.key("view.force-triangle"), Quantity.LINE_FORCE);
        plan.arrow(Role.LOAD, top, Point.ORIGIN)
                .label(Words.valued("G", top.y(), Quantity.LINE_FORCE))
                .toward(Vector.RIGHT)
                .link("weight");
        plan.arrow(Role.LOCUS, Point.ORIGIN, push)
                .label(Words.valued("W", plan.laidOff(Cofferdam.PUSH, Point.ORIGIN, push), Quantity.LINE_FORCE))
                .toward(Vector.DOWN)
                .link("water_thrust");
        plan.arrow(Role.REACTION, push, top).label("Q");
        plan.angle(top, Vector.DOWN, top.to(push)).label("φ");
    }

    private void section(double drawnWidth) {
        double level = dam.level();
        double inner = dam.inner();
        Point left = new Point(-drawnWidth, 0);
        site.area(Role.WEDGE, new Region(new Box(left.x(), 0, 0, height).corners()));
        site.line(Role.GROUND, left.plus(0, height), new Point(0, height));
        site.area(Role.SOIL, new Region(new Box(left.x() - 0.5 * height, -DRIVEN * height, 0.8 * height, 0).corners()));
        site.line(Role.GROUND, left.plus(-0.5 * height, 0), new Point(0.8 * height, 0));
        for (Point foot : List.of(left, Point.ORIGIN)) {
            site.line(Role.BEAM, foot.plus(0, -DRIVEN * height), foot.plus(0, 1.05 * height));
        }
        site.line(Role.TENSION, left.plus(0, 0.9 * height), new Point(0, 0.9 * height));
        BackfillFigure.frontWater(site, level, List.of(Point.ORIGIN, new Point(0, height)), 0.8 * height);
        BackfillFigure.frontWater(site, inner, List.of(left, left.plus(0, height)), left.x() - 0.5 * height);
        site.dimension(new Point(0.8 * height, level), new Point(0.8 * height, 0), 0)
                .label(Text.givenEquation("T", level, Quantity.LENGTH));
        site.handle(new Point(0.8 * height, level), "", "water.level");
        Point far = left.plus(-0.5 * height, 0);
        site.dimension(far, far.plus(0, height), 0).label(Text.givenEquation("h", height, Quantity.LENGTH));
        site.line(Role.GRID, far.plus(0, height), left.plus(0, height));
        site.handle(new Point(-drawnWidth / 2, height), "", "height");
        site.handle(far.plus(0.25 * height, inner), "", "water.front_level");
        dam.width().ifPresent(given -> {
            Point toe = new Point(0, -DRIVEN * height);
            site.dimension(toe, toe.plus(-given, 0), 0).label(Text.givenEquation("b", given, Quantity.LENGTH));
            // The width grows to the left, so its handle lies on a board whose x does too.
            site.diagram(Quantity.LENGTH, new Line(new Point(0, height / 2), Vector.LEFT), 1)
                    .handle(new Point(given, 0), "width", "");
        });
    }

    private void given() {
        draft.given(Text.key(
                "earth.given-soil",
                Words.list(BackfillFigure.soil(dam.soil()), Text.givenEquation("h", height, Quantity.LENGTH))));
        draft.given(Text.key(
                "earth.given-water",
                Words.list(
                        Text.givenEquation("T", dam.level(), Quantity.LENGTH),
                        Text.givenEquation("T_i", dam.inner(), Quantity.LENGTH))));
    }
}
