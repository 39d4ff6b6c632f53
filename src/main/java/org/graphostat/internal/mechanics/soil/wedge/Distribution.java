package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;

/**
 * The pressure over a face's height by Krey's differences: the thrust is constructed for the wall down to one depth
 * after another, and what each strip adds is the pressure on it. Heights are measured up from the foot.
 *
 * @param outline the pressure (x) at each height (y), from the top down
 * @param knives forces (x) that act at one height (y), such as a line load on the wall's edge causes
 * @param totals the thrust (x) on the wall above each height (y)
 */
public record Distribution(List<Point> outline, List<Point> knives, List<Point> totals) {
    private static final int STRIPS = 64;
    private static final int MOST_HALVINGS = 8;

    /** A strip is halved while its halves' pressures differ by more than this share of the mean pressure. */
    private static final double SMOOTH = 0.04;

    /** A finest strip that still takes this share of the thrust holds a concentrated force. */
    private static final double KNIFE = 2e-3;

    /** The thrust at the top is read this share of the height below it, where there is a wedge to weigh. */
    private static final double JUST_BELOW = 1e-8;

    /** A pressure alone cannot gather this share of the thrust just below the top. */
    private static final double CONCENTRATED = 1e-5;

    /** An ordinate below this share of its neighbour is what is left of subtracting totals. */
    private static final double NO_PRESSURE = 1e-6;

    public static Distribution of(double height, DoubleUnaryOperator thrustDownTo) {
        return of(height, STRIPS, thrustDownTo);
    }

    /** The pressure on all bands of a back that never turns upward, one below the other. */
    public static Distribution of(Pressure pressure) {
        Back back = pressure.back();
        List<Point> outline = new ArrayList<>();
        List<Point> knives = new ArrayList<>();
        List<Point> totals = new ArrayList<>();
        for (Pressure.Band band : pressure.bands()) {
            Back.Part part = band.part();
            double bottom = back.at(part.to()).y() - back.foot().y();
            double height = back.at(part.from()).y() - back.at(part.to()).y();
            if (height <= 0) {
                continue;
            }
            double above = band.total().applyAsDouble(part.from());
            Distribution one = of(
                    height,
                    (int) Math.ceil(2
                            + STRIPS
                                    / 2.0
                                    * height
                                    / (back.top().y() - back.foot().y())),
                    depth -> band.total()
                                    .applyAsDouble(Math.min(
                                            part.to(), part.from() + (part.to() - part.from()) * depth / height))
                            - above);
            double before = totals.isEmpty() ? 0 : totals.get(totals.size() - 1).x();
            one.outline.forEach(point -> outline.add(point.plus(0, bottom)));
            one.knives.forEach(point -> knives.add(point.plus(0, bottom)));
            one.totals.forEach(point -> totals.add(point.plus(before, bottom)));
        }
        return new Distribution(outline, knives, totals);
    }

    private static Distribution of(double height, int count, DoubleUnaryOperator thrustDownTo) {
        double total = thrustDownTo.applyAsDouble(height);
        double atTop = thrustDownTo.applyAsDouble(JUST_BELOW * height);
        List<Point> totals = new ArrayList<>(List.of(new Point(atTop > CONCENTRATED * total ? atTop : 0, height)));
        for (int i = 1; i <= count; i++) {
            double depth = height * i / count;
            Point lower =
                    new Point(i == count ? total : thrustDownTo.applyAsDouble(depth), i == count ? 0 : height - depth);
            halve(totals, lower, y -> thrustDownTo.applyAsDouble(height - y), SMOOTH * Math.abs(total) / height, 1);
        }
        List<Point> knives = new ArrayList<>(totals.get(0).x() > 0 ? totals.subList(0, 1) : List.of());
        List<Point> strips = new ArrayList<>();
        double finest = 1.5 * height / count / (1 << MOST_HALVINGS);
        for (int i = 1; i < totals.size(); i++) {
            Vector strip = totals.get(i - 1).to(totals.get(i));
            double middle = totals.get(i).y() - strip.y() / 2;
            if (-strip.y() < finest && Math.abs(strip.x()) > KNIFE * Math.abs(total)) {
                knives.add(new Point(strip.x(), middle));
            } else {
                strips.add(new Point(strip.x() / -strip.y(), middle));
            }
        }
        return new Distribution(closed(strips, height), knives, totals);
    }

    /** A pressure that runs straight from the top to the foot. */
    public static Distribution straight(double height, double atTop, double atFoot) {
        List<Point> totals = new ArrayList<>();
        for (int i = 0; i <= STRIPS; i++) {
            double share = (double) i / STRIPS;
            totals.add(new Point(share * height * (atTop + share * (atFoot - atTop) / 2), height * (1 - share)));
        }
        return new Distribution(List.of(new Point(atTop, height), new Point(atFoot, 0)), List.of(), totals);
    }

    /** The figure between the wall and the outline. */
    public Region figure() {
        List<Point> corners = new ArrayList<>(outline);
        corners.add(Point.ORIGIN);
        corners.add(new Point(0, outline.get(0).y()));
        return new Region(corners);
    }

    /** The height of the resultant: the centroid of the strips' forces, each at its middle. */
    public double resultantHeight() {
        if (outline.size() == 2) {
            return figure().centroid().y();
        }
        // Those moments add up to the area beside the line of totals.
        List<Point> corners = new ArrayList<>(totals);
        corners.add(Point.ORIGIN);
        corners.add(new Point(0, totals.get(0).y()));
        return new Region(corners).area() / totals.get(totals.size() - 1).x();
    }

    private static void halve(
            List<Point> totals, Point lower, DoubleUnaryOperator thrustAbove, double smooth, int halvings) {
        Point upper = totals.get(totals.size() - 1);
        double half = (upper.y() - lower.y()) / 2;
        Point middle = new Point(thrustAbove.applyAsDouble(lower.y() + half), lower.y() + half);
        double step = Math.abs(upper.x() - 2 * middle.x() + lower.x()) / half;
        for (Point next : List.of(middle, lower)) {
            if (step > smooth && halvings < MOST_HALVINGS) {
                halve(totals, next, thrustAbove, smooth, halvings + 1);
            } else {
                totals.add(next);
            }
        }
    }

    /** The line through the strips' middles, run on to the top and the foot. */
    private static List<Point> closed(List<Point> strips, double height) {
        if (strips.size() < 2) {
            return List.of(new Point(0, height), Point.ORIGIN);
        }
        List<Point> outline = new ArrayList<>(strips);
        int last = strips.size() - 1;
        outline.add(0, runOn(strips.get(1), strips.get(0), height));
        outline.add(runOn(strips.get(last - 1), strips.get(last), 0));
        return outline;
    }

    private static Point runOn(Point from, Point through, double y) {
        double pressure =
                from.toward(through, (y - from.y()) / (through.y() - from.y())).x();
        return new Point(
                pressure * through.x() <= 0 || Math.abs(pressure) < NO_PRESSURE * Math.abs(through.x()) ? 0 : pressure,
                y);
    }
}
