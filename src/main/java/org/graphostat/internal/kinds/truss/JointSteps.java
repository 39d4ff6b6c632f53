package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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

    /** One step of the sheet, and the work that it tells. */
    record Told(Text sentence, List<JointByJoint.Step> work) {}

    private final Cremona cremona;
    private final Framework truss;
    private final List<List<Integer>> meeting;
    private final List<Told> told = new ArrayList<>();
    private final BitSet placed = new BitSet();

    private JointSteps(Cremona cremona) {
        this.cremona = cremona;
        truss = cremona.truss;
        meeting = truss.meeting();
        placed.set(0, cremona.notation.outerFields());
    }

    static List<Told> of(Cremona cremona) {
        JointSteps steps = new JointSteps(cremona);
        if (cremona.truss.joints().size() <= SMALL) {
            steps.oneByOne();
        } else {
            steps.inBatches();
        }
        return steps.told;
    }

    private void oneByOne() {
        BitSet visited = new BitSet();
        for (JointByJoint.Step step : cremona.joints.steps()) {
            told.add(new Told(step.isTrial() ? exchange(step) : joint(step), List.of(step)));
            if (!step.isTrial()) {
                visited.set(step.joint());
            }
        }
        IntStream.range(0, meeting.size())
                .filter(joint -> !visited.get(joint))
                .forEach(joint -> told.add(new Told(
                        Text.key("truss.check-step", truss.joint(joint), truss.bars(meeting.get(joint))),
                        List.of(new JointByJoint.Step(joint, List.of())))));
    }

    /** The first joint and the first exchange are told in full. */
    private void inBatches() {
        List<JointByJoint.Step> steps = cremona.joints.steps();
        int batch = (steps.size() + BATCHES - 2) / BATCHES;
        int exchange = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).isTrial())
                .findFirst()
                .orElse(-1);
        for (int from = 0, to; from < steps.size(); from = to) {
            boolean alone = from == 0 || from == exchange;
            to = alone ? from + 1 : Math.min(from < exchange ? exchange : steps.size(), from + batch);
            List<JointByJoint.Step> work = steps.subList(from, to);
            told.add(new Told(
                    from == exchange ? exchange(work.get(0)) : alone ? joint(work.get(0)) : onward(work), work));
        }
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

    private Text joint(JointByJoint.Step step) {
        List<Integer> known = meeting.get(step.joint()).stream()
                .filter(bar -> !step.unknowns().contains(bar))
                .toList();
        Text joint = truss.joint(step.joint());
        Text sentence = known.isEmpty()
                ? Text.key("truss.free-joint-step", joint, unknowns(step))
                : Text.key("truss.joint-step", joint, truss.bars(known), unknowns(step));
        List<Text> points = newPoints(step);
        sentence = points.isEmpty()
                ? Text.of("{0}.", sentence)
                : Text.key("truss.new-point", sentence, Text.join(", ", points));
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

    /** The points of the force diagram that the lines of a step reach for the first time. */
    private List<Text> newPoints(JointByJoint.Step step) {
        Notation notation = cremona.notation;
        BitSet reached = new BitSet();
        step.unknowns().stream()
                .filter(unknown -> unknown < truss.members().size())
                .flatMap(bar -> notation.pieces(bar).stream())
                .forEach(piece -> {
                    reached.set(notation.field(2 * piece));
                    reached.set(notation.field(2 * piece + 1));
                });
        reached.andNot(placed);
        placed.or(reached);
        return reached.stream()
                .mapToObj(field -> Text.symbol(notation.name(field)))
                .toList();
    }

    private Text exchange(JointByJoint.Step step) {
        newPoints(step);
        List<Integer> ends = cremona.joints.substitute(step).joints();
        Text substitute = ends.size() == 2
                ? Text.key("truss.substitute-bar", truss.joint(ends.get(0)), truss.joint(ends.get(1)))
                : Text.key("truss.substitute-prop", truss.joint(ends.get(0)));
        return Text.key("truss.exchange-step", unknowns(step), substitute);
    }
}
