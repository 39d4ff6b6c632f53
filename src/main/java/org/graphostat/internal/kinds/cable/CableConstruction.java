package org.graphostat.internal.kinds.cable;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.mechanics.span.Rope;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A funicular through given points: a trial one divides the load line, and the true pole follows from it. */
final class CableConstruction {
    /** How often the dividers' opening is halved at most, and the share by which two chords may then exceed one. */
    private static final int HALVINGS = 14;

    private static final double STRAIGHT = 1e-5;

    /** The angle in degrees between the tangents at the ends of a step that calls for a smaller one. */
    private static final double SHARP = 2;

    private final Cable cable;
    private final double span;
    private final Line chord;
    private final Rope.Loading loading;
    private final Draft draft;
    private final Board site;
    private final Board plan;

    CableConstruction(Cable cable) {
        this.cable = cable;
        span = cable.end().x();
        chord = Line.through(Point.ORIGIN, cable.end());
        loading = Rope.Loading.of(cable.loads(), span, List.of());
        draft = new Draft(Text.key(cable.arch() ? "span.arch" : "span.cable"));
        site = draft.board(Text.key("view.site"), Quantity.LENGTH);
        plan = draft.board(Text.key("view.force-polygon"), Quantity.FORCE);
    }

    /** A trial funicular with its closing line, and the point at which the parallel ray divides the load line. */
    private record Trial(Rope rope, Line closing, Point divide) {
        static Trial of(Rope.Loading loading, Point pole, Point start, double span) {
            Rope rope = new Rope(loading, pole, start);
            Line closing = Line.through(start, Rope.on(rope.funicular().last(), span));
            return new Trial(rope, closing, Rope.on(closing.parallel(pole), 0));
        }

        Segment ordinate(double x) {
            return new Segment(Rope.on(closing, x), rope.at(x));
        }

        /** Where the ray parallel to the chord from the start to x meets the load line. */
        Point divide(double x) {
            return Rope.on(
                    Line.through(closing.origin(), rope.at(x))
                            .parallel(rope.funicular().pole()),
                    0);
        }

        /** The longest ordinate lies at a load, or where the tangent is parallel to the closing line. */
        Segment deepest() {
            Segment deepest = ordinate(0);
            for (Rope.Field field : rope.fields()) {
                for (double x : List.of(rope.touching(field, divide).orElse(field.to()), field.to())) {
                    Segment here = new Segment(Rope.on(closing, x), rope.at(field, x));
                    deepest = here.length() > deepest.length() * (1 + Tolerance.RELATIVE) ? here : deepest;
                }
            }
            return deepest;
        }
    }

    Construction draw() {
        double size = ForcePolygon.of(loading.forces()).size();
        Trial probe = Trial.of(loading, new Point(size > 0 ? size : 1, 0), Point.ORIGIN, span);
        if (Tolerance.negligible(probe.deepest().length(), span)) {
            throw new Refusal("loads", "no load acts between the ends, so nothing gives the line a shape; add one");
        }
        // The trial pole stands across the load line from the true one, so that the two fans of rays stay apart.
        int side = cable.arch() ? -1 : 1;
        Point trialPole = new Point(
                -side * Round.up(size * probe.deepest().length() / (0.16 * span)),
                probe.divide().y() + 0.12 * size);
        Trial first = Trial.of(loading, trialPole, Point.ORIGIN, span);
        Optional<Point> third = third(first, side);
        Line locus = chord.parallel(first.divide());
        Point pole = cable.condition() instanceof Cable.Pull pull
                ? Rope.on(locus, side * pull.size())
                : locus.meet(new Line(first.divide(third.orElseThrow().x()), Point.ORIGIN.to(third.orElseThrow())));
        Trial found = Trial.of(loading, pole, Point.ORIGIN, span);
        Box figure = Box.around(found.rope().curve())
                .with(Box.around(found.rope().funicular().knots()));
        double top = Box.around(
                        new Rope(loading, trialPole, Point.ORIGIN).funicular().knots())
                .with(Point.ORIGIN)
                .maxY();
        Trial trial = Trial.of(
                loading,
                trialPole,
                new Point(0, Math.min(figure.minY(), Math.min(0, cable.end().y()) - 0.1 * span) - 0.1 * span - top),
                span);
        CableFigure.draw(site, cable, loading, figure.maxY() + 0.14 * span);
        draft.step(Text.key("span.trial"));
        found.rope().drawLoads(plan);
        trial(trial);
        plan.parallelLine(Role.IMAGINED, trial.divide(), pole, 2);
        site.parallelLine(Role.IMAGINED, Point.ORIGIN, cable.end(), 2);
        third.ifPresentOrElse(point -> secondLocus(trial, point, pole), () -> draft.step(Text.key("span.pole-given")));
        plan.dot(Role.PRINCIPAL, pole).label("O").toward(new Vector(side, 0));
        draft.step(Text.key(cable.arch() ? "span.true-arch" : "span.true-cable"));
        found.rope().drawRays(plan);
        found.rope().drawStrings(site, 0, span);
        site.curve(cable.arch() ? Role.COMPRESSION : Role.TENSION, found.rope().curve());
        Segment sag = found.deepest();
        site.line(Role.LOCUS, sag.from(), sag.to())
                .label(Text.equation("f", site.measure(cable.sag(), sag.from(), sag.to()), Quantity.LENGTH))
                .link("sag");
        forces(found.rope());
        draft.measure(cable.length(), length(found.rope()));
        return draft.finish();
    }

    /** The third point of the line: given, or at the sag from the chord where the trial's ordinate is longest. */
    private Optional<Point> third(Trial trial, int side) {
        double bending = side * trial.rope().funicular().pole().x();
        if (cable.condition() instanceof Cable.Sag sag) {
            if (Tolerance.negligible(sag.size(), cable.end().distance(Point.ORIGIN))) {
                throw new Refusal("sag", "no finite force makes the line so straight; give it more sag");
            }
            Segment deepest = trial.deepest();
            return Optional.of(Rope.on(chord, deepest.from().x())
                    .plus(
                            0,
                            Math.copySign(sag.size(), bending * deepest.vector().y())));
        }
        if (!(cable.condition() instanceof Cable.Through third)) {
            return Optional.empty();
        }
        double wanted = third.point().y() - Rope.on(chord, third.point().x()).y();
        double ordinate = trial.ordinate(third.point().x()).vector().y();
        if (Tolerance.negligible(wanted, span) || Tolerance.negligible(ordinate, span)) {
            throw new Refusal(
                    "through",
                    "no finite force takes the line through this point: it lies on the chord, or where the loads bend nothing; move it");
        }
        if (bending * ordinate * wanted < 0) {
            throw new Refusal(
                    "through",
                    cable.arch()
                            ? "a line through this point would be in tension; move it across the chord, or use form: cable"
                            : "a cable through this point would be in compression; move it across the chord, or use form: arch");
        }
        return Optional.of(third.point());
    }

    /** What holds for the chord AB and T holds for AC and U, so the pole lies on a second line. */
    private void secondLocus(Trial trial, Point third, Point pole) {
        draft.step(Text.key(cable.condition() instanceof Cable.Sag ? "span.third" : "span.third-given"));
        Point image = site.point("C′", trial.rope().at(third.x()));
        if (cable.condition() instanceof Cable.Sag) {
            site.point("C", third);
        }
        site.line(Role.AID, third, image);
        draft.step(Text.key("span.pole"));
        Point divide = plan.point("U", trial.divide(third.x()));
        site.parallelLine(Role.IMAGINED, trial.closing().origin(), image, 3);
        plan.parallelLine(Role.IMAGINED, trial.rope().funicular().pole(), divide, 3);
        site.parallelLine(Role.IMAGINED, Point.ORIGIN, third, 4);
        plan.parallelLine(Role.IMAGINED, divide, pole, 4);
    }

    private void trial(Trial trial) {
        Funicular funicular = trial.rope().funicular();
        funicular.polygon().corners().forEach(corner -> plan.line(Role.AID, funicular.pole(), corner));
        plan.dot(Role.PRINCIPAL, funicular.pole()).label("O′");
        site.curve(Role.PRINCIPAL, trial.rope().curve()).caption(Text.key("span.trial-name"));
        Point start = site.point("A′", trial.closing().origin());
        Point end = site.point("B′", Rope.on(trial.closing(), span));
        draft.step(Text.key("span.divide"));
        site.parallelLine(Role.IMAGINED, start, end, 1);
        plan.parallelLine(Role.IMAGINED, funicular.pole(), trial.divide(), 1);
        plan.point("T", trial.divide());
    }

    private void forces(Rope rope) {
        draft.step(Text.key("span.cable-forces"));
        Point pole = rope.funicular().pole();
        Point foot = new Point(0, pole.y());
        Point end = rope.funicular().polygon().end();
        How how = cable.condition() instanceof Cable.Pull ? How.DERIVED : How.CONSTRUCTED;
        double pull = plan.measure(Cable.HORIZONTAL, new Gauge.Length(foot, pole, 1), how);
        plan.line(Role.RESULT, foot, pole)
                .label(Words.valued("H", pull, Quantity.FORCE))
                .link("horizontal_force");
        List<Gauge.Length> reactions = List.of(
                new Gauge.Length(foot, Point.ORIGIN, foot.y() <= 0 ? 1 : -1),
                new Gauge.Length(end, foot, end.y() <= foot.y() ? 1 : -1));
        for (int i = 0; i < 2; i++) {
            plan.measure(Cable.reaction(i), reactions.get(i));
        }
        plan.arrow(Role.REACTION, pole, Point.ORIGIN).label("A").link("reaction_1");
        plan.arrow(Role.REACTION, end, pole).label("B").link("reaction_2");
        List<Force> held =
                List.of(new Force(Point.ORIGIN, pole.to(Point.ORIGIN)), new Force(cable.end(), end.to(pole)));
        for (int i = 0; i < 2; i++) {
            site.draw(
                            Role.REACTION,
                            new Shape.Pointer(held.get(i).at(), held.get(i).vector(), !cable.arch(), true))
                    .label(Text.amount(held.get(i).size(), Quantity.FORCE))
                    .link(Cable.reaction(i).key());
        }
        Point farthest = foot;
        for (Rope.Field field : rope.fields()) {
            for (Point corner : List.of(rope.onLoadLine(field, field.from()), rope.onLoadLine(field, field.to()))) {
                farthest = corner.distance(foot) > farthest.distance(foot) ? corner : farthest;
            }
        }
        plan.measure(cable.maxForce(), pole, farthest);
    }

    private static double length(Rope rope) {
        return rope.fields().stream()
                .mapToDouble(field -> length(rope, field, field.from(), field.to(), 0))
                .sum();
    }

    /**
     * Steps along the curve twice. Halving the dividers' opening takes away three quarters of what chords miss. It is
     * halved again where the curve turns sharply.
     */
    private static double length(Rope rope, Rope.Field field, double from, double to, int halvings) {
        double middle = (from + to) / 2;
        Point start = rope.at(field, from);
        Point between = rope.at(field, middle);
        Point end = rope.at(field, to);
        double two = start.distance(between) + between.distance(end);
        double gain = two - start.distance(end);
        // The lowest point can lie between chords that are all but upright, and so all but in line.
        boolean turns = Math.abs(rope.onLoadLine(field, from)
                        .to(rope.funicular().pole())
                        .angleTo(rope.onLoadLine(field, to).to(rope.funicular().pole())))
                > SHARP;
        return halvings < HALVINGS && (turns || gain > STRAIGHT * two || (halvings < 2 && field.isLoaded()))
                ? length(rope, field, from, middle, halvings + 1) + length(rope, field, middle, to, halvings + 1)
                : two + gain / 3;
    }
}
