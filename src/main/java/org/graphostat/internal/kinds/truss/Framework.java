package org.graphostat.internal.kinds.truss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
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

    /** A support's reaction along one direction. */
    record Hold(int joint, Vector direction) {}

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

    /** The direction from a support to its ground: downward unless bars are in the way, and along a roller's reaction. */
    Vector ground(int joint) {
        List<Hold> own = holds(joint);
        Vector along = own.get(0).direction();
        List<Vector> choices = own.size() == 2
                ? List.of(Vector.DOWN, Vector.LEFT, Vector.RIGHT, Vector.UP)
                : List.of(along.reversed(), along);
        List<Vector> bars = members.stream()
                .filter(member -> member.from() == joint || member.to() == joint)
                .map(member ->
                        joints.get(joint).to(joints.get(member.other(joint))).unit())
                .toList();
        return Collections.min(
                choices,
                Comparator.comparingDouble(
                        side -> bars.stream().mapToDouble(side::dot).reduce(0.5, Math::max) + 0.05 * side.y()));
    }

    String loadLink(int joint) {
        return "load." + names.get(joint);
    }

    /** A reaction is tied to the row of its greater part. */
    String reactionLink(int joint, Vector force) {
        return reaction(joint, Math.abs(force.x()) > Math.abs(force.y()) ? "x" : "y")
                .key();
    }

    Topic cutForce(int member) {
        return new Topic(
                "section." + name(member), Text.key("truss.cut-bar", Text.verbatim(name(member))), Quantity.FORCE);
    }

    Topic reaction(int joint, String axis) {
        return new Topic(
                "reaction." + names.get(joint) + "." + axis,
                Text.key("truss.reaction", Text.verbatim(names.get(joint)), Text.symbol(axis)),
                Quantity.FORCE);
    }

    /** The force beside which others are rounded, given the greatest in a bar. Rounding adds up from joint to joint. */
    double gross(double greatest) {
        Box box = Box.around(joints);
        double load = loads.stream().mapToDouble(Vector::length).max().orElse(0);
        return 10 * Math.max(greatest, load) * Tolerance.reach(box) / box.size();
    }
}
