package org.graphostat.internal.section;

import static org.graphostat.internal.formula.Degrees.atan2;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.graphostat.geometry.Point;
import org.graphostat.internal.formula.Moments;
import org.graphostat.internal.report.Computed;

/** The computed route: Green's theorem, Steiner's rule, and the kern's corners e = −J n / (A d). */
final class SectionFormulas {
    private SectionFormulas() {}

    static List<Computed> of(CrossSection section) {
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
        double product =
                Math.abs(sum.xy() - area * x * y) > CrossSection.EVEN * (ix + iy) ? sum.xy() - area * x * y : 0;
        double radius = StrictMath.hypot((ix - iy) / 2, product);
        double size = Math.sqrt((ix + iy) / area);
        // The hull's tolerance is absolute, so the figure is brought to size one.
        Vector2D[] hull = new MonotoneChain(false, 1e-12)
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
                Computed.exact(CrossSection.AREA, area),
                Computed.exact(CrossSection.X, x + section.origin().x()),
                Computed.exact(CrossSection.Y, y + section.origin().y()),
                Computed.exact(CrossSection.IX, ix),
                Computed.exact(CrossSection.IY, iy),
                Computed.exact(CrossSection.IXY, product),
                Computed.exact(CrossSection.I1, (ix + iy) / 2 + radius),
                Computed.exact(CrossSection.I2, (ix + iy) / 2 - radius),
                Computed.exact(
                        CrossSection.ANGLE,
                        product == 0 && 2 * radius <= CrossSection.EVEN * (ix + iy)
                                ? 0
                                : atan2(0 - 2 * product, ix - iy) / 2),
                Computed.exact(CrossSection.GYRATION_1, Math.sqrt(((ix + iy) / 2 + radius) / area)),
                Computed.exact(CrossSection.GYRATION_2, Math.sqrt(((ix + iy) / 2 - radius) / area)),
                Computed.exact(CrossSection.KERN, Moments.of(kern).area()));
    }
}
