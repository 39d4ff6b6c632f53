package org.graphostat.internal.kinds.beam;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A straight beam from x = 0, with its supports in the order of the file. */
record Beam(double length, List<Support> supports, List<Double> hinges, List<SpanLoad> loads, Optional<Point> pole)
        implements Problem {
    static final Topic MAX_MOMENT = topic("max_moment", Quantity.MOMENT);
    static final Topic MAX_AT = topic("max_moment_at", Quantity.LENGTH);
    static final Topic MIN_MOMENT = topic("min_moment", Quantity.MOMENT);
    static final Topic MIN_AT = topic("min_moment_at", Quantity.LENGTH);
    static final Topic MAX_SHEAR = topic("max_shear", Quantity.FORCE);

    /** A support; {@code key} is its path in the file. */
    record Support(double at, boolean fixed, String key) {}

    static Topic reaction(int index) {
        return new Topic(
                "reaction_" + (index + 1),
                Text.key("span.reaction", Text.symbol(Words.indexed("R", index + 1))),
                Quantity.FORCE);
    }

    static Topic fixingMoment(int index) {
        return new Topic(
                "fixing_moment_" + (index + 1),
                Text.key("span.fixing", Text.symbol(Words.indexed("M", index + 1))),
                Quantity.MOMENT);
    }

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("span." + key), quantity);
    }

    boolean isClamped() {
        return supports.stream().anyMatch(Support::fixed);
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing(MAX_MOMENT.key(), MIN_MOMENT.key(), MAX_SHEAR.key()),
                ResultGroup.of("span.held", "reaction_*", "fixing_moment_*"),
                ResultGroup.of("span.places", MAX_AT.key(), MIN_AT.key()));
    }

    @Override
    public Construction construct() {
        return new BeamConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return BeamFormulas.of(this);
    }
}
