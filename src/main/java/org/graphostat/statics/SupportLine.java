package org.graphostat.statics;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;

/**
 * The centres of pressure in one joint after another, from the free end of a wall or pier to its base.
 *
 * @param joints from the top down
 */
public record SupportLine(List<Joint> joints) {
    /**
     * The part of a body between a joint and the one above it.
     *
     * @param joint the face that it rests on, directed as in {@link Joint}
     * @param forces all that acts on this part alone, its weight included
     */
    public record Course(Segment joint, List<Force> forces) {
        public Course {
            forces = List.copyOf(forces);
        }
    }

    /**
     * The line through joints whose resultants are known.
     *
     * @throws IllegalArgumentException if there is no joint
     */
    public SupportLine {
        if (joints.isEmpty()) {
            throw new IllegalArgumentException("a support line needs at least one joint");
        }
        joints = List.copyOf(joints);
    }

    /**
     * Composes the forces course by course, from the top down. Each joint hands on all that it receives, even a couple,
     * and even if it does not stand.
     *
     * @throws IllegalArgumentException if there is no course
     */
    public static SupportLine of(List<Course> courses) {
        List<Joint> joints = new ArrayList<>();
        List<Force> above = List.of();
        for (Course course : courses) {
            List<Force> forces = new ArrayList<>(above);
            forces.addAll(course.forces());
            above = Funicular.composed(forces);
            joints.add(Joint.under(course.joint(), above));
        }
        return new SupportLine(joints);
    }

    /** The last joint. */
    public Joint base() {
        return joints.get(joints.size() - 1);
    }

    /** The centres of pressure, from the top down. A joint on which nothing presses has none, and is left out. */
    public List<Point> centres() {
        return joints.stream().flatMap(joint -> joint.centre().stream()).toList();
    }

    /** Draws straight lines from {@code crown}, a point on top of the body, through the centres of pressure. */
    public Entry draw(Board site, Role role, Point crown) {
        List<Point> points = new ArrayList<>(List.of(crown));
        points.addAll(centres());
        return site.curve(role, points);
    }
}
