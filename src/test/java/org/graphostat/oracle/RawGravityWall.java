package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A gravity wall with a battered front. */
final class RawGravityWall implements Specimen {
    private static final double CROWN = 0.9;
    private static final double FRONT_LEVEL = 1.4;
    private static final double SHARE = 0.4;

    private final RawBack back;
    private final Site site;
    private final Spot toe;
    private final Spot edge;
    private final List<Spot> ring;

    RawGravityWall(Mix mix) {
        back = new RawBack(mix, CROWN * mix.amount(Feature.CROWN_EARTH));
        site = back.site;
        toe = new Spot(-3.6, 0.4 * mix.amount(Feature.SLOPING_BASE));
        edge = new Spot(back.points.get(0).x() - CROWN, 5);
        ring = new ArrayList<>(back.points);
        Collections.reverse(ring);
        ring.addAll(List.of(edge, toe));
    }

    @Override
    public String yaml(Writing writing) {
        return writing.head("gravity-wall")
                + "wall: {outline: %s, unit_weight: %s, friction: %s}\njoints: 2\n"
                        .formatted(writing.points(ring), 23 / writing.force(), site.wallFriction)
                + (site.mix.has(Feature.FRONT_EARTH)
                        ? "front: {level: %s, share: %s}\n".formatted(FRONT_LEVEL + writing.dy(), SHARE)
                        : "")
                + back.state()
                + site.yaml(writing);
    }

    @Override
    public Map<String, Double> results() {
        Forces forces = new Forces();
        forces.masonry(ring, 23, site.kh, site.kv);
        back.press(forces);
        back.flood(forces);
        site.groundwater(forces, back.points, List.of(toe, edge));
        for (int i = 0; i < Forces.SLICES && site.mix.has(Feature.FRONT_EARTH); i++) {
            double height = (FRONT_LEVEL - toe.y()) / Forces.SLICES;
            Spot at = toe.toward(edge, (i + 0.5) * height / (edge.y() - toe.y()));
            Site.Layer soil = site.layer(at.y());
            double column = site.column(at.y(), FRONT_LEVEL, site.front);
            double root = Math.tan(Math.toRadians(45 + soil.friction() / 2));
            forces.add(Forces.Side.FRONT, at, SHARE * (column * root * root + 2 * soil.cohesion() * root) * height, 0);
            forces.weight(at, column * height * (edge.x() - toe.x()) / (edge.y() - toe.y()), 0, 0);
        }
        return forces.atBase(toe, new Spot(0, 0), site.layer(-1).friction());
    }
}
