package org.graphostat.internal.app.cli;

import java.nio.file.Path;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.JsonReport;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/**
 * Draws a trifle on another core while the arguments are read. Most of a short run goes into calling each method for the
 * first time, and the real sheet then finds that done.
 */
final class Warmup extends Thread {
    private static final String PROBLEM = "{kind: forces, forces: [{at: [0, 0], force: [0, -1]}]}";

    private Warmup() {
        super("warm-up");
        setDaemon(true);
    }

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new Warmup().start();
        }
    }

    @Override
    public void run() {
        Report report = ProblemFile.solve(PROBLEM, Path.of(""));
        Seal.of(report)
                .onMarkup(
                        SvgWriter.write(Sheet.of(report, Paper.A4, Language.EN).get(0)));
        JsonReport.write(report, Language.EN);
    }
}
