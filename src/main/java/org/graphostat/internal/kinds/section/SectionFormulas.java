package org.graphostat.internal.kinds.section;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.formula.Moments;
import org.graphostat.internal.mechanics.report.Computed;

/** The computed route: Green's theorem, Steiner's rule, and the kern's corners e = −J n / (A d). */
final class SectionFormulas {
    /** Corners of a figure of size one that are nearer than this are one corner of its hull. */
    private static final double SAME_CORNER = 1e-12;

    private SectionFormulas() {}

    static List<Computed> of(Section section) {
        Moments sum = new Moments(0, 0, 0, 0, 0, 0);
        for (List<Point> outline : section.outlines()) {
            sum = sum.plus(Moments.of(outline));
        }
        for (List<Point> hole : section.holes()) {
            sum = sum.minus(Moments.of(hole));
        }
        double area = sum.area();
        double x = sum.x() / area;
        double y = sum.y() / area;
        double ix = sum.yy() - area * y * y;
        double iy = sum.xx() - area * x * x;
        double product = Math.abs(sum.xy() - area * x * y) > Section.EVEN * (ix + iy) ? sum.xy() - area * x * y : 0;
        double radius = StrictMath.hypot((ix - iy) / 2, product);
        double size = Math.sqrt((ix + iy) / area);
        // The hull's tolerance is absolute, so the figure is brought to size one.
        Vector2D[] hull = new MonotoneChain(false, SAME_CORNER)
                .generate(section.corners().stream()
                        .map(point -> new Vector2D((point.x() - x) / size, (point.y() - y) / size))
                        .toList())
                .getVertices();
        List<Point> kern = new ArrayList<>();
        for (int i = 0; i < hull.length; i++) {
            Vector2D next = hull[(i + 1) % hull.length];
            double nx = next.getY() - hull[i].getY();
            double ny = hull[i].getX() - next.getX();
            double distance = size * area * (nx * next.getX() + ny * next.getY());
            kern.add(new Point(-(iy * nx + product * ny) / distance, -(product * nx + ix * ny) / distance));
        }
        return List.of(
                Computed.exact(Section.AREA, area),
                Computed.exact(Section.X, x + section.origin().x()),
                Computed.exact(Section.Y, y + section.origin().y()),
                Computed.exact(Section.IX, ix),
                Computed.exact(Section.IY, iy),
                Computed.exact(Section.IXY, product),
                Computed.exact(Section.I1, (ix + iy) / 2 + radius),
                Computed.exact(Section.I2, (ix + iy) / 2 - radius),
                Computed.exact(
                        Section.ANGLE,
                        product == 0 && 2 * radius <= Section.EVEN * (ix + iy)
                                ? 0
                                : atan2(0 - 2 * product, ix - iy) / 2),
                Computed.exact(Section.GYRATION_1, Math.sqrt(((ix + iy) / 2 + radius) / area)),
                Computed.exact(Section.GYRATION_2, Math.sqrt(((ix + iy) / 2 - radius) / area)),
                Computed.exact(Section.KERN, Moments.of(kern).area()));
    }
}
