package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Bearing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Element;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws what is given of a structure, with handles, whether it can be solved or not. */
final class Sketch {
    /** More labels than these would bury the figure. */
    private static final int MOST_LETTERED = 60;

    private final Structure given;
    private final Board board;
    private final Box room;

    /** Where the board's origin lies. Only over a solution's figure is that not the problem's own. */
    private final Point origin;

    private Sketch(Structure given, Board board, Box room, Point origin) {
        this.origin = origin;
        this.given = given;
        this.board = board;
        this.room = room;
    }

    /** The structure on a grid: with the results if it has a solution, and else with what it {@code lacks}. */
    static Report of(Structure given, Room room, Optional<Report> solution, List<Text> lacks) {
        Draft draft = new Draft(Text.key("build.sketch"));
        Board board = draft.board(Text.key("build.sketch"), Quantity.LENGTH);
        Optional<Report> backdrop = backdrop(given, solution);
        Point origin = backdrop.map(Report::origin).orElse(Point.ORIGIN);
        room.draw(board, origin);
        Sketch sketch = new Sketch(given, board, room.box(), origin);
        if (backdrop.isEmpty()) {
            sketch.truss(solution);
            sketch.lines();
            sketch.span();
        }
        // A kind draws the ground only as far as its construction needs it.
        if (backdrop.isEmpty() || given.takes("ground")) {
            sketch.ground();
            sketch.loads();
        }
        sketch.marks();
        lacks.forEach(draft::warn);
        Construction drawn = draft.finish();
        Report report = new Report(
                given.word("kind"),
                given.word("title"),
                given.outline().units(),
                backdrop.map(solved -> over(drawn, solved, given)).orElse(drawn),
                solution.map(Report::results).orElse(List.of()),
                origin,
                solution.map(Report::groups).orElse(List.of()));
        return solution.map(solved -> report.warned(solved.construction().warnings()))
                .orElse(report);
    }

    /** A kind draws its own given figure best. But a truss is coloured by its forces, and Mohr's circle shows no wall. */
    static Optional<Report> backdrop(Structure given, Optional<Report> solution) {
        return solution.filter(report ->
                !given.isTruss() && isSite(report.construction().views().get(0)));
    }

    /** Whether a view shows the structure in its own lengths. */
    static boolean isSite(View view) {
        Layer first = view.layers().get(0);
        return first.id() == 0
                && first.axes().x() == Quantity.LENGTH
                && first.axes().y() == Quantity.LENGTH;
    }

    /** What a solution draws before its first step, in the problem's own coordinates. */
    static List<Point> extent(Report solved) {
        List<Point> points = new ArrayList<>();
        for (Element element :
                solved.construction().views().get(0).layers().get(0).elements()) {
            if (element.step() == 0 && element.framed()) {
                element.shape().points().forEach(point -> points.add(point.plus(Point.ORIGIN.to(solved.origin()))));
            }
        }
        return points;
    }

    private static Construction over(Construction grid, Report solved, Structure given) {
        View own = grid.views().get(0);
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : solved.construction().views().get(0).layers()) {
            List<Element> elements =
                    new ArrayList<>(layers.isEmpty() ? own.layers().get(0).elements() : List.of());
            for (Element one : layer.elements()) {
                if (one.shape() instanceof Shape.Handle || (layers.isEmpty() && isKept(one, given))) {
                    elements.add(new Element(one.shape(), one.role(), 0, one.label(), false, one.link()));
                }
            }
            if (layer.axes().y() == Quantity.LENGTH) {
                layers.add(new Layer(layer.id(), layer.axes(), elements));
            }
        }
        List<View> views = List.of(new View(own.title(), layers, 0));
        return new Construction(grid.subject(), views, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** The given figure without the loads on its ground; and a cable, without which its figure would be empty. */
    private static boolean isKept(Element element, Structure given) {
        boolean weighs = element.shape() instanceof Shape.Band
                || (element.shape() instanceof Shape.Pointer arrow
                        && arrow.direction().equals(Vector.DOWN));
        return element.step() == 0
                ? !(weighs && given.takes("ground"))
                : given.has("ends")
                        && element.shape() instanceof Shape.Trace
                        && List.of(Role.TENSION, Role.COMPRESSION).contains(element.role());
    }

    /** Whether a joint's load is drawn away from it, so that it lies outside the truss and clear of a support. */
    static boolean pulls(Structure given, String joint, Point middle) {
        Vector load = Point.ORIGIN.to(given.point("loads." + joint).orElse(Point.ORIGIN));
        return given.has("supports." + joint)
                ? load.dot(given.bearing(joint)) > 0
                : load.dot(middle.to(given.point("nodes." + joint).orElse(middle))) > 0;
    }

    private void truss(Optional<Report> solution) {
        Map<String, Point> joints = given.joints();
        Map<String, Double> forces = new HashMap<>();
        solution.ifPresent(report -> report.results()
                .forEach(result -> result.drawn()
                        .ifPresent(force -> forces.put(result.topic().key(), force))));
        boolean lettered = joints.size() <= MOST_LETTERED;
        for (Structure.Bar bar : given.bars()) {
            String key = "force." + bar.from() + "-" + bar.to();
            double force = forces.getOrDefault(key, 0.0);
            Role role = force > 0 ? Role.TENSION : force < 0 ? Role.COMPRESSION : Role.STRUCTURE;
            Entry entry = board.draw(
                            role, new Shape.Bar(bar.line().from(), bar.line().to(), 0.5))
                    .unframed()
                    .link(key);
            if (forces.containsKey(key) && lettered) {
                entry.label(Text.amount(force, Quantity.FORCE)).optional();
            }
        }
        Point middle = Box.around(List.copyOf(joints.values())).centre();
        joints.forEach((name, at) -> {
            Entry dot = board.dot(Role.STRUCTURE, at).unframed();
            if (lettered) {
                dot.label(Text.verbatim(name));
            }
            board.handle(at, "nodes." + name);
            if (given.has("supports." + name)) {
                board.support(at, given.isPinned(name) ? Bearing.PIN : Bearing.ROLLER, given.bearing(name))
                        .unframed();
            }
            given.point("loads." + name).ifPresent(load -> force(at, load, pulls(given, name, middle), lettered));
        });
    }

    private void force(Point at, Point parts, boolean pulls, boolean lettered) {
        Vector force = Point.ORIGIN.to(parts);
        if (force.length() > 0) {
            Entry arrow = board.draw(Role.LOAD, new Shape.Pointer(at, force.unit(), pulls, false))
                    .unframed();
            if (lettered) {
                arrow.label(Text.amount(force.length(), Quantity.FORCE));
            }
        }
    }

    private void lines() {
        for (Structure.Corners line : given.corners()) {
            List<Point> points = new ArrayList<>(line.points());
            handles(line.path());
            if (line.closed() && points.size() > 2) {
                points.add(points.get(0));
            }
            if (points.size() > 1) {
                board.curve(Role.STRUCTURE, points).unframed();
            }
        }
        given.plainWall().ifPresent(wall -> {
            board.line(Role.BEAM, wall.from(), wall.to()).unframed();
            board.handle(wall.to(), "", given.has("wall.height") ? "wall.height" : "retained_height");
        });
    }

    private void ground() {
        given.top().ifPresent(top -> {
            board.curve(Role.GROUND, surface(top.x(), Math.max(top.x(), room.maxX())))
                    .unframed();
            handles("ground.points");
            List<Double> borders = given.borders();
            for (int i = 0; i < borders.size(); i++) {
                board.handle(new Point(top.x(), borders.get(i)).relativeTo(origin), "", "layers." + i + ".thickness");
            }
        });
    }

    /** What loads stand on between two x. */
    private List<Point> surface(double from, double to) {
        List<Point> points = new ArrayList<>(List.of(on(from)));
        given.points("ground.points").stream()
                .filter(point -> point.x() > from && point.x() < to)
                .forEach(point -> points.add(point.relativeTo(origin)));
        points.add(on(to));
        return points;
    }

    /** What can be erased but has no mark on a finished sheet: corners in line, and borders between like layers. */
    private void marks() {
        List<Point> points = new ArrayList<>(given.points("ground.points"));
        given.corners().forEach(line -> points.addAll(line.points()));
        for (Point point : points.size() > MOST_LETTERED ? List.<Point>of() : points) {
            board.dot(Role.STRUCTURE, point.relativeTo(origin)).unframed();
        }
        for (double y : given.borders()) {
            Point start = new Point(given.top().orElseThrow().x(), y);
            board.line(Role.IMAGINED, start.relativeTo(origin), new Point(room.maxX(), y).relativeTo(origin))
                    .unframed();
        }
    }

    private void handles(String list) {
        List<Point> points = given.points(list);
        for (int i = 0; i < points.size(); i++) {
            board.handle(points.get(i).relativeTo(origin), list + "." + i);
        }
    }

    private void span() {
        given.span().ifPresent(span -> {
            board.line(given.has("ends") ? Role.IMAGINED : Role.BEAM, span.from(), span.to())
                    .unframed();
            given.points("ends")
                    .forEach(end -> board.support(end, Bearing.PIN, Vector.UP).unframed());
            handles("ends");
            if (given.has("length")) {
                board.handle(span.to(), "length", "");
            }
            stations("supports", Bearing.PIN, span);
            stations("fixed", Bearing.FIXED, span);
            stations("hinges", Bearing.HINGE, span);
        });
    }

    private void stations(String list, Bearing bearing, Segment span) {
        for (String index : given.names(list)) {
            given.number(list + "." + index).ifPresent(x -> {
                Vector inward = x > span.middle().x() ? Vector.LEFT : Vector.RIGHT;
                board.support(on(x), bearing, bearing == Bearing.FIXED ? inward : Vector.UP)
                        .unframed();
                board.handle(on(x), list + "." + index, "");
            });
        }
    }

    private void loads() {
        for (String index : given.names("forces")) {
            given.point("forces." + index + ".at").ifPresent(at -> {
                board.dot(Role.LOAD, at).unframed();
                board.handle(at, "forces." + index + ".at");
                given.point("forces." + index + ".force").ifPresent(force -> force(at, force, false, true));
            });
        }
        Optional<Segment> carrier =
                given.span().or(() -> given.top().map(top -> new Segment(top, new Point(room.maxX(), top.y()))));
        int tier = 0;
        for (String index : carrier.isPresent() ? given.names("loads") : List.<String>of()) {
            String load = "loads." + index + ".";
            for (String key : List.of("at", "from", "to")) {
                given.number(load + key).ifPresent(x -> board.handle(on(x), load + key, ""));
            }
            Optional<Type.Variant> variant = given.loadVariants().stream()
                    .filter(one -> one.type().equals(given.word(load + "type")))
                    .findFirst();
            if (variant.isPresent()) {
                tier += load(load, variant.get(), carrier.orElseThrow(), tier) ? 1 : 0;
            }
        }
    }

    /** Whether the load is spread, and so takes a tier. */
    private boolean load(String load, Type.Variant variant, Segment carrier, int tier) {
        String key = LoadEdits.size(variant);
        double size = given.number(load + key).orElse(0);
        OptionalDouble at = given.number(load + "at");
        double from = given.number(load + "from").orElse(carrier.from().x());
        double to = given.number(load + "to").orElse(carrier.to().x());
        if (at.isEmpty() && to <= from) {
            return false;
        }
        Shape shape = at.isEmpty()
                ? new Shape.Band(surface(from, to), tier % 3)
                : key.equals("moment")
                        ? new Shape.Turn(on(at.getAsDouble()), size > 0)
                        : new Shape.Pointer(on(at.getAsDouble()), size < 0 ? Vector.UP : Vector.DOWN, size < 0, false);
        Quantity quantity = variant.keys().stream()
                .filter(one -> one.name().equals(key))
                .flatMap(one -> one.type().measures().stream())
                .findFirst()
                .orElse(Quantity.RATIO);
        board.draw(Role.LOAD, shape).label(Text.given(Math.abs(size), quantity)).unframed();
        return at.isEmpty();
    }

    private Point on(double x) {
        return new Point(x, given.level(x)).relativeTo(origin);
    }
}
