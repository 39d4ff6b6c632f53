package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.figure.ThrustFigure;
import org.graphostat.internal.mechanics.soil.wedge.Burden;
import org.graphostat.internal.mechanics.soil.wedge.Distribution;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The drawn route for broken backs, layers, water, cohesion, quakes and the state at rest. */
final class RealGround {
    private static final int MOST_LETTERED = 8;
    private static final int MOST_VALUED = 2;

    private final EarthPressure problem;
    private final Draft draft;
    private final Back back;
    private final Backfill backfill;
    private final Pressure pressure;
    private final boolean wedges;

    RealGround(EarthPressure problem, Draft draft) {
        this.problem = problem;
        this.draft = draft;
        back = problem.back();
        backfill = problem.backfill();
        wedges = problem.state() != State.AT_REST;
        pressure = new Pressure(back, backfill, problem.state(), problem.theory());
    }

    /** Draws it, and returns the thrust. */
    double draw() {
        Optional<ThrustFigure.Foot> foot = wedges ? ThrustFigure.Foot.of(pressure) : Optional.empty();
        if (foot.isEmpty() && problem.state() == State.PASSIVE) {
            throw new Refusal(
                    "state",
                    "no plane wedge can be pushed out of this ground, so the plane method gives no passive resistance; use less wall friction or flatter ground");
        }
        SoilSection section = EarthPressureFigure.draw(
                draft, problem, foot.map(ThrustFigure.Foot::reach).orElse(0.0));
        if (problem.hasCrack()) {
            crack(section);
        }
        upperPlanes(section.board());
        foot.ifPresent(found -> section.board().measure(EarthTopics.SLIP_ANGLE, found.draw(section, pressure)));
        if (!wedges) {
            RestFigure.draw(section, pressure);
        }
        List<Force> forces = new ArrayList<>(pressure.thrusts(0, back.pieces()));
        int thrusts = forces.size();
        forces.addAll(pressure.shaken(pressure.resting(0, back.pieces())));
        if (thrusts == 0) {
            draft.warn(Text.key("earth.stands-alone"));
        }
        if (forces.size() > 1) {
            addUp(forces, thrusts, section.board());
        } else {
            single(Force.sum(forces).reversed(), foot);
        }
        Distribution distribution = Distribution.of(pressure);
        OptionalDouble lever = level(forces);
        if (thrusts > 0 || lever.isPresent()) {
            draft.step(Text.key(wedges ? "earth.differences" : "earth.at-rest-figure"));
            Board pressures = draft.board(Text.key("view.pressure"), Quantity.PRESSURE, Quantity.LENGTH);
            PressureFigure.draw(pressures, distribution, back.top().y(), lever);
            PressureFigure.mark(pressures, distribution, backfill.water().behind());
        }
        draft.table(PressureFigure.table(distribution, back.top().y()));
        resultant(section.board(), forces);
        draft.measure(EarthTopics.MOMENT, Funicular.moment(forces, Point.ORIGIN));
        water(forces);
        depths();
        parts(forces);
        WedgeLimits.warnings(backfill, section.reach()).forEach(draft::warn);
        WedgeLimits.warnings(back, backfill, problem.state()).forEach(draft::warn);
        if (!distribution.knives().isEmpty()) {
            draft.warn(Text.key("earth.knife"));
        }
        return Force.sum(forces).length();
    }

    /** The parts' resultant, where its line meets the back. */
    private void resultant(Board site, List<Force> forces) {
        Funicular.resultant(forces).ifPresent(sum -> {
            Entry arrow = site.pointer(Role.RESULT, Loads.where(sum, back.points()), sum.vector())
                    .link("thrust");
            if (forces.size() > 1 || !wedges) {
                arrow.label(EarthTopics.symbol(problem.state()));
            }
        });
    }

    private void crack(SoilSection section) {
        double depth = pressure.crack();
        draft.step(Text.key("earth.crack"));
        Point top = back.top();
        // A crack far deeper than the wall would only stretch the figure.
        if (depth <= 1.2 * top.y()) {
            BackfillFigure.cracks(section.board(), backfill.ground(), depth, section.reach());
            section.board().laidOff(EarthTopics.CRACK, top, top.plus(0, -depth));
        } else {
            draft.measure(EarthTopics.CRACK, depth);
        }
    }

    private void upperPlanes(Board site) {
        List<Pressure.Band> bands = pressure.bands();
        if (!wedges || bands.size() == 1) {
            return;
        }
        if (back.pieces() > 1) {
            draft.step(Text.key("earth.top-down"));
        }
        if (backfill.layers().size() > 1) {
            draft.step(Text.key("earth.by-layer"));
        }
        for (int i = 0; i + 1 < bands.size(); i += 1 + bands.size() / MOST_LETTERED) {
            ThrustFigure.Foot.at(pressure, bands.get(i), bands.get(i).part().to())
                    .filter(upper -> !upper.wedge().isEndless())
                    .ifPresent(upper -> {
                        Point end = upper.wedge().end();
                        double crack =
                                upper.wedges().burden().map(Burden::crack).orElse(0.0);
                        site.curve(Role.IMAGINED, List.of(upper.wedges().face().foot(), end, end.plus(0, crack)))
                                .unframed();
                    });
        }
    }

    /** The first of the forces are {@code thrusts}; the rest are weights on steps. */
    private void addUp(List<Force> forces, int thrusts, Board site) {
        draft.step(Text.key("earth.add-up"));
        Board board = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
        // Parts that run along their sum would hide under it.
        Vector sum = Force.sum(forces);
        boolean inLine =
                forces.stream().allMatch(force -> Math.abs(force.vector().unit().cross(sum.unit())) < 0.05);
        Vector aside = inLine ? sum.normal().times(-0.09) : Vector.ZERO;
        Point tip = Point.ORIGIN;
        for (int i = 0; i < forces.size(); i++) {
            Force force = forces.get(i);
            Point next = tip.plus(force.vector().reversed());
            String link = "part." + i;
            Entry arrow = board.arrow(Role.LOCUS, tip.plus(aside), next.plus(aside))
                    .toward(aside.unit())
                    .link(link);
            Entry pointer = site.pointer(Role.LOCUS, force.at(), force.vector()).link(link);
            String letter = i < thrusts ? Words.indexed("E", i + 1) : "G";
            if (forces.size() <= MOST_LETTERED) {
                boolean valued = forces.size() <= MOST_VALUED;
                arrow.label(valued ? Words.valued(letter, force.size(), Quantity.LINE_FORCE) : Text.symbol(letter))
                        .optional();
                pointer.label(letter).optional();
            }
            tip = next;
        }
        ForceTriangle.thrust(board, problem.state(), tip, wedges ? How.CONSTRUCTED : How.DERIVED);
    }

    /** One thrust closes the polygon of its wedge. Without a wedge there is nothing to draw. */
    private void single(Vector push, Optional<ThrustFigure.Foot> foot) {
        if (!wedges || push.length() == 0) {
            draft.measure(EarthTopics.thrust(problem.state()), push.length());
            draft.measure(EarthTopics.HORIZONTAL, push.x());
            draft.measure(EarthTopics.VERTICAL, push.y());
            return;
        }
        Board board = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
        Point tip = Point.ORIGIN.plus(push);
        foot.filter(found -> pressure.bands().size() == 1
                        && !SoilSection.isOffSheet(found.wedge(), found.wedges().face()))
                .ifPresent(found -> wedgeForces(board, found, tip));
        ForceTriangle.thrust(board, problem.state(), tip, How.CONSTRUCTED);
    }

    /** The known forces end where the thrust starts, and the plane's reaction closes the polygon. */
    private void wedgeForces(Board board, ThrustFigure.Foot foot, Point tip) {
        draft.step(Text.key("earth.wedge-forces"));
        List<Vector> known = foot.wedges().known(foot.wedge());
        List<String> letters = List.of("G", "k_h G", "C", "");
        Point end = Point.ORIGIN;
        for (int i = known.size() - 1; i >= 0; i--) {
            Point start = end.plus(known.get(i).reversed());
            if (!start.equals(end)) {
                board.arrow(i == 2 ? Role.REACTION : Role.LOAD, start, end)
                        .label(Words.valued(letters.get(i), start.distance(end), Quantity.LINE_FORCE));
            }
            end = start;
        }
        board.arrow(Role.REACTION, tip, end)
                .label(Words.valued("Q", tip.distance(end), Quantity.LINE_FORCE))
                .toward(Vector.RIGHT);
    }

    /** The height at which the forces' horizontal parts add up. */
    private static OptionalDouble level(List<Force> forces) {
        Optional<Force> sum =
                Funicular.resultant(forces.stream().map(Force::horizontalPart).toList());
        return sum.isPresent() ? OptionalDouble.of(sum.get().at().y()) : OptionalDouble.empty();
    }

    private void water(List<Force> earth) {
        List<Force> forces = new ArrayList<>(earth);
        if (problem.hasWater()) {
            forces.addAll(WaterFigure.draw(draft, pressure));
            draft.measure(EarthTopics.TOTAL, -Force.sum(forces).x());
            level(forces).ifPresent(y -> draft.measure(EarthTopics.TOTAL_HEIGHT, y));
        }
        double added = -Force.sum(pressure.crackWater(0, back.pieces())).x();
        if (added > 0 && !backfill.water().inCrack()) {
            draft.warn(Text.key(
                    "earth.dry-crack",
                    Text.amount(added, Quantity.LINE_FORCE),
                    Text.amount(added - Force.sum(forces).x(), Quantity.LINE_FORCE)));
        }
    }

    private void parts(List<Force> forces) {
        Point origin = backfill.origin();
        draft.table(Table.of(
                "parts",
                List.of(
                        new Topic("x", Text.symbol("x"), Quantity.LENGTH),
                        new Topic("y", Text.symbol("y"), Quantity.LENGTH),
                        new Topic("horizontal", Text.symbol("E_h"), Quantity.LINE_FORCE),
                        new Topic("vertical", Text.symbol("E_v"), Quantity.LINE_FORCE)),
                forces.stream()
                        .map(force -> List.of(
                                force.at().x() + origin.x(),
                                force.at().y() + origin.y(),
                                force.vector().reversed().x(),
                                force.vector().reversed().y()))
                        .toList()));
    }

    private void depths() {
        for (double depth : problem.depths()) {
            double place = back.place(back.top().y() - depth);
            List<Force> upper = new ArrayList<>(pressure.thrusts(0, place));
            upper.addAll(pressure.shaken(pressure.resting(0, place)));
            draft.measure(EarthTopics.thrustAt(depth), Force.sum(upper).length());
        }
    }
}
