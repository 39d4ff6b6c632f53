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
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Solved;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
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

    private static Solved solved(String text) {
        return Solved.of(ProblemFile.read(text, Path.of("")), Paper.A4, Language.EN);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void aHandleFollowsThePointerWhileTheScalesHold(String name, String text) {
        Solved start = solved(text);
        Page page = start.pages().get(0);
        List<Grip> grips = Grip.on(page, start.problem(), start.report());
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
            Drag.Frame frame = new Drag(start, 0, grip).to(grip.at().plus(way));
            assertThat(frame.page().plots().get(0).scales())
                    .containsAll(start.pages().get(0).plots().get(0).scales());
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
        Grip top = Grip.on(start.pages().get(0), start.problem(), start.report()).stream()
                .filter(grip -> grip.keys().contains("wall.height"))
                .findFirst()
                .orElseThrow();
        Drag.Frame frame = new Drag(start, 0, top).to(top.projection().apply(new Point(0.3, 5.5)));
        assertThat(frame.problem().source().text()).contains("{height: 5.5}", "[[0, 5.5], [2, 6], [4, 6]]} # level");
    }

    @Test
    void aDragThatGoesNowhereLeavesEveryLabelInPlace() throws IOException {
        Solved start = solved(Files.readString(Path.of("drawings/earth-pressure/loaded-embankment.yaml")));
        Grip grip =
                Grip.on(start.pages().get(0), start.problem(), start.report()).get(0);
        assertThat(labels(new Drag(start, 0, grip).to(grip.at()).page()))
                .isNotEmpty()
                .zipSatisfy(
                        labels(start.pages().get(0)),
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
        Source source = solved.problem().source();
        List<Grip> points = Grip.on(solved.pages().get(0), solved.problem(), solved.report()).stream()
                .filter(grip -> grip.onSite()
                        && grip.handle().xKey().matches(".*(outline|points|back|nodes|ends|through|at)\\b.*\\.0")
                        && source.number(grip.handle().yKey()).isPresent())
                .toList();
        assertThat(points)
                .allSatisfy(grip -> assertThat(grip.in(solved.report())
                                .orElseThrow()
                                .distance(new Point(
                                        source.number(grip.handle().xKey()).orElseThrow(),
                                        source.number(grip.handle().yKey()).orElseThrow())))
                        .as("%s %s", name, grip.keys())
                        .isLessThan(0.01));
    }
}
