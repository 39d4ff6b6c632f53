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
    private static final double ACCURACY = 2e-9;

    /** On a thinner stretch the line of totals is all rounding, and halving it would never end. */
    private static final double THINNEST = 1e-9;

    /**
     * No kink or jump takes this many strips. Beyond that it is rounding that is being followed, as under a soil that
     * weighs next to nothing, so each further such batch of strips may be ten times as coarse.
     */
    private static final int STRIPS_A_FEATURE = 100;

    /** A smaller pull than this share of the thrust is rounding. */
    private static final double FALLS_BACK = 1e-5;

    /** The force on a stretch, and the place where it acts. */
    record Share(double force, double place) {}

    private final DoubleUnaryOperator total;
    private final int patience;
    private double error;
    private int strips;

    private Totals(DoubleUnaryOperator total, double error, int features) {
        this.total = total;
        patience = STRIPS_A_FEATURE * features;
        this.error = error;
    }

    /** One share; or two at the ends, if the line falls back so that their resultant would lie off the stretch. */
    static List<Share> between(DoubleUnaryOperator total, double from, double to, int features) {
        double above = total.applyAsDouble(from);
        double below = total.applyAsDouble(to);
        if (Math.abs(below - above) <= 1e-12 * Math.abs(below)) {
            return List.of();
        }
        if (to - from < THINNEST) {
            return List.of(new Share(below - above, (from + to) / 2));
        }
        // Over all stretches of a wall, these errors add up to that share of the whole thrust times the height.
        Totals totals =
                new Totals(total, ACCURACY * Math.max(Math.abs(above), Math.abs(below)) * (to - from), features);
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
        strips++;
        error *= strips % patience == 0 ? 10 : 1;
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
