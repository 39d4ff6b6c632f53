package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.kinds.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits leave every other character of a file as it was. */
class SourceTest {
    private static final String TEXT = """
            # 😀 my wall
            kind: earth-pressure
            Soil:   # sand
              friction: 30   # measured
              unit weight: "18"
            # the wall
            wall: {height: &h 600 cm, friction: 20,5}
            ground: {points: [[0, *h], [9, 7]]}
            """;

    private static Source source(String text) {
        return ProblemFile.outline(text, PointFiles.in(Path.of(""))).source();
    }

    @Test
    void numbersChangeInPlace() {
        assertThat(source(TEXT)
                        .with(Map.of(
                                "wall.height",
                                7.25,
                                "wall.friction",
                                0.1 + 0.2,
                                "soil.unit_weight",
                                19.0,
                                "ground.points.1.0",
                                -0.0)))
                .isEqualTo(TEXT.replace("600 cm", "7.25")
                        .replace("20,5", "0.3")
                        .replace("\"18\"", "19")
                        .replace("[9,", "[0,"));
    }

    @Test
    void keysAreAddedAtTheEndOfTheirBlock() {
        assertThat(source(TEXT).setting("soil.cohesion", "5"))
                .isEqualTo(TEXT.replace("\"18\"\n", "\"18\"\n  cohesion: 5\n"));
        assertThat(source(TEXT).setting("wall.lean", "5")).isEqualTo(TEXT.replace("20,5}", "20,5, lean: 5}"));
        assertThat(source(TEXT).setting("water.level", "2")).isEqualTo(TEXT + "water: {level: 2}\n");
        assertThat(source("{\"kind\": \"beam\"}").setting("length", "2"))
                .isEqualTo("{\"kind\": \"beam\", \"length\": 2}");
    }

    @Test
    void keysAreTakenOutWithTheirLineOrComma() {
        assertThat(source(TEXT).without("soil.friction")).isEqualTo(TEXT.replace("  friction: 30   # measured\n", ""));
        assertThat(source(TEXT).without("wall.friction")).isEqualTo(TEXT.replace(", friction: 20,5", ""));
        assertThat(source(TEXT).without("ground.points")).isEqualTo(TEXT.replaceFirst("ground.*\n", ""));
        assertThat(source(TEXT).without("soil")).isEqualTo(TEXT.replaceFirst("(?s)Soil.*\"18\"\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Wall: no. 3, {north}", "# one", "it's \"6\"", "*star", "- dash", "back\\slash ", "Stützwand 38°"
            })
    void anyTitleReadsBackAsItWasTyped(String title) {
        assertThat(source(source(TEXT).setting("title", Source.quoted(title))).shown("title"))
                .isEqualTo(title);
    }
}
