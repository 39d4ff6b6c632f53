package org.graphostat.internal.kinds.cantileverwall;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.wall.WallTopics;
import org.graphostat.text.Quantity;

/**
 * A wall that carries earth on its heel. Lautenbach's thin wall has no thickness and no weight of its own. The heel's
 * lower end lies at y = 0.
 *
 * @param back the earth's side, from the ground's start down to the heel's lower end
 * @param tip the number of the point A on it, the upper end of the heel
 * @param friction δ on the stem
 * @param sizeFriction the δ for which the stem's thrust gets its size
 * @param plane the one plane to check, if not the governing one; 90 for Rankine's method
 * @param allowed the edge pressure that the toe is to be sized for
 */
record CantileverWall(
        Optional<Outline> outline,
        double unitWeight,
        Point toe,
        List<Point> back,
        int tip,
        double friction,
        double sizeFriction,
        Backfill backfill,
        double baseFriction,
        Method method,
        OptionalDouble plane,
        OptionalDouble allowed,
        List<Point> corners)
        implements Problem {
    static final Topic SLIP_ANGLE = WallTopics.topic("slip_angle", Quantity.ANGLE);
    static final Topic INNER = WallTopics.topic("inner_plane", Quantity.ANGLE);
    static final Topic OUTER = WallTopics.topic("outer_plane", Quantity.ANGLE);
    static final Topic LEAST_OVERTURNING = WallTopics.topic("least_overturning_ratio", Quantity.RATIO);
    static final Topic LEAST_SLIDING = WallTopics.topic("least_sliding_ratio", Quantity.RATIO);

    /** Planes keep this many degrees from the flattest that can slide, and from one through a line load. */
    private static final double CLEAR = 1e-4;

    /** Planes whose values are closer than this share tie, and the vertical then stands for them. */
    static final double TIE = 1e-6;

    /** A drawn toe that is shortened keeps this share of its length, so that its corners stay apart. */
    private static final double LEAST_TOE = 1e-6;

    /** Where the earth is cut: along the worst plane through the heel, or along the vertical there. */
    enum Method {
        LAUTENBACH,
        RANKINE
    }

    /** A stretch of a face that takes thrust, between two places of it. */
    record Loaded(Back back, Backfill backfill, Theory theory, double from, double to) {
        Loaded(Back back, Backfill backfill, double from, double to) {
            this(back, backfill, Theory.WEDGES_AND_COLUMNS, from, to);
        }

        /**
         * The backfills of which the one that presses hardest counts. A local load may press on the part of a plane that is only
         * imagined, and must not relieve the real part by that.
         */
        List<Loaded> choices() {
            Backfill even = backfill.evenlyLoaded();
            return from > 0 && even.loads().size() < backfill.loads().size()
                    ? List.of(this, new Loaded(back, even, theory, from, to))
                    : List.of(this);
        }
    }

    /**
     * How one plane divides the backfill.
     *
     * @param end where it meets the stem or the ground
     * @param floor the wall under the earth that moves with it, from left to right
     * @param stem the place on the back down to which the stem takes thrust
     */
    record Cut(Point end, List<Point> floor, double stem, Loaded plane) {}

    Point a() {
        return back.get(tip);
    }

    Point heel() {
        return back.get(back.size() - 1);
    }

    double height() {
        return back.get(0).y();
    }

    Back stem(double wallFriction) {
        return new Back(back.subList(0, tip + 1), OptionalDouble.of(wallFriction));
    }

    /** Whether Lautenbach's circles apply. */
    boolean hasCircles() {
        return method == Method.LAUTENBACH
                && backfill.isClassical()
                && backfill.ground().isStraight(height());
    }

    double flattest() {
        double heel = 180 - a().to(back.get(tip - 1)).angle();
        return Math.max(
                        heel,
                        Math.max(
                                10,
                                backfill.greatestFriction() + backfill.quake().tilt()))
                + CLEAR;
    }

    /** The planes of the table: every five degrees, from the vertical down. */
    List<Double> tabled() {
        return IntStream.iterate(90, angle -> angle > flattest(), angle -> angle - 5)
                .mapToObj(angle -> (double) angle)
                .toList();
    }

    /**
     * Ascending angles to search, between which nothing changes abruptly. Planes far flatter than the inner slip plane
     * are left out: on them Coulomb's wedge presses down with more than the soil weighs.
     */
    List<Double> nodes() {
        if (method == Method.RANKINE) {
            return List.of(90.0);
        }
        NavigableSet<Double> nodes = new TreeSet<>(tabled());
        // A plane that grazes a corner of the back leaps to the face behind it.
        List<Point> marks = new ArrayList<>(back.subList(0, tip));
        for (Surcharge load : backfill.loads()) {
            if (load instanceof Surcharge.LineLoad line) {
                marks.add(backfill.ground().at(line.at()));
            }
        }
        for (Point mark : marks) {
            double angle = 180 - a().to(mark).angle();
            nodes.addAll(List.of(angle - CLEAR / 100, angle + CLEAR / 100));
        }
        double least = Math.min(
                89,
                Math.max(
                        flattest() + 5,
                        45 + Math.min(0, backfill.ground().onward().angle())));
        nodes.add(least);
        return List.copyOf(nodes.subSet(least, true, 90.0, true));
    }

    Cut cut(double angle) {
        if (method == Method.RANKINE) {
            return new Cut(backfill.ground().at(a().x()), back.subList(0, tip + 1), 0, vertical());
        }
        Line ray = Line.at(a(), 180 - angle);
        Back stem = stem(friction);
        for (int i = tip - 1; i > 0; i--) {
            OptionalDouble share = ray.cuts(back.get(i), back.get(i - 1));
            if (share.isPresent() && ray.offset(back.get(i - 1)) < 0) {
                double place = i - share.getAsDouble();
                List<Point> floor = new ArrayList<>(List.of(stem.at(place)));
                floor.addAll(back.subList(i, tip + 1));
                return new Cut(stem.at(place), floor, place, carriedUp(ray, stem.at(place)));
            }
        }
        Point exit = backfill.ground().exit(ray).orElse(back.get(0));
        Backfill beyond = backfill.under(backfill.ground().from(exit));
        return new Cut(
                exit,
                back.subList(0, tip + 1),
                0,
                new Loaded(new Back(List.of(exit, a()), OptionalDouble.empty()), beyond, 0, 1));
    }

    /** A plane that ends on the stem is the lower part of one that runs on to the ground, imagined before the stem. */
    private Loaded carriedUp(Line ray, Point end) {
        Ground ground = backfill.ground();
        Vector first =
                ground.corners().size() > 1 ? ground.start().to(ground.corners().get(1)) : ground.onward();
        Line imagined =
                new Line(ground.start(), Math.abs(first.angle()) < flattest() - CLEAR / 2 ? first : Vector.RIGHT);
        Point top = ray.meet(imagined);
        Back whole = new Back(List.of(top, a()), OptionalDouble.empty());
        return new Loaded(whole, backfill.under(ground.from(top)), top.y() > end.y() ? whole.place(end.y()) : 0, 1);
    }

    /** The heel's end face, as the lowest part of a vertical through A. */
    Optional<Loaded> heelFace() {
        if (a().y() <= heel().y() || method == Method.RANKINE) {
            return Optional.empty();
        }
        Point top = backfill.ground().at(a().x());
        Back whole = new Back(List.of(top, new Point(a().x(), heel().y())), OptionalDouble.of(friction));
        return Optional.of(new Loaded(whole, backfill.under(backfill.ground().from(top)), whole.place(a().y()), 1));
    }

    /**
     * The whole vertical through A, with its thrust parallel to the ground. Of broken ground the lower of two chords counts,
     * since a steeper thrust helps the wall: that over the heel, and that over a run as long as the vertical is high.
     */
    Loaded vertical() {
        Point top = backfill.ground().at(a().x());
        double height = top.y();
        Backfill beyond = backfill.under(backfill.ground().from(top)).withoutWallFriction();
        double steepest = Math.max(0, beyond.leastFriction() - CLEAR);
        double slope = Math.min(
                backfill.ground().start().to(top).angle(),
                top.to(backfill.ground().at(top.x() + height)).angle());
        boolean plain = beyond.isClassical()
                && beyond.isPlain(height)
                && backfill.ground().isStraight(height);
        Back face = new Back(
                List.of(top, new Point(top.x(), heel().y())),
                OptionalDouble.of(plain ? slope : Math.max(-steepest, Math.min(steepest, slope))));
        return new Loaded(face, beyond, plain ? Theory.STRESSES : Theory.WEDGES, 0, 1);
    }

    /** Whether a strip or a line load stands over the heel. */
    boolean hasLoadOnHeel() {
        return backfill.loads().stream()
                .anyMatch(load -> load instanceof Surcharge.LineLoad line
                        ? line.at() < a().x()
                        : load instanceof Surcharge.Strip strip && strip.from() < a().x());
    }

    /** The same wall, checked another way or in another backfill. */
    CantileverWall with(Method way, OptionalDouble only, Backfill soil) {
        return new CantileverWall(
                outline,
                unitWeight,
                toe,
                back,
                tip,
                friction,
                sizeFriction,
                soil,
                baseFriction,
                way,
                only,
                allowed,
                corners);
    }

    /** The wall with its toe moved to the left. */
    CantileverWall lengthened(double shift) {
        double front = outline.map(body -> Box.around(body.ring()).minX()).orElse(toe.x());
        Vector along = heel().to(toe).times(shift / (heel().x() - toe.x()));
        Optional<Outline> moved = outline.map(body -> new Outline(
                body.ring().stream()
                        .map(point -> point.x() == front ? point.plus(along) : point)
                        .toList(),
                body.origin()));
        return new CantileverWall(
                moved,
                unitWeight,
                moved.map(Outline::toe).orElse(toe.plus(along)),
                back,
                tip,
                friction,
                sizeFriction,
                backfill,
                baseFriction,
                method,
                plane,
                allowed,
                corners);
    }

    /** The shift that leaves no toe. */
    double shortest() {
        double next = outline.isEmpty()
                ? back.get(0).x()
                : outline.get().ring().stream()
                        .mapToDouble(Point::x)
                        .filter(x -> x > toe.x())
                        .min()
                        .orElseThrow();
        return (toe.x() - next) * (outline.isEmpty() ? 1 : 1 - LEAST_TOE);
    }

    /** All of it, for the water on it. */
    Slice whole() {
        return outline.map(Outline::whole).orElseGet(() -> new Slice(back, List.of(toe, back.get(1), back.get(0))));
    }

    @Override
    public Point origin() {
        return backfill.origin();
    }

    @Override
    public Construction construct() {
        return new CantileverWallConstruction(this).draw();
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                WallTopics.governing(allowed.isPresent()),
                ResultGroup.of("wall.group-earth", "thrust", "slip_angle", "inner_plane", "outer_plane"),
                WallTopics.IN_THE_BASE,
                ResultGroup.of("base.group-ratios", "overturning_ratio", "sliding_ratio", "least_*"));
    }

    @Override
    public List<Computed> compute() {
        return new CantileverWallFormulas(this).results();
    }
}
