package org.graphostat.internal.render.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** Writes a report as JSON, with its values unrounded. */
public final class JsonReport {
    private JsonReport() {}

    public static String write(Report report, Language language) {
        StringWriter out = new StringWriter();
        try (JsonWriter json = new JsonWriter(out)) {
            json.setIndent("  ");
            json.beginObject();
            json.name("format").value(1);
            json.name("kind").value(report.kind());
            json.name("title").value(report.title());
            json.name("units").value(report.units().name().toLowerCase(Locale.ROOT));
            results(json, report);
            claims(json, report);
            json.name("tables").beginObject();
            for (Table table : report.construction().tables()) {
                table(json, table, language, report.units());
            }
            json.endObject();
            sentences(json.name("steps"), report.construction().steps(), language, report.units());
            sentences(json.name("warnings"), report.warnings(), language, report.units());
            sentences(json.name("notes"), report.construction().notes(), language, report.units());
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    private static void results(JsonWriter json, Report report) throws IOException {
        json.name("results").beginObject();
        for (Result result : report.results()) {
            json.name(result.topic().key()).beginObject();
            json.name("drawn").jsonValue(number(result.drawn().orElse(Double.POSITIVE_INFINITY)));
            json.name("computed").jsonValue(number(result.computed().orElse(Double.POSITIVE_INFINITY)));
            json.name("unit").value(result.topic().quantity().unit(report.units()));
            json.name("how").value(result.how().name().toLowerCase(Locale.ROOT));
            if (result.isUnchecked()) {
                json.name("unchecked").value(true);
            }
            json.endObject();
        }
        json.endObject();
    }

    private static void claims(JsonWriter json, Report report) throws IOException {
        json.name("claims").beginArray();
        for (Result result : report.results()) {
            if (result.claim().isPresent()) {
                json.beginObject();
                json.name("result").value(result.topic().key());
                json.name("claimed").value(result.claim().get().value());
                json.name("holds").value(result.holds());
                json.endObject();
            }
        }
        json.endArray();
    }

    private static void table(JsonWriter json, Table table, Language language, Units units) throws IOException {
        json.name(table.key()).beginObject();
        json.name("columns").beginArray();
        for (Topic column : table.columns()) {
            json.value(column.key());
        }
        json.endArray().name("units").beginArray();
        for (Topic column : table.columns()) {
            json.value(column.quantity().unit(units));
        }
        json.endArray().name("rows").beginArray();
        for (List<Double> row : table.rows()) {
            row(json, row);
        }
        json.endArray();
        if (!table.names().isEmpty()) {
            sentences(json.name("names"), table.names(), language, units);
        }
        if (!table.sums().isEmpty()) {
            row(json.name("sums"), table.sums());
        }
        json.endObject();
    }

    /** One row to a line, so that the table can be read. */
    private static void row(JsonWriter json, List<Double> row) throws IOException {
        List<String> cells = new ArrayList<>();
        for (double cell : row) {
            cells.add(number(cell));
        }
        json.jsonValue("[" + String.join(", ", cells) + "]");
    }

    private static void sentences(JsonWriter json, List<Text> texts, Language language, Units units)
            throws IOException {
        json.beginArray();
        for (Text text : texts) {
            json.value(text.plain(language, units));
        }
        json.endArray();
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value + 0.0) : "null";
    }
}
