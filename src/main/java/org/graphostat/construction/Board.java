package org.graphostat.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A drawing board without edges. Each operation is carried out on the geometry kernel and recorded under the current
 * step. Names of points are symbols such as {@code C_1}; an empty name leaves the point unlettered.
 */
public final class Board {
    private final Draft draft;
    private final int view;
    private final int id;
    private final Axes axes;
    private final List<Entry> entries = new ArrayList<>();

    Board(Draft draft, int view, int id, Axes axes) {
        this.draft = draft;
        this.view = view;
        this.id = id;
        this.axes = axes;
    }

    /** The draft that this board belongs to. */
    public Draft draft() {
        return draft;
    }

    /** Begins a step of the whole construction. */
    public void step(Text sentence) {
        draft.step(sentence);
    }

    /** A board for another quantity in the same view, with its origin at {@code pin}, reaching {@code room} from it. */
    public Board overlay(Quantity quantity, Point pin, double room) {
        return draft.open(view, new Axes(quantity, quantity, pin, Vector.RIGHT, room));
    }

    /** A board in the same view for a diagram over a line: x runs along it, y is the quantity, to its left. */
    public Board diagram(Quantity quantity, Line axis, double room) {
        return draft.open(view, new Axes(axes.x(), quantity, axis.origin(), axis.direction(), room));
    }

    /** Records any shape. The methods below are short for this. */
    public Entry draw(Role role, Shape shape) {
        for (Point point : shape.points()) {
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw new IllegalArgumentException("cannot draw at " + point);
            }
        }
        Entry entry = new Entry(shape, role, draft.currentStep());
        entries.add(entry);
        return entry;
    }

    public Entry dot(Role role, Point at) {
        return draw(role, new Shape.Dot(at));
    }

    public Entry line(Role role, Point from, Point to) {
        return curve(role, List.of(from, to));
    }

    /** A line marked with one or more strokes, like the others that it is parallel to. */
    public Entry parallelLine(Role role, Point from, Point to, int strokes) {
        return draw(role, new Shape.Trace(List.of(from, to), strokes));
    }

    public Entry curve(Role role, List<Point> points) {
        return draw(role, new Shape.Trace(points, 0));
    }

    public Entry circle(Role role, Circle circle) {
        return curve(role, circle.arc(0, 360));
    }

    /** The shorter arc about a centre, from a point to the direction of another. */
    public Entry arc(Role role, Point centre, Point from, Point toward) {
        Vector radius = centre.to(from);
        return curve(role, new Circle(centre, radius.length()).arc(radius.angle(), radius.angleTo(centre.to(toward))));
    }

    public Entry area(Role role, Region region) {
        return draw(role, new Shape.Patch(region));
    }

    /** A force to scale. */
    public Entry arrow(Role role, Point tail, Point tip) {
        return draw(role, new Shape.Arrow(tail, tip));
    }

    /** The symbol of a force that acts at a point. */
    public Entry pointer(Role role, Point tip, Vector direction) {
        return draw(role, new Shape.Pointer(tip, direction, false, false));
    }

    /** The same, starting at the point. */
    public Entry pull(Role role, Point tail, Vector direction) {
        return draw(role, new Shape.Pointer(tail, direction, true, false));
    }

    /** A support; {@code toward} points from the ground to the structure. */
    public Entry support(Point at, Bearing bearing, Vector toward) {
        return draw(Role.STRUCTURE, new Shape.Support(at, bearing, toward));
    }

    /** Lets the studio drag the pair of numbers at a path of the problem file, such as {@code ground.points.2}. */
    public void handle(Point at, String key) {
        handle(at, key + ".0", key + ".1");
    }

    /** Lets the studio drag one number along x and another along y. An empty path holds that direction still. */
    public void handle(Point at, String xKey, String yKey) {
        draw(Role.AID, new Shape.Handle(at, xKey, yKey)).unframed();
    }

    /** The arc of the shorter turn between two directions. */
    public Entry angle(Point vertex, Vector from, Vector to) {
        return draw(Role.AID, new Shape.Angle(vertex, from, from.angleTo(to)));
    }

    /** A dimension to the left of the way between two points, lettered with their distance. */
    public Entry dimension(Point from, Point to, int tier) {
        Quantity quantity = from.x() == to.x() ? axes.y() : axes.x();
        return draw(Role.AID, new Shape.Dimension(from, to, tier)).label(Text.amount(from.distance(to), quantity));
    }

    /** Lettering near a point. */
    public Entry note(Role role, Point at, Text words) {
        return draw(role, new Shape.Spot(at)).label(words);
    }

    /** Keeps a point in the view without drawing it. */
    public void frame(Point point) {
        draw(Role.AID, new Shape.Spot(point));
    }

    /** Marks and names a point. */
    public Point point(String name, Point at) {
        Entry dot = dot(Role.PRINCIPAL, at);
        if (!name.isEmpty()) {
            dot.label(name);
        }
        return at;
    }

    /**
     * Marks and names the point where two lines cross.
     *
     * @throws IllegalArgumentException if they are parallel
     */
    public Point meet(String name, Line first, Line second) {
        return point(name, first.meet(second));
    }

    /** Drops a perpendicular from a point to a line, and names its foot. */
    public Point perpendicular(String name, Point from, Line onto) {
        Point foot = onto.foot(from);
        line(Role.AID, from, foot);
        return point(name, foot);
    }

    /**
     * Lays off from {@code origin} the mean proportional of its distances to two points, which lie in line with it and
     * on one side. Draws the semicircle, the perpendicular and the arc.
     */
    public Point meanProportional(String name, Point origin, Point first, Point second) {
        Vector toward = origin.to(origin.distance(first) > origin.distance(second) ? first : second);
        return meanProportional(name, origin, first, second, toward, true);
    }

    /** The same, laid off in a chosen direction, with the semicircle to the left or right of the points' line. */
    public Point meanProportional(String name, Point origin, Point first, Point second, Vector toward, boolean left) {
        boolean firstIsFar = origin.distance(first) > origin.distance(second);
        Point far = firstIsFar ? first : second;
        Point near = firstIsFar ? second : first;
        Line base = Line.through(origin, far);
        Circle thales = Circle.over(origin, far);
        Segment chord = thales.chord(base.perpendicular(near))
                .orElseThrow(() -> new IllegalArgumentException("the two points lie on opposite sides of " + origin));
        Point apex = left ? chord.to() : chord.from();
        Point mean = origin.along(toward, origin.distance(apex));
        curve(Role.AID, thales.arc(base.direction().angle(), left ? 180 : -180));
        line(Role.AID, near, apex);
        arc(Role.IMAGINED, origin, apex, mean);
        dot(Role.AID, apex);
        return point(name, mean);
    }

    /** Reads a result on a gauge between points that the construction found, and returns it. */
    public double measure(Topic topic, Gauge gauge) {
        return measure(topic, gauge, How.CONSTRUCTED);
    }

    /** Reads a result as the distance between two points, and returns it. */
    public double measure(Topic topic, Point from, Point to) {
        return measure(topic, new Gauge.Length(from, to, 1));
    }

    /** Records a result that was calculated and then laid off, and returns it. A claim is drawn against the gauge. */
    public double laidOff(Topic topic, Gauge gauge) {
        return measure(topic, gauge, How.DERIVED);
    }

    /** The same for a result that was laid off from one point to another. */
    public double laidOff(Topic topic, Point from, Point to) {
        return laidOff(topic, new Gauge.Length(from, to, 1));
    }

    /**
     * Reads a result on a figure that is constructed in some problems and laid off in others.
     *
     * @throws IllegalArgumentException for {@link How#COMPUTED}, which is never on a board
     */
    public double measure(Topic topic, Gauge gauge, How how) {
        if (how == How.COMPUTED) {
            throw new IllegalArgumentException("a measure is constructed or derived");
        }
        Measure.Reading reading = new Measure.Reading(id, gauge, draft.currentStep());
        return draft.keep(new Measure(topic, gauge.reading(), Optional.of(reading), how));
    }

    Layer layer() {
        List<Element> elements = new ArrayList<>();
        for (Entry entry : entries) {
            elements.add(entry.element());
        }
        return new Layer(id, axes, elements);
    }
}
