package org.graphostat.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.app.editing.Blank;
import org.graphostat.internal.app.editing.FormEdits;
import org.graphostat.internal.app.editing.FormLine;
import org.graphostat.internal.app.editing.Gesture;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.editing.Tool;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.app.guide.Starter;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds with the tools, on the page that a study shows. */
class BuildingTest {
    private static final double REACH = 2.5;

    /** A study under a pointer that is given in the problem's own coordinates. */
    private static final class Hand {
        Study study;

        Hand(String text) {
            study = Study.of(text, PointFiles.NONE).building(true);
        }

        Page page() {
            return Sheet.figures(study.report(), Paper.A4, Language.EN).get(0);
        }

        Point onPaper(Page page, double x, double y) {
            return page.plots()
                    .get(0)
                    .projection(0)
                    .apply(new Point(x, y).relativeTo(study.report().origin()));
        }

        Hand stroke(Tool tool, double x, double y, double toX, double toY) {
            Page page = page();
            study = study.edited(
                    tool.apply(study, page, new Gesture(onPaper(page, x, y), onPaper(page, toX, toY), REACH, false)));
            return this;
        }

        Hand click(Tool tool, double x, double y) {
            return stroke(tool, x, y, x, y);
        }

        double result(String key) {
            assertThat(study.faults()).as(study.text()).isEmpty();
            return study.solution().orElseThrow().result(key).orElseThrow().value();
        }

        String lacks() {
            return Text.join(" ", study.lacks()).plain(Language.EN, Units.SI);
        }
    }

    private static void assertSameResults(Study before, Study after) {
        assertThat(after.faults()).as(after.text()).isEmpty();
        for (Result result : before.solution().orElseThrow().results()) {
            double value = result.drawn().orElse(0);
            if (Double.isFinite(value)) {
                assertThat(after.solution()
                                .orElseThrow()
                                .result(result.topic().key())
                                .orElseThrow()
                                .drawn()
                                .orElse(0))
                        .as("%s of%n%s", result.topic().key(), after.text())
                        .isCloseTo(value, within(1e-6 * Math.max(1, Math.abs(value))));
            }
        }
    }

    private static List<String> comments(String text) {
        return Pattern.compile("#.*")
                .matcher(text)
                .results()
                .map(found -> found.group())
                .toList();
    }

    /** The starters, whose every line has a comment, and the examples but one that is too long for the form. */
    static Stream<Arguments> problems() throws IOException {
        return Stream.concat(
                Kinds.all().stream().map(kind -> Arguments.of(kind.name(), Starter.of(kind))),
                Example.all().stream()
                        .filter(example -> !example.name().endsWith("warren-199"))
                        .map(example -> Arguments.of(example.name(), example.text())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    void whatIsAddedCanBeErased(String name, String text) {
        Study start = Study.of(text, PointFiles.NONE).building(true);
        Page page = Sheet.figures(start.report(), Paper.A4, Language.EN).get(0);
        Box figure = page.plots().get(0).figure();
        for (Tool tool : List.of(Tool.JOINT, Tool.CORNER, Tool.GROUND, Tool.LAYER, Tool.LOAD, Tool.HINGE)) {
            if (!start.tools().contains(tool)
                    || (tool == Tool.LOAD && start.tools().contains(Tool.BAR))) {
                continue;
            }
            Point at = new Point(
                    figure.minX() + 0.57 * figure.width(),
                    figure.minY() + (tool == Tool.LAYER ? 0.6 : 0.13) * figure.height());
            if (tool == Tool.HINGE) {
                at = new Point(
                        at.x(),
                        page.plots().get(0).projection(0).apply(Point.ORIGIN).y());
            }
            // With so fine a reach, what is added lies where the eraser then looks for it.
            Gesture click = new Gesture(at, at, 0.3, false);
            Study added;
            try {
                added = start.edited(tool.apply(start, page, click));
            } catch (BadInput refused) {
                // Some methods take no such part. The starters take every one.
                assertThat(name).as("%s: %s", tool, refused.getMessage()).contains("/");
                continue;
            }
            assertThat(added.text()).isNotEqualTo(text);
            Study erased = added.edited(Tool.ERASE.apply(
                    added, Sheet.figures(added.report(), Paper.A4, Language.EN).get(0), click));
            assertThat(comments(erased.text())).containsExactlyInAnyOrderElementsOf(comments(text));
            assertSameResults(start, erased);
        }
    }

    @Test
    void aTrussSaysWhatItLacksInAFrameThatHoldsStill() {
        Hand hand = new Hand(Blank.text("truss"));
        Point origin = hand.onPaper(hand.page(), 1, 1);
        assertThat(hand.lacks()).isEqualTo("There are no bars yet.");

        hand.stroke(Tool.BAR, 0.05, -0.08, 7.9, 0.1)
                .stroke(Tool.BAR, 0, 0, 4.1, 3)
                .stroke(Tool.BAR, 4, 3, 8, 0);
        assertThat(hand.lacks()).isEqualTo("It needs supports, such as a pin and a roller. It needs a load.");
        hand.click(Tool.PIN, 0, 0)
                .click(Tool.ROLLER, 8, 0)
                .click(Tool.JOINT, 4, 0.05)
                .click(Tool.LOAD, 4, 0);
        assertThat(hand.lacks()).isEqualTo("It can still move: one bar is missing.");
        hand.stroke(Tool.BAR, 4, 3, 4, 0);

        assertThat(hand.result("force.A-D")).isCloseTo(10 / 2.0 * 4 / 3, within(1e-9));
        assertThat(hand.onPaper(hand.page(), 1, 1).distance(origin)).isLessThan(1e-9);
        assertThatThrownBy(() -> hand.stroke(Tool.BAR, 8, 0, 0, 0)).hasMessage("That bar is there already.");
        assertThatThrownBy(() -> hand.click(Tool.PIN, 6, 5)).hasMessageContaining("no joint");

        hand.click(Tool.ERASE, 8, -0.3).click(Tool.ERASE, 4, 0);
        assertThat(hand.study.text()).isEqualTo("""
                kind: truss
                nodes:
                  A: [0, 0]
                  B: [8, 0]
                  C: [4, 3]
                members:
                  - [A, C]
                  - [C, B]
                supports:
                  A: pin
                """);
    }

    @Test
    void otherKindsAreBuiltFromNothing() {
        Hand beam = new Hand(Blank.text("beam"))
                .click(Tool.SUPPORT, 0, 0)
                .click(Tool.SUPPORT, 8, 0)
                .click(Tool.LOAD, 2, 0);
        assertThat(beam.result("max_moment")).isCloseTo(10 * 2 * 6 / 8.0, within(1e-9));
        beam.click(Tool.ERASE, 2, 0.4).stroke(Tool.SPREAD, 4, 0, 0, 0);
        assertThat(beam.result("reaction_2")).isCloseTo(40 * 2 / 8.0, within(1e-9));

        Hand angle = new Hand(Blank.text("section"));
        List.of(new Point(0, 0), new Point(4, 0), new Point(4, 1), new Point(1, 1), new Point(1, 5), new Point(0, 5))
                .forEach(corner -> angle.click(Tool.CORNER, corner.x(), corner.y()));
        assertThat(angle.result("area")).isCloseTo(4 + 4, within(1e-9));

        for (String kind : List.of("gravity-wall", "dam")) {
            Hand wall = new Hand(Blank.text(kind)).click(Tool.CORNER, 0, 0).click(Tool.CORNER, 4, 0);
            assertThat(wall.lacks()).contains("three corners");
            assertThat(wall.click(Tool.CORNER, 4, 5)
                            .click(Tool.CORNER, 3, 5)
                            .study
                            .faults())
                    .isEmpty();
        }
        for (String kind : Blank.kinds()) {
            Hand hand = new Hand(Blank.text(kind));
            assertThat(hand.lacks()).as(kind).isNotEmpty();
            assertThat(hand.stroke(Blank.tool(kind), 2, 0, 3, -1).study.text()).isNotEqualTo(Blank.text(kind));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "outline: [[0, 0], [4, 0], [4, 3], [0, 3]] # one\n",
                "outline: [ # one\n  [0, 0], # two\n  [4, 0],\n  [4, 3], [0, 3] # three\n  ]\n",
                "outline: [\n  [0, 0],\n  [4, 0], # two\n  [4, 3],\n  [0, 3],\n]\n",
                "outline: # one\n- [0, 0] # two\n# three\n- [4, 0]\n- [4, 3]\n- [0, 3] # four",
                "outline:\r\n  - - 0 # one\r\n    - 0\r\n  - [4, 0]\r\n  - [4, 3]\r\n  - - 0\r\n    - 3 # two\r\n",
                "outline:\n  - - [0, 0] # one\n    - [4, 0]\n    - [4, 3]\n    - [0, 3]\n"
            })
    void layoutAndCommentsSurviveInEveryStyle(String outline) {
        String text = "kind: section" + (outline.contains("\r") ? "\r\n" : "\n") + outline;
        for (Point beside : List.of(new Point(2, -0.5), new Point(4.5, 1.5), new Point(2, 3.5), new Point(-0.5, 1.5))) {
            Hand hand = new Hand(text).click(Tool.CORNER, beside.x(), beside.y());
            assertThat(hand.result("area")).isCloseTo(12 + (beside.x() == 2 ? 4 : 3) * 0.5 / 2, within(1e-9));
            assertThat(hand.click(Tool.ERASE, beside.x(), beside.y())
                            .study
                            .text()
                            .strip())
                    .isEqualTo(text.strip());
        }
        for (Point corner : new Box(0, 0, 4, 3).corners()) {
            Hand hand = new Hand(text).click(Tool.ERASE, corner.x(), corner.y());
            assertThat(hand.result("area")).isCloseTo(6, within(1e-9));
            assertThat(comments(hand.study.text())).containsExactlyInAnyOrderElementsOf(comments(text));
        }
    }

    @Test
    void whatCannotBeChangedInTheTextIsRefused() {
        assertThatThrownBy(() -> new Hand("kind: section\noutline: [[0, 0], [&b 4, 0], [*b, 3], [0, 3]]\n")
                        .click(Tool.ERASE, 4, 0))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("anchor");
        assertThatThrownBy(() ->
                        new Hand("kind: section\noutline: POLYGON ((0 0, 4 0, 4 3, 0 0))\n").click(Tool.CORNER, 0, 3))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not written out");
        assertThatThrownBy(() -> Study.of("kind: pile\n", PointFiles.NONE)).isInstanceOf(BadInput.class);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    void theFormAddsToEveryListAndRemovesFromIt(String name, String text) {
        for (FormLine list :
                lines(text).stream().filter(line -> !line.list().isEmpty()).toList()) {
            for (String sort : FormEdits.sorts(list.type())) {
                String added = FormEdits.adding(text, PointFiles.NONE, list, sort);
                List<FormLine> items = items(added, list);
                assertThat(items)
                        .as("%s in%n%s", list.list(), added)
                        .hasSizeGreaterThan(items(text, list).size());
                String removed = FormEdits.removing(added, PointFiles.NONE, items.get(items.size() - 1));
                assertThat(items(removed, list)).hasSize(items.size() - 1);
                assertThat(comments(removed)).containsExactlyInAnyOrderElementsOf(comments(text));
            }
        }
    }

    private static List<FormLine> items(String text, FormLine list) {
        return lines(text).stream()
                .filter(line -> line.owner().equals(list.list()))
                .toList();
    }

    private static List<FormLine> lines(String text) {
        ProblemFile.Outline outline = ProblemFile.outline(text, PointFiles.NONE);
        return FormLine.of(outline.source().root(), outline.keys(), true);
    }

    @Test
    void groundClickedFromLeftToRightEndsLevel() {
        Study study = Study.of(
                        "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n",
                        PointFiles.NONE)
                .building(true);
        for (Point place : List.of(new Point(2, 6.5), new Point(4, 7))) {
            Page page = Sheet.figures(study.report(), Paper.A4, Language.EN).get(0);
            Point at = page.plots().get(0).projection(0).apply(place);
            study = study.edited(Tool.GROUND.apply(study, page, new Gesture(at, at, 2, false)));
        }
        assertThat(study.text()).containsPattern("\\[\\[0, 6], \\[2, 6.5], \\[4, 7], \\[[\\d.]+, 7]]");
        assertThat(study.solution().orElseThrow().warnings()).isEmpty();
    }
}
