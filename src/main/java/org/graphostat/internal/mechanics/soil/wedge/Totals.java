package org.graphostat.internal.mechanics.soil.wedge;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Point;

/**
 * Finds where a thrust acts from its line of totals: the area beside that line is the thrust's moment. The area is
 * taken strip by strip, each as a trapezoid and a parabolic segment, and strips are halved until that is exact.
 */
final class Totals {
    private static final int MOST_HALVINGS = 24;

    /** The doubt left in each piece, as a share of the thrust times the height: far below that between the routes. */
    private static final double ACCURACY = 2e-9;

    /** On a thinner stretch the line of totals is all rounding, and halving it would never end. */
    private static final double THINNEST = 1e-9;

    /** A smaller pull than this share of the thrust is rounding. */
    private static final double FALLS_BACK = 1e-5;

    /** A stretch that adds less than this share to the thrust adds only rounding. */
    private static final double NO_GAIN = 1e-12;

    /** The force on a stretch, and the place where it acts. */
    record Share(double force, double place) {}

    private final DoubleUnaryOperator total;
    private final double error;

    private Totals(DoubleUnaryOperator total, double error) {
        this.total = total;
        this.error = error;
    }

    /**
     * One share; or two at the ends, if the line falls back so that their resultant would lie off the stretch.
     *
     * @param rounding the force to which the line is known; no strip is halved to follow less
     */
    static List<Share> between(DoubleUnaryOperator total, double from, double to, double rounding) {
        double above = total.applyAsDouble(from);
        double below = total.applyAsDouble(to);
        if (Math.abs(below - above) <= NO_GAIN * Math.abs(below)) {
            return List.of();
        }
        if (to - from < THINNEST) {
            return List.of(new Share(below - above, (from + to) / 2));
        }
        // Over all stretches of a wall, these errors add up to that share of the whole thrust times the height.
        double doubt = Math.max(rounding, ACCURACY * Math.max(Math.abs(above), Math.abs(below)));
        Totals totals = new Totals(total, doubt * (to - from));
        double area = totals.area(new Point(from, above), new Point(to, below));
        double gain = below - above;
        double atTop = area / (to - from) - above;
        if (Math.min(atTop * Math.signum(gain), (gain - atTop) * Math.signum(gain)) < -FALLS_BACK * Math.abs(below)) {
            return List.of(new Share(atTop, from), new Share(gain - atTop, to));
        }
        return List.of(new Share(gain, to - (to - from) * Math.max(0, Math.min(1, atTop / gain))));
    }

    /** Two unequal strips to begin with, so that no regular pattern can pass for a parabola. */
    private double area(Point first, Point last) {
        Point cut = at(first.x() + 0.43 * (last.x() - first.x()));
        Point upper = halfway(first, cut);
        Point lower = halfway(cut, last);
        double both = strip(first, upper, cut) + strip(cut, lower, last);
        return Math.abs(both - strip(first, halfway(first, last), last)) <= error
                ? both
                : area(first, upper, cut, 0) + area(cut, lower, last, 0);
    }

    private double area(Point first, Point middle, Point last, int halvings) {
        Point upper = halfway(first, middle);
        Point lower = halfway(middle, last);
        double halves = strip(first, upper, middle) + strip(middle, lower, last);
        if (halvings == MOST_HALVINGS || Math.abs(halves - strip(first, middle, last)) <= error) {
            return halves;
        }
        return area(first, upper, middle, halvings + 1) + area(middle, lower, last, halvings + 1);
    }

    private static double strip(Point first, Point middle, Point last) {
        double chord = first.midpoint(last).y();
        return (last.x() - first.x()) * (chord + 2 * (middle.y() - chord) / 3);
    }

    private Point halfway(Point first, Point last) {
        return at((first.x() + last.x()) / 2);
    }

    private Point at(double place) {
        return new Point(place, total.applyAsDouble(place));
    }
}
