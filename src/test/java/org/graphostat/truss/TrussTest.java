package org.graphostat.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.sound;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.print.Paper;
import org.graphostat.testing.Figures;
import org.graphostat.testing.Problems;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrussTest {
    private static final double EXACT = 1e-8;

    private static String truss(String nodes, String members, String supports, String loads) {
        return "kind: truss\nnodes: {%s}\nmembers: [%s]\nsupports: {%s}\nloads: {%s}\n"
                .formatted(nodes, members, supports, loads);
    }

    private static String triangle(String supports, String loads) {
        return truss("A: [0, 0], B: [8, 0], C: [4, 3]", "[A, B], [C, A], [B, C]", supports, loads);
    }

    private static String generated(String keys) {
        return "kind: truss\ngenerate: {" + keys + "}\n";
    }

    @Test
    void aTriangleIsItsOwnForceTriangle() {
        Drawing drawing = sound(triangle("A: pin, B: roller", "C: [0, -12]"));
        expect(drawing, "force.A-B", 8, EXACT);
        expect(drawing, "force.C-A", -10, EXACT);
        expect(drawing, "reaction.B.y", 6, EXACT);
        assertThat(Svg.of(drawing).measure("force.C-A")).isCloseTo(10, within(0.01));
    }

    @Test
    void anInclinedRollerPushesAlongItsDirection() {
        Drawing drawing = sound(triangle("A: pin, B: {roller: 135}", "C: [0, -12]"));
        expect(drawing, "reaction.B.x", -6, EXACT);
        expect(drawing, "reaction.A.x", 6, EXACT);
        expect(drawing, "force.A-B", 2, EXACT);
    }

    @Test
    void aLoadOnASupportStrainsNoBar() {
        Drawing drawing = sound(triangle("A: pin, B: roller", "A: [3, -7]"));
        expect(drawing, "reaction.A.x", -3, EXACT);
        expect(drawing, "reaction.A.y", 7, EXACT);
        List.of("A-B", "C-A", "B-C").forEach(bar -> expect(drawing, "force." + bar, 0, 0));
    }

    @Test
    void aCoupleIsHeldByACouple() {
        Drawing drawing = sound(triangle("A: pin, B: roller", "C: [8, 0], B: [-8, 0]"));
        expect(drawing, "reaction.B.y", 3, EXACT);
        expect(drawing, "reaction.A.y", -3, EXACT);
    }

    @Test
    void threeRollersHoldATruss() {
        Drawing drawing = sound(triangle("A: roller, B: roller, C: {roller: 0}", "B: [8, 0]"));
        expect(drawing, "reaction.C.x", -8, EXACT);
        expect(drawing, "reaction.B.y", -3, EXACT);
    }

    @Test
    void twoPinsAndAHingeMakeAnArch() {
        Drawing drawing =
                sound(truss("A: [0, 0], B: [8, 0], C: [4, 3]", "[A, C], [C, B]", "A: pin, B: pin", "C: [0, -12]"));
        expect(drawing, "reaction.A.x", 8, EXACT);
        expect(drawing, "force.C-B", -10, EXACT);
    }

    @Test
    void anInnerLoadIsLedOutside() {
        String yaml = truss(
                "A: [0, 0], B: [8, 0], C: [4, 6], D: [4, 3]",
                "[A, B], [A, C], [C, B], [A, D], [D, B]",
                "A: pin, B: roller",
                "D: [0, -12]");
        expect(sound(yaml), "force.A-D", -10, EXACT);
        assertThat(Figures.linked(Figures.of(yaml), 0, "load.D"))
                .extracting(Element::role)
                .contains(Role.LOAD, Role.GUIDE);
    }

    @Test
    void crossingBarsAppearTwice() {
        String yaml = truss(
                "A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]",
                "[A, D], [B, C], [C, D], [A, C], [B, D]",
                "A: pin, B: roller",
                "D: [8, 0]");
        expect(sound(yaml), "force.A-C", 10, EXACT);
        assertThat(Figures.linked(Figures.of(yaml), 1, "force.A-C")).hasSize(2);
    }

    @Test
    void barsMayCrossAtAJointThatTheyDoNotJoin() {
        Drawing drawing = sound(truss(
                        "A: [0, 0], B: [4, 0], C: [4, 4], D: [0, 4], E: [2, 2], F: [2, 6]",
                        "[A, B], [A, D], [B, C], [A, C], [B, D], [F, C], [F, D], [E, F], [E, G], [G, B], [G, C]",
                        "A: pin, B: roller",
                        "E: [5, -9]")
                .replace("F: [2, 6]", "F: [2, 6], G: [7, 1]"));
        expect(drawing, "reaction.B.y", (5 * 2 + 9 * 2) / 4.0, EXACT);
        assertThat(Problems.warnings(drawing)).contains("A-C passes through the joint E", "B-D passes");
    }

    @Test
    void surveyCoordinatesChangeNothing() {
        expect(
                sound(truss(
                        "1: [4500000, 5600000], 2: [4500008, 5600000], 3: [4500004, 5600003]",
                        "[1, 2], [3, 1], [2, 3]",
                        "1: pin, 2: roller",
                        "3: [0, -12]")),
                "force.1-2",
                8,
                EXACT);
    }

    @Test
    void aPrattGirderCarriesTheBeamsMomentAndShear() {
        String yaml = generated("type: pratt, span: 24, height: 4, panels: 6, load: 15");
        Drawing drawing = sound(yaml);
        expect(drawing, "force.U2-U3", -15 * 24 * 24 / 8.0 / 4, EXACT);
        expect(drawing, "force.U1-L2", 90 * Math.sqrt(2), EXACT);
        expect(drawing, "force.L3-U3", 0, 0);
        assertThat(Figures.labels(Figures.of(yaml), 1)).contains("5, 6");
    }

    @Test
    void aHoweGirdersDiagonalsAreStruts() {
        expect(
                sound(generated("type: howe, span: 24, height: 4, panels: 6, load: 15")),
                "force.L1-U2",
                -90 * Math.sqrt(2),
                EXACT);
    }

    @Test
    void aFinkRoofNeedsOneExchange() {
        String yaml = generated("type: fink, span: 14, height: 4, load: 5");
        expect(sound(yaml), "force.L2-L3", 5 * 14 * 14 / 8.0 / 4, EXACT);
        assertThat(Figures.steps(Figures.of(yaml)))
                .containsOnlyOnce("Henneberg")
                .contains("for a bar S from");
    }

    @Test
    void windPressesSquareOnTheRafter() {
        Drawing drawing = sound(generated("type: warren, roof: true, span: 10, height: 3, wind: 2"));
        expect(drawing, "reaction.L0.x", -2 * 3, EXACT);
        expect(drawing, "reaction.L5.y", (2 * 5 * 2.5 + 2 * 3 * 1.5) / 10, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"culmann, 1", "ritter, 1", "culmann, 2", "ritter, 2"})
    void aSectionGivesTheSameForces(String method, int panel) {
        Drawing drawing = sound(generated("type: pratt, span: 24, height: 4, panels: 6, load: 15")
                + "section: {method: %s, members: [[U%2$d, U%3$d], [U%2$d, L%3$d], [L%2$d, L%3$d]]}"
                        .formatted(method, panel, panel + 1));
        double x = 4.0 * panel;
        expect(drawing, "section.L" + panel + "-L" + (panel + 1), 15 * x * (24 - x) / 2 / 4, EXACT);
        expect(drawing, "section.U" + panel + "-L" + (panel + 1), 15 * (10 - x) * Math.sqrt(2), EXACT);
    }

    @Test
    void aLongGirderIsLetteredInStretches() {
        Drawing drawing = sound(generated("type: warren, span: 100, height: 2.5, panels: 50, load: 4"));
        expect(drawing, "force.U25-U26", -4 * 100 * 100 / 8.0 / 2.5, 1e-6);
        List<String> texts = drawing.svg(Paper.A4, Language.EN).stream()
                .flatMap(sheet -> Svg.parse(sheet).texts().stream())
                .toList();
        IntStream.rangeClosed(1, 50).forEach(joint -> assertThat(texts).contains("U" + joint, "L" + joint));
    }

    @Test
    void aFlatTrussIsNearlyAMechanism() {
        Drawing drawing = sound(triangle("A: pin, B: roller", "C: [0, -1]").replace("[4, 3]", "[4, 0.001]"));
        expect(drawing, "force.A-B", 2000, 1e-4);
        assertThat(Problems.warnings(drawing)).contains("close to a mechanism");
    }

    @Test
    void handlesNameKeysThatTheFileHas() {
        Construction given = Figures.of(triangle("A: pin, B: roller", "C: [0, -12]"));
        assertThat(Figures.handles(given, 0)).hasSize(6).containsEntry("nodes.C.1", new Point(4, 3));
        assertThat(Figures.handles(given, 1)).containsOnlyKeys("loads.C.0", "loads.C.1");
        assertThat(Figures.handles(Figures.of(generated("type: fink, span: 14, height: 4, load: 5")), 0))
                .containsOnlyKeys("generate.span", "generate.height");
    }

    static Stream<Arguments> refusals() {
        String square = "A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]";
        String ring = "[A, B], [B, C], [C, D], [D, A]";
        String held = "A: pin, B: roller";
        String load = "C: [1, 0]";
        String pratt = generated("type: pratt, span: 24, height: 4, load: 15");
        return Stream.of(
                Arguments.of(truss(square, ring, held, load), "mechanism: the joints C, D can move"),
                Arguments.of(triangle("A: roller, B: roller, C: roller", load), "mechanism: the joints A, B, C"),
                Arguments.of(triangle("A: pin, B: {roller: 0}", load), "mechanism: the joints B, C"),
                Arguments.of(
                        truss("A: [0, 0], B: [8, 0], C: [4, 0]", "[A, C], [C, B]", "A: pin, B: pin", load),
                        "mechanism: the joint C "),
                Arguments.of(
                        truss(square, ring + ", [A, C], [B, D]", "A: pin, B: pin", load), "indeterminate to degree 2"),
                Arguments.of(truss(square, ring + ", [B, A]", held, load), "B-A is given twice, before as A-B"),
                Arguments.of(truss(square, ring + ", [A, A]", held, load), "A-A joins a node to itself"),
                Arguments.of(truss(square + ", E: [4, 3]", ring, held, load), "nodes C and E lie at the same place"),
                Arguments.of(truss(square, ring + ", [A, X]", held, load), "no node 'X'"),
                Arguments.of(triangle("A: pin, X: roller", load), "no node 'X'"),
                Arguments.of(triangle(held, "X: [0, 1]"), "no node 'X'"),
                Arguments.of(triangle("A: pin, B: rolller", load), "roller"),
                Arguments.of(triangle(held, "C: [0, 0]"), "no load"),
                Arguments.of(truss(square, "[A, B], [C, D]", held + ", D: pin, C: roller", load), "two structures"),
                Arguments.of(
                        truss(
                                "A: [0, 0], B: [8, 0], C: [4, 3], D: [4, 0]",
                                "[A, B], [A, C], [C, B], [A, D], [D, C]",
                                held,
                                load),
                        "lie on one another"),
                Arguments.of(pratt + "nodes: {A: [0, 0]}", "generate"),
                Arguments.of(generated("type: fink, span: 10, height: 3, panels: 6"), "4 or 8"),
                Arguments.of(generated("type: howe, roof: true, span: 10, height: 3, panels: 5"), "an even number"),
                Arguments.of(generated("type: fink, span: 10, height: 6"), "flatter than 45°"),
                Arguments.of(generated("type: pratt, span: 10, height: 2, wind: 1"), "roof: true"),
                Arguments.of(pratt + "section: {members: [[U1, U2], [U1, L2], [L2, L3]]}", "does not divide"),
                Arguments.of(pratt + "section: {members: [[L0, L1], [L1, U1], [L1, L2]]}", "meet in one point"),
                Arguments.of(pratt + "section: {members: [[L0, L3], [L1, U1], [L1, L2]]}", "L0-L3 is not a bar"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refuses(String yaml, String cause) {
        assertThat(Problems.refusal(yaml)).matches("(?s)problem:\\d+:\\d+: .*").contains(cause);
    }
}
