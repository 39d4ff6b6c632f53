package org.graphostat.internal.render.html;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;

/** A construction as one page, to be stepped through and dragged. Without scripts it shows the finished figure. */
public final class Lesson {
    private Lesson() {}

    /** {@code problem} is a text that names no file; {@code pages} hold the figures. */
    public static String write(Report report, List<Page> pages, String problem, boolean blackAndWhite) {
        String notes = "<div id=\"findings\">"
                + HtmlNotes.findings(report, pages.get(0).language()) + "</div>\n<div id=\"working\">"
                + HtmlNotes.working(report, pages) + "</div>\n";
        return page(report, pages, notes, problem, blackAndWhite ? " data-bw" : "");
    }

    /** {@code attributes} are those of the page's main element, and the {@code scripts} run after a lesson's own. */
    static String page(
            Report report, List<Page> pages, String notes, String problem, String attributes, String... scripts) {
        Html html = new Html(pages.get(0).language(), report.units());
        String body = """
                <main%s>
                <header><div><h1>%s</h1><p>%s</p></div><span class="live-only">%s</span></header>
                <div id="figures">
                %s</div>
                %s<aside>
                %s<p class="hint keys live-only">%s</p>
                </aside>
                </main>
                <div id="problem" hidden>%s</div>
                """.formatted(
                attributes,
                html.of(report.heading()),
                report.title().isBlank() ? "" : html.of(report.construction().subject()),
                html.button("reset"),
                HtmlFigures.of(pages, report.units()),
                stage(html),
                notes,
                html.phrase("page.keys"),
                WebPage.datum(problem));
        List<String> all = new ArrayList<>(List.of("steps", "stage", "pointer", "lesson"));
        all.addAll(List.of(scripts));
        return WebPage.write(pages.get(0).title(), html.language(), body, all);
    }

    /** The live figure and all that works it. Scripts fill it in. */
    public static String stage(Html html) {
        return """
                <div id="stage" class="live-only" data-not-there="%s" data-busy="%s"><div id="picture"></div><div id="grips"></div><p id="status" role="status"></p></div>
                <p id="summary" class="live-only"></p>
                <div id="sliders" class="live-only"><select id="slider-choice" aria-label="%s"></select><div id="slider-list"></div></div>
                <nav hidden><p id="sentence" aria-live="polite" data-given="%s"></p>
                <div><button id="back">‹ %s</button><button id="next">%s ›</button>
                <input id="step" type="range" min="0" value="0" aria-label="%s"><output id="count"></output>
                <button id="play" data-other="%s">%s</button><select id="views" aria-label="%s" hidden></select></div></nav>
                """.formatted(
                        html.phrase("page.not-there"),
                        html.phrase("page.busy"),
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
