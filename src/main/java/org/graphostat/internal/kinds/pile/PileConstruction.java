package org.graphostat.internal.kinds.pile;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.soil.figure.FrictionTriangle;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** What a pile bears. Krey constructs the force triangle of the wedge under its point, and calculates the rest. */
final class PileConstruction {
    private final Pile pile;
    private final Soil soil;
    private final double reach;
    private final Draft draft;
    private final Board site;

    PileConstruction(Pile pile) {
        this.pile = pile;
        soil = pile.soil();
        reach = Math.max(0.35 * pile.length(), 1.2 * pile.width());
        draft = new Draft(Text.key(pile.well() ? "small.well" : "small.pile"));
        site = draft.board(Text.key("wall.section"), Quantity.LENGTH);
    }

    Construction draw() {
        section();
        double point = point();
        double shaft = shaft();
        draft.measure(Pile.BEARING, point + shaft);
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

    /** The pile stands between x = 0 and its width. */
    private void section() {
        double length = pile.length();
        double width = pile.width();
        Point head = new Point(width / 2, 0.05 * length);
        site.area(Role.SOIL, new Region(new Box(-reach, -1.06 * length - 1.2 * width, width + reach, 0).corners()));
        site.line(Role.GROUND, new Point(-reach, 0), Point.ORIGIN);
        site.line(Role.GROUND, new Point(width, 0), new Point(width + reach, 0));
        site.area(Role.MASONRY, new Region(new Box(0, -length, width, head.y()).corners()));
        site.pointer(Role.RESULT, head, Vector.DOWN).label("P").link("bearing");
        site.pull(Role.REACTION, new Point(-0.06 * reach, -2 * length / 3), Vector.UP)
                .label("R")
                .toward(Vector.LEFT)
                .link("pull_out");
        site.line(Role.GRID, new Point(-reach, -length), new Point(0, -length));
        site.dimension(new Point(-reach, -length), new Point(-reach, 0), 0)
                .label(Text.givenEquation("h", length, Quantity.LENGTH));
        site.handle(new Point(width, head.y()), pile.round() ? "pile.diameter" : "pile.side", "");
        BackfillFigure.depthHandle(site, new Point(width / 2, 0), length, "pile.length");
        draft.given(Text.key("earth.given-soil", BackfillFigure.soil(soil)));
        draft.given(Text.key(
                pile.round() ? "small.given-round" : "small.given-square",
                Text.given(width, Quantity.LENGTH),
                Text.givenEquation("δ", pile.friction(), Quantity.ANGLE),
                Text.givenEquation("λ", pile.lateral(), Quantity.RATIO)));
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
        Segment load = load(
                Trials.peak(0.05 * range, 0.95 * range, trial -> -load(trial).length()));
        Point left = new Point(0, -pile.length());
        Point right = left.plus(pile.width(), 0);
        Point tip = left.plus(pile.width() / 2, -pile.width() / 2 * load.from().x());
        site.area(Role.WEDGE, Region.of(left, right, tip)).link("point_resistance");
        site.curve(Role.PRINCIPAL, List.of(left, tip, right));

        Board plan = draft.board(Text.key("small.point"), Quantity.RATIO);
        plan.arrow(Role.LOCUS, load.from(), Point.ORIGIN).label("E").toward(Vector.DOWN);
        plan.arrow(Role.REACTION, Point.ORIGIN, load.to()).label("Q").toward(Vector.LEFT);
        double factor = plan.measure(Pile.FACTOR, load.from(), load.to());
        plan.arrow(Role.RESULT, load.to(), load.from())
                .label(Text.number(factor, Quantity.RATIO))
                .toward(Vector.RIGHT)
                .link("point_factor");
        plan.angle(Point.ORIGIN, Vector.RIGHT, Point.ORIGIN.to(load.to())).label("α + φ");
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
        Board pressures =
                site.diagram(Quantity.PRESSURE, new Line(new Point(pile.width(), 0), Vector.DOWN), 0.8 * reach);
        pressures.area(Role.DIAGRAM, figure);
        pressures
                .note(Role.DIAGRAM, atFoot, Text.amount(atFoot.y(), Quantity.PRESSURE))
                .toward(Vector.RIGHT);
        return FrictionTriangle.draw(
                draft, Text.key("small.shaft"), Pile.SHAFT, figure.area() * pile.perimeter(), pile.friction());
    }
}
