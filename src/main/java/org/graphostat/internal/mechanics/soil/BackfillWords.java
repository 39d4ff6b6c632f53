package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.mechanics.kind.CommonKeys;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Soil, ground, loads and water in the numbers and words of the file, so that it can be typed again from the sheet. */
public final class BackfillWords {
    private static final int MOST_LISTED_POINTS = 40;

    private BackfillWords() {}

    /** The line for the soil of the kinds that know only friction and weight. */
    public static Text plainSoil(Block file) {
        return Text.key("earth.given-soil", soil(file.get(SoilKeys.PLAIN), file));
    }

    /** A layer by the numbers that it has in the file. */
    public static Text name(SoilLayer layer) {
        return layer.first() == layer.last()
                ? Text.key("earth.layer", Words.count(layer.first() + 1))
                : Text.key("earth.layers", Words.count(layer.first() + 1), Words.count(layer.last() + 1));
    }

    /** A load's letter and size. */
    public static Text size(Surcharge load) {
        if (load instanceof Surcharge.LineLoad line) {
            return Text.givenEquation("P", line.force(), Quantity.LINE_FORCE);
        }
        return load instanceof Surcharge.Strip strip
                ? Text.givenEquation("p", strip.pressure(), Quantity.PRESSURE)
                : Text.givenEquation("q", ((Surcharge.Uniform) load).pressure(), Quantity.PRESSURE);
    }

    /** Points in the problem's own coordinates; very many of them by their count and their ends. */
    public static Text points(List<Point> points) {
        if (points.size() > MOST_LISTED_POINTS) {
            return Text.key(
                    "earth.many-points",
                    Text.given(points.size(), Quantity.RATIO),
                    Words.coordinates(points.get(0), Point.ORIGIN),
                    Words.coordinates(points.get(points.size() - 1), Point.ORIGIN));
        }
        List<Text> pairs = new ArrayList<>();
        for (Point point : points) {
            pairs.add(Words.coordinates(point, Point.ORIGIN));
        }
        return Text.join(", ", pairs);
    }

    static List<Text> soils(Block file) {
        if (file.has(SoilKeys.SOIL)) {
            return List.of(Text.key("earth.given-soil", soil(file.get(SoilKeys.SOIL), file)));
        }
        List<Text> lines = new ArrayList<>();
        for (Block layer : file.get(SoilKeys.LAYERS)) {
            Text data = soil(layer, file);
            if (layer.has(SoilKeys.THICKNESS)) {
                data = Text.key("earth.thick", Text.given(layer.get(SoilKeys.THICKNESS), Quantity.LENGTH), data);
            }
            lines.add(Text.key("earth.given-layer", Words.count(lines.size() + 1), data));
        }
        return lines;
    }

    /** A preset is named, and its numbers are stated too. */
    private static Text soil(Block block, Block file) {
        Soil soil = SoilKeys.soil(block, "soil", CommonKeys.water(file));
        List<Text> data = new ArrayList<>();
        block.find(SoilKeys.PRESET)
                .ifPresent(preset -> data.add(Text.key("earth." + preset.name().toLowerCase(Locale.ROOT))));
        data.add(Text.givenEquation("γ", soil.unitWeight(), Quantity.UNIT_WEIGHT));
        if (block.has(SoilKeys.SATURATED)) {
            data.add(Text.key("earth.saturated", Text.given(block.get(SoilKeys.SATURATED), Quantity.UNIT_WEIGHT)));
        }
        add(data, "ε", block.optional(SoilKeys.DISPLACEMENT), Quantity.RATIO);
        data.add(Text.givenEquation("φ", soil.friction(), Quantity.ANGLE));
        add(data, "c", block.optional(SoilKeys.COHESION), Quantity.PRESSURE);
        add(data, "δ", soil.wallFriction(), Quantity.ANGLE);
        add(data, "K_0", soil.atRest(), Quantity.RATIO);
        return Text.join(", ", data);
    }

    private static void add(List<Text> data, String letter, OptionalDouble value, Quantity quantity) {
        if (value.isPresent()) {
            data.add(Text.givenEquation(letter, value.getAsDouble(), quantity));
        }
    }

    static Text ground(List<Point> points, double slope) {
        if (!points.isEmpty()) {
            return Text.key("earth.given-broken", points(points));
        }
        return slope == 0
                ? Text.key("earth.given-level")
                : Text.key("earth.given-slope", Text.givenEquation("β", slope, Quantity.ANGLE));
    }

    static Text load(Surcharge load, Point origin) {
        if (load instanceof Surcharge.Strip strip) {
            return Text.key(
                    "earth.given-strip",
                    size(load),
                    Text.givenEquation("x", strip.from() + origin.x(), Quantity.LENGTH),
                    Text.given(strip.to() + origin.x(), Quantity.LENGTH));
        } else if (load instanceof Surcharge.LineLoad line) {
            return Text.key(
                    "earth.given-line", size(load), Text.givenEquation("x", line.at() + origin.x(), Quantity.LENGTH));
        }
        boolean perSurface = ((Surcharge.Uniform) load).perSurface();
        return Text.key(perSurface ? "earth.given-surface-load" : "earth.given-uniform", size(load));
    }

    static Optional<Text> water(Block file, Water water) {
        Block block = file.inner(SoilKeys.WATER);
        List<Text> data = new ArrayList<>();
        level(block, SoilKeys.LEVEL, SoilKeys.DEPTH).ifPresent(level -> data.add(Text.key("earth.behind", level)));
        level(block, SoilKeys.FRONT_LEVEL, SoilKeys.FRONT_DEPTH)
                .ifPresent(level -> data.add(Text.key("earth.in-front", level)));
        if (water.inCrack()) {
            data.add(Text.key("earth.in-crack"));
        }
        if (data.isEmpty()) {
            return Optional.empty();
        }
        data.add(Text.givenEquation("γ_w", water.unitWeight(), Quantity.UNIT_WEIGHT));
        return Optional.of(Text.key("earth.given-water", Text.join(", ", data)));
    }

    private static Optional<Text> level(Block water, Key<Double> level, Key<Double> depth) {
        return water.has(level)
                ? Optional.of(Text.givenEquation("y", water.get(level), Quantity.LENGTH))
                : water.find(depth).map(below -> Text.key("earth.depth", Text.given(below, Quantity.LENGTH)));
    }

    static Optional<Text> quake(Quake quake) {
        return quake.isPresent()
                ? Optional.of(Text.key(
                        "earth.given-quake",
                        Text.givenEquation("k_h", quake.horizontal(), Quantity.RATIO),
                        Text.givenEquation("k_v", quake.vertical(), Quantity.RATIO)))
                : Optional.empty();
    }
}
