package org.graphostat.internal.kinds.arch;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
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
    /** The ring with its fill, and no more joints than can be told apart. */
    void draw(Board site, double thickness, int mostJoints) {
        List<Segment> joints = arch.joints(thickness);
        List<Point> extrados = template.face(joints, thickness / 2);
        List<Point> ring = template.face(joints, -thickness / 2);
        Collections.reverse(ring);
        ring.addAll(extrados);
        masonry(site, new Region(ring));
        for (int i = 0; i < joints.size(); i += 1 + joints.size() / (mostJoints + 2)) {
            site.line(
                    joints.size() > 32 ? Role.GRID : Role.AID,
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
    static void masonry(Board site, Region body) {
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

    /** Loads, bearings, the span, the handles and the given data. */
    void given(Board site) {
        loads(site, OptionalDouble.empty());
        List<Segment> joints = arch.joints(arch.thickness());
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
        Draft draft = site.draft();
        draft.given(arch.shape());
        draft.given(Text.key(
                "arch.given",
                Words.count(arch.stones().size()),
                Words.list(
                        Text.givenEquation("t", arch.thickness(), Quantity.LENGTH),
                        Text.givenEquation("γ", arch.unitWeight(), Quantity.UNIT_WEIGHT))));
        arch.fill()
                .ifPresent(fill -> draft.given(Text.key(
                        "arch.given-fill",
                        Text.given(fill.cover(), Quantity.LENGTH),
                        Text.givenEquation("γ", fill.unitWeight(), Quantity.UNIT_WEIGHT))));
        arch.abutment()
                .ifPresent(block -> draft.given(Text.key(
                        "arch.given-abutment",
                        Text.given(block.width(), Quantity.LENGTH),
                        Text.given(block.height(), Quantity.LENGTH))));
    }
}
