package org.graphostat.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.testing.Cli;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class GuideTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Cli.run("schema").expecting(0).out(), InputFormat.JSON);

    @TempDir
    Path folder;

    static List<String> kinds() {
        return Kinds.names();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aStarterIsCommentedDrawsAndFitsTheSchema(String kind) throws IOException {
        Path file = folder.resolve(kind + ".yaml");
        Cli.run("new", kind, folder).expecting(0);
        assertThat(Files.readString(file)).containsPattern("kind: " + kind + " +# ");
        assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML)).isEmpty();
        Cli.run("draw", file).expecting(0);
    }

    @Test
    void newKeepsAFileThatIsThere() throws IOException {
        Path file = Files.writeString(folder.resolve("beam.yaml"), "mine");
        assertThat(Cli.run("new", "beam", file).expecting(2).err()).contains("exists");
        assertThat(file).hasContent("mine");
        assertThat(Cli.run("new", "baem").expecting(2).err()).contains("did you mean 'beam'");
    }

    @Test
    void theSchemaTakesEveryExampleAndRefusesSlips() throws IOException {
        assertThat(Example.all())
                .hasSizeGreaterThan(kinds().size())
                .allSatisfy(example -> assertThat(SCHEMA.validate(json(example.text()), InputFormat.JSON))
                        .as(example.name())
                        .isEmpty());
        String wall = "kind: earth-pressure\nsoil: {unit_weight: 18, friction: 30}\n";
        assertThat(SCHEMA.validate(wall + "wall: {height: 650 cm}", InputFormat.YAML))
                .isEmpty();
        assertThat(List.of(
                        "wall: {heigth: 6}",
                        "wall: {height: -6}",
                        "wall: {height: 6}\nloads: [{type: line, at: 2}]",
                        "wall: {height: 6}\nstate: idle"))
                .allSatisfy(slip -> assertThat(SCHEMA.validate(wall + slip, InputFormat.YAML))
                        .isNotEmpty());
    }

    /** The validator's own reader leaves aliases unresolved. */
    private static String json(String yaml) {
        return new Gson().toJson(new Load(LoadSettings.builder().build()).loadFromString(yaml));
    }

    @Test
    void theSchemaTakesEveryFormOfAnOutline() {
        String section = "$schema: schema.json\nkind: section\noutline: ";
        assertThat(List.of("{file: a.dxf, unit: mm}", "a.dxf", "[[[0, 0], [1, 0], [0, 1]], {file: a.dxf}]"))
                .allSatisfy(outline -> assertThat(SCHEMA.validate(section + outline, InputFormat.YAML))
                        .isEmpty());
        assertThat(SCHEMA.validate(section + "{file: a.dxf, units: mm}", InputFormat.YAML))
                .isNotEmpty();
    }

    @Test
    void aSweepFollowsRankineAndTellsWhatHasNoSolution() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.yaml"),
                "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\nclaims: {thrust: 108}\n");
        List<Map<String, String>> rows = Cli.rows(Cli.run("sweep", file, "--vary", "wall.height=0:8:2")
                .expecting(0)
                .out());
        assertThat(rows).hasSize(5);
        assertThat(rows.get(0))
                .containsEntry("thrust [kN/m]", "")
                .hasEntrySatisfying("notes", note -> assertThat(note).contains("above 0"));
        for (Map<String, String> row : rows.subList(1, 5)) {
            double height = Double.parseDouble(row.get("wall.height [m]"));
            assertThat(Double.parseDouble(row.get("thrust [kN/m]"))).isCloseTo(3 * height * height, within(1e-7));
        }
        Svg chart = Svg.parse(Files.readString(folder.resolve("w.sweep.svg")));
        assertThat(chart.texts()).contains("height [m]");
        assertThat(chart.faults()).isEmpty();
        assertThat(Cli.run("sweep", file, "--vary", "wall.hight=1,2")
                        .expecting(2)
                        .err())
                .contains("did you mean 'wall.height'");
    }
}
