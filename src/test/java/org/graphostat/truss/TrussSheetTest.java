package org.graphostat.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.expect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphostat.Drawing;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.internal.render.sheet.Slides;
import org.graphostat.print.Paper;
import org.graphostat.testing.Figures;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the sheet of a truss tells its reader. */
class TrussSheetTest {
    private static final String FINK = "kind: truss\ngenerate: {type: fink, span: 14, height: 4, load: 5}\n";

    private static final String WARREN = """
            kind: truss
            nodes: {%1$s: [0, 0], %2$s: [3, 2], %3$s: [6, 0], %4$s: [9, 2], %5$s: [12, 0]}
            members: [[%1$s, %2$s], [%2$s, %3$s], [%3$s, %4$s], [%4$s, %5$s], [%1$s, %3$s], [%3$s, %5$s], [%2$s, %4$s]]
            supports: {%1$s: pin, %5$s: roller}
            loads: {%2$s: [0, -10], %4$s: [0, -20]}
            """;

    private static String plain(Text text) {
        return text.plain(Language.EN, Units.SI);
    }

    private static String given(String yaml) {
        return plain(Text.join("\n", Figures.of(yaml).given())).replace('−', '-');
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 3, 4, 5", "a, b, c, d, e", "A, B, C, D, E", "1, a, A, I, 2", "1, 2, a, b, II"})
    void noFieldIsNamedLikeAJoint(String a, String b, String c, String d, String e) {
        List<String> fields = Figures.elements(Figures.of(WARREN.formatted(a, b, c, d, e)), 0).stream()
                .filter(element -> element.role() == Role.FIELD)
                .map(element -> plain(element.label().orElseThrow().text()))
                .toList();
        assertThat(fields).hasSize(4 + 3).doesNotHaveDuplicates().doesNotContain(a, b, c, d, e);
    }

    @Test
    void theGreatestForcesLeadWithTheirBars() {
        // The support takes 35 kN, of which 4.375 stand on it. The rafter rises 4 in 7.
        double net = 35 - 4.375;
        Drawing drawing = Problems.solve(FINK);
        expect(drawing, "max_tension", net * 7 / 4, 1e-8);
        expect(drawing, "max_compression", -net * Math.sqrt(65) / 4, 1e-8);
        Report report = ProblemFile.solve(FINK, Path.of(""));
        assertThat(plain(report.result("max_tension").orElseThrow().topic().name()))
                .as("on a worksheet")
                .isEqualTo("Greatest tension");
        List<ResultGroup.Filled> groups = report.groupedAsDrawn();
        assertThat(groups.get(0).results())
                .extracting(result -> plain(result.topic().name()))
                .containsExactly("Greatest tension, L0-L1, L4-L5", "Greatest compression, L0-U1, U7-L5");
        assertThat(groups).extracting(group -> group.results().size()).containsExactly(2, 4, 5, 8, 14);
    }

    @Test
    void withoutATieTheGreatestTensionIsZero() {
        expect(Problems.sound("""
                kind: truss
                nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}
                members: [[A, C], [C, B]]
                supports: {A: pin, B: pin}
                loads: {C: [0, -12]}
                """), "max_tension", 0, 0);
    }

    @Test
    void aTypedTrussIsGivenInFull() {
        String yaml = """
                kind: truss
                nodes: {A: [100.125, -7], B: [108.125, -7], C: [104, -4.0625]}
                members: [[A, B], [C, A], [B, C]]
                supports: {A: pin, B: {roller: -62.5}}
                loads: {C: [3, -4]}
                """;
        assertThat(given(yaml))
                .contains(
                        "in m: A (100.125, -7), B (108.125, -7), C (104, -4.0625)",
                        "A-B, C-A, B-C",
                        "pin at A; roller at B, reacting at -62.5°",
                        "in kN: C (3, -4)");
        assertThat(Figures.labels(Figures.of(yaml), 0)).contains("5 kN at −53.1°", "3.875 m", "4.125 m", "2.9375 m");
    }

    @Test
    void soIsAGeneratedOne() {
        assertThat(given("""
                kind: truss
                generate: {type: howe, roof: true, span: 12.125, height: 3.375, panels: 8, load: 6.25, wind: -1.75}
                supports: {L1: roller, L8: pin}
                loads: {L4: [0, -7.5]}
                section: {members: [[U1, U2], [U1, L2], [L1, L2]], method: ritter}
                """))
                .contains(
                        "Howe roof: span 12.125 m, height 3.375 m, 8 panels; load 6.25 kN/m",
                        "wind -1.75 kN/m",
                        "roller at L1, reacting at 90°; pin at L8",
                        "L4 (0, -7.5)",
                        "Ritter's section through U1-U2, U1-L2, L1-L2");
    }

    @Test
    void eachJointHasAStepThatUsesOnlyWhatIsKnown() {
        Construction figure = Figures.of(FINK);
        Pattern bar = Pattern.compile("\\w\\d-\\w\\d");
        List<String> joints = new ArrayList<>();
        for (int i = 0; i < figure.steps().size(); i++) {
            String sentence = plain(figure.steps().get(i));
            Pattern.compile("At (\\w\\d),").matcher(sentence).results().forEach(at -> joints.add(at.group(1)));
            for (MatchResult named : bar.matcher(sentence).results().toList()) {
                int drawn = Figures.linked(figure, 0, "force." + named.group())
                        .get(0)
                        .step();
                boolean sought = sentence.substring(0, named.start()).matches(".*(find|Exchange).*");
                assertThat(Integer.signum(i + 1 - drawn)).as(sentence).isEqualTo(sought ? 0 : 1);
            }
        }
        assertThat(joints).hasSize(15).doesNotHaveDuplicates();
    }

    @Test
    void theSubstituteIsDrawnInTheStepThatNamesIt() {
        Construction figure = Figures.of(FINK);
        List<Element> lines = Figures.linked(figure, 0, "exchange");
        assertThat(plain(figure.steps().get(lines.get(0).step() - 1))).contains("Exchange L2-L3", "from U3 to U5");
        assertThat(lines.get(1).shape().points()).containsExactly(new Point(5.25, 3), new Point(8.75, 3));
    }

    @Test
    void aSlideShowsAJointWithItsPolygon() {
        Report report = ProblemFile.solve(FINK, Path.of(""));
        List<Page> sheets = Sheet.of(report, Paper.A4, Language.EN);
        assertThat(sheets).hasSizeLessThanOrEqualTo(2);
        assertThat(Slides.of(report, Slides.figures(report, Paper.A4, Language.EN)))
                .hasSize(1 + 2 + 15 + 1)
                .allSatisfy(slide -> assertThat(slide.plots())
                        .extracting(plot -> plain(plot.view().title()))
                        .containsExactly("Form diagram", "Cremona diagram"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fink",
                "gable-17m",
                "howe-ritter",
                "inclined-roller",
                "first",
                "crossing-bars",
                "inner-load",
                "pratt-section"
            })
    void everyForceStandsByItsOwnBar(String example) {
        Report report = ProblemFile.solve(Path.of("drawings/truss", example + ".yaml"));
        Map<String, Segment> bars = new HashMap<>();
        Map<String, Point> forces = new HashMap<>();
        for (Group group :
                Sheet.of(report, Paper.A4, Language.EN).get(0).parts().get(0).groups()) {
            if (group.link().startsWith("force.") && group.marks().get(0) instanceof Mark.Stroke bar) {
                bars.put(
                        group.link(),
                        new Segment(bar.points().get(0), bar.points().get(1)));
            } else if (group.link().startsWith("force.") && group.marks().get(0) instanceof Mark.Lettering force) {
                Vector along = Vector.at(force.angle());
                Point middle = force.at().along(along, force.font().width(force.runs()) / 2);
                forces.put(
                        group.link(),
                        middle.along(along.normal(), -0.35 * force.font().size()));
            }
        }
        assertThat(forces.keySet()).isNotEmpty().isEqualTo(bars.keySet());
        forces.forEach((key, middle) -> assertThat(
                        Collections.min(bars.values(), Comparator.comparingDouble(bar -> bar.distance(middle))))
                .as(key)
                .isEqualTo(bars.get(key)));
    }
}
