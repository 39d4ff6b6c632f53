package org.graphostat.internal.mechanics.span;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Trapezoid;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * The funicular of a span's loads. A distributed load is cut into fields, and each field's load stands at its
 * centroid; the strings then touch the true curve at the fields' ends.
 */
public final class Rope {
    private static final int CHORDS = 24;

    /** As a share of the span. */
    private static final double STUB = 0.06;

    /** A stretch under a straight load of one sign. String number {@code string} enters it. */
    public record Field(double from, double to, double atFrom, double atTo, int string) {
        public boolean isLoaded() {
            return atFrom != 0 || atTo != 0;
        }

        /** The load from the field's start to x. */
        Force upTo(double x) {
            double atX = atFrom + (atTo - atFrom) * (x - from) / (to - from);
            Trapezoid figure = Trapezoid.over(new Point(from, 0), new Point(x, 0), Math.abs(atFrom), Math.abs(atX));
            return Force.weight(new Point(figure.centroid().x(), 0), Math.copySign(figure.area(), atFrom + atTo));
        }
    }

    /** The loads in their order along the span. */
    public record Loading(List<Force> forces, List<Field> fields, Set<Integer> hidden) {
        /** {@code cuts} are further places at which a field must end. */
        public static Loading of(List<SpanLoad> loads, double length, List<Double> cuts) {
            NavigableSet<Double> stations = new TreeSet<>(cuts);
            stations.addAll(List.of(0.0, length));
            loads.forEach(load -> stations.addAll(load.places()));
            Loading loading = new Loading(new ArrayList<>(), new ArrayList<>(), new HashSet<>());
            for (double x : stations) {
                loading.station(loads, x, length);
                Double next = stations.higher(x);
                if (next != null) {
                    loading.stretch(loads, x, next);
                }
            }
            return loading;
        }

        private void station(List<SpanLoad> loads, double x, double length) {
            for (SpanLoad load : loads) {
                if (load instanceof SpanLoad.Single single && single.at() == x && single.force() != 0) {
                    forces.add(Force.weight(new Point(x, 0), single.force()));
                } else if (load instanceof SpanLoad.Couple couple && couple.at() == x && couple.moment() != 0) {
                    // As two opposite forces, which shift the string and leave its direction.
                    hidden.addAll(List.of(forces.size(), forces.size() + 1));
                    forces.add(Force.weight(new Point(x, 0), couple.moment() / length));
                    forces.add(Force.weight(new Point(x + length, 0), -couple.moment() / length));
                }
            }
        }

        private void stretch(List<SpanLoad> loads, double from, double to) {
            double left = 0;
            double right = 0;
            double gross = 0;
            for (SpanLoad load : loads) {
                if (load instanceof SpanLoad.Spread spread && spread.from() <= from && spread.to() >= to) {
                    double rise = (spread.atTo() - spread.atFrom()) / (spread.to() - spread.from());
                    left += spread.atFrom() + rise * (from - spread.from());
                    right += spread.atFrom() + rise * (to - spread.from());
                    gross += Math.abs(spread.atFrom()) + Math.abs(spread.atTo());
                }
            }
            left = Tolerance.clean(left, gross);
            right = Tolerance.clean(right, gross);
            double zero = left * right < 0 ? from + (to - from) * left / (left - right) : from;
            if (zero > from && zero < to) {
                field(from, zero, left, 0);
                field(zero, to, 0, right);
            } else {
                field(from, to, left, right);
            }
        }

        private void field(double from, double to, double left, double right) {
            Field field = new Field(from, to, left, right, forces.size());
            fields.add(field);
            if (field.isLoaded()) {
                forces.add(field.upTo(to));
            }
        }
    }

    private final Loading loading;
    private final Funicular funicular;

    /** The rope for a pole, with its first string through a point. */
    public Rope(Loading loading, Point pole, Point start) {
        this.loading = loading;
        funicular = Funicular.of(loading.forces(), pole, start);
    }

    public Funicular funicular() {
        return funicular;
    }

    public List<Field> fields() {
        return loading.fields();
    }

    /** The corner of the load line that all loads up to x reach. */
    public Point onLoadLine(Field field, double x) {
        return funicular
                .polygon()
                .corners()
                .get(field.string())
                .plus(field.upTo(x).vector());
    }

    public Point at(Field field, double x) {
        Point knot = funicular.strings().get(field.string()).meet(field.upTo(x).line());
        return new Line(knot, onLoadLine(field, x).to(funicular.pole())).meet(Line.vertical(new Point(x, 0)));
    }

    public Point at(double x) {
        for (Field field : fields()) {
            if (x <= field.to()) {
                return at(field, x);
            }
        }
        throw new IllegalArgumentException("x = " + x + " lies beyond the span");
    }

    /** Where the ray to the rope's tangent passes through a point of the load line, if it does inside the field. */
    public OptionalDouble touching(Field field, Point divide) {
        boolean above = onLoadLine(field, field.from()).y() > divide.y();
        return above == onLoadLine(field, field.to()).y() > divide.y()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Trials.narrow(
                        field.from(),
                        field.to(),
                        x -> above == onLoadLine(field, x).y() > divide.y()));
    }

    /** Places at which to draw a field. */
    public List<Double> stations(Field field) {
        int chords = !field.isLoaded() ? 1 : fields().size() > 40 ? 3 : CHORDS;
        List<Double> stations = new ArrayList<>();
        for (int i = 0; i < chords; i++) {
            stations.add(field.from() + (field.to() - field.from()) * i / chords);
        }
        stations.add(field.to());
        return stations;
    }

    public List<Point> curve() {
        List<Point> points = new ArrayList<>();
        for (Field field : fields()) {
            stations(field).forEach(x -> points.add(at(field, x)));
        }
        return points;
    }

    /** The knots, but for those of the two forces that stand for a moment. */
    public List<Point> knots() {
        return IntStream.range(0, loading.forces().size())
                .filter(i -> !loading.hidden().contains(i))
                .mapToObj(funicular.knots()::get)
                .toList();
    }

    /** The corners of the load line that rays are drawn to. */
    public List<Point> corners() {
        return shown().stream().map(funicular.polygon().corners()::get).toList();
    }

    /** Draws the loads on the load line, lettered on the side away from the pole. */
    public void drawLoads(Board plan) {
        List<Point> corners = funicular.polygon().corners();
        for (int i = 0; i < loading.forces().size(); i++) {
            if (!loading.hidden().contains(i)) {
                int index = i;
                boolean spread = fields().stream().anyMatch(field -> field.isLoaded() && field.string() == index);
                plan.arrow(Role.LOAD, corners.get(i), corners.get(i + 1))
                        .link(
                                spread
                                        ? LoadFigure.SPREAD
                                        : LoadFigure.link(
                                                loading.forces().get(i).at().x()))
                        .label(Text.number(loading.forces().get(i).size(), Quantity.FORCE))
                        .optional()
                        .toward(new Vector(-Math.signum(funicular.pole().x()), 0));
            }
        }
    }

    /** Draws the rays with their numbers. */
    public void drawRays(Board plan) {
        List<Point> corners = funicular.polygon().corners();
        List<Integer> shown = shown();
        for (int number = 0; number < shown.size(); number++) {
            number(plan.line(Role.AID, funicular.pole(), corners.get(shown.get(number))), number);
        }
    }

    /**
     * Draws the numbered strings from x = {@code from} to {@code to}, each as far as the loads beside it. A moment
     * shifts a string, which keeps its number. An outer string that a load at the very end leaves no room gets a stub.
     */
    public void drawStrings(Board site, double from, double to) {
        int last = loading.forces().size();
        double left = from;
        int number = -1;
        for (int i = 0; i <= last; i++) {
            boolean shifted = loading.hidden().contains(i - 1);
            number += shifted ? 0 : 1;
            double right = i == last ? to : loading.forces().get(i).at().x();
            Line string = funicular.strings().get(i);
            Point start = on(string, left);
            if (left < right) {
                number(site.line(Role.AID, start, on(string, right)), number);
            } else if (i == 0 || i == last) {
                double outward = Math.signum(string.direction().x()) * (i == 0 ? -1 : 1);
                number(
                        site.line(Role.AID, start, start.along(string.direction(), outward * STUB * (to - from))),
                        number);
            }
            left = right;
            // A moment is two forces, and the string between them is no part of the figure.
            i += loading.hidden().contains(i) ? 1 : 0;
        }
    }

    /** The rays that carry a number: a moment adds none. */
    private List<Integer> shown() {
        return IntStream.rangeClosed(0, loading.forces().size())
                .filter(i -> !loading.hidden().contains(i - 1))
                .boxed()
                .toList();
    }

    private void number(Entry entry, int number) {
        entry.link("string." + number);
        if (loading.forces().size() <= 14) {
            entry.label(Words.count(number)).optional();
        }
    }

    /** The point of a line at x. */
    public static Point on(Line line, double x) {
        return new Point(x, line.meet(Line.vertical(new Point(x, 0))).y());
    }
}
