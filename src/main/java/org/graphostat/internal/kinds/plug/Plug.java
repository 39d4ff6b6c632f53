package org.graphostat.internal.kinds.plug;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A concrete floor between sheet piles in a pit that is pumped dry, after Krey's sections 8 and 11.
 *
 * @param head the water's height above the floor's top
 * @param tension what the concrete may take
 * @param spread Krey's ζ: by what share of its thickness the floor takes more of the walls' water pressure
 */
record Plug(
        double width,
        double head,
        double unitWeight,
        double water,
        double tension,
        double spread,
        OptionalDouble thickness,
        Optional<Cracked> cracked,
        Optional<Walls> walls)
        implements Problem {
    static final Topic BY_WEIGHT = topic("thickness_by_weight", Quantity.LENGTH);
    static final Topic AS_BEAM = topic("thickness_as_beam", Quantity.LENGTH);
    static final Topic ARCHING = topic("thickness_with_arching", Quantity.LENGTH);
    static final Topic CRACKED = topic("thickness_cracked", Quantity.LENGTH);
    static final Topic UPLIFT = topic("net_uplift", Quantity.LINE_FORCE);
    static final Topic HOLDING = topic("holding_force", Quantity.LINE_FORCE);
    static final Topic SAFETY = topic("uplift_safety", Quantity.RATIO);

    /** The thrust that the ground can give a cracked floor, and the stress that its hinges may take. */
    record Cracked(double thrust, double stress) {}

    /** The sheet piles' depths in the ground outside and inside, their friction, and the safety on the resistance. */
    record Walls(Soil soil, Text soilLine, double outer, double inner, double friction, double safety) {}

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("small." + key), quantity);
    }

    @Override
    public Construction construct() {
        return new PlugConstruction(this).draw();
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing("thickness_with_arching", "thickness_cracked", "uplift_safety"),
                ResultGroup.of("small.group-thickness", "thickness_*"),
                ResultGroup.of("small.group-uplift", "net_uplift", "holding_force"));
    }

    @Override
    public List<Computed> compute() {
        return PlugFormulas.of(this);
    }
}
