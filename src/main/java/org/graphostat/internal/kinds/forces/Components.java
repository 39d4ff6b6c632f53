package org.graphostat.internal.kinds.forces;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.statics.Resolution;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Resolves the composed forces along two or three given lines. */
final class Components {
    /** Lines that miss a common point by less than this share of the figure have one. */
    private static final double COMMON = 1e-7;

    private final Board site;
    private final Board polygon;
    private final Funicular funicular;
    private final List<Line> lines;
    private final Box figure;

    Components(Board site, Board polygon, Funicular funicular, List<Line> lines, Box figure) {
        this.site = site;
        this.polygon = polygon;
        this.funicular = funicular;
        this.lines = lines;
        this.figure = figure.with(Box.around(lines.stream().map(Line::origin).toList()));
    }

    /** Components are rounded beside the force {@code gross}. */
    void draw(double gross) {
        Resolution resolution = lines.size() == 2 ? ontoTwo() : ontoThree();
        Board plan = site.draft().board(Text.key("forces.components"), Quantity.FORCE);
        Point end = funicular.polygon().end();
        if (!funicular.polygon().isClosed()) {
            plan.arrow(Role.RESULT, Point.ORIGIN, end).label("R").link("resultant");
        }
        int first = resolution.auxiliaries().isEmpty()
                ? 0
                : resolution.auxiliaries().get(0).alone();
        boolean inLine = lines.size() == 2 && lines.get(0).isParallelTo(lines.get(1));
        Point from = Point.ORIGIN;
        for (int k = 0; k < lines.size(); k++) {
            int i = (first + k) % lines.size();
            Line line = lines.get(i);
            Vector part = line.direction()
                    .times(line.direction().dot(resolution.parts().get(i)));
            part = Tolerance.clean(part.length(), gross) > 0 ? part : Vector.ZERO;
            from = inLine
                    ? from.along(
                            line.direction().normal(),
                            0.12 * funicular.polygon().size())
                    : from;
            Topic topic = Forces.component(i);
            String letter = Words.indexed("S", i + 1);
            double size = plan.measure(
                    topic, new Gauge.Length(from, from.plus(part), part.dot(line.direction()) < 0 ? -1 : 1));
            plan.arrow(Role.REACTION, from, from.plus(part))
                    .label(Words.valued(letter, size, Quantity.FORCE))
                    .link(topic.key());
            site.pull(Role.REACTION, line.origin(), size < 0 ? line.direction().reversed() : line.direction())
                    .label(letter)
                    .link(topic.key());
            if (k == 1 && resolution.auxiliaries().size() == 1) {
                plan.parallelLine(Role.LOCUS, from, end, 1).label("h").optional();
            }
            from = from.plus(part);
        }
    }

    private Resolution ontoTwo() {
        Line first = lines.get(0);
        Line second = lines.get(1);
        Vector sum = Point.ORIGIN.to(funicular.polygon().end());
        Optional<Point> meeting = first.crossing(second);
        if (meeting.isPresent()) {
            double moment = funicular.momentAbout(meeting.get());
            if (Math.abs(moment) > COMMON * funicular.polygon().size() * figure.size()) {
                throw new Refusal(
                        "resolve",
                        "two lines can take the forces only if they meet on the resultant, but about their meeting point the forces have a moment of %s; move a line, or add a third",
                        moment);
            }
            site.step(Text.key("forces.two"));
            prolong(first, meeting.get());
            prolong(second, meeting.get());
            return new Resolution(Resolution.along(sum, first.direction(), second.direction()), List.of());
        }
        if (Math.abs(first.offset(second.origin())) <= COMMON * figure.size()) {
            throw new Refusal("resolve.1", "the two lines are one and the same; move one aside");
        }
        if (Math.abs(first.direction().cross(sum))
                > COMMON * funicular.polygon().size()) {
            throw new Refusal(
                    "resolve",
                    "two parallel lines cannot take a resultant that runs across them; turn them, or add a third");
        }
        if (funicular.first().isParallelTo(first)) {
            throw new Refusal("pole", "the outer strings run parallel to the two lines; move the pole");
        }
        site.step(Text.key("forces.parallel"));
        Point a = funicular.first().meet(first);
        Point b = funicular.last().meet(second);
        prolong(first, a);
        prolong(second, b);
        prolong(funicular.first(), a);
        prolong(funicular.last(), b);
        site.parallelLine(Role.LOCUS, a, b, 1).caption(Text.key("statics.closing-line"));
        Line.through(a, b)
                .parallel(funicular.pole())
                .crossing(first.parallel(Point.ORIGIN))
                .ifPresent(divide -> polygon.parallelLine(Role.LOCUS, funicular.pole(), divide, 1)
                        .unframed());
        return Resolution.ontoParallels(funicular, first, second);
    }

    private Resolution ontoThree() {
        if (!Resolution.areSpread(lines, COMMON * figure.size())) {
            throw new Refusal(
                    "resolve",
                    "the three lines meet in one point or are parallel, so their forces are not determined; move one of them");
        }
        Resolution resolution = Resolution.ontoThree(funicular, lines);
        site.step(Text.key(resolution.auxiliaries().size() == 1 ? "forces.three" : "forces.three-twice"));
        for (Resolution.Auxiliary auxiliary : resolution.auxiliaries()) {
            Segment line = auxiliary.line();
            for (int i = 0; i < 3; i++) {
                prolong(lines.get(i), i == auxiliary.alone() ? line.from() : line.to());
            }
            funicular
                    .resultant()
                    .filter(force -> resolution.auxiliaries().size() == 1)
                    .ifPresent(force -> prolong(force.line(), line.from()));
            site.parallelLine(Role.LOCUS, line.from(), line.to(), 1)
                    .caption(Text.key("forces.auxiliary"))
                    .unframed();
        }
        return resolution;
    }

    private void prolong(Line line, Point to) {
        site.line(Role.AID, line.origin(), to).unframed();
        Entry dot = site.dot(Role.AID, to);
        if (!figure.grown(figure.size()).contains(to)) {
            dot.unframed();
        }
    }
}
