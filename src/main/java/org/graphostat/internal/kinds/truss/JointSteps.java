package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Text;

/** Tells the work at the joints: one step for each joint of a small truss, and a few steps for all of a large one. */
final class JointSteps {
    /** Up to so many joints, each has its step. */
    private static final int SMALL = 25;

    /** The joints of a large truss after the first are told in so many steps, unless exchanges part them. */
    private static final int BATCHES = 3;

    private static final int MOST_LISTED = 6;

    /** One step of the sheet, the work that it tells, and the pieces whose lines it adds to the force diagram. */
    record Told(Text sentence, List<JointByJoint.Step> work, List<Integer> pieces) {}

    private final Cremona cremona;
    private final Framework truss;
    private final List<List<Integer>> meeting;
    private final List<Told> told = new ArrayList<>();
    private final BitSet placed = new BitSet();

    /** Pieces of known bars that lie beyond a crossing, and wait for the joint at their end. */
    private final List<Integer> waiting = new ArrayList<>();

    private JointSteps(Cremona cremona) {
        this.cremona = cremona;
        truss = cremona.truss;
        meeting = truss.meeting();
        placed.set(0, cremona.notation.outerFields());
    }

    static List<Told> of(Cremona cremona) {
        JointSteps steps = new JointSteps(cremona);
        List<List<JointByJoint.Step>> parts =
                cremona.truss.joints().size() <= SMALL ? steps.oneByOne() : steps.inBatches();
        for (int i = 0; i < parts.size(); i++) {
            steps.tell(parts.get(i), i + 1 == parts.size());
        }
        return steps.told;
    }

    /** The joints at which nothing is left to find come last. */
    private List<List<JointByJoint.Step>> oneByOne() {
        List<JointByJoint.Step> steps = new ArrayList<>(cremona.joints.steps());
        IntStream.range(0, meeting.size())
                .filter(joint -> cremona.joints.steps().stream().noneMatch(step -> step.joint() == joint))
                .forEach(joint -> steps.add(new JointByJoint.Step(joint, List.of())));
        return steps.stream().map(List::of).toList();
    }

    /** The first joint and the first exchange stand alone. */
    private List<List<JointByJoint.Step>> inBatches() {
        List<JointByJoint.Step> steps = cremona.joints.steps();
        int batch = (steps.size() + BATCHES - 2) / BATCHES;
        int exchange = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).isTrial())
                .findFirst()
                .orElse(-1);
        List<List<JointByJoint.Step>> parts = new ArrayList<>();
        for (int from = 0, to; from < steps.size(); from = to) {
            boolean alone = from == 0 || from == exchange;
            to = alone ? from + 1 : Math.min(from < exchange ? exchange : steps.size(), from + batch);
            parts.add(steps.subList(from, to));
        }
        return parts;
    }

    private void tell(List<JointByJoint.Step> work, boolean last) {
        JointByJoint.Step step = work.get(0);
        work.stream()
                .flatMap(one -> one.unknowns().stream())
                .filter(unknown -> unknown < truss.members().size())
                .forEach(bar -> waiting.addAll(cremona.notation.pieces(bar)));
        Predicate<Integer> due = index -> {
            Net.Piece piece = cremona.notation.net.pieces.get(index);
            boolean whole = cremona.notation.pieces(piece.member()).size() == 1;
            return last || work.size() > 1 || whole || piece.from() == step.joint() || piece.to() == step.joint();
        };
        List<Integer> pieces = waiting.stream().filter(due).toList();
        waiting.removeIf(due);
        List<Text> points = newPoints(pieces);
        Text sentence = work.size() > 1 ? onward(work) : step.isTrial() ? exchange(step) : joint(step, points);
        told.add(new Told(sentence, work, pieces));
    }

    private Text onward(List<JointByJoint.Step> work) {
        List<Text> joints = work.stream()
                .filter(step -> !step.isTrial())
                .map(step -> truss.joint(step.joint()))
                .toList();
        Text listed = joints.size() <= MOST_LISTED
                ? Text.join(", ", joints)
                : Text.of("{0} … {1}", Text.join(", ", joints.subList(0, 3)), joints.get(joints.size() - 1));
        int exchanges = work.size() - joints.size();
        return exchanges == 0
                ? Text.key("truss.onward-step", listed)
                : Text.key("truss.onward-exchanges-step", listed, Words.count(exchanges));
    }

    private Text joint(JointByJoint.Step step, List<Text> points) {
        List<Integer> known = meeting.get(step.joint()).stream()
                .filter(bar -> !step.unknowns().contains(bar))
                .toList();
        Text joint = truss.joint(step.joint());
        Text sentence = step.unknowns().isEmpty()
                ? Text.key("truss.check-step", joint, truss.bars(known))
                : known.isEmpty()
                        ? Text.key("truss.free-joint-step", joint, unknowns(step))
                        : Text.key("truss.joint-step", joint, truss.bars(known), unknowns(step));
        sentence = points.isEmpty()
                ? Text.of("{0}.", sentence)
                : Text.key(
                        points.size() == 1 ? "truss.new-point" : "truss.new-points", sentence, Text.join(", ", points));
        boolean first = told.stream().allMatch(earlier -> earlier.work().get(0).isTrial());
        return first ? Text.key("truss.first-joint-step", sentence) : sentence;
    }

    /** The two parts of a pin's reaction have one name. */
    private Text unknowns(JointByJoint.Step step) {
        int bars = truss.members().size();
        List<Text> names = new ArrayList<>(
                step.unknowns().stream().filter(i -> i < bars).map(truss::bar).toList());
        step.unknowns().stream()
                .filter(i -> i >= bars)
                .findFirst()
                .ifPresent(i ->
                        names.add(truss.letter("R", truss.holds().get(i - bars).joint())));
        return Text.join(", ", names);
    }

    /** The points of the force diagram that some lines reach for the first time. */
    private List<Text> newPoints(List<Integer> pieces) {
        Notation notation = cremona.notation;
        BitSet reached = new BitSet();
        for (int piece : pieces) {
            reached.set(notation.field(2 * piece));
            reached.set(notation.field(2 * piece + 1));
        }
        reached.andNot(placed);
        placed.or(reached);
        return reached.stream()
                .mapToObj(field -> Text.symbol(notation.name(field)))
                .toList();
    }

    private Text exchange(JointByJoint.Step step) {
        JointByJoint.Substitute substitute = cremona.joints.substitute(step);
        Text letter = Text.symbol(substitute.letter());
        List<Text> ends = substitute.joints().stream().map(truss::joint).toList();
        Text named = ends.size() == 2
                ? Text.key("truss.substitute-bar", letter, ends.get(0), ends.get(1))
                : Text.key("truss.substitute-prop", letter, ends.get(0));
        return Text.key("truss.exchange-step", unknowns(step), named, letter);
    }
}
