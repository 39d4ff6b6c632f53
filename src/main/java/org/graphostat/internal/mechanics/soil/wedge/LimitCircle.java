package org.graphostat.internal.mechanics.soil.wedge;

import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;

/** Mohr's circles that touch a soil's envelope. Compression runs right. */
public final class LimitCircle {
    private LimitCircle() {}

    public static Line envelope(Soil soil) {
        return Line.at(new Point(0, soil.cohesion()), soil.friction());
    }

    /** The circle through the known stress {@code m}, which must lie on the axis if the soil has cohesion. */
    public static Circle through(Point m, Soil soil, State state) {
        Line envelope = envelope(soil);
        if (soil.cohesion() > 0) {
            // The chord from a principal stress to the point of contact rises at 45° ∓ φ/2.
            Point contact = envelope.meet(Line.at(m, 90 + state.sign() * 45 + soil.friction() / 2));
            return touching(envelope.perpendicular(contact).meet(Line.horizontal(Point.ORIGIN)), envelope);
        }
        if (m.equals(Point.ORIGIN)) {
            return new Circle(m, 0);
        }
        // Circles that touch both envelopes are similar about O, so any one of them gives the ratio.
        Segment chord = touching(new Point(1, 0), envelope)
                .chord(Line.through(Point.ORIGIN, m))
                .orElseThrow();
        double reach = Point.ORIGIN.distance(state == State.ACTIVE ? chord.to() : chord.from());
        return touching(new Point(Point.ORIGIN.distance(m) / reach, 0), envelope);
    }

    /** Jaky's K₀: on a circle of radius one, what the point at φ falls short of the top. */
    public static double atRest(Soil soil) {
        return soil.atRest()
                .orElse(1 - new Circle(Point.ORIGIN, 1).point(soil.friction()).y());
    }

    private static Circle touching(Point centre, Line envelope) {
        return new Circle(centre, Math.abs(envelope.offset(centre)));
    }
}
