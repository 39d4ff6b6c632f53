package org.graphostat.oracle;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** A kind of problem, with the features that it can have. */
enum Family {
    EARTH_PRESSURE(
            mix -> new RawBack(mix, 0),
            Feature.OF_SOIL,
            Feature.BATTER,
            Feature.STEP,
            Feature.PASSIVE,
            Feature.AT_REST),
    GRAVITY_WALL(
            RawGravityWall::new,
            Feature.OF_SOIL,
            Feature.BATTER,
            Feature.STEP,
            Feature.AT_REST,
            Feature.CROWN_EARTH,
            Feature.FRONT_EARTH,
            Feature.SLOPING_BASE),
    RANKINE(mix -> new RawCantileverWall(mix, OptionalDouble.empty()), Feature.OF_SOIL, Feature.THIN),
    /** On level ground this plane cuts the stem, and under a bank it does not. Cohesion has tests of its own. */
    LAUTENBACH(
            mix -> new RawCantileverWall(mix, OptionalDouble.of(mix.has(Feature.BANK) ? 70 : 52)),
            Set.of(
                    Feature.LAYERS,
                    Feature.WATER,
                    Feature.FRONT_WATER,
                    Feature.SLOPE,
                    Feature.BANK,
                    Feature.UNIFORM,
                    Feature.STRIP,
                    Feature.LINE,
                    Feature.QUAKE,
                    Feature.WALL_FRICTION),
            Feature.THIN),
    DAM(
            RawDam::new,
            EnumSet.range(Feature.LOW_WATER, Feature.NARROW),
            Feature.BATTER,
            Feature.FRONT_WATER,
            Feature.CRACK_WATER);

    final Function<Mix, Specimen> specimen;
    final Set<Feature> features;
    private final Set<String> keys = new TreeSet<>();

    Family(Function<Mix, Specimen> specimen, Set<Feature> common, Feature... more) {
        this.specimen = specimen;
        features = EnumSet.copyOf(common);
        features.addAll(List.of(more));
    }

    /** The results that its plainest problem has. */
    Set<String> keys() {
        if (keys.isEmpty()) {
            keys.addAll(specimen.apply(Mix.of()).results().keySet());
        }
        return keys;
    }
}
