package org.graphostat.internal.render.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.construction.Table;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Units;

/** A report's results, and each of its tables, for spreadsheets. */
public final class CsvReport {
    private CsvReport() {}

    public static String results(Report report) {
        List<List<String>> rows = new ArrayList<>();
        for (Result result : report.results()) {
            rows.add(List.of(
                    result.topic().key(),
                    Csv.number(result.drawn().orElse(Double.NaN)),
                    Csv.number(result.computed().orElse(Double.NaN)),
                    result.topic().quantity().unit(report.units()),
                    result.claim().map(claim -> Csv.number(claim.value())).orElse(""),
                    result.claim().isEmpty() ? "" : String.valueOf(result.holds()),
                    result.how().name().toLowerCase(Locale.ROOT)));
        }
        return Csv.write(List.of("result", "drawn", "computed", "unit", "claimed", "holds", "how"), rows);
    }

    public static String table(Table table, Units units) {
        return Csv.write(
                table.columns().stream()
                        .map(column ->
                                Csv.heading(column.key(), column.quantity().unit(units)))
                        .toList(),
                table.rows().stream()
                        .map(row -> row.stream().map(Csv::number).toList())
                        .toList());
    }
}
