package org.graphostat.internal.kinds.cofferdam;

import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Two tied walls with earth between them, which the water shears layer by layer. Depths are from the fill's foot. */
record Cofferdam(
        Soil soil, Text soilLine, double height, double level, double inner, double water, OptionalDouble width)
        implements Problem {
    static final Topic PUSH = topic("water_thrust", Quantity.LINE_FORCE);
    static final Topic LEAST = topic("least_width", Quantity.LENGTH);
    static final Topic SHARE = topic("width_ratio", Quantity.RATIO);
    static final Topic SAFETY = topic("safety", Quantity.RATIO);

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("small." + key), quantity);
    }

    @Override
    public Construction construct() {
        return new CofferdamConstruction(this).draw();
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing("least_width", "safety"),
                ResultGroup.of("small.group-water", "water_thrust", "width_ratio"));
    }

    @Override
    public List<Computed> compute() {
        return CofferdamFormulas.of(this);
    }
}
