package org.graphostat.internal.kinds.earthpressure;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Text;

/**
 * Turns a wedge under broken or loaded ground into a triangle AB′C of equal weight, with B′ on the line of the stretch
 * where the wedge ends. The thrust keeps the direction that the real wall gives it.
 */
final class SubstituteWall {
    /** A substitute whose top is within this share of the height of the wall's is the wall itself. */
    private static final double SAME_TOP = 1e-6;

    private SubstituteWall() {}

    /** The top B′ for a stretch: its start, set back by the base of a triangle that weighs as much as all before it. */
    static Point top(Stretch stretch) {
        double area = stretch.weight() / stretch.unitWeight();
        return stretch.line().point(-2 * area / stretch.distance());
    }

    static boolean isNeeded(Face face, Stretch stretch) {
        return top(stretch).distance(face.top()) > SAME_TOP * face.height();
    }

    /** Draws the substitute wall as a step of its own, if the real one will not do, and returns its top. */
    static Point draw(SoilSection section, Wedges wedges, Stretch stretch) {
        Face face = wedges.face();
        if (!isNeeded(face, stretch)) {
            return top(stretch);
        }
        Board site = section.board();
        Point corner = stretch.line().origin();
        Point top = top(stretch);
        // Behind a single corner with no load, a parallel through B moves the area over at once.
        boolean byParallel = face.top().to(top).isParallelTo(face.foot().to(corner));
        site.step(Text.key(byParallel ? "rebhann.substitute-parallel" : "rebhann.substitute"));
        if (byParallel) {
            site.parallelLine(Role.AID, face.foot(), corner, 3);
            site.parallelLine(Role.AID, face.top(), top, 3);
        }
        List<Entry> drawn = List.of(
                site.line(Role.IMAGINED, corner, top),
                site.line(Role.IMAGINED, face.foot(), top).caption(Text.key("rebhann.substitute-name")),
                site.dot(Role.PRINCIPAL, top).label("B′").toward(Vector.UP));
        if (top.distance(face.foot()) > 3 * section.size() || corner.x() > section.reach()) {
            drawn.forEach(Entry::unframed);
        }
        return top;
    }
}
