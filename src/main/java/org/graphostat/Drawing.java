package org.graphostat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.construction.Construction;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.export.JsonReport;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Units;

/** A solved problem or a finished construction, ready to be read off and printed. Immutable. */
public final class Drawing {
    private final Report report;

    private Drawing(Report report) {
        this.report = report;
    }

    /** Reads a problem file and solves it both ways. */
    public static Drawing of(Path problemFile) throws ProblemException {
        try {
            return new Drawing(ProblemFile.solve(problemFile));
        } catch (BadInput e) {
            throw new ProblemException(e.describe(problemFile.toString()));
        }
    }

    /** Solves the text of a problem file. Files that it names are sought in the working directory. */
    public static Drawing parse(String yaml) throws ProblemException {
        try {
            return new Drawing(ProblemFile.solve(yaml, Path.of("")));
        } catch (BadInput e) {
            throw new ProblemException(e.describe("problem"));
        }
    }

    /** A construction of your own. Its measures are the drawn results. */
    public static Drawing of(String title, Units units, Construction construction) {
        return new Drawing(Report.of("construction", title, units, construction, List.of()));
    }

    /** The keys of the results, in the table's order. */
    public List<String> keys() {
        return report.results().stream().map(result -> result.topic().key()).toList();
    }

    /**
     * The value measured on the construction: infinite if it has no bound, empty if it is not constructed.
     *
     * @throws IllegalArgumentException if there is no such result
     */
    public OptionalDouble drawn(String key) {
        return result(key).drawn();
    }

    /**
     * The value found by formulas: infinite if it has no bound, empty if it is not computed.
     *
     * @throws IllegalArgumentException if there is no such result
     */
    public OptionalDouble computed(String key) {
        return result(key).computed();
    }

    /** Whether drawn and computed values agree and every claim holds. */
    public boolean isConfirmed() {
        return report.isConfirmed();
    }

    public List<String> warnings(Language language) {
        return report.warnings().stream()
                .map(text -> text.plain(language, report.units()))
                .toList();
    }

    /** The sheets as SVG. The first holds the main figure; any others hold further figures and notes. */
    public List<String> svg(Paper paper, Language language) {
        return Sheet.of(report, paper, language).stream()
                .map(SvgWriter::write)
                .map(Seal.of(report)::onMarkup)
                .toList();
    }

    public String json(Language language) {
        return JsonReport.write(report, language);
    }

    private Result result(String key) {
        return report.result(key)
                .orElseThrow(() -> new IllegalArgumentException("no result '" + key + "'; there are " + keys()));
    }
}
