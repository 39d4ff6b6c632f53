package org.graphostat.internal.kinds.cofferdam;

import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Krey's section 10. He calculates the width, so the force triangle only shows his equation 50. */
final class CofferdamConstruction {
    private final Cofferdam dam;
    private final double height;
    private final Draft draft = new Draft(Text.key("small.cofferdam"));
    private final Board site = draft.board(Text.key("view.section"), Quantity.LENGTH);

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
        CofferdamFigure figure = new CofferdamFigure(site, dam, width);
        figure.given();

        draft.step(Text.key("small.cofferdam-water-step"));
        double lever = dam.level() - pressure.centroid().x();
        water(lever);

        draft.step(Text.key("small.cofferdam-step"));
        triangle(push, top);

        draft.step(Text.key("small.width-step"));
        if (dam.width().isEmpty()) {
            figure.fill();
        }
        double weight = dam.soil().unitWeight() * height * width;
        site.pull(Role.LOAD, new Point(-width / 2, height / 2), Vector.DOWN)
                .label(Text.equation("γhb", weight, Quantity.LINE_FORCE));
        Point toe = figure.toe();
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
        Board board = site.diagram(Quantity.PRESSURE, new Line(new Point(0, dam.level()), Vector.DOWN), 0.4 * height);
        Point atBed = pressure.corners().get(2);
        board.area(Role.LOAD, pressure).link("water_thrust");
        board.note(Role.LOAD, atBed, Text.amount(atBed.y(), Quantity.PRESSURE)).toward(new Vector(-0.5, 0.8));
        site.pointer(Role.LOAD, new Point(0, lever), Vector.LEFT)
                .label(Text.equation("W", pressure.area(), Quantity.LINE_FORCE))
                .link("water_thrust");
    }

    private void triangle(Point push, Point top) {
        Board board = draft.board(Text.key("view.force-triangle"), Quantity.LINE_FORCE);
        board.arrow(Role.LOAD, top, Point.ORIGIN)
                .label(Words.valued("G", top.y(), Quantity.LINE_FORCE))
                .toward(Vector.RIGHT);
        board.arrow(Role.LOAD, Point.ORIGIN, push)
                .label(Words.valued("W", board.laidOff(Cofferdam.PUSH, Point.ORIGIN, push), Quantity.LINE_FORCE))
                .toward(Vector.DOWN)
                .link("water_thrust");
        board.arrow(Role.REACTION, push, top).label("Q");
        board.angle(top, Vector.DOWN, top.to(push)).label("φ");
    }
}
