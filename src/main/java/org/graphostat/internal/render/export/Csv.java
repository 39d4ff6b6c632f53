package org.graphostat.internal.render.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables for spreadsheets. */
public final class Csv {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(E-?[0-9]+)?");

    private Csv() {}

    public static String write(List<String> columns, List<List<String>> rows) {
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            printer.printRecord(columns.stream().map(Csv::inert));
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(Csv::inert).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** A column's name with its unit, if it has one. */
    public static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }

    /** With so many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }

    /** Unrounded; empty for a value that is missing or has no bound. */
    public static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value + 0.0) : "";
    }

    /** An apostrophe keeps a spreadsheet from running a user's text as a formula. */
    private static String inert(String cell) {
        String start = cell.stripLeading();
        return !start.isEmpty()
                        && "=+-@".indexOf(start.charAt(0)) >= 0
                        && !NUMBER.matcher(cell).matches()
                ? "'" + cell
                : cell;
    }
}
