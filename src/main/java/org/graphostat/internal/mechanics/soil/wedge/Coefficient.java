package org.graphostat.internal.mechanics.soil.wedge;

import java.util.Optional;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.State;

/**
 * What Culmann's line gives for a plain wall.
 *
 * @param size the thrust over γH²/2
 * @param horizontal the same for its horizontal part
 */
public record Coefficient(double size, double horizontal, Vector plane) {
    public static Optional<Coefficient> of(Angles angles) {
        if (!angles.hasWedge()) {
            return Optional.empty();
        }
        Wedges wedges = new Wedges(angles.face(), Terrain.of(angles.backfill()), angles.friction(), angles.state());
        return wedges.governing()
                .map(wedge -> new Coefficient(
                        2 * wedge.thrust(), 2 * wedge.thrust() * wedges.push().x(), wedges.plane(wedge)));
    }

    /** For a vertical wall in level ground, where a wedge is known to slide. */
    public static Coefficient level(double friction, double wallFriction, State state) {
        return of(Angles.level(friction, wallFriction, state)).orElseThrow();
    }
}
