package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;

/**
 * What a text gives of a structure, finished or not, in the problem's own coordinates. It goes by the names and types of
 * keys and knows no kind. What cannot be read is passed over.
 */
record Structure(ProblemFile.Outline outline) {
    /** A list of corners: a closed outline, or a line such as a wall's back. */
    record Corners(String path, List<Point> points, boolean closed) {
        List<Segment> edges() {
            List<Segment> edges = new ArrayList<>();
            for (int i = 0; i < points.size() - (closed && points.size() > 2 ? 0 : 1); i++) {
                edges.add(new Segment(points.get(i), points.get((i + 1) % points.size())));
            }
            return edges;
        }
    }

    /** A bar between two joints that exist. */
    record Bar(int index, String from, String to, Segment line) {
        boolean joins(String one, String other) {
            return (from.equals(one) && to.equals(other)) || (from.equals(other) && to.equals(one));
        }
    }

    Source source() {
        return outline.source();
    }

    boolean has(String path) {
        return source().at(path).isPresent();
    }

    /** The type of a key, whether the text gives it or not. */
    Optional<Type<?>> type(String path) {
        Optional<Type<?>> type = Optional.of(new Type.Keys(outline.keys()));
        for (String name : path.split("\\.", -1)) {
            List<Key<?>> keys = type.orElse(null) instanceof Type.Keys block ? block.keys() : List.of();
            type = keys.stream()
                    .filter(key -> key.name().equals(name))
                    .findFirst()
                    .map(Key::type);
        }
        return type;
    }

    boolean takes(String path) {
        return type(path).isPresent();
    }

    /** The keys of a block, or the numbers of a list's items. */
    List<String> names(String path) {
        Node node = source().at(path).orElse(null);
        List<String> names = new ArrayList<>();
        if (node instanceof Node.Mapping block) {
            names.addAll(block.members().keySet());
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> names.add("" + names.size()));
        }
        return names;
    }

    String word(String path) {
        return source().at(path).orElse(null) instanceof Node.Scalar word ? word.text() : "";
    }

    OptionalDouble number(String path) {
        return source().at(path).map(Structure::number).orElse(OptionalDouble.empty());
    }

    private static OptionalDouble number(Node node) {
        OptionalDouble number = node instanceof Node.Scalar word ? Numbers.parse(word.text()) : OptionalDouble.empty();
        return Math.abs(number.orElse(0)) < Range.LARGEST ? number : OptionalDouble.empty();
    }

    Optional<Point> point(String path) {
        return source().at(path).flatMap(Structure::point);
    }

    private static Optional<Point> point(Node node) {
        if (!(node instanceof Node.Sequence pair) || pair.items().size() != 2) {
            return Optional.empty();
        }
        OptionalDouble x = number(pair.items().get(0));
        OptionalDouble y = number(pair.items().get(1));
        return x.isPresent() && y.isPresent()
                ? Optional.of(new Point(x.getAsDouble(), y.getAsDouble()))
                : Optional.empty();
    }

    /** The points of a list, up to the first that cannot be read. */
    List<Point> points(String path) {
        List<Point> points = new ArrayList<>();
        for (Node item :
                source().at(path).orElse(null) instanceof Node.Sequence list ? list.items() : List.<Node>of()) {
            Optional<Point> point = point(item);
            if (point.isEmpty()) {
                break;
            }
            points.add(point.get());
        }
        return points;
    }

    boolean isTruss() {
        return takes("nodes") && takes("members");
    }

    Map<String, Point> joints() {
        Map<String, Point> joints = new LinkedHashMap<>();
        for (String name : isTruss() ? names("nodes") : List.<String>of()) {
            point("nodes." + name).ifPresent(at -> joints.put(name, at));
        }
        return joints;
    }

    List<Bar> bars() {
        Map<String, Point> joints = joints();
        List<Bar> bars = new ArrayList<>();
        for (String index : names("members")) {
            String from = word("members." + index + ".0");
            String to = word("members." + index + ".1");
            Point start = joints.get(from);
            Point end = joints.get(to);
            if (start != null && end != null) {
                bars.add(new Bar(Integer.parseInt(index), from, to, new Segment(start, end)));
            }
        }
        return bars;
    }

    boolean isPinned(String joint) {
        return word("supports." + joint).strip().equalsIgnoreCase("pin");
    }

    /** From the ground toward a supported joint. */
    Vector bearing(String joint) {
        return Vector.at(number("supports." + joint + ".roller").orElse(90));
    }

    /** The key for the corners of the structure itself, if the kind has one. */
    Optional<String> cornerKey() {
        for (String path : List.of("outline", "wall.outline", "dam.outline", "wall.back", "arch.points")) {
            if (takes(path)) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    List<Corners> corners() {
        List<Corners> all = new ArrayList<>();
        cornerKey().ifPresent(path -> collect(path, path.endsWith("outline"), all));
        collect("holes", true, all);
        return all;
    }

    private void collect(String path, boolean closed, List<Corners> all) {
        List<Point> points = points(path);
        if (!points.isEmpty()) {
            all.add(new Corners(path, points, closed));
        } else if (source().at(path).orElse(null) instanceof Node.Sequence) {
            names(path).forEach(index -> collect(path + "." + index, closed, all));
        }
    }

    /** The line that loads stand on, if it is a beam or a cable's chord. */
    Optional<Segment> span() {
        List<Point> ends = points("ends");
        double length = takes("hinges") ? number("length").orElse(0) : 0;
        return length > 0
                ? Optional.of(new Segment(Point.ORIGIN, new Point(length, 0)))
                : ends.size() == 2 ? Optional.of(new Segment(ends.get(0), ends.get(1))) : Optional.empty();
    }

    /** A wall that is given by its height alone, from foot to top. */
    Optional<Segment> plainWall() {
        double height = number("wall.height").orElse(number("retained_height").orElse(0));
        if (height <= 0 || !takes("ground")) {
            return Optional.empty();
        }
        double lean = number("wall.lean").orElse(0);
        double run = Math.abs(lean) < 90 ? height * StrictMath.tan(Math.toRadians(lean)) : 0;
        // An upright wall stands where its ground starts, unless that is a survey which runs across it.
        double foot = point("ground.points.0")
                .filter(start -> !takes("wall.back")
                        && source().number("ground.points.0.0").isPresent())
                .filter(start -> Math.abs(start.y() - height) < height / 100)
                .map(Point::x)
                .orElse(0.0);
        return Optional.of(new Segment(new Point(foot, 0), new Point(foot - run, height)));
    }

    /** The ground from the wall to the right, by two points at least; none while there is no wall. */
    List<Point> ground() {
        List<Point> listed = points("ground.points");
        if (listed.size() > 1 || !takes("ground")) {
            return takes("ground") ? listed : List.of();
        }
        Optional<Point> top = plainWall()
                .map(Segment::to)
                .or(() -> corners().stream()
                        .filter(one -> one.points().size() > (one.closed() ? 2 : 1))
                        .flatMap(one -> one.points().stream())
                        .max(Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x)));
        double slope = number("ground.slope").orElse(0);
        return top.map(start -> List.of(start, start.plus(Vector.at(Math.abs(slope) < 90 ? slope : 0))))
                .orElse(List.of());
    }

    /** The y of what loads stand on, at an x: the ground or the span. Far down if that is not known. */
    double level(double x) {
        List<Point> line = span().map(span -> List.of(span.from(), span.to())).orElseGet(this::ground);
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            if (x <= to.x() || i == line.size() - 1) {
                return to.x() > from.x() && x > from.x()
                        ? from.toward(to, (x - from.x()) / (to.x() - from.x())).y()
                        : from.y();
            }
        }
        return -Range.LARGEST;
    }

    /** Where the ground meets the wall, from which layers count. */
    Optional<Point> top() {
        return plainWall().map(Segment::to).or(() -> ground().stream().findFirst());
    }

    /** The y of each layer's bottom but the last. */
    List<Double> borders() {
        List<Double> borders = new ArrayList<>();
        top().ifPresent(top -> {
            double y = top.y();
            for (int i = 0; has("layers." + (i + 1)); i++) {
                y -= number("layers." + i + ".thickness").orElse(0);
                borders.add(y);
            }
        });
        return borders;
    }

    /** The variant of {@code loads} that has a key, such as {@code at}. */
    Optional<Type.Variant> loadWith(String key) {
        return loadVariants().stream()
                .filter(variant ->
                        variant.keys().stream().anyMatch(one -> one.name().equals(key)))
                .findFirst();
    }

    List<Type.Variant> loadVariants() {
        return type("loads").orElse(null) instanceof Type.Series<?> list && list.item() instanceof Type.Variants all
                ? all.variants()
                : List.of();
    }

    /** Every point that is given: what a frame must hold, and what new points line up with. */
    List<Point> places() {
        List<Point> places = new ArrayList<>(joints().values());
        corners().forEach(one -> places.addAll(one.points()));
        span().ifPresent(span -> places.addAll(List.of(span.from(), span.to())));
        plainWall().ifPresent(wall -> places.addAll(List.of(wall.from(), wall.to())));
        places.addAll(points("ground.points"));
        names("forces").forEach(index -> point("forces." + index + ".at").ifPresent(places::add));
        List<String> stations = new ArrayList<>();
        for (String list : List.of("supports", "fixed", "hinges")) {
            names(list).forEach(index -> stations.add(list + "." + index));
        }
        for (String key : List.of(".at", ".from", ".to")) {
            names("loads").forEach(index -> stations.add("loads." + index + key));
        }
        if (span().isPresent() || top().isPresent()) {
            stations.forEach(path -> number(path).ifPresent(x -> places.add(new Point(x, level(x)))));
        }
        return places;
    }
}
