package org.graphostat.internal.kinds.section;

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
    /** The funiculars keep this share of the section's size clear of it. */
    private static final double GAP = 0.08;

    private final Section section;
    private final SectionFigure figure;
    private final Draft draft = new Draft(Text.key("section.subject"));
    private final Board site = draft.board(Text.key("section.view"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("section.areas"), Quantity.AREA);
    private final Box box;
    private final double gap;

    private record Principal(Vector direction, double first, double second) {}

    SectionConstruction(Section section) {
        this.section = section;
        figure = new SectionFigure(section);
        box = Box.around(section.corners());
        gap = GAP * box.size();
    }

    Construction draw() {
        figure.draw(site);
        figure.write(draft);
        if (section.parts().size() > 1) {
            draft.warn(Text.key("section.apart", Words.count(section.parts().size())));
        }

        draft.step(Text.key("section.level-step"));
        SectionStrips level = SectionStrips.of(section, 0).beyond(new Point(box.maxX() + gap, 0));
        figure.strips(site, plan, level, "O_x");
        double area = plan.measure(
                Section.AREA, Point.ORIGIN, level.funicular().polygon().end());

        draft.step(Text.key("section.upright-step"));
        SectionStrips upright = SectionStrips.of(section, -90).beyond(new Point(0, box.minY() - gap));
        figure.strips(site, plan, upright, "O_y");
        Point centroid = level.axis().meet(upright.axis());
        site.line(Role.IMAGINED, level.axis().origin(), centroid);
        site.line(Role.IMAGINED, upright.axis().origin(), centroid);
        site.dot(Role.RESULT, centroid).label("S");
        draft.measure(Section.X, centroid.x() + section.origin().x());
        draft.measure(Section.Y, centroid.y() + section.origin().y());

        draft.step(Text.key("section.mohr-step", Text.givenEquation("H", level.distance(), Quantity.AREA)));
        site.area(Role.LOCUS, level.figure()).label("F").link("second_moment_x");
        double ix = draft.measure(Section.IX, level.byMohr());
        double iy = culmann(upright);
        double product = product(ix, iy);

        draft.nextSheet();
        Board kern = draft.board(Text.key("section.kern-view"), Quantity.LENGTH);
        Principal axes = circle(ix, iy, product);
        new Kern(section, centroid, axes.direction(), Math.sqrt(axes.first() / area), Math.sqrt(axes.second() / area))
                .draw(kern);
        return draft.finish();
    }

    /** From the second moment about the axis at 135°, whose funicular is shown unless it finds no product moment. */
    private double product(double ix, double iy) {
        Line along = Line.at(Point.ORIGIN, 135);
        double edge =
                section.corners().stream().mapToDouble(along::station).max().orElseThrow();
        SectionStrips strips = SectionStrips.of(section, 135).beyond(along.point(edge + gap));
        double product = strips.byMohr() - (ix + iy) / 2;
        if (Math.abs(product) <= Section.EVEN * (ix + iy)) {
            return 0;
        }
        draft.step(Text.key("section.slanting-step"));
        Board board = draft.board(Text.key("section.slanting"), Quantity.LENGTH);
        figure.body(board);
        figure.strips(board, plan, strips, "O_u");
        board.area(Role.LOCUS, strips.figure()).label("F_u").link(Section.IXY.key());
        return product;
    }

    private double culmann(SectionStrips strips) {
        double distance = Round.up(0.5 * box.width());
        draft.step(Text.key("section.culmann-step", Text.givenEquation("c", distance, Quantity.LENGTH)));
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

    private Principal circle(double ix, double iy, double product) {
        draft.step(Text.key(product == 0 ? "section.no-product-step" : "section.circle-step"));
        Board board = draft.board(Text.key("view.mohr-inertia"), Quantity.SECOND_MOMENT);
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
