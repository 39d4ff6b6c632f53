package org.graphostat.internal.render.export;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.internal.render.sheet.TableRows;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A construction as one page for the browser, to be stepped through. Without scripts it shows the finished figure. */
public final class Lesson {
    private final Report report;
    private final List<Page> pages;
    private final Language language;
    private final StringBuilder html = new StringBuilder();

    private Lesson(Report report, List<Page> pages) {
        this.report = report;
        this.pages = pages;
        language = pages.get(0).language();
    }

    public static String write(Report report, List<Page> pages) {
        Lesson lesson = new Lesson(report, pages);
        lesson.html
                .append("<main>\n<header><h1>")
                .append(lesson.of(report.heading()))
                .append("</h1><p>")
                .append(
                        report.title().isBlank()
                                ? ""
                                : lesson.of(report.construction().subject()))
                .append("</p></header>\n");
        lesson.figures();
        lesson.controls();
        lesson.notes();
        return Html.page(pages.get(0).title(), lesson.language, lesson.html + "</main>\n", "lesson.js");
    }

    /** Each view is a picture of its own, so that a narrow screen can stack them. */
    private void figures() {
        html.append("<div id=\"figures\">\n");
        for (Page page : pages) {
            Box all = page.plots().stream().map(Plot::panel).reduce(Box.EMPTY, Box::with);
            if (all.isEmpty()) {
                continue;
            }
            html.append(String.format(
                    Locale.ROOT,
                    "<section class=\"sheet\" style=\"--width:%.3f;--height:%.3f\">\n",
                    all.width(),
                    all.height()));
            for (Page.Part part : page.parts()) {
                part.plot()
                        .map(Plot::panel)
                        .ifPresent(panel -> html.append(String.format(
                                        Locale.ROOT,
                                        "<figure style=\"--x:%.3f;--y:%.3f;--w:%.3f;--h:%.3f\">",
                                        panel.minX() - all.minX(),
                                        panel.minY() - all.minY(),
                                        panel.width(),
                                        panel.height()))
                                .append(SvgWriter.cutting(
                                        part.groups(),
                                        panel,
                                        part.plot().get().view().title().plain(language, report.units())))
                                .append("</figure>\n"));
            }
            html.append("</section>\n");
        }
        html.append("</div>\n");
    }

    private void controls() {
        html.append("<nav hidden><p id=\"sentence\" aria-live=\"polite\" data-given=\"")
                .append(phrase("slide-given"))
                .append("\"></p>\n<div>");
        html.append("<button id=\"back\">‹ ")
                .append(phrase("back"))
                .append("</button><button id=\"next\">")
                .append(phrase("next"))
                .append(" ›</button>");
        html.append("<input id=\"step\" type=\"range\" min=\"0\" max=\"")
                .append(report.construction().steps().size())
                .append("\" value=\"0\" aria-label=\"")
                .append(phrase("step"))
                .append("\">");
        html.append("<output id=\"count\"></output><button id=\"play\" data-other=\"")
                .append(phrase("pause"))
                .append("\">")
                .append(phrase("play"))
                .append("</button></div></nav>\n");
    }

    private void notes() {
        Construction construction = report.construction();
        html.append("<aside>\n");
        list("warnings", report.warnings());
        results();
        list("given", construction.given());
        html.append("<h2>").append(phrase("steps")).append("</h2>\n<ol id=\"steps\">\n");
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
        html.append("<p class=\"hint\">").append(phrase("keys")).append("</p>\n</aside>\n");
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
        for (OptionalDouble value : List.of(result.drawn(), result.computed())) {
            html.append("<td>")
                    .append(value.isPresent() ? of(Text.number(value.getAsDouble(), quantity)) : "–")
                    .append("</td>");
        }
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
        return of(Text.key("sheet." + key));
    }

    private String of(Text text) {
        return Html.runs(text.runs(language, report.units()));
    }
}
