package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.graphostat.geometry.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells which ends of lines meet. Line i has the ends 2i and 2i + 1; a node has the number of one of its ends. */
final class Ends {
    private record Pair(int one, int other, double distance) {}

    private final List<Point> places;
    private final STRtree index = new STRtree();
    private final int[] nodes;

    /** Ends within {@code same} of each other are one node. */
    Ends(List<Point> places, double same) {
        this.places = places;
        nodes = new int[places.size()];
        Arrays.fill(nodes, -1);
        for (int end = 0; end < nodes.length; end++) {
            index.insert(around(end, 0), end);
        }
        for (int end = 0; end < nodes.length; end++) {
            if (nodes[end] < 0) {
                for (int other : near(end, same)) {
                    nodes[other] = nodes[other] < 0 ? end : nodes[other];
                }
            }
        }
    }

    int node(int end) {
        return nodes[end];
    }

    /** Joins free ends in pairs, the nearest first. A line no longer than the gap does not close on itself. */
    void bridge(IntPredicate free, double gap, IntPredicate mayClose) {
        List<Pair> pairs = new ArrayList<>();
        for (int end = 0; end < nodes.length; end++) {
            int one = end;
            if (free.test(one)) {
                near(one, gap).stream()
                        .filter(other -> other != one && free.test(other))
                        .filter(other -> other / 2 != one / 2 || mayClose.test(one / 2))
                        .map(other -> new Pair(one, other, places.get(one).distance(places.get(other))))
                        .min(Comparator.comparingDouble(Pair::distance))
                        .ifPresent(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        boolean[] taken = new boolean[nodes.length];
        for (Pair pair : pairs) {
            if (!taken[pair.one()] && !taken[pair.other()]) {
                taken[pair.one()] = true;
                taken[pair.other()] = true;
                nodes[pair.other()] = nodes[pair.one()];
            }
        }
    }

    private List<Integer> near(int end, double reach) {
        List<Integer> found = new ArrayList<>();
        index.query(around(end, reach), item -> found.add((Integer) item));
        found.removeIf(other -> places.get(end).distance(places.get(other)) > reach);
        return found;
    }

    private Envelope around(int end, double reach) {
        Point at = places.get(end);
        return new Envelope(at.x() - reach, at.x() + reach, at.y() - reach, at.y() + reach);
    }
}
