package org.graphostat.internal.kinds.truss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Resolution;
import org.graphostat.internal.mechanics.statics.Words;

/**
 * Closes one joint's force polygon after another. Where every joint has three unknowns or more, Henneberg's exchange
 * helps: one bar is taken out, and the work goes on. The last polygons then have gaps, which are the force of a
 * substitute bar. A second plan, for a force of one in the missing bar, shows how much of it takes the gaps away.
 */
final class JointByJoint {
    /** Two unknowns whose angle has a smaller sine are left to another joint if there is one. */
    private static final double CLEAR = 1e-3;

    /** At a joint: the unknowns that it settles, or, with a joint of −1, the unknown that is taken out. */
    record Step(int joint, List<Integer> unknowns) {
        boolean isTrial() {
            return joint < 0;
        }
    }

    /** What stands in for an unknown that is taken out: a bar between two joints, or a prop at one, and its direction. */
    record Substitute(String letter, List<Integer> joints, Vector direction) {}

    /** The forces of one plan, and by how much its polygons fail to close. */
    @SuppressWarnings("ArrayRecordComponent") // Worked on in place, and never compared.
    private record Plan(double[] forces, double[] gaps) {
        void subtract(Plan other, double share) {
            IntStream.range(0, forces.length).forEach(i -> forces[i] -= share * other.forces[i]);
            IntStream.range(0, gaps.length).forEach(i -> gaps[i] -= share * other.gaps[i]);
        }
    }

    private final Framework truss;
    private final List<List<Integer>> meeting;
    private final int count;
    private final List<Step> steps = new ArrayList<>();
    private final BitSet exchanged = new BitSet();
    private final Map<Step, Substitute> substitutes = new HashMap<>();

    /** Unknowns are the members, followed by the reactions unless those are known. */
    JointByJoint(Framework truss, boolean reactionsKnown) {
        this.truss = truss;
        meeting = truss.meeting();
        count = truss.members().size() + (reactionsKnown ? 0 : truss.holds().size());
        for (int i = truss.members().size(); i < count; i++) {
            meeting.get(truss.holds().get(i - truss.members().size()).joint()).add(i);
        }
        BitSet known = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(IntStream.range(0, meeting.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        joint -> truss.joints().get(joint).x()))
                .toList());
        // Joints with one unknown wait, which gathers the gaps of an exchange at the two ends of one substitute bar.
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int left = count; left > 0; ) {
            boolean late = open.isEmpty();
            int joint = late && waiting.isEmpty() ? -1 : (late ? waiting : open).removeFirst();
            List<Integer> unknowns = joint < 0
                    ? List.of(trial(known))
                    : meeting.get(joint).stream()
                            .filter(unknown -> !known.get(unknown))
                            .toList();
            if (unknowns.size() == 1 && !late) {
                waiting.add(joint);
            } else if (unknowns.size() == 1
                    || (unknowns.size() == 2
                            && Math.abs(direction(unknowns.get(0), joint).cross(direction(unknowns.get(1), joint)))
                                    > CLEAR)) {
                steps.add(new Step(joint, unknowns));
                left -= unknowns.size();
                for (int unknown : unknowns) {
                    known.set(unknown);
                    exchanged.set(unknown, joint < 0);
                    ends(unknown).forEach(open::addFirst);
                }
            }
        }
    }

    List<Step> steps() {
        return steps;
    }

    int exchanges() {
        return exchanged.cardinality();
    }

    /** Known once the truss is solved. */
    Substitute substitute(Step trial) {
        return Objects.requireNonNull(substitutes.get(trial));
    }

    /** What would close the gaps that a force of one leaves. */
    private Substitute closing(String letter, double[] gaps) {
        int widest = widest(gaps);
        List<Integer> open = IntStream.range(0, meeting.size())
                .filter(joint ->
                        !Tolerance.negligible(Math.abs(gaps[2 * joint]) + Math.abs(gaps[2 * joint + 1]), gaps[widest]))
                .boxed()
                .toList();
        int joint = widest / 2;
        return new Substitute(
                letter,
                open.size() == 2 && count == truss.members().size() ? open : List.of(joint),
                new Vector(gaps[2 * joint], gaps[2 * joint + 1]).unit());
    }

    private static int widest(double[] gaps) {
        int widest = 0;
        for (int i = 1; i < gaps.length; i++) {
            widest = Math.abs(gaps[i]) > Math.abs(gaps[widest]) ? i : widest;
        }
        return widest;
    }

    private int trial(BitSet known) {
        return meeting.stream()
                .map(at -> at.stream().filter(unknown -> !known.get(unknown)).toList())
                .filter(open -> !open.isEmpty())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow()
                .get(0);
    }

    private List<Integer> ends(int unknown) {
        int members = truss.members().size();
        return unknown < members
                ? List.of(
                        truss.members().get(unknown).from(),
                        truss.members().get(unknown).to())
                : List.of(truss.holds().get(unknown - members).joint());
    }

    /** The direction in which an unknown of one acts on a joint. */
    private Vector direction(int unknown, int joint) {
        int members = truss.members().size();
        return unknown >= members
                ? truss.holds().get(unknown - members).direction()
                : truss.joints()
                        .get(joint)
                        .to(truss.joints().get(truss.members().get(unknown).other(joint)))
                        .unit();
    }

    /** Tension is positive. */
    double[] solve(List<Vector> outer) {
        Plan loaded = plan(outer, new double[count]);
        List<Vector> none = Collections.nCopies(outer.size(), Vector.ZERO);
        List<Step> taken = steps.stream().filter(Step::isTrial).toList();
        List<Plan> trials = new ArrayList<>(
                taken.stream().map(step -> plan(none, unit(step))).toList());
        for (Step step : taken) {
            Plan trial = trials.remove(0);
            String letter = taken.size() == 1 ? "S" : Words.indexed("S", taken.size() - trials.size());
            substitutes.put(step, closing(letter, trial.gaps()));
            int widest = widest(trial.gaps());
            Stream.concat(trials.stream(), Stream.of(loaded))
                    .forEach(plan -> plan.subtract(trial, plan.gaps()[widest] / trial.gaps()[widest]));
        }
        // Only the forces of the missing bars are taken from this arithmetic; with them every polygon closes.
        return plan(outer, loaded.forces()).forces();
    }

    /** Whether an unknown was taken out, so that its force follows by proportion and not from a polygon. */
    boolean isExchanged(int unknown) {
        return exchanged.get(unknown);
    }

    private double[] unit(Step trial) {
        double[] forces = new double[count];
        forces[trial.unknowns().get(0)] = 1;
        return forces;
    }

    /** The bars that are taken out have the forces in {@code tried}. */
    private Plan plan(List<Vector> outer, double[] tried) {
        double[] forces = new double[count];
        for (Step step : steps) {
            int first = step.unknowns().get(0);
            if (step.isTrial()) {
                forces[first] = tried[first];
                continue;
            }
            Vector closing = gap(step.joint(), outer, forces).reversed();
            List<Vector> parts = step.unknowns().size() == 1
                    ? List.of(closing)
                    : Resolution.along(
                            closing,
                            direction(first, step.joint()),
                            direction(step.unknowns().get(1), step.joint()));
            for (int i = 0; i < parts.size(); i++) {
                forces[step.unknowns().get(i)] =
                        parts.get(i).dot(direction(step.unknowns().get(i), step.joint()));
            }
        }
        return new Plan(
                forces,
                IntStream.range(0, meeting.size())
                        .mapToObj(joint -> gap(joint, outer, forces))
                        .flatMapToDouble(gap -> DoubleStream.of(gap.x(), gap.y()))
                        .toArray());
    }

    private Vector gap(int joint, List<Vector> outer, double[] forces) {
        Vector sum = outer.get(joint);
        for (int unknown : meeting.get(joint)) {
            sum = sum.plus(direction(unknown, joint).times(forces[unknown]));
        }
        return sum;
    }
}
