package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Shape;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A ring of voussoirs, per unit of its depth.
 *
 * @param voussoirs how many were asked for; kinks may leave another number of stones
 * @param thickest the greatest thickness that its centre line allows
 * @param loads the given loads in parts, each on the voussoir below it
 * @param friction in the joints and under the abutment
 * @param shape the centre line in words
 * @param through three points for a line of thrust, or none
 * @param origin from where the centre line is measured, in the problem's own coordinates
 */
record Arch(
        Axis axis,
        List<Axis.Stone> stones,
        int voussoirs,
        double thickness,
        double thickest,
        double unitWeight,
        Optional<Fill> fill,
        List<Given> given,
        List<Load> loads,
        List<Point> through,
        double friction,
        Optional<Abutment> abutment,
        Point origin,
        Text shape,
        List<Shape.Handle> handles)
        implements Problem {
    static final Topic MIN = topic("min_thrust", Quantity.LINE_FORCE);
    static final Topic MAX = topic("max_thrust", Quantity.LINE_FORCE);
    static final Topic THINNEST = topic("min_thickness", Quantity.LENGTH);
    static final Topic SAFETY = topic("geometric_safety", Quantity.RATIO);
    static final Topic COLLAPSE = topic("collapse_factor", Quantity.RATIO);
    static final Topic WEIGHT = topic("weight", Quantity.LINE_FORCE);
    static final Topic THRUST = topic("thrust", Quantity.LINE_FORCE);
    static final Topic LEFT = topic("reaction_1", Quantity.LINE_FORCE);
    static final Topic RIGHT = topic("reaction_2", Quantity.LINE_FORCE);
    static final Topic SLIDING = topic("sliding_angle", Quantity.ANGLE);
    static final Topic FOOT = topic("abutment_eccentricity", Quantity.LENGTH);
    static final Topic FOOT_STRESS = topic("abutment_stress_peak", Quantity.PRESSURE);

    /** A least thickness below this share of the span is none at all. */
    private static final double HAIRLINE = 2e-6;

    /** A thrust below this share of the weight is none. */
    static final double NO_THRUST = 1e-8;

    /** Point loads that can grow to so many times the other loads have no bound. */
    static final double ENDLESS = 1e4;

    /** Earth up to a level that lies {@code cover} above the crown. */
    record Fill(double cover, double unitWeight) {}

    /** A downward force; the collapse factor lets those that are {@code single} grow. */
    record Load(int stone, double x, double force, boolean single) {}

    /** A load as the file has it, under the path {@code key} and with the keys {@code written}. */
    record Given(double from, double to, double size, boolean single, String key, Set<String> written) {}

    /** A block under the left springing. */
    record Abutment(double width, double height) {}

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("arch." + key), quantity);
    }

    /** All joints of a ring of some thickness, from left to right. */
    List<Segment> joints(double trial) {
        List<Segment> joints = new ArrayList<>(List.of(axis.joint(0, 0, trial)));
        stones.forEach(stone -> joints.add(axis.joint(stone.arc(), stone.to(), trial)));
        return joints;
    }

    /** The top of the fill over a ring. */
    double fillLevel(double trial) {
        double crown = axis.arcs().stream()
                .mapToDouble(arc -> arc.offset(0.5, trial / 2).y())
                .max()
                .orElseThrow();
        return Math.max(
                        crown,
                        joints(trial).stream()
                                .mapToDouble(joint -> joint.to().y())
                                .max()
                                .orElseThrow())
                + fill.map(Fill::cover).orElse(0.0);
    }

    /** The points A, B and C, from left to right. */
    List<Point> chosen() {
        return through.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    }

    /** The number of the joint that a chosen point belongs to. */
    int nearestJoint(Point point) {
        List<Segment> joints = joints(thickness);
        return IntStream.range(0, joints.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> joints.get(i).distance(point)))
                .orElseThrow();
    }

    double hairline() {
        double span = axis.joint(axis.arcs().size() - 1, 1, 0).from().x()
                - axis.joint(0, 0, 0).from().x();
        return Math.min(HAIRLINE * span, thickness / 2);
    }

    /** The sum of the point loads. */
    double singles() {
        return loads.stream().filter(Load::single).mapToDouble(Load::force).sum();
    }

    boolean hasSingleLoad() {
        return loads.stream().anyMatch(Load::single);
    }

    /** The abutment's corners, anticlockwise from its heel under the intrados. */
    List<Point> block() {
        Abutment block = abutment.orElseThrow();
        Segment seat = axis.joint(0, 0, thickness);
        Point heel = seat.from().plus(0, -block.height());
        return List.of(
                heel,
                seat.from(),
                seat.to(),
                new Point(heel.x() - block.width(), seat.to().y()),
                heel.plus(-block.width(), 0));
    }

    @Override
    public Construction construct() {
        return new ArchConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return new ArchFormulas(this).results();
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing(SAFETY.key(), COLLAPSE.key(), THRUST.key(), MIN.key(), MAX.key()),
                ResultGroup.of("arch.group-ring", THINNEST.key(), WEIGHT.key()),
                ResultGroup.of(
                        through.isEmpty() ? "arch.group-least" : "arch.group-chosen",
                        LEFT.key(),
                        RIGHT.key(),
                        SLIDING.key(),
                        FOOT.key(),
                        FOOT_STRESS.key()));
    }
}
