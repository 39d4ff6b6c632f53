package org.graphostat.oracle;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every pair of features, in every kind that has both: what the two routes share must be right too. */
class PairsTest {
    static Stream<Arguments> pairs() {
        return Stream.of(Family.values())
                .flatMap(family -> family.features.stream()
                        .flatMap(first -> family.features.stream()
                                .filter(second -> second.compareTo(first) > 0 && first.goesWith(second))
                                .map(second -> Arguments.of(family, first, second))));
    }

    @ParameterizedTest(name = "{0}: {1} with {2}")
    @MethodSource("pairs")
    void bruteForceAgreesAndNeitherWritingNorATraceOfAFeatureMatters(Family family, Feature first, Feature second) {
        Trial.agrees(family, Mix.of(first, second));
        if (Feature.VANISHING.contains(first)) {
            Trial.vanishes(family, Mix.of(second), first);
        }
        if (Feature.VANISHING.contains(second)) {
            Trial.vanishes(family, Mix.of(first), second);
        }
    }
}
