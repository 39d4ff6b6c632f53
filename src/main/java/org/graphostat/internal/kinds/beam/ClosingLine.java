package org.graphostat.internal.kinds.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.span.Rope;

/**
 * The closing line of a beam's funicular: straight from support to support, through the funicular below every hinge,
 * and along the outer strings beyond the outer supports. At a clamp it breaks off.
 */
final class ClosingLine {
    private final List<Beam.Support> supports;

    /** The points known in each bay. Bay i ends at support i. */
    private final List<List<Point>> known = new ArrayList<>();

    private final Map<Integer, Line> lines = new HashMap<>();

    ClosingLine(Beam beam, Rope rope) {
        supports = beam.supports().stream()
                .sorted(Comparator.comparingDouble(Beam.Support::at))
                .toList();
        int last = supports.size();
        for (int bay = 0; bay <= last; bay++) {
            known.add(new ArrayList<>());
        }
        for (double hinge : beam.hinges()) {
            // A hinge on a support belongs to the bay before it, and is handed on like any point there.
            int bay = (int)
                    supports.stream().filter(support -> support.at() < hinge).count();
            if (bay == 0 || bay == last) {
                throw mechanism(
                        bay == 0 ? 0 : hinge,
                        bay == 0 ? hinge : beam.length(),
                        "hinges." + beam.hinges().indexOf(hinge));
            }
            add(bay, rope.at(hinge));
        }
        settle(0, rope.funicular().first());
        if (last == 1 && !supports.get(0).fixed()) {
            throw new Refusal(
                    "supports",
                    "on one support at x = %s the beam is a mechanism, free to turn; add a support, or clamp it with 'fixed: [%s]'",
                    supports.get(0).at(),
                    supports.get(0).at());
        }
        settle(last, rope.funicular().last());
        for (int pass = 0; pass < last; pass++) {
            for (int bay = 1; bay < last; bay++) {
                if (!lines.containsKey(bay) && known.get(bay).size() == 2) {
                    settle(
                            bay,
                            Line.through(known.get(bay).get(0), known.get(bay).get(1)));
                }
            }
        }
        if (lines.size() <= last) {
            long degree = last
                    + supports.stream().filter(Beam.Support::fixed).count()
                    - 2
                    - beam.hinges().size();
            throw new Refusal(
                    "supports",
                    "the beam is statically indeterminate to degree %s, so equilibrium alone cannot solve it; add as many hinges, or take supports away",
                    degree);
        }
    }

    /** The supports from left to right. */
    List<Beam.Support> supports() {
        return supports;
    }

    Line bay(int index) {
        return Objects.requireNonNull(lines.get(index));
    }

    Line over(Rope.Field field) {
        return bay((int) supports.stream()
                .filter(support -> support.at() <= field.from())
                .count());
    }

    private void settle(int bay, Line line) {
        lines.put(bay, line);
        for (int side = Math.max(0, bay - 1); side <= Math.min(bay, supports.size() - 1); side++) {
            double x = supports.get(side).at();
            int neighbour = side < bay ? bay - 1 : bay + 1;
            if (!supports.get(side).fixed() && known.get(bay).stream().noneMatch(point -> point.x() == x)) {
                put(neighbour, Rope.on(line, x));
            }
        }
    }

    private void add(int bay, Point hinge) {
        Point point = hinge;
        if (Tolerance.negligible(
                hinge.x() - supports.get(bay).at(), supports.get(bay).at())) {
            point = new Point(supports.get(bay).at(), hinge.y());
            put(bay + 1, point);
        }
        put(bay, point);
    }

    private void put(int bay, Point point) {
        List<Point> points = known.get(bay);
        points.add(point);
        if (points.size() > 2 || lines.containsKey(bay) || bay == 0 || bay == supports.size()) {
            if (supports.size() > 1) {
                int from = Math.min(Math.max(0, bay - 1), supports.size() - 2);
                throw mechanism(supports.get(from).at(), supports.get(from + 1).at(), "hinges");
            }
        }
    }

    private static Refusal mechanism(double from, double to, String path) {
        return new Refusal(
                path,
                "the beam is a mechanism: the part between x = %s and %s can move; remove a hinge, or add a support there",
                from,
                to);
    }
}
