package org.graphostat.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.outcome;
import static org.graphostat.testing.Problems.solve;

import java.util.List;
import org.graphostat.Drawing;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What both routes take from the file of a beam or a cable. */
class GivenSpanTest {
    private static final String CABLE = "kind: cable;ends: [[10, 0], [30, 0]];";
    private static final String EVEN = ";loads: [{type: distributed, intensity: 2}]";

    /** H f = q l² / 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sag: 4 | Sag f
            horizontal_force: 25 | Sag f
            through: [15, -3] | Sag f
            through: [25, 3];form: arch | Rise f
            """)
    void eachConditionGivesTheSameParabola(String condition, String name) {
        Drawing cable = solve((CABLE + condition + EVEN).replace(';', '\n'));
        expect(cable, "horizontal_force", 25, 1e-9);
        expect(cable, "sag", 4, 1e-9);
        expect(cable, "reaction_1", 20, 1e-9);
        assertThat(Svg.of(cable).texts())
                .containsSubsequence("Vertical reaction at A", "Vertical reaction at B")
                .contains(name);
    }

    @Test
    void loadsStandAtTheProblemsOwnCoordinates() {
        Drawing cable = solve(
                (CABLE + "sag: 4;loads: [{type: point, at: 15, force: 8}, {type: point, at: 30.00000001, force: 1}]")
                        .replace(';', '\n'));
        expect(cable, "reaction_1", 6, 1e-9);
        expect(cable, "reaction_2", 3, 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sag: 4;horizontal_force: 25 | exclude each other
            title: x | many funiculars pass
            through: [10, -3] | between 10 and 30
            through: [30, -3] | between 10 and 30
            sag: 4;loads: [{type: point, at: 30.00000003, force: 1}] | lies off the span
            sag: 4;loads: [{type: point, at: 32, force: 1}] | from 10 to 30, by 2;
            sag: 4;loads: [{type: point, at: 7, force: 1}] | from 10 to 30, by 3;
            sag: 4;loads: [{type: distributed, from: 15, to: 12, intensity: 1}] | ends at x = 12 but begins at 15;
            sag: 4;loads: [{type: distributed, from: 15, to: 15, intensity: 1}] | 'to' must be the greater
            """)
    void aCableIsRefused(String keys, String cause) {
        assertThat(outcome(CABLE + keys + (keys.contains("loads") ? "" : EVEN)))
                .startsWith("refused")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            supports: [0, 5, 5.0000005] | given twice
            supports: [0, 10];pole: [0, 5] | on the load line
            supports: [0, 10];pole: [-20, 5] | drawn
            supports: [10];fixed: [0];hinges: [4];loads: [{type: moment, at: 4, moment: 5}] | stands on the hinge
            supports: [10];fixed: [0];hinges: [4];loads: [{type: moment, at: 5, moment: 5}] | drawn
            """)
    void aBeamIsDrawnOrRefused(String keys, String said) {
        assertThat(outcome("kind: beam;length: 10;" + keys + (keys.contains("loads") ? "" : EVEN)))
                .contains(said);
    }

    @Test
    void supportsAreNumberedFromOneInTheFilesOrder() {
        Drawing beam = solve(("kind: beam;length: 10;supports: [10];fixed: [0];hinges: [4]" + EVEN).replace(';', '\n'));
        expect(beam, "reaction_1", 6, 1e-9);
        expect(beam, "fixing_moment_2", 6 * 4 + 8 * 2, 1e-9);
        assertThat(Svg.of(beam).texts()).contains("Reaction R1", "Reaction R2", "Fixing moment M2");
    }

    @Test
    void noLoadCancelsAnotherInTheSizeThatRoundingIsHeldTo() {
        assertThat(SpanLoad.gross(
                        List.of(
                                new SpanLoad.Spread(2, 6, 3, -5),
                                new SpanLoad.Single(1, -7),
                                new SpanLoad.Couple(1, 30)),
                        10))
                .isEqualTo(16 + 7 + 3);
    }
}
