package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** The signs of a technical drawing, in millimetres of paper. */
final class Symbols {
    static final double POINTER = 12;
    static final double BAND = 4;
    static final double BAND_TIER = 8.5;
    static final double RING = 0.65;

    private static final Pen HAIRLINE = Pen.solid(Ink.GREY, 0.15);
    private static final Pen THIN = Pen.solid(Ink.BLACK, 0.18);

    private Symbols() {}

    static double dimensionOffset(int tier) {
        return 7 + 6.5 * tier;
    }

    static List<Mark> arrow(Point tail, Point tip, Pen pen) {
        double length = tail.distance(tip);
        if (length < 0.05) {
            return List.of();
        }
        double head = Math.min(1.2 + 3.4 * pen.width(), 0.7 * length);
        Vector back = tip.to(tail).unit();
        Point neck = tip.along(back, head);
        Vector wing = back.normal().times(0.26 * head);
        return List.of(
                Mark.Stroke.of(tail, neck, pen),
                new Mark.Fill(List.of(tip, neck.plus(wing), neck.plus(wing.reversed())), pen.ink()));
    }

    /** Parallel lines across an area. */
    static List<Mark> hatching(Region region, Vector direction, double spacing, Pen pen) {
        Line datum = new Line(Point.ORIGIN, direction);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Point corner : region.corners()) {
            least = Math.min(least, datum.offset(corner));
            most = Math.max(most, datum.offset(corner));
        }
        List<Mark> marks = new ArrayList<>();
        for (long i = (long) Math.ceil(least / spacing); i * spacing < most; i++) {
            for (Segment chord : region.chords(datum.parallel(Point.ORIGIN.along(direction.normal(), i * spacing)))) {
                if (chord.length() > 0.2) {
                    marks.add(Mark.Stroke.of(chord.from(), chord.to(), pen));
                }
            }
        }
        return marks;
    }

    /** Groups of three short strokes on the soil's side of a surface. */
    static List<Mark> groundTicks(Polyline surface) {
        List<Mark> marks = new ArrayList<>();
        double length = surface.length();
        int groups = length < 8 ? 0 : (int) Math.max(1, Math.round(length / 20));
        for (int group = 0; group < groups; group++) {
            for (int i = -1; i <= 1; i++) {
                Line at = surface.tangent((group + 0.5) * length / groups + 1.1 * i)
                        .orElseThrow();
                marks.add(Mark.Stroke.of(
                        at.origin(), at.origin().along(at.direction().turned(125), 2), HAIRLINE));
            }
        }
        return marks;
    }

    /** The triangle and strokes that mark a water level. */
    static List<Mark> waterSign(Point at, Pen pen) {
        Pen thin = Pen.solid(pen.ink(), 0.2);
        return List.of(
                new Mark.Stroke(List.of(at, at.plus(-1.5, -2.6), at.plus(1.5, -2.6), at), pen),
                Mark.Stroke.of(at.plus(-2, 0.9), at.plus(2, 0.9), thin),
                Mark.Stroke.of(at.plus(-1, 1.7), at.plus(1, 1.7), thin));
    }

    /** The slanted strokes that tell which lines are parallel. */
    static List<Mark> parallelTicks(Polyline line, int count, Ink ink) {
        List<Mark> marks = new ArrayList<>();
        double length = line.length();
        for (int i = 0; i < count && length > 6; i++) {
            Line at = line.tangent(0.72 * length + 0.9 * i).orElseThrow();
            Vector slant = at.direction().turned(-65).times(1.1);
            marks.add(
                    Mark.Stroke.of(at.origin().plus(slant), at.origin().plus(slant.reversed()), Pen.solid(ink, 0.25)));
        }
        return marks;
    }

    /** A dimension line with its oblique ticks, and witness lines back to the two points. */
    static List<Mark> dimension(Segment measured, Segment line) {
        List<Mark> marks = new ArrayList<>(List.of(Mark.Stroke.of(line.from(), line.to(), THIN)));
        Vector out = measured.from().to(line.from()).unit();
        Vector tick = out.turned(45).times(1.2);
        for (Segment witness :
                List.of(new Segment(measured.from(), line.from()), new Segment(measured.to(), line.to()))) {
            Point end = witness.to();
            // A long witness line would be taken for a line of the figure.
            Point start =
                    witness.length() < dimensionOffset(3) - 1 ? witness.from().along(out, 1.5) : end.along(out, -2.5);
            marks.add(Mark.Stroke.of(start, end.along(out, 1.5), THIN));
            marks.add(Mark.Stroke.of(end.plus(tick), end.plus(tick.reversed()), Pen.solid(Ink.BLACK, 0.35)));
        }
        return marks;
    }

    /** A row of small arrows under a line that follows the loaded surface. */
    static List<Mark> band(List<Point> surface, Ink ink) {
        Pen pen = Pen.solid(ink, 0.2);
        List<Point> top = raised(surface, BAND);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Stroke(top, Pen.solid(ink, 0.3))));
        Polyline line = new Polyline(surface);
        double length = line.length();
        int gaps = (int) Math.max(1, Math.round(length / 4));
        for (int i = 0; i <= gaps && length > 0; i++) {
            Point tip = line.tangent(length * i / gaps).orElseThrow().origin();
            marks.addAll(arrow(tip.plus(0, -BAND), tip, pen));
        }
        return marks;
    }

    static List<Point> raised(List<Point> points, double height) {
        return new Projection(new Point(0, -height), Vector.RIGHT, Vector.UP).apply(points);
    }
}
