package org.graphostat.internal.mechanics.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;

/**
 * The section of a wall or a dam.
 *
 * @param ring its corners anticlockwise from the heel, so that the toe is the last
 * @param origin the given heel, from which they are measured, in the problem's own coordinates
 */
public record Outline(List<Point> ring, Point origin) {
    /** An edge flatter than this many degrees can be a base or a crown. */
    private static final double FLAT = 30;

    /** So many degrees more are rounding in the corners. */
    private static final double SAME_ANGLE = 1e-9;

    /** A point that was put on the outline is found again within this share of its size. */
    public static final double ON_IT = 1e-7;

    /** A crown that is narrowed keeps this share of its width, so that its corners stay apart. */
    private static final double LEAST_CROWN = 1e-6;

    /** The base is the flattest underside at the lowest corner. */
    public static Outline read(List<Point> given, String path) {
        List<Point> ring = Rings.simple(given, given.get(0), path);
        Box box = Box.around(ring);
        int toe = -1;
        double flattest = FLAT + SAME_ANGLE;
        for (int i = 0; i < ring.size(); i++) {
            Segment edge = new Segment(ring.get(i), ring.get((i + 1) % ring.size()));
            double slope = Math.abs(edge.vector().angle());
            if (Math.min(edge.from().y(), edge.to().y()) <= box.minY() + Tolerance.RELATIVE * box.size()
                    && slope <= flattest) {
                if (toe >= 0 && slope == flattest) {
                    throw new Refusal(
                            path,
                            "the outline stands on two feet, and a joint must cross it once; close the gap between them");
                }
                toe = i;
                flattest = slope;
            }
        }
        if (toe < 0) {
            throw new Refusal(path, "the outline stands on a corner; give it a base that slopes by %s° at most", FLAT);
        }
        Collections.rotate(ring, -(toe + 1));
        Point heel = ring.get(0);
        // The heel as it was written, so that other coordinates of the file are shifted by exactly the same amount.
        Point origin = Collections.min(
                given,
                Comparator.comparingDouble(
                        point -> point.relativeTo(given.get(0)).distance(heel)));
        Map<Point, Point> written = new HashMap<>();
        given.forEach(point -> written.put(point.relativeTo(given.get(0)), point.relativeTo(origin)));
        Outline outline = new Outline(
                ring.stream()
                        .map(point -> Objects.requireNonNull(written.get(point)))
                        .toList(),
                origin);
        outline.refuseKey(path);
        return outline;
    }

    public Point heel() {
        return ring.get(0);
    }

    public Point toe() {
        return ring.get(ring.size() - 1);
    }

    public Segment base() {
        return new Segment(toe(), heel());
    }

    public Region region() {
        return new Region(ring);
    }

    public double top() {
        return ring.get(summit()).y();
    }

    public double size() {
        return Box.around(ring).size();
    }

    /** The middle of the highest edge, or the highest corner. */
    public Point crown() {
        return ring.get(summit()).midpoint(ring.get(lastSummit()));
    }

    /** The upper end of the back: the last corner before the summit that a steep edge leads to. */
    public Point backTop() {
        for (int i = summit(); i > 0; i--) {
            Vector up = ring.get(i - 1).to(ring.get(i));
            if (new Vector(Math.abs(up.x()), up.y()).angle() > FLAT) {
                return ring.get(i);
            }
        }
        return ring.get(summit());
    }

    /** The outline from the heel up to a point on its back or its crown; empty if the point is not there. */
    public Optional<List<Point>> upTo(Point point, double tolerance) {
        int nearest = -1;
        double least = tolerance;
        for (int i = 0;
                i + 1 < ring.size()
                        && (i < lastSummit()
                                || ring.get(i + 1).x()
                                        < ring.get(i).x()
                                                - Math.abs(ring.get(i + 1).y()
                                                        - ring.get(i).y()));
                i++) {
            double distance = new Segment(ring.get(i), ring.get(i + 1)).distance(point);
            if (distance < least * (nearest < 0 ? 1 : 0.5)) {
                nearest = i;
                least = distance;
            }
        }
        if (nearest < 0) {
            return Optional.empty();
        }
        List<Point> chain = new ArrayList<>(ring.subList(0, nearest + 1));
        Point next = ring.get(nearest + 1);
        if (next.distance(point) <= tolerance || ring.get(nearest).distance(point) > tolerance) {
            chain.add(
                    next.distance(point) <= tolerance
                            ? next
                            : Line.through(ring.get(nearest), next).foot(point));
        }
        return Optional.of(chain);
    }

    /** Beside a key, an underside other than the base lies low down. It would bear nothing, and every result be wrong. */
    private void refuseKey(String path) {
        for (int i = 0; i + 1 < ring.size(); i++) {
            // Behind the wall, a higher underside may be a shelf's.
            double low = (i < summit() ? 0.25 : 0.4) * top();
            if (Math.abs(ring.get(i).to(ring.get(i + 1)).angle()) < FLAT
                    && ring.get(i).y() < low) {
                throw new Refusal(
                        path,
                        "the outline has a shear key or a step under its base, beside the underside from %s to %s, and the base must be one straight edge; leave the key out, or slope the whole base",
                        ring.get(i).plus(origin.x(), origin.y()),
                        ring.get(i + 1).plus(origin.x(), origin.y()));
            }
        }
    }

    /** All of it as one slice. */
    public Slice whole() {
        return slices(List.of(), 0).get(0);
    }

    /** Evenly spaced levels for so many joints, of which the base is one. */
    public List<Double> levels(int joints) {
        return IntStream.range(1, joints)
                .mapToObj(i -> heel().y() + (top() - heel().y()) * (joints - i) / joints)
                .toList();
    }

    /**
     * Cuts it by joints that start on the back at descending levels and rise toward the front by {@code slope}
     * degrees. A joint that would end in the base is left out.
     */
    public List<Slice> slices(List<Double> levels, double slope) {
        List<Slice> slices = new ArrayList<>();
        double back = summit();
        double front = back;
        for (double wanted : levels) {
            double level = snapped(wanted);
            int i = (int) Math.ceil(back);
            while (i > 0 && ring.get(i - 1).y() > level) {
                i--;
            }
            if (i == 0 || level >= top() || level <= heel().y()) {
                continue;
            }
            double nextBack = i
                    - (ring.get(i).y() - level)
                            / (ring.get(i).y() - ring.get(i - 1).y());
            double nextFront = across(new Line(new Point(at(nextBack).x(), level), Vector.at(180 - slope)), i);
            if (nextBack < back && nextFront >= front) {
                slices.add(new Slice(between(nextBack, back), between(front, nextFront)));
                back = nextBack;
                front = nextFront;
            }
        }
        slices.add(new Slice(between(0, back), between(front, ring.size() - 1)));
        return slices;
    }

    /** The front moved to the left, parallel to itself. A pointed top gains a level crown. */
    public Outline widened(double shift) {
        List<Point> moved = new ArrayList<>(ring.subList(0, Math.max(summit() + 1, lastSummit())));
        ring.subList(lastSummit(), ring.size()).forEach(point -> moved.add(point.plus(-shift, 0)));
        int last = moved.size() - 1;
        if (toe().y() != heel().y()) {
            moved.set(
                    last,
                    Line.through(moved.get(last - 1), moved.get(last))
                            .crossing(base().line())
                            .orElse(moved.get(last)));
        }
        return shift == 0 ? this : new Outline(moved, origin);
    }

    /** The least shift of the front at which the body is still whole and its crown reaches x = {@code limit}. */
    public double narrowest(double limit) {
        double shift = Math.min(
                        0,
                        ring.get(lastSummit()).x()
                                - Math.min(limit, ring.get(summit()).x()))
                * (1 - LEAST_CROWN);
        DoublePredicate whole = trial -> widened(trial).base().vector().x() > 0
                && widened(trial).region().outline().selfCrossing().isEmpty();
        return whole.test(shift) ? shift : 0.99 * Trials.narrow(0, shift, whole);
    }

    /** The body with a level base at another height: cut off there, or carried straight down to it. */
    public Outline foundedAt(double level) {
        List<Point> deep = new ArrayList<>(ring);
        double bottom = Math.min(level, Math.min(toe().y(), heel().y())) - size();
        deep.add(0, new Point(heel().x(), bottom));
        deep.add(new Point(toe().x(), bottom));
        Slice upper = new Outline(deep, origin).slices(List.of(level), 0).get(0);
        List<Point> corners = new ArrayList<>(upper.back());
        Collections.reverse(corners);
        List<Point> front = new ArrayList<>(upper.front());
        Collections.reverse(front);
        corners.addAll(front.subList(1, front.size()));
        return new Outline(corners, origin);
    }

    private double snapped(double level) {
        return ring.stream()
                .map(Point::y)
                .filter(y -> Tolerance.negligible(y - level, top()))
                .findFirst()
                .orElse(level);
    }

    /** Where a joint first leaves the body, as a place on the ring; negative if it does so through the base. */
    private double across(Line joint, int from) {
        double place = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = from; i + 1 < ring.size(); i++) {
            // Heading to the left, what lies above the joint is on the right, so its offset is negative.
            OptionalDouble cut = joint.cuts(ring.get(i), ring.get(i + 1));
            if (cut.isPresent() && joint.offset(ring.get(i)) < 0) {
                double share = cut.getAsDouble();
                double station = joint.station(ring.get(i).toward(ring.get(i + 1), share));
                place = station > 0 && station < nearest ? i + share : place;
                nearest = station > 0 ? Math.min(nearest, station) : nearest;
            }
        }
        return place;
    }

    /** The ring between two places, in its clockwise order. */
    private List<Point> between(double low, double high) {
        List<Point> points = new ArrayList<>(List.of(at(high)));
        for (int i = (int) Math.ceil(high) - 1; i > low; i--) {
            points.add(ring.get(i));
        }
        points.add(at(low));
        return points;
    }

    private Point at(double place) {
        int i = (int) place;
        return place == i ? ring.get(i) : ring.get(i).toward(ring.get(i + 1), place - i);
    }

    private int summit() {
        int summit = 0;
        for (int i = 1; i < ring.size(); i++) {
            summit = ring.get(i).y() > ring.get(summit).y() ? i : summit;
        }
        return summit;
    }

    private int lastSummit() {
        int last = summit();
        while (last + 1 < ring.size()
                && ring.get(last + 1).y() == ring.get(last).y()) {
            last++;
        }
        return last;
    }
}
