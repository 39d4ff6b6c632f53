package org.graphostat.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Text;

/**
 * The shape of a rope under forces. Each string is parallel to the ray of the same number, from the pole to a corner
 * of the force polygon, and strings i and i + 1 meet at knot i, on the line of force i.
 */
public final class Funicular {
    private static final int MOST_NUMBERED = 14;

    private final ForcePolygon polygon;
    private final Point pole;
    private final List<Line> strings;
    private final List<Point> knots;

    private Funicular(ForcePolygon polygon, Point pole, List<Line> strings, List<Point> knots) {
        this.polygon = polygon;
        this.pole = pole;
        this.strings = List.copyOf(strings);
        this.knots = List.copyOf(knots);
    }

    /**
     * The funicular of forces in their order. One of no size leaves the string unbent.
     *
     * @param pole in the force plan, such as {@link ForcePolygon#clearPole}
     * @param start the point of the form diagram through which the first string runs
     * @throws IllegalArgumentException if the pole lies on a corner of the force polygon, or in line with a force there
     */
    public static Funicular of(List<Force> forces, Point pole, Point start) {
        ForcePolygon polygon = ForcePolygon.of(forces);
        if (polygon.corners().contains(pole)) {
            throw new IllegalArgumentException(
                    "the pole " + pole + " is a corner of the force polygon; choose another");
        }
        List<Line> strings = new ArrayList<>(List.of(new Line(start, Point.ORIGIN.to(pole))));
        List<Point> knots = new ArrayList<>();
        for (Force force : forces) {
            Line string = strings.get(knots.size());
            Point knot = string.crossing(force.line())
                    .orElseGet(() -> Tolerance.negligible(force.size(), polygon.size())
                            ? string.origin()
                            : farKnot(string, force.line(), knots.size()));
            knots.add(knot);
            strings.add(new Line(knot, polygon.corners().get(knots.size()).to(pole)));
        }
        return new Funicular(polygon, pole, strings, knots);
    }

    /** The kernel takes a string this steep for parallel, but an arch with next to no thrust has such strings. */
    private static Point farKnot(Line string, Line action, int index) {
        double sine = string.direction().cross(action.direction());
        if (Math.abs(sine) <= Tolerance.NOISE) {
            throw new IllegalArgumentException("the pole lies in line with force " + index + "; choose another");
        }
        return string.point(action.offset(string.origin()) / sine);
    }

    /** The one force that does what these do; empty for a couple, for equilibrium and for no forces. */
    public static Optional<Force> resultant(List<Force> forces) {
        List<Force> composed = composed(forces);
        return composed.size() == 1 ? Optional.of(composed.get(0)) : Optional.empty();
    }

    /**
     * At most two forces that do what these do: none for no forces, the resultant if there is one, and otherwise two
     * opposite forces. Those form the couple, or lie on one line if there is equilibrium.
     */
    public static List<Force> composed(List<Force> given) {
        List<Force> forces = new ArrayList<>(given);
        forces.removeIf(force -> !(force.size() > 0));
        if (forces.size() < 2) {
            return List.copyOf(forces);
        }
        Funicular funicular =
                of(forces, ForcePolygon.of(forces).clearPole(), forces.get(0).at());
        return funicular.resultant().map(List::of).orElseGet(funicular::outerForces);
    }

    /** The moment of any forces about a point, anticlockwise positive. */
    public static double moment(List<Force> forces, Point about) {
        return composed(forces).stream()
                .mapToDouble(force -> force.momentAbout(about))
                .sum();
    }

    /**
     * The centre of parallel forces: where their resultant meets that of the same forces turned a quarter.
     * Empty if they have no resultant.
     */
    public static Optional<Point> centre(List<Force> parallel) {
        Optional<Force> turned = resultant(parallel.stream()
                .map(force -> new Force(force.at(), force.vector().normal()))
                .toList());
        return resultant(parallel)
                .flatMap(force -> turned.flatMap(other -> force.line().crossing(other.line())));
    }

    /**
     * The closing side of the polygon, through the point where the outer strings meet. Empty if they are parallel: when
     * the polygon is closed, or the pole lies in line with its closing side.
     */
    public Optional<Force> resultant() {
        return polygon.isClosed()
                ? Optional.empty()
                : first().crossing(last()).map(point -> new Force(point, Point.ORIGIN.to(polygon.end())));
    }

    /** The two forces in the outer strings, which together do what all the forces do. */
    public List<Force> outerForces() {
        return List.of(
                new Force(first().origin(), Point.ORIGIN.to(pole)), new Force(last().origin(), pole.to(polygon.end())));
    }

    /** The moment of all the forces, read off the outer strings; anticlockwise positive. */
    public double momentAbout(Point point) {
        return outerForces().get(0).momentAbout(point) + outerForces().get(1).momentAbout(point);
    }

    /**
     * Closes the funicular between two supports. The first is a pin at the start; if all forces and the roller's
     * reaction are parallel, the start may lie anywhere on their parallel through the pin.
     *
     * @param roller the line of action of the second support's reaction
     * @throws IllegalArgumentException if that line runs through the start, so that the supports cannot hold a moment,
     *     or if it is parallel to the last string, which another pole mends
     */
    public Closing close(Line roller) {
        Point start = first().origin();
        if (Tolerance.negligible(roller.offset(start), start.distance(roller.origin()))) {
            throw new IllegalArgumentException(
                    "the roller's line runs through the pin at " + start + "; move one of them");
        }
        Point end = last().crossing(roller)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the last string is parallel to the roller's line; choose another pole than " + pole));
        Point divide = Line.through(start, end).parallel(pole).meet(roller.parallel(polygon.end()));
        return new Closing(
                new Segment(start, end),
                new Segment(pole, divide),
                new Force(start, divide.to(Point.ORIGIN)),
                new Force(roller.origin(), polygon.end().to(divide)));
    }

    /**
     * A closing line, and the two reactions that it cuts off. They hold the forces in equilibrium.
     *
     * @param line in the form diagram, from the start to where the last string meets the roller's line
     * @param ray its parallel in the force plan, from the pole to the point between the reactions
     * @param pin the reaction at the start
     * @param roller the reaction on the roller's line
     */
    public record Closing(Segment line, Segment ray, Force pin, Force roller) {
        /** Draws the line and its ray, marked as parallel. */
        public void draw(Board site, Board plan) {
            site.parallelLine(Role.REACTION, line.from(), line.to(), 1)
                    .caption(Text.key("statics.closing-line"))
                    .link("closing");
            plan.parallelLine(Role.IMAGINED, ray.from(), ray.to(), 1).link("closing");
        }
    }

    public ForcePolygon polygon() {
        return polygon;
    }

    public Point pole() {
        return pole;
    }

    /** One more than there are forces. The first has the start as its origin, and each other the knot before it. */
    public List<Line> strings() {
        return strings;
    }

    /** One for each force. */
    public List<Point> knots() {
        return knots;
    }

    /** The string before the first force. */
    public Line first() {
        return strings.get(0);
    }

    /** The string after the last force. */
    public Line last() {
        return strings.get(strings.size() - 1);
    }

    /** Draws the pole, named by a symbol such as {@code O}, and its rays. Of many, only the outer two are numbered. */
    public void drawRays(Board plan, String poleName) {
        for (int i = 0; i < strings.size(); i++) {
            number(plan.line(Role.AID, pole, polygon.corners().get(i)), i);
        }
        plan.dot(Role.PRINCIPAL, pole)
                .label(poleName)
                .toward(Box.around(polygon.corners()).centre().to(pole).unit());
    }

    /** Draws the numbered strings, the outer ones as far as their points nearest to {@code from} and {@code to}. */
    public void drawStrings(Board site, Point from, Point to) {
        for (int i = 0; i < strings.size(); i++) {
            Point start = i == 0 ? first().foot(from) : knots.get(i - 1);
            Point end = i == knots.size() ? last().foot(to) : knots.get(i);
            number(site.line(Role.PRINCIPAL, start, end), i);
        }
    }

    private void number(Entry entry, int index) {
        entry.link("string." + index);
        if (strings.size() <= MOST_NUMBERED || index == 0 || index == knots.size()) {
            entry.label(Text.verbatim(String.valueOf(index))).optional();
        }
    }
}
