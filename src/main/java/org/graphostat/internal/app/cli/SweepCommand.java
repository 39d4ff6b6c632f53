package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.sweep.Sweep;
import org.graphostat.internal.app.sweep.SweepChart;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Leftovers;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.internal.render.output.Stem;
import org.graphostat.internal.render.output.SweepFiles;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sweep} command. */
@Command(
        name = "sweep",
        sortOptions = false,
        description = "Varies one number of a problem, prints the results as CSV, and draws them as a chart.")
final class SweepCommand extends WritingCommand {
    @Parameters(paramLabel = "FILE", description = "The problem.")
    private Path file = Path.of("");

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=VALUES",
            description = "Such as wall.height=4:8:0.5 (from:to:step) or loads.0.force=0,30,60.")
    private String vary = "";

    @Option(
            names = "--results",
            split = ",",
            paramLabel = "KEY",
            description = "Default: all in the table, and up to three in the chart.")
    private List<String> results = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where FILE.sweep.csv and the chart go. Default: beside the problem.")
    private @Nullable Path outputs;

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "The chart's: svg, png, pdf. Default: svg.")
    private List<Format> formats = List.of(Format.SVG);

    @Mixin
    private final PrintOptions print = new PrintOptions();

    @Override
    Status run() throws IOException {
        int sign = vary.lastIndexOf('=');
        if (sign <= 0 || !formats.stream().allMatch(format -> format.isSheet() || format == Format.CSV)) {
            return refuse(
                    sign <= 0
                            ? "sweep: --vary needs a path and its values; write it like wall.height=4:8:0.5"
                            : "sweep: a chart is svg, png or pdf; choose one of them");
        }
        List<Double> values;
        try {
            values = new Series.Reader().convert(vary.substring(sign + 1)).values();
        } catch (CommandLine.TypeConversionException e) {
            return refuse("sweep: " + e.getMessage());
        }
        ProblemInputs problem = ProblemInputs.read(file);
        Sweep sweep = Sweep.of(problem.problem(), vary.substring(0, sign).strip(), values, results);
        Stem stem = new Stem((outputs == null ? Stem.of(file) : Stem.of(file, outputs)).with(".sweep"));
        String table = sweep.csv(print.style().language());
        Outputs files = new Outputs(print.style());
        files.text(stem.with(".csv"), table, old -> SweepFiles.isOurs(stem, old, table));
        Seal seal = SweepFiles.seal(Seal.of(Seal.of(sweep.sample()).edition() + sweep.csv(Language.EN)), table);
        List<Page> chart = print.style().pages(SweepChart.of(sweep));
        formats.stream().filter(Format::isSheet).forEach(format -> files.sheets(stem, format, chart, seal));
        files.supersede(Leftovers.ofSweep(stem, seal, !Provenance.holds(stem.with(".csv"), table)));
        err().print(delivery(file, files) + removal(write(files, problem.files())));
        return print(table).or(sweep.agrees() ? Status.DRAWN : Status.UNCONFIRMED);
    }

    @Override
    String subject() {
        return file.toString();
    }
}
