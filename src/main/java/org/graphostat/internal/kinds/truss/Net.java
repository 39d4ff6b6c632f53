package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;

/**
 * A truss as a plane net. Bars that cross get a corner there, and an outer force on an inner joint is led outside by
 * an imagined bar. Edge 2i runs along piece i, and edge 2i + 1 back.
 */
final class Net {
    /** A stretch of a bar between two corners; {@code joint} is where the whole bar begins. */
    record Piece(int from, int to, int member, int joint) {
        /** A whole bar. */
        Piece(int from, int to, int member) {
            this(from, to, member, from);
        }
    }

    /** A joint that a bar runs through without being joined to it. */
    record Passing(int member, int joint) {}

    /** The member of an imagined bar. */
    static final int IMAGINED = -1;

    final List<Passing> passings = new ArrayList<>();

    final List<Point> corners;
    final List<Piece> pieces = new ArrayList<>();
    final List<List<Integer>> faces = new ArrayList<>();
    final int outside;

    private final Framework truss;
    private final double grain;

    /** {@code ends} are the far ends of imagined bars, which get the numbers after the joints. */
    Net(Framework truss, List<Point> ends, List<Piece> bars) {
        this.truss = truss;
        grain = Tolerance.RELATIVE * truss.size();
        corners = new ArrayList<>(truss.joints());
        corners.addAll(ends);
        split(bars);
        List<List<Integer>> leaving = new ArrayList<>();
        corners.forEach(corner -> leaving.add(new ArrayList<>()));
        IntStream.range(0, 2 * pieces.size())
                .forEach(edge -> leaving.get(from(edge)).add(edge));
        leaving.forEach(
                edges -> edges.sort(Comparator.comparingDouble(edge -> way(edge).angle())));
        BitSet walked = new BitSet();
        for (int first = 0; first < 2 * pieces.size(); first = walked.nextClearBit(first)) {
            List<Integer> face = new ArrayList<>();
            int edge = first;
            while (!walked.get(edge)) {
                walked.set(edge);
                face.add(edge);
                List<Integer> there = leaving.get(from(edge ^ 1));
                edge = there.get(Math.floorMod(there.indexOf(edge ^ 1) - 1, there.size()));
            }
            faces.add(face);
        }
        // Only the outside is walked clockwise.
        double[] areas = faces.stream()
                .mapToDouble(face -> face.size() < 3 ? 0 : region(face).signedArea())
                .toArray();
        outside = IntStream.range(0, areas.length).reduce(0, (one, other) -> areas[other] < areas[one] ? other : one);
    }

    int from(int edge) {
        return edge % 2 == 0
                ? pieces.get(edge / 2).from()
                : pieces.get(edge / 2).to();
    }

    Vector way(int edge) {
        return corners.get(from(edge)).to(corners.get(from(edge ^ 1)));
    }

    /** A face lies to the left of its edges. */
    Region region(List<Integer> face) {
        return new Region(face.stream().map(edge -> corners.get(from(edge))).toList());
    }

    /** Whether two real bars cross. */
    boolean hasCrossings() {
        Set<Integer> passed = new HashSet<>();
        return pieces.stream()
                .filter(piece -> piece.member() != IMAGINED && piece.from() != piece.joint())
                .anyMatch(piece -> !passed.add(piece.from()));
    }

    private Segment segment(Piece bar) {
        return new Segment(corners.get(bar.from()), corners.get(bar.to()));
    }

    private void split(List<Piece> bars) {
        List<Box> boxes = bars.stream()
                .map(bar -> Box.around(List.of(segment(bar).from(), segment(bar).to()))
                        .grown(grain))
                .toList();
        List<Set<Integer>> on = bars.stream()
                .<Set<Integer>>map(bar -> new TreeSet<>(List.of(bar.from(), bar.to())))
                .toList();
        List<Integer> order = IntStream.range(0, bars.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> boxes.get(i).minX()))
                .toList();
        Map<Point, Integer> crossings = new HashMap<>();
        IntStream.range(0, corners.size()).forEach(corner -> crossings.put(cell(corners.get(corner)), corner));
        for (int a = 0; a < order.size(); a++) {
            int i = order.get(a);
            for (int b = a + 1;
                    b < order.size()
                            && boxes.get(order.get(b)).minX() <= boxes.get(i).maxX();
                    b++) {
                int k = order.get(b);
                if (boxes.get(i).overlaps(boxes.get(k))) {
                    meeting(bars.get(i), bars.get(k), crossings)
                            .ifPresent(corner ->
                                    Stream.of(i, k).forEach(bar -> on.get(bar).add(corner)));
                }
            }
        }
        for (int i = 0; i < bars.size(); i++) {
            Piece bar = bars.get(i);
            List<Integer> along = on.get(i).stream()
                    .sorted(Comparator.comparingDouble(
                            corner -> corners.get(corner).distance(corners.get(bar.from()))))
                    .toList();
            for (int k = 1; k < along.size(); k++) {
                pieces.add(new Piece(along.get(k - 1), along.get(k), bar.member(), bar.from()));
                if (k > 1 && along.get(k - 1) < truss.joints().size() && bar.member() != IMAGINED) {
                    passings.add(new Passing(bar.member(), along.get(k - 1)));
                }
            }
        }
    }

    private Optional<Integer> meeting(Piece first, Piece second, Map<Point, Integer> crossings) {
        List<Integer> touching = Stream.of(first.from(), first.to(), second.from(), second.to())
                .distinct()
                .filter(end -> segment(first).distance(corners.get(end)) <= grain
                        && segment(second).distance(corners.get(end)) <= grain)
                .toList();
        if (touching.size() > 1) {
            throw new Refusal(
                    "members." + second.member(),
                    "the bars %s and %s lie on one another; shorten one of them",
                    truss.name(first.member()),
                    truss.name(second.member()));
        }

        return !touching.isEmpty()
                ? Optional.of(touching.get(0))
                : segment(first)
                        .crossing(segment(second))
                        .map(point -> crossings.computeIfAbsent(cell(point), key -> {
                            corners.add(point);
                            return corners.size() - 1;
                        }));
    }

    /** Several bars may cross at one place, or at a joint. An odd width keeps the grid off round coordinates. */
    private Point cell(Point point) {
        return Spacing.cell(point, 97.3 * grain);
    }
}
