package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A cantilever wall with its stem's back at x = 0, cut along Rankine's vertical or along one of Lautenbach's planes. */
final class RawCantileverWall implements Specimen {
    private static final double HEEL = 2.9;
    private static final double TOE = 1.1;

    private final Site site;
    private final OptionalDouble plane;
    private final double slab;
    private final List<Spot> back;
    private final List<Spot> face;

    RawCantileverWall(Mix mix, OptionalDouble plane) {
        this.plane = plane;
        site = new Site(mix, new Spot(0, 5));
        slab = mix.has(Feature.THIN) ? 0 : 0.6;
        double stem = slab / 2;
        back = Stream.of(site.start, new Spot(0, slab), new Spot(HEEL, slab), new Spot(HEEL, 0))
                .distinct()
                .toList();
        face = Stream.of(new Spot(-TOE, 0), new Spot(-TOE, slab), new Spot(-stem, slab), new Spot(-stem, 5))
                .distinct()
                .toList();
    }

    private List<Spot> ring() {
        List<Spot> ring = new ArrayList<>(face);
        ring.addAll(back);
        Collections.reverse(ring);
        return ring;
    }

    @Override
    public String yaml(Writing given) {
        // A thin wall stands on y = 0.
        Writing writing = slab > 0 ? given : new Writing(given.dx(), 0, given.force(), given.split());
        String shape = slab > 0
                ? "outline: %s, unit_weight: %s".formatted(writing.points(ring()), 25 / writing.force())
                : "height: 5, heel: %s, base: %s".formatted(HEEL, HEEL + TOE);
        return writing.head("cantilever-wall")
                + "wall: {%s, friction: %s}\nbase: {friction: 27}\n".formatted(shape, site.wallFriction)
                + (plane.isPresent() ? "plane: " + plane.getAsDouble() : "method: rankine") + "\n" + site.yaml(writing);
    }

    @Override
    public Map<String, Double> results() {
        Forces forces = new Forces();
        forces.masonry(ring(), 25, site.kh, site.kv);
        site.groundwater(forces, back, face);
        Spot a = new Spot(HEEL, slab);
        Spot top = new Spot(HEEL, site.surface(HEEL));
        List<Spot> vertical = List.of(top, new Spot(HEEL, 0));
        site.crackWater(forces, top);
        site.weigh(forces, new Spot(0, slab), a, 1);
        if (plane.isEmpty()) {
            double slope = Math.toDegrees(Math.atan(
                    Math.min((top.y() - 5) / HEEL, (site.surface(HEEL + top.y()) - top.y()) / top.y())));
            new TrialWedges(site, vertical, soil -> slope, 1).press(forces, top.y(), 0);
        } else {
            Spot exit = a;
            double rise = Math.tan(Math.toRadians(plane.getAsDouble()));
            for (int i = 0; i < 60; i++) {
                exit = new Spot(HEEL - (site.surface(exit.x()) - slab) / rise, site.surface(exit.x()));
            }
            Spot end = exit.x() < 0 ? new Spot(0, slab + HEEL * rise) : exit;
            site.weigh(forces, end, a, -1);
            new TrialWedges(site, List.of(exit, a), Site.Layer::friction, 1).press(forces, end.y(), slab);
            new TrialWedges(site, List.of(site.start, new Spot(0, 0)), soil -> site.wallFriction, 1)
                    .press(forces, 5, exit.x() < 0 ? end.y() : 5);
            new TrialWedges(site, vertical, soil -> site.wallFriction, 1).press(forces, slab, 0);
        }
        return forces.atBase(face.get(0), new Spot(HEEL, 0), 27);
    }
}
