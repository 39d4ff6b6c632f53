package org.graphostat.internal.kinds.truss;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** Draws the force diagram. */
final class CremonaFigure {
    /** More loads than this get light arrows. */
    private static final int MANY = 20;

    private static final int MOST_SHARED = 6;

    /** A weight of line below the lightest bar's, for diagrams whose lines would run together. */
    private static final double HAIRLINE = -0.12;

    private final Board board;
    private final Cremona cremona;
    private final FieldPoints points;
    private final List<Cremona.Outer> loads;
    private final BitSet drawn = new BitSet();

    CremonaFigure(Board board, Cremona cremona, FieldPoints points) {
        this.board = board;
        this.cremona = cremona;
        this.points = points;
        loads = cremona.outers.stream().filter(outer -> !outer.reaction()).toList();
    }

    void loads(Set<String> draggable) {
        for (Cremona.Outer load : loads) {
            Segment line = cremona.line(load);
            board.arrow(loads.size() > MANY ? Role.LOAD_PART : Role.LOAD, line.from(), line.to())
                    .link(cremona.link(load));
            String joint = cremona.truss.names().get(load.joint());
            if (draggable.contains(joint)) {
                board.handle(line.to(), "loads." + joint);
            }
            point(load.before());
            point(load.after());
        }
    }

    void reaction(Cremona.Outer outer) {
        if (outer.force().length() > 0) {
            double gap = (points.needSheet() ? 0.07 : 0.16) * points.size();
            reaction(
                            board,
                            cremona.line(outer),
                            loads.stream().map(cremona::line).toList(),
                            points.box.centre(),
                            gap)
                    .label(cremona.truss.letter("R", outer.joint()))
                    .link(cremona.link(outer));
        }
        point(outer.before());
        point(outer.after());
    }

    /** A reaction that would cover loads is set off by {@code gap}, on the side away from the figure. */
    static Entry reaction(Board plan, Segment reaction, List<Segment> loads, Point figure, double gap) {
        Line line = reaction.line();
        double slack = FieldPoints.COINCIDE * reaction.length();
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
            boolean dense = points.areMany() && role != Role.GUIDE;
            (dense
                            ? board.draw(role, new Shape.Bar(line.from(), line.to(), HAIRLINE))
                            : board.line(role, line.from(), line.to()))
                    .link(link);
        }
        point(cremona.notation.field(2 * piece));
        point(cremona.notation.field(2 * piece + 1));
    }

    private void point(int field) {
        List<Integer> fields = points.sharing(field);
        if (!drawn.get(field) && points.isLettered(field)) {
            fields.forEach(drawn::set);
            String names = fields.stream()
                    .limit(MOST_SHARED)
                    .map(cremona.notation::name)
                    .collect(Collectors.joining(", "));
            Entry entry = board.dot(Role.FIELD, cremona.points.get(field))
                    .label(fields.size() > MOST_SHARED ? names + ", …" : names)
                    .link("field." + field);
            if (points.areMany()) {
                entry.optional();
            }
        }
    }
}
