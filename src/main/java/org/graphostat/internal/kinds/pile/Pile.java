package org.graphostat.internal.kinds.pile;

import java.util.List;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A driven pile or a sunk well, after Krey's section 11.
 *
 * @param soilLine the soil as it was given
 * @param width the diameter, or the side of a square one
 * @param lateral the side pressure over the vertical stress
 */
record Pile(
        Soil soil,
        Text soilLine,
        double length,
        double width,
        boolean round,
        double friction,
        double lateral,
        boolean well)
        implements Problem {
    static final Topic FACTOR = topic("point_factor", Quantity.RATIO);
    static final Topic POINT = topic("point_resistance", Quantity.FORCE);
    static final Topic SHAFT = topic("pull_out", Quantity.FORCE);
    static final Topic BEARING = topic("bearing", Quantity.FORCE);

    double perimeter() {
        return (round ? Math.PI : 4) * width;
    }

    double area() {
        return perimeter() * width / 4;
    }

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("small." + key), quantity);
    }

    @Override
    public Construction construct() {
        return new PileConstruction(this).draw();
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing("bearing", "pull_out"),
                ResultGroup.of("small.point", "point_resistance", "point_factor"));
    }

    @Override
    public List<Computed> compute() {
        return PileFormulas.of(this);
    }
}
