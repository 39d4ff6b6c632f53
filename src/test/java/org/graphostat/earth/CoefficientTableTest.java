package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.internal.app.cli.Main;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code table} command. */
class CoefficientTableTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int table(String options, String... more) {
        String[] words = Stream.concat(Stream.of(("table " + options).split(" ")), Stream.of(more))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), words);
    }

    private List<String[]> rows() {
        return out.toString().lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    @Test
    void printsKreysValues() {
        assertThat(table("--friction 30 --wall-friction 20,30")).isZero();
        assertThat(out.toString()).startsWith("state,friction,wall_friction,lean,slope,coefficient,");
        assertThat(Double.parseDouble(rows().get(0)[5])).isCloseTo(0.29731, within(5e-6));
        assertThat(Double.parseDouble(rows().get(1)[5])).isCloseTo(0.29717, within(5e-6));
        assertThat(Double.parseDouble(rows().get(1)[7])).isCloseTo(54.343, within(5e-4));
        assertThat(Double.parseDouble(rows().get(2)[5])).isCloseTo(6.1054, within(5e-5));
    }

    @Test
    void moreRowsThanKreyPrintedAgreeWithCoulomb() {
        assertThat(table("--friction 20:45:2.5 --wall-friction 0:25:5 --lean=-20:20:5 --slope=-25:25:5"))
                .isZero();
        assertThat(rows()).hasSize(2 * 11 * 6 * 9 * 11);
        List<String[]> found = rows().stream().filter(row -> !row[5].isEmpty()).toList();
        assertThat(found).hasSizeGreaterThan(11_000).allMatch(row -> {
            double computed = Double.parseDouble(row[8]);
            return Math.abs(Double.parseDouble(row[5]) - computed) <= 1e-6 * (1.5 + computed);
        });
    }

    @Test
    void whereNoWedgeSlidesTheCellsAreEmpty() {
        assertThat(table("--friction 20 --wall-friction 0 --slope 20,25 --state active"))
                .isZero();
        assertThat(Double.parseDouble(rows().get(0)[5]))
                .isCloseTo(Math.pow(Math.cos(Math.toRadians(20)), 2), within(1e-6));
        assertThat(rows().get(1)).endsWith("25", "", "", "", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--friction 20:45:2.5 | 0.297",
                "--friction 30 --wall-friction 0 | 0.333",
                "--friction 20 --slope 30 | no coefficient",
                "--friction 25:45:10 --wall-friction 0:20:10 --slope=-20:20:5 --lean 0,10 | curves are drawn"
            })
    void theChartIsClean(String options, String words) throws IOException {
        assertThat(table(options, "--chart", folder.resolve("chart.svg").toString()))
                .isZero();
        assertThat(String.join(
                        " ",
                        Svg.parse(Files.readString(folder.resolve("chart.svg"))).texts()))
                .contains(words);
        // Where neither state has a curve, both notices fit on one sheet.
        for (String sheet :
                words.equals("no coefficient") ? List.of("chart.svg") : List.of("chart.svg", "chart.sheet2.svg")) {
            assertThat(Svg.parse(Files.readString(folder.resolve(sheet))).faults())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--friction 40:20:5", "--friction x", "--lean 90", "--state sideways"})
    void badAnglesAreStatusTwo(String options) {
        assertThat(table(options)).isEqualTo(2);
        assertThat(err.toString()).isNotEmpty().doesNotContain("\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theExampleInTheDrawingsIsFresh() throws IOException {
        assertThat(table("--state active,passive")).isZero();
        assertThat(Files.readAllLines(Path.of("drawings/table/coefficients.csv")))
                .isEqualTo(out.toString().lines().toList());
    }
}
