package org.graphostat.internal.render.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.internal.render.export.CsvReport;

/**
 * Knows our CSV files, which have no room for a seal, by their headings and by the way their cells are spelt. A column
 * or a remark that was added, or the numbers as a spreadsheet saves them, make a file the user's.
 */
public final class OwnTables {
    /** The columns of a table of grades. The first release ends with the verdict. */
    public static final List<String> GRADES = List.of(
            "student", "variant", "result", "answer", "expected", "tolerance", "unit", "verdict", "total", "out_of");

    /** What the headings after those begin with, which keep the students' name columns. */
    public static final String STUDENT = "student: ";

    private static final Pattern NUMBER = Pattern.compile("(-?\\d+\\.\\d+(E-?\\d+)?)?");
    private static final Pattern RESULT =
            Pattern.compile("[a-z][a-z0-9_]*(\\..+)?\\|[^|]*\\|[^|]*\\|\\S*\\|[^|]*\\|(true|false)?"
                    + "(\\|(constructed|derived|computed))?");

    /** The tables of the first release, as key and columns: by now one may be gone, or have other columns. */
    private static final Set<String> TABLES = Set.of(
            "collapse_hinges:joint,x,y",
            "correction:round,base_width,batter_share,stress_toe_no_uplift,stress_heel,empty_stress_toe,empty_stress_heel",
            "distribution:depth,thrust,pressure",
            "distribution:level,pressure,moment",
            "faces:level,shear_toe,shear_heel,principal_toe_body,principal_heel_body",
            "family:height,base_width,batter_share",
            "joints:joint,x,y,normal,shear,eccentricity",
            "joints:level,width,normal,shear,eccentricity,stress_toe,stress_heel",
            "joints_empty:level,width,normal,shear,eccentricity,stress_toe,stress_heel",
            "kern:corner,x,y",
            "max_thrust_hinges:joint,x,y",
            "min_thrust_hinges:joint,x,y",
            "parts:x,y,horizontal,vertical",
            "planes:angle,stress_peak,overturning_ratio,sliding_ratio,toe_pressure",
            "trials:trial,base_width,weight,height");

    /** The share of a tolerance that is lost when an answer is written with fewer digits. */
    private static final double BORDER = 1e-6;

    /** A larger table is taken for the user's unread, as its cells might not fit into memory. */
    private static final int MOST_CELLS = 1_000_000;

    private OwnTables() {}

    /** The headings and rows of a file that is spelt just as {@link Csv} spells them; else nothing. */
    public static List<List<String>> rows(byte[] file) {
        String text = new String(file, UTF_8);
        if (text.chars().filter(c -> c == ',' || c == '\n').count() > MOST_CELLS) {
            return List.of();
        }
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
            List<List<String>> rows = parser.stream().map(CSVRecord::toList).toList();
            boolean ours = !rows.isEmpty()
                    && rows.stream().allMatch(row -> row.size() == rows.get(0).size())
                    && Csv.write(rows.get(0), rows.subList(1, rows.size()))
                            .replace("\r", "")
                            .equals(text.replace("\r", ""));
            return ours ? rows : List.of();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** A heading without its unit. */
    public static String key(String heading) {
        return heading.replaceFirst(" \\[.*]$", "");
    }

    static Optional<Findings> results(byte[] file) {
        List<List<String>> rows = rows(file);
        if (rows.isEmpty()
                || !String.join(",", rows.get(0)).matches("result,drawn,computed,unit,claimed,holds(,how)?")) {
            return Optional.empty();
        }
        Map<String, Double> values = new HashMap<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            if (!RESULT.matcher(String.join("|", row)).matches()
                    || row.get(4).isEmpty() != row.get(5).isEmpty()
                    || !areNumbers(List.of(row.get(1), row.get(2), row.get(4)))) {
                return Optional.empty();
            }
            String value = row.get(row.get(1).isEmpty() ? 2 : 1);
            values.put(row.get(0), value.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(value));
        }
        return Optional.of(new Findings(values));
    }

    /** Whether it is the table {@code key}, with its usual columns or with the given ones. */
    static boolean isTable(byte[] file, String key, List<String> columns) {
        List<List<String>> rows = rows(file);
        if (rows.isEmpty()) {
            return false;
        }
        if (rows.get(0).get(0).equals(CsvReport.NAME)) {
            rows = rows.stream().map(row -> row.subList(1, row.size())).toList();
        }
        List<String> keys = rows.get(0).stream().map(OwnTables::key).toList();
        return (keys.equals(columns) || TABLES.contains(key + ":" + String.join(",", keys)))
                && rows.stream().skip(1).allMatch(OwnTables::areNumbers);
    }

    /** The wordings in a sweep's last column, whatever numbers they hold. */
    static Set<String> notes(byte[] sweep) {
        return rows(sweep).stream()
                .map(row -> row.get(row.size() - 1).replaceAll("[-−]?\\d+([.,]\\d+)*", "0"))
                .filter(note -> !note.isEmpty())
                .collect(Collectors.toSet());
    }

    static boolean isSweep(byte[] file) {
        List<List<String>> rows = rows(file);
        int last = rows.size() < 2 ? 0 : rows.get(0).size() - 1;
        return last > 0
                && rows.get(0).get(last).equals("notes")
                && rows.stream().skip(1).allMatch(row -> !row.get(0).isEmpty() && areNumbers(row.subList(0, last)));
    }

    /** Whether it is a table of verdicts and totals, none of which the teacher has overruled. */
    public static boolean isGrades(byte[] file) {
        List<List<String>> rows = rows(file);
        if (rows.isEmpty()) {
            return false;
        }
        List<String> columns = rows.get(0);
        List<List<String>> marks = rows.subList(1, rows.size());
        boolean summed = Collections.indexOfSubList(columns, GRADES) == 0
                && columns.stream().skip(GRADES.size()).allMatch(column -> column.startsWith(STUDENT))
                && marks.stream().map(row -> row.get(9)).distinct().count() <= 1
                && marks.stream().collect(Collectors.groupingBy(row -> row.subList(0, 2))).values().stream()
                        .allMatch(OwnTables::addsUp);
        return (summed || columns.equals(GRADES.subList(0, GRADES.indexOf("total"))))
                && marks.stream().allMatch(OwnTables::followsFromTheKey);
    }

    /** Whether each row of one student has as its total the number of results that are within. */
    private static boolean addsUp(List<List<String>> marks) {
        Set<String> right = marks.stream().map(row -> row.get(2)).collect(Collectors.toCollection(HashSet::new));
        marks.stream().filter(row -> !row.get(7).equals("within")).forEach(row -> right.remove(row.get(2)));
        return marks.stream().allMatch(row -> row.get(8).equals("" + right.size()));
    }

    private static boolean followsFromTheKey(List<String> row) {
        OptionalDouble answer = Numbers.parse(row.get(3));
        double expected = Numbers.parse(row.get(4)).orElse(Double.NaN);
        double tolerance = Numbers.parse(row.get(5)).orElse(Double.NaN);
        double excess = Math.abs(answer.orElse(Double.NaN) - expected) - tolerance;
        double border = BORDER * Math.max(1, Math.abs(expected));
        return switch (row.get(7)) {
            case "within" -> excess <= border;
            case "off", "wrong sign" -> excess >= -border;
            case "missing", "unreadable" -> true;
            default -> false;
        };
    }

    private static boolean areNumbers(List<String> cells) {
        return cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches());
    }
}
