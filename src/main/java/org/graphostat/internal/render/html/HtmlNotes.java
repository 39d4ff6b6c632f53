package org.graphostat.internal.render.html;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.How;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.TableRows;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** What stands beside the figure on a page: results, given data, steps, tables. */
public final class HtmlNotes {
    private static final int MOST_SUMMED_UP = 4;

    private final Report report;
    private final Html words;
    private final StringBuilder html = new StringBuilder();

    private HtmlNotes(Report report, Language language) {
        this.report = report;
        words = new Html(language, report.units());
    }

    /** Warnings and results: what a figure in motion changes. */
    public static String findings(Report report, Language language) {
        HtmlNotes notes = new HtmlNotes(report, language);
        notes.list("warnings", report.warnings());
        notes.results();
        report.construction()
                .notes()
                .forEach(note -> notes.html.append("<p class=\"hint\">" + notes.of(note) + "</p>\n"));
        return notes.html.toString();
    }

    /** The governing results in a line, for a screen with no room for the table. */
    public static String summary(Report report, Language language) {
        Html words = new Html(language, report.units());
        StringBuilder line = new StringBuilder();
        for (Result result : report.groupedAsDrawn().stream()
                .limit(1)
                .flatMap(group -> group.results().stream())
                .filter(result -> Double.isFinite(result.value()))
                .limit(MOST_SUMMED_UP)
                .toList()) {
            line.append("<span data-step=\"" + report.stepOf(result) + "\">")
                    .append(words.of(result.topic().name()))
                    .append(" <b>")
                    .append(words.of(Text.amount(result.value(), result.topic().quantity())))
                    .append("</b></span> ");
        }
        return (report.warnings().isEmpty()
                        ? ""
                        : "<a href=\"#findings\" class=\"missed\">⚠ " + words.phrase("sheet.warnings") + "</a> ")
                + line;
    }

    /** The given data alone. */
    public static String given(Report report, Language language) {
        HtmlNotes notes = new HtmlNotes(report, language);
        notes.list("given", report.construction().given());
        return notes.html.toString();
    }

    /** Given data, steps and tables. Each step names the page that shows it. */
    public static String working(Report report, List<Page> pages) {
        HtmlNotes notes = new HtmlNotes(report, pages.get(0).language());
        notes.working(pages);
        return notes.html.toString();
    }

    private void working(List<Page> pages) {
        Construction construction = report.construction();
        list("given", construction.given());
        html.append(construction.steps().isEmpty() ? "" : "<h2>" + phrase("steps") + "</h2>\n")
                .append("<ol id=\"steps\">\n");
        List<Integer> sheets = Page.bySteps(pages, construction.steps().size());
        for (int i = 0; i < construction.steps().size(); i++) {
            html.append("<li data-sheet=\"")
                    .append(sheets.get(i + 1))
                    .append("\">")
                    .append(of(construction.steps().get(i)))
                    .append("</li>\n");
        }
        html.append("</ol>\n");
        for (Table table : construction.tables()) {
            table.heading().ifPresent(heading -> table(heading, table));
        }
    }

    private void list(String key, List<Text> lines) {
        if (!lines.isEmpty()) {
            html.append("<section class=\"")
                    .append(key)
                    .append("\"><h2>")
                    .append(phrase(key))
                    .append("</h2>\n");
            lines.forEach(line -> html.append("<p>").append(of(line)).append("</p>\n"));
            html.append("</section>\n");
        }
    }

    private void results() {
        if (report.results().isEmpty()) {
            return;
        }
        boolean claims =
                report.results().stream().anyMatch(result -> result.claim().isPresent());
        html.append("<h2>")
                .append(phrase("results"))
                .append("</h2>\n<table id=\"results\"><thead><tr><th></th><th>")
                .append(phrase("drawn"))
                .append("</th><th>")
                .append(phrase("computed"))
                .append("</th><th></th>")
                .append(claims ? "<th>" + phrase("claimed") + "</th>" : "")
                .append("</tr></thead>\n");
        List<ResultGroup.Filled> groups = report.groupedAsDrawn();
        for (ResultGroup.Filled group : groups) {
            boolean governs = groups.size() > 1 && group.heading().isEmpty();
            html.append(governs ? "<tbody class=\"governing\">\n" : "<tbody>\n");
            if (groups.size() > 1 && !governs) {
                html.append("<tr class=\"group\"><th colspan=\"5\">")
                        .append(of(group.heading().orElseThrow()))
                        .append("</th></tr>\n");
            }
            group.results().forEach(this::result);
            html.append("</tbody>\n");
        }
        html.append("</table>\n");
        if (report.results().stream().anyMatch(result -> result.how() == How.DERIVED)) {
            html.append("<p class=\"hint\">" + of(Text.key("sheet.derived-note", Text.verbatim("*"))) + "</p>\n");
        }
    }

    private String number(OptionalDouble value, Quantity quantity) {
        return value.isPresent() ? of(Text.number(value.getAsDouble(), quantity)) : "–";
    }

    private void result(Result result) {
        Quantity quantity = result.topic().quantity();
        html.append("<tr tabindex=\"0\" data-link=\"")
                .append(Html.text(result.topic().key()))
                .append("\" data-step=\"")
                .append(report.stepOf(result))
                .append(result.agrees() ? "\"><th>" : "\" class=\"missed\"><th>")
                .append(of(result.topic().name()))
                .append("</th>");
        html.append(result.how() == How.DERIVED ? "<td class=\"derived\">" : "<td>")
                .append(number(result.drawn(), quantity))
                .append("</td><td>")
                .append(result.isUnchecked() ? "?" : number(result.computed(), quantity))
                .append("</td>");
        html.append("<td class=\"unit\">").append(quantity.unit(report.units())).append("</td>");
        result.claim()
                .ifPresent(claim -> html.append(result.holds() ? "<td class=\"holds\">" : "<td class=\"missed\">")
                        .append(of(Text.given(claim.value(), Quantity.RATIO)))
                        .append(result.holds() ? " ✓" : " ✗")
                        .append("</td>"));
        html.append("</tr>\n");
    }

    private void table(Text heading, Table table) {
        html.append("<h2>").append(of(heading)).append("</h2>\n<div class=\"wide\"><table><thead><tr>");
        List<Text> names = TableRows.names(table);
        html.append(names.isEmpty() ? "" : "<th></th>");
        for (Topic column : table.columns()) {
            html.append("<th>")
                    .append(of(column.name()))
                    .append("<br>")
                    .append(column.quantity().unit(report.units()))
                    .append("</th>");
        }
        html.append("</tr></thead>\n");
        List<List<Text>> columns = IntStream.range(0, table.columns().size())
                .mapToObj(i -> TableRows.cells(table, i))
                .toList();
        for (int row = 0; row < table.rows().size() + (table.sums().isEmpty() ? 0 : 1); row++) {
            html.append(names.isEmpty() ? "<tr>" : "<tr><th class=\"name\">" + of(names.get(row)) + "</th>");
            for (List<Text> column : columns) {
                html.append("<td>").append(of(column.get(row))).append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
    }

    private String phrase(String key) {
        return words.phrase("sheet." + key);
    }

    private String of(Text text) {
        return words.of(text);
    }
}
