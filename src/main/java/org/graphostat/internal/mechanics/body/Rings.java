package org.graphostat.internal.mechanics.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Refusal;

/** Makes a simple polygon of the points in a file. */
public final class Rings {
    /** A corner within this share of the figure of the line of its neighbours is no corner. */
    private static final double IN_LINE = 1e-10;

    private Rings() {}

    /** The corners anticlockwise, measured from {@code origin}, without repeats and without points in line. */
    public static List<Point> simple(List<Point> given, Point origin, String path) {
        double size = Box.around(given).size();
        // A ring that a program has calculated comes back to its start only up to rounding.
        double same = Tolerance.GAP * size;
        List<Point> ring = new ArrayList<>();
        for (Point point : given) {
            Point local = point.relativeTo(origin);
            if (ring.isEmpty() || local.distance(ring.get(ring.size() - 1)) > same) {
                ring.add(local);
            }
        }
        if (ring.size() > 1 && ring.get(0).distance(ring.get(ring.size() - 1)) <= same) {
            ring.remove(ring.size() - 1);
        }
        Optional<Point> crossing =
                ring.size() < 3 ? Optional.empty() : new Region(ring).outline().selfCrossing();

        boolean flat = ring.size() < 3
                || ring.stream()
                        .allMatch(point ->
                                Math.abs(Line.through(ring.get(0), ring.get(1)).offset(point))
                                        <= Tolerance.RELATIVE * size);
        if (flat) {
            throw new Refusal(path, "the outline encloses no area; give at least three corners that are not in line");
        }
        if (crossing.isPresent()) {
            throw new Refusal(
                    path,
                    "the outline crosses itself at %s; list its corners in order, once around",
                    crossing.get().plus(origin.x(), origin.y()));
        }
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Point before = corners.isEmpty() ? ring.get(ring.size() - 1) : corners.get(corners.size() - 1);
            if (new Segment(before, ring.get((i + 1) % ring.size())).distance(ring.get(i)) > IN_LINE * size) {
                corners.add(ring.get(i));
            }
        }
        if (new Region(corners).signedArea() < 0) {
            Collections.reverse(corners);
        }
        return corners;
    }
}
