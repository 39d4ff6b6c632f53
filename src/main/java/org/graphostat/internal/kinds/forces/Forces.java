package org.graphostat.internal.kinds.forces;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Forces in a plane.
 *
 * @param pole measured from the start of the force polygon
 * @param lines none, two or three, to resolve the forces along
 * @param directions of those lines, as they were given
 */
record Forces(List<Given> forces, Optional<Point> pole, List<Given> lines, List<Text> directions) implements Problem {
    static final Topic RESULTANT = topic("resultant", Quantity.FORCE);
    static final Topic ANGLE = topic("resultant_angle", Quantity.ANGLE);
    static final Topic X = topic("resultant_x", Quantity.FORCE);
    static final Topic Y = topic("resultant_y", Quantity.FORCE);
    static final Topic MOMENT = topic("moment", Quantity.MOMENT);

    /** A force at a point, or a line through one with its unit direction. */
    record Given(Point at, Vector vector) {}

    static Topic component(int index) {
        return new Topic(
                "component_" + (index + 1),
                Text.key("forces.component", Text.symbol(Words.indexed("S", index + 1))),
                Quantity.FORCE);
    }

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("forces." + key), quantity);
    }

    /** The sum of the forces' sizes. Forces are rounded beside it. */
    private double gross() {
        return forces.stream().mapToDouble(force -> force.vector().length()).sum();
    }

    /**
     * The moment beside which that of the forces is rounded. A resultant's lever arm reaches to the origin. A polygon
     * that counts as closed may have a gap, whose moment counts for nothing either.
     */
    double turning(boolean hasResultant) {
        Box points = Box.around(forces.stream().map(Given::at).toList());
        return gross()
                * (hasResultant
                        ? Tolerance.reach(points.with(Point.ORIGIN))
                        : Tolerance.reach(points) + points.size() * Tolerance.GAP / Tolerance.NOISE);
    }

    /** The force beside which components are rounded, since their levers are. Two lines fit only up to a gap. */
    double resolving() {
        Box points = Box.around(
                Stream.concat(forces.stream(), lines.stream()).map(Given::at).toList());
        double levers = points.size() > 0 ? Tolerance.reach(points) / points.size() : 1;
        if (lines.size() != 2) {
            return gross() * levers;
        }
        double gap = Math.max(Tolerance.GAP * gross(), stray(points.size()));
        return Math.max(gross() * levers, gap / Tolerance.NOISE);
    }

    /** What a remainder across two parallel lines, acting anywhere near a figure of this size, could put on them. */
    private double stray(double size) {
        Line first = new Line(lines.get(0).at(), lines.get(0).vector());
        Line second = new Line(lines.get(1).at(), lines.get(1).vector());
        double across = forces.stream()
                .mapToDouble(force -> first.direction().cross(force.vector()))
                .sum();
        return first.isParallelTo(second) ? Math.abs(across * 10 * size / first.offset(second.origin())) : 0;
    }

    @Override
    public Point origin() {
        return forces.get(0).at();
    }

    @Override
    public List<ResultGroup> groups() {
        return lines.isEmpty()
                ? List.of(
                        ResultGroup.governing(RESULTANT.key(), ANGLE.key(), MOMENT.key()),
                        ResultGroup.of("forces.parts", X.key(), Y.key()))
                : List.of(
                        ResultGroup.governing("component_*"),
                        ResultGroup.of("forces.composed", "resultant*", MOMENT.key()));
    }

    @Override
    public Construction construct() {
        return new ForcesConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return ForcesFormulas.of(this);
    }
}
