package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Bearing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/**
 * The reactions of two rigid halves, each on a pin, that meet in a hinge. One funicular runs through that hinge. Each
 * half is first taken for a beam from the hinge to a roller, and closed like one. Its pin differs from that roller by a
 * force along the chord to the hinge, and the two reactions meet in one corner of the force polygon.
 */
final class ThreeHinges implements Reactions {
    /** The sine of 60 degrees. A steeper chord would be cut too sharply by an upright roller's line. */
    private static final double STEEP = 0.866;

    /**
     * One half as a beam.
     *
     * @param end where its outer string meets the roller's line
     * @param divide where the ray parallel to its closing line cuts off the roller's reaction
     */
    private record Half(Point pin, Point end, Point divide) {}

    private final Framework truss;
    private final int hinge;
    private final Point crown;
    private final List<Integer> pins;
    private final List<Vector> fromCrown;
    private final LoadFunicular funicular;
    private final List<Half> halves;
    private final Point corner;

    private ThreeHinges(Framework truss, List<Integer> pins, int hinge, BitSet firstHalf) {
        this.truss = truss;
        this.pins = pins;
        this.hinge = hinge;
        crown = truss.joints().get(hinge);
        fromCrown = Stream.concat(
                        pins.stream(),
                        truss.meeting().get(hinge).stream()
                                .map(bar -> truss.members().get(bar).other(hinge)))
                .map(joint -> crown.to(truss.joints().get(joint)).unit())
                .toList();
        List<Integer> loaded = truss.loaded().stream()
                .sorted(Comparator.comparingInt(joint -> firstHalf.get(joint) ? 0 : joint == hinge ? 1 : 2))
                .toList();
        List<Force> loads = truss.forces(loaded);
        int before = (int) loaded.stream().filter(firstHalf::get).count();
        Funicular rope = LoadFunicular.clearest(loads, pole -> throughCrown(loads, before, pole), this::awkwardness);
        funicular = new LoadFunicular(loaded, rope);
        halves = List.of(
                half(pin(0), rope.first(), rope.pole(), Point.ORIGIN),
                half(pin(1), rope.last(), rope.pole(), rope.polygon().end()));
        corner = chord(halves.get(0)).meet(chord(halves.get(1)));
    }

    /** Empty if no single joint parts the two pins. */
    static Optional<Reactions> of(Framework truss) {
        List<Integer> pins = truss.supports().stream()
                .sorted(Comparator.comparingDouble(
                        pin -> truss.joints().get(pin).x()))
                .toList();
        List<List<Integer>> meeting = truss.meeting();
        // Each try walks half the truss, so the likeliest joints go first.
        double middle = truss.joints()
                .get(pins.get(0))
                .midpoint(truss.joints().get(pins.get(1)))
                .x();
        for (int joint : IntStream.range(0, meeting.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        one -> Math.abs(truss.joints().get(one).x() - middle)))
                .toList()) {
            BitSet half = truss.reached(pins.get(0), meeting.get(joint));
            if (!pins.contains(joint) && !half.get(pins.get(1))) {
                return Optional.of(new ThreeHinges(truss, pins, joint, half));
            }
        }
        return Optional.empty();
    }

    private Point pin(int half) {
        return truss.joints().get(pins.get(half));
    }

    /** The strings of the first half are drawn backward from the crown, which shows where the funicular starts. */
    private Funicular throughCrown(List<Force> loads, int before, Point pole) {
        List<Point> corners = ForcePolygon.of(loads).corners();
        Point knot = crown;
        for (int i = before; i > 0; i--) {
            knot = new Line(knot, corners.get(i).to(pole)).meet(loads.get(i - 1).line());
        }
        return Funicular.of(loads, pole, knot);
    }

    private Line roller(Point pin) {
        Line chord = Line.through(pin, crown);
        return Math.abs(chord.direction().y()) < STEEP ? Line.vertical(pin) : chord.perpendicular(pin);
    }

    private Half half(Point pin, Line string, Point pole, Point outerCorner) {
        Point end = string.meet(roller(pin));
        Point divide = Line.through(crown, end).parallel(pole).meet(roller(pin).parallel(outerCorner));
        return new Half(pin, end, divide);
    }

    /** The parallel to a half's chord, on which the corner between the reactions lies. */
    private Line chord(Half half) {
        return Line.through(half.pin(), crown).parallel(half.divide());
    }

    private double awkwardness(Funicular trial) {
        List<Point> ends = new ArrayList<>();
        double sine = 1;
        for (int i = 0; i < 2; i++) {
            Line string = i == 0 ? trial.first() : trial.last();
            Line roller = roller(pin(i));
            Point end = string.crossing(roller).orElse(pin(i));
            ends.add(end);
            sine = Math.min(sine, Math.abs(string.direction().cross(roller.direction())));
            // A closing line could not be told from a chord or a bar that it runs close to.
            for (Vector other : fromCrown) {
                sine = Math.min(sine, 0.02 + crown.to(end).unit().minus(other).length());
            }
        }
        Box box = Box.around(truss.joints());
        double lopsided = Math.abs(ends.get(0).y() - ends.get(1).y()) / box.size();
        return LoadFunicular.awkwardness(trial, ends, sine, box, box.maxY()) + 2 * lopsided;
    }

    @Override
    public Map<Integer, Vector> found() {
        return Reactions.pair(
                pins.get(1), funicular.rope().polygon().end().to(corner), pins.get(0), corner.to(Point.ORIGIN));
    }

    @Override
    public Text sentence() {
        return Text.key("truss.hinge-step", truss.joint(hinge), truss.joint(pins.get(0)), truss.joint(pins.get(1)));
    }

    @Override
    public Optional<LoadFunicular> funicular() {
        return Optional.of(funicular);
    }

    @Override
    public void draw(Board site, Board plan) {
        Funicular rope = funicular.rope();
        rope.drawStrings(site, halves.get(0).end(), halves.get(1).end());
        site.support(crown, Bearing.HINGE, Vector.UP).label(truss.joint(hinge));
        for (int i = 0; i < 2; i++) {
            Half half = halves.get(i);
            site.line(Role.GUIDE, half.pin(), half.end());
            site.parallelLine(Role.REACTION, crown, half.end(), i + 1).link("closing." + i);
            plan.parallelLine(Role.IMAGINED, rope.pole(), half.divide(), i + 1).link("closing." + i);
            plan.line(Role.GUIDE, i == 0 ? Point.ORIGIN : rope.polygon().end(), half.divide());
            plan.dot(Role.AID, half.divide());
            String chord = Words.indexed("s", i + 1);
            site.line(Role.LOCUS, half.pin(), crown).label(chord).link("chord." + i);
            plan.line(Role.LOCUS, half.divide(), corner).label(chord).link("chord." + i);
        }
    }
}
