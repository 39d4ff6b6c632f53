package org.graphostat.internal.kinds.truss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/**
 * A plane truss. Joints are counted in the file's order, and measured from the first.
 *
 * @param holds one for a roller, two for a pin
 * @param loads one for each joint
 */
record Framework(
        List<String> names,
        List<Point> joints,
        List<Member> members,
        List<Hold> holds,
        List<Vector> loads,
        Optional<Cut> cut) {
    /** A bar between two joints. */
    record Member(int from, int to) {
        int other(int joint) {
            return joint == from ? to : from;
        }
    }

    /** A support's reaction along one direction, given from the x axis. */
    record Hold(int joint, double degrees) {
        Vector direction() {
            return Vector.at(degrees);
        }
    }

    /** The three members of a section, and whether Ritter's moments are taken instead of Culmann's line. */
    record Cut(List<Integer> members, boolean ritter) {}

    Segment segment(int member) {
        return new Segment(
                joints.get(members.get(member).from()),
                joints.get(members.get(member).to()));
    }

    String name(int member) {
        return names.get(members.get(member).from()) + "-"
                + names.get(members.get(member).to());
    }

    Text joint(int joint) {
        return Text.verbatim(names.get(joint));
    }

    Text bar(int member) {
        return Text.verbatim(name(member));
    }

    Text bars(List<Integer> some) {
        return Text.join(", ", some.stream().map(this::bar).toList());
    }

    /** A letter with the name of a joint below it. The name is the user's, so it is not read as markup. */
    Text letter(String letter, int joint) {
        List<Run> runs = List.of(new Run(letter, true, false), new Run(names.get(joint), false, true));
        return (language, units) -> runs;
    }

    double size() {
        return Box.around(joints).size();
    }

    /** The length that a quarter of the bars fall short of. */
    double usualBar() {
        return IntStream.range(0, members.size())
                .mapToDouble(member -> segment(member).length())
                .sorted()
                .toArray()[members.size() / 4];
    }

    boolean isLoaded(int joint) {
        return loads.get(joint).length() > 0;
    }

    /** The loaded joints from left to right. */
    List<Integer> loaded() {
        return IntStream.range(0, joints.size())
                .filter(this::isLoaded)
                .boxed()
                .sorted(Comparator.comparingDouble(joint -> joints.get(joint).x()))
                .toList();
    }

    List<Force> forces(List<Integer> loaded) {
        return loaded.stream()
                .map(joint -> new Force(joints.get(joint), loads.get(joint)))
                .toList();
    }

    /** Whether all loads and all rollers' reactions are vertical. */
    boolean isUpright() {
        return loads.stream().allMatch(load -> load.x() == 0)
                && rollers().stream().allMatch(hold -> hold.direction().x() == 0);
    }

    List<Hold> rollers() {
        return holds.stream().filter(hold -> holds(hold.joint()).size() == 1).toList();
    }

    Line line(Hold hold) {
        return new Line(joints.get(hold.joint()), hold.direction());
    }

    List<Hold> holds(int joint) {
        return holds.stream().filter(hold -> hold.joint() == joint).toList();
    }

    /** The supported joints, each once. */
    List<Integer> supports() {
        return holds.stream().map(Hold::joint).distinct().toList();
    }

    /** The members at each joint. */
    List<List<Integer>> meeting() {
        List<List<Integer>> meeting = new ArrayList<>();
        joints.forEach(joint -> meeting.add(new ArrayList<>()));
        for (int i = 0; i < members.size(); i++) {
            meeting.get(members.get(i).from()).add(i);
            meeting.get(members.get(i).to()).add(i);
        }
        return meeting;
    }

    /** The joints that can be reached from one without using certain members. */
    BitSet reached(int start, List<Integer> without) {
        List<List<Integer>> meeting = meeting();
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int joint = open.removeFirst();
            if (!reached.get(joint)) {
                reached.set(joint);
                meeting.get(joint).stream()
                        .filter(member -> !without.contains(member))
                        .forEach(member -> open.add(members.get(member).other(joint)));
            }
        }
        return reached;
    }

    /** The members that have both ends among some joints. */
    BitSet among(BitSet some) {
        BitSet among = new BitSet();
        for (int i = 0; i < members.size(); i++) {
            among.set(
                    i,
                    some.get(members.get(i).from()) && some.get(members.get(i).to()));
        }
        return among;
    }

    String loadLink(int joint) {
        return "load." + names.get(joint);
    }

    /** A reaction is tied to the row of its greater part. */
    String reactionLink(int joint, Vector force) {
        return reaction(joint, Math.abs(force.x()) > Math.abs(force.y()) ? "x" : "y")
                .key();
    }

    Topic force(int member) {
        return new Topic("force." + name(member), Text.key("truss.bar", bar(member)), Quantity.FORCE);
    }

    Topic cutForce(int member) {
        return new Topic("section." + name(member), Text.key("truss.cut-bar", bar(member)), Quantity.FORCE);
    }

    Topic reaction(int joint, String axis) {
        return new Topic(
                "reaction." + names.get(joint) + "." + axis,
                Text.key("truss.reaction", joint(joint), Text.symbol(axis)),
                Quantity.FORCE);
    }

    /** The force beside which others are rounded, given the greatest in a bar. Rounding adds up from joint to joint. */
    double gross(double greatest) {
        Box box = Box.around(joints);
        double load = loads.stream().mapToDouble(Vector::length).max().orElse(0);
        return 10 * Math.max(greatest, load) * Tolerance.reach(box) / box.size();
    }
}
