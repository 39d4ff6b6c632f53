package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.graphostat.construction.Bearing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws the truss, or one stretch of a long one, with its supports, its outer forces and Bow's fields. */
final class FormFigure {
    /** Up to so many bars, every name is placed, on a leader if need be. */
    private static final int MOST_NAMED = 32;

    /** So many names fit across a figure. */
    private static final double ACROSS = 18;

    private final Board board;
    private final Cremona cremona;
    private final Framework truss;
    private final BitSet members;
    private final BitSet joints = new BitSet();
    private final Vector shift;
    private final double size;
    private final boolean dense;

    /** Whether the loads stand too close for their values. */
    private final boolean crowded;

    /** The whole truss. */
    FormFigure(Board board, Cremona cremona) {
        this(board, cremona, all(cremona.truss.members().size()), Vector.ZERO);
    }

    /** Some of the bars, moved by {@code shift}. */
    FormFigure(Board board, Cremona cremona, BitSet members, Vector shift) {
        this.board = board;
        this.cremona = cremona;
        this.truss = cremona.truss;
        this.members = members;
        this.shift = shift;
        members.stream().mapToObj(truss.members()::get).forEach(member -> {
            joints.set(member.from());
            joints.set(member.to());
        });
        size = Box.around(joints.stream().mapToObj(this::at).toList()).size();
        dense = members.cardinality() > MOST_NAMED && size > ACROSS * truss.usualBar();
        crowded = dense && joints.stream().filter(truss::isLoaded).count() > ACROSS;
    }

    private static BitSet all(int count) {
        BitSet all = new BitSet();
        all.set(0, count);
        return all;
    }

    /** Whether the bars are too short for all their names. */
    boolean isDense() {
        return dense;
    }

    private Point at(int joint) {
        return truss.joints().get(joint).plus(shift);
    }

    private Segment segment(int member) {
        return new Segment(
                at(truss.members().get(member).from()),
                at(truss.members().get(member).to()));
    }

    void axes(Role role) {
        members.stream().mapToObj(this::segment).forEach(bar -> board.line(role, bar.from(), bar.to()));
    }

    void joints() {
        List<Integer> order =
                new ArrayList<>(truss.supports().stream().filter(joints::get).toList());
        joints.stream().filter(joint -> truss.holds(joint).isEmpty()).forEach(order::add);
        BitSet named = dense ? Spacing.apart(order.stream().map(this::at).toList(), size / 12) : all(order.size());
        named.stream().map(order::get).forEach(joint -> {
            Entry name = board.dot(Role.PRINCIPAL, at(joint)).label(truss.joint(joint));
            if (members.cardinality() > MOST_NAMED) {
                name.optional();
            }
        });
    }

    void supports(IntPredicate on) {
        for (int joint :
                truss.supports().stream().filter(joints::get).filter(on::test).toList()) {
            Bearing bearing = truss.holds(joint).size() == 2 ? Bearing.PIN : Bearing.ROLLER;
            board.support(at(joint), bearing, Grounds.of(truss, joint).reversed());
        }
    }

    /** The loads or the reactions on some joints. */
    void outerForces(boolean reactions, IntPredicate on) {
        for (Cremona.Outer outer : cremona.outers) {
            if (outer.reaction() == reactions
                    && outer.force().length() > 0
                    && joints.get(outer.joint())
                    && on.test(outer.joint())) {
                Entry arrow = pointer(outer);
                if (reactions || !crowded) {
                    arrow.label(value(outer));
                }
                if (!reactions && members.cardinality() > MOST_NAMED) {
                    arrow.optional();
                }
            }
        }
    }

    /** A round load is lettered without trailing zeros, and a slanted one with its angle from the x axis. */
    private static Text value(Cremona.Outer outer) {
        Vector force = outer.force();
        double size = force.length();
        boolean round = !outer.reaction() && Tolerance.negligible(size - Math.rint(100 * size) / 100, size);
        Text amount = round ? Text.given(size, Quantity.FORCE) : Text.amount(size, Quantity.FORCE);

        return outer.reaction() || force.x() == 0 || force.y() == 0
                ? amount
                : Text.key("truss.slanted", amount, Text.amount(force.angle(), Quantity.ANGLE));
    }

    Entry pointer(Cremona.Outer outer) {
        boolean behindBearing = outer.reaction() && outer.side().dot(Grounds.of(truss, outer.joint())) > 0.6;
        return board.draw(
                        outer.reaction() ? Role.RESULT : crowded ? Role.LOAD_PART : Role.LOAD,
                        new Shape.Pointer(
                                at(outer.joint()), outer.force(), outer.side().dot(outer.force()) > 0, behindBearing))
                .link(cremona.link(outer));
    }

    void fields() {
        Notation notation = cremona.notation;
        for (int field = 0; field < notation.edges.size() && !dense; field++) {
            List<Integer> shown =
                    notation.edges.get(field).stream().filter(this::shows).toList();
            Text name = Text.symbol(notation.name(field));
            if (field < notation.outerFields()) {
                outerField(field, shown, name);
            } else if (shown.size() == notation.edges.get(field).size()) {
                Region face = new Region(notation.net.region(shown).corners().stream()
                        .map(corner -> corner.plus(shift))
                        .toList());
                rank(board.area(Role.FIELD, face).label(name), field);
            }
        }
    }

    private boolean shows(int edge) {
        Net.Piece piece = cremona.notation.net.pieces.get(edge / 2);
        return piece.member() == Net.IMAGINED ? joints.get(piece.joint()) : members.get(piece.member());
    }

    private void outerField(int field, List<Integer> shown, Text name) {
        Net net = cremona.notation.net;
        Cremona.Outer next = cremona.outers.get((field + 1) % cremona.outers.size());
        if (!shown.isEmpty()) {
            int edge = shown.get(shown.size() / 2);
            Vector out = net.way(edge).normal().unit();
            Point middle = net.corners
                    .get(net.from(edge))
                    .plus(shift)
                    .plus(net.way(edge).times(0.5));
            rank(board.note(Role.FIELD, middle.along(out, 0.025 * size), name).toward(out), field);
        } else if (cremona.notation.edges.get(field).isEmpty() && joints.get(next.joint())) {
            Vector side = cremona.outers.get(field).side();
            Vector between = side.turned(-Notation.clockwise(side, next.side()) / 2);
            rank(
                    board.note(Role.FIELD, at(next.joint()).along(between, 0.05 * size), name)
                            .toward(between),
                    field);
        }
    }

    private void rank(Entry name, int field) {
        name.link("field." + field);
        if (members.cardinality() > MOST_NAMED) {
            name.optional();
        }
    }

    /** Draws a bar in the colour and the weight of its force. */
    void bar(int member, double force, String link) {
        if (members.get(member)) {
            Segment bar = segment(member);
            double weight = force == 0 ? 0 : Math.min(1, Math.abs(force) / cremona.greatest);
            Entry drawn = board.draw(Cremona.role(force), new Shape.Bar(bar.from(), bar.to(), weight))
                    .link(link);
            if (!dense) {
                drawn.label(Text.number(force, Quantity.FORCE)).optional();
            }
        }
    }

    /** Marks a joint again, so that its step lights it up. */
    void visit(int joint) {
        if (joints.get(joint)) {
            board.dot(Role.PRINCIPAL, at(joint));
        }
    }

    /** Strikes through the bar that Henneberg's exchange takes out, and draws its substitute. */
    void exchange(int unknown, JointByJoint.Substitute substitute) {
        if (members.get(unknown)) {
            board.parallelLine(
                            Role.IMAGINED,
                            segment(unknown).from(),
                            segment(unknown).to(),
                            2)
                    .link("exchange");
        }
        List<Integer> ends = substitute.joints();
        if (ends.stream().allMatch(joints::get)) {
            Entry drawn = ends.size() == 2
                    ? board.line(Role.GUIDE, at(ends.get(0)), at(ends.get(1)))
                    : board.pointer(Role.GUIDE, at(ends.get(0)), prop(ends.get(0), substitute.direction()));
            drawn.label(substitute.letter()).link("exchange");
        }
    }

    /** A prop pushes from a side that no outer force takes, and else from outside. */
    private Vector prop(int joint, Vector along) {
        Vector push = cremona.outers.stream()
                .filter(outer -> outer.joint() == joint && Math.abs(outer.side().dot(along)) > 0.9)
                .map(Cremona.Outer::side)
                .findFirst()
                .orElse(truss.joints().get(joint).to(Box.around(truss.joints()).centre()));
        return along.dot(push) < 0 ? along.reversed() : along;
    }

    /** Draws a piece of the bar that leads an inner joint's forces outside. */
    void imagined(int piece, String link) {
        Net net = cremona.notation.net;
        if (shows(2 * piece)) {
            board.line(
                            Role.GUIDE,
                            net.corners.get(net.from(2 * piece)).plus(shift),
                            net.corners.get(net.from(2 * piece + 1)).plus(shift))
                    .link(link);
        }
    }
}
