package org.graphostat.internal.app.studio;

import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.print.Paper;

/** Which part of the paper the window shows. Until it is panned or zoomed, that is the whole sheet. */
final class Viewport {
    private static final double MARGIN = 10;
    private static final double LEAST_SCALE = 0.5;
    private static final double MOST_SCALE = 120;

    private double scale = 1;
    private Point corner = Point.ORIGIN;
    private boolean fitted = true;

    /** Pixels to the millimetre. */
    double scale() {
        return scale;
    }

    Point onScreen(Point onPaper) {
        return corner.plus(scale * onPaper.x(), scale * onPaper.y());
    }

    Point onPaper(double x, double y) {
        return new Point((x - corner.x()) / scale, (y - corner.y()) / scale);
    }

    void fit() {
        fitted = true;
    }

    /** To be called before painting, since the window or the paper may have changed its size. */
    void settle(Paper paper, double width, double height) {
        if (fitted) {
            scale = Math.max(
                    LEAST_SCALE,
                    Math.min((width - 2 * MARGIN) / paper.width(), (height - 2 * MARGIN) / paper.height()));
            corner = new Point((width - scale * paper.width()) / 2, (height - scale * paper.height()) / 2);
        }
    }

    void pan(Vector pixels) {
        corner = corner.plus(pixels);
        fitted = false;
    }

    /** The paper under the pixel stays there. */
    void zoom(double factor, double x, double y) {
        Point still = onPaper(x, y);
        scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale * factor));
        corner = new Point(x - scale * still.x(), y - scale * still.y());
        fitted = false;
    }
}
