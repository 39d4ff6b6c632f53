package org.graphostat.internal.kinds.anchor;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * An anchor wall or a row of plates in level ground, with depths taken from the surface.
 *
 * @param force the anchor's pull per length of the anchored wall
 */
record Anchor(
        Soil soil, double top, double bottom, Optional<Plates> plates, double force, double safety, Optional<Wall> wall)
        implements Problem {
    /** Plates of a width, at a spacing from centre to centre. */
    record Plates(double width, double spacing) {}

    /** The anchored wall: the depth of the point that it turns about, and how far the anchor lies behind it. */
    record Wall(double depth, double distance) {}

    /** The lower edge. The anchored wall, if there is one, stands at x = 0. */
    Point foot() {
        return new Point(wall.map(Wall::distance).orElse(0.0), -bottom);
    }

    static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("anchor." + key), quantity);
    }

    @Override
    public Construction construct() {
        return new AnchorConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return AnchorFormulas.of(this);
    }
}
