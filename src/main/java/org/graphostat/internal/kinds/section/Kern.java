package org.graphostat.internal.kinds.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * The kern: each tangent of the section, as a neutral axis, gives one of its corners.
 *
 * @param axis the direction of the first principal axis
 * @param first the radius of gyration about that axis, which is laid off across it
 */
record Kern(Section section, Point centroid, Vector axis, double first, double second) {
    private static final int MOST_LETTERED = 8;

    /** The principal axes, the ellipse of inertia and the kern, on a copy of the section. */
    void draw(Board board) {
        Draft draft = board.draft();
        new SectionFigure(section).body(board);
        draft.step(Text.key("section.ellipse-step"));
        board.dot(Role.RESULT, centroid).label("S");
        Line one = new Line(centroid, axis);
        Line two = one.perpendicular(centroid);
        axis(board, one, "1", second);
        axis(board, two, "2", first);
        board.laidOff(Section.GYRATION_1, centroid, two.point(first));
        board.laidOff(Section.GYRATION_2, centroid, one.point(second));
        board.curve(
                Role.LOCUS,
                new Circle(Point.ORIGIN, 1)
                        .arc(0, 360).stream()
                                .map(unit -> one.point(unit.x() * second).along(two.direction(), unit.y() * first))
                                .toList());

        draft.step(Text.key("section.kern-step"));
        List<Segment> tangents =
                new Region(section.corners()).convexHull().outline().segments();
        List<Point> corners = new ArrayList<>();
        for (Segment tangent : tangents) {
            Point corner =
                    opposite(one, tangent.line(), second).plus(centroid.to(opposite(two, tangent.line(), first)));
            corners.add(corner);
            String link = "kern." + corners.size();
            Entry line = board.line(Role.AID, tangent.from(), tangent.to()).link(link);
            if (isLettered(corners.size() - 1, tangents.size())) {
                line.label(Words.indexed("t", corners.size()))
                        .toward(tangent.line()
                                .foot(centroid)
                                .to(centroid)
                                .reversed()
                                .unit());
                board.dot(Role.COMPRESSION, corner)
                        .label(Words.indexed("K", corners.size()))
                        .toward(centroid.to(corner).unit())
                        .link(link);
            }
        }
        int shown = IntStream.range(0, tangents.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.min(reach(one, tangents.get(i)), 1e3 * first)
                        + Math.min(reach(two, tangents.get(i)), 1e3 * first)))
                .orElseThrow();
        rightAngle(board, one, tangents.get(shown), second, corners.get(shown));
        rightAngle(board, two, tangents.get(shown), first, corners.get(shown));
        Region kern = new Region(corners);
        board.area(Role.ZONE, kern).link(Section.KERN.key());
        board.curve(Role.COMPRESSION, kern.outline().points()).link(Section.KERN.key());
        draft.measure(Section.KERN, kern.area());
        tables(corners).forEach(draft::table);
    }

    /** Of many corners, a few at even steps. */
    private static boolean isLettered(int index, int count) {
        return index % ((count + MOST_LETTERED - 1) / MOST_LETTERED) == 0;
    }

    private static void axis(Board board, Line axis, String number, double radius) {
        double reach = 1.3 * radius;
        String link = "principal_" + number;
        board.line(Role.GUIDE, axis.point(-reach), axis.point(reach)).link(link);
        board.note(Role.GUIDE, axis.point(reach), Text.verbatim(number))
                .toward(axis.direction())
                .link(link);
    }

    private double reach(Line principal, Segment tangent) {
        return tangent.line().crossing(principal).map(centroid::distance).orElse(Double.POSITIVE_INFINITY);
    }

    private Point tip(Line principal, double radius) {
        return centroid.along(principal.direction().normal(), radius);
    }

    /** Set the radius up on the axis; a right angle at its tip leads from the tangent's intercept to the far side. */
    private Point opposite(Line principal, Line tangent, double radius) {
        Point tip = tip(principal, radius);
        return tangent.crossing(principal)
                .map(intercept ->
                        Line.through(intercept, tip).perpendicular(tip).meet(principal))
                .orElse(centroid);
    }

    private void rightAngle(Board board, Line principal, Segment tangent, double radius, Point corner) {
        tangent.line().crossing(principal).ifPresent(intercept -> {
            Point tip = tip(principal, radius);
            board.curve(Role.AID, List.of(tangent.middle(), intercept, centroid))
                    .unframed();
            board.curve(Role.IMAGINED, List.of(intercept, tip, opposite(principal, tangent.line(), radius), corner))
                    .unframed();
            board.dot(Role.AID, tip);
        });
    }

    private List<Table> tables(List<Point> corners) {
        List<List<Double>> rows = new ArrayList<>();
        for (Point corner : corners) {
            rows.add(List.of(
                    rows.size() + 1.0,
                    Tolerance.clean(corner.x() + section.origin().x(), first),
                    Tolerance.clean(corner.y() + section.origin().y(), first)));
        }
        List<Topic> columns = List.of(
                new Topic("corner", Text.symbol("K"), Quantity.COUNT),
                new Topic("x", Text.symbol("x"), Quantity.LENGTH),
                new Topic("y", Text.symbol("y"), Quantity.LENGTH));
        Table all = Table.of("kern", columns, rows);
        if (rows.size() <= MOST_LETTERED) {
            return List.of(all.printed(Text.key("section.kern")));
        }
        List<List<Double>> lettered = IntStream.range(0, rows.size())
                .filter(i -> isLettered(i, rows.size()))
                .mapToObj(rows::get)
                .toList();
        return List.of(all, Table.of("kern_lettered", columns, lettered).printed(Text.key("section.kern-some")));
    }
}
