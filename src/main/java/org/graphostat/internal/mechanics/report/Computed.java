package org.graphostat.internal.mechanics.report;

import java.util.OptionalDouble;
import org.graphostat.construction.Topic;

/**
 * A result of the second route.
 *
 * @param tolerance the share by which the drawn value may differ
 * @param size of what it was found from, if that can be far greater than every result of its quantity; else 0
 */
public record Computed(Topic topic, OptionalDouble value, double tolerance, double size) {
    /** The share to which the two routes agree if both are exact but for rounding and searches. */
    public static final double EXACT = 1e-6;

    /** The share to which they agree if one of them works in strips. */
    public static final double INTEGRATED = 1e-3;

    public Computed {
        if (Double.isNaN(value.orElse(0))) {
            throw new IllegalArgumentException("the computed '" + topic.key() + "' is not a number");
        }
    }

    public Computed(Topic topic, OptionalDouble value, double tolerance) {
        this(topic, value, tolerance, 0);
    }

    public Computed(Topic topic, double value, double tolerance) {
        this(topic, OptionalDouble.of(value), tolerance);
    }

    /** A result that this problem does not have, such as the stress under a wall that falls. */
    public static Computed none(Topic topic) {
        return new Computed(topic, OptionalDouble.empty(), 0);
    }

    public static Computed exact(Topic topic, double value) {
        return new Computed(topic, value, EXACT);
    }

    /** A value that rests on a curve integrated over depth. */
    public static Computed integrated(Topic topic, double value) {
        return new Computed(topic, value, INTEGRATED);
    }

    /** The same value as the sum of parts of this size, whose rounding is no result and no disagreement. */
    public Computed beside(double parts) {
        return new Computed(topic, value, tolerance, parts);
    }
}
