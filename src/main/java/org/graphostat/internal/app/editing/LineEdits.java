package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.input.Source;

/** Adds corners to outlines, points to the ground, and borders between layers. */
final class LineEdits {
    /** New points stay so many millimetres inside the figure, lest its frame grow. */
    private static final double EDGE = 5;

    /** A place for a corner: after that with this index. */
    private record Slot(Structure.Corners line, int index, double distance) {}

    private LineEdits() {}

    /** In the edge nearest to where the gesture begins, or while an outline is being {@code traced}, after its last corner. */
    static void corner(Rewrite text, Aim aim, boolean traced) {
        Shorthand.corners(text);
        Structure given = text.structure();
        Point at = aim.snapped(aim.to(), aim.places());
        List<Slot> slots = new ArrayList<>();
        for (Structure.Corners line : given.corners()) {
            if (line.points().stream().anyMatch(corner -> corner.distance(at) < aim.reach() / 4)) {
                throw aim.refusal("second");
            }
            List<Segment> edges = line.edges();
            for (int i = 0; i < edges.size(); i++) {
                slots.add(new Slot(line, i, edges.get(i).distance(aim.from())));
            }
        }
        // Beyond a corner its two edges are equally near; the one that the point lies squarer to is meant.
        Optional<Slot> nearest = slots.stream()
                .min(Comparator.comparingDouble(slot -> slot.distance() + detour(slot, aim.from()) / 1000));
        if (nearest.isEmpty() || (traced && nearest.get().distance() > aim.reach())) {
            text.append(
                    given.corners().stream()
                            .map(Structure.Corners::path)
                            .findFirst()
                            .or(given::cornerKey)
                            .orElseThrow(),
                    Rewrite.pair(at));
        } else {
            text.insert(nearest.get().line().path(), nearest.get().index() + 1, Rewrite.pair(at));
        }
    }

    private static double detour(Slot slot, Point point) {
        List<Point> points = slot.line().points();
        Point from = points.get(slot.index());
        Point to = points.get((slot.index() + 1) % points.size());
        return from.distance(point) + point.distance(to) - from.distance(to);
    }

    /** The last piece runs on without end, so it keeps its slope: beyond a new last corner, level ground stays level. */
    static void ground(Rewrite text, Aim aim) {
        Point at = aim.snapped(aim.to(), aim.places());
        Point top = text.structure().top().orElseThrow(() -> aim.refusal("wall"));
        if (at.x() <= top.x()) {
            throw aim.refusal("ground");
        }
        double room = Math.max(5 * aim.reach(), aim.edge() - EDGE * aim.millimetre() - at.x());
        double step = Round.down(room / 2, 1, 2, 5);
        double beyond = Snap.multiple(at.x() + step, step);
        Shorthand.ground(text, beyond);
        List<Point> points = text.structure().points("ground.points");
        if (points.stream().anyMatch(point -> point.distance(at) < aim.reach() / 4)) {
            throw aim.refusal("second");
        }
        int index = (int) points.stream().filter(point -> point.x() <= at.x()).count();
        int last = points.size() - 1;
        if (index < last
                || last < 1
                || points.get(last).x() <= points.get(last - 1).x()) {
            text.insert("ground.points", index, Rewrite.pair(at));
        } else if (index == last || slope(points) == 0) {
            runOn(
                    text,
                    last,
                    at,
                    slope(points) == 0 ? Math.max(beyond, points.get(last).x()) : beyond,
                    slope(points));
            text.insert("ground.points", last, Rewrite.pair(at));
        } else {
            text.append("ground.points", Rewrite.pair(at));
            text.append("ground.points", Shorthand.pair(at.plus(beyond - at.x(), slope(points) * (beyond - at.x()))));
        }
    }

    /** The last piece keeps its slope here too. Without its last corner, the ground is level. */
    static void removeGround(Rewrite text, int index) {
        List<Point> points = text.structure().points("ground.points");
        int last = points.size() - 1;
        if (last == 1) {
            text.remove("", "ground");
            return;
        } else if (index == last - 1 && points.get(last).x() > points.get(index).x()) {
            runOn(text, last, points.get(index - 1), points.get(last).x(), slope(points));
        }
        text.remove("ground.points", "" + index);
    }

    private static double slope(List<Point> ground) {
        Vector piece = ground.get(ground.size() - 2).to(ground.get(ground.size() - 1));
        return piece.y() / piece.x();
    }

    /** Moves the last point to {@code x}, on the line from a corner at a slope. */
    private static void runOn(Rewrite text, int last, Point corner, double x, double slope) {
        text.set("ground.points." + last + ".0", x);
        text.set("ground.points." + last + ".1", Snap.multiple(corner.y() + slope * (x - corner.x()), 1e-9));
    }

    /** Divides the layer at that depth into two of the same soil. */
    static void layer(Rewrite text, Aim aim) {
        Point top = text.structure().top().orElseThrow(() -> aim.refusal("wall"));
        double y = aim.snapped(aim.to(), aim.places()).y();
        List<Double> borders = text.structure().borders();
        if (y >= top.y() || !(text.structure().has("soil") || text.structure().has("layers.0"))) {
            throw aim.refusal("soil");
        } else if (borders.stream().anyMatch(border -> Math.abs(border - y) < aim.reach() / 2)) {
            throw aim.refusal("second");
        } else if (!text.structure().has("layers")) {
            text.enlist("soil", "layers");
        }
        int index = (int) borders.stream().filter(border -> border > y).count();
        String below = index < borders.size() ? "thickness: " + Source.spelt(between(y, borders.get(index))) : "";
        text.insert("layers", index + 1, copy(text.structure(), "layers." + index, below));
        text.set("layers." + index + ".thickness", between(index == 0 ? top.y() : borders.get(index - 1), y));
    }

    /** The layer above a border takes the place of the one below. */
    static void removeBorder(Rewrite text, int index) {
        Structure given = text.structure();
        String above = "layers." + index;
        if (index + 1 < given.borders().size()) {
            double sum = given.number(above + ".thickness").orElse(0)
                    + given.number("layers." + (index + 1) + ".thickness").orElse(0);
            text.set(above + ".thickness", sum);
        } else if (given.source().number(above + ".thickness").isPresent()) {
            text.remove(above, "thickness");
        }
        text.remove("layers", "" + (index + 1));
    }

    /** A layer's soil in braces, led by another thickness or by none. */
    static String copy(Structure given, String layer, String thickness) {
        List<String> entries = new ArrayList<>(thickness.isEmpty() ? List.of() : List.of(thickness));
        for (String key : given.names(layer)) {
            if (!key.equals("thickness")) {
                entries.add(key + ": " + Source.quoted(given.source().shown(layer + "." + key)));
            }
        }
        return "{" + String.join(", ", entries) + "}";
    }

    /** Without the noise that a difference of large levels has. */
    private static double between(double upper, double lower) {
        return Snap.multiple(upper - lower, 1e-9);
    }
}
