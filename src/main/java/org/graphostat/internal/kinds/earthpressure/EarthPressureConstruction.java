package org.graphostat.internal.kinds.earthpressure;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.figure.Culmann;
import org.graphostat.internal.mechanics.soil.figure.CulmannFrame;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.Distribution;
import org.graphostat.internal.mechanics.soil.wedge.Terrain;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The drawn route of an earth-pressure problem: the chosen method, then the forces and the pressure over depth. */
final class EarthPressureConstruction {
    /** A slip plane at a smaller sine to the ground never comes out of it. */
    private static final double GRAZING = 1e-6;

    /** The thrust on the wall down to some depth, and its slip plane. */
    private record Upper(double thrust, Vector plane) {}

    private final EarthPressure problem;
    private final Face face;
    private final Draft draft;

    private EarthPressureConstruction(EarthPressure problem) {
        this.problem = problem;
        face = problem.face();
        draft = new Draft(Text.of(
                "{0} · {1}",
                name(problem.state()),
                problem.state() == State.AT_REST ? Text.key("earth.jaky") : name(problem.method())));
    }

    static Construction of(EarthPressure problem) {
        EarthPressureConstruction construction = new EarthPressureConstruction(problem);
        double thrust = !problem.isClassical()
                ? new RealGround(problem, construction.draft).draw()
                : problem.method() == Method.MOHR ? construction.byMohr() : construction.byWedges();
        if (problem.hasCoefficient()) {
            double height = problem.face().height();
            double fluid = problem.backfill().soil().unitWeight() * height * height / 2;
            construction.draft.measure(EarthTopics.COEFFICIENT, thrust / fluid);
        }
        return construction.draft.finish();
    }

    private double byWedges() {
        double friction = problem.backfill().soil().friction();
        Wedges wedges = new Wedges(face, Terrain.of(problem.backfill()), friction, problem.state());
        Wedge found = governing(wedges);
        double reach = switch (problem.method()) {
            case REBHANN -> PressureTriangle.reach(wedges, found);
            case PONCELET -> Poncelet.reach(wedges, found);
            default -> CulmannFrame.reach(wedges, found);
        };
        SoilSection section = EarthPressureFigure.draw(draft, problem, reach);
        Wedge wedge = switch (problem.method()) {
            case REBHANN -> Rebhann.draw(problem, wedges, found, section);
            case PONCELET -> Poncelet.draw(problem, wedges, found, section);
            default -> Culmann.draw(wedges, found, section);
        };
        Board forces = draft.board(Text.key("view.force-triangle"), Quantity.LINE_FORCE);
        ForceTriangle.draw(forces, wedges, wedge, friction, problem.method() != Method.CULMANN);

        DoubleFunction<Upper> downTo = depth -> {
            Wedges upper = wedges.downTo(depth);
            Optional<Wedge> governing = upper.governing();
            boolean presses = governing.isPresent() && !isNothing(governing.get(), upper);
            return presses
                    ? new Upper(governing.get().thrust(), upper.plane(governing.get()))
                    : new Upper(0, Vector.UP);
        };
        draft.step(Text.key("earth.differences"));
        Distribution distribution =
                Distribution.of(face.height(), depth -> downTo.apply(depth).thrust());
        overDepth(section, distribution, wedges.push(), downTo);
        warn(wedges, wedge, distribution, section.reach());
        return wedge.thrust();
    }

    private double byMohr() {
        Mohr mohr = new Mohr(problem, draft.board(Text.key("view.mohr"), Quantity.PRESSURE));
        Ground ground = problem.backfill().ground();
        Optional<Point> c = new Line(ground.start(), ground.onward())
                .crossing(new Line(face.foot(), mohr.slip()))
                .filter(end -> end.x() < 3 * face.height() && mohr.slip().cross(ground.onward()) < -GRAZING);
        double reach = c.isPresent() ? c.get().x() + 0.15 * face.height() : 1.5 * face.height();
        SoilSection section = EarthPressureFigure.draw(draft, problem, reach);
        Mohr.Stresses stresses = mohr.draw();

        draft.step(Text.key("mohr.site"));
        Board site = section.board();
        site.measure(EarthTopics.SLIP_ANGLE, section.slipPlane(face.foot(), mohr.slip(), c, 0));
        for (int i = 1; i <= 3 && c.isPresent(); i++) {
            Line conjugate = new Line(face.foot().toward(c.get(), i / 4.0), mohr.conjugate());
            for (Segment chord : Region.of(face.foot(), face.top(), c.get()).chords(conjugate)) {
                site.line(Role.AID, chord.from(), chord.to());
            }
        }

        draft.step(Text.key("mohr.thrust"));
        Region figure = stresses.pressure().figure();
        Point beside = new Point(section.reach() + 0.15 * section.size(), 0.3 * face.height());
        Board forces = site.overlay(Quantity.LINE_FORCE, beside, 0.8 * section.size());
        ForceTriangle.thrust(forces, problem.state(), Point.ORIGIN.along(stresses.push(), figure.area()), How.DERIVED);
        overDepth(section, stresses.pressure(), stresses.push(), depth -> {
            Line level = Line.horizontal(new Point(0, face.height() - depth));
            return new Upper(figure.leftOf(level).map(Region::area).orElse(0.0), mohr.slip());
        });
        return figure.area();
    }

    private void overDepth(SoilSection section, Distribution distribution, Vector push, DoubleFunction<Upper> downTo) {
        Board pressures = draft.board(Text.key("view.pressure"), Quantity.PRESSURE, Quantity.LENGTH);
        PressureFigure.draw(pressures, distribution, face.height(), OptionalDouble.of(distribution.resultantHeight()));
        draft.table(PressureFigure.table(distribution, face.height()));
        Back back = problem.back();
        section.board()
                .pointer(Role.RESULT, back.at(back.place(distribution.resultantHeight())), push.reversed())
                .link("thrust");
        if (problem.kreyTriangle()) {
            KreyTriangle.draw(problem, section.board(), pressures);
        }
        if (problem.depths().isEmpty()) {
            return;
        }
        Board totals = draft.board(Text.key("earth.totals"), Quantity.LINE_FORCE, Quantity.LENGTH);
        totals.line(Role.STRUCTURE, Point.ORIGIN, new Point(0, face.height()));
        totals.curve(Role.LOCUS, distribution.totals());
        for (double depth : problem.depths()) {
            Upper upper = downTo.apply(depth);
            Point onWall = new Point(0, face.height() - depth);
            Point end = onWall.plus(upper.thrust(), 0);
            totals.measure(
                    EarthTopics.thrustAt(depth),
                    new Gauge.Length(onWall, end, 1),
                    problem.method() == Method.MOHR ? How.DERIVED : How.CONSTRUCTED);
            totals.line(Role.AID, onWall, end);
            totals.dot(Role.LOCUS, end)
                    .label(Text.number(upper.thrust(), Quantity.LINE_FORCE))
                    .optional()
                    .toward(Vector.RIGHT);
            if (upper.thrust() > 0) {
                draft.measure(EarthTopics.slipAngleAt(depth), upper.plane().angle());
            }
        }
    }

    private Wedge governing(Wedges wedges) {
        Optional<Wedge> found = wedges.governing();
        boolean passive = problem.state() == State.PASSIVE;
        if (found.isEmpty() && passive) {
            throw new Refusal(
                    "state",
                    "no plane wedge can be pushed out of this ground, so the plane method gives no passive resistance; use less wall friction, flatter ground or a back that overhangs less");
        }
        if (found.isEmpty() || isNothing(found.get(), wedges)) {
            throw problem.backfill().soil().unitWeight() == 0
                    ? new Refusal(
                            "soil.unit_weight",
                            "the soil has no weight and the governing wedge carries no load, so there is no thrust; give a unit weight, or a load nearer the wall")
                    : new Refusal(
                            "ground",
                            "the ground falls below the slope line from the wall's foot, so the soil would slide away by itself and gives no thrust; raise the ground");
        }
        return found.get();
    }

    /** A wedge without weight, or one that ends on the slope line. */
    private static boolean isNothing(Wedge wedge, Wedges wedges) {
        return wedge.thrust() == 0
                || (!wedge.isEndless()
                        && wedges.plane(wedge).isParallelTo(wedges.slopeLine().direction()));
    }

    private void warn(Wedges wedges, Wedge wedge, Distribution distribution, double reach) {
        double friction = problem.backfill().soil().friction();
        if (problem.state() == State.PASSIVE && face.friction() > friction / 3 + Soil.SAME_ANGLE) {
            draft.warn(Text.key("earth.passive-plane"));
        }
        // The second family of slip planes lies 90° − φ beyond the first; behind a flat back it runs in the soil.
        boolean flat =
                face.lean() > Math.max(wedges.plane(wedge).angle() - friction, 45 - friction / 2) + Soil.AT_LIMIT;
        if (problem.state() == State.ACTIVE && flat) {
            draft.warn(Text.key("earth.flat-back"));
        }
        WedgeLimits.warnings(problem.backfill(), reach).forEach(draft::warn);
        if (!distribution.knives().isEmpty()) {
            draft.warn(Text.key("earth.knife"));
        }
    }

    private static Text name(Enum<?> option) {
        return Text.key("earth." + option.name().toLowerCase(Locale.ROOT));
    }
}
