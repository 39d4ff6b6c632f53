package org.graphostat.internal.kinds.earthpressure;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Distribution;
import org.graphostat.internal.mechanics.soil.wedge.LimitCircle;
import org.graphostat.internal.mechanics.soil.wedge.Terrain;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Rankine's state at the wall's foot, by Mohr's circle and its pole. Compression runs right, and a line through the pole
 * parallel to any plane meets the circle at the stress on that plane.
 */
final class Mohr {
    /** A given wall friction within this many degrees of the circle's is that one, rounded. */
    private static final double SAME_FRICTION = 0.051;

    /** A chord below this share of the radius is a tangent at the pole. */
    private static final double AT_THE_POLE = 1e-6;

    private final EarthPressure problem;
    private final Board board;
    private final Point o = Point.ORIGIN;
    private final double friction;
    private final Terrain.Piece ground;
    private final double column;
    private final Point m;
    private final Circle circle;
    private final Point pole;
    private final Point touch;

    /** What the circle gives on the wall: the push on the soil, and the pressures. */
    record Stresses(Vector push, Distribution pressure) {}

    /** Finds the circle, and draws nothing yet. */
    Mohr(EarthPressure problem, Board board) {
        this.problem = problem;
        this.board = board;
        Soil soil = problem.backfill().soil();
        friction = soil.friction();
        List<Terrain.Piece> pieces = Terrain.of(problem.backfill()).pieces();
        ground = pieces.get(pieces.size() - 1);
        column = soil.unitWeight() * -ground.line().offset(o) + ground.pressure();
        if (column == 0) {
            throw new Refusal(
                    "soil.unit_weight",
                    "soil of no weight under no load presses on nothing; give a unit weight or a load");
        }
        m = ground.line().parallel(o).point(column);
        circle = LimitCircle.through(m, soil, problem.state());
        pole = circle.across(m, ground.line().direction());
        touch = Line.at(o, problem.state().sign() * friction).foot(circle.centre());
    }

    /** The direction of the slip planes that rise away from the wall. */
    Vector slip() {
        Vector slip = fromPole(touch);
        return slip.dot(Vector.at(45 - friction / 2)) < 0 ? slip.reversed() : slip;
    }

    /** The direction of those that cross them. */
    Vector conjugate() {
        return fromPole(mirrored(touch));
    }

    Stresses draw() {
        double extent = 1.1 * (circle.centre().x() + circle.radius());
        board.step(Text.key("mohr.envelopes"));
        axes(extent, o.distance(touch) + 0.35 * circle.radius());

        board.step(Text.key("mohr.known-stress", Text.equation("p", column, Quantity.PRESSURE)));
        board.parallelLine(Role.AID, o, o.along(ground.line().direction(), 0.95 * extent), 1)
                .unframed();
        board.dot(Role.LOAD, m).label("M");

        board.step(Text.key(problem.state() == State.ACTIVE ? "mohr.circle-active" : "mohr.circle-passive"));
        board.circle(Role.LOCUS, circle);
        board.dot(Role.AID, circle.centre());
        board.point("P", pole);

        board.step(Text.key("mohr.slip-planes"));
        chord(touch, "T");
        chord(mirrored(touch), "T′");
        return onWall();
    }

    private Stresses onWall() {
        Face face = problem.face();
        Vector back = face.foot().to(face.top());
        if (slip().cross(back) < -Tolerance.PARALLEL * back.length()) {
            throw new Refusal(
                    "method",
                    "the wall overhangs Rankine's slip plane at %s°, so Mohr's circle does not apply; use method: culmann",
                    slip().angle());
        }
        board.step(Text.key("mohr.wall"));
        Point w = circle.across(pole, back);
        boolean atPole = w.distance(pole) < AT_THE_POLE * circle.radius();
        board.line(Role.GUIDE, pole.along(back, -0.35 * circle.radius()), pole.along(back, 0.35 * circle.radius()));
        board.line(Role.GUIDE, pole, w);
        board.dot(Role.RESULT, w).label(atPole ? "= W" : "W");
        board.arrow(Role.RESULT, o, w).label(Text.equation("s", o.distance(w), Quantity.PRESSURE));

        double obliquity = -o.to(w).angle();
        double wallFriction =
                board.draft().measure(EarthTopics.WALL_FRICTION, problem.state().sign() * obliquity);
        if (problem.frictionGiven() && Math.abs(wallFriction - face.friction()) > SAME_FRICTION) {
            throw new Refusal(
                    "wall.friction",
                    "in ground without limit the stress on this wall has a friction angle of %s°, not %s°; leave 'friction' out, or use method: culmann",
                    Math.rint(100 * wallFriction) / 100,
                    face.friction());
        }
        double atFoot = o.distance(w) * back.length() / face.height();
        Distribution pressure = Distribution.straight(face.height(), ground.pressure() / column * atFoot, atFoot);
        return new Stresses(back.unit().turned(obliquity - 90), pressure);
    }

    private void axes(double extent, double envelopeLength) {
        board.line(Role.PRINCIPAL, o, new Point(extent, 0));
        board.note(Role.PRINCIPAL, new Point(extent, 0), Text.symbol("σ")).toward(Vector.RIGHT);
        Point upper = o.along(Vector.at(friction), envelopeLength);
        board.line(Role.PRINCIPAL, new Point(0, -0.6 * upper.y()), new Point(0, 0.6 * upper.y()));
        board.note(Role.PRINCIPAL, new Point(0, 0.6 * upper.y()), Text.symbol("τ"))
                .toward(Vector.UP);
        board.line(Role.PRINCIPAL, o, upper).caption(Text.key("mohr.envelope"));
        board.line(Role.PRINCIPAL, o, new Point(upper.x(), -upper.y()));
        board.angle(o, Vector.RIGHT, o.to(upper)).label(Text.givenEquation("φ", friction, Quantity.ANGLE));
        board.dot(Role.PRINCIPAL, o).label("O").toward(Vector.LEFT);
    }

    private void chord(Point end, String name) {
        board.line(Role.WEDGE, pole, board.point(name, end)).link("slip_angle");
        board.line(Role.AID, circle.centre(), end);
    }

    private static Point mirrored(Point stress) {
        return new Point(stress.x(), -stress.y());
    }

    /** A short chord has its direction from the radii, so that it may shrink to a tangent. */
    private Vector fromPole(Point end) {
        return pole.distance(end) > circle.radius()
                ? pole.to(end).unit()
                : circle.centre().to(pole.midpoint(end)).normal().unit();
    }
}
