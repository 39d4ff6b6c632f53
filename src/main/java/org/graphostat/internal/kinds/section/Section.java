package org.graphostat.internal.kinds.section;

import java.util.List;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Shape;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Nesting.Part;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Polygons with holes, the largest first, measured from {@code origin}; {@code handles} are the corners as listed. */
record Section(List<Part> parts, Point origin, List<Shape.Handle> handles) implements Problem {
    static final Topic AREA = topic("area", Quantity.AREA);
    static final Topic X = topic("centroid_x", Quantity.LENGTH);
    static final Topic Y = topic("centroid_y", Quantity.LENGTH);
    static final Topic IX = topic("second_moment_x", Quantity.SECOND_MOMENT);
    static final Topic IY = topic("second_moment_y", Quantity.SECOND_MOMENT);
    static final Topic IXY = topic("product_moment", Quantity.SECOND_MOMENT);
    static final Topic I1 = topic("principal_1", Quantity.SECOND_MOMENT);
    static final Topic I2 = topic("principal_2", Quantity.SECOND_MOMENT);
    static final Topic ANGLE = topic("principal_angle", Quantity.ANGLE);
    static final Topic GYRATION_1 = topic("gyration_1", Quantity.LENGTH);
    static final Topic GYRATION_2 = topic("gyration_2", Quantity.LENGTH);
    static final Topic KERN = topic("kern_area", Quantity.AREA);

    /** A difference of second moments below this share of their sum is rounding. */
    static final double EVEN = 1e-9;

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("section." + key), quantity);
    }

    List<List<Point>> outlines() {
        return parts.stream().map(Part::outline).toList();
    }

    List<List<Point>> holes() {
        return parts.stream().flatMap(part -> part.holes().stream()).toList();
    }

    /** Of all outlines. */
    List<Point> corners() {
        return outlines().stream().flatMap(List::stream).toList();
    }

    @Override
    public Construction construct() {
        return new SectionConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return SectionFormulas.of(this);
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing(AREA.key(), I1.key(), I2.key(), ANGLE.key()),
                ResultGroup.of("section.group-axes", X.key(), Y.key(), IX.key(), IY.key(), IXY.key()),
                ResultGroup.of("section.kern-view", GYRATION_1.key(), GYRATION_2.key(), KERN.key()));
    }
}
