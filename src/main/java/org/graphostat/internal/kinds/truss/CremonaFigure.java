package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Text;

/** Draws the force diagram on one board. */
final class CremonaFigure {
    /** With more points than this, only those that stand apart are lettered. */
    private static final int MOST_LETTERED = 40;

    /** Up to so many crowded points, names stand on leaders even though an enlarged diagram has them too. */
    private static final int MOST_LED = 22;

    private static final int MOST_SHARED = 6;

    /** How many labels fit across the diagram beside the truss, and on a sheet of its own. */
    private static final double ACROSS = 16;

    private static final double ACROSS_ENLARGED = 36;

    /** A weight of line below the lightest bar's, for diagrams whose lines would run together. */
    private static final double HAIRLINE = -0.12;

    /** Points within this share of a figure are one on paper. */
    private static final double COINCIDE = 1e-6;

    private final Board board;
    private final Cremona cremona;
    private final Box box;

    /** Fields whose points fall together, as beside a bar without force, share one label. */
    private final List<List<Integer>> groups;

    private final int[] groupOfField;
    private final BitSet apart;
    private final BitSet drawn = new BitSet();
    private final boolean enlarged;

    CremonaFigure(Board board, Cremona cremona, boolean enlarged) {
        this.board = board;
        this.cremona = cremona;
        this.enlarged = enlarged;
        box = Box.around(cremona.points);
        Map<Point, List<Integer>> together = new LinkedHashMap<>();
        double grain = COINCIDE * box.size();
        for (int field = 0; field < cremona.points.size(); field++) {
            Point point = cremona.points.get(field);
            // The grid is shifted, so that no round value lies on the edge of a cell.
            together.computeIfAbsent(
                            new Point(Math.floor(point.x() / grain + 0.37), Math.floor(point.y() / grain + 0.37)),
                            key -> new ArrayList<>())
                    .add(field);
        }
        groups = List.copyOf(together.values());
        groupOfField = new int[cremona.points.size()];
        for (int group = 0; group < groups.size(); group++) {
            for (int field : groups.get(group)) {
                groupOfField[field] = group;
            }
        }
        double across = enlarged ? box.size() / ACROSS_ENLARGED : size() / ACROSS;
        apart = Spacing.apart(
                groups.stream().map(fields -> cremona.points.get(fields.get(0))).toList(),
                groups.size() > MOST_LETTERED ? 1.5 * across : across);
    }

    /** A flat diagram gets the sheet's whole width, which is over twice the height of its panel. */
    private double size() {
        return Math.max(box.height(), 0.5 * box.width());
    }

    /** Whether points crowd each other, and a sheet of its own would make the diagram larger. */
    boolean needsEnlarging() {
        return groups.size() > 12 && apart.cardinality() < groups.size() && box.height() > 0.45 * box.width();
    }

    void loadLine(Set<String> draggable) {
        List<Segment> loads = cremona.outers.stream()
                .filter(outer -> !outer.reaction())
                .map(cremona::line)
                .toList();
        for (Cremona.Outer outer : cremona.outers) {
            Segment line = cremona.line(outer);
            String joint = cremona.truss.names().get(outer.joint());
            if (outer.reaction() && outer.force().length() > 0) {
                reaction(board, line, loads, box.centre(), (enlarged ? 0.07 : 0.16) * size())
                        .label(Text.verbatim(joint))
                        .link(cremona.link(outer));
            } else if (!outer.reaction()) {
                board.arrow(loads.size() > MOST_LETTERED / 2 ? Role.LOAD_PART : Role.LOAD, line.from(), line.to())
                        .link(cremona.link(outer));
            }
            if (!outer.reaction() && draggable.contains(joint)) {
                board.handle(line.to(), "loads." + joint);
            }
            point(outer.after());
        }
    }

    /** A reaction that would cover loads is set off by {@code gap}, on the side away from the figure. */
    static Entry reaction(Board plan, Segment reaction, List<Segment> loads, Point figure, double gap) {
        Line line = reaction.line();
        double slack = COINCIDE * reaction.length();
        boolean covers = loads.stream()
                .anyMatch(load -> Math.abs(line.offset(load.from())) + Math.abs(line.offset(load.to())) < slack
                        && Math.max(line.station(load.from()), line.station(load.to())) > slack
                        && Math.min(line.station(load.from()), line.station(load.to())) < reaction.length() - slack);
        Vector out = line.direction().normal().times(line.offset(figure) > 0 ? -1 : 1);
        Segment shown = covers
                ? new Segment(reaction.from().along(out, gap), reaction.to().along(out, gap))
                : reaction;
        if (covers) {
            plan.line(Role.GRID, reaction.from(), shown.from());
            plan.line(Role.GRID, reaction.to(), shown.to());
        }
        return plan.arrow(Role.RESULT, shown.from(), shown.to()).toward(out);
    }

    /** Draws a piece's line and its two points. */
    void piece(int piece, Role role, String link) {
        Segment line = cremona.line(piece);
        if (line.length() > 0) {
            boolean dense = groups.size() > MOST_LETTERED && role != Role.GUIDE;
            (dense
                            ? board.draw(role, new Shape.Bar(line.from(), line.to(), HAIRLINE))
                            : board.line(role, line.from(), line.to()))
                    .link(link);
        }
        point(cremona.notation.field(2 * piece));
        point(cremona.notation.field(2 * piece + 1));
    }

    private void point(int field) {
        int group = groupOfField[field];
        if (drawn.get(group)) {
            return;
        }
        drawn.set(group);
        List<Integer> fields = groups.get(group);
        boolean many = groups.size() > MOST_LETTERED;
        if (!many || apart.get(group)) {
            String names = fields.stream()
                    .limit(MOST_SHARED)
                    .map(cremona.notation::name)
                    .collect(Collectors.joining(", "));
            Point at = cremona.points.get(field);
            Entry entry = board.dot(Role.FIELD, at)
                    .label(fields.size() > MOST_SHARED ? names + ", …" : names)
                    .link("field." + field);
            if (many || (!enlarged && groups.size() > MOST_LED && needsEnlarging())) {
                entry.optional();
            }
        }
    }
}
