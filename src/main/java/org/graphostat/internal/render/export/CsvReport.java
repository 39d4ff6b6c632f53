package org.graphostat.internal.render.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Language;
import org.graphostat.text.Units;

/** A report's results, and each of its tables, for spreadsheets. */
public final class CsvReport {
    /** The heading of the column with the names of the rows. */
    public static final String NAME = "name";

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

    /** Named rows have their names in a first column. The sums are left to the spreadsheet. */
    public static String table(Table table, Language language, Units units) {
        List<String> headings = new ArrayList<>(table.names().isEmpty() ? List.of() : List.of(NAME));
        for (Topic column : table.columns()) {
            headings.add(Csv.heading(column.key(), column.quantity().unit(units)));
        }
        List<List<String>> rows = new ArrayList<>();
        for (List<Double> row : table.rows()) {
            List<String> cells = new ArrayList<>();
            if (!table.names().isEmpty()) {
                cells.add(table.names().get(rows.size()).plain(language, units));
            }
            row.forEach(cell -> cells.add(Csv.number(cell)));
            rows.add(cells);
        }
        return Csv.write(headings, rows);
    }
}
