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
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws the truss, or one stretch of a long one, with its supports, its outer forces and Bow's fields. */
final class FormFigure {
    /** Up to so many bars, each is lettered with its force. */
    private static final int MOST_VALUED = 16;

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
            Entry name = board.dot(Role.PRINCIPAL, at(joint))
                    .label(Text.verbatim(truss.names().get(joint)));
            if (members.cardinality() > MOST_NAMED) {
                name.optional();
            }
        });
    }

    void supports(IntPredicate on) {
        for (int joint :
                truss.supports().stream().filter(joints::get).filter(on::test).toList()) {
            Bearing bearing = truss.holds(joint).size() == 2 ? Bearing.PIN : Bearing.ROLLER;
            board.support(at(joint), bearing, truss.ground(joint).reversed());
        }
    }

    /** The loads or the reactions on some joints. */
    void outerForces(boolean reactions, IntPredicate on) {
        List<Cremona.Outer> outers = cremona.outers.stream()
                .filter(outer -> outer.reaction() == reactions && outer.force().length() > 0)
                .filter(outer -> joints.get(outer.joint()) && on.test(outer.joint()))
                .toList();
        boolean crowded = dense && !reactions && outers.size() > ACROSS;
        for (Cremona.Outer outer : outers) {
            boolean behindBearing =
                    !truss.holds(outer.joint()).isEmpty() && outer.side().dot(truss.ground(outer.joint())) > 0.6;
            Entry arrow = board.draw(
                            reactions ? Role.RESULT : crowded ? Role.LOAD_PART : Role.LOAD,
                            new Shape.Pointer(
                                    at(outer.joint()),
                                    outer.force(),
                                    outer.side().dot(outer.force()) > 0,
                                    behindBearing && reactions))
                    .link(cremona.link(outer));
            if (reactions) {
                arrow.label(Text.amount(outer.force().length(), Quantity.FORCE));
            } else if (!crowded) {
                arrow.label(Text.number(outer.force().length(), Quantity.FORCE)).optional();
            }
        }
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
            Entry drawn = force == 0
                    ? board.line(Cremona.role(force), bar.from(), bar.to())
                    : board.draw(
                            Cremona.role(force),
                            new Shape.Bar(bar.from(), bar.to(), Math.min(1, Math.abs(force) / cremona.greatest)));
            drawn.link(link);
            if (truss.members().size() <= MOST_VALUED) {
                drawn.label(Text.number(force, Quantity.FORCE)).optional();
            }
        }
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
