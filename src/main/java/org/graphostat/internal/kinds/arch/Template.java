package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.statics.Force;

/** An arch's centre line, set out once, from which rings of any thickness are drawn and weighed. */
final class Template {
    /** Curved edges are drawn with a chord for so many degrees of turning. */
    private static final double CHORD = 1;

    /** A count this little above a whole number is that number, rounded. */
    private static final double WHOLE = 1e-6;

    private final Arch arch;

    /** For each voussoir, the outward normals at the ends and the middles of its chords. */
    private final List<List<Line>> normals = new ArrayList<>();

    Template(Arch arch) {
        this.arch = arch;
        for (Axis.Stone stone : arch.stones()) {
            DoubleFunction<Line> tangent = arch.axis().arcs().get(stone.arc()).tangent();
            double turn = tangent.apply(stone.from())
                    .direction()
                    .angleTo(tangent.apply(stone.to()).direction());
            double degrees = Math.max(Math.abs(turn), turn == 0 ? 0 : 180 * (stone.to() - stone.from()));
            int halves = 2 * (int) Math.max(1, Math.ceil(degrees / CHORD - WHOLE));
            List<Line> here = new ArrayList<>();
            for (int k = 0; k <= halves; k++) {
                Line line = tangent.apply(stone.from() + (stone.to() - stone.from()) * k / halves);
                here.add(line.perpendicular(line.origin()));
            }
            normals.add(here);
        }
    }

    Ring ring(double thickness) {
        List<Segment> joints = arch.joints(thickness);
        double level = arch.fill().isPresent() ? arch.fillLevel(thickness) : 0;
        List<Force> dead = new ArrayList<>();
        for (int i = 0; i < normals.size(); i++) {
            // Halving the chords takes away three quarters of what they miss of a curve.
            Force fine = weight(joints, i, thickness, level, 1);
            Force coarse = weight(joints, i, thickness, level, 2);
            dead.add(Ring.joined(fine.times(4.0 / 3), coarse.times(-1.0 / 3)));
        }
        List<Arch.Load> single = new ArrayList<>();
        for (Arch.Load load : arch.loads()) {
            if (load.single()) {
                single.add(load);
            } else {
                dead.set(
                        load.stone(),
                        Ring.joined(dead.get(load.stone()), Force.weight(new Point(load.x(), 0), load.force())));
            }
        }
        return new Ring(joints, dead, single);
    }

    private Force weight(List<Segment> joints, int stone, double thickness, double level, int stride) {
        List<Point> outer = edge(joints, stone, thickness / 2, stride);
        List<Point> figure = edge(joints, stone, -thickness / 2, stride);
        Collections.reverse(figure);
        figure.addAll(outer);
        Force weight = weigh(figure, arch.unitWeight());
        if (arch.fill().isEmpty()) {
            return weight;
        }
        outer.add(new Point(joints.get(stone + 1).to().x(), level));
        outer.add(new Point(joints.get(stone).to().x(), level));
        return Ring.joined(weight, weigh(outer, -arch.fill().get().unitWeight()));
    }

    /** A figure that runs clockwise weighs downward. */
    private static Force weigh(List<Point> figure, double unitWeight) {
        Region region = new Region(figure);
        return Force.weight(region.centroid(), -unitWeight * region.signedArea());
    }

    /** A voussoir's extrados, or for a negative distance its intrados, from left to right. */
    private List<Point> edge(List<Segment> joints, int stone, double distance, int stride) {
        List<Point> points = new ArrayList<>();
        points.add(distance > 0 ? joints.get(stone).to() : joints.get(stone).from());
        for (int k = 0; k < normals.get(stone).size(); k += stride) {
            points.add(normals.get(stone).get(k).point(distance));
        }
        points.add(
                distance > 0
                        ? joints.get(stone + 1).to()
                        : joints.get(stone + 1).from());
        return points;
    }

    /** A face from the left springing to the last of some joints. At a mitre the intrados stops short of its arc's end. */
    List<Point> face(List<Segment> joints, double distance) {
        List<Point> points = new ArrayList<>();
        double slack = Tolerance.RELATIVE * Math.abs(distance);
        for (int i = 0; i + 1 < joints.size(); i++) {
            Line first = joints.get(i).line();
            Line last = joints.get(i + 1).line();
            for (Point point : edge(joints, i, distance, 2)) {
                if (first.offset(point) <= slack && last.offset(point) >= -slack) {
                    points.add(point);
                }
            }
        }
        return points;
    }
}
