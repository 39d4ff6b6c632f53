package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each feature alone, and with as many others as go with it. */
class FeaturesTest {
    static Stream<Arguments> features() {
        return Stream.of(Family.values())
                .flatMap(family -> family.features.stream().map(feature -> Arguments.of(family, feature)));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("features")
    void alone(Family family, Feature feature) {
        Trial.agrees(family, Mix.of(feature));
        if (Feature.VANISHING.contains(feature)) {
            Trial.vanishes(family, Mix.of(), feature);
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource({
        "EARTH_PRESSURE, WATER",
        "EARTH_PRESSURE, QUAKE",
        "GRAVITY_WALL, FRONT_EARTH",
        "GRAVITY_WALL, QUAKE",
        "GRAVITY_WALL, AT_REST",
        "RANKINE, WATER",
        "RANKINE, QUAKE",
        "LAUTENBACH, WATER",
        "DAM, TRAPEZOIDAL_UPLIFT"
    })
    void withAllThatGoWithIt(Family family, Feature feature) {
        List<Feature> all = new ArrayList<>(List.of(feature));
        for (Feature other : family.features) {
            if (other != Feature.PASSIVE && all.stream().allMatch(other::goesWith)) {
                all.add(other);
            }
        }
        Trial.agrees(family, Mix.of(all.toArray(Feature[]::new)));
    }
}
