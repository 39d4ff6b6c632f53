package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/** Joins groups of forces, and finds the place for a force's arrow. */
public final class Loads {
    private Loads() {}

    /** Two groups of forces as their resultant, or, if they have none, as the two forces of a couple. */
    public static List<Force> composed(List<Force> first, List<Force> second) {
        List<Force> forces = new ArrayList<>(first);
        forces.addAll(second);
        return Funicular.composed(forces);
    }

    /** Where the line of a force first crosses a face; the force's own point if it misses the face. */
    public static Point where(Force force, List<Point> face) {
        Line line = force.line();
        for (Segment piece : new Polyline(face).segments()) {
            OptionalDouble share = line.cuts(piece.from(), piece.to());
            if (share.isPresent()) {
                return piece.from().toward(piece.to(), share.getAsDouble());
            }
        }
        return force.at();
    }
}
