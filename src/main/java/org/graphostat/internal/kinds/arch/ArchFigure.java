package org.graphostat.internal.kinds.arch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of an arch. */
record ArchFigure(Arch arch, Template template) {
    private static final int MOST_JOINTS = 100;

    /** The whole ring as it was given, in a further view. */
    Board copy(Draft draft, String phrase) {
        Board board = draft.board(Text.key(phrase), Quantity.LENGTH);
        ring(board, arch.joints(arch.thickness()), arch.thickness(), MOST_JOINTS / 2);
        return board;
    }

    /** A ring of another thickness with its one line, in a view of its own; of a symmetric ring, the left half. */
    void thinnest(Draft draft, double thickness, ThrustLine line, boolean halved) {
        Board board = draft.board(Text.key(halved ? "arch.half-ring" : "arch.min_thickness"), Quantity.LENGTH);
        List<Segment> joints = halved ? line.joints().subList(0, line.joints().size() / 2 + 1) : line.joints();
        ring(board, joints, thickness, MOST_JOINTS / (halved ? 4 : 2));
        new ThrustLine(joints, line.funicular()).draw(board, Role.COMPRESSION, Arch.THINNEST.key());
        Point place = opening(0);
        if (halved) {
            Point crown = joints.get(joints.size() - 1).to();
            Point foot = new Point(crown.x(), joints.get(0).from().y());
            board.line(Role.GUIDE, crown, foot);
            place = foot.toward(crown, 0.2);
        }
        board.note(Role.RESULT, place, Text.equation("t", thickness, Quantity.LENGTH))
                .toward(halved ? Vector.LEFT : Vector.DOWN)
                .link(Arch.THINNEST.key());
    }

    /** A place for a row of lettering under the crown. */
    Point opening(int row) {
        List<Segment> joints = arch.joints(arch.thickness());
        Box box = Box.around(joints.stream().map(Segment::from).toList());
        Point crown = Collections.max(
                        joints,
                        Comparator.comparingDouble(joint -> joint.middle().y()))
                .from();
        return crown.plus(0, -0.3 * box.height() - 0.06 * box.size() * row);
    }

    /** The voussoirs between some joints with their fill, and no more joints than can be told apart. */
    private void ring(Board site, List<Segment> joints, double thickness, int mostJoints) {
        List<Point> extrados = template.face(joints, thickness / 2);
        List<Point> ring = template.face(joints, -thickness / 2);
        Collections.reverse(ring);
        ring.addAll(extrados);
        masonry(site, new Region(ring));
        for (int i = 0; i < joints.size(); i += 1 + joints.size() / (mostJoints + 2)) {
            site.line(
                    arch.stones().size() > 31 ? Role.GRID : Role.AID,
                    joints.get(i).from(),
                    joints.get(i).to());
        }
        if (arch.fill().isPresent()) {
            double level = arch.fillLevel(thickness);
            List<Point> top = List.of(
                    new Point(extrados.get(0).x(), level),
                    new Point(extrados.get(extrados.size() - 1).x(), level));
            site.curve(Role.GROUND, top);
            extrados.addAll(List.of(top.get(1), top.get(0)));
            site.area(Role.SOIL, new Region(extrados));
        }
    }

    /** Masonry whose joints are drawn is tinted, since hatching would pass for more joints. */
    private static void masonry(Board site, Region body) {
        site.area(Role.AID, body);
        site.curve(Role.PRINCIPAL, body.outline().points());
    }

    /** The given loads; the point loads as given, or grown by a factor. */
    void loads(Board site, OptionalDouble factor) {
        List<Point> extrados = template.face(arch.joints(arch.thickness()), arch.thickness() / 2);
        double level = arch.fillLevel(arch.thickness());
        int tier = 0;
        for (Arch.Given load : arch.given()) {
            Point from = new Point(load.from(), level);
            Point to = new Point(load.to(), level);
            if (load.single()) {
                Point at = arch.fill().isPresent() ? from : Loads.where(Force.weight(from, 1), extrados);
                site.pointer(Role.LOAD, at, Vector.DOWN)
                        .label(
                                factor.isPresent()
                                        ? Text.amount(factor.getAsDouble() * load.size(), Quantity.LINE_FORCE)
                                        : Text.given(load.size(), Quantity.LINE_FORCE))
                        .link(load.key());
                handle(site, factor.isEmpty(), at, load.key() + ".at");
            } else {
                site.draw(Role.LOAD, new Shape.Band(List.of(from, to), tier++ % 3))
                        .label(Text.given(load.size(), Quantity.PRESSURE))
                        .link(load.key());
                handle(site, factor.isEmpty() && load.written().contains("from"), from, load.key() + ".from");
                handle(site, factor.isEmpty() && load.written().contains("to"), to, load.key() + ".to");
            }
        }
    }

    private static void handle(Board site, boolean wanted, Point at, String key) {
        if (wanted) {
            site.handle(at, key, "");
        }
    }

    /** The three points that were chosen for a line, if any. */
    void points(Board board) {
        for (int i = 0; i < arch.through().size(); i++) {
            board.dot(Role.RESULT, arch.chosen().get(i))
                    .label("ABC".substring(i, i + 1))
                    .link(Arch.THRUST.key());
        }
    }

    /** All that is given: the ring with its loads, the abutment, the span and the handles. */
    void draw(Board site) {
        List<Segment> joints = arch.joints(arch.thickness());
        ring(site, joints, arch.thickness(), MOST_JOINTS);
        loads(site, OptionalDouble.empty());
        points(site);
        Segment left = joints.get(0);
        Segment right = joints.get(joints.size() - 1);
        double foot = Box.around(List.of(left.from(), left.to(), right.from(), right.to()))
                .minY();
        if (arch.abutment().isPresent()) {
            masonry(site, new Region(arch.block()));
            foot = Math.min(foot, arch.block().get(0).y());
        }
        for (Segment springing : List.of(left, right)) {
            site.line(
                    Role.GRID, springing.middle(), new Point(springing.middle().x(), foot));
        }
        site.dimension(
                new Point(right.middle().x(), foot), new Point(left.middle().x(), foot), 0);
        arch.handles().forEach(handle -> site.draw(Role.AID, handle).unframed());
        IntStream.range(0, arch.through().size())
                .forEach(i -> site.handle(arch.through().get(i), "through." + i));
        if (!arch.given().isEmpty() || !arch.through().isEmpty()) {
            site.dot(Role.AID, Point.ORIGIN).label(Words.coordinates(Point.ORIGIN, arch.origin()));
        }
    }
}
