package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The forces on a body, kept by where they come from and summed as the manual defines the results. */
final class Forces {
    static final int SLICES = 400;

    /** Weights count as coming from behind. */
    enum Side {
        BEHIND,
        FRONT,
        BELOW
    }

    private record One(Side side, Spot at, double fx, double fy) {}

    private final List<One> all = new ArrayList<>();

    void add(Side side, Spot at, double fx, double fy) {
        all.add(new One(side, at, fx, fy));
    }

    /** A weight, with what a quake of these accelerations adds. */
    void weight(Spot at, double size, double horizontal, double vertical) {
        add(Side.BEHIND, at, -horizontal * size, (vertical - 1) * size);
    }

    /** An anticlockwise outline, as triangles from its first corner. */
    void masonry(List<Spot> ring, double unitWeight, double horizontal, double vertical) {
        Spot a = ring.get(0);
        for (int i = 2; i < ring.size(); i++) {
            Spot b = ring.get(i - 1);
            Spot c = ring.get(i);
            double area = ((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
            weight(a.toward(b.toward(c, 0.5), 2.0 / 3), unitWeight * area, horizontal, vertical);
        }
    }

    /** A pressure on a line that has the body on its right; only a share of its level part may count. */
    void pressure(Side side, List<Spot> line, ToDoubleFunction<Spot> pressure, double level) {
        for (int i = 1; i < line.size(); i++) {
            Spot from = line.get(i - 1);
            Spot to = line.get(i);
            for (int k = 0; k < SLICES; k++) {
                Spot at = from.toward(to, (k + 0.5) / SLICES);
                double share = pressure.applyAsDouble(at) / SLICES;
                add(side, at, level * share * (to.y() - from.y()), -share * (to.x() - from.x()));
            }
        }
    }

    void water(Side side, List<Spot> line, double level) {
        pressure(side, line, at -> Writing.WATER * Math.max(0, level - at.y()), 1);
    }

    double fx() {
        return all.stream().mapToDouble(One::fx).sum();
    }

    double fy() {
        return all.stream().mapToDouble(One::fy).sum();
    }

    /** Where the level parts add up. */
    double height() {
        return all.stream().mapToDouble(one -> one.at.y() * one.fx).sum() / fx();
    }

    /** Anticlockwise. */
    double moment(Spot about) {
        return all.stream()
                .mapToDouble(one -> (one.at.x() - about.x()) * one.fy - (one.at.y() - about.y()) * one.fx)
                .sum();
    }

    Map<String, Double> atBase(Spot toe, Spot heel, double friction) {
        double width = toe.distance(heel);
        double cos = (heel.x() - toe.x()) / width;
        double sin = (heel.y() - toe.y()) / width;
        double normal = fx() * sin - fy() * cos;
        double shear = -fx() * cos - fy() * sin;
        double resisting = 0;
        double driving = 0;
        double held = 0;
        for (One one : all) {
            double down = -(one.at.x() - toe.x()) * one.fy;
            double over = -(one.at.y() - toe.y()) * one.fx;
            resisting += one.side == Side.BEHIND ? down : one.side == Side.FRONT ? down - over : 0;
            driving += one.side == Side.BEHIND ? over : one.side == Side.BELOW ? over - down : 0;
            held += one.side == Side.FRONT ? one.fx * cos + one.fy * sin : 0;
        }
        double eccentricity = width / 2 + moment(toe) / normal;
        Map<String, Double> results = new TreeMap<>(Map.of(
                "base_width",
                width,
                "normal",
                normal,
                "shear",
                shear,
                "eccentricity",
                eccentricity,
                "overturning_safety",
                resisting / driving,
                "sliding_safety",
                (normal * Math.tan(Math.toRadians(friction)) + held) / (shear + held)));
        if (Math.abs(eccentricity) < width / 2) {
            results.put("stress_toe", normal / width * (1 + 6 * eccentricity / width));
            results.put("stress_heel", normal / width * (1 - 6 * eccentricity / width));
        }
        return results;
    }
}
