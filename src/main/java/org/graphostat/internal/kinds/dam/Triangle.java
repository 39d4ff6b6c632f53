package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.body.Outline;

/** Link's basic triangle with its heel at the origin; the water face takes the share {@code batter} of the base. */
record Triangle(double height, double base, double batter) {
    private static final int CHORDS = 10;

    /** Link's two ways to a crest: set on the triangle, or paid for by a cut from the air face and rounded. */
    enum Way {
        ADDED,
        CUT
    }

    /** A crest of some width; none if that is 0. */
    record Crest(double width, Way way) {
        static final Crest NONE = new Crest(0, Way.ADDED);

        /** The shortest run of an air face that can carry it. */
        double leastRun() {
            return width / (way == Way.ADDED ? 0.95 : 0.33);
        }
    }

    Point apex() {
        return new Point(0 - batter * base, height);
    }

    /** The run of the air face. */
    double run() {
        return (1 - batter) * base;
    }

    /** Whether the air face is long enough to carry a crest. */
    boolean takes(Crest crest) {
        return crest.width() == 0 || run() >= crest.leastRun();
    }

    Outline profile(Crest crest) {
        Point toe = new Point(-base, 0);
        List<Point> ring = new ArrayList<>(List.of(Point.ORIGIN, apex()));
        if (crest.width() > 0) {
            Point d = apex().plus(-crest.width(), 0);
            Point e = d.plus(0, -crest.width() * height / run());
            ring.add(d);
            ring.addAll(
                    crest.way() == Way.ADDED
                            ? List.of(e)
                            : rounded(d, e.plus(0, -crest.width() * d.distance(e) / (run() - crest.width())), toe));
        }
        ring.add(toe);
        return new Outline(ring, Point.ORIGIN);
    }

    /** The arc that leaves the crest straight down and touches the line from the corner F to the toe. */
    private static List<Point> rounded(Point d, Point f, Point toe) {
        Point touch = f.along(f.to(toe), Math.min(d.distance(f), 0.99 * f.distance(toe)));
        Point centre = Line.horizontal(d).meet(Line.through(f, toe).perpendicular(touch));
        Circle circle = new Circle(centre, centre.distance(d));
        return IntStream.rangeClosed(1, CHORDS)
                .mapToObj(i -> circle.point(centre.to(touch).angle() * i / CHORDS))
                .toList();
    }
}
