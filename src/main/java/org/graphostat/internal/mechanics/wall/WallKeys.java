package org.graphostat.internal.mechanics.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillKeys;
import org.graphostat.internal.mechanics.soil.GroundLine;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.text.Quantity;

/** What both kinds of retaining wall read alike. */
public final class WallKeys {
    public static final Key<List<Point>> OUTLINE =
            Key.points("outline", 3, "the corners of the section, in either winding; the soil lies to the right");
    public static final Key<Double> UNIT_WEIGHT = Key.number(
            "unit_weight", Quantity.UNIT_WEIGHT, Range.POSITIVE, "the unit weight of the masonry or concrete");
    public static final Key<Double> FRICTION =
            Key.number("friction", Quantity.ANGLE, Range.between(-90, 90), "the wall friction δ; default 0");
    private static final Key<Double> BASE_FRICTION = Key.number(
            "friction",
            Quantity.ANGLE,
            Range.from(0, 89),
            "the friction angle in the base; default that of the soil there");
    public static final Key<Block> BASE = Key.block("base", "the joint between wall and ground", BASE_FRICTION);

    /** A point within this share of the wall's height of its outline lies on it, rounded. */
    private static final double ON_THE_WALL = 1e-3;

    private WallKeys() {}

    public static double baseFriction(Block file, Backfill backfill) {
        SoilLayer below = backfill.layers().stream()
                .filter(layer -> layer.bottom() < -Tolerance.RELATIVE)
                .findFirst()
                .orElseThrow();
        return file.inner(BASE).get(BASE_FRICTION, below.soil().friction());
    }

    /** The backfill of an outline. Its ground starts at the back's top, or anywhere on the back or the crown. */
    public static Backfill backfill(Block file, Outline outline) {
        GroundLine line = cut(new GroundLine(BackfillKeys.groundPoints(file)), outline);
        List<Point> points = new ArrayList<>(line.points());
        Point origin = outline.origin();
        Point top = outline.backTop();
        if (!points.isEmpty()
                && new Segment(points.get(0).relativeTo(origin), points.get(1).relativeTo(origin)).distance(top)
                        < Tolerance.RELATIVE * outline.top()) {
            // Ground that only runs along the crown starts where it leaves it.
            points.set(0, top.plus(origin.x(), origin.y()));
        }
        Point start = points.isEmpty() ? top : points.get(0).relativeTo(origin);
        List<Point> chain = backUpTo(start, outline)
                .orElseThrow(() -> new Refusal(
                        "ground.points.0",
                        "the ground starts at %s, which is not on the wall's back or crown; start it there, for instance at the top %s",
                        start.plus(origin.x(), origin.y()),
                        top.plus(origin.x(), origin.y())));
        return BackfillKeys.read(file, new GroundLine(points, line.cutFrom()), chain, origin);
    }

    private static Optional<List<Point>> backUpTo(Point start, Outline outline) {
        return outline.upTo(start, ON_THE_WALL * outline.top())
                .filter(found -> found.size() > 1 && found.get(found.size() - 1).y() > 0);
    }

    /** Ground that begins in front of the wall starts where it leaves the back or the crown. */
    private static GroundLine cut(GroundLine line, Outline outline) {
        Point origin = outline.origin();
        Predicate<Point> mayStart =
                point -> backUpTo(point.relativeTo(origin), outline).isPresent();
        if (line.points().isEmpty() || mayStart.test(line.points().get(0))) {
            return line;
        }
        GroundLine cut = line.cutAt(
                outline.ring().stream()
                        .map(corner -> corner.plus(origin.x(), origin.y()))
                        .toList(),
                mayStart,
                ON_THE_WALL * outline.top());
        // A first point that only misses the back is a slip, and no profile.
        Point first = line.points().get(0).relativeTo(origin);
        boolean inFront = first.x() < outline.backTop().x() || outline.region().contains(first);
        return inFront ? cut : line;
    }
}
