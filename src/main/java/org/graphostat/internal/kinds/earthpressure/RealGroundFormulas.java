package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.formula.EarthActions;
import org.graphostat.internal.mechanics.soil.formula.Thrust;

/** The computed route for broken backs, layers, water, cohesion, quakes and the state at rest. */
final class RealGroundFormulas {
    private RealGroundFormulas() {}

    static List<Computed> of(EarthPressure problem) {
        Back back = problem.back();
        EarthActions earth = new EarthActions(back, problem.backfill(), problem.state(), problem.theory());
        List<Action> actions = down(earth, back.pieces());
        List<Computed> values = new ArrayList<>(List.of(
                Computed.exact(EarthTopics.thrust(problem.state()), Action.size(actions)),
                Computed.exact(EarthTopics.HORIZONTAL, -Action.fx(actions)),
                Computed.exact(EarthTopics.VERTICAL, -Action.fy(actions))));
        if (problem.state() != State.AT_REST) {
            List<Back.Part> parts = back.parts(problem.backfill().layers());
            Back.Part last = parts.get(parts.size() - 1);
            Thrust lowest = earth.total(last, last.to());
            values.add(
                    lowest.size() > 0
                            ? Computed.exact(EarthTopics.SLIP_ANGLE, lowest.slipAngle())
                            : Computed.none(EarthTopics.SLIP_ANGLE));
        }
        values.add(level(EarthTopics.HEIGHT, actions));
        values.add(Computed.integrated(EarthTopics.MOMENT, Action.moment(actions, Point.ORIGIN)));
        double height = back.top().y();
        if (problem.hasCoefficient()) {
            values.add(Computed.exact(
                    EarthTopics.COEFFICIENT,
                    2 * Action.size(actions) / (problem.backfill().soil().unitWeight() * height * height)));
        }
        if (problem.hasCrack()) {
            values.add(Computed.exact(EarthTopics.CRACK, earth.crack()));
        }
        Water water = problem.backfill().water();
        if (problem.hasWater()) {
            double behind = Math.max(0, water.behind());
            double front = Math.max(0, water.front());
            List<Action> all = new ArrayList<>(List.of(
                    new Action(0, behind / 3, -water.unitWeight() * behind * behind / 2, 0),
                    new Action(0, front / 3, water.unitWeight() * front * front / 2, 0)));
            all.addAll(water.inCrack() ? earth.crackWater(back.pieces()) : List.of());
            values.add(Computed.exact(EarthTopics.WATER, -Action.fx(all)));
            all.addAll(actions);
            values.add(Computed.exact(EarthTopics.TOTAL, -Action.fx(all)));
            values.add(level(EarthTopics.TOTAL_HEIGHT, all));
        }
        for (double depth : problem.depths()) {
            values.add(
                    Computed.exact(EarthTopics.thrustAt(depth), Action.size(down(earth, back.place(height - depth)))));
        }
        return values;
    }

    private static List<Action> down(EarthActions earth, double place) {
        List<Action> actions = new ArrayList<>(earth.thrusts(0, place));
        actions.addAll(earth.shaken(earth.resting(0, place)));
        return actions;
    }

    private static Computed level(Topic topic, List<Action> actions) {
        double force = Action.fx(actions);
        double gross =
                actions.stream().mapToDouble(action -> Math.abs(action.fx())).sum();
        return Math.abs(force) <= Tolerance.RELATIVE * gross
                ? Computed.none(topic)
                : Computed.integrated(
                        topic,
                        actions.stream()
                                        .mapToDouble(action -> action.y() * action.fx())
                                        .sum()
                                / force);
    }
}
