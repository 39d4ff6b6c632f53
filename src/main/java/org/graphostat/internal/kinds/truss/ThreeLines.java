package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Resolution;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;

/** Culmann's problem: the forces on three lines that hold given forces, each of these with its auxiliary line. */
final class ThreeLines {
    private final List<Force> forces;
    private final List<Line> lines;
    private final List<Resolution> resolutions = new ArrayList<>();

    ThreeLines(List<Force> forces, List<Line> lines) {
        this.forces = forces;
        this.lines = lines;
        for (Force force : forces) {
            List<Force> one = List.of(force);
            resolutions.add(
                    Resolution.ontoThree(Funicular.of(one, ForcePolygon.of(one).clearPole(), force.at()), lines));
        }
    }

    /** The force with which one line holds them all. */
    Vector holding(int line) {
        return resolutions.stream()
                .map(resolution -> resolution.parts().get(line).reversed())
                .reduce(Vector.ZERO, Vector::plus);
    }

    /** The lines in the order that makes the auxiliary line a diagonal of the force polygon. */
    List<Integer> order() {
        int alone = resolutions.isEmpty()
                ? 0
                : resolutions.get(0).auxiliaries().get(0).alone();
        // Parallel chords are kept apart, or one would cover the other.
        int next = lines.get(alone).isParallelTo(lines.get((alone + 1) % 3)) ? 2 : 1;
        return List.of(alone, (alone + next) % 3, (alone + 3 - next) % 3);
    }

    /** The letter of one of the forces, or of its auxiliary line. */
    String letter(String letter, int index) {
        return forces.size() == 1 ? letter : Words.indexed(letter, index + 1);
    }

    /** The forces and their auxiliary lines. What lies beyond {@code reach} runs off the view. */
    void drawSite(Board site, Box reach) {
        for (int i = 0; i < forces.size(); i++) {
            Resolution.Auxiliary auxiliary = resolutions.get(i).auxiliaries().get(0);
            Point meeting = auxiliary.line().from();
            Point others = auxiliary.line().to();
            Point at = reach.contains(meeting) ? meeting : forces.get(i).line().foot(reach.centre());
            within(
                    site.pointer(Role.LOCUS, at, forces.get(i).vector())
                            .label(letter("R", i))
                            .link("resultant." + i),
                    reach,
                    at);
            site.parallelLine(Role.LOCUS, meeting, others, i + 1)
                    .label(letter("h", i))
                    .link("auxiliary." + i)
                    .unframed();
            for (int k = 0; k < 3; k++) {
                Point end = k == auxiliary.alone() ? meeting : others;
                site.line(Role.AID, lines.get(k).origin(), end).unframed();
                within(site.dot(Role.LOCUS, end), reach, end);
            }
        }
    }

    static void within(Entry entry, Box reach, Point point) {
        if (!reach.contains(point)) {
            entry.unframed();
        }
    }

    /** The forces end to end from the origin, each closed by its three parts, with the auxiliary line as diagonal. */
    void drawPlan(Board plan) {
        Point tail = Point.ORIGIN;
        for (int i = 0; i < forces.size(); i++) {
            Point tip = tail.plus(forces.get(i).vector());
            List<Vector> parts = resolutions.get(i).parts();
            int alone = resolutions.get(i).auxiliaries().get(0).alone();
            Point corner = tip.plus(parts.get(alone).reversed());
            plan.arrow(Role.LOCUS, tail, tip).label(letter("R", i)).link("resultant." + i);
            if (forces.size() > 1) {
                plan.curve(
                        Role.AID,
                        List.of(
                                tip,
                                corner,
                                corner.plus(parts.get((alone + 1) % 3).reversed()),
                                tail));
            }
            plan.parallelLine(Role.IMAGINED, corner, tail, i + 1)
                    .label(letter("h", i))
                    .optional()
                    .link("auxiliary." + i);
            tail = tip;
        }
    }
}
