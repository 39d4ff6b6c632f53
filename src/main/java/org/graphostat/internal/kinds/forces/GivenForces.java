package org.graphostat.internal.kinds.forces;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given forces and lines, drawn and listed. Nothing here depends on the pole, so it gives a worksheet no hint. */
final class GivenForces {
    private static final int MOST_LETTERED = 12;
    private static final int MOST_LISTED = 40;

    /** Up to so many forces have room for their sizes and angles. */
    private static final int MOST_VALUED = 6;

    /** How far a line of action runs on, and how far off the origin is still drawn, as shares of the figure. */
    private static final double AHEAD = 0.3;

    private static final double NEAR = 2;

    /** A single point is drawn with an origin that is nearer than this. */
    private static final double ALONE = 10;

    private final Forces problem;
    private final Board site;
    private final Point origin;
    private final Point zero;
    private final double size;
    private final boolean showsOrigin;

    GivenForces(Forces problem, Board site) {
        this.problem = problem;
        this.site = site;
        origin = problem.origin();
        zero = Point.ORIGIN.relativeTo(origin);
        Box points = Box.around(Stream.concat(problem.forces().stream(), problem.lines().stream())
                .map(given -> given.at().relativeTo(origin))
                .toList());
        // Forces through one point have no size of their own.
        double away = zero.distance(Point.ORIGIN);
        size = points.size() > 0 ? points.size() : away > 0 && away < ALONE ? away : 1;
        showsOrigin = points.grown(NEAR * size).contains(zero);
    }

    /** The origin of the problem's coordinates, unless it is so far off that the figure would shrink beside it. */
    Optional<Point> shownOrigin() {
        return showsOrigin ? Optional.of(zero) : Optional.empty();
    }

    void draw() {
        for (int i = 0; i < problem.forces().size(); i++) {
            force(i);
        }
        listForces();
        for (int i = 0; i < problem.lines().size(); i++) {
            Forces.Given given = problem.lines().get(i);
            Line line = new Line(given.at().relativeTo(origin), given.vector());
            site.line(Role.GUIDE, line.point(-AHEAD * size), line.point(AHEAD * size));
            site.note(Role.GUIDE, line.point(AHEAD * size), Text.symbol(Words.indexed("s", i + 1)))
                    .toward(line.direction());
            site.dot(Role.AID, line.origin());
            site.handle(line.origin(), "resolve." + i + ".at");
            site.draft()
                    .given(Text.key(
                            "forces.given-line",
                            Text.symbol(Words.indexed("s", i + 1)),
                            Words.pair(given.at(), Quantity.LENGTH),
                            problem.directions().get(i)));
        }
        problem.pole()
                .ifPresent(pole -> site.draft().given(Text.key("forces.given-pole", Words.pair(pole, Quantity.FORCE))));
        site.draft().given(Text.key(problem.lines().isEmpty() ? "forces.signs" : "forces.signs-resolved"));
        if (showsOrigin) {
            site.dot(Role.PRINCIPAL, zero)
                    .label(Words.coordinates(zero, origin))
                    .toward(new Vector(-1, -1).unit());
            site.arrow(Role.AID, zero, zero.plus(0.12 * size, 0))
                    .label("x")
                    .optional()
                    .toward(Vector.DOWN);
            site.arrow(Role.AID, zero, zero.plus(0, 0.12 * size))
                    .label("y")
                    .optional()
                    .toward(Vector.LEFT);
        } else {
            site.dot(Role.PRINCIPAL, Point.ORIGIN).label(Words.coordinates(Point.ORIGIN, origin));
            site.draft().given(Text.key("forces.origin-off"));
        }
    }

    private void force(int index) {
        Point at = problem.forces().get(index).at().relativeTo(origin);
        Vector vector = problem.forces().get(index).vector();
        if (vector.length() == 0) {
            return;
        }
        site.line(Role.GUIDE, at, at.along(vector, AHEAD * size));
        name(site.pointer(Role.LOAD, at, vector), index);
        site.handle(at, "forces." + index + ".at");
        if (problem.forces().size() <= MOST_VALUED) {
            // The size stands beside the shaft, where it does not widen the figure.
            Vector aside = vector.unit().normal().times(vector.x() * vector.y() < 0 ? 1 : -1);
            site.note(Role.LOAD, at, Text.amount(vector.length(), Quantity.FORCE))
                    .toward(aside.plus(vector.unit().reversed()).unit())
                    .optional();
            if (vector.x() != 0 && vector.y() != 0) {
                Vector level = vector.x() > 0 ? Vector.RIGHT : Vector.LEFT;
                site.line(Role.AID, at, at.along(level, 0.5 * AHEAD * size)).unframed();
                site.angle(at, level, vector)
                        .label(Text.amount(Math.abs(level.angleTo(vector)), Quantity.ANGLE))
                        .optional();
            }
        }
    }

    /** Runs a force's line of action on to a point that it does not reach yet. */
    void prolong(Force force, Point to) {
        double station = force.line().station(to);
        if (station < 0 || station > AHEAD * size) {
            site.line(
                    Role.GUIDE,
                    force.line().point(station < 0 ? 0 : AHEAD * size),
                    force.line().point(station + Math.copySign(0.05 * size, station)));
        }
    }

    /** Letters an arrow as the force with this index in the file. */
    Entry name(Entry arrow, int index) {
        arrow.label(letter(index)).link("force." + index);
        return problem.forces().size() > MOST_LETTERED ? arrow.optional() : arrow;
    }

    private void listForces() {
        List<Forces.Given> forces = problem.forces();
        if (forces.size() > MOST_LISTED) {
            Box points = Box.around(forces.stream().map(Forces.Given::at).toList());
            site.draft()
                    .given(Text.key(
                            "forces.given-many",
                            Words.count(forces.size()),
                            Words.coordinates(new Point(points.minX(), points.minY()), Point.ORIGIN),
                            Words.coordinates(new Point(points.maxX(), points.maxY()), Point.ORIGIN)));
            return;
        }
        for (int i = 0; i < forces.size(); i++) {
            Vector vector = forces.get(i).vector();
            Text line = Text.key(
                    "forces.given",
                    Text.symbol(letter(i)),
                    Words.pair(Point.ORIGIN.plus(vector), Quantity.FORCE),
                    Words.pair(forces.get(i).at(), Quantity.LENGTH));
            site.draft()
                    .given(
                            vector.x() == 0 || vector.y() == 0 || forces.size() > MOST_LETTERED
                                    ? line
                                    : Text.key(
                                            "forces.given-slanted",
                                            line,
                                            Text.amount(vector.length(), Quantity.FORCE),
                                            Text.amount(vector.angle(), Quantity.ANGLE)));
        }
    }

    private static String letter(int index) {
        return Words.indexed("F", index + 1);
    }
}
