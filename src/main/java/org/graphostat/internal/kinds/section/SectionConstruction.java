package org.graphostat.internal.kinds.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Centroid and second moments from funiculars, the principal axes from Mohr's circle, and the kern. */
final class SectionConstruction {
    private static final int MOST_RAYS = 40;

    private final Section section;
    private final Draft draft = new Draft(Text.key("section.subject"));
    private final Board site = draft.board(Text.key("section.view"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("section.areas"), Quantity.AREA);
    private final Box box;

    SectionConstruction(Section section) {
        this.section = section;
        box = Box.around(section.corners());
    }

    Construction draw() {
        section.draw(site);
        section.handles().forEach(handle -> site.draw(Role.AID, handle).unframed());
        site.dimension(new Point(box.minX(), box.maxY()), new Point(box.maxX(), box.maxY()), 0);
        site.dimension(new Point(box.minX(), box.minY()), new Point(box.minX(), box.maxY()), 0);
        int parts = section.parts().size();
        draft.given(Text.key(
                parts == 1 ? "section.given" : "section.given-parts",
                Words.count(section.corners().size()),
                Words.count(section.holes().size()),
                Words.count(parts)));
        if (parts > 1) {
            draft.warn(Text.key("section.apart", Words.count(parts)));
        }
        draft.step(Text.key("section.funiculars-step"));
        double gap = 0.12 * box.size();
        SectionStrips level = strips(site, plan, 0, new Point(box.maxX() + gap, 0), "O_x");
        SectionStrips upright = strips(site, plan, -90, new Point(0, box.minY() - gap), "O_y");
        double area = plan.measure(
                Section.AREA, Point.ORIGIN, upright.funicular().polygon().end());
        Point centroid = level.axis().meet(upright.axis());
        site.line(Role.IMAGINED, level.axis().origin(), centroid);
        site.line(Role.IMAGINED, upright.axis().origin(), centroid);
        site.dot(Role.RESULT, centroid).label("S");
        draft.measure(Section.X, centroid.x() + section.origin().x());
        draft.measure(Section.Y, centroid.y() + section.origin().y());
        draft.step(Text.key("section.mohr-step", Text.givenEquation("H", level.distance(), Quantity.AREA)));
        site.area(Role.LOCUS, level.figure()).label("F").link("second_moment_x");
        double ix = draft.measure(Section.IX, level.byMohr());
        double iy = culmann(upright, gap);
        draft.step(Text.key("section.circle-step"));
        Board circle = draft.board(Text.key("view.mohr-inertia"), Quantity.SECOND_MOMENT);
        draft.nextSheet();
        Board kern = draft.board(Text.key("section.kern-view"), Quantity.LENGTH);
        double product = (ix + iy) / 2 - slanting(gap);
        Principal axes = circle(circle, ix, iy, Math.abs(product) > Section.EVEN * (ix + iy) ? product : 0);
        new Kern(section, centroid, axes.direction(), Math.sqrt(axes.first() / area), Math.sqrt(axes.second() / area))
                .draw(site, kern);
        return draft.finish();
    }

    private record Principal(Vector direction, double first, double second) {}

    /** The second moment about the axis at 45°, in views of its own. */
    private double slanting(double gap) {
        Board board = draft.board(Text.key("section.slanting"), Quantity.LENGTH);
        section.draw(board);
        Line along = Line.at(Point.ORIGIN, 45);
        Point edge = along.point(
                section.corners().stream().mapToDouble(along::station).max().orElseThrow() + gap);
        SectionStrips strips = strips(board, draft.board(Text.key("section.areas"), Quantity.AREA), 45, edge, "O_u");
        board.area(Role.LOCUS, strips.figure()).label("F_u").link(Section.IXY.key());
        return strips.byMohr();
    }

    private SectionStrips strips(Board site, Board plan, double degrees, Point beyond, String pole) {
        SectionStrips strips = SectionStrips.of(section, degrees).beyond(beyond);
        Line along = Line.at(Point.ORIGIN, degrees);
        Point behind = Collections.min(section.corners(), Comparator.comparingDouble(along::station));
        Funicular funicular = strips.funicular();
        for (int i : shown(funicular.knots().stream().map(along::offset).toList())) {
            Point knot = funicular.knots().get(i);
            site.line(Role.GRID, knot, strips.areas().get(i).line().foot(behind));
            plan.line(Role.AID, funicular.pole(), funicular.polygon().corners().get(i));
        }
        plan.line(Role.AID, funicular.pole(), funicular.polygon().end());
        plan.arrow(Role.LOAD, Point.ORIGIN, funicular.polygon().end())
                .label("A")
                .link(Section.AREA.key());
        plan.dot(Role.PRINCIPAL, funicular.pole()).label(pole);
        site.curve(Role.PRINCIPAL, funicular.knots());
        site.curve(
                Role.AID,
                List.of(
                        funicular.knots().get(0),
                        strips.axis().origin(),
                        funicular.last().origin()));
        return strips;
    }

    /** The strips crowd along a curve, so of many only evenly spaced ones are drawn. */
    private static List<Integer> shown(List<Double> levels) {
        double spacing = levels.size() < MOST_RAYS
                ? 0
                : Math.abs(levels.get(levels.size() - 1) - levels.get(0)) / (MOST_RAYS / 2.0);
        List<Integer> shown = new ArrayList<>(List.of(0));
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.get(i) - levels.get(shown.get(shown.size() - 1))) >= spacing) {
                shown.add(i);
            }
        }
        return shown;
    }

    private double culmann(SectionStrips strips, double gap) {
        double distance = Round.up(0.3 * box.width());
        draft.step(Text.key("section.culmann-step", Text.givenEquation("h", distance, Quantity.LENGTH)));
        Line axis = strips.axis();
        double top = Box.around(strips.second(distance, Point.ORIGIN).knots()).maxY();
        Funicular second = strips.second(distance, new Point(0, axis.origin().y() - gap / 2 - top));
        Point from = second.first().meet(axis);
        Point to = second.last().meet(axis);
        site.curve(Role.PRINCIPAL, second.knots());
        site.line(Role.AID, second.knots().get(0), from);
        site.line(Role.AID, second.last().origin(), to);
        site.line(Role.RESULT, from, to).label("n").link("second_moment_y");
        return site.measure(Section.IY, new Gauge.Length(from, to, strips.distance() * distance));
    }

    private Principal circle(Board board, double ix, double iy, double product) {
        boolean even = product == 0 && Math.abs(ix - iy) <= Section.EVEN * (ix + iy);
        Point x = new Point(ix, product);
        Point y = even ? x : new Point(iy, -product);
        Circle circle = Circle.over(x, y);
        Point first = circle.point(0);
        Point second = circle.point(180);
        board.line(Role.PRINCIPAL, Point.ORIGIN, first.plus(0.06 * first.x(), 0));
        board.dot(Role.PRINCIPAL, Point.ORIGIN).label("0");
        board.circle(Role.LOCUS, circle);
        board.line(Role.AID, x, y);
        board.dot(Role.PRINCIPAL, x).label("X").optional();
        board.dot(Role.PRINCIPAL, y).label("Y").optional();
        board.dot(Role.RESULT, first).label("I_1").link("principal_1");
        board.dot(Role.RESULT, second).label("I_2").link("principal_2");
        board.laidOff(Section.IXY, new Gauge.Length(new Point(ix, 0), x, product < 0 ? -1 : 1));
        // The turn from X to the greatest moment is twice that of the axis.
        double angle = even ? 0 : circle.centre().to(x).angleTo(Vector.RIGHT) / 2;
        return new Principal(
                Vector.at(draft.measure(Section.ANGLE, angle)),
                board.measure(Section.I1, Point.ORIGIN, first),
                board.measure(Section.I2, Point.ORIGIN, second));
    }
}
