package org.graphostat.internal.kinds.anchor;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * An anchor wall or a row of plates in level ground, with depths taken from the surface.
 *
 * @param soilLine the soil as it was given
 * @param force the anchor's pull per length of the anchored wall
 */
record Anchor(
        Soil soil,
        Text soilLine,
        double top,
        double bottom,
        Optional<Plates> plates,
        double force,
        double safety,
        Optional<Wall> wall)
        implements Problem {
    static final Topic RESISTANCE = topic("resistance", Quantity.LINE_FORCE);
    static final Topic THRUST = topic("thrust", Quantity.LINE_FORCE);
    static final Topic CAPACITY = topic("capacity", Quantity.LINE_FORCE);
    static final Topic SAFETY = topic("safety", Quantity.RATIO);
    static final Topic SIDE_FRICTION = topic("side_friction", Quantity.FORCE);
    static final Topic WALL_SPACING = topic("wall_spacing", Quantity.LENGTH);
    static final Topic POSITION = topic("position", Quantity.COUNT);
    static final Topic OVERLAP = topic("overlap_depth", Quantity.LENGTH);
    static final Topic DEEP_FORCE = topic("deep_slip_force", Quantity.LINE_FORCE);
    static final Topic DEEP_SAFETY = topic("deep_slip_safety", Quantity.RATIO);
    static final Topic DEEP_ANGLE = topic("deep_slip_angle", Quantity.ANGLE);
    /** Plates of a width, at a spacing from centre to centre. */
    record Plates(double width, double spacing) {}

    /** The anchored wall: the depth of the point that it turns about, and how far the anchor lies behind it. */
    record Wall(double depth, double distance) {}

    /** The lower edge. The anchored wall, if there is one, stands at x = 0. */
    Point foot() {
        return new Point(wall.map(Wall::distance).orElse(0.0), -bottom);
    }

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("anchor." + key), quantity);
    }

    @Override
    public Construction construct() {
        return new AnchorConstruction(this).draw();
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing("capacity", "safety", "deep_slip_safety"),
                ResultGroup.of("anchor.group-earth", "resistance", "thrust", "side_friction", "wall_spacing"),
                ResultGroup.of("anchor.group-wall", "position", "overlap_depth", "deep_slip_*"));
    }

    @Override
    public List<Computed> compute() {
        return AnchorFormulas.of(this);
    }
}
