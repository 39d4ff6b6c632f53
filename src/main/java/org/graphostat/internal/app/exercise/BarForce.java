package org.graphostat.internal.app.exercise;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.internal.input.Amounts;
import org.graphostat.internal.input.Spreadsheet;

/** Reads the force in a bar, whose sense may be given by a letter or a word instead of a sign: 30,8 C or Zug 12,8 kN. */
final class BarForce {
    private static final String TENSION = "t|z|tension|tensile|tens\\.?|tie|zug(?:kraft|stab)?";
    private static final String COMPRESSION = "c|d|compression|compressive|compr?\\.?|strut|druck(?:kraft|stab)?";
    private static final String SENSE = "[(\\[]?(?<sense>" + TENSION + "|" + COMPRESSION + ")[)\\]]?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?i)(?<size>.{1,80}?)(?: in |,? *)(?<!\\p{L})" + SENSE),
            Pattern.compile("(?i)" + SENSE + "[ :=]*(?<size>[-+−–.,\\d].{0,80})"));

    private BarForce() {}

    /**
     * What a cell may mean, with tension positive. That is one value, but for a small t, which may be the tonne too.
     *
     * @param headed the unit of a bare number, if the column names one
     */
    static List<Double> read(Spreadsheet.Row row, int column, String headed, String unit) throws Amounts.Unreadable {
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(row.cell(column));
            if (parts.matches()) {
                double size = Figures.read(row, parts.group("size"), headed, unit);
                if (!parts.group("sense").matches("(?i)" + TENSION)) {
                    return List.of(0 - Math.abs(size));
                }
                String tonne = size < 0 && unit.equals("t") ? "[tT]" : "t";
                if (row.cell(column).matches(".*\\d *" + tonne)) {
                    double tonnes = Figures.read(row, row.cell(column), headed, unit);
                    return size < 0 ? List.of(tonnes) : List.of(size, tonnes);
                }
                if (size < 0) {
                    throw new Amounts.Unreadable("its minus says compression and its letter tension; keep one");
                }
                return List.of(size);
            }
        }
        return List.of(Figures.read(row, row.cell(column), headed, unit));
    }
}
