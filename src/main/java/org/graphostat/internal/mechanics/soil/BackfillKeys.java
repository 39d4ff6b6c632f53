package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The blocks {@code ground} and {@code loads}, and the whole backfill that kinds with a wall share. */
public final class BackfillKeys {
    private static final int MOST_LOADS = 1000;

    /** A load this share of the height before the wall's top is on it, but for rounding in survey coordinates. */
    private static final double AT_THE_WALL = 1e-8;

    private static final Key<Double> SLOPE = Key.number(
            "slope",
            Quantity.ANGLE,
            Range.between(-90, 90),
            "straight ground from the wall's top, rising away from it if positive");
    private static final Key<List<Point>> POINTS =
            Key.points("points", 2, "broken ground from the wall's top to the right; the last piece runs on");
    private static final Key<String> FILE =
            Key.of("file", new Type.Words(), "such points from a CSV, WKT or DXF file beside the problem");
    public static final Key<Block> GROUND =
            Key.block("ground", "the surface behind the wall; default level", SLOPE, POINTS, FILE, Key.FILE_UNIT);

    private enum Per {
        PLAN,
        SURFACE
    }

    private static final Key<Double> PRESSURE = Key.number(
                    "pressure", Quantity.PRESSURE, Range.NOT_NEGATIVE, "the load per area")
            .required();
    private static final Key<Per> PER = Key.choice("per", Per.values(), "per plan area (default) or per sloping area");
    private static final Key<Double> FROM = Key.number("from", Quantity.LENGTH, Range.ANY, "x where the strip begins")
            .required();
    private static final Key<Double> TO =
            Key.number("to", Quantity.LENGTH, Range.ANY, "x where it ends").required();
    private static final Key<Double> AT =
            Key.number("at", Quantity.LENGTH, Range.ANY, "x of the load").required();
    private static final Key<Double> FORCE = Key.number(
                    "force", Quantity.LINE_FORCE, Range.NOT_NEGATIVE, "the load per length of wall")
            .required();
    private static final Type<Block> LOAD = new Type.Variants(List.of(
            new Type.Variant("uniform", List.of(PRESSURE, PER)),
            new Type.Variant("strip", List.of(FROM, TO, PRESSURE)),
            new Type.Variant("line", List.of(AT, FORCE))));
    public static final Key<List<Block>> LOADS =
            Key.of("loads", new Type.Series<>(LOAD, 0, MOST_LOADS), "downward loads on the ground");

    private BackfillKeys() {}

    /** A kind's own keys around those of the backfill. */
    public static List<Key<?>> with(Key<?> wall, Key<?>... more) {
        List<Key<?>> keys = new ArrayList<>(
                List.of(wall, SoilKeys.SOIL, SoilKeys.LAYERS, GROUND, LOADS, SoilKeys.WATER, SoilKeys.QUAKE));
        keys.addAll(List.of(more));
        return keys;
    }

    /** The ground's points as the file gives them; empty for a slope or level ground. */
    public static List<Point> groundPoints(Block file) {
        if (!file.has(GROUND)) {
            return List.of();
        }
        Block ground = file.get(GROUND);
        ground.atMostOne(SLOPE, POINTS, FILE);
        // The reader has put the points of a file in its place.
        return ground.get(POINTS, List.of());
    }

    /**
     * The x of a wall that stands where its ground starts. It stands at 0 if the ground comes from in front of that, and
     * was either surveyed or does not start at the wall's height.
     */
    public static double placeOfWall(Block file, List<Point> points, double height) {
        if (points.isEmpty()) {
            return 0;
        }
        double tolerance = GroundCheck.AT_THE_TOP * height;
        GroundLine line = new GroundLine(points);
        boolean across = Math.abs(points.get(0).y() - height) > tolerance
                ? line.passing(0).isPresent()
                : file.get(GROUND).isFromFile(POINTS)
                        && line.cutAt(new Point(0, height), tolerance).cutFrom().isPresent();
        return across ? 0 : points.get(0).x();
    }

    /**
     * Reads and checks the backfill of a wall.
     *
     * @param points what {@link #groundPoints} gave
     * @param back the wall's side toward the soil, from its foot to where the ground starts, measured from the origin
     * @param origin the wall's foot in the problem's own coordinates
     */
    public static Backfill read(Block file, List<Point> points, List<Point> back, Point origin) {
        Point top = back.get(back.size() - 1);
        return read(
                file,
                new GroundLine(points).cutAt(top.plus(origin.x(), origin.y()), GroundCheck.AT_THE_TOP * top.y()),
                back,
                origin);
    }

    /** The same for ground that has been cut at the wall already. */
    public static Backfill read(Block file, GroundLine line, List<Point> back, Point origin) {
        Point top = back.get(back.size() - 1);
        Water water = SoilKeys.water(file, origin, top);
        List<SoilLayer> layers = SoilKeys.layers(file, top.y(), water);
        double friction = 90;
        for (SoilLayer layer : layers) {
            friction = Math.min(friction, layer.soil().friction());
        }
        GroundCheck check = new GroundCheck(back, origin, friction);
        double slope = file.inner(GROUND).get(SLOPE, 0.0);
        Ground ground = line.points().isEmpty() ? check.sloping(slope) : check.broken(line);
        List<Surcharge> loads = new ArrayList<>();
        for (Block load : file.get(LOADS, List.of())) {
            loads.add(load(load, "loads." + loads.size(), top, origin));
        }
        Quake quake = SoilKeys.quake(file, water);
        List<Text> given = new ArrayList<>(BackfillWords.soils(file));
        given.add(BackfillWords.ground(groundPoints(file), slope));
        loads.forEach(load -> given.add(BackfillWords.load(load, origin)));
        BackfillWords.water(file, water).ifPresent(given::add);
        BackfillWords.quake(quake).ifPresent(given::add);
        return new Backfill(layers, ground, loads, water, quake, origin, given);
    }

    private static Surcharge load(Block load, String path, Point top, Point origin) {
        if (load.variant().equals("uniform")) {
            return new Surcharge.Uniform(load.get(PRESSURE), load.get(PER, Per.PLAN) == Per.SURFACE);
        }
        if (load.variant().equals("line")) {
            if (load.get(AT) - origin.x() < top.x() - AT_THE_WALL * top.y()) {
                throw new Refusal(
                        path + ".at",
                        "the load at x = %s is not on the ground, which starts at x = %s; move it to the right",
                        load.get(AT),
                        top.x() + origin.x());
            }
            return new Surcharge.LineLoad(Math.max(top.x(), load.get(AT) - origin.x()), load.get(FORCE));
        }
        if (load.get(TO) <= load.get(FROM)) {
            throw new Refusal(
                    path + ".to",
                    "the strip ends at x = %s but begins at %s; 'to' must be the greater",
                    load.get(TO),
                    load.get(FROM));
        }
        if (load.get(TO) - origin.x() <= top.x()) {
            throw new Refusal(
                    path + ".to",
                    "the strip is not on the ground, which starts at x = %s; move it to the right",
                    top.x() + origin.x());
        }
        return new Surcharge.Strip(load.get(FROM) - origin.x(), load.get(TO) - origin.x(), load.get(PRESSURE));
    }
}
