package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A funicular of an arch's loads, with one string for each joint. Its pole lies to the left of the load line. */
record ThrustLine(List<Segment> joints, Funicular funicular) {
    private static final int MOST_STRINGS = 17;
    private static final int MOST_NUMBERED = 6;

    /** A centre of pressure this near an edge, as a share of the joint, is a hinge. */
    private static final double EDGE = 1e-6;

    /** A joint must be steeper by so much, so that rounding does not choose between equals. */
    private static final double TIE = 1e-9;

    private static final Topic JOINT = new Topic("joint", Text.key("arch.joint"), Quantity.COUNT);

    /** The force of the part on the left on the part on the right. */
    Force force(int joint) {
        return new Force(
                funicular.strings().get(joint).origin(),
                funicular.pole().to(funicular.polygon().corners().get(joint)));
    }

    Point centre(int joint) {
        return funicular
                .strings()
                .get(joint)
                .crossing(joints.get(joint).line())
                .orElse(joints.get(joint).middle());
    }

    /** From the joint's middle, toward the extrados positive. */
    private double eccentricity(int joint) {
        Segment face = joints.get(joint);
        return Tolerance.clean(face.line().station(centre(joint)) - face.length() / 2, span());
    }

    private double span() {
        return joints.get(0).to().distance(joints.get(joints.size() - 1).to());
    }

    /** A row of a table: the joint's number, its centre of pressure in the problem's coordinates, and more. */
    private List<Double> row(int joint, Point origin, Double... more) {
        Point centre = centre(joint);
        List<Double> row = new ArrayList<>(List.of(
                (double) joint,
                Tolerance.clean(centre.x() + origin.x(), span()),
                Tolerance.clean(centre.y() + origin.y(), span())));
        row.addAll(List.of(more));
        return row;
    }

    /** How far the centre of pressure lies beyond the nearer edge, as a share of the joint. */
    private double beyond(int joint) {
        return Math.abs(eccentricity(joint)) / joints.get(joint).length() - 0.5;
    }

    private IntStream all() {
        return IntStream.range(0, joints.size());
    }

    boolean leaves() {
        return all().anyMatch(joint -> beyond(joint) > EDGE);
    }

    private List<Integer> hinges() {
        return all().filter(joint -> Math.abs(beyond(joint)) <= EDGE).boxed().toList();
    }

    /** The angle between a joint's force and its normal. */
    double obliquity(int joint) {
        return Math.abs(force(joint).vector().normal().angleTo(joints.get(joint).vector()));
    }

    int steepest() {
        return all().reduce(0, (one, other) -> obliquity(other) > obliquity(one) + TIE ? other : one);
    }

    /** Draws it with its numbered hinges, and with a stroke at each joint where it leaves the masonry. */
    void draw(Board site, Role role, String link) {
        List<Integer> hinges = hinges();
        for (int joint : hinges) {
            Entry hinge = site.dot(role, centre(joint)).link(link);
            if (hinges.size() <= MOST_NUMBERED) {
                hinge.label(Words.count(joint))
                        .toward(joints.get(joint).middle().to(centre(joint)).unit())
                        .optional();
            }
        }
        all().filter(joint -> beyond(joint) > EDGE)
                .forEach(joint -> site.line(Role.TENSION, joints.get(joint).middle(), centre(joint))
                        .unframed());
        site.curve(role, all().mapToObj(this::centre).toList()).link(link).unframed();
    }

    /** Among few voussoirs the strings differ from the line between the joints, so they are drawn too. */
    void drawStrings(Board site) {
        for (int i = 0; joints.size() <= MOST_STRINGS && i + 1 < joints.size(); i++) {
            Point knot = funicular.knots().get(i);
            site.curve(Role.AID, List.of(centre(i), knot, centre(i + 1)))
                    .link("load." + i)
                    .unframed();
        }
    }

    /** The pole's distance is the thrust. */
    Gauge thrust() {
        return new Gauge.Length(new Point(0, funicular.pole().y()), funicular.pole(), 1);
    }

    /** The hinges in the problem's own coordinates. */
    Table hinges(String key, Point origin) {
        return Table.of(
                key,
                List.of(JOINT, column("x", "x", Quantity.LENGTH), column("y", "y", Quantity.LENGTH)),
                hinges().stream().map(joint -> row(joint, origin)).toList());
    }

    /** What each joint carries. */
    Table table(Point origin) {
        List<List<Double>> rows = new ArrayList<>();
        for (int i = 0; i < joints.size(); i++) {
            Vector along = joints.get(i).vector().unit();
            Vector force = force(i).vector();
            double normal = Tolerance.clean(force.cross(along), force.length());
            rows.add(row(i, origin, normal, Tolerance.clean(force.dot(along), force.length()), eccentricity(i)));
        }
        return Table.of(
                "joints",
                List.of(
                        JOINT,
                        column("x", "x", Quantity.LENGTH),
                        column("y", "y", Quantity.LENGTH),
                        column("normal", "N", Quantity.LINE_FORCE),
                        column("shear", "T", Quantity.LINE_FORCE),
                        column("eccentricity", "e", Quantity.LENGTH)),
                rows);
    }

    private static Topic column(String key, String letter, Quantity quantity) {
        return new Topic(key, Text.symbol(letter), quantity);
    }
}
