package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphostat.Drawing;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;

class SpikedBackTest {
    /** A slip of the pen, −6 for −0.136, gives a face whose whole thrust acts on one line. */
    @Test
    void aFaceWithNoSpreadPressureIsDrawnAndWarnedOf() {
        Drawing drawing = Problems.solve("""
                kind: earth-pressure
                wall:
                  back: [[0, 0], [-0.015, 0.6], [-0.06, 1.2], [-6, 1.8], [-0.242, 2.4], [-0.381, 3], [-0.553, 3.6],
                         [-0.759, 4.2], [-1.002, 4.8], [-1.284, 5.4], [-1.608, 6]]
                  friction: 20
                soil: {unit_weight: 18, friction: 30}
                """);
        assertThat(drawing.isConfirmed()).isTrue();
        assertThat(drawing.json(Language.EN)).contains("on one line of the wall");
    }
}
