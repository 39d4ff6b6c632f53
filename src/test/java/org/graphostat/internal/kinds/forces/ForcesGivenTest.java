package org.graphostat.internal.kinds.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both routes take the same sizes to tell rounding from a result, so these must have their units and their bounds. */
class ForcesGivenTest {
    private static Forces of(double length, double force, Vector... directions) {
        List<Forces.Given> lines = new ArrayList<>();
        for (Vector direction : directions) {
            lines.add(new Forces.Given(new Point(length * (3 * lines.size() - 1), 0), direction.unit()));
        }
        return new Forces(
                List.of(
                        new Forces.Given(new Point(length, length), new Vector(3 * force, -4 * force)),
                        new Forces.Given(new Point(4 * length, 5 * length), new Vector(0, -5 * force))),
                Optional.empty(),
                lines,
                List.of());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void thatOfMomentsIsAForceTimesALength(boolean hasResultant) {
        double size = of(1, 1).turning(hasResultant);
        assertThat(size).isBetween(hasResultant ? 40.0 : 4e5, hasResultant ? 100.0 : 1e6);
        assertThat(of(7, 3).turning(hasResultant)).isCloseTo(21 * size, within(1e-9 * size));
    }

    @Test
    void aLineHasOneDirection() {
        assertThat(
                        Problems.outcome(
                                "kind: forces;forces: [{at: [0, 0], force: [0, -1]}];resolve: [{at: [0, 0], angle: 30, toward: [1, 1]}, {at: [0, 0], angle: 120}]"))
                .contains("exclude each other");
    }

    @Test
    void thatOfComponentsIsAForce() {
        for (Vector[] lines : List.of(
                new Vector[] {Vector.UP, Vector.RIGHT, new Vector(1, 1)},
                new Vector[] {Vector.UP, Vector.RIGHT},
                new Vector[] {Vector.UP, Vector.UP})) {
            double size = of(1, 1, lines).resolving();
            assertThat(size).isBetween(10.0, lines.length == 3 ? 11 : Double.MAX_VALUE);
            assertThat(of(7, 3, lines).resolving()).isCloseTo(3 * size, within(1e-9 * size));
        }
    }
}
