package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.statics.Force;

/** Turns areas into lengths on a base, so that a weight becomes a stretch that can be laid off. */
public record Weighing(double base, double unitWeight) {
    /** A base about as long as the body is wide, on which a unit of length is a round force. */
    public static Weighing suiting(double width, double unitWeight) {
        return new Weighing(Round.up(width * unitWeight) / unitWeight, unitWeight);
    }

    /** The weight of each level trapezoid of a body, at its centroid. */
    public List<Force> of(Region body) {
        List<Force> weights = new ArrayList<>();
        for (Trapezoid strip : Trapezoid.strips(body)) {
            weights.add(Force.weight(strip.centroid(), length(strip) * base * unitWeight));
        }
        return weights;
    }

    /** The fourth proportional: base is to mean width as height is to length. */
    private double length(Trapezoid strip) {
        if (strip.height() > 1e6 * base) {
            return strip.area() / base;
        }
        Line hypotenuse = Line.through(new Point(base, 0), new Point(0, strip.height()));
        return hypotenuse
                .parallel(new Point(strip.width(), 0))
                .meet(Line.vertical(Point.ORIGIN))
                .y();
    }

    /** Draws a strip's centroid, and beside it, from x = {@code column}, how its area becomes a length. */
    public void draw(Board board, Trapezoid strip, double column, String letter) {
        board.line(Role.GUIDE, strip.median().from(), strip.median().to());
        Segment transversal = strip.transversal();
        board.curve(
                Role.AID,
                List.of(
                        strip.lower().from(),
                        transversal.from(),
                        transversal.to(),
                        strip.upper().to()));
        board.dot(Role.LOAD, strip.centroid());
        Point corner = new Point(column, strip.lower().from().y());
        Point top = corner.plus(0, strip.height());
        Point end = corner.plus(0, length(strip));
        board.curve(Role.AID, List.of(top, corner, corner.plus(base, 0)));
        board.parallelLine(Role.AID, top, corner.plus(base, 0), 1);
        board.parallelLine(Role.AID, end, corner.plus(strip.width(), 0), 1);
        board.arrow(Role.LOAD, end, corner).label(letter).optional().toward(Vector.LEFT);
    }
}
