package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A wall's back, 5 high with its foot at the origin, and the earth's force on it. */
final class RawBack implements Specimen {
    final List<Spot> points = new ArrayList<>();
    final Site site;

    /** With earth on the crown, the ground starts so far before the back. */
    RawBack(Mix mix, double crown) {
        double batter = 0.4 * mix.amount(Feature.BATTER);
        double step = 0.5 * mix.amount(Feature.STEP);
        points.add(new Spot(-2 * batter - step, 5));
        if (step > 0) {
            points.addAll(List.of(new Spot(-batter - step, 2.5), new Spot(-batter, 2.5)));
        }
        points.add(new Spot(0, 0));
        site = new Site(mix, new Spot(points.get(0).x() - crown, 5));
    }

    /** The earth on the back, and on what is carried on from it up to the ground. */
    void press(Forces forces) {
        List<Spot> back = new ArrayList<>(points);
        Spot top = points.get(0);
        Spot exit = exit();
        back.set(0, exit);
        site.weigh(forces, site.start, new Spot(exit.x(), top.y()), 1);
        if (exit.x() < top.x()) {
            // Between the back carried on and the crown lies a small triangle more.
            forces.masonry(
                    List.of(new Spot(exit.x(), top.y()), top, exit),
                    site.layers.get(0).weight(),
                    site.kh,
                    site.kv);
        }
        if (site.mix.has(Feature.AT_REST)) {
            forces.pressure(Forces.Side.BEHIND, back, at -> site.uniform + site.column(at.y(), 5, site.table), 0);
            for (int i = 0; i < Forces.SLICES * 10; i++) {
                double y = 5 * (i + 0.5) / (Forces.SLICES * 10);
                double share = 1 - Math.sin(Math.toRadians(site.layer(y).friction()));
                forces.add(
                        Forces.Side.BEHIND,
                        new Spot(0, y),
                        -share * (site.uniform + site.column(y, 5, site.table)) * 0.5 / Forces.SLICES,
                        0);
            }
            return;
        }
        boolean passive = site.mix.has(Feature.PASSIVE);
        new TrialWedges(site, back, soil -> site.wallFriction, passive ? -1 : 1).press(forces, exit.y(), 0);
        if (points.size() > 2) {
            site.weigh(forces, points.get(1), points.get(2), 1);
        }
    }

    /** Water in the cracks, which only the active state has. */
    void flood(Forces forces) {
        if (!site.mix.has(Feature.AT_REST) && !site.mix.has(Feature.PASSIVE)) {
            site.crackWater(forces, exit());
        }
    }

    /** Where the top piece, carried on, comes out of the ground. */
    private Spot exit() {
        Spot exit = points.get(0);
        for (int i = 0; i < 40; i++) {
            exit = points.get(0)
                    .toward(
                            points.get(1),
                            (site.surface(exit.x()) - 5) / (points.get(1).y() - 5));
        }
        return exit;
    }

    String state() {
        return "state: "
                + (site.mix.has(Feature.AT_REST) ? "at-rest" : site.mix.has(Feature.PASSIVE) ? "passive" : "active")
                + "\n";
    }

    @Override
    public String yaml(Writing writing) {
        List<Spot> upward = new ArrayList<>(points);
        Collections.reverse(upward);
        return writing.head("earth-pressure")
                + "wall: {back: %s, friction: %s}\n".formatted(writing.points(upward), site.wallFriction)
                + state()
                + site.yaml(writing);
    }

    @Override
    public Map<String, Double> results() {
        Forces forces = new Forces();
        press(forces);
        Map<String, Double> results = new TreeMap<>(Map.of(
                "thrust_horizontal", -forces.fx(), "thrust_vertical", -forces.fy(), "thrust_height", forces.height()));
        flood(forces);
        forces.water(Forces.Side.BEHIND, points, site.table);
        forces.water(Forces.Side.FRONT, List.of(new Spot(0, 0), new Spot(0, 5)), site.front);
        if (Math.abs(forces.fx() + results.get("thrust_horizontal")) > 1e-3) {
            results.put("total_horizontal", -forces.fx());
        }
        return results;
    }
}
