package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The soil, water and loads behind a wall as raw numbers. The ground starts at {@code start}; y = 0 is the wall's foot. */
final class Site {
    static final double NONE = -1e9;

    record Layer(double bottom, double weight, double saturated, double friction, double cohesion) {}

    final Mix mix;
    final Spot start;
    final List<Layer> layers = new ArrayList<>();
    final double table;
    final double front;
    final double kh;
    final double kv;
    final double uniform;
    final double wallFriction;

    private final double slope;
    private final double bankRun;
    private final double stripFrom;
    private final double stripTo;
    private final double lineAt;

    Site(Mix mix, Spot start) {
        this.mix = mix;
        this.start = start;
        double cohesion =
                mix.has(Feature.CRACK_WATER) && !mix.has(Feature.COHESION) ? 11 : 9 * mix.amount(Feature.COHESION);
        if (mix.has(Feature.LAYERS)) {
            layers.add(new Layer(start.y() - 1.2, 17, 19, 33, cohesion));
            layers.add(new Layer(start.y() - 3.4, 19, 20.5, 26, 2 * cohesion));
        }
        layers.add(new Layer(NONE, 18, 21, 30, cohesion));
        table = mix.has(Feature.WATER) ? 4.1 * mix.amount(Feature.WATER) : NONE;
        front = mix.has(Feature.FRONT_WATER) ? 1.1 * mix.amount(Feature.FRONT_WATER) : NONE;
        kh = 0.12 * mix.amount(Feature.QUAKE);
        kv = 0.05 * mix.amount(Feature.QUAKE);
        uniform = 8 * mix.amount(Feature.UNIFORM);
        wallFriction = 17 * mix.amount(Feature.WALL_FRICTION);
        slope = 0.15 * mix.amount(Feature.SLOPE);
        bankRun = mix.has(Feature.BANK) || mix.has(Feature.CROWN_EARTH) ? 2.7 : 0;
        stripFrom = start.x() + 1.1;
        stripTo = start.x() + 3.6;
        lineAt = start.x() + 2.3;
    }

    /** Before its start the ground runs on as it begins. */
    double surface(double x) {
        double run = x - start.x();
        return start.y() + (bankRun > 0 && run < bankRun ? 0.4 * run : 0.4 * bankRun + slope * (run - bankRun));
    }

    /** Where the ground or its load changes. */
    List<Double> marks() {
        return List.of(start.x() + bankRun, stripFrom, stripTo, lineAt - 1e-9, lineAt + 1e-9);
    }

    /** The load on the ground up to x. */
    double load(double x) {
        return uniform * (x - start.x())
                + 20 * mix.amount(Feature.STRIP) * Math.max(0, Math.min(x, stripTo) - stripFrom)
                + (x > lineAt ? 30 * mix.amount(Feature.LINE) : 0);
    }

    Layer layer(double y) {
        return layers.stream().filter(layer -> layer.bottom < y).findFirst().orElseThrow();
    }

    /** The effective weight of a column of soil between two levels. */
    double column(double low, double high, double water) {
        double weight = 0;
        double top = -NONE;
        for (Layer layer : layers) {
            double upper = Math.max(layer.bottom, Math.min(top, high));
            double lower = Math.max(layer.bottom, Math.min(top, low));
            double wet = Math.min(upper, water) - Math.min(lower, water);
            weight += layer.weight * (upper - lower - wet) + (layer.saturated - Writing.WATER) * wet;
            top = layer.bottom;
        }
        return weight;
    }

    /** The depth below a level down to which a soil is in tension. */
    double crack(Layer soil, double ground) {
        double limit = 2 * soil.cohesion * Math.tan(Math.toRadians(45 + soil.friction / 2));
        double depth = 0;
        for (double step = 32; step > 1e-9; step /= 2) {
            depth += uniform + column(ground - depth - step, ground, table) < limit ? step : 0;
        }
        return depth;
    }

    /** Adds the soil and the loads over a floor that runs to the right, or for a sign of −1 takes them away. */
    void weigh(Forces forces, Spot from, Spot to, int sign) {
        int cells = 24;
        double width = (to.x() - from.x()) / Forces.SLICES;
        for (int i = 0; i < Forces.SLICES && width > 0; i++) {
            Spot floor = from.toward(to, (i + 0.5) / Forces.SLICES);
            Spot top = new Spot(floor.x(), surface(floor.x()));
            for (int k = 0; k < cells; k++) {
                double cell = column(
                        floor.toward(top, (double) k / cells).y(),
                        floor.toward(top, (k + 1.0) / cells).y(),
                        table);
                forces.weight(floor.toward(top, (k + 0.5) / cells), sign * width * cell, kh, kv);
            }
            forces.weight(top, sign * (load(floor.x() + width / 2) - load(floor.x() - width / 2)), kh, kv);
        }
    }

    /** What water in the cracks adds on a vertical, from the ground down to the foot. */
    void crackWater(Forces forces, Spot top) {
        int strips = 10 * Forces.SLICES;
        double height = top.y() / strips;
        Map<Layer, Double> cracks = new HashMap<>();
        double filledTo = top.y();
        for (int i = 0; i < strips && mix.has(Feature.CRACK_WATER); i++) {
            double y = top.y() - (i + 0.5) * height;
            boolean open = top.y() - y < cracks.computeIfAbsent(layer(y), soil -> crack(soil, top.y()));
            filledTo = open ? filledTo : y - height / 2;
            double head = open ? Math.max(0, filledTo - Math.max(y, table)) : 0;
            forces.add(Forces.Side.BEHIND, new Spot(top.x(), y), -Writing.WATER * head * height, 0);
        }
    }

    /** The groundwater on a body, whose sides are given clockwise. */
    void groundwater(Forces forces, List<Spot> back, List<Spot> face) {
        Spot toe = face.get(0);
        Spot heel = back.get(back.size() - 1);
        forces.water(Forces.Side.BEHIND, back, table);
        forces.water(Forces.Side.FRONT, face, front);
        double atToe = Math.max(0, front - toe.y());
        double atHeel = Math.max(0, table - heel.y());
        forces.pressure(
                Forces.Side.BELOW,
                List.of(heel, toe),
                at -> Writing.WATER * (atToe + (atHeel - atToe) * (at.x() - toe.x()) / (heel.x() - toe.x())),
                1);
    }

    String yaml(Writing writing) {
        double unit = writing.force();
        StringBuilder yaml = new StringBuilder("layers:\n");
        double top = start.y();
        List<Layer> written = new ArrayList<>(layers);
        Layer first = layers.get(0);
        if (writing.split()) {
            // Alike layers would be read as one, so these differ by next to nothing.
            written.add(0, new Layer(top - 0.7, first.weight, first.saturated, first.friction + 1e-9, first.cohesion));
        }
        for (Layer layer : written) {
            yaml.append("  - {thickness: %s, unit_weight: %s, saturated_unit_weight: %s, friction: %s, cohesion: %s}\n"
                    .formatted(
                            Math.min(50, top - layer.bottom),
                            layer.weight / unit,
                            layer.saturated / unit,
                            layer.friction,
                            layer.cohesion / unit));
            top = layer.bottom;
        }
        List<Spot> ground = DoubleStream.of(0, bankRun, 32)
                .distinct()
                .mapToObj(run -> new Spot(start.x() + run, surface(start.x() + run)))
                .toList();
        yaml.append("ground: {points: ").append(writing.points(ground)).append("}\n");
        yaml.append("water: {in_crack: ").append(mix.has(Feature.CRACK_WATER));
        yaml.append(table > NONE ? ", level: " + (table + writing.dy()) : "");
        yaml.append(front > NONE ? ", front_level: " + (front + writing.dy()) : "")
                .append("}\n");
        yaml.append(kh > 0 ? "quake: {horizontal: %s, vertical: %s}\n".formatted(kh, kv) : "");
        List<String> loads = new ArrayList<>();
        if (uniform > 0) {
            loads.add("{type: uniform, pressure: %s}".formatted(uniform / unit));
        }
        if (mix.has(Feature.STRIP)) {
            loads.add("{type: strip, from: %s, to: %s, pressure: %s}"
                    .formatted(
                            stripFrom + writing.dx(), stripTo + writing.dx(), 20 * mix.amount(Feature.STRIP) / unit));
        }
        if (mix.has(Feature.LINE)) {
            loads.add("{type: line, at: %s, force: %s}"
                    .formatted(lineAt + writing.dx(), 30 * mix.amount(Feature.LINE) / unit));
        }
        return yaml + "loads: " + loads + "\n";
    }
}
