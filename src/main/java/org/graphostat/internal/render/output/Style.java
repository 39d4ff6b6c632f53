package org.graphostat.internal.render.output;

import java.util.List;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Monochrome;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.internal.render.sheet.Slides;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** How sheets are printed. {@code dotsPerInch} matters for PNG alone. */
public record Style(Paper paper, Language language, boolean blackAndWhite, int dotsPerInch) {
    public static final int DOTS_PER_INCH = 200;

    public List<Page> pages(Report report) {
        return Sheet.of(report, paper, language);
    }

    /** For slides and lessons, which set their own notes. */
    List<Page> figures(Report report) {
        return Slides.figures(report, paper, language);
    }

    List<Page> inked(List<Page> pages) {
        return blackAndWhite ? pages.stream().map(Monochrome::of).toList() : pages;
    }
}
