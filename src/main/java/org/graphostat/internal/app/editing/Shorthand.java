package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.kinds.truss.Generator;
import org.graphostat.internal.kinds.truss.TrussKind;

/** Writes out what a file gives in short, so that its parts can be added to and taken away. The problem stays the same. */
final class Shorthand {
    private Shorthand() {}

    /** A generated truss as joints, bars, supports and loads. */
    static void truss(Rewrite text) {
        Structure given = text.structure();
        if (!given.isTruss() || !given.has("generate") || given.has("nodes") || given.has("members")) {
            return;
        }
        Generator.Frame frame = TrussKind.generated(text.problem().block());
        List<String> joints = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        frame.joints().forEach((name, at) -> {
            joints.add(name + ": " + Rewrite.pair(at));
            Vector load = frame.loads().getOrDefault(name, Vector.ZERO);
            Point sum = given.point("loads." + name).orElse(Point.ORIGIN).plus(load);
            if (load.length() > 0 && given.has("loads")) {
                text.put("loads", name, Rewrite.pair(sum));
            } else if (load.length() > 0) {
                loads.add(name + ": " + Rewrite.pair(sum));
            }
        });
        text.create("nodes", joints, true, "generate");
        List<String> bars = frame.members().stream()
                .map(ends -> "[" + String.join(", ", ends) + "]")
                .toList();
        text.create("members", bars, false, "generate");
        if (!given.has("supports")) {
            text.create("supports", List.of("L0: pin", frame.right() + ": roller"), true, "generate");
        }
        if (!loads.isEmpty()) {
            text.create("loads", loads, true, "generate");
        }
        text.remove("", "generate");
    }

    /** Whether the structure is given by corners, is yet to be, or can be. */
    static boolean hasCorners(Structure given) {
        return given.cornerKey()
                .filter(key -> given.has(key)
                        || !plainCorners(given).isEmpty()
                        || (key.endsWith("outline") && !given.has(Rewrite.parent(key) + ".height")))
                .isPresent();
    }

    /** A wall's back or a dam's triangle as corners. */
    static void corners(Rewrite text) {
        Structure given = text.structure();
        List<Point> corners = plainCorners(given);
        String key = given.cornerKey().orElseThrow();
        if (!corners.isEmpty() && !given.has(key)) {
            text.create(key, corners.stream().map(Shorthand::pair).toList(), false, "height");
            for (String name : List.of("height", "lean", "base", "batter_share")) {
                text.remove(Rewrite.parent(key), name);
            }
        }
    }

    private static List<Point> plainCorners(Structure given) {
        if (given.takes("wall.back")) {
            return given.plainWall()
                    .map(wall -> List.of(wall.from(), wall.to()))
                    .orElse(List.of());
        }
        double base = given.number("dam.base").orElse(0);
        double height = given.number("dam.height").orElse(0);
        double share = given.number("dam.batter_share").orElse(0);
        return base > 0
                        && height > 0
                        && Stream.of("dam.air_slope", "crest", "buttress", "design")
                                .noneMatch(given::has)
                ? List.of(new Point(-base, 0), Point.ORIGIN, new Point(-base * share, height))
                : List.of();
    }

    /** Straight ground as two points: at the wall, and at {@code x}. */
    static void ground(Rewrite text, double x) {
        Structure given = text.structure();
        if (given.has("ground.points")) {
            return;
        }
        Point start = given.ground().get(0);
        List<String> points = Stream.of(start.x(), x)
                .map(at -> pair(new Point(at, given.level(at))))
                .toList();
        text.create("ground.points", points, false, "slope");
        text.remove("ground", "slope");
    }

    /** What follows from an angle has no end of digits; with nine decimals, straight ground still counts as straight. */
    static String pair(Point point) {
        return Rewrite.pair(Snap.multiple(point.x(), 1e-9), Snap.multiple(point.y(), 1e-9));
    }
}
