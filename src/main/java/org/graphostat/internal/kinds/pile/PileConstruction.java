package org.graphostat.internal.kinds.pile;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.FrictionTriangle;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** What a pile bears. Krey constructs the force triangle of the wedge under its point, and calculates the rest. */
final class PileConstruction {
    private final Pile pile;
    private final Soil soil;
    private final Draft draft;
    private final Board site;

    PileConstruction(Pile pile) {
        this.pile = pile;
        soil = pile.soil();
        draft = new Draft(Text.key(pile.well() ? "small.well" : "small.pile"));
        site = draft.board(Text.key("view.section"), Quantity.LENGTH);
    }

    Construction draw() {
        PileFigure.draw(site, pile);
        double point = point();
        double shaft = shaft();
        draft.step(Text.key("small.bearing-step"));
        site.pointer(Role.RESULT, PileFigure.head(pile), Vector.DOWN)
                .label(Text.equation("P", draft.measure(Pile.BEARING, point + shaft), Quantity.FORCE))
                .link("bearing");
        draft.warn(Text.key("small.pile-estimate"));
        double passive = Coefficient.level(soil.friction(), 0, State.PASSIVE).size();
        if (pile.lateral() > passive * (1 + Tolerance.RELATIVE)) {
            double share = passive / pile.lateral();
            draft.warn(Text.key(
                    "small.pile-above-passive",
                    Text.amount(passive, Quantity.RATIO),
                    Text.amount(share * point + (pile.well() ? 1 : share) * shaft, Quantity.FORCE)));
        }
        return draft.finish();
    }

    /** The load on half a wedge of half-angle α and half-width one, when the side pressure is one. */
    private Segment load(double angle) {
        double height = new Line(new Point(1, 0), Vector.at(90 + angle))
                .meet(Line.vertical(Point.ORIGIN))
                .y();
        Point side = new Point(height, 0);
        return new Segment(side, Line.at(Point.ORIGIN, angle + soil.friction()).meet(Line.vertical(side)));
    }

    private double point() {
        draft.step(Text.key("small.point-step"));
        double range = 90 - soil.friction();
        double angle =
                Trials.peak(0.05 * range, 0.95 * range, trial -> -load(trial).length());
        Segment load = load(angle);
        Point left = new Point(0, -pile.length());
        Point right = left.plus(pile.width(), 0);
        Point tip = left.plus(pile.width() / 2, -pile.width() / 2 * load.from().x());
        site.area(Role.WEDGE, Region.of(left, right, tip)).link("point_resistance");
        site.curve(Role.PRINCIPAL, List.of(left, tip, right));

        Board board = draft.board(Text.key("small.point"), Quantity.RATIO);
        board.arrow(Role.LOCUS, load.from(), Point.ORIGIN).label("E").toward(Vector.DOWN);
        board.arrow(Role.REACTION, Point.ORIGIN, load.to()).label("Q").toward(Vector.LEFT);
        double factor = board.measure(Pile.FACTOR, load.from(), load.to());
        board.arrow(Role.RESULT, load.to(), load.from())
                .label(Text.number(factor, Quantity.RATIO))
                .toward(Vector.RIGHT)
                .link("point_factor");
        board.angle(Point.ORIGIN, Vector.RIGHT, Point.ORIGIN.to(load.to()))
                .label(Text.equation("α + φ", angle + soil.friction(), Quantity.ANGLE));
        draft.step(Text.key("small.point-load-step"));
        site.pointer(Role.REACTION, tip, Vector.UP)
                .label("S")
                .toward(Vector.RIGHT)
                .link("point_resistance");
        return draft.measure(Pile.POINT, factor * pile.lateral() * soil.unitWeight() * pile.length() * pile.area());
    }

    private double shaft() {
        draft.step(Text.key(pile.well() ? "small.well-step" : "small.shaft-step"));
        double share = pile.well()
                ? Coefficient.level(soil.friction(), pile.friction(), State.ACTIVE)
                        .horizontal()
                : pile.lateral();
        Point atFoot = new Point(pile.length(), share * soil.unitWeight() * pile.length());
        Region figure = Region.of(Point.ORIGIN, new Point(pile.length(), 0), atFoot);
        Board pressures = site.diagram(
                Quantity.PRESSURE, new Line(new Point(pile.width(), 0), Vector.DOWN), 0.8 * PileFigure.reach(pile));
        pressures.area(Role.DIAGRAM, figure);
        pressures
                .note(Role.DIAGRAM, atFoot, Text.amount(atFoot.y(), Quantity.PRESSURE))
                .toward(Vector.RIGHT);
        site.pull(Role.REACTION, new Point(-0.02 * pile.length(), -2 * pile.length() / 3), Vector.UP)
                .label("R")
                .toward(Vector.LEFT)
                .link("pull_out");
        return FrictionTriangle.draw(
                draft, Text.key("small.shaft"), Pile.SHAFT, figure.area() * pile.perimeter(), pile.friction());
    }
}
