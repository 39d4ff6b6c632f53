package org.graphostat.internal.kinds.beam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.mechanics.span.Rope;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Reactions from the closing line, moments from the funicular, shears from the load line. */
final class BeamConstruction {
    /** The least and the greatest height of the funicular, and that of each diagram, as shares of the beam's length. */
    private static final double FLAT = 0.3;

    private static final double DEEP = 0.45;
    private static final double DIAGRAM = 0.24;

    /** The pole distance, as a share of the load line, that lets the force polygon stand tall beside the beam. */
    private static final double SLENDER = 0.33;

    /** A pole that is given far off blurs the figure like a load of this share of its distance. */
    private static final double FAR_POLE = 1e-3;

    private final Beam beam;
    private final double length;
    private final Draft draft = new Draft(Text.key("span.beam"));
    private final Board site = draft.board(Text.key("span.beam-view"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("view.force-polygon"), Quantity.FORCE);
    private final Rope rope;
    private final ClosingLine closing;

    /** The force beside which readings are rounded. */
    private final double gross;

    BeamConstruction(Beam beam) {
        this.beam = beam;
        length = beam.length();
        List<Double> cuts = new ArrayList<>(beam.hinges());
        beam.supports().forEach(support -> cuts.add(support.at()));
        Rope.Loading loading = Rope.Loading.of(beam.loads(), length, cuts);
        if (loading.forces().isEmpty()) {
            throw new Refusal(
                    "loads",
                    "every load is zero or cancelled by another, so there is nothing to draw; give one a size");
        }
        Point pole = beam.pole().orElseGet(() -> pole(loading));
        Box trial = extent(new Rope(loading, pole, Point.ORIGIN));
        rope = new Rope(loading, pole, new Point(0, -(BeamFigure.DIMENSIONS + 0.12) * length - trial.maxY()));
        closing = new ClosingLine(beam, rope);
        gross = Math.max(SpanLoad.gross(beam.loads(), length), FAR_POLE * pole.distance(Point.ORIGIN));
    }

    /** A round pole distance that keeps the polygon slender as far as the funicular's height allows. Its ends are level. */
    private Point pole(Rope.Loading loading) {
        double size = ForcePolygon.of(loading.forces()).size();
        Rope trial = new Rope(loading, new Point(size, 0), Point.ORIGIN);
        Line chord = Line.through(Point.ORIGIN, Rope.on(trial.funicular().last(), length));
        double level = chord.parallel(trial.funicular().pole())
                .meet(Line.vertical(Point.ORIGIN))
                .y();
        double height =
                extent(new Rope(loading, new Point(size, level), Point.ORIGIN)).height();
        double share = Math.max(height / (DEEP * length), Math.min(SLENDER, height / (FLAT * length)));
        return new Point(Round.up(size * Math.max(0.15, share)), level);
    }

    private Box extent(Rope trial) {
        ClosingLine line = new ClosingLine(beam, trial);
        Box box = Box.around(trial.curve());
        for (int i = 0; i < line.supports().size(); i++) {
            double x = line.supports().get(i).at();
            box = box.with(Rope.on(line.bay(i), x)).with(Rope.on(line.bay(i + 1), x));
        }
        return box;
    }

    Construction draw() {
        BeamFigure.draw(site, beam);
        Point pole = rope.funicular().pole();
        draft.step(Text.key("span.load-line", Text.givenEquation("H", Math.abs(pole.x()), Quantity.FORCE)));
        rope.drawLoads(plan);
        rope.drawRays(plan);
        plan.dot(Role.PRINCIPAL, pole).label("O").toward(new Vector(Math.signum(pole.x()), 0));
        plan.handle(pole, "pole");
        double low = Math.min(pole.y(), Box.around(rope.corners()).minY());
        plan.dimension(new Point(Math.max(0, pole.x()), low), new Point(Math.min(0, pole.x()), low), 0)
                .label(Text.givenEquation("H", Math.abs(pole.x()), Quantity.FORCE));
        draft.step(Text.key(
                rope.fields().stream().anyMatch(Rope.Field::isLoaded) ? "span.strings-curved" : "span.strings"));
        Box figure = rope.knots().stream().reduce(extent(rope), Box::with, Box::with);
        BeamDiagrams diagrams =
                new BeamDiagrams(site, rope, closing, gross, figure.minY() - 0.07 * length, DIAGRAM * length);
        for (Rope.Field field : rope.fields().size() > 30 ? List.<Rope.Field>of() : rope.fields()) {
            vertical(field.from(), diagrams.bottom());
        }
        vertical(length, diagrams.bottom());
        rope.drawStrings(site, 0, length);
        site.curve(Role.PRINCIPAL, rope.curve());
        close();
        reactions();
        diagrams.draw();
        return draft.finish();
    }

    private void vertical(double x, double bottom) {
        site.line(Role.AID, new Point(x, -BeamFigure.DIMENSIONS * length), new Point(x, bottom));
    }

    private void close() {
        List<Beam.Support> supports = closing.supports();
        draft.step(Text.key(
                !beam.hinges().isEmpty()
                        ? "span.close-hinged"
                        : supports.size() == 1 ? "span.close-clamped" : "span.close"));
        List<Point> line = new ArrayList<>();
        for (int bay = 0; bay <= supports.size(); bay++) {
            Point from = Rope.on(
                    closing.bay(bay), bay == 0 ? 0 : supports.get(bay - 1).at());
            Point to = Rope.on(
                    closing.bay(bay),
                    bay == supports.size() ? length : supports.get(bay).at());
            line.addAll(List.of(from, to));
            boolean inner = bay > 0 && bay < supports.size();
            Entry piece =
                    site.line(inner ? Role.REACTION : Role.PRINCIPAL, from, to).link("closing." + bay);
            if (inner) {
                piece.label(closingName(bay)).optional().toward(Vector.UP);
            }
        }
        Collections.reverse(line);
        line.addAll(rope.curve());
        site.area(Role.LOCUS, new Region(line));
        beam.hinges().forEach(x -> site.dot(Role.PRINCIPAL, rope.at(x)));
    }

    private String closingName(int bay) {
        return closing.supports().size() == 2 ? "s" : Words.indexed("s", bay);
    }

    /** The second point, or the first if only rounding beside a size parts them. */
    private static Point apart(Point first, Point second, double size) {
        return Tolerance.clean(first.distance(second), size) == 0 ? first : second;
    }

    private void reactions() {
        Text cut = Text.key("span.reactions");
        draft.step(beam.isClamped() ? Text.key("span.gap", cut) : cut);
        Point pole = rope.funicular().pole();
        double aside = -Math.signum(pole.x())
                * 0.16
                * Math.max(rope.funicular().polygon().size(), Math.abs(pole.x()));
        List<Beam.Support> supports = closing.supports();
        double shift = aside;
        boolean rose = true;
        for (int i = 0; i < supports.size(); i++) {
            Beam.Support support = supports.get(i);
            int number = beam.supports().indexOf(support);
            Point tip = Rope.on(closing.bay(i).parallel(pole), 0);
            Point tail = apart(tip, Rope.on(closing.bay(i + 1).parallel(pole), 0), gross);
            if (i > 0) {
                plan.line(Role.REACTION, pole, tip).label(closingName(i)).link("closing." + i);
            }
            boolean rises = tip.y() >= tail.y();
            // A reaction that runs back over the last one stands beside it.
            shift += i > 0 && rises != rose ? 0.6 * aside : 0;
            rose = rises;
            Topic topic = Beam.reaction(number);
            double size =
                    plan.measure(topic, new Gauge.Length(tail.plus(shift, 0), tip.plus(shift, 0), rises ? 1 : -1));
            String letter = Words.indexed("R", number + 1);
            Text words = supports.size() > 2
                    ? Words.valued(letter, size, Quantity.FORCE)
                    : Text.equation(letter, size, Quantity.FORCE);
            plan.arrow(Role.RESULT, tail.plus(shift, 0), tip.plus(shift, 0))
                    .label(letter)
                    .toward(new Vector(Math.signum(aside), 0))
                    .link(topic.key());
            plan.line(Role.AID, tip, tip.plus(shift, 0));
            plan.line(Role.AID, tail, tail.plus(shift, 0));
            site.draw(
                            Role.RESULT,
                            new Shape.Pointer(
                                    new Point(support.at(), 0), rises ? Vector.UP : Vector.DOWN, !rises, true))
                    .label(words)
                    .toward(support.at() < length / 2 ? Vector.RIGHT : Vector.LEFT)
                    .link(topic.key());
            if (support.fixed()) {
                Point left = Rope.on(closing.bay(i), support.at());
                Point right =
                        apart(left, Rope.on(closing.bay(i + 1), support.at()), gross * length / Math.abs(pole.x()));
                site.line(Role.REACTION, left, right);
                Topic fixing = Beam.fixingMoment(number);
                double moment = site.measure(
                        fixing, new Gauge.Length(left, right, Math.signum(left.y() - right.y()) * pole.x()));
                site.draw(Role.RESULT, new Shape.Turn(new Point(support.at(), 0), moment > 0))
                        .label(Words.indexed("M", number + 1))
                        .link(fixing.key());
            }
        }
    }
}
