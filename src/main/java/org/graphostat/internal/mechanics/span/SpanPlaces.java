package org.graphostat.internal.mechanics.span;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Refusal;

/** The places that a file names on a span. Two that differ only by rounding, as 0.3 and 3 × 0.1 do, become one. */
public final class SpanPlaces {
    private final double left;
    private final double right;
    private final List<Double> known;

    public SpanPlaces(double left, double right) {
        this.left = left;
        this.right = right;
        known = new ArrayList<>(List.of(0.0, right - left));
    }

    double left() {
        return left;
    }

    public double right() {
        return right;
    }

    /** The distance of x from the left end; {@code path} is its key in the file. */
    public double of(double x, String path) {
        double place = x - left;
        for (double earlier : known) {
            if (Tolerance.negligible(place - earlier, right - left)) {
                return earlier;
            }
        }
        if (x < left || x > right) {
            throw new Refusal(
                    path,
                    "x = %s lies off the span, which runs from %s to %s, by %s; move it onto the span",
                    x,
                    left,
                    right,
                    Math.max(left - x, x - right));
        }
        known.add(place);
        return place;
    }
}
