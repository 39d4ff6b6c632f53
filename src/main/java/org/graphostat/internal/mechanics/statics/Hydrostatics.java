package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.statics.Force;

/** Pressures that act square to a face and run straight along it. */
public final class Hydrostatics {
    private Hydrostatics() {}

    /** The figure of such a pressure on an edge, which it presses toward the edge's right, as one force. */
    public static List<Force> on(Segment edge, double atFrom, double atTo) {
        if (edge.length() == 0 || atFrom + atTo == 0) {
            return List.of();
        }
        Trapezoid figure = Trapezoid.over(edge.from(), edge.to(), atFrom, atTo);
        return List.of(new Force(
                edge.line().foot(figure.centroid()),
                edge.line().direction().normal().times(-figure.area())));
    }

    /** Standing water on a line that has the water on its left: a force for each wet piece. */
    public static List<Force> on(List<Point> line, double level, double unitWeight) {
        List<Force> forces = new ArrayList<>();
        for (Segment wet : wet(line, level)) {
            forces.addAll(on(
                    wet,
                    unitWeight * (level - wet.from().y()),
                    unitWeight * (level - wet.to().y())));
        }
        return forces;
    }

    /** The pieces of a line below a level. */
    public static List<Segment> wet(List<Point> line, double level) {
        List<Segment> wet = new ArrayList<>();
        for (Segment piece : new Polyline(line).segments()) {
            if (Math.min(piece.from().y(), piece.to().y()) < level) {
                Point surface = piece.vector().y() == 0
                        ? piece.from()
                        : new Point(
                                piece.from()
                                        .toward(
                                                piece.to(),
                                                (level - piece.from().y())
                                                        / piece.vector().y())
                                        .x(),
                                level);
                wet.add(new Segment(
                        piece.from().y() > level ? surface : piece.from(),
                        piece.to().y() > level ? surface : piece.to()));
            }
        }
        return wet;
    }
}
