package org.graphostat.internal.render.html;

import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.internal.render.export.SvgMarks;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.text.Units;

/** The views of sheets at their true scales: what a page prints, and what it shows until the engine runs. */
public final class HtmlFigures {
    private HtmlFigures() {}

    /** Each view is a picture of its own, so that a narrow screen can stack them. */
    public static String of(List<Page> pages, Units units) {
        StringBuilder html = new StringBuilder();
        for (Page page : pages) {
            Box all = page.plots().stream().map(Plot::panel).reduce(Box.EMPTY, Box::with);
            if (all.isEmpty()) {
                continue;
            }
            html.append("<section class=\"sheet\" style=\"" + length("width", all.width())
                    + length("height", all.height()) + "\">\n");
            for (Page.Part part : page.parts()) {
                part.plot()
                        .ifPresent(plot -> html.append("<figure style=\"")
                                .append(length("x", plot.panel().minX() - all.minX()))
                                .append(length("y", plot.panel().minY() - all.minY()))
                                .append(length("w", plot.panel().width()))
                                .append("\">")
                                .append(SvgMarks.cutting(
                                        part.groups(),
                                        plot.panel(),
                                        plot.view().title().plain(page.language(), units)))
                                .append("</figure>\n"));
            }
            html.append("</section>\n");
        }
        return html.toString();
    }

    private static String length(String name, double millimetres) {
        return "--" + name + ":" + SvgMarks.number(millimetres) + ";";
    }
}
