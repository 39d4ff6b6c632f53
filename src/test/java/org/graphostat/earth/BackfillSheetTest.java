package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.construction.Role;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Monochrome;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;

/** What the paper says of the backfill. */
class BackfillSheetTest {
    private static final String WALL = "kind: earth-pressure;wall: {back: [[100, 50], [100, 58]], friction: 11};";

    private static Report solve(String keys) {
        return ProblemFile.read((WALL + keys).replace(';', '\n'), Path.of(".")).solveUnclaimed();
    }

    private static List<String> given(String keys) {
        return solve(keys).construction().given().stream()
                .map(line -> line.plain(Language.EN, Units.SI))
                .toList();
    }

    @Test
    void everyNumberAndWordStandsAsItWasGiven() {
        assertThat(given("layers: [{thickness: 1.25, preset: sand-dry, unit_weight: 17, wall_friction: 9},"
                        + " {thickness: 2, unit_weight: 18, displacement: 0.65, friction: 25, cohesion: 3, at_rest: 0.6},"
                        + " {thickness: 9, unit_weight: 19, saturated_unit_weight: 21.5, friction: 33}];"
                        + "water: {depth: 2.75, front_level: 51.5, in_crack: true};"
                        + "ground: {points: [[100, 58], [103, 59], [111.5, 59.25]]};"
                        + "loads: [{type: uniform, pressure: 5, per: surface}, {type: strip, from: 101, to: 104, pressure: 7},"
                        + " {type: line, at: 102, force: 8}]"))
                .containsSubsequence(
                        "Layer 1: 1.25 m thick, dry sand, γ = 17 kN/m³, φ = 30°, δ = 9°",
                        "Layer 2: 2 m thick, γ = 18 kN/m³, ε = 0.65, φ = 25°, c = 3 kPa, K0 = 0.6",
                        "Layer 3: 9 m thick, γ = 19 kN/m³, γsat = 21.5 kN/m³, φ = 33°",
                        "Ground: (100, 58), (103, 59), (111.5, 59.25) and straight on",
                        "Uniform load: q = 5 kPa on the slope",
                        "Strip load: p = 7 kPa from x = 101 m to 104 m",
                        "Line load: P = 8 kN/m at x = 102 m",
                        "Water: behind at depth 2.75 m, in front at y = 51.5 m, in the tension crack, γw = 9.81 kN/m³");
        assertThat(given("soil: {preset: loam-dry};ground: {slope: 7.125};quake: {horizontal: 0.15, vertical: 0.05}"))
                .containsSubsequence(
                        "Soil: dry loam, γ = 14.715 kN/m³, φ = 40°",
                        "Ground: sloping at β = 7.125°",
                        "Quake: kh = 0.15, kv = 0.05");
    }

    @Test
    void layersAreNamedByTheirPlacesInTheFileAndDifferWithoutColour() {
        Report report = solve("layers: [{thickness: 1, preset: sand-dry}, {thickness: 1, preset: sand-dry},"
                + " {thickness: 2, preset: loam-dry}, {thickness: 2, preset: clay-wet}, {preset: gravel-dry}]");
        assertThat(report.construction().views().get(0).layers().get(0).elements().stream()
                        .filter(element -> element.role() == Role.SOIL)
                        .flatMap(element -> element.label().stream())
                        .map(label -> label.text().plain(Language.EN, Units.SI)))
                .containsExactly("layers 1–2", "layer 3", "layer 4", "layer 5");

        Page page = Sheet.of(report, Paper.A4, Language.EN).get(0);
        assertThat(soils(page).map(marks -> ((Mark.Fill) marks.get(0)).ink()))
                .hasSize(4)
                .doesNotHaveDuplicates();
        assertThat(soils(Monochrome.of(page)).map(BackfillSheetTest::slant))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    private static Stream<List<Mark>> soils(Page page) {
        return page.parts().stream()
                .flatMap(part -> part.groups().stream())
                .filter(group -> group.name().equals("soil") && group.isTint())
                .map(Group::marks);
    }

    private static Optional<Long> slant(List<Mark> marks) {
        return marks.stream()
                .filter(Mark.Stroke.class::isInstance)
                .map(mark -> ((Mark.Stroke) mark).points())
                .map(ends -> Math.round(ends.get(0).to(ends.get(1)).angle()))
                .findFirst();
    }
}
