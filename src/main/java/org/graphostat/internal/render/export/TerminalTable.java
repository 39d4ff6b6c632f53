package org.graphostat.internal.render.export;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.construction.How;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The short table of results for standard output. It uses the JSON keys, which are also the keys of claims. */
public final class TerminalTable {
    private TerminalTable() {}

    public static String write(Report report, Language language) {
        Units units = report.units();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "",
                Text.key("sheet.drawn").plain(language, units),
                Text.key("sheet.computed").plain(language, units),
                ""));
        for (Result result : report.results()) {
            Quantity quantity = result.topic().quantity();
            rows.add(List.of(
                    result.topic().key(),
                    cell(result.drawn(), quantity).plain(language, units),
                    cell(result.computed(), quantity).plain(language, units),
                    pad(quantity.unit(units), -8) + remarks(result).plain(language, units)));
        }
        int[] widths = new int[3];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<String> row : rows) {
            String line = String.join(
                    "  ",
                    "",
                    pad(row.get(0), -widths[0]),
                    pad(row.get(1), widths[1]),
                    pad(row.get(2), widths[2]),
                    row.get(3));
            out.append(line.stripTrailing()).append('\n');
        }
        out.append(warnings(report, language));
        for (Text note : report.construction().notes()) {
            out.append(language == Language.DE ? "  Hinweis: " : "  note: ");
            out.append(note.plain(language, units)).append('\n');
        }
        return out.toString().replace('−', '-');
    }

    /** What must be seen even where the table is not: a line for each missed claim, warning and disagreement. */
    public static String objections(Report report, Language language) {
        StringBuilder out = new StringBuilder();
        for (Result result : report.results()) {
            if (!result.holds()) {
                Text line = Text.of(
                        "  {0} = {1}, {2}\n",
                        Text.verbatim(result.topic().key()),
                        Text.amount(result.value(), result.topic().quantity()),
                        remarks(result));
                out.append(line.plain(language, report.units()));
            }
        }
        return out.append(warnings(report, language)).toString().replace('−', '-');
    }

    private static String warnings(Report report, Language language) {
        StringBuilder out = new StringBuilder();
        for (Text warning : report.warnings()) {
            out.append(language == Language.DE ? "  Warnung: " : "  warning: ");
            out.append(warning.plain(language, report.units())).append('\n');
        }
        return out.toString();
    }

    private static Text cell(OptionalDouble value, Quantity quantity) {
        return value.isPresent() ? Text.number(value.getAsDouble(), quantity) : Text.verbatim("-");
    }

    private static Text remarks(Result result) {
        List<Text> remarks = new ArrayList<>();
        if (result.how() == How.DERIVED) {
            remarks.add(Text.key("sheet.derived"));
        }
        if (result.isUnchecked()) {
            remarks.add(Text.key("sheet.unchecked"));
        }
        result.claim()
                .ifPresent(claim -> remarks.add(Text.of(
                        "{0}: {1}",
                        Text.key("sheet.claim", Text.given(claim.value(), Quantity.RATIO)),
                        result.holds() ? Text.key("sheet.holds") : result.deviation())));
        return Text.join(", ", remarks);
    }

    /** Pads on the left, or for a negative width on the right. */
    private static String pad(String text, int width) {
        String spaces = " ".repeat(Math.max(0, Math.abs(width) - text.length()));
        return width < 0 ? text + spaces : spaces + text;
    }
}
