package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The funicular of a sheet pile's loads, with its closing line. */
final class Bending {
    /** The funicular is about this share of the wall's length wide. */
    private static final double WIDTH = 0.4;

    private final SheetPile pile;
    private final WallForces forces;
    private final SheetPile.Loading loading;
    private final List<Double> levels;
    private final List<Force> all = new ArrayList<>();

    /** The number of the string at each level. */
    private final List<Integer> strings = new ArrayList<>(List.of(0));

    private Funicular funicular;
    private Line closing;

    Bending(SheetPile pile, WallForces forces, SheetPile.Loading loading, List<Double> levels) {
        this.pile = pile;
        this.forces = forces;
        this.loading = loading;
        this.levels = levels;
        for (int i = 1; i < levels.size(); i++) {
            all.addAll(forces.between(loading, levels.get(i - 1), levels.get(i)));
            strings.add(all.size());
        }
        funicular = Funicular.of(all, new Point(0, -ForcePolygon.of(all).size()), new Point(0, pile.top()));
        closing = closing();
    }

    private Line closing() {
        return pile.anchor().isEmpty()
                ? funicular.first()
                : Line.through(on(funicular.first(), pile.anchor().getAsDouble()), on(funicular.last(), loading.toe()));
    }

    private static Point on(Line line, double level) {
        return line.meet(Line.horizontal(new Point(0, level)));
    }

    private List<Point> curve() {
        return IntStream.range(0, levels.size())
                .mapToObj(i -> on(funicular.strings().get(strings.get(i)), levels.get(i)))
                .toList();
    }

    /** Moves the pole so that the closing line stands upright and the figure has a good width, from x = {@code left}. */
    private void arrange(double left) {
        double length = pile.top() - loading.toe();
        double level = on(closing.parallel(funicular.pole()), 0).x();
        double distance = -funicular.pole().y();
        Box upright = Box.around(Funicular.of(all, new Point(level, -distance), new Point(0, pile.top()))
                .knots());
        funicular = Funicular.of(
                all,
                new Point(level, -Round.up(distance * upright.width() / (WIDTH * length))),
                new Point(0, pile.top()));
        funicular = Funicular.of(
                all, funicular.pole(), new Point(left - Box.around(curve()).minX(), pile.top()));
        closing = closing();
    }

    /** Draws it on the section, from x = {@code left} on, and its force polygon in a view of its own. */
    void draw(Board site, double left) {
        double length = pile.top() - loading.toe();
        arrange(left + 0.14 * length);
        Board plan = site.draft().board(Text.key("view.force-polygon"), pile.force());
        Point pole = funicular.pole();
        site.step(Text.key("pile.funicular-step"));
        double pitch = Math.max(-0.18 * pole.y(), 0.065 * funicular.polygon().size());
        LoadStrips strips = new LoadStrips(pile, funicular, levels, strings);
        double row = strips.draw(site, plan, left, length, pitch);
        plan.dot(Role.PRINCIPAL, pole).label("O").toward(Vector.DOWN);
        Point edge = new Point(strips.span().maxX(), 0);
        plan.line(Role.GRID, pole, edge.plus(0, pole.y()));
        plan.dimension(edge, edge.plus(0, pole.y()), 0)
                .label(Text.of("$H$ = {0}", Text.given(-pole.y(), Quantity.RATIO)));
        site.curve(Role.PRINCIPAL, curve());
        site.note(Role.STRUCTURE, new Point(Box.around(curve()).centre().x(), pile.top()), Text.NONE)
                .caption(Text.key("pile.moments"))
                .toward(Vector.UP);

        site.step(Text.key(
                pile.anchor().isEmpty()
                        ? "pile.close-free"
                        : pile.isEquivalentBeam() && !loading.kicksOut() ? "pile.close-blum" : "pile.close-anchored"));
        Point start = on(funicular.first(), pile.anchor().orElse(pile.top()));
        List<Point> figure = new ArrayList<>(curve());
        figure.add(start);
        site.area(Role.LOCUS, new Region(figure));
        site.line(Role.PRINCIPAL, figure.get(0), start);
        site.line(Role.REACTION, start, on(closing, loading.toe()))
                .caption(Text.key("statics.closing-line"))
                .link("closing");
        Point divide = on(closing.parallel(pole), 0);
        plan.line(Role.REACTION, pole, divide).link("closing");
        reactions(plan, divide, row, pitch);
        greatest(site, divide);
    }

    /** The ray parallel to the closing line divides what closes the force polygon between toe and anchor. */
    private void reactions(Board plan, Point divide, double lastRow, double pitch) {
        double row = lastRow;
        if (pile.method() == SheetPile.Method.BLUM && !loading.kicksOut()) {
            row += pitch;
            Point end = funicular.polygon().end().plus(0, row);
            Point tip = divide.plus(0, row);
            double force = plan.measure(
                    pile.topic("toe_force", pile.force()), new Gauge.Length(end, tip, end.x() < tip.x() ? -1 : 1));
            plan.line(Role.AID, funicular.polygon().end(), end);
            plan.arrow(Role.LOCUS, end, tip)
                    .label(Words.valued("C", force, pile.force()))
                    .toward(Vector.UP)
                    .link("toe_force");
            row += pile.anchor().isPresent() ? pitch : 0;
        } else if (row == 0) {
            row = pitch;
        }
        plan.line(Role.AID, divide, divide.plus(0, row));
        if (pile.anchor().isPresent()) {
            Point tail = divide.plus(0, row);
            Point tip = new Point(0, row);
            double pull = plan.measure(
                    pile.topic("anchor_force", pile.force()), new Gauge.Length(tail, tip, divide.x() > 0 ? -1 : 1));
            if (pull < 0) {
                plan.draft().warn(Text.key("pile.anchor-pushes"));
            }
            plan.line(Role.AID, Point.ORIGIN, tip);
            plan.arrow(Role.RESULT, tail, tip)
                    .label(Words.valued("A", pull, pile.force()))
                    .toward(Vector.UP)
                    .link("anchor_force");
        }
    }

    /** The greatest ordinate lies at the anchor, or where a string runs parallel to the closing line. */
    private void greatest(Board site, Point divide) {
        site.step(Text.key("pile.moment-step"));
        List<Double> places = new ArrayList<>(levels);
        for (int i = 1; i < levels.size(); i++) {
            int slice = i - 1;
            double datum = levels.get(i) < pile.anchor().orElse(Double.MAX_VALUE) ? divide.x() : 0;
            boolean before =
                    funicular.polygon().corners().get(strings.get(slice)).x() > datum;
            if (before != funicular.polygon().corners().get(strings.get(i)).x() > datum) {
                places.add(Trials.zero(
                        new Point(
                                levels.get(slice),
                                funicular
                                                .polygon()
                                                .corners()
                                                .get(strings.get(slice))
                                                .x()
                                        - datum),
                        new Point(
                                levels.get(i),
                                funicular
                                                .polygon()
                                                .corners()
                                                .get(strings.get(i))
                                                .x()
                                        - datum),
                        1e2 * Embedding.SHARP,
                        level -> continued(slice, level).polygon().end().x() - datum));
            }
        }
        List<Segment> ordinates = places.stream().map(this::ordinate).toList();
        Segment span = Collections.min(
                ordinates,
                Comparator.comparingDouble(ordinate -> ordinate.vector().x()));
        Segment held = Collections.max(
                ordinates,
                Comparator.comparingDouble(ordinate -> ordinate.vector().x()));
        // Blum's wall with a prop at its top has two equal moments; then the one in the span is named.
        Segment greatest = held.length() > (1 + SheetPile.TIE) * span.length() ? held : span;
        double moment = site.measure(
                pile.moment(),
                new Gauge.Length(
                        greatest.from(), greatest.to(), -funicular.pole().y()));
        site.line(Role.RESULT, greatest.from(), greatest.to()).link("max_moment");
        Point right = greatest.vector().x() > 0 ? greatest.to() : greatest.from();
        site.note(Role.RESULT, right, Text.equation("M", moment, pile.moment().quantity()))
                .toward(Vector.RIGHT)
                .link("max_moment");
        site.measure(
                pile.topic("max_moment_level", Quantity.LENGTH),
                new Gauge.Station(new Line(new Point(greatest.from().x(), 0), Vector.UP), greatest.from()));
    }

    Point closingAt(double level) {
        return on(closing, level);
    }

    /** The funicular below a level if other forces act there: one list for each slice between descending levels. */
    List<Point> branch(List<Double> below, List<List<Force>> slices) {
        List<Force> part = new ArrayList<>(forces.above(loading, below.get(0)));
        List<Point> curve = new ArrayList<>(List.of(ordinate(below.get(0)).to()));
        for (int i = 1; i < below.size(); i++) {
            part.addAll(slices.get(i - 1));
            curve.add(on(
                    Funicular.of(part, funicular.pole(), funicular.first().origin())
                            .last(),
                    below.get(i)));
        }
        return curve;
    }

    /** The funicular of all slices above one, and of that one down to a level. */
    private Funicular continued(int slice, double level) {
        List<Force> part = new ArrayList<>(all.subList(0, strings.get(slice)));
        part.addAll(forces.between(loading, levels.get(slice), level));
        return Funicular.of(part, funicular.pole(), funicular.first().origin());
    }

    private Segment ordinate(double level) {
        int slice = 0;
        while (slice + 1 < levels.size() && levels.get(slice + 1) >= level) {
            slice++;
        }
        Line string = level == levels.get(slice)
                ? funicular.strings().get(strings.get(slice))
                : continued(slice, level).last();
        return new Segment(on(level < pile.anchor().orElse(0) ? closing : funicular.first(), level), on(string, level));
    }

    /** The bending moment at a level; positive if it stretches the wall's front. */
    double momentAt(double level) {
        return ordinate(level).vector().x() * funicular.pole().y() + 0.0;
    }

    /** The moment of the figure of moments between two levels, about the lower one, in parabolic strips. */
    double areaMoment(double upper, double lower) {
        List<Double> cuts = new ArrayList<>(List.of(upper));
        levels.stream().filter(level -> level < upper && level > lower).forEach(cuts::add);
        cuts.add(lower);
        DoubleUnaryOperator arm = level -> momentAt(level) * (level - lower);
        double sum = 0;
        for (int i = 1; i < cuts.size(); i++) {
            double from = cuts.get(i - 1);
            double to = cuts.get(i);
            sum += (from - to)
                    * (arm.applyAsDouble(from) + 4 * arm.applyAsDouble((from + to) / 2) + arm.applyAsDouble(to))
                    / 6;
        }
        return Math.abs(sum);
    }
}
