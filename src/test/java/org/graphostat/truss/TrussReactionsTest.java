package org.graphostat.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.expect;

import java.util.List;
import org.graphostat.Drawing;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.testing.Figures;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways to the reactions, each against moments taken by hand. */
class TrussReactionsTest {
    private static final double EXACT = 1e-8;

    private static final String FRAME = """
            kind: truss
            nodes: {A: [0, 0], B: [1, 4], C: [3, 3], D: [8, %d], E: [13, 3], F: [15, 4], G: [16, %d]}
            members: [[A, B], [A, C], [B, C], [B, D], [C, D], [D, E], [D, F], [E, F], [E, G], [F, G]]
            supports: {G: pin, A: pin}
            loads: {B: [%d, %d], C: [%d, %d], D: [0, %d], F: [%d, %d]}
            """;

    /** Among them are an unloaded half, a load on the hinge alone, a couple, uneven pins and steep chords. */
    @ParameterizedTest
    @CsvSource({
        "6, 0, 0, -10, 0, 0, -10, 0, -5",
        "6, 0, 8, -15, 0, -4, 0, 0, 0",
        "6, 0, 0, 0, 0, 0, 0, -3, -9",
        "6, 0, 0, 0, 0, 0, -12, 0, 0",
        "6, 0, 0, -10, 0, 10, 0, 0, 0",
        "6, -2, 5, 0, 0, -7, -3, 2, -6",
        "20, 1, 4, -4, 0, -7, -3, 0, -6"
    })
    void threeHingesAreConstructedThroughTheCrown(
            int crown, int pin, int bx, int by, int cx, int cy, int dy, int fx, int fy) {
        String yaml = FRAME.formatted(crown, pin, bx, by, cx, cy, dy, fx, fy);
        // The moments of all loads about A, and of those on the right half about D.
        double all = by - 4 * bx + 3 * cy - 3 * cx + 8 * dy + 15 * fy - 4 * fx;
        double right = 7 * fy - (4 - crown) * fx;
        double gx = (2 * right - all) / (pin - 2 * crown);
        double gy = (pin * gx - all) / 16;
        Drawing drawing = Problems.sound(yaml);
        expect(drawing, "reaction.G.x", gx, EXACT);
        expect(drawing, "reaction.G.y", gy, EXACT);
        expect(drawing, "reaction.A.x", -gx - bx - cx - fx, EXACT);

        Construction figure = Figures.of(yaml);
        assertThat(Figures.steps(figure))
                .startsWith("Draw a funicular through the hinge D")
                .doesNotContain("Henneberg");
        int site = Figures.view(figure, "Reactions");
        assertThat(Figures.elements(figure, site))
                .filteredOn(element -> element.link().startsWith("string."))
                .anyMatch(string -> line(string).distance(new Point(8, crown)) < EXACT);
        for (String link : List.of("closing.0", "closing.1", "chord.0", "chord.1")) {
            Vector way = line(Figures.linked(figure, site, link).get(0)).vector();
            Vector parallel =
                    line(Figures.linked(figure, site + 1, link).get(0)).vector();
            assertThat(way.unit().cross(parallel)).isCloseTo(0, within(EXACT));
        }
    }

    private static Segment line(Element element) {
        return new Segment(
                element.shape().points().get(0), element.shape().points().get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roller        | D: [0, -10], E: [0, -10]    | 10      | false
            roller        | B: [0, -30]                 | 15      | false
            roller        | D: [0, -10], E: [0, -10.01] | 10.0075 | true
            roller        | A: [0, -10], E: [0, -10]    | 7.5     | true
            roller        | D: [4, -10], E: [4, -10]    | 13      | true
            {roller: 120} | D: [0, -10], E: [0, -10]    | 10      | true
            """)
    void onlySymmetryDoesWithoutAFunicular(String roller, String loads, double reaction, boolean funicular) {
        String yaml = """
                kind: truss
                nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [2, 3], E: [6, 3]}
                members: [[A, B], [B, C], [A, D], [D, B], [B, E], [E, C], [D, E]]
                supports: {A: pin, C: %s}
                loads: {%s}
                """.formatted(roller, loads);
        expect(Problems.solve(yaml), "reaction.C.y", reaction, EXACT);
        assertThat(Figures.view(Figures.of(yaml), "Reactions") > 0).isEqualTo(funicular);
    }

    @Test
    void aCantileverGetsItsReactionsLast() {
        String yaml = """
                kind: truss
                nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0], E: [8, 3]}
                members: [[B, C], [C, E], [E, D], [C, D], [A, D], [A, C]]
                supports: {A: pin, B: pin}
                loads: {E: [0, -6]}
                """;
        expect(Problems.sound(yaml), "reaction.B.x", -6 * 8 / 3.0, EXACT);
        Construction figure = Figures.of(yaml);
        int bar = Figures.linked(figure, 0, "force.B-C").get(0).step();
        for (int view = 0; view < 2; view++) {
            assertThat(Figures.linked(figure, view, "reaction.B.x"))
                    .isNotEmpty()
                    .allMatch(arrow -> arrow.step() > bar);
        }
    }
}
