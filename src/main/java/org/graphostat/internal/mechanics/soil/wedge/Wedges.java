package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.State;
import org.jspecify.annotations.Nullable;

/** All trial wedges behind one face, and the one that governs. */
public final class Wedges {
    private static final double FARTHEST = 1e15;

    /** In real ground, Culmann's line is searched for a hump at least this often, in degrees of the plane. */
    private static final double WIDEST = 12;

    /** Planes keep this many degrees from those on which the wedge has no end or the thrust no bound. */
    private static final double CLEAR = 1e-6;

    /** As shares of the angle between two searched planes: the distance of a neighbour, and the doubt left at a hump. */
    private static final double NEIGHBOUR = 1e-5;

    private static final double SHARP = 1e-8;

    private final Optional<Burden> burden;

    private final Face face;
    private final Terrain terrain;
    private final State state;
    private final Line slopeLine;
    private final Line positionLine;
    private final List<Stretch> stretches;

    public Wedges(Face face, Terrain terrain, double friction, State state) {
        this(face, terrain, friction, state, Optional.empty());
    }

    Wedges(Face face, Terrain terrain, double friction, State state, Optional<Burden> burden) {
        this.burden = burden;
        this.face = face;
        this.terrain = terrain;
        this.state = state;
        slopeLine = Line.at(face.foot(), state.sign() * friction);
        // The position line makes φ + δ with the wall's back.
        positionLine =
                new Line(face.foot(), face.top().to(face.foot()).turned(state.sign() * (friction + face.friction())));
        double tilt = burden.isPresent() ? burden.get().quake().tilt() : 0;
        stretches = Sightlines.from(face, terrain, Line.at(face.foot(), state.sign() * (friction - tilt)));
    }

    private Wedges(Wedges whole, Face upper) {
        burden = Optional.empty();
        face = upper;
        terrain = whole.terrain;
        state = whole.state;
        slopeLine = whole.slopeLine.parallel(upper.foot());
        positionLine = whole.positionLine.parallel(upper.foot());
        stretches = Sightlines.from(upper, terrain, slopeLine);
    }

    /** The wedges behind the face's upper part, down to a depth. Only for the classical case. */
    public Wedges downTo(double depth) {
        return new Wedges(this, face.downTo(depth));
    }

    /** What the wedges bear besides the weight of one soil; empty in the classical case. */
    public Optional<Burden> burden() {
        return burden;
    }

    public Face face() {
        return face;
    }

    public State state() {
        return state;
    }

    /** From the foot at φ; below the horizontal in the passive state. */
    public Line slopeLine() {
        return slopeLine;
    }

    /** From the foot, at ψ below the slope line. */
    public Line positionLine() {
        return positionLine;
    }

    /** The stretches on which planes end, from the wall outward, as far as the slope line. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** The direction in which the wall pushes on the soil: δ from the back's normal. */
    public Vector push() {
        return push(face, state);
    }

    static Vector push(Face face, State state) {
        return face.foot().to(face.top()).unit().turned(state.sign() * face.friction() - 90);
    }

    /** The direction of the plane that bounds a wedge. */
    public Vector plane(Wedge wedge) {
        return wedge.isEndless()
                ? slopeLine.direction()
                : face.foot().to(wedge.end()).unit();
    }

    /** The point D, where the parallel to the position line through a point meets the slope line. */
    public Point onSlopeLine(Point point) {
        // Both lines start at the foot, so D lies as far off the position line as the point does.
        return slopeLine.point(
                positionLine.offset(point) / positionLine.direction().cross(slopeLine.direction()));
    }

    /** Culmann's trial: lay off the weight on the slope line, and go parallel to the position line to the plane. */
    public Wedge trial(Stretch stretch, double station) {
        Line plane = Line.through(face.foot(), stretch.line().point(station));
        if (positionLine.direction().cross(plane.direction()) <= Tolerance.PARALLEL) {
            return new Wedge(stretch, station, Double.POSITIVE_INFINITY);
        }
        if (burden.isEmpty()) {
            Point weight = slopeLine.point(stretch.weightAt(station));
            return new Wedge(stretch, station, weight.distance(plane.meet(positionLine.parallel(weight))));
        }
        double weight = burden.get().weight(face.foot(), stretch, station);
        Point known = Point.ORIGIN;
        for (Vector force :
                burden.get().forces(weight, face.foot().to(stretch.line().point(station)), state)) {
            known = known.plus(turned(force));
        }
        Line closing = positionLine.parallel(known);
        return new Wedge(stretch, station, weight, -closing.station(closing.meet(plane.parallel(Point.ORIGIN))));
    }

    /** The known forces on a wedge: its weight, and in real ground the quake's part, the cohesion and the push above. */
    public List<Vector> known(Wedge wedge) {
        return burden.isEmpty()
                ? List.of(new Vector(0, -wedge.weight()))
                : burden.get().forces(wedge.weight(), face.foot().to(wedge.end()), state);
    }

    /** Their polygon from the origin, turned so that the weight lies along the slope line. */
    public List<Point> turned(Wedge wedge) {
        List<Point> corners = new ArrayList<>(List.of(Point.ORIGIN));
        for (Vector force : known(wedge)) {
            corners.add(corners.get(corners.size() - 1).plus(turned(force)));
        }
        return corners;
    }

    private Vector turned(Vector force) {
        Vector down = slopeLine.direction();
        return down.normal().times(force.x()).minus(down.times(force.y()));
    }

    /**
     * By how much the triangle ACD outweighs the wedge. Rebhann's theorem: this is zero where Culmann's line runs
     * parallel to the slope line, and positive where the thrust grows as C moves outward.
     */
    private double excess(Stretch stretch, double station) {
        Point a = face.foot();
        Point c = stretch.line().point(station);
        double triangle = a.to(onSlopeLine(c)).cross(a.to(c)) / 2;
        return stretch.unitWeight() * triangle - stretch.weightAt(station);
    }

    /** Whether Rebhann's two areas are equal for this wedge, as they are unless it ends at a corner or a load. */
    public boolean isBalanced(Wedge wedge) {
        return wedge.isEndless()
                || burden.isPresent()
                || Tolerance.negligible(excess(wedge.stretch(), wedge.station()), wedge.weight());
    }

    /** The wedge of greatest active or least passive thrust; empty if none can slide. */
    public Optional<Wedge> governing() {
        Wedge best = null;
        for (Stretch stretch : stretches) {
            if (burden.isPresent()) {
                best = searched(best, stretch);
                continue;
            }
            boolean gains = gains(stretch, 0);
            if (!gains) {
                best = better(best, trial(stretch, 0));
            }
            if (Double.isInfinite(stretch.length()) && stretch.line().isParallelTo(slopeLine)) {
                best = gains ? better(best, endless(stretch)) : best;
                continue;
            }
            double end = Double.isFinite(stretch.length()) ? stretch.length() : beyondTheTurn(stretch);
            if (gains(stretch, end)) {
                best = better(best, trial(stretch, end));
            } else if (gains) {
                best = better(best, trial(stretch, balanced(stretch, end)));
            }
        }
        return Optional.ofNullable(best);
    }

    /** Rebhann's theorem fails in real ground, so there Culmann's line itself is followed to its humps. */
    private @Nullable Wedge searched(@Nullable Wedge earlier, Stretch stretch) {
        Point foot = face.foot();
        Vector first = foot.to(stretch.line().origin());
        boolean endless = Double.isInfinite(stretch.length());
        double whole = -first.angleTo(
                        endless
                                ? stretch.line().direction()
                                : foot.to(stretch.line().point(stretch.length())))
                - (endless ? CLEAR : 0);
        // A passive plane must be flatter than the position line run backward.
        double start = Math.max(0, positionLine.direction().reversed().angleTo(first) + CLEAR);
        DoubleUnaryOperator station = angle -> angle == 0
                ? 0
                : angle == whole && !endless
                        ? stretch.length()
                        : stretch.line().station(stretch.line().meet(new Line(foot, first.turned(-angle))));
        DoubleFunction<Wedge> turnedBy = angle -> trial(stretch, station.applyAsDouble(angle));
        int count = (int) Math.ceil((whole - start) / WIDEST);
        if (count <= 0) {
            return earlier;
        }
        // Each plane is held against its near neighbours, which finds a hump far more sharply than heights would.
        double near = NEIGHBOUR * (whole - start) / count;
        DoubleUnaryOperator rise = angle -> rise(stretch, station.applyAsDouble(angle), near);
        Wedge nearest = turnedBy.apply(start);
        Wedge farthest = turnedBy.apply(whole);
        Wedge best = better(earlier, nearest);
        Point before = new Point(start + near, rise(nearest, turnedBy.apply(start + 2 * near)));
        for (int i = 1; i <= count; i++) {
            double angle = i < count ? start + (whole - start) * i / count : whole - (endless ? 2 : 1) * near;
            // A wedge that is all but endless is too blurred by rounding to serve as a neighbour.
            Point after = new Point(
                    angle,
                    i < count || endless
                            ? rise.applyAsDouble(angle)
                            : rise(turnedBy.apply(whole - 2 * near), farthest));
            if (before.y() > 0 && !(after.y() > 0)) {
                best = better(best, turnedBy.apply(Trials.zero(before, after, SHARP, rise)));
            }
            before = after;
        }
        return better(best, farthest);
    }

    /** How Culmann's line rises between the planes so many degrees to either side of a station. */
    private double rise(Stretch stretch, double station, double degrees) {
        Vector plane = face.foot().to(stretch.line().point(station));
        double step = Math.toRadians(degrees) * plane.dot(plane) / stretch.distance();
        return rise(trial(stretch, station - step), trial(stretch, station + step));
    }

    private double rise(Wedge inner, Wedge outer) {
        return state.sign() * (outer.thrust() - inner.thrust());
    }

    /** Whether moving C outward leads toward the extreme. */
    private boolean gains(Stretch stretch, double station) {
        return excess(stretch, station) > 0 == (state == State.ACTIVE);
    }

    /** The station at which Rebhann's two areas are equal, if that is before {@code end}. */
    private double balanced(Stretch stretch, double end) {
        // A stretch far longer than the wedge would blunt the search.
        double far = Double.isFinite(stretch.length()) ? Math.min(end, beyondTheTurn(stretch)) : end;
        return gains(stretch, far) ? far : Trials.zero(0, far, 0, station -> excess(stretch, station));
    }

    private double beyondTheTurn(Stretch stretch) {
        double station = stretch.distance();
        while (gains(stretch, station) && station < FARTHEST * stretch.distance()) {
            station *= 2;
        }
        return station;
    }

    /** Between parallels the pressure triangle is the same wherever it is drawn, so also at infinity. */
    private Wedge endless(Stretch stretch) {
        Point c = stretch.line().origin();
        double triangle = c.distance(onSlopeLine(c)) * slopeLine.offset(c) / 2;
        return new Wedge(stretch, Double.POSITIVE_INFINITY, stretch.unitWeight() * triangle);
    }

    private @Nullable Wedge better(@Nullable Wedge best, Wedge other) {
        if (Double.isInfinite(other.thrust())) {
            return best;
        }
        return best == null || state.sign() * (other.thrust() - best.thrust()) > 0 ? other : best;
    }
}
