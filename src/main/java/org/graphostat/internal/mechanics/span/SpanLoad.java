package org.graphostat.internal.mechanics.span;

import java.util.List;

/** A load on a span, at x coordinates; downward positive. */
public sealed interface SpanLoad {
    /** The size of all loads on a span as one force, with none cancelling another. Results are rounded beside it. */
    static double gross(List<SpanLoad> loads, double length) {
        double gross = 0;
        for (SpanLoad load : loads) {
            if (load instanceof Spread spread) {
                gross += (Math.abs(spread.atFrom()) + Math.abs(spread.atTo())) * (spread.to() - spread.from()) / 2;
            } else {
                gross += Math.abs(load instanceof Single single ? single.force() : ((Couple) load).moment() / length);
            }
        }
        return gross;
    }

    /** Where it stands, or where it begins and ends. */
    default List<Double> places() {
        return this instanceof Spread spread
                ? List.of(spread.from(), spread.to())
                : List.of(this instanceof Single single ? single.at() : ((Couple) this).at());
    }

    /** A force at one point. */
    record Single(double at, double force) implements SpanLoad {}

    /** A load per length that runs straight from one intensity to another. */
    record Spread(double from, double to, double atFrom, double atTo) implements SpanLoad {}

    /** A moment at one point, anticlockwise positive. */
    record Couple(double at, double moment) implements SpanLoad {}
}
