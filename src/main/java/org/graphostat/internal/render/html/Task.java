package org.graphostat.internal.render.html;

import java.util.List;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/**
 * What a page for practice asks. It is a lesson that keeps its steps back until the student wants them.
 *
 * @param remarks how the signs are meant
 */
public record Task(List<Blank> blanks, List<Text> remarks) {
    /** A result to be found. The page holds the right value, so it is no test. */
    public record Blank(Topic topic, double value, double tolerance) {}

    public String write(Report report, List<Page> worksheet, String problem, boolean blackAndWhite) {
        Language language = worksheet.get(0).language();
        Html html = new Html(language, report.units());
        StringBuilder form = new StringBuilder("<form id=\"task\"><h2>" + html.phrase("sheet.task") + "</h2>\n");
        for (Blank blank : blanks) {
            String unit = Html.text(blank.topic().quantity().unit(report.units()));
            form.append("<label><span>" + html.of(blank.topic().name()) + "</span>")
                    .append("<input type=\"text\" autocomplete=\"off\" name=\""
                            + Html.text(blank.topic().key()))
                    .append("\" data-unit=\"" + unit + "\" data-value=\"" + blank.value())
                    .append("\" data-tolerance=\"" + blank.tolerance() + "\">")
                    .append("<span>" + unit + "</span><output></output></label>\n");
        }
        remarks.forEach(remark -> form.append("<p class=\"hint\">" + html.of(remark) + "</p>\n"));
        form.append(
                "<div class=\"live-only\">" + html.button("check") + " " + html.button("reveal") + "</div></form>\n");
        String notes = form + "<div id=\"findings\"></div>\n<div id=\"working\">" + HtmlNotes.given(report, language)
                + "</div>\n";
        return Lesson.page(
                report,
                worksheet,
                notes,
                problem,
                (blackAndWhite ? " data-bw" : "") + " class=\"unsolved\"",
                "practice");
    }
}
