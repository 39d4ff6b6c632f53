package org.graphostat.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.sound;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Role;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sheets of forces, beams and cables say, with every key in use. */
class SpanSheetsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kind: forces;forces: [{at: [1.25, 4], force: [3, -4]}, {at: [3, 4.5], force: [0, 0]}];pole: [9.5, -1];resolve: [{at: [0, 0.5], angle: 270}, {at: [5, 0], toward: [6.5, 0]}, {at: [7, 1], angle: 120.25}] | F1 = (3, −4) kN at (1.25, 4) m: 5.000 kN at −53.1°~F2 = (0, 0) kN at (3, 4.5) m~s1 through (0, 0.5) m, at 270°~s2 through (5, 0) m, toward (6.5, 0) m~at 120.25°~O at (9.5, −1) kN
            kind: forces;units: us;forces: [{at: [5000, 7000], force: [0, -4]}, {at: [5003, 7000], force: [1, -4]}] | (0, −4) kip at (5000, 7000) ft~The origin lies off the sheet
            kind: beam;length: 10.5;supports: [10.25];fixed: [0];hinges: [4.125];pole: [-8.5, 2];loads: [{type: moment, at: 6, moment: -15}, {type: distributed, from: 1, to: 9, intensity: 2, intensity_end: -3}, {type: point, at: 2.2, force: -7}] | l = 10.5 m~R1 at x = 10.25 m; R2 at x = 0 m (clamped)~Hinge at x = 4.125 m~M = −15 kNm at x = 6 m~q = 2 … −3 kN/m from x = 1 m to 9 m~P = −7 kN at x = 2.2 m~O at (−8.5, 2) kN
            kind: cable;ends: [[10, 1], [30, 2.5]];sag: 4.25;form: arch;loads: [{type: point, at: 15, force: 8}] | A = (10, 1) m, B = (30, 2.5) m~Rise f = 4.25 m~P = 8 kN at x = 15 m
            kind: cable;ends: [[10, 1], [30, 2.5]];horizontal_force: 12.345;loads: [{type: distributed, intensity: 2}] | H = 12.345 kN~q = 2 kN/m from x = 10 m to 30 m
            kind: cable;ends: [[10, 1], [30, 2.5]];through: [17.5, -3];loads: [{type: distributed, intensity: 2}] | C = (17.5, −3) m
            """)
    void allThatIsGivenIsStated(String keys, String lines) {
        sound(keys.replace(';', '\n'));
        assertThat(given(keys)).contains(lines.split("~", -1));
    }

    @Test
    void fortyLoadsAreListedAndMoreAreCounted() {
        assertThat(given(beam(40))).contains("P = 1 kN at x = 1 m;", "P = 40 kN at x = 40 m");
        assertThat(given(beam(41))).contains("41 loads from x = 1 m to 41 m");
    }

    @Test
    void theOriginOfAMomentIsDrawnWithItsLeverArm() {
        assertThat(Svg.of(sound("kind: forces\nforces: [{at: [3, 4], force: [0, -10]}, {at: [5, 4], force: [0, -10]}]"))
                        .texts())
                .contains("(0, 0)", "a = 4.00 m");
    }

    @Test
    void theLoadsAreLaidOffBeforeTheTrialIsClosed() {
        Construction cable = report("kind: cable;ends: [[0, 0], [9, 0]];sag: 2;loads: [{type: point, at: 3, force: 8}]")
                .construction();
        assertThat(cable.views().get(1).layers().get(0).elements())
                .filteredOn(element -> element.role() == Role.LOAD)
                .singleElement()
                .matches(load -> load.step() == 1);
    }

    private static String beam(int loads) {
        return IntStream.rangeClosed(1, loads)
                .mapToObj(i -> "{type: point, at: " + i + ", force: " + i + "}")
                .collect(Collectors.joining(", ", "kind: beam;length: 50;supports: [0, 50];loads: [", "]"));
    }

    private static Report report(String keys) {
        return ProblemFile.solve(keys.replace(';', '\n'), Path.of(""));
    }

    private static String given(String keys) {
        Report report = report(keys);
        return Text.join("\n", report.construction().given()).plain(Language.EN, report.units());
    }
}
