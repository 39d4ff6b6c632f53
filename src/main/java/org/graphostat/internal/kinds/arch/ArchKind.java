package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Reads {@code kind: arch}. */
public final class ArchKind implements Kind {
    private enum Form {
        CIRCULAR,
        POINTED,
        ELLIPTICAL,
        PARABOLIC,
        POINTS
    }

    private static final double USUAL_FRICTION = 30;

    private static final Key<Form> SHAPE =
            Key.choice("shape", Form.values(), "of the centre line; default circular, or points if they are given");
    private static final Key<Double> RADIUS =
            Key.number("radius", Quantity.LENGTH, Range.POSITIVE, "of a circular centre line");
    private static final Key<Double> OPENING = Key.number(
            "opening", Quantity.ANGLE, Range.from(1, 300), "with radius: the angle that it spans; default 180");
    private static final Key<Double> SPAN = Key.number(
            "span", Quantity.LENGTH, Range.POSITIVE, "of the centre line; the origin is the middle of its chord");
    private static final Key<Double> RISE = Key.number("rise", Quantity.LENGTH, Range.POSITIVE, "of the centre line");
    private static final Key<List<Point>> POINTS =
            Key.points("points", 3, "the centre line from left to right, with a joint at each point");
    private static final Key<Double> THICKNESS = Key.number("thickness", Quantity.LENGTH, Range.POSITIVE, "of the ring")
            .required();
    private static final Key<Integer> VOUSSOIRS = Key.count("voussoirs", 2, 5000, "how many; default 40");
    private static final Key<Double> UNIT_WEIGHT = Key.number(
                    "unit_weight", Quantity.UNIT_WEIGHT, Range.POSITIVE, "of the masonry")
            .required();
    private static final Key<Double> FRICTION = Key.number(
            "friction",
            Quantity.ANGLE,
            Range.from(0, 89),
            "in the joints and under the abutment, to warn of sliding; default 30");
    private static final Key<Block> ARCH = Key.block(
                    "arch",
                    "the ring, such as {radius: 5, thickness: 0.75, unit_weight: 20}",
                    SHAPE,
                    RADIUS,
                    OPENING,
                    SPAN,
                    RISE,
                    POINTS,
                    THICKNESS,
                    VOUSSOIRS,
                    UNIT_WEIGHT,
                    FRICTION)
            .required();

    private static final Key<Double> COVER =
            Key.number("cover", Quantity.LENGTH, Range.NOT_NEGATIVE, "its depth over the crown; default 0");
    private static final Key<Double> FILL_WEIGHT = Key.number(
                    "unit_weight", Quantity.UNIT_WEIGHT, Range.POSITIVE, "of the fill")
            .required();
    private static final Key<Block> FILL = Key.block("fill", "level fill, which only weighs", COVER, FILL_WEIGHT);

    private static final Key<Double> AT =
            Key.number("at", Quantity.LENGTH, Range.ANY, "x of the load").required();
    private static final Key<Double> FORCE =
            Key.number("force", Quantity.LINE_FORCE, Range.POSITIVE, "downward").required();
    private static final Key<Double> FROM =
            Key.number("from", Quantity.LENGTH, Range.ANY, "x where it begins; default the left end");
    private static final Key<Double> TO =
            Key.number("to", Quantity.LENGTH, Range.ANY, "x where it ends; default the right end");
    private static final Key<Double> INTENSITY = Key.number(
                    "intensity", Quantity.PRESSURE, Range.POSITIVE, "per plan area")
            .required();
    private static final Key<List<Block>> LOADS = Key.of(
            "loads",
            new Type.Series<>(
                    new Type.Variants(List.of(
                            new Type.Variant("point", List.of(AT, FORCE)),
                            new Type.Variant("distributed", List.of(FROM, TO, INTENSITY)))),
                    0,
                    100),
            "loads on the extrados");

    private static final Key<List<Point>> THROUGH = Key.of(
            "through",
            new Type.Series<>(new Type.Pair(Quantity.LENGTH), 3, 3),
            "three points for the line of thrust; default the line of least thrust");
    private static final Key<Double> WIDTH = Key.number(
                    "width", Quantity.LENGTH, Range.POSITIVE, "from the intrados outward")
            .required();
    private static final Key<Double> HEIGHT = Key.number(
                    "height", Quantity.LENGTH, Range.POSITIVE, "below the springing")
            .required();
    private static final Key<Block> ABUTMENT =
            Key.block("abutment", "a block of the same masonry under the left springing", WIDTH, HEIGHT);

    @Override
    public String name() {
        return "arch";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(ARCH, FILL, LOADS, THROUGH, ABUTMENT);
    }

    @Override
    public Problem read(Block file) {
        Block ring = file.get(ARCH);
        Point origin = ring.has(POINTS) ? ring.get(POINTS).get(0) : Point.ORIGIN;
        Axis axis = axis(ring, origin);
        double thickness = ring.get(THICKNESS);
        double span = axis.joint(0, 0, 0)
                .from()
                .distance(axis.joint(axis.arcs().size() - 1, 1, 0).from());
        double thickest = Math.min(1.9 * axis.tightest(), Math.max(0.95 * span, ring.get(RADIUS, 0.0)));
        if (thickness >= thickest) {
            throw new Refusal(
                    "arch.thickness",
                    "the ring is too thick for its span or its sharpest bend; keep it below %s",
                    thickest);
        }
        int voussoirs = ring.get(VOUSSOIRS, 40);
        List<Axis.Stone> stones = axis.stones(voussoirs, thickness);
        List<Point> through = file.get(THROUGH, List.of()).stream()
                .map(point -> point.relativeTo(origin))
                .toList();
        List<Double> edges =
                new ArrayList<>(List.of(axis.joint(0, 0, thickness).to().x()));
        stones.forEach(stone ->
                edges.add(axis.joint(stone.arc(), stone.to(), thickness).to().x()));
        if (axis.joint(0, 0, thickness).vector().y() < -Tolerance.RELATIVE * thickness
                && Stream.of(FILL, LOADS, ABUTMENT).anyMatch(file::has)) {
            throw new Refusal(
                    "arch",
                    "a horseshoe arch takes only its own weight here; keep its opening to 180°, or remove fill, loads and abutment");
        }
        List<Arch.Given> given = new ArrayList<>();
        for (Block load : file.get(LOADS, List.of())) {
            given.add(load(load, "loads." + given.size(), edges, origin.x()));
        }
        Arch arch = new Arch(
                axis,
                stones,
                voussoirs,
                thickness,
                thickest,
                ring.get(UNIT_WEIGHT),
                file.find(FILL).map(fill -> new Arch.Fill(fill.get(COVER, 0.0), fill.get(FILL_WEIGHT))),
                given,
                given.stream().flatMap(load -> parts(load, edges).stream()).toList(),
                through,
                ring.get(FRICTION, USUAL_FRICTION),
                file.find(ABUTMENT).map(block -> new Arch.Abutment(block.get(WIDTH), block.get(HEIGHT))),
                origin,
                shape(ring),
                handles(ring, axis, origin));
        if (arch.abutment().isPresent()
                && arch.block().get(3).x() > arch.block().get(2).x() + Tolerance.RELATIVE * thickness) {
            throw new Refusal(
                    "abutment.width",
                    "the abutment is narrower than the joint that rests on it; make it at least %s",
                    arch.block().get(1).x() - arch.block().get(2).x());
        }
        return arch;
    }

    private static Axis axis(Block ring, Point origin) {
        Form form = ring.get(SHAPE, ring.has(POINTS) ? Form.POINTS : Form.CIRCULAR);
        List<Key<?>> taken = form == Form.POINTS
                ? List.of(POINTS)
                : form == Form.CIRCULAR && !ring.has(SPAN) ? List.of(RADIUS, OPENING) : List.of(SPAN, RISE);
        for (Key<?> key : List.of(RADIUS, OPENING, SPAN, RISE, POINTS)) {
            if (ring.has(key) && !taken.contains(key)) {
                throw new Refusal(
                        "arch." + key.name(),
                        "'%s' does not fit this shape, which takes %s; remove it",
                        key.name(),
                        taken.stream().map(Key::name).collect(Collectors.joining(" and ")));
            }
        }
        if (form == Form.POINTS) {
            List<Point> points = ring.get(POINTS).stream()
                    .map(point -> point.relativeTo(origin))
                    .toList();
            for (int i = 1; i < points.size(); i++) {
                Vector piece = points.get(i - 1).to(points.get(i));
                Vector before = points.get(Math.max(0, i - 2)).to(points.get(i - 1));
                boolean folds = piece.x() == 0 && before.x() == 0 && piece.y() * before.y() < 0;
                if (piece.x() < 0 || piece.length() == 0 || folds) {
                    throw new Refusal(
                            "arch.points." + i,
                            "the centre line turns back or stands still here; list its points from left to right");
                }
            }
            return Axis.through(points);
        }
        if (taken.contains(RADIUS)) {
            return Axis.circular(ring.get(RADIUS), ring.get(OPENING, 180.0));
        }
        double span = ring.get(SPAN);
        double rise = ring.get(RISE);
        if (form == Form.POINTED ? rise <= span / 2 : form == Form.CIRCULAR && rise > span) {
            throw new Refusal(
                    "arch.rise",
                    form == Form.POINTED
                            ? "a pointed arch rises more than half its span; raise it, or use shape: circular"
                            : "a circle that rises more than its span is hardly an arch; lower it");
        }
        return switch (form) {
            case POINTED -> Axis.pointed(span, rise);
            case ELLIPTICAL -> Axis.elliptical(span, rise);
            case PARABOLIC -> Axis.parabolic(span, rise);
            default ->
                Axis.circular((span * span / 4 + rise * rise) / (2 * rise), 4 * new Vector(span / 2, rise).angle());
        };
    }

    private static Text shape(Block ring) {
        if (ring.has(POINTS)) {
            return Text.key("arch.points", new OutlineDimensions(ring.get(POINTS), Point.ORIGIN).listed());
        }
        Text size = ring.has(RADIUS)
                ? Text.key(
                        "arch.by-radius",
                        Text.given(ring.get(RADIUS), Quantity.LENGTH),
                        Text.given(ring.get(OPENING, 180.0), Quantity.ANGLE))
                : Text.key(
                        "arch.by-span",
                        Text.given(ring.get(SPAN), Quantity.LENGTH),
                        Text.given(ring.get(RISE), Quantity.LENGTH));
        return Text.key("arch." + ring.get(SHAPE, Form.CIRCULAR).name().toLowerCase(Locale.ROOT), size);
    }

    private static List<Shape.Handle> handles(Block ring, Axis axis, Point origin) {
        List<Shape.Handle> handles = new ArrayList<>();
        Point springing = axis.joint(axis.arcs().size() - 1, 1, 0).from();
        for (Point point : ring.get(POINTS, List.of())) {
            String path = "arch.points." + handles.size();
            handles.add(new Shape.Handle(point.relativeTo(origin), path + ".0", path + ".1"));
        }
        if (!ring.has(POINTS)) {
            handles.add(new Shape.Handle(springing, ring.has(RADIUS) ? "arch.radius" : "arch.span", ""));
        }
        if (ring.has(RISE)) {
            handles.add(new Shape.Handle(new Point(0, ring.get(RISE)), "", "arch.rise"));
        }
        Segment joint = axis.joint(axis.arcs().size() / 2, axis.arcs().size() % 2 / 2.0, ring.get(THICKNESS));
        handles.add(new Shape.Handle(joint.to(), "", "arch.thickness"));
        return handles;
    }

    private static Arch.Given load(Block load, String path, List<Double> edges, double shift) {
        boolean single = load.variant().equals("point");
        double left = edges.get(0);
        double right = edges.get(edges.size() - 1);
        double from = load.find(single ? AT : FROM).map(x -> x - shift).orElse(left);
        double to = single ? from : load.find(TO).map(x -> x - shift).orElse(right);
        double slack = Tolerance.RELATIVE * (right - left);
        if (from < left - slack || to > right + slack || (!single && to <= from)) {
            throw new Refusal(
                    path,
                    "the load does not lie on the extrados, which runs from x = %s to %s; move it there",
                    left + shift,
                    right + shift);
        }
        Set<String> written = Stream.of(FROM, TO)
                .filter(key -> !single && load.has(key))
                .map(Key::name)
                .collect(Collectors.toSet());
        return new Arch.Given(from, to, load.get(single ? FORCE : INTENSITY), single, path, written);
    }

    /** A point load on a joint is shared by the two voussoirs there. */
    private static List<Arch.Load> parts(Arch.Given load, List<Double> edges) {
        double slack = Tolerance.RELATIVE * (edges.get(edges.size() - 1) - edges.get(0));
        List<Integer> below = IntStream.range(0, edges.size() - 1)
                .filter(i -> edges.get(i) - slack <= load.to() && edges.get(i + 1) + slack >= load.from())
                .boxed()
                .toList();
        List<Arch.Load> parts = new ArrayList<>();
        for (int stone : below) {
            double first = Math.max(load.from(), edges.get(stone));
            double last = Math.min(load.to(), edges.get(stone + 1));
            parts.add(
                    load.single()
                            ? new Arch.Load(stone, load.from(), load.size() / below.size(), true)
                            : new Arch.Load(stone, (first + last) / 2, load.size() * Math.max(0, last - first), false));
        }
        return parts;
    }
}
