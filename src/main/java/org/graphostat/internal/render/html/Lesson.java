package org.graphostat.internal.render.html;

import java.util.List;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Language;

/** A construction as one page, to be stepped through and dragged. Without scripts it shows the finished figure. */
public final class Lesson {
    private Lesson() {}

    /** {@code problem} is a text that names no file; {@code pages} hold the figures. */
    public static String write(Report report, List<Page> pages, String problem, boolean blackAndWhite) {
        Language language = pages.get(0).language();
        Html html = new Html(language, report.units());
        String body = "<main" + (blackAndWhite ? " data-bw" : "") + ">\n" + header(report, html, "<span class=\"live-only\">" + html.button("reset") + "</span>")
                + "<div id=\"figures\">\n" + HtmlFigures.of(pages, report.units()) + "</div>\n"
                + stage(html)
                + "<aside>\n<div id=\"findings\">" + HtmlNotes.findings(report, language) + "</div>\n<div id=\"working\">"
                + HtmlNotes.working(report, pages) + "</div>\n<p class=\"hint keys\">" + html.phrase("page.keys")
                + "</p>\n</aside>\n</main>\n<div id=\"problem\" hidden>" + WebPage.datum(problem) + "</div>\n";
        return WebPage.write(pages.get(0).title(), language, body, List.of("steps", "stage", "pointer", "lesson"));
    }

    static String header(Report report, Html html, String buttons) {
        return "<header><div><h1>" + html.of(report.heading()) + "</h1><p>"
                + (report.title().isBlank() ? "" : html.of(report.construction().subject()))
                + "</p></div>" + buttons + "</header>\n";
    }

    /** The live figure and all that works it. Scripts fill it in. */
    public static String stage(Html html) {
        return """
                <div id="stage" class="live-only" data-not-there="%s"><div id="picture"></div><div id="grips"></div><p id="status" role="status"></p></div>
                <p id="summary" class="live-only"></p>
                <div id="sliders" class="live-only"><select id="slider-choice" aria-label="%s"></select><div id="slider-list"></div></div>
                <nav hidden><p id="sentence" aria-live="polite" data-given="%s"></p>
                <div><button id="back">‹ %s</button><button id="next">%s ›</button>
                <input id="step" type="range" min="0" value="0" aria-label="%s"><output id="count"></output>
                <button id="play" data-other="%s">%s</button><select id="views" aria-label="%s" hidden></select></div></nav>
                """
                .formatted(
html.phrase("page.not-there"),
 html.phrase("page.slider"),
                        html.phrase("sheet.slide-given"),
                        html.phrase("page.back"),
                        html.phrase("page.next"),
                        html.phrase("page.step"),
                        html.phrase("page.pause"),
                        html.phrase("page.play"),
                        html.phrase("page.views"));
    }
}
