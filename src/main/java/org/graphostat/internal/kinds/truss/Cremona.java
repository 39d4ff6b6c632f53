package org.graphostat.internal.kinds.truss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;

/**
 * The force diagram: one point for each of Bow's fields. Passing clockwise round a joint from one field to the next,
 * the step between their points is the force that was crossed.
 */
final class Cremona {
    /** A load or a reaction between two fields; {@code side} is where its arrow has room. */
    record Outer(int joint, Vector force, boolean reaction, Vector side, int before, int after) {}

    final Framework truss;
    final Notation notation;

    /** Empty if the reactions follow from the joints. */
    final Optional<Reactions> beforehand;

    final JointByJoint joints;
    final List<Outer> outers = new ArrayList<>();
    final List<Point> points;

    /** The greatest force in a bar. */
    final double greatest;

    /** A force up to this is rounding. */
    final double noise;

    private final List<Vector> reactions;
    private final double[] forces;

    Cremona(Framework truss, Notation notation) {
        this.truss = truss;
        this.notation = notation;
        beforehand = Reactions.of(truss);
        reactions = new ArrayList<>(Collections.nCopies(truss.joints().size(), Vector.ZERO));
        beforehand.ifPresent(way -> way.found().forEach(reactions::set));
        joints = new JointByJoint(truss, beforehand.isPresent());
        forces = joints.solve(
                IntStream.range(0, reactions.size()).mapToObj(this::sum).toList());
        int bars = truss.members().size();
        for (int i = bars; i < forces.length; i++) {
            Framework.Hold hold = truss.holds().get(i - bars);
            reactions.set(
                    hold.joint(),
                    reactions.get(hold.joint()).plus(hold.direction().times(forces[i])));
        }
        greatest = Arrays.stream(forces, 0, bars).map(Math::abs).max().orElse(0);
        noise = Tolerance.NOISE * truss.gross(greatest);
        reactions.replaceAll(reaction -> reaction.length() > noise ? reaction : Vector.ZERO);
        notation.exits.forEach(this::leave);
        points = place();
    }

    private Vector sum(int joint) {
        return truss.loads().get(joint).plus(reactions.get(joint));
    }

    private void leave(Notation.Exit exit) {
        int joint = exit.joint();
        boolean held = !truss.holds(joint).isEmpty();
        Vector ground = held ? Grounds.of(truss, joint) : Vector.ZERO;
        List<Outer> here = new ArrayList<>();
        if (held) {
            Vector force = reactions.get(joint);
            here.add(new Outer(joint, force, true, force.length() > 0 ? side(force, exit, ground) : ground, 0, 0));
        }
        if (truss.isLoaded(joint)) {
            Vector force = truss.loads().get(joint);
            here.add(new Outer(joint, force, false, side(force, exit, ground.reversed()), 0, 0));
        }
        here.sort(Comparator.comparingDouble(outer -> turn(exit, outer.side())));
        for (Outer outer : here) {
            int before = Math.floorMod(outers.size() - 1, notation.outerFields());
            outers.add(new Outer(joint, outer.force(), outer.reaction(), outer.side(), before, outers.size()));
        }
    }

    /** From the rim that leads to an exit; negative for a direction that points into the truss on that side. */
    private static double turn(Notation.Exit exit, Vector side) {
        double turn = Notation.clockwise(exit.back(), side);
        return turn > 180 + exit.opening() / 2 ? turn - 360 : turn;
    }

    /** Behind the force or before it, whichever is clear of the bars and lies toward a preferred side. */
    private static Vector side(Vector force, Notation.Exit exit, Vector preferred) {
        ToDoubleFunction<Vector> room = side ->
                Math.min(30, Math.min(turn(exit, side), exit.opening() - turn(exit, side))) + 12 * side.dot(preferred);
        Vector pulling = force.unit();
        return room.applyAsDouble(pulling) > room.applyAsDouble(pulling.reversed()) ? pulling : pulling.reversed();
    }

    /** The outer fields lie on the load line; each inner one is reached across a bar from one that is placed. */
    private List<Point> place() {
        List<Point> placed = new ArrayList<>(Collections.nCopies(notation.edges.size(), Point.ORIGIN));
        for (Outer outer : outers.subList(1, outers.size())) {
            placed.set(outer.after(), placed.get(outer.before()).plus(outer.force()));
        }
        BitSet done = new BitSet();
        done.set(0, outers.size());
        Deque<Integer> open = new ArrayDeque<>(done.stream().boxed().toList());
        while (!open.isEmpty()) {
            int field = open.removeFirst();
            for (int edge : notation.edges.get(field)) {
                int across = notation.field(edge ^ 1);
                if (!done.get(across)) {
                    placed.set(across, placed.get(field).plus(force(edge)));
                    done.set(across);
                    open.add(across);
                }
            }
        }
        return placed;
    }

    /** The force of an edge on the corner that it leaves. An imagined bar carries the outer forces of its joint. */
    private Vector force(int edge) {
        Net.Piece piece = notation.net.pieces.get(edge / 2);
        Vector force = piece.member() == Net.IMAGINED
                ? sum(piece.joint())
                : truss.segment(piece.member()).vector().unit().times(forces[piece.member()]);
        return edge % 2 == 0 ? force : force.reversed();
    }

    /** A piece's line, from the field on its left to that on its right. It has no length if the bar has no force. */
    Segment line(int piece) {
        Point from = points.get(notation.field(2 * piece));
        Point to = points.get(notation.field(2 * piece + 1));
        return new Segment(from, from.distance(to) > noise ? to : from);
    }

    Outer reaction(int joint) {
        return outers.stream()
                .filter(outer -> outer.reaction() && outer.joint() == joint)
                .findFirst()
                .orElseThrow();
    }

    Segment line(Outer outer) {
        return new Segment(points.get(outer.before()), points.get(outer.after()));
    }

    /** Where a bar's force is read. A line that runs the way of its bar pulls on the joint. */
    Gauge.Length gauge(int member) {
        Segment line = line(notation.pieces(member).get(0));
        return new Gauge.Length(
                line.from(), line.to(), line.vector().dot(truss.segment(member).vector()) < 0 ? -1 : 1);
    }

    /** What ties an outer force together across the views and the table. */
    String link(Outer outer) {
        return outer.reaction() ? truss.reactionLink(outer.joint(), outer.force()) : truss.loadLink(outer.joint());
    }

    static Role role(double force) {
        return force == 0 ? Role.IMAGINED : force > 0 ? Role.TENSION : Role.COMPRESSION;
    }
}
