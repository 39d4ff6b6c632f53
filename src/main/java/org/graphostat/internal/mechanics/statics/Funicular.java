package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;

/**
 * The shape of a rope under forces. Each string is parallel to the ray of the same number, from the pole to a corner
 * of the force polygon, and strings i and i + 1 meet at knot i, on the line of force i.
 */
public record Funicular(ForcePolygon polygon, Point pole, List<Line> strings, List<Point> knots) {
    private static final int MOST_NUMBERED = 14;

    /** The funicular whose first string runs through a point. No ray may lie along a force that it meets. */
    public static Funicular of(List<Force> forces, Point pole, Point start) {
        ForcePolygon polygon = ForcePolygon.of(forces);
        List<Line> strings = new ArrayList<>(List.of(new Line(start, Point.ORIGIN.to(pole))));
        List<Point> knots = new ArrayList<>();
        for (Force force : forces) {
            Line string = strings.get(knots.size());
            Point knot = string.crossing(force.line()).orElse(string.origin());
            knots.add(knot);
            strings.add(new Line(knot, polygon.corners().get(knots.size()).to(pole)));
        }
        return new Funicular(polygon, pole, strings, knots);
    }

    /** The one force that does what these do; empty for a couple, for equilibrium and for no forces. */
    public static Optional<Force> resultant(List<Force> forces) {
        List<Force> composed = composed(forces, List.of());
        return composed.size() == 1 ? Optional.of(composed.get(0)) : Optional.empty();
    }

    /** Two groups of forces as their resultant, or, if they have none, as the two forces of a couple. */
    public static List<Force> composed(List<Force> first, List<Force> second) {
        List<Force> forces = new ArrayList<>(first);
        forces.addAll(second);
        forces.removeIf(force -> !(force.size() > 0));
        if (forces.size() < 2) {
            return forces;
        }
        Funicular funicular =
                of(forces, ForcePolygon.of(forces).squarestPole(), forces.get(0).at());
        return funicular.resultant().map(List::of).orElseGet(funicular::outerForces);
    }

    /** The moment of any forces about a point, anticlockwise positive. */
    public static double moment(List<Force> forces, Point about) {
        return composed(forces, List.of()).stream()
                .mapToDouble(force -> force.momentAbout(about))
                .sum();
    }

    /** The centre of parallel forces: where their resultant meets that of the same forces turned a quarter. */
    public static Optional<Point> centre(List<Force> parallel) {
        Optional<Force> turned = resultant(parallel.stream()
                .map(force -> new Force(force.at(), force.vector().normal()))
                .toList());
        return resultant(parallel)
                .flatMap(force -> turned.flatMap(other -> force.line().crossing(other.line())));
    }

    /** The closing side of the polygon, through the point where the outer strings meet. */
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

    public Line first() {
        return strings.get(0);
    }

    public Line last() {
        return strings.get(strings.size() - 1);
    }

    /** Draws the pole and its numbered rays. */
    public void drawRays(Board plan, String poleName) {
        for (int i = 0; i < strings.size(); i++) {
            number(plan.line(Role.AID, pole, polygon.corners().get(i)), i);
        }
        plan.dot(Role.PRINCIPAL, pole)
                .label(poleName)
                .toward(Box.around(polygon.corners()).centre().to(pole).unit());
    }

    /** Draws the numbered strings, the outer ones as far as two points on them. */
    public void drawStrings(Board site, Point from, Point to) {
        for (int i = 0; i < strings.size(); i++) {
            number(
                    site.line(Role.PRINCIPAL, i == 0 ? from : knots.get(i - 1), i == knots.size() ? to : knots.get(i)),
                    i);
        }
    }

    private void number(Entry entry, int index) {
        entry.link("string." + index);
        if (strings.size() <= MOST_NUMBERED || index == 0 || index == knots.size()) {
            entry.label(Words.count(index)).optional();
        }
    }
}
