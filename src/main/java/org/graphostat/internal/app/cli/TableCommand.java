package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graphostat.internal.kinds.earthpressure.CoefficientTable;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Leftovers;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.internal.render.output.Stem;
import org.graphostat.text.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The {@code table} command. */
@CommandLine.Command(
        name = "table",
        sortOptions = false,
        description = {
            "Prints earth-pressure coefficients and slip angles as CSV.",
            "ANGLES is a list such as 0,10,20, or a range from:to:step."
        })
final class TableCommand extends WritingCommand {
    private static final long MOST_ROWS = 500_000;

    enum Limit {
        ACTIVE,
        PASSIVE
    }

    @CommandLine.Option(
            names = "--friction",
            paramLabel = "ANGLES",
            converter = Series.Reader.class,
            description = "The soil's friction. Default: 20:45:2.5.")
    private Series frictions = new Series.Reader().convert("20:45:2.5");

    @CommandLine.Option(
            names = "--wall-friction",
            paramLabel = "ANGLES",
            converter = Series.Reader.class,
            description = "Default: 0,10,20.")
    private Series wallFrictions = Series.of(0, 10, 20);

    @CommandLine.Option(
            names = "--lean",
            paramLabel = "ANGLES",
            converter = Series.Reader.class,
            description = "The wall's lean, away from the soil. Default: 0.")
    private Series leans = Series.of(0);

    @CommandLine.Option(
            names = "--slope",
            paramLabel = "ANGLES",
            converter = Series.Reader.class,
            description = "The ground's slope. Default: 0.")
    private Series slopes = Series.of(0);

    @CommandLine.Option(
            names = "--state",
            split = ",",
            paramLabel = "STATE",
            description = "active, passive. Default: both.")
    private List<Limit> states = List.of(Limit.values());

    @CommandLine.Option(
            names = "--chart",
            paramLabel = "FILE",
            description = "Also draws the table, as .svg, .png or .pdf.")
    private @Nullable Path chart;

    @CommandLine.Mixin
    private final PrintOptions print = new PrintOptions();

    @Override
    Status run() throws IOException {
        double rows = states.size();
        for (Series series : List.of(frictions, wallFrictions, leans, slopes)) {
            rows *= series.values().size();
            if (series.values().stream().anyMatch(angle -> Math.abs(angle) >= 90)) {
                return refuse("table: an angle is 90° or more; keep all of them between -90 and 90");
            }
        }
        if (rows > MOST_ROWS) {
            return refuse("table: that is more than " + MOST_ROWS + " rows; take longer steps");
        }
        CoefficientTable table = CoefficientTable.of(
                states.stream()
                        .distinct()
                        .map(state -> State.valueOf(state.name()))
                        .toList(),
                frictions.values(),
                wallFrictions.values(),
                leans.values(),
                slopes.values());
        if (chart != null) {
            Optional<Format> format = Format.of(chart).filter(Format::isSheet);
            if (format.isEmpty()) {
                return refuse("table: a chart is .svg, .png or .pdf; give " + chart + " one of these endings");
            }
            Outputs outputs = new Outputs(print.style());
            Report report = Report.of("table", "", Units.SI, table.chart(), List.of());
            outputs.sheets(Stem.of(chart), format.get(), print.style().pages(report), Provenance.CHART);
            outputs.replaceOnly(Provenance::isChart);
            outputs.supersede(Leftovers.ofSeries(Stem.of(chart)));
            write(outputs, List.of());
        }
        return print(Csv.write(
                CoefficientTable.COLUMNS,
                table.rows().stream().map(CoefficientTable.Row::cells).toList()));
    }
}
