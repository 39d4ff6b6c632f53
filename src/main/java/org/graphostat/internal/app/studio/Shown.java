package org.graphostat.internal.app.studio;

import java.util.List;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** A study with its sheets. */
record Shown(Study study, List<Page> pages) {
    static Shown of(Study study, Paper paper, Language language) {
        Report report = study.report();
        if (!study.isSketch()) {
            return new Shown(study, Sheet.of(report, paper, language));
        }
        // Laid out without its notes, so that their length cannot move the figure.
        Page bare = Sheet.figures(report, paper, language).get(0);
        return new Shown(study, List.of(Sheet.held(report, bare, Vector.ZERO)));
    }

    Report report() {
        return study.report();
    }
}
