package org.graphostat.internal.mechanics.soil.wedge;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Quake;
import org.graphostat.internal.mechanics.soil.State;

/**
 * What a wedge bears in real ground, besides the thrust that is sought and the reaction of its plane.
 *
 * @param carried the weight between the back above the face and y = 0, with the columns that steps carry
 * @param upper the push of the faces above
 * @param crack the depth of the tension crack; planes end that far below the ground
 */
public record Burden(Overburden soil, Quake quake, double cohesion, double crack, double carried, Vector upper) {
    double weight(Point foot, Stretch stretch, double station) {
        Point end = stretch.line().point(station);
        return stretch.weightAt(station) + soil.belowGround(end.x()) - soil.below(foot, end) - carried;
    }

    /** The weight, the quake's part, the cohesion along the plane, and the upper faces' push. */
    List<Vector> forces(double weight, Vector plane, State state) {
        Vector gravity = quake.gravity(state).times(weight);
        return List.of(
                new Vector(0, gravity.y()), new Vector(gravity.x(), 0), plane.times(state.sign() * cohesion), upper);
    }
}
