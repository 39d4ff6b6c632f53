package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Carries a line of thrust down the abutment, course by course. */
final class AbutmentLine {
    private static final int COURSES = 6;

    private AbutmentLine() {}

    static void draw(Board site, Arch arch, ThrustLine line, Role role) {
        Arch.Abutment block = arch.abutment().orElseThrow();
        Draft draft = site.draft();
        draft.step(Text.key("arch.abutment-step"));
        Outline outline = new Outline(arch.block(), Point.ORIGIN);
        Point heel = outline.heel();
        List<Double> levels = IntStream.range(1, COURSES)
                .mapToObj(i -> heel.y() + block.height() * (COURSES - i) / COURSES)
                .toList();
        List<WallLine.Course> courses = new ArrayList<>();
        for (Slice slice : outline.slices(levels, 0)) {
            courses.add(new WallLine.Course(
                    slice.joint(),
                    new Weighing(block.width(), arch.unitWeight()).of(slice.region()),
                    courses.isEmpty() ? List.of(line.force(0).times(-1)) : List.of(),
                    List.of()));
        }
        WallLine support = WallLine.of(courses);
        support.drawJoints(site);
        Point seat = arch.block().get(1);
        WallLine.drawKern(site, Region.of(heel, seat, seat.plus(-block.width(), 0), outline.toe()));
        site.line(Role.GROUND, outline.toe(), heel);
        support.draw(site, role, line.centre(0)).link(Arch.FOOT.key());
        support.drawPolygon(draft.board(Text.key("arch.abutment-polygon"), Quantity.LINE_FORCE), "K", "");
        Joint base = support.base().joint();
        base.centre().ifPresent(centre -> draft.measure(Arch.FOOT, base.eccentricity()));
        if (base.stands()) {
            draft.measure(Arch.FOOT_STRESS, base.peakStress());
        }
        BaseFigure.warn(draft, base, BaseFigure.slidingRatio(base, arch.friction()), Text.key("arch.abutment"));
    }
}
