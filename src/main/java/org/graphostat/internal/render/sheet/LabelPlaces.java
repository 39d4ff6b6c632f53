package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** Lists the places that a label of some size might take, each with what it costs to be there. */
final class LabelPlaces {
    /** A line that leans by less than this is vertical, so that rounding does not turn its label over. */
    private static final double UPRIGHT = 1e-6;

    /** The centre of the label, the direction it reads in, and the point of its owner that it stands for. */
    record Place(Point centre, Vector along, Point owner, double cost) {}

    private static final double[] SHARES = {0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86};
    private static final double[] CAPTION_SHARES = {0.88, 0.78, 0.68, 0.58, 0.48, 0.38, 0.28, 0.18};
    /** How many places there are on a bar to either side of its middle. */
    private static final int SLIDES = 8;

    private static final double[] RINGS = {0, 0.5, 1, 1.5, 2, 3, 4, 5};
    private static final double[] NEAR = {1, 2.2, 3.6};
    private static final double[] FAR = {5, 8, 12, 17};
    private static final List<Vector> COMPASS =
            IntStream.range(0, 16).mapToObj(i -> Vector.at(-45 - 22.5 * i)).toList();

    private final double width;
    private final double height;
    private final Vector side;
    private final List<Place> places = new ArrayList<>();

    LabelPlaces(double width, double height, Vector side) {
        this.width = width;
        this.height = height;
        this.side = side;
    }

    /** Places so close to the owner that no leader is needed, cheapest first. */
    List<Place> close(LabelAnchor anchor, boolean caption) {
        places.clear();
        if (anchor instanceof LabelAnchor.Beside beside) {
            around(beside.point(), NEAR, 0);
        } else if (anchor instanceof LabelAnchor.Along along) {
            along(along.line(), caption, along.mustRunAlong());
        } else if (anchor instanceof LabelAnchor.Arc arc) {
            arc(arc);
        } else if (anchor instanceof LabelAnchor.Within within) {
            within(within.region());
        }
        return sorted();
    }

    /** Places at the end of a short leader, cheapest first. */
    List<Place> distant(LabelAnchor anchor) {
        places.clear();
        if (anchor instanceof LabelAnchor.Beside beside) {
            around(beside.point(), FAR, 0);
        } else if (anchor instanceof LabelAnchor.Along along) {
            for (double share : new double[] {0.5, 0.25, 0.75}) {
                around(
                        along.line()
                                .tangent(share * along.line().length())
                                .orElseThrow()
                                .origin(),
                        FAR,
                        0);
            }
        } else if (anchor instanceof LabelAnchor.Arc arc) {
            around(arc.circle().point(arc.from() + arc.sweep() / 2), FAR, 0);
        } else if (anchor instanceof LabelAnchor.Within within
                && within.region().area() > 0) {
            around(within.region().centroid(), FAR, 0);
        }
        return sorted();
    }

    /** Places along a bar, {@code gap} from its axis and not beyond its ends, cheapest first. */
    List<Place> onBar(Segment bar, double gap) {
        places.clear();
        Vector reading = reading(bar.vector().unit());
        double play = (bar.length() - width) / 2;
        for (int i = -SLIDES; i <= SLIDES && play >= 0; i++) {
            Point owner = bar.middle().along(reading, play * i / SLIDES);
            for (int side : new int[] {-1, 1}) {
                Point centre = owner.along(reading.normal(), side * (height / 2 + gap));
                places.add(new Place(centre, reading, owner, 3.0 * Math.abs(i) / SLIDES));
            }
        }
        return sorted();
    }

    private List<Place> sorted() {
        places.sort(Comparator.comparingDouble(Place::cost));
        return List.copyOf(places);
    }

    private void around(Point point, double[] gaps, double cost) {
        for (int i = 0; i < COMPASS.size(); i++) {
            Vector out = COMPASS.get(i);
            for (double gap : gaps) {
                // Slide the box round the point, keeping the gap to its nearest edge or corner.
                Vector corner = new Vector(clamp(1.5 * out.x()) * width / 2, clamp(1.5 * out.y()) * height / 2);
                Point centre = point.along(out, gap).plus(corner);
                places.add(new Place(centre, Vector.RIGHT, point, cost + 0.9 * gap + 0.3 * (i % 2) + against(out)));
            }
        }
    }

    private void along(Polyline line, boolean caption, boolean mustRunAlong) {
        double length = line.length();
        double[] shares = caption ? CAPTION_SHARES : SHARES;
        for (int i = 0; i < shares.length; i++) {
            double distance = shares[i] * length;
            Line at = line.tangent(caption ? Math.min(distance, Math.max(length / 2, length - width / 2)) : distance)
                    .orElseThrow();
            Vector reading = reading(at.direction());
            for (Vector out : List.of(reading.normal().reversed(), reading.normal())) {
                double cost = 0.35 * i + against(out);
                // A single letter stays upright; words and values may follow their line.
                if (width > 8 || mustRunAlong) {
                    double turned = caption || mustRunAlong ? 0 : 1.5;
                    double overhang = 0.25 * Math.max(0, width - length);
                    for (double gap : new double[] {0.6, 1.4}) {
                        Point centre = at.origin().along(out, height / 2 + gap);
                        places.add(new Place(centre, reading, at.origin(), cost + turned + overhang + gap - 0.6));
                    }
                }
                double clear = Math.abs(out.x()) * width / 2 + Math.abs(out.y()) * height / 2;
                // Upright words beside a slanting line touch it with one corner only, and drift away from it.
                double drift = 0.3 * width * Math.abs(out.x() * out.y());
                double upright = caption || mustRunAlong ? 3 : 0;
                places.add(new Place(
                        at.origin().along(out, clear + 0.8), Vector.RIGHT, at.origin(), cost + drift + upright));
            }
        }
        if (length < width + 6) {
            around(line.points().get(0), NEAR, 3);
            around(line.points().get(line.points().size() - 1), NEAR, 3);
        }
    }

    /** From the left, or from below. */
    private static Vector reading(Vector along) {
        return along.x() < -UPRIGHT || (Math.abs(along.x()) <= UPRIGHT && along.y() > 0) ? along.reversed() : along;
    }

    private void arc(LabelAnchor.Arc arc) {
        for (double share : new double[] {0.5, 0.3, 0.7, 0.15, 0.85}) {
            double degrees = arc.from() + share * arc.sweep();
            Vector out = Vector.at(degrees);
            Point owner = arc.circle().point(degrees);
            double clear = Math.abs(out.x()) * width / 2 + Math.abs(out.y()) * height / 2;
            for (double gap : new double[] {0.6, 2, 3.5}) {
                double cost = 4 * Math.abs(share - 0.5) + 0.7 * gap;
                places.add(new Place(owner.along(out, clear + gap), Vector.RIGHT, owner, cost));
                Vector reading = out.x() < 0 ? out.reversed() : out;
                places.add(new Place(owner.along(out, width / 2 + gap), reading, owner, cost + 2));
            }
            places.add(new Place(owner.along(out, -clear - 0.4), Vector.RIGHT, owner, 3));
        }
    }

    private void within(Region region) {
        Point middle = region.area() > 0 ? region.centroid() : region.corners().get(0);
        for (double ring : RINGS) {
            for (int i = 0; i < (ring == 0 ? 1 : 8); i++) {
                Point centre = middle.along(Vector.at(45.0 * i), 2.5 * ring);
                if (region.contains(centre)) {
                    places.add(new Place(centre, Vector.RIGHT, centre, 0.6 * ring));
                }
            }
        }
    }

    private double against(Vector out) {
        return side.length() == 0 ? 0 : 2 * (1 - side.dot(out));
    }

    private static double clamp(double value) {
        return Math.max(-1, Math.min(1, value));
    }
}
