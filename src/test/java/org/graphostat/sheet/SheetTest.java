package org.graphostat.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.print.Paper;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class SheetTest {
    /** Rankine's thrust on this wall is 108. */
    private static final String WALL =
            "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";

    @Test
    void usersTextStaysText() {
        String title = "<b>$E_a$ {0} & \"co\"</b> ]]>";
        Svg svg = Svg.of(solve(WALL + "title: '" + title + "'"));
        assertThat(svg.texts()).contains(title);
        assertThat(svg.all("b")).isEmpty();
    }

    @Test
    void controlCharactersAndEndlessTitlesDoNoHarm() {
        assertThat(Svg.of(solve(WALL + "title: \"a\\x01b\\uD800 " + "W".repeat(900) + "\""))
                        .faults())
                .isEmpty();
    }

    @Test
    void theSameInputGivesTheSameBytes() {
        assertThat(solve(WALL).svg(Paper.A4, Language.EN)).isEqualTo(solve(WALL).svg(Paper.A4, Language.EN));
    }

    @Test
    void germanSheetsUseTheFieldsTermsAndDecimalCommas() {
        assertThat(Svg.parse(solve(WALL).svg(Paper.A3, Language.DE).get(0)).texts())
                .contains("Böschungslinie", "Stellungslinie", "Ea = 108,0 kN/m");
    }

    @ParameterizedTest
    @CsvSource({"si, 1, kN/m, 1000", "si, 30, kN/m, 1000", "tonne, 6, t/m, 1000", "us, 20, kip/ft, 304.8"})
    void theStatedScaleIsTrueAndTheWallFillsItsPanel(String units, double height, String unit, double millimetres) {
        Svg svg = Svg.of(solve(WALL.replace("6", "" + height) + "method: rebhann\nunits: " + units));
        double ratio = Double.parseDouble(svg.texts().get(1).split(" ")[2]);
        assertThat(Svg.number(svg.resultLine("length_e"), "data-per-mm") * millimetres)
                .isCloseTo(ratio, within(1e-6));
        assertThat(height * millimetres / ratio).isBetween(45.0, 110.0);
        assertThat(svg.texts()).contains(unit);
    }

    @Test
    void aClaimedLengthIsDrawnToTheSameScale() {
        Svg svg = Svg.of(solve(WALL + "claims: {thrust: 135}"));
        Element ghost = svg.all("g").stream()
                .filter(g -> g.getAttribute("class").equals("claim"))
                .findFirst()
                .orElseThrow();
        double[] ends = Arrays.stream(
                        ((Element) ghost.getElementsByTagName("path").item(0))
                                .getAttribute("d")
                                .substring(1)
                                .split("[ L]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
        assertThat(length * Svg.number(svg.resultLine("thrust"), "data-per-mm")).isCloseTo(135, within(0.02));
        assertThat(svg.texts()).contains("claimed 135 kN/m", "claim missed by +25.0 %");
    }

    @ParameterizedTest
    @ValueSource(strings = {"slip_angle: 50", "thrust_height: 2.5", "thrust: 1e9", "thrust: -5", "thrust_vertical: 3"})
    void everyKindOfClaimHasItsGhost(String claim) {
        Svg svg = Svg.of(solve(WALL + "claims: {" + claim + "}"));
        assertThat(svg.all("g")).anyMatch(g -> g.getAttribute("class").equals("claim"));
        assertThat(svg.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "109 | true",
                "109.2 | false",
                "{value: 110, tolerance: 2} | true",
                "{value: 110, tolerance: 1.9} | false",
                "{value: 110, tolerance: 2%} | true",
                "{value: 108, tolerance: 0} | true"
            })
    void aClaimHoldsWithinItsTolerance(String claim, boolean holds) {
        assertThat(solve(WALL + "claims: {thrust: " + claim + "}").isConfirmed())
                .isEqualTo(holds);
    }

    @Test
    void aLongTableContinuesAndLosesNoRow() {
        List<Double> depths =
                IntStream.rangeClosed(1, 96).mapToObj(i -> i / 16.0).toList();
        List<Svg> sheets = solve(WALL + "depths: " + depths).svg(Paper.A4, Language.EN).stream()
                .map(Svg::parse)
                .toList();
        assertThat(sheets)
                .hasSizeGreaterThan(1)
                .allSatisfy(sheet -> assertThat(sheet.faults()).isEmpty());
        assertThat(sheets.stream()
                        .flatMap(sheet -> sheet.texts().stream())
                        .filter(text -> text.startsWith("E down to ")))
                .hasSize(96);
    }
}
