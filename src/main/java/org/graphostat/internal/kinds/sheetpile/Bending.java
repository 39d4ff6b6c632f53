package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;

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

    private final Funicular funicular;
    private final Funicular.Closing closing;

    /** The pole is chosen so that the closing line stands upright and the figure has a good width, from x = {@code left}. */
    Bending(SheetPile pile, WallForces forces, SheetPile.Loading loading, List<Double> levels, double left) {
        this.pile = pile;
        this.forces = forces;
        this.loading = loading;
        this.levels = levels;
        for (int i = 1; i < levels.size(); i++) {
            all.addAll(forces.between(loading, levels.get(i - 1), levels.get(i)));
            strings.add(all.size());
        }
        Point start = new Point(0, pile.anchor().orElse(pile.top()));
        double distance = ForcePolygon.of(all).size();
        double upright = close(Funicular.of(all, new Point(0, -distance), start))
                .ray()
                .to()
                .x();
        double width = Box.around(
                        Funicular.of(all, new Point(upright, -distance), start).knots())
                .width();
        Point pole = new Point(upright, -Round.up(distance * width / (WIDTH * (pile.top() - loading.toe()))));
        funicular = Funicular.of(
                all,
                pole,
                start.plus(
                        left - Box.around(curve(Funicular.of(all, pole, start))).minX(), 0));
        closing = close(funicular);
    }

    /** Between anchor and toe. A free wall has its first string for a closing line, and all that is left goes to the toe. */
    private Funicular.Closing close(Funicular rope) {
        Point start = rope.first().origin();
        Point foot = new Point(start.x(), loading.toe());
        return pile.anchor().isPresent()
                ? rope.close(Line.horizontal(foot))
                : new Funicular.Closing(
                        new Segment(start, on(rope.first(), foot.y())),
                        new Segment(rope.pole(), Point.ORIGIN),
                        new Force(start, Vector.ZERO),
                        new Force(foot, rope.polygon().end().to(Point.ORIGIN)));
    }

    private static Point on(Line line, double level) {
        return line.meet(Line.horizontal(new Point(0, level)));
    }

    Funicular funicular() {
        return funicular;
    }

    /** Its reactions are the anchor's force and the toe's. */
    Funicular.Closing closing() {
        return closing;
    }

    LoadStrips strips() {
        return new LoadStrips(pile, funicular, levels, strings);
    }

    /** The funicular's point at each level. */
    List<Point> curve() {
        return curve(funicular);
    }

    private List<Point> curve(Funicular rope) {
        return IntStream.range(0, levels.size())
                .mapToObj(i -> on(rope.strings().get(strings.get(i)), levels.get(i)))
                .toList();
    }

    /** The greatest ordinate lies at the anchor, or where a string runs parallel to the closing line. */
    Segment greatest() {
        List<Double> places = new ArrayList<>(levels);
        List<Point> corners = funicular.polygon().corners();
        for (int i = 1; i < levels.size(); i++) {
            int slice = i - 1;
            double datum =
                    levels.get(i) < pile.anchor().orElse(0) ? closing.ray().to().x() : 0;
            Point upper =
                    new Point(levels.get(slice), corners.get(strings.get(slice)).x() - datum);
            Point lower = new Point(levels.get(i), corners.get(strings.get(i)).x() - datum);
            if ((upper.y() > 0) != (lower.y() > 0)) {
                places.add(Trials.zero(
                        upper,
                        lower,
                        1e2 * Embedding.SHARP,
                        level -> continued(slice, level).polygon().end().x() - datum));
            }
        }
        List<Segment> ordinates = places.stream().map(this::ordinate).toList();
        Comparator<Segment> byMoment =
                Comparator.comparingDouble(ordinate -> ordinate.vector().x());
        Segment span = Collections.min(ordinates, byMoment);
        Segment held = Collections.max(ordinates, byMoment);
        // Blum's wall with a prop at its top has two equal moments; then the one in the span is named.
        return held.length() > (1 + SheetPile.TIE) * span.length() ? held : span;
    }

    Point closingAt(double level) {
        return on(closing.line().line(), level);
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
        return new Segment(
                level < pile.anchor().orElse(0) ? closingAt(level) : on(funicular.first(), level), on(string, level));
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
