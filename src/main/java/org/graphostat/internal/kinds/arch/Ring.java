package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;

/**
 * A ring of some thickness as drawn.
 *
 * @param dead each voussoir's weight, with its fill and its distributed loads
 * @param single the point loads, which a collapse factor lets grow
 */
record Ring(List<Segment> joints, List<Force> dead, List<Arch.Load> single) {
    /** One load for each voussoir, with the single ones multiplied. */
    List<Force> loads(double factor) {
        List<Force> loads = new ArrayList<>(dead);
        for (Arch.Load load : single) {
            loads.set(
                    load.stone(),
                    joined(loads.get(load.stone()), Force.weight(new Point(load.x(), 0), factor * load.force())));
        }
        return loads;
    }

    /** The resultant of two weights divides the way between them in their inverse ratio. */
    static Force joined(Force first, Force second) {
        Vector sum = first.vector().plus(second.vector());
        return sum.y() == 0
                ? new Force(first.at(), sum)
                : new Force(first.at().toward(second.at(), second.vector().y() / sum.y()), sum);
    }

    /** Whether the ring and its loads are mirrored in a joint at the crown. */
    boolean isSymmetric() {
        List<Force> loads = loads(1);
        int count = loads.size();
        double twice = joints.get(0).middle().x() + joints.get(count).middle().x();
        double span = joints.get(0).to().distance(joints.get(count).to());
        BiPredicate<Point, Point> mirrored =
                (one, other) -> one.distance(new Point(twice - other.x(), other.y())) <= Tolerance.GAP * span;
        return count % 2 == 0
                && IntStream.range(0, count).allMatch(i -> {
                    Force load = loads.get(i);
                    Force image = loads.get(count - 1 - i);
                    return mirrored.test(
                                    joints.get(i).to(), joints.get(count - i).to())
                            && mirrored.test(
                                    new Point(load.at().x(), 0),
                                    new Point(image.at().x(), 0))
                            && Math.abs(load.size() - image.size()) <= Tolerance.GAP * load.size();
                });
    }

    /** The same loads, with every joint lengthened about its middle. */
    Ring stretched(double factor) {
        return new Ring(
                joints.stream()
                        .map(joint -> new Segment(
                                joint.middle().toward(joint.from(), factor),
                                joint.middle().toward(joint.to(), factor)))
                        .toList(),
                dead,
                single);
    }
}
