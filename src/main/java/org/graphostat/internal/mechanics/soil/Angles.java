package org.graphostat.internal.mechanics.soil;

import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** The four angles of Coulomb's problem, for a wall and a unit weight of one. */
public record Angles(double friction, double wallFriction, double lean, double slope, State state) {
    /** A vertical wall in level ground. */
    public static Angles level(double friction, double wallFriction, State state) {
        return new Angles(friction, wallFriction, 0, 0, state);
    }

    public Face face() {
        Vector up = Vector.at(90 + lean);
        return new Face(Point.ORIGIN, new Point(up.x() / up.y(), 1), wallFriction);
    }

    public Backfill backfill() {
        return Backfill.of(1, friction, face().top(), slope);
    }

    /** Whether a plane wedge can slide. */
    public boolean hasWedge() {
        boolean within = friction > 0
                && Math.abs(slope) <= friction
                && wallFriction <= friction
                && wallFriction > -friction
                && Math.abs(lean + state.sign() * wallFriction) < 90
                && Math.abs(lean - slope) < 90;
        return within && (state == State.ACTIVE ? 90 + lean > friction : friction + wallFriction + slope - lean < 90);
    }
}
