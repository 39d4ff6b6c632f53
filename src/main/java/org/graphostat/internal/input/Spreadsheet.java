package org.graphostat.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table as spreadsheets save it: any of the usual delimiters, padded cells, empty rows. */
public final class Spreadsheet {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_CELLS = 1_000_000;
    private static final int SAMPLE = 200;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[-+−]?[\\d,]*\\.\\d+");

    /**
     * A row that is not empty. Its cells are trimmed, and empty ones at its end are left out.
     *
     * @param width how many cells were written, the empty ones too
     * @param decimalCommas whether the table shows that 1,250 is less than two
     */
    public record Row(List<String> cells, Position position, char delimiter, int width, boolean decimalCommas) {
        /** Empty beyond the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public Row with(List<String> others) {
            return new Row(others, position, delimiter, width, decimalCommas);
        }

        /** A cell's value in {@code unit}. A bare number is in the unit that the column is {@code headed} with, if any. */
        public double amount(int column, String headed, String unit) throws Amounts.Unreadable {
            String cell = cell(column);
            if (decimalCommas && cell.matches("[-+−]?\\d+,\\d+")) {
                cell = cell.replace(',', '.');
            }
            boolean bare = !cell.isEmpty()
                    && Character.isDigit(cell.charAt(cell.length() - 1))
                    && cell.chars().noneMatch(c -> c == '/' || c == ':');
            double value = Amounts.read(
                    bare && !headed.isEmpty() && !headed.equals(unit) ? cell + " " + headed : cell, unit, false);
            if (!Double.isFinite(value)) {
                throw new Amounts.Unreadable("check the exponent");
            }
            return value;
        }
    }

    private Spreadsheet() {}

    /** The rows without comments. */
    public static List<Row> rows(String written, String file) {
        return rowsAndComments(written, file).stream()
                .filter(row -> !row.cell(0).startsWith("# "))
                .toList();
    }

    static List<Row> rowsAndComments(String written, String file) {
        String text = written.replace('\u00a0', ' ').replace('\u202f', ' ');
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        char delimiter = declared ? declaration.group(1).charAt(0) : delimiter(text);
        if (text.chars().filter(c -> c == delimiter).count() > MOST_CELLS) {
            throw new BadInput(
                    new Position(file, 1, 1), "the table has more than " + MOST_CELLS + " cells; thin it out");
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(delimiter != '\t' && delimiter != ' ')
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>();
                for (String cell : record) {
                    if (delimiter != ' ' || !cell.isBlank()) {
                        cells.add(cell.strip());
                    }
                }
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (line > MOST_ROWS) {
                    throw new BadInput(
                            new Position(file, line, 1), "the table has more than " + MOST_ROWS + " rows; thin it out");
                }
                if (!cells.isEmpty() && !(declared && line == 1)) {
                    rows.add(new Row(cells, new Position(file, line, 1), delimiter, record.size(), false));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    new Position(file, line, 1), "the table has a stray quotation mark; save it again as CSV");
        }
        // Semicolons are what spreadsheets part cells with where the comma is the decimal sign.
        boolean commas = (delimiter == ';' || holds(rows, DECIMAL_COMMA)) && !holds(rows, DECIMAL_POINT);
        return commas
                ? rows.stream()
                        .map(row -> new Row(row.cells(), row.position(), delimiter, row.width(), true))
                        .toList()
                : rows;
    }

    private static boolean holds(List<Row> rows, Pattern number) {
        return rows.stream()
                .filter(row -> !row.cell(0).startsWith("# "))
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> number.matcher(cell).matches());
    }

    /**
     * The sign that most lines of numbers hold. A comma comes late, since it may be a decimal sign beside any other.
     */
    private static char delimiter(String text) {
        List<String> lines = sample(text, "(?! *(?:#|%|//)).*\\d.*");
        lines = lines.isEmpty() ? sample(text, ".*\\S.*") : lines;
        for (char sign : new char[] {';', '\t', '|'}) {
            if (2 * lines.stream().filter(line -> line.indexOf(sign) >= 0).count() >= Math.max(1, lines.size())) {
                return sign;
            }
        }
        long spaced = lines.stream().filter(Spreadsheet::isSpaced).count();
        return spaced > 0 && 2 * spaced >= lines.size() ? ' ' : ',';
    }

    /** The beginnings of the first lines of a form. The upper third is left out, as the titles stand there. */
    private static List<String> sample(String text, String form) {
        List<String> lines = text.lines()
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE)))
                .filter(Pattern.compile(form).asMatchPredicate())
                .limit(SAMPLE)
                .map(line -> line.replaceAll("\"[^\"]*(\"|$)", "0")
                        .replace(",\t", ",")
                        .replaceFirst(" +# .*", ""))
                .toList();
        return lines.subList(lines.size() / 3, lines.size());
    }

    private static boolean isSpaced(String line) {
        return line.indexOf(',') < 0
                ? line.strip().contains(" ")
                : !line.matches(".*(\\D,|,\\D|,\\d+,).*") && line.matches(".*\\d +[-+−]?\\d.*");
    }
}
