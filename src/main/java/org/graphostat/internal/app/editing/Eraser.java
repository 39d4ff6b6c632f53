package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/** Finds the part that a click means, and takes it out. */
final class Eraser {
    /** How far the symbols of a load and of a support reach from their point, in millimetres. */
    private static final double ARROW = 13;

    private static final double BEARING = 6;

    /** Points are taken before symbols and lines, and those before areas. */
    private enum Rank {
        POINT,
        LINE,
        AREA
    }

    private record Hit(Rank rank, double distance, Runnable removal) {}

    private final Rewrite text;
    private final Structure given;
    private final Aim aim;
    private final List<Hit> hits = new ArrayList<>();

    private Eraser(Rewrite text, Aim aim) {
        this.text = text;
        this.aim = aim;
        given = text.structure();
    }

    static void erase(Rewrite text, Aim aim) {
        Eraser eraser = new Eraser(text, aim);
        eraser.truss();
        eraser.lines();
        eraser.stations();
        eraser.loads();
        // Of two that are equally near, the later one goes.
        Collections.reverse(eraser.hits);
        eraser.hits.stream()
                .min(Comparator.comparing(Hit::rank).thenComparingDouble(Hit::distance))
                .orElseThrow(() -> aim.refusal("part"))
                .removal()
                .run();
    }

    private void offer(Rank rank, double distance, Runnable removal) {
        if (distance <= aim.reach()) {
            hits.add(new Hit(rank, distance, removal));
        }
    }

    /** A point yields to a symbol at it where the click is nearer to that symbol's middle, since a finger covers both. */
    private void symbol(Point at, Vector side, double length, Runnable removal) {
        Point end = at.along(side, length * aim.millimetre());
        offer(Rank.LINE, new Segment(at, end).distance(aim.from()), removal);
        offer(Rank.POINT, at.toward(end, 0.6).distance(aim.from()), removal);
    }

    private void truss() {
        Map<String, Point> joints = given.joints();
        Point middle = Box.around(List.copyOf(joints.values())).centre();
        joints.forEach((name, at) -> {
            offer(Rank.POINT, at.distance(aim.from()), () -> TrussEdits.removeJoint(text, name));
            if (given.has("supports." + name)) {
                symbol(at, given.bearing(name).reversed(), BEARING, () -> text.remove("supports", name));
            }
            given.point("loads." + name)
                    .map(Point.ORIGIN::to)
                    .filter(load -> load.length() > 0)
                    .ifPresent(load -> symbol(
                            at,
                            Sketch.pulls(given, name, middle)
                                    ? load.unit()
                                    : load.unit().reversed(),
                            ARROW,
                            () -> text.remove("loads", name)));
        });
        for (Structure.Bar bar : given.bars()) {
            offer(Rank.LINE, bar.line().distance(aim.from()), () -> TrussEdits.removeBar(text, bar));
        }
    }

    private void lines() {
        for (Structure.Corners line : given.corners()) {
            // What is left of a hole with two corners is no hole.
            boolean whole =
                    line.points().size() <= 3 && Rewrite.last(line.path()).matches("\\d+");
            for (int i = 0; i < line.points().size(); i++) {
                String path = whole ? line.path() : line.path() + "." + i;
                offer(Rank.POINT, line.points().get(i).distance(aim.from()), () -> remove(path));
            }
        }
        List<Point> ground = given.points("ground.points");
        for (int i = 1; i < ground.size(); i++) {
            int index = i;
            offer(Rank.POINT, ground.get(i).distance(aim.from()), () -> LineEdits.removeGround(text, index));
        }
        List<Double> borders = given.borders();
        for (int i = 0; i < borders.size(); i++) {
            int index = i;
            offer(Rank.LINE, Math.abs(borders.get(i) - aim.from().y()), () -> LineEdits.removeBorder(text, index));
        }
    }

    private void stations() {
        for (String list : given.takes("hinges") ? List.of("supports", "fixed", "hinges") : List.<String>of()) {
            for (String index : given.names(list)) {
                given.number(list + "." + index).ifPresent(x -> {
                    Runnable removal = () -> text.remove(list, index);
                    offer(
                            list.equals("supports") ? Rank.LINE : Rank.POINT,
                            new Point(x, 0).distance(aim.from()),
                            removal);
                    if (!list.equals("hinges")) {
                        symbol(new Point(x, 0), Vector.DOWN, BEARING, removal);
                    }
                });
            }
        }
    }

    private void loads() {
        for (String index : given.names("forces")) {
            Vector force =
                    Point.ORIGIN.to(given.point("forces." + index + ".force").orElse(Point.ORIGIN));
            given.point("forces." + index + ".at").ifPresent(at -> {
                Vector half = force.length() > 0 ? force.unit().times(ARROW * aim.millimetre()) : force;
                offer(
                        Rank.LINE,
                        new Segment(at.plus(half.reversed()), at.plus(half)).distance(aim.from()),
                        () -> text.remove("forces", index));
            });
        }
        Point at = aim.from();
        // Loads stand in tiers above what carries them, so only x tells them apart. A cable hangs below its chord.
        double below = given.has("ends") ? 0 : Math.max(0, given.level(at.x()) - at.y());
        for (String index : given.loadVariants().isEmpty() ? List.<String>of() : given.names("loads")) {
            String load = "loads." + index;
            OptionalDouble x = given.number(load + ".at");
            double from = given.number(load + ".from")
                    .orElse(given.top().map(Point::x).orElse(at.x()));
            double to = given.number(load + ".to").orElse(at.x());
            double beside = x.isPresent()
                    ? Math.abs(x.getAsDouble() - at.x())
                    : Math.max(0, Math.max(from - at.x(), at.x() - to));
            offer(x.isPresent() ? Rank.LINE : Rank.AREA, beside + below, () -> remove(load));
        }
    }

    private void remove(String path) {
        text.remove(Rewrite.parent(path), Rewrite.last(path));
    }
}
