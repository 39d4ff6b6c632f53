package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphostat.internal.input.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTest {
    @ParameterizedTest
    @CsvSource({
        "3, 2, 5",
        "0.07, 0.05, 0.1",
        "1000, 1000, 1000",
        "1001, 1000, 2000",
        "0.19999999999999998, 0.2, 0.2",
        "999.9999999999, 1000, 1000",
        "5.0000000000001e-7, 5e-7, 5e-7"
    })
    void onesTwosAndFives(double value, double down, double up) {
        assertThat(Round.down(value, 1, 2, 5)).isEqualTo(down);
        assertThat(Round.up(value, 1, 2, 5)).isEqualTo(up);
    }

    @Test
    void stepsAreExactDecimals() {
        assertThat(Round.up(0.07, 1, 7.5)).isEqualTo(0.075);
        assertThat(Round.up(0.0011)).isEqualTo(0.0012);
        assertThat(Round.up(81)).isEqualTo(100);
    }
}
