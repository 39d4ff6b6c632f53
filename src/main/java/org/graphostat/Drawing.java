package org.graphostat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Measure;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Computed;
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
    private static final double EXACT = 1e-6;

    private final Report report;

    /** A user's own construction keeps the sheets that it asked for. */
    private final boolean own;

    private Drawing(Report report, boolean own) {
        this.report = report;
        this.own = own;
    }

    /** Reads a problem file and solves it both ways. */
    public static Drawing of(Path problemFile) throws ProblemException {
        try {
            return new Drawing(ProblemFile.solve(problemFile), false);
        } catch (BadInput e) {
            throw new ProblemException(e.describe(problemFile.toString()));
        }
    }

    /** Solves the text of a problem file. Files that it names are sought in the working directory. */
    public static Drawing parse(String yaml) throws ProblemException {
        try {
            return new Drawing(ProblemFile.solve(yaml, Path.of("")), false);
        } catch (BadInput e) {
            throw new ProblemException(e.describe("problem"));
        }
    }

    /** A construction of your own. Its measures are the drawn results, and all are unchecked. */
    public static Drawing of(String title, Units units, Construction construction) {
        return of(title, units, construction, Map.of());
    }

    /**
     * A construction of your own, checked to a millionth against values that you computed.
     *
     * @see #of(String, Units, Construction, Map, double)
     */
    public static Drawing of(String title, Units units, Construction construction, Map<String, Double> computed) {
        return of(title, units, construction, computed, EXACT);
    }

    /**
     * A construction of your own, checked against values that you computed. One that disagrees is marked on the sheet,
     * gives a warning, and makes {@link #isConfirmed} false.
     *
     * @param computed by the keys of the measures, in their units; a measure that is left out stays unchecked
     * @param tolerance the share of a computed value by which the drawn one may differ. A value near zero is held to
     *     that share of a thousandth of the largest computed value of its quantity, or of 9 degrees for an angle.
     * @throws IllegalArgumentException if a key is not measured, a value is NaN, or the tolerance is not from 0 to 1
     */
    public static Drawing of(
            String title, Units units, Construction construction, Map<String, Double> computed, double tolerance) {
        if (!(tolerance >= 0 && tolerance <= 1)) {
            throw new IllegalArgumentException("the tolerance is " + tolerance + "; give a share from 0 to 1");
        }
        List<String> keys = construction.measures().stream()
                .map(measure -> measure.topic().key())
                .toList();
        List<Computed> values = new ArrayList<>();
        computed.forEach((key, value) -> {
            Measure measure = construction
                    .measure(key)
                    .orElseThrow(() -> new IllegalArgumentException("no measure '" + key + "'; there are " + keys));
            values.add(new Computed(measure.topic(), value, tolerance));
        });
        Report paired = Report.of("construction", title, units, construction, values);
        // A map has no order, so the table keeps that of the measures.
        List<Result> results = paired.results().stream()
                .sorted(Comparator.comparingInt(
                        result -> keys.indexOf(result.topic().key())))
                .toList();
        return new Drawing(
                new Report(paired.kind(), title, units, construction, results, paired.origin(), List.of()), true);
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

    /** Whether drawn and computed values agree and every claim holds. A result with one value alone does not count. */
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
        return Sheet.of(report, paper, language, !own).stream()
                .map(SvgWriter::write)
                .map(Seal.of(report)::onMarkup)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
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
