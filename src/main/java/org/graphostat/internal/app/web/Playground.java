package org.graphostat.internal.app.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.editing.Blank;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.app.guide.Starter;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.html.Html;
import org.graphostat.internal.render.html.Lesson;
import org.graphostat.internal.render.html.LessonIndex;
import org.graphostat.internal.render.html.WebPage;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The page on which any problem can be typed, built and dragged, with the examples as a gallery. */
public final class Playground {
    /** What a first visit shows. */
    private static final String FIRST = "truss/first";

    private Playground() {}

    public static String write(Language language) throws IOException {
        Html html = new Html(language, Units.SI);
        String body = """
                <main class="playground">
                <header><div><h1></h1></div>%s<span>%s</span></header>
                <noscript>%s</noscript>
                <div id="figures"></div>
                <div id="tools"><span role="toolbar"></span><p></p></div>
                %s<section id="editor"><div><pre id="lines" aria-hidden="true"></pre>
                <textarea id="text" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" aria-label="%s"></textarea></div>
                <div id="faults" aria-live="polite"></div></section>
                <aside><div id="findings"></div><div id="working"></div><p class="hint keys">%s</p></aside>
                </main>
                <dialog id="gallery" data-copied="%s" data-in-address="%s" data-bad-link="%s"><form method="dialog">
                <header><div><h1>%s</h1></div>%s</header>
                %s</form></dialog>
                """.formatted(
                        blanks(html) + html.button("examples"),
                        String.join(
                                "",
                                List.of("undo", "redo", "link", "svg", "yaml").stream()
                                        .map(html::button)
                                        .toList()),
                        html.phrase("page.no-script"),
                        Lesson.stage(html),
                        html.phrase("page.text"),
                        html.phrase("page.keys"),
                        html.phrase("page.copied"),
                        html.phrase("page.in-address"),
                        html.phrase("page.bad-link"),
                        html.phrase("page.examples"),
                        html.button("close"),
                        gallery(html));
        return WebPage.write(
                Text.key("page.playground").plain(language, Units.SI),
                language,
                body,
                List.of("steps", "stage", "pointer", "editor", "keeping", "playground", "tools"));
    }

    private static String blanks(Html html) {
        StringBuilder choice =
                new StringBuilder("<select id=\"blank\" aria-label=\"" + html.phrase("page.blank") + "\">");
        choice.append("<option value=\"\">" + html.phrase("page.blank") + "</option>");
        for (String kind : Blank.kinds()) {
            choice.append("<option value=\"" + Blank.text(kind) + "\" data-tool=\"" + Blank.tool(kind) + "\">" + kind
                    + "</option>");
        }
        return choice + "</select>";
    }

    private static String gallery(Html html) throws IOException {
        List<Example> examples = Example.all();
        List<String> cards =
                examples.parallelStream().map(example -> card(example, html)).toList();
        StringBuilder gallery = new StringBuilder();
        for (Kind kind : Kinds.all()) {
            gallery.append("<h2>" + kind.name() + "</h2>\n<div class=\"cards\">\n");
            gallery.append("<button class=\"starter\">" + html.phrase("page.starter") + WebPage.datum(Starter.of(kind))
                    + "</button>\n");
            for (int i = 0; i < examples.size(); i++) {
                gallery.append(examples.get(i).kind().equals(kind.name()) ? cards.get(i) : "");
            }
            gallery.append("</div>\n");
        }
        return gallery.toString();
    }

    private static String card(Example example, Html html) {
        ProblemFile problem = ProblemFile.read(example.text(), PointFiles.NONE);
        Report report = problem.solve();
        LessonIndex.Card card = LessonIndex.Card.of(
                Path.of(example.name()),
                report,
                Sheet.figures(report, Paper.A4, html.language()).get(0));
        String id = example.name().equals(FIRST) ? " id=\"first\"" : "";
        return "<button" + id + ">" + card.face()
                + WebPage.datum(problem.source().without("exercise")) + "</button>";
    }
}
