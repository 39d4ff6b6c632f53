package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collection;
import org.graphostat.testing.Archives;
import org.graphostat.testing.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as releases have read them. */
class ReleasedFormatTest {
    static Collection<String> released() throws IOException {
        return Archives.problems().values();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("released")
    void stillOpensWithItsClaimsHolding(String text) {
        assertThat(Problems.solve(text).isConfirmed()).as(text).isTrue();
    }
}
