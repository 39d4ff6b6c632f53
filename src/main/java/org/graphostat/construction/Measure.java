package org.graphostat.construction;

import java.util.Optional;

/** A value taken from the figure, with the gauge it is shown on if there is a single one. */
public record Measure(Topic topic, double value, Optional<Reading> reading, How how) {
    /** A value that is constructed if it was read on a gauge, and derived otherwise. */
    public Measure(Topic topic, double value, Optional<Reading> reading) {
        this(topic, value, reading, reading.isPresent() ? How.CONSTRUCTED : How.DERIVED);
    }

    /** A gauge on the layer with this id, in place from the given step on. */
    public record Reading(int layer, Gauge gauge, int step) {}
}
