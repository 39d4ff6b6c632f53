package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.construction.Element;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Earth pressure, anchors, cofferdams, piles and plugs: what stands on the paper before the first step, and after. */
class GivenSheetsTest {
    private static final String SOIL = ";soil: {preset: sand-dry, unit_weight: 17.25, friction: 31.5}";
    private static final String SOIL_LINE = "Soil: dry sand, γ = 17.25 kN/m³, φ = 31.5°";

    private static Report solve(String keys) {
        return ProblemFile.read(("kind: " + keys).replace(';', '\n'), Path.of("."))
                .solveUnclaimed();
    }

    private static List<String> plain(List<Text> lines) {
        return lines.stream().map(line -> line.plain(Language.EN, Units.SI)).toList();
    }

    static Stream<Arguments> everyKey() {
        return Stream.of(
                Arguments.of(
                        "earth-pressure;wall: {height: 6.125, lean: 4.5, friction: 12.5};depths: [1.5, 2.25];"
                                + "krey_triangle: true;loads: [{type: line, at: 2, force: 9}]",
                        List.of(
                                "Wall: H = 6.125 m, lean α = 4.5°, A = (0, 0), δ = 12.5°",
                                "Also wanted: the thrust down to 1.5 m, 2.25 m",
                                "Also wanted: Krey's triangle")),
                Arguments.of(
                        "earth-pressure;wall: {back: [[10, 20], [10, 21], [10, 22.5], [9.25, 26]]}",
                        List.of("Wall: back from A to B: (10, 20), (10, 21), (10, 22.5), (9.25, 26), δ = 0°")),
                Arguments.of(
                        "earth-pressure;method: mohr;wall: {height: 5, friction: 12};ground: {slope: 12}",
                        List.of("Wall: H = 5 m, δ = 12°")),
                Arguments.of(
                        "anchor;plate: {top: 0.75, bottom: 2.5, width: 1.25, spacing: 3.5};force: 41;"
                                + "passive_safety: 1.75;wall: {depth: 6.5, distance: 8.25}",
                        List.of(
                                "Anchor: depth T0 = 0.75 m to T = 2.5 m, P = 41 kN/m",
                                "Plates: 1.25 m wide, every 3.5 m",
                                "Wall: 6.5 m deep, 8.25 m from the anchor",
                                "Safety on the resistance: n = 1.75")),
                Arguments.of(
                        "cofferdam;height: 7.5;width: 5.25;water: {level: 6.125, front_level: 1.5}",
                        List.of(
                                "Fill: h = 7.5 m, b = 5.25 m",
                                "Water: outside T = 6.125 m, inside Ti = 1.5 m, γw = 9.81 kN/m³")),
                Arguments.of(
                        "pile;pile: {type: well, length: 9.5, side: 2.25, friction: 21, lateral: 1.125}",
                        List.of(
                                "Sunk well: square, side 2.25 m, h = 9.5 m, δ = 21°",
                                "Side pressure over vertical stress: λ = 1.125")),
                Arguments.of(
                        "concrete-plug;plug: {width: 7.5, unit_weight: 23.5, thickness: 1.25, tension: 90, spread: 0.25};"
                                + "head: 5.5;cracked: {thrust: 260, max_stress: 2400};"
                                + "walls: {outer_depth: 9.5, inner_depth: 4.25, friction: 22, passive_safety: 1.75}",
                        List.of(
                                "Floor: l = 7.5 m, d = 1.25 m, γ = 23.5 kN/m³, tension up to σ = 90 kPa, spread ζ = 0.25",
                                "Water: h = 5.5 m above the floor, γw = 9.81 kN/m³",
                                "Cracked: a thrust of 260 kN/m, a stress of 2400 kPa at most",
                                "Walls: t = 9.5 m in the ground outside, ti = 4.25 m below the floor, δ = 22°,"
                                        + " safety on the resistance n = 1.75")));
    }

    @ParameterizedTest
    @MethodSource("everyKey")
    void everyKeyIsStatedAndEveryResultHasANameOfItsOwn(String keys, List<String> lines) {
        Report report = solve(keys + SOIL);
        assertThat(plain(report.construction().given())).containsAll(lines).contains(SOIL_LINE);
        assertThat(plain(report.results().stream()
                        .map(result -> result.topic().name())
                        .toList()))
                .doesNotHaveDuplicates();
        assertThat(plain(report.grouped().stream()
                        .flatMap(group -> group.heading().stream())
                        .toList()))
                .doesNotContain("Further results");
    }

    @Test
    void theWallKeepsItsOwnFrictionBesideThatOfItsTopLayer() {
        Report report = solve("earth-pressure;wall: {height: 6, friction: 15};"
                + "layers: [{thickness: 2, preset: sand-dry, wall_friction: 5}, {preset: gravel-dry}]");
        assertThat(plain(report.construction().given())).contains("Wall: H = 6 m, δ = 15°");
    }

    /** A slightly heavier material changes the size that is sought, and must not change what a student is handed. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cofferdam;height: 6;water: {front_level: 1};soil: {unit_weight: %s, friction: 30}",
                "concrete-plug;plug: {width: 7, unit_weight: %s};head: 6;"
                        + "walls: {outer_depth: 9, inner_depth: 4, friction: 20};soil: {unit_weight: 11, friction: 30}"
            })
    void theGivenFigureDoesNotShowTheSizeThatIsSought(String keys) {
        assertThat(givenFigure(keys.formatted(22))).isNotEmpty().isEqualTo(givenFigure(keys.formatted(22.5)));
    }

    @Test
    void mohrsCircleHasItsWallFromTheStart() {
        assertThat(givenFigure("earth-pressure;method: mohr;wall: {height: 5}" + SOIL))
                .anyMatch(shape -> shape.points().contains(new Point(0, 5)));
    }

    @Test
    void upperPiecesAndBuoyancyComeBeforeTheForcesThatNeedThem() {
        List<String> steps = plain(solve("earth-pressure;wall: {back: [[0, 0], [0, 3], [-1, 6]]};water: {depth: 2};"
                        + "soil: {unit_weight: 18, saturated_unit_weight: 20.81, friction: 30}")
                .construction()
                .steps());
        assertThat(String.join(" ", steps))
                .containsSubsequence("Work down the back", "γ′ = 11.00 kN/m³", "the faces above", "Add the parts");
    }

    private static List<Shape> givenFigure(String keys) {
        return solve(keys).construction().views().stream()
                .flatMap(view -> view.layers().stream())
                .flatMap(layer -> layer.elements().stream())
                .filter(element -> element.step() == 0 && !(element.shape() instanceof Shape.Handle))
                .map(Element::shape)
                .toList();
    }
}
