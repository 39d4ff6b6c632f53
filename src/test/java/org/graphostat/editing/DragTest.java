package org.graphostat.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Blank;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind is dragged by the same code, so every handle of every example is tried. */
class DragTest {
    private static final int MOST_TRIED = 12;

    static Stream<Arguments> examples() throws IOException {
        return Example.all().stream().map(example -> Arguments.of(example.name(), example.text()));
    }

    private record Solved(Study study, Page page) {}

    private static Solved solved(String text) {
        Study study = Study.of(text, PointFiles.NONE);
        return new Solved(study, Sheet.of(study.report(), Paper.A4, Language.EN).get(0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void aHandleFollowsThePointerWhileTheScalesHold(String name, String text) {
        Solved start = solved(text);
        Page page = start.page();
        List<Grip> grips = Grip.on(page, start.study());
        assertThat(grips).as("handles").isNotEmpty();
        List<String> faults = new ArrayList<>();
        for (Grip grip : grips.subList(0, Math.min(MOST_TRIED, grips.size()))) {
            List<Double> misses = new ArrayList<>();
            for (Vector way : List.of(new Vector(1, 0), new Vector(-1, 0), new Vector(0, 1), new Vector(0, -1))) {
                if (!(way.x() == 0 ? grip.handle().yKey() : grip.handle().xKey()).isEmpty()) {
                    miss(start, grip, grip.projection().apply(way).unit()).ifPresent(misses::add);
                }
            }
            // A quarter of a millimetre is the grid that numbers are rounded to.
            if (misses.stream().noneMatch(miss -> miss < 0.25)) {
                faults.add(grip.keys() + " misses by " + misses);
            }
        }
        assertThat(faults).as(name).isEmpty();
    }

    private static OptionalDouble miss(Solved start, Grip grip, Vector way) {
        try {
            Drag.Frame frame =
                    new Drag(start.study(), start.page(), grip).to(grip.at().plus(way), false, 0);
            assertThat(frame.page().plots().get(0).scales())
                    .containsAll(start.page().plots().get(0).scales());
            return Grip.all(frame.page()).stream()
                    .filter(other -> other.keys().equals(grip.keys()))
                    .mapToDouble(
                            other -> Math.abs(other.at().to(grip.at().plus(way)).dot(way)))
                    .min();
        } catch (BadInput e) {
            // A load at a beam's end can only move inward.
            return OptionalDouble.empty();
        }
    }

    @Test
    void theGroundComesAlongWithTheWallsTop() {
        Solved start = solved(
                "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\nground: {points: [[0, 6], [2, 6], [4, 6]]} # level\n");
        Grip top = Grip.on(start.page(), start.study()).stream()
                .filter(grip -> grip.keys().contains("wall.height"))
                .findFirst()
                .orElseThrow();
        Drag.Frame frame =
                new Drag(start.study(), start.page(), top).to(top.projection().apply(new Point(0.3, 5.5)), false);
        assertThat(frame.text()).contains("{height: 5.5}", "[[0, 5.5], [2, 6], [4, 6]]} # level");
    }

    @Test
    void aWobbleDoesNotTiltAWallsBase() {
        Solved start =
                solved(Blank.text("gravity-wall") + "  outline: [[0, 0], [2.4, 0], [2.4, 5.03], [1.37, 5.03]]\n");
        Grip toe = Grip.on(start.page(), start.study()).stream()
                .filter(grip -> grip.keys().contains("wall.outline.0.0"))
                .findFirst()
                .orElseThrow();
        Drag drag = new Drag(start.study(), start.page(), toe);

        assertThat(drag.to(
                                toe.at()
                                        .plus(toe.projection().apply(new Vector(-0.5, 0)))
                                        .plus(0.7, 0.9),
                                false)
                        .text())
                .contains("[[-0.5, 0], ");
        assertThat(drag.to(toe.at().plus(toe.projection().apply(new Vector(-1, 0.4))), true)
                        .text())
                .contains("[[-1, 0], ");
        assertThat(drag.to(
                                toe.at()
                                        .plus(toe.projection().apply(new Vector(1.37, 0)))
                                        .plus(0.8, 0),
                                false)
                        .text())
                .contains("[[1.37, 0], ");
    }

    @Test
    void aSketchIsDraggedInItsFrame() {
        Solved start = solved("kind: truss\nnodes: {A: [0, 0], B: [4, 0]} # two\nmembers: [[A, B]]\n");
        Grip end = Grip.on(start.page(), start.study()).get(1);

        Drag.Frame frame =
                new Drag(start.study(), start.page(), end).to(end.projection().apply(new Point(3, 1)), false);

        assertThat(frame.text()).contains("B: [3, 1]} # two");
        assertThat(Grip.all(frame.page()).get(1).at().distance(end.projection().apply(new Point(3, 1))))
                .isLessThan(1e-6);
    }

    @Test
    void aDragThatGoesNowhereLeavesEveryLabelInPlace() throws IOException {
        Solved start = solved(Files.readString(Path.of("drawings/earth-pressure/loaded-embankment.yaml")));
        Grip grip = Grip.on(start.page(), start.study()).get(0);
        assertThat(labels(new Drag(start.study(), start.page(), grip)
                        .to(grip.at(), false)
                        .page()))
                .isNotEmpty()
                .zipSatisfy(
                        labels(start.page()),
                        (held, placed) -> assertThat(held.distance(placed)).isLessThan(1e-6));
    }

    private static List<Point> labels(Page page) {
        return page.parts().stream()
                .flatMap(part -> part.groups().stream())
                .filter(group -> group.name().equals("label"))
                .map(group -> ((Mark.Lettering) group.marks().get(0)).at())
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void handlesLieAtTheProblemsOwnCoordinates(String name, String text) {
        Solved solved = solved(text);
        Source source = solved.study().source();
        List<Grip> points = Grip.on(solved.page(), solved.study()).stream()
                .filter(grip -> grip.onSite()
                        && grip.handle().xKey().matches(".*(outline|points|back|nodes|ends|through|at)\\b.*\\.0")
                        && source.number(grip.handle().yKey()).isPresent())
                .toList();
        assertThat(points)
                .allSatisfy(grip -> assertThat(grip.in(solved.study().report())
                                .orElseThrow()
                                .distance(new Point(
                                        source.number(grip.handle().xKey()).orElseThrow(),
                                        source.number(grip.handle().yKey()).orElseThrow())))
                        .as("%s %s", name, grip.keys())
                        .isLessThan(0.01));
    }
}
