package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.testing.Problems.outcome;
import static org.graphostat.testing.Problems.solve;

import org.graphostat.testing.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Just inside and just outside each limit that the manual states. */
class RangeOfWedgesTest {
    private static String problem(String keys) {
        return "kind: earth-pressure;" + (keys.contains("wall:") ? "" : "wall: {back: [[100, 50], [99, 56]]};")
                + (keys.contains("soil") || keys.contains("layers")
                        ? ""
                        : "soil: {unit_weight: 18, saturated_unit_weight: 21, friction: 30};")
                + keys;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            water: {level: 56.00000003} | drawn:  (end)
            water: {level: 56.001} | refused: the water at y = 56.001 stands above the ground at the wall, y = 56;
            water: {front_level: 57} | refused: the water at y = 57
            water: {level: 54, depth: 2} | exclude each other
            water: {front_level: 54, front_depth: 2} | exclude each other
            water: {} | refused: 'water' gives no level
            water: {in_crack: false} | drawn:  (end)
            water: {depth: 2};quake: {horizontal: 0.1} | refused: a quake together with water
            water: {front_level: 51};soil: {unit_weight: 18, friction: 30} | refused: this soil reaches below the water
            water: {depth: 1};soil: {preset: sand-dry} | refused: this soil reaches below the water
            soil: {unit_weight: 18, friction: 30, saturated_unit_weight: 9.81} | refused: this soil would float
            soil: {unit_weight: 18, friction: 30, saturated_unit_weight: 20, displacement: 0.6} | exclude each other
            soil: {unit_weight: 18, friction: 0} | refused: a soil with neither friction nor cohesion
            soil: {friction: 30} | refused: 'soil' lacks 'unit_weight'
            layers: [{unit_weight: 18}] | refused: 'layers' lacks 'friction'
            layers: [{preset: sand-dry}, {preset: clay-dry}] | refused: this layer lacks its 'thickness'
            soil: {preset: sand-dry};layers: [{preset: clay-dry}] | exclude each other
            title: no soil | refused: the problem lacks 'soil'
            wall: {height: 6, friction: 25};layers: [{thickness: 2, preset: sand-dry}, {preset: clay-wet}] | refused: a wall friction of 25° is above the friction of 20° in one
            wall: {height: 6, friction: 20};layers: [{thickness: 2, preset: sand-dry}, {preset: clay-wet}] | drawn:  (end)
            wall: {height: 6, friction: 30} | drawn:  (end)
            wall: {height: 6, friction: -29} | drawn:
            wall: {height: 6, friction: -30} | keep it above -30°
            wall: {height: 6, friction: -30};soil: {unit_weight: 18, friction: 30, cohesion: 1} | drawn:
            wall: {height: 6, friction: -31};soil: {unit_weight: 18, friction: 30, cohesion: 1} | refused: a reversed wall friction
            wall: {height: 6, friction: 31};method: mohr | refused: the wall friction of 31°
            wall: {height: 6, lean: 60, friction: 30} | vertical or beyond
            wall: {height: 6, lean: 60, friction: 30};state: passive | drawn:
            wall: {height: 6, lean: -60} | refused: the back rises at 30°
            wall: {height: 6, lean: -59} | drawn:
            wall: {height: 6, friction: 10};state: passive | drawn:  (end)
            wall: {height: 6, friction: 10};state: passive;water: {depth: 2} | drawn:  (end)
            wall: {height: 6, friction: 11};state: passive;water: {depth: 2} | drawn: The wall friction exceeds a third
            ground: {points: [[99, 56], [99.5, 53], [120, 53]]} | refused: the ground crosses the wall at [99.5, 53]
            wall: {height: 6, friction: 11};state: passive | drawn: The wall friction exceeds a third
            wall: {height: 6, lean: 5, back: [[0, 0], [0, 6]]} | exclude each other
            wall: {height: 6, back: [[0, 0], [0, 6]]} | exclude each other
            wall: {lean: 5, back: [[0, 0], [0, 6]]} | exclude each other
            wall: {back: [[0, 0], [-1, 0]]} | no higher than it starts
            wall: {back: [[0, 0], [-1, 0], [-1, 6]]} | refused: the back does not rise toward [-1, 0]
            wall: {back: [[0, 0], [0, 3], [-1, 2], [-1, 6]]} | refused: the back does not rise toward [-1, 2]
            wall: {back: [[0, 0], [0, 3], [1, 3], [1, 6]]} | drawn: Part of the back overhangs
            wall: {back: [[0, 0], [0, 3], [-1, 3], [-1, 6]]} | drawn:  (end)
            wall: {back: [[0, 0], [0, 3], [0.5, 6]]} | drawn:  (end)
            wall: {back: [[0, 0], [0, 3], [0.5, 6]]};method: rebhann | cannot take a broken back
            wall: {back: [[0, 0], [-1.000000001, 3], [-2, 6]]};method: rebhann | drawn:  (end)
            quake: {horizontal: 0.2};ground: {slope: 19} | refused: this quake tilts gravity by 11.31°
            quake: {horizontal: 0.2};ground: {slope: 18} | drawn: Plane wedges spread the quake
            quake: {horizontal: 0.2};ground: {slope: -19};state: passive | refused: this quake tilts
            quake: {horizontal: 0.2};ground: {slope: 19};state: passive | drawn:  (end)
            quake: {horizontal: 0, vertical: 0.1} | drawn:  (end)
            quake: {horizontal: 0.1};method: poncelet | cannot take a quake
            quake: {horizontal: 0.1};state: at-rest | refused: pressure at rest
            water: {depth: 2};method: poncelet | cannot take water
            soil: {preset: sand-dry, cohesion: 3};method: mohr | cannot take cohesion
            layers: [{thickness: 2, preset: sand-dry}, {preset: clay-wet}];method: mohr | cannot take layers
            state: at-rest;ground: {slope: 5} | refused: pressure at rest
            state: at-rest;loads: [{type: line, at: 102, force: 5}] | refused: pressure at rest
            state: at-rest;method: culmann | refused: at rest nothing slides
            state: at-rest;wall: {height: 6, friction: 5} | refused: at rest nothing slides
            ground: {slope: 30} | drawn:
            ground: {slope: -30} | drawn:
            ground: {points: [[99.005, 56], [109, 56]]} | drawn:  (end)
            ground: {points: [[99.007, 56], [109, 56]]} | refused: the ground starts at [99.007, 56], not at the wall's top [99, 56]
            ground: {points: [[91, 51], [95, 52], [103, 54]]} | refused: the ground passes the wall at [99, 53], not
            ground: {points: [[91, 51], [95, 52]]} | refused: the ground starts at [91, 51]
            ground: {points: [[91, 51], [99, 52]]} | refused: the ground passes the wall at [99, 52], not
            ground: {points: [[99, 55], [105, 55]]} | refused: the ground starts at [99, 55]
            ground: {points: [[99, 56], [101, 56], [103, 58], [120, 58]]} | drawn: From x = 101 m the ground slopes at 45.0°
            ground: {points: [[99, 56], [901, 56], [903, 58], [920, 58]]} | drawn:  (end)
            ground: {points: [[99, 56], [101, 58], [120, 58]]};soil: {unit_weight: 18, friction: 45} | drawn:  (end)
            ground: {points: [[99, 56], [101, 58], [120, 58]]};soil: {preset: sand-dry, cohesion: 3};state: passive | drawn:  (end)
            ground: {points: [[99, 56], [102, 53], [98, 53]]} | refused: the ground crosses the wall at [99.5, 53]
            ground: {points: [[99, 56], [99.1, 52], [120, 52]]} | refused: the ground crosses the wall
            ground: {points: [[99, 56], [99.1, 40], [120, 40]]} | runs inside the wall
            ground: {points: [[99, 56], [104, 56], [104, 58], [104, 57], [120, 57]]} | refused: the ground crosses itself at [104
            wall: {height: 6, lean: 70};ground: {slope: -25} | runs inside the wall
            loads: [{type: strip, from: 97, to: 102, pressure: 5}] | drawn: A strip load begins at x = 97 m, before the ground does. Only its part from 99 m on
            loads: [{type: strip, from: 98.999997, to: 99.5, pressure: 5}] | drawn:  (end)
            loads: [{type: strip, from: 97, to: 99, pressure: 5}] | refused: the strip is not on the ground, which starts at x = 99;
            loads: [{type: strip, from: 102, to: 102, pressure: 5}] | 'to' must be the greater
            loads: [{type: line, at: 98.999, force: 5}] | is not on the ground, which starts at x = 99;
            depths: [6.00000003] | drawn:  (end)
            depths: [2, 2] | refused: the depth 2 is given twice
            krey_triangle: true | refused: Krey's triangle
            krey_triangle: true;loads: [{type: line, at: 102, force: 5}, {type: uniform, pressure: 5}] | drawn:
            krey_triangle: true;loads: [{type: line, at: 102, force: 5}, {type: line, at: 103, force: 5}] | refused: Krey's triangle
            krey_triangle: true;loads: [{type: line, at: 102, force: 0}] | refused: Krey's triangle
            krey_triangle: true;loads: [{type: line, at: 99, force: 5}] | refused: Krey's triangle
            krey_triangle: true;loads: [{type: line, at: 102, force: 5}];ground: {slope: 30} | refused: Krey's triangle
            krey_triangle: true;loads: [{type: line, at: 102, force: 5}];state: passive | refused: Krey's triangle
            """)
    void isDrawnWarnedOfOrRefused(String keys, String said) {
        assertThat(outcome(problem(keys))).contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state: at-rest;method: culmann | 5
            wall: {height: 6, friction: 5};state: at-rest | 3
            layers: [{thickness: 2, preset: sand-dry}, {preset: clay-wet, wall_friction: 25}] | 3
            layers: [{thickness: 2, preset: sand-dry}, {preset: clay-wet}];wall: {height: 6, friction: 25} | 3
            """)
    void theLineAtFaultIsNamed(String keys, int line) {
        assertThat(Problems.refusal(problem(keys).replace(';', '\n'))).startsWith("problem:" + line + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title: plain | coefficient | true
            state: at-rest | coefficient | true
            loads: [{type: uniform, pressure: 5}] | coefficient | false
            water: {depth: 2} | coefficient | false
            soil: {preset: sand-dry, cohesion: 3} | coefficient | false
            ground: {points: [[99, 56], [103, 57], [120, 57]]} | coefficient | false
            wall: {back: [[0, 0], [0, 3], [-1, 6]]} | coefficient | false
            soil: {preset: sand-dry, cohesion: 3} | crack_depth | true
            soil: {preset: sand-dry, cohesion: 3};state: passive | crack_depth | false
            water: {depth: 2} | crack_depth | false
            water: {front_depth: 2} | water_thrust | true
            soil: {preset: sand-dry, cohesion: 3};water: {in_crack: true} | water_thrust | true
            depths: [2] | thrust_at.2 | true
            soil: {preset: sand-dry, cohesion: 3};water: {in_crack: true};state: passive | water_thrust | false
            method: poncelet | length_e | true
            method: rebhann | length_e | true
            method: rebhann;loads: [{type: line, at: 102, force: 5}] | length_e | false
            method: culmann | length_e | false
            """)
    void aResultIsGivenWhereItHasAMeaning(String keys, String result, boolean given) {
        assertThat(solve(problem(keys).replace(';', '\n')).keys().contains(result))
                .isEqualTo(given);
    }
}
