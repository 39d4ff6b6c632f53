package org.graphostat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.graphostat.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is found by arithmetic says so, and nothing else does. */
class DerivedResultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            forces/three-lines;    moment;                                                              1
            beam/gerber;           none;                                                                0
            cable/uneven-supports; length;                                                              1
            cable/three-points;    length;                                                              1
            truss/pratt-section;   none;                                                                0
            truss/howe-ritter;     section.*;                                                           3
            truss/fink;            force.*;                                                             1
            arch/semicircle;       (min|max)_th.*|geometric_safety|reaction_.|sliding_angle;            7
            arch/pointed;          (min|max)_th.*|geometric_safety|sliding_angle|abutment.*;            5
            section/angle;         centroid_.|second_moment_x|product_moment|.*_angle|gyration_.|kern.*; 8
            """)
    void derivedResults(String example, String keys, int count) throws ProblemException {
        Drawing drawing = Drawing.of(Path.of("drawings", example + ".yaml"));
        String json = drawing.json(Language.EN);
        JsonObject results = JsonParser.parseString(json).getAsJsonObject().getAsJsonObject("results");
        assertThat(drawing.keys())
                .filteredOn(key ->
                        results.getAsJsonObject(key).get("how").getAsString().equals("derived"))
                .allMatch(key -> key.matches(keys))
                .hasSize(count);
        assertThat(json).doesNotContain("unchecked");
    }
}
