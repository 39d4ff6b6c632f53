package org.graphostat.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** A sheet pile as the numbers of its problem file, in kN and m. Levels are whole decimetres. */
final class RawPile {
    static final double WATER = 9.81;
    static final double NONE = Double.NEGATIVE_INFINITY;

    enum Feature {
        LAYERS,
        COHESION,
        WATER_BEHIND,
        WATER_IN_FRONT,
        CRACK_WATER,
        SURCHARGE,
        STRIP_LOAD,
        LINE_LOAD,
        SLOPE,
        WALL_FRICTION,
        HEAD,
        ANCHOR,
        FIXED_ANCHOR,
        SAFETY,
        EMBEDMENT,
        DRIVEN_DEPTH;

        /** A wall has one kind of anchor, and either a safety or one kind of depth. */
        boolean excludes(Feature other) {
            return this != other
                    && List.of(Set.of(ANCHOR, FIXED_ANCHOR), Set.of(SAFETY, EMBEDMENT, DRIVEN_DEPTH)).stream()
                            .anyMatch(group -> group.contains(this) && group.contains(other));
        }
    }

    record Layer(double bottom, double weight, double saturated, double friction, double cohesion) {
        Layer withCohesion(double other) {
            return new Layer(bottom, weight, saturated, friction, other);
        }
    }

    final Set<Feature> features;
    final double height;
    final List<Layer> layers = new ArrayList<>();
    double behind;
    double front;
    double surcharge;
    double strip;
    double line;
    double head;
    double slope;
    boolean inCrack;
    final double stripFrom;
    final double stripTo;
    final double lineAt;
    final double headLevel;
    final double activeFriction;
    final double passiveFriction;
    final double anchor;
    final double safety;
    final double depth;

    /** A seed gives each feature the same numbers, whichever others are there. */
    RawPile(Set<Feature> features, long seed) {
        this.features = features;
        SplittableRandom random = new SplittableRandom(seed);
        height = tenths(random, 4, 7);
        double[] bottoms = {tenths(random, 1, 3), -tenths(random, 0.3, 2.5), NONE};
        inCrack = has(Feature.CRACK_WATER);
        boolean cohesive = has(Feature.COHESION) || inCrack;
        int sand = random.nextInt(3);
        for (int i = 0; i < bottoms.length; i++) {
            double weight = tenths(random, 16, 20);
            Layer layer = new Layer(
                    bottoms[i], weight, weight + tenths(random, 1, 3), tenths(random, 26, 36), tenths(random, 8, 14));
            // Cohesion under the first layer must be greater to crack there.
            boolean layered = has(Feature.LAYERS);
            if (layered || i == 2) {
                layers.add(layer.withCohesion(
                        !cohesive || (layered && i == sand)
                                ? 0
                                : layer.cohesion() * (layered && i == 1 && sand == 0 ? 2 : 1)));
            }
        }
        behind = or(Feature.WATER_BEHIND, tenths(random, -1, height - 1), NONE);
        front = or(Feature.WATER_IN_FRONT, tenths(random, -1.5, 1), NONE);
        surcharge = or(Feature.SURCHARGE, tenths(random, 5, 15), 0);
        strip = or(Feature.STRIP_LOAD, tenths(random, 15, 40), 0);
        stripFrom = tenths(random, 0.5, 2);
        stripTo = stripFrom + tenths(random, 1, 3);
        line = or(Feature.LINE_LOAD, tenths(random, 20, 60), 0);
        lineAt = tenths(random, 1.5, 4);
        slope = or(Feature.SLOPE, tenths(random, 4, 12) * (random.nextInt(3) == 0 ? -1 : 1), 0);
        activeFriction = or(Feature.WALL_FRICTION, tenths(random, 8, 20), 0);
        passiveFriction = or(Feature.WALL_FRICTION, tenths(random, 2, 12), 0);
        head = or(Feature.HEAD, tenths(random, 5, 20), 0);
        headLevel = height - tenths(random, 1, 2.5);
        anchor = height - tenths(random, 0, 0.9);
        safety = or(Feature.SAFETY, tenths(random, 1.2, 1.7), 1);
        depth = tenths(random, 0.8 * height, 1.2 * height);
    }

    private static double tenths(SplittableRandom random, double from, double to) {
        return Math.rint(10 * random.nextDouble(from, to)) / 10;
    }

    private double or(Feature feature, double with, double without) {
        return has(feature) ? with : without;
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    boolean isAnchored() {
        return has(Feature.ANCHOR) || has(Feature.FIXED_ANCHOR);
    }

    String yaml() {
        return yaml("si", 1, WATER, false);
    }

    /**
     * The problem file in units in which a metre and the weight of water have other numbers.
     *
     * @param fromTheTop whether water is placed by its depth, and the ground by its points
     */
    String yaml(String units, double length, double water, boolean fromTheTop) {
        double weight = water / WATER;
        double stress = length * weight;
        List<String> lines = new ArrayList<>(List.of(
                "kind: sheet-pile",
                "retained_height: " + height * length,
                "units: " + units,
                "wall: {friction: %s, passive_friction: %s}".formatted(activeFriction, passiveFriction),
                fromTheTop
                        ? "ground: {points: [[0, %s], [%s, %s]]}"
                                .formatted(height * length, length, (height + Math.tan(Math.toRadians(slope))) * length)
                        : "ground: {slope: %s}".formatted(slope),
                "layers:"));
        double top = height;
        for (Layer layer : layers) {
            lines.add("  - {%sunit_weight: %s, saturated_unit_weight: %s, friction: %s, cohesion: %s}"
                    .formatted(
                            layer.bottom() == NONE ? "" : "thickness: " + (top - layer.bottom()) * length + ", ",
                            layer.weight() * weight,
                            layer.saturated() * weight,
                            layer.friction(),
                            layer.cohesion() * stress));
            top = layer.bottom();
        }
        lines.add("water: {%s%sin_crack: %s}"
                .formatted(table("", behind, length, fromTheTop), table("front_", front, length, fromTheTop), inCrack));
        List<String> loads = new ArrayList<>();
        add(loads, surcharge > 0, "{type: uniform, pressure: %s}", surcharge * stress);
        add(
                loads,
                strip > 0,
                "{type: strip, from: %s, to: %s, pressure: %s}",
                stripFrom * length,
                stripTo * length,
                strip * stress);
        add(loads, line > 0, "{type: line, at: %s, force: %s}", lineAt * length, line * stress * length);
        lines.add("loads: " + loads);
        add(lines, head > 0, "head: {force: %s, height: %s}", head * stress * length, headLevel * length);
        add(lines, isAnchored(), "anchor: {depth: %s}", (height - anchor) * length);
        add(lines, has(Feature.FIXED_ANCHOR), "method: blum");
        add(lines, has(Feature.SAFETY), "passive_safety: %s", safety);
        add(lines, has(Feature.EMBEDMENT), "embedment: %s", depth * length);
        add(lines, has(Feature.DRIVEN_DEPTH), "driven_depth: %s", depth * length);
        return String.join("\n", lines) + "\n";
    }

    private String table(String side, double level, double length, boolean fromTheTop) {
        return level == NONE
                ? ""
                : side + (fromTheTop ? "depth: " + (height - level) * length : "level: " + level * length) + ", ";
    }

    private static void add(List<String> lines, boolean wanted, String format, Object... values) {
        if (wanted) {
            lines.add(String.format(format, values));
        }
    }
}
