package org.graphostat.internal.app.editing;

import java.util.List;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** A problem with its report and its sheets. */
public record Solved(ProblemFile problem, Report report, List<Page> pages) {
    public static Solved of(ProblemFile problem, Paper paper, Language language) {
        Report report = problem.solve();
        return new Solved(problem, report, Sheet.of(report, paper, language));
    }
}
