package org.graphostat.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.graphostat.text.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dams, arches and sections state every key, also those that no example uses. */
class MasonryDataTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dam;dam: {height: 31.013, base: 27.017, batter_share: 0.113, unit_weight: 23.019};crest: {width: 2.023, way: cut};joint_levels: [7.029, 19.031] | with a cut
            dam;dam: {height: 31.013, air_slope: 1.517, unit_weight: 23.019};design: {no_tension: true, max_stress: 901.3, max_shear: 702.7, max_principal: 1203.9, open_joint: true, family: [21.037, 25.041]} | no tension;open joint
            dam;dam: {height: 31, unit_weight: 23};design: {no_tension: true, batter: overturning};joints: 17 | against overturning
            dam;dam: {height: 31, base: 44.047, unit_weight: 23};buttress: {pier_share: 0.253, slab: 0.859};base: {friction: 37.061} | piers;slab
            dam;dam: {outline: [[3.011, 7.013], [29.017, 7.013], [27.019, 37.023]], unit_weight: 23};water: {level: 35.029, tail_level: 9.031};fill: {level: 16.037, unit_weight: 8.041, coefficient: 0.343};uplift: {share: 0.447, shape: trapezoidal, at_toe: 0.353, in_crack: true} | of that at the toe;full head in a gap
            arch;arch: {radius: 5.011, opening: 140.013, thickness: 0.817, voussoirs: 23, unit_weight: 21.019, friction: 33.023};abutment: {width: 3.029, height: 2.031} | Circular
            arch;arch: {shape: parabolic, span: 9.011, rise: 2.013, thickness: 0.6, unit_weight: 21};fill: {cover: 0.417, unit_weight: 17.019};loads: [{type: point, at: 1.023, force: 12.029}, {type: distributed, from: -2.031, to: 3.037, intensity: 4.041}, {type: distributed, to: 0.543, intensity: 2}] | Parabolic;the left end
            arch;arch: {points: [[100.011, 20.013], [102.017, 22.019], [105.023, 22.129], [107.031, 20.137]], thickness: 0.7, voussoirs: 14, unit_weight: 21};through: [[100.041, 20.043], [103.547, 22.253], [107.059, 20.161]] | Centre line
            section;outline: [[[10.011, 5.013], [13.017, 5.019], [12.023, 9.029]], [[15.031, 5.037], [16.041, 5.043], [16.047, 7.053]]];holes: [[[11.559, 6.061], [12.267, 6.071], [11.973, 7.079]]] | Hole
            """)
    void everyNumberAndWordIsAmongTheGivenData(String keys, String words) {
        String given = Problems.given("kind: " + keys).construct().given().stream()
                .map(line -> line.plain(Language.EN, Units.SI).replace('−', '-'))
                .collect(Collectors.joining("\n"));
        assertThat(numbers(given)).containsAll(numbers(keys));
        assertThat(given).contains(words.split(";", -1));
    }

    private static List<String> numbers(String text) {
        return Pattern.compile("-?\\d+(\\.\\d+)?")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
