package org.graphostat.internal.mechanics.formula;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;

/** The integrals of 1, x, y, x², xy and y² over a polygon, by Green's theorem. */
public record Moments(double area, double x, double y, double xx, double xy, double yy) {
    /** For either winding. */
    public static Moments of(List<Point> corners) {
        double[] sum = new double[6];
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            double cross = a.x() * b.y() - b.x() * a.y();
            sum[0] += cross / 2;
            sum[1] += cross * (a.x() + b.x()) / 6;
            sum[2] += cross * (a.y() + b.y()) / 6;
            sum[3] += cross * (a.x() * a.x() + a.x() * b.x() + b.x() * b.x()) / 12;
            sum[4] += cross * (2 * a.x() * a.y() + a.x() * b.y() + b.x() * a.y() + 2 * b.x() * b.y()) / 24;
            sum[5] += cross * (a.y() * a.y() + a.y() * b.y() + b.y() * b.y()) / 12;
        }
        double sign = Math.signum(sum[0]);
        return new Moments(sign * sum[0], sign * sum[1], sign * sum[2], sign * sum[3], sign * sum[4], sign * sum[5]);
    }

    public Moments plus(Moments other) {
        return new Moments(area + other.area, x + other.x, y + other.y, xx + other.xx, xy + other.xy, yy + other.yy);
    }

    public Moments minus(Moments other) {
        return new Moments(area - other.area, x - other.x, y - other.y, xx - other.xx, xy - other.xy, yy - other.yy);
    }

    public Action weight(double unitWeight) {
        return area == 0 ? Action.weight(0, 0, 0) : Action.weight(x / area, y / area, unitWeight * area);
    }

    /** The corners of a polygon's part above a level. */
    public static List<Point> above(List<Point> corners, double level) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            if (a.y() >= level) {
                kept.add(a);
            }
            if (a.y() >= level != b.y() >= level) {
                kept.add(atLevel(a, b, level));
            }
        }
        return kept;
    }

    static Point atLevel(Point a, Point b, double level) {
        return new Point(a.x() + (b.x() - a.x()) * (level - a.y()) / (b.y() - a.y()), level);
    }
}
