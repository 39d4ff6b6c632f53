package org.graphostat.internal.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;

/**
 * Joins strokes into chains and rings, whatever their order and direction. A stroke without length, or an open one
 * that repeats another, is in no chain. A line that merely hangs on a ring does not break it.
 */
final class Joining {
    /** The widest gap that is closed, as a share of the figure's size. */
    static final double GAP = 1e-3;

    /** Ends nearer than this share differ only by rounding. */
    private static final double SAME = 1e-7;

    /** The same curve, cut at other points, differs by less than this share of its length. */
    private static final double RECUT = 1e-5;

    private final List<Stroke> strokes;
    private final List<List<Point>> lines;
    private final double[] lengths;
    private final double same;
    private final Ends ends;
    private final List<Chain> chains = new ArrayList<>();

    private Joining(List<Stroke> strokes, double size) {
        this.strokes = strokes;
        same = SAME * size;
        lines = strokes.stream().map(Stroke::flat).toList();
        lengths =
                lines.stream().mapToDouble(line -> new Polyline(line).length()).toArray();
        ends = new Ends(
                IntStream.range(0, 2 * lines.size()).mapToObj(this::place).toList(), same);
    }

    /** Closes gaps up to {@code share} of the size of all strokes, each of which has two points or more. */
    static List<Chain> of(List<Stroke> strokes, double share) {
        return within(strokes, share * Stroke.size(strokes));
    }

    /** Closes gaps up to a length. */
    static List<Chain> within(List<Stroke> strokes, double gap) {
        return new Joining(strokes, Stroke.size(strokes)).join(gap);
    }

    private List<Chain> join(double gap) {
        BitSet open = distinct();
        for (int line : open.stream().toArray()) {
            if (ends.node(2 * line) == ends.node(2 * line + 1)) {
                open.clear(line);
                chains.add(chain(List.of(2 * line), Chain.Form.RING, List.of()));
            }
        }
        Map<Integer, List<Integer>> before = meetings(open);
        ends.bridge(
                end -> open.get(end / 2) && at(before, end).size() == 1,
                gap,
                line -> lengths[line] > 3 * place(2 * line).distance(place(2 * line + 1)));
        BitSet loose = loose(open);
        open.andNot(loose);
        walk(open, Chain.Form.MESHED);
        walk(loose, Chain.Form.OPEN);
        return chains;
    }

    private Point place(int end) {
        List<Point> line = lines.get(end / 2);
        return line.get(end % 2 == 0 ? 0 : line.size() - 1);
    }

    private BitSet distinct() {
        BitSet kept = new BitSet();
        Map<List<Integer>, List<Integer>> between = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            int line = i;
            int from = ends.node(2 * line);
            int to = ends.node(2 * line + 1);
            List<Integer> others =
                    between.computeIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), key -> new ArrayList<>());
            if (lengths[line] > 2 * same && (from == to || others.stream().noneMatch(other -> repeats(line, other)))) {
                others.add(line);
                kept.set(line);
            }
        }
        return kept;
    }

    /** Of two lines with the same ends. The same curve may be cut at other points, so its middle is compared. */
    private boolean repeats(int line, int other) {
        return middle(line).distance(middle(other)) <= same + RECUT * lengths[line]
                && Math.abs(lengths[line] - lengths[other]) <= 2 * same + RECUT * lengths[line];
    }

    private Point middle(int line) {
        return new Polyline(lines.get(line))
                .tangent(lengths[line] / 2)
                .orElseThrow()
                .origin();
    }

    /** The ends at each node. */
    private Map<Integer, List<Integer>> meetings(BitSet among) {
        Map<Integer, List<Integer>> meetings = new HashMap<>();
        among.stream()
                .flatMap(line -> IntStream.of(2 * line, 2 * line + 1))
                .forEach(end -> meetings.computeIfAbsent(ends.node(end), node -> new ArrayList<>())
                        .add(end));
        return meetings;
    }

    private List<Integer> at(Map<Integer, List<Integer>> meetings, int end) {
        return meetings.getOrDefault(ends.node(end), List.of());
    }

    /** The lines that fall away when free ends are cut back, again and again. */
    private BitSet loose(BitSet among) {
        Map<Integer, List<Integer>> meetings = meetings(among);
        Deque<List<Integer>> pending = new ArrayDeque<>(meetings.values());
        BitSet loose = new BitSet();
        while (!pending.isEmpty()) {
            List<Integer> node = pending.pop();
            if (node.size() == 1) {
                int end = node.remove(0);
                loose.set(end / 2);
                at(meetings, end ^ 1).remove(Integer.valueOf(end ^ 1));
                pending.push(at(meetings, end ^ 1));
            }
        }
        return loose;
    }

    /** Follows lines from free ends and forks first; what is left then runs in rings. */
    private void walk(BitSet among, Chain.Form unclosed) {
        Map<Integer, List<Integer>> meetings = meetings(among);
        BitSet left = (BitSet) among.clone();
        for (boolean anywhere : List.of(false, true)) {
            for (int start = 0; start < 2 * lines.size(); start++) {
                if (!left.get(start / 2) || (!anywhere && at(meetings, start).size() == 2)) {
                    continue;
                }
                List<Integer> path = new ArrayList<>();
                for (int end = start; left.get(end / 2); ) {
                    left.clear(end / 2);
                    path.add(end);
                    List<Integer> next = at(meetings, end ^ 1);
                    if (next.size() == 2) {
                        end = next.get(next.get(0) == (end ^ 1) ? 1 : 0);
                    }
                }
                int last = path.get(path.size() - 1) ^ 1;
                chains.add(chain(
                        path,
                        ends.node(start) == ends.node(last) ? Chain.Form.RING : unclosed,
                        List.of(start, last).stream()
                                .filter(end -> at(meetings, end).size() > 2)
                                .map(this::place)
                                .toList()));
            }
        }
    }

    /** {@code path} holds the end at which each line is entered. */
    private Chain chain(List<Integer> path, Chain.Form form, List<Point> forks) {
        List<Located> corners = new ArrayList<>();
        List<Chain.Gap> gaps = new ArrayList<>();
        for (int end : path) {
            List<Located> next = new ArrayList<>();
            lines.get(end / 2)
                    .forEach(point ->
                            next.add(new Located(point, strokes.get(end / 2).at())));
            if (end % 2 == 1) {
                Collections.reverse(next);
            }
            corners.addAll(next.subList(corners.isEmpty() ? 0 : weld(corners, next, gaps), next.size()));
        }
        if (form == Chain.Form.RING) {
            int passed = weld(corners, corners, gaps);
            // The ring still begins where its first line does.
            Located joint = corners.remove(corners.size() - 1);
            corners.set(0, gaps.isEmpty() ? corners.get(0) : joint);
            corners.subList(1, Math.min(passed, corners.size())).clear();
        }
        return new Chain(
                corners,
                form,
                path.stream().map(end -> strokes.get(end / 2)).toList(),
                path.stream().map(end -> place(end).to(place(end ^ 1))).toList(),
                gaps,
                forks);
    }

    /**
     * Makes the last of the corners the joint with the next line, and returns how many of that line's points this
     * replaces. Across a gap the joint is where the two lines cross, if that is near.
     */
    private int weld(List<Located> corners, List<Located> next, List<Chain.Gap> gaps) {
        Located last = corners.get(corners.size() - 1);
        Point start = next.get(0).point();
        double width = last.point().distance(start);
        if (width <= 2 * same) {
            return 1;
        }
        gaps.add(new Chain.Gap(width, last));
        Point before = corners.get(Math.max(0, corners.size() - 2)).point();
        Point after = next.get(1).point();
        Point joint = before.distance(last.point()) <= 2 * width || after.distance(start) <= 2 * width
                ? last.point()
                : Line.through(before, last.point())
                        .crossing(Line.through(start, after))
                        .filter(crossing -> crossing.distance(start) <= 2 * width)
                        .orElse(last.point());
        corners.set(corners.size() - 1, new Located(joint, last.position()));
        // The short pieces of a curve that overshoots would double back.
        int passed = 1;
        while (passed < next.size() - 1 && next.get(passed).point().distance(start) <= width) {
            passed++;
        }
        return passed;
    }
}
