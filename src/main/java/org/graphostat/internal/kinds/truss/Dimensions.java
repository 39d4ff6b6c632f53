package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.graphostat.construction.Board;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The chains of dimensions below a truss and to its right. */
final class Dimensions {
    /** A chain has room for its numbers if no link is shorter than this share of the truss. */
    private static final double SHORTEST = 1 / 12.5;

    /** The tier beyond the arrows of forces, and that beyond the name of a joint. */
    private static final int BEYOND_ARROWS = 3;

    private static final int BEYOND_NAMES = 0;

    /** About how far an arrow reaches from its joint, as a share of the truss. */
    private static final double ARROW = 0.2;

    private Dimensions() {}

    /** A generated truss is given by its whole height. */
    static void draw(Board form, Cremona cremona, boolean generated) {
        Box box = Box.around(cremona.truss.joints());
        List<Double> xs = stations(cremona.truss, Point::x);
        int below = tier(cremona, new Line(new Point(0, box.minY()), Vector.DOWN));
        for (int i = 1; i < xs.size(); i++) {
            link(form, new Point(xs.get(i), box.minY()), new Point(xs.get(i - 1), box.minY()), below);
        }
        List<Double> ys = generated ? List.of(box.minY(), box.maxY()) : stations(cremona.truss, Point::y);
        int beside = tier(cremona, new Line(new Point(box.maxX(), 0), Vector.RIGHT));
        for (int i = 1; i < ys.size(); i++) {
            link(form, new Point(box.maxX(), ys.get(i)), new Point(box.maxX(), ys.get(i - 1)), beside);
        }
    }

    /** {@code outward} starts at an edge of the truss. Arrows that point past the ends of that edge are not in the way. */
    private static int tier(Cremona cremona, Line outward) {
        Box box = Box.around(cremona.truss.joints());
        double reach = ARROW * box.size();
        boolean arrows = cremona.outers.stream().anyMatch(outer -> {
            Point end = cremona.truss.joints().get(outer.joint()).along(outer.side(), reach);
            double beyond = outward.station(end);
            return beyond > reach / 3 && box.grown(0.8 * reach).contains(end.along(outward.direction(), -beyond));
        });
        return arrows ? BEYOND_ARROWS : BEYOND_NAMES;
    }

    private static void link(Board form, Point from, Point to, int tier) {
        form.dimension(from, to, tier).label(Text.given(from.distance(to), Quantity.LENGTH));
    }

    /** Those of all joints if there is room for them, or else of the supports and the ends, or of the ends alone. */
    private static List<Double> stations(Framework truss, ToDoubleFunction<Point> along) {
        Box box = Box.around(truss.joints());
        List<Point> supports = new ArrayList<>(box.corners());
        truss.supports().forEach(joint -> supports.add(truss.joints().get(joint)));
        List<Double> stations = new ArrayList<>();
        for (List<Point> points : List.of(truss.joints(), supports, box.corners())) {
            stations.clear();
            double shortest = box.size();
            for (double station : points.stream().mapToDouble(along).sorted().toArray()) {
                double link = stations.isEmpty() ? box.size() : station - stations.get(stations.size() - 1);
                if (!Tolerance.negligible(link, box.size())) {
                    stations.add(station);
                    shortest = Math.min(shortest, link);
                }
            }
            if (shortest >= SHORTEST * box.size()) {
                break;
            }
        }
        return stations;
    }
}
