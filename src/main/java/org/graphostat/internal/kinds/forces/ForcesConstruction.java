package org.graphostat.internal.kinds.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.statics.PoleChoice;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Composes forces by force polygon and funicular. The form diagram is measured from the first force's point. */
final class ForcesConstruction {
    /** The share of the funicular's own size beside which its moments are rounded. */
    private static final double FIGURE = 0.1;

    /** A ray at a smaller sine to its force gives a string that never meets that force on the sheet. */
    private static final double ON_A_SIDE = 1e-6;

    private final Forces problem;
    private final Draft draft = new Draft(Text.key("forces.subject"));
    private final Board site = draft.board(Text.key("view.site"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("view.force-polygon"), Quantity.FORCE);
    private final GivenForces figure;
    private final Point origin;
    private final List<Force> forces = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();

    ForcesConstruction(Forces problem) {
        this.problem = problem;
        figure = new GivenForces(problem, site);
        origin = problem.origin();
        for (int i = 0; i < problem.forces().size(); i++) {
            Forces.Given given = problem.forces().get(i);
            if (given.vector().length() > 0) {
                forces.add(new Force(given.at().relativeTo(origin), given.vector()));
                numbers.add(i);
            }
        }
    }

    Construction draw() {
        ForcePolygon polygon = ForcePolygon.of(forces);
        if (problem.pole().isPresent() && polygon.sharpest(problem.pole().get()) < ON_A_SIDE) {
            throw new Refusal(
                    "pole",
                    "the pole lies in line with a side of the force polygon, so a string would never meet its force; move it aside");
        }
        Funicular funicular = PoleChoice.of(forces, problem.pole());
        Box points = Box.around(forces.stream().map(Force::at).toList()).with(Box.around(funicular.knots()));
        figure.draw();
        draft.step(Text.key("forces.polygon"));
        Point middle = Box.around(polygon.corners()).centre();
        for (int i = 0; i < forces.size(); i++) {
            Segment side =
                    new Segment(polygon.corners().get(i), polygon.corners().get(i + 1));
            figure.name(plan.arrow(Role.LOAD, side.from(), side.to()), numbers.get(i))
                    .toward(funicular.pole().to(middle).unit());
            plan.handle(side.to(), "forces." + numbers.get(i) + ".force");
        }
        draft.step(Text.key("forces.rays"));
        funicular.drawRays(plan, "O");
        plan.handle(funicular.pole(), "pole");
        draft.step(Text.key("forces.strings"));
        for (int i = 0; i < forces.size(); i++) {
            figure.prolong(forces.get(i), funicular.knots().get(i));
        }
        double stub = 0.15 * points.size();
        Optional<Point> meeting =
                funicular.resultant().map(Force::at).filter(points.grown(1.5 * points.size())::contains);
        funicular.drawStrings(
                site,
                meeting.orElse(funicular.knots().get(0).along(funicular.first().direction(), -stub)),
                meeting.orElse(funicular.last().point(stub)));
        close(funicular, points);
        if (!problem.lines().isEmpty()) {
            List<Line> lines = problem.lines().stream()
                    .map(line -> new Line(line.at().relativeTo(origin), line.vector()))
                    .toList();
            new Components(site, plan, funicular, lines, points).draw(problem.resolving());
        }
        return draft.finish();
    }

    private void close(Funicular funicular, Box points) {
        ForcePolygon polygon = funicular.polygon();
        Point end = polygon.isClosed()
                ? Point.ORIGIN
                : new Point(
                        clean(polygon.end().x(), polygon.size()),
                        clean(polygon.end().y(), polygon.size()));
        Point zero = Point.ORIGIN.relativeTo(origin);
        Optional<Force> resultant = funicular.resultant();
        // A closed polygon has the same moment about every point, and a near one loses no digits.
        Point about = resultant.isPresent() ? zero : Point.ORIGIN;
        double moment = Tolerance.clean(
                funicular.momentAbout(about),
                Math.max(problem.turning(resultant.isPresent()), FIGURE * polygon.size() * points.size()));
        if (resultant.isPresent()) {
            resultant(funicular, resultant.get(), points);
            plan.measure(Forces.ANGLE, new Gauge.Protractor(Point.ORIGIN, end));
        } else if (moment == 0) {
            draft.step(Text.key("forces.equilibrium"));
            site.line(Role.RESULT, funicular.knots().get(0), funicular.last().origin())
                    .caption(Text.key("forces.closed"));
        } else {
            draft.step(Text.key("forces.couple"));
            Point knot = funicular.knots().get(0);
            Point foot = funicular.last().foot(knot);
            site.line(Role.IMAGINED, funicular.last().origin(), foot);
            site.line(Role.LOCUS, knot, foot).label(Text.equation("a", knot.distance(foot), Quantity.LENGTH));
            List<Force> pair = funicular.outerForces();
            site.pull(Role.REACTION, knot, pair.get(0).vector()).link("string.0");
            site.pull(Role.REACTION, foot, pair.get(1).vector()).link("string." + forces.size());
            site.draw(Role.RESULT, new Shape.Turn(knot.midpoint(foot), moment > 0))
                    .label(Text.equation("M", moment, Quantity.MOMENT))
                    .link("moment");
        }
        plan.measure(Forces.RESULTANT, Point.ORIGIN, end);
        Point corner = new Point(end.x(), 0);
        plan.measure(Forces.X, new Gauge.Length(Point.ORIGIN, corner, end.x() < 0 ? -1 : 1));
        plan.measure(Forces.Y, new Gauge.Length(corner, end, end.y() < 0 ? -1 : 1));
        draft.measure(Forces.MOMENT, moment);
    }

    private void resultant(Funicular funicular, Force resultant, Box points) {
        draft.step(Text.key("forces.meet"));
        Text words = Text.equation("R", resultant.size(), Quantity.FORCE);
        plan.arrow(Role.RESULT, Point.ORIGIN, funicular.polygon().end())
                .label("R")
                .link("resultant");
        Point at = resultant.at();
        Box near = points.grown(1.5 * points.size());
        List<Entry> drawn = new ArrayList<>(List.of(
                site.line(Role.IMAGINED, funicular.knots().get(0), at),
                site.line(Role.IMAGINED, funicular.last().origin(), at),
                site.dot(Role.RESULT, at),
                site.pull(Role.RESULT, at, resultant.vector()).label(words).link("resultant")));
        site.line(Role.AID, at, resultant.line().foot(points.centre())).unframed();
        if (!near.contains(at)) {
            drawn.forEach(Entry::unframed);
            draft.warn(Text.key("forces.far"));
        }
        draft.step(Text.key("forces.lever"));
        figure.shownOrigin().filter(zero -> near.contains(at)).ifPresent(zero -> {
            Point foot = resultant.line().foot(zero);
            if (zero.distance(foot) > 0.02 * points.size()) {
                site.line(Role.AID, at, foot);
                site.line(Role.LOCUS, zero, foot)
                        .label(Text.equation("a", zero.distance(foot), Quantity.LENGTH))
                        .link("moment");
            }
        });
    }

    private static double clean(double value, double size) {
        return Tolerance.negligible(value, size) ? 0 : value;
    }
}
