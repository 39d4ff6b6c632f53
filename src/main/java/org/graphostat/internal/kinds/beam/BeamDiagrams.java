package org.graphostat.internal.kinds.beam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.span.Rope;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The moment and shear diagrams below a beam's funicular, each with a scale of its own. */
final class BeamDiagrams {
    /** Ordinates that differ by less than this share of the diagram would be lettered alike. */
    private static final double SAME = 1e-6;

    /** How far below the first diagram the second begins, as a share of their room. */
    private static final double SECOND = 1.25;

    private final Board site;
    private final Rope rope;

    /** The force beside which readings are rounded. */
    private final double gross;

    private final double top;
    private final double room;
    private final List<Point> moments = new ArrayList<>();
    private final List<Point> shears = new ArrayList<>();
    private final List<Ordinate> peaks = new ArrayList<>();
    private final List<Point> steps = new ArrayList<>();

    /** The stretch from the closing line to the funicular, and its moment in the diagram, where sagging lies below. */
    private record Ordinate(Point closing, Point rope, Point plotted) {
        double moment() {
            return 0 - plotted.y();
        }
    }

    /** The diagrams hang below the level {@code top}, each with so much {@code room}. */
    BeamDiagrams(Board site, Rope rope, ClosingLine closing, double gross, double top, double room) {
        this.top = top;
        this.room = room;
        this.site = site;
        this.rope = rope;
        this.gross = gross;
        for (Rope.Field field : rope.fields()) {
            Line line = closing.over(field);
            Point divide = Rope.on(line.parallel(rope.funicular().pole()), 0);
            for (double x : rope.stations(field)) {
                moments.add(ordinate(field, line, x).plotted());
                shears.add(shear(field, divide, x));
            }
            peaks.add(ordinate(field, line, field.from()));
            rope.touching(field, divide).ifPresent(x -> peaks.add(ordinate(field, line, x)));
            peaks.add(ordinate(field, line, field.to()));
            steps.addAll(List.of(shear(field, divide, field.from()), shear(field, divide, field.to())));
        }
    }

    private Ordinate ordinate(Rope.Field field, Line line, double x) {
        Point foot = Rope.on(line, x);
        Point tip = new Point(x, rope.at(field, x).y());
        double moment =
                Tolerance.clean((tip.y() - foot.y()) * rope.funicular().pole().x(), gross * length());
        return new Ordinate(foot, moment == 0 ? foot : tip, new Point(x, moment));
    }

    private Point shear(Rope.Field field, Point divide, double x) {
        return new Point(x, Tolerance.clean(rope.onLoadLine(field, x).y() - divide.y(), gross));
    }

    private double length() {
        return rope.fields().get(rope.fields().size() - 1).to();
    }

    /** The level of the last axis. */
    double bottom() {
        return axis(shears, top - SECOND * room);
    }

    void draw() {
        site.step(Text.key("span.moments"));
        Board moment = diagram(Quantity.MOMENT, moments, "M", top);
        Point greatest = measure(moment, Beam.MAX_MOMENT, Beam.MAX_AT, extreme(1));
        Point least = measure(moment, Beam.MIN_MOMENT, Beam.MIN_AT, extreme(-1));
        values(moment, peaks.stream().map(Ordinate::plotted).toList(), -1, Quantity.MOMENT, List.of(greatest, least));
        site.step(Text.key("span.shears"));
        Board shear = diagram(Quantity.FORCE, shears, "V", top - SECOND * room);
        Point steepest = Collections.max(steps, Comparator.comparingDouble(point -> Math.abs(point.y())));
        shear.measure(Beam.MAX_SHEAR, new Point(steepest.x(), 0), steepest);
        values(shear, steps, 1, Quantity.FORCE, List.of());
    }

    private double axis(List<Point> values, double level) {
        Box box = Box.around(values).with(Point.ORIGIN);
        return level - room * (box.height() > 0 ? box.maxY() / box.height() : 0.5);
    }

    private Board diagram(Quantity quantity, List<Point> values, String letter, double level) {
        Point origin = new Point(0, axis(values, level));
        Board board = site.diagram(quantity, Line.horizontal(origin), room);
        List<Point> outline = new ArrayList<>(values);
        outline.addAll(List.of(new Point(length(), 0), Point.ORIGIN));
        board.area(Role.DIAGRAM, new Region(outline));
        board.line(Role.STRUCTURE, Point.ORIGIN, new Point(length(), 0));
        site.note(Role.STRUCTURE, origin.plus(-0.02 * length(), 0), Text.symbol(letter))
                .toward(Vector.LEFT);
        return board;
    }

    /** The greatest moment of a sign; of equal ones the first. If all have the other sign, the zero before the beam. */
    private Ordinate extreme(int sign) {
        double largest = peaks.stream()
                .mapToDouble(peak -> Math.abs(peak.moment()))
                .max()
                .orElse(0);
        double tie = Math.max(Tolerance.RELATIVE * largest, Tolerance.NOISE * gross * length());
        Ordinate best = peaks.get(0);
        for (Ordinate peak : peaks) {
            best = sign * (peak.moment() - best.moment()) > tie ? peak : best;
        }
        Point start = peaks.get(0).closing();
        return sign * best.moment() < 0 ? new Ordinate(start, start, Point.ORIGIN) : best;
    }

    /** Reads a moment on the funicular, marks it in the diagram, and returns its point there. */
    private Point measure(Board board, Topic size, Topic place, Ordinate ordinate) {
        Point peak = ordinate.plotted();
        Point foot = new Point(peak.x(), 0);
        double scale = Math.copySign(rope.funicular().pole().x(), ordinate.moment());
        double value = site.measure(size, new Gauge.Length(ordinate.closing(), ordinate.rope(), scale));
        site.measure(place, new Gauge.Station(Line.horizontal(Point.ORIGIN), foot));
        if (value != 0) {
            site.line(Role.RESULT, ordinate.closing(), ordinate.rope()).link(size.key());
            board.line(Role.RESULT, foot, peak).link(size.key());
            board.note(Role.RESULT, peak, Text.amount(value, Quantity.MOMENT))
                    .toward(value > 0 ? Vector.DOWN : Vector.UP)
                    .link(size.key());
        }
        return peak;
    }

    /** Letters each ordinate once, where there is room. */
    private static void values(Board board, List<Point> points, int sign, Quantity quantity, List<Point> done) {
        Box box = Box.around(points).with(Point.ORIGIN);
        Point last = new Point(0, 0);
        for (Point point : points.size() > 40 ? List.<Point>of() : points) {
            boolean repeats = Math.abs(point.y() - last.y()) < SAME * box.height()
                    || done.stream()
                            .anyMatch(other -> Math.abs(other.x() - point.x()) < 0.04 * box.width()
                                    && Math.abs(other.y() - point.y()) < 0.03 * box.height());
            if (!repeats && Math.abs(point.y()) > SAME * box.height()) {
                board.note(Role.DIAGRAM, point, Text.number(sign * point.y(), quantity))
                        .optional()
                        .toward(point.y() > 0 ? Vector.UP : Vector.DOWN);
            }
            last = point;
        }
    }
}
