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
    private final boolean active;

    /** What the circle gives: the slip planes' directions, the push on the soil, and the pressures on the wall. */
    record Stresses(Vector slip, Vector conjugate, Vector push, Distribution pressure) {}

    private Mohr(EarthPressure problem, Board board) {
        this.problem = problem;
        this.board = board;
        friction = problem.backfill().soil().friction();
        List<Terrain.Piece> pieces = Terrain.of(problem.backfill()).pieces();
        ground = pieces.get(pieces.size() - 1);
        active = problem.state() == State.ACTIVE;
    }

    static Stresses draw(EarthPressure problem, Board board) {
        return new Mohr(problem, board).draw();
    }

    private Stresses draw() {
        Line ray = ground.line().parallel(o);
        double column = problem.backfill().soil().unitWeight() * -ground.line().offset(o) + ground.pressure();
        if (column == 0) {
            throw new Refusal(
                    "soil.unit_weight",
                    "soil of no weight under no load presses on nothing; give a unit weight or a load");
        }
        Point m = ray.point(column);
        Line envelope = Line.at(o, problem.state().sign() * friction);
        Circle circle = LimitCircle.through(m, problem.backfill().soil(), problem.state());
        double extent = 1.1 * (circle.centre().x() + circle.radius());

        board.step(Text.key("mohr.envelopes"));
        axes(extent, 1.12 * envelope.station(circle.centre()) + 0.3 * circle.radius());

        board.step(Text.key("mohr.known-stress", Text.equation("p", column, Quantity.PRESSURE)));
        board.parallelLine(Role.AID, o, ray.point(0.95 * extent), 1).unframed();
        board.dot(Role.LOAD, m).label("M");

        board.step(Text.key(active ? "mohr.circle-active" : "mohr.circle-passive"));
        board.circle(Role.LOCUS, circle);
        board.dot(Role.AID, circle.centre());
        Point pole = board.point("P", circle.across(m, ray.direction()));

        board.step(Text.key("mohr.slip-planes"));
        Point touch = envelope.foot(circle.centre());
        Vector slip = chord(circle, pole, touch, "T");
        Vector conjugate = chord(circle, pole, new Point(touch.x(), -touch.y()), "T′");
        slip = slip.dot(Vector.at(45 - friction / 2)) < 0 ? slip.reversed() : slip;
        return onWall(circle, pole, slip, conjugate, ground.pressure() / column);
    }

    private Stresses onWall(Circle circle, Point pole, Vector slip, Vector conjugate, double shareAtTop) {
        Face face = problem.face();
        Vector back = face.foot().to(face.top());
        if (slip.cross(back) < -Tolerance.PARALLEL * back.length()) {
            throw new Refusal(
                    "method",
                    "the wall overhangs Rankine's slip plane at %s°, so Mohr's circle does not apply; use method: culmann",
                    slip.angle());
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
        Distribution pressure = Distribution.straight(face.height(), shareAtTop * atFoot, atFoot);
        return new Stresses(slip, conjugate, back.unit().turned(obliquity - 90), pressure);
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

    /** Draws a chord from the pole. A short one has its direction from the radii, so that it may shrink to a tangent. */
    private Vector chord(Circle circle, Point pole, Point end, String name) {
        board.line(Role.WEDGE, pole, board.point(name, end)).link("slip_angle");
        board.line(Role.AID, circle.centre(), end);
        return pole.distance(end) > circle.radius()
                ? pole.to(end).unit()
                : circle.centre().to(pole.midpoint(end)).normal().unit();
    }
}
