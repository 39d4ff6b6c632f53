package org.graphostat.internal.app.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.internal.input.Spreadsheet.Row;

/** Who has given each row of answers, as forms and learning platforms export it. */
final class Students {
    private static final String OWNER = "(?:(?:what is|what s|enter|please|your|the|full|first|last|given|family|middle"
            + "|student s|students?|participant|respondent|and|ihr|dein|vollständiger|vor|und|q?\\d+) )*";
    private static final String NAME =
            OWNER + "(?:(?:first|last|full|sur|fore|student|vor|nach|familien)?names?(?: ?\\d)?"
                    + "|student|schüler(?: ?in)?|studierender?|teilnehmer(?: ?in)?|first|last)(?: surname| vorname)?";

    /** What tells namesakes apart, the better first. A bare "ID" comes last: Microsoft Forms counts responses in it. */
    private static final List<String> IDENTIFIERS = List.of(
            OWNER + "(?:(?:student|matriculation|registration|roll|candidate|id) (?:id|no|nr|number)"
                    + "|matrikel ?(?:nummer|nr)|id nummer)",
            OWNER + "(?:e ?mail(?: address| adresse)?|user ?name|login|nutzername|anmeldename)",
            "id|identifier");

    private static final String TIME = "(?i).*(?:time|date|zeit|datum|started|completed|submitted|begonnen|beendet).*";
    private static final String MOMENT = ".*(?:\\d:\\d\\d|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}).*";

    private final List<Integer> names;
    private final List<Integer> identifiers = new ArrayList<>();

    /** For each name, the identifiers that it comes with, and how many rows it has. */
    private final Map<String, Set<String>> namesakes = new HashMap<>();

    private final Map<String, Integer> entries = new HashMap<>();

    /** {@code answers} are the columns that hold answers; {@code oneEach} says that a student has a row for each. */
    Students(Columns table, Set<Integer> answers, boolean oneEach) {
        List<Integer> named = headed(table, NAME);
        IDENTIFIERS.stream()
                .limit(oneEach && !named.isEmpty() ? 2 : 3)
                .forEach(heading -> identifiers.addAll(headed(table, heading)));
        boolean onlyCounted = headed(table, IDENTIFIERS.get(2)).containsAll(identifiers);
        names = named.isEmpty() && onlyCounted ? firstOther(table, answers) : named;
        for (Row row : table.rows()) {
            namesakes.computeIfAbsent(written(row), name -> new HashSet<>()).add(identifier(row));
            entries.merge(written(row) + "\n" + identifier(row), oneEach ? 0 : 1, Integer::sum);
        }
    }

    /** The columns that say who a student is, in the table's order; none if {@link #name} is all of it. */
    List<Integer> columns() {
        List<Integer> columns = Stream.concat(names.stream(), identifiers.stream())
                .distinct()
                .sorted()
                .toList();
        return columns.size() > 1 ? columns : List.of();
    }

    /** All names in the row. Namesakes get their number or address too, and else their line. */
    String name(Row row) {
        String name = written(row);
        String identifier = identifier(row);
        String line = "line " + row.position().line();
        List<String> marks = new ArrayList<>();
        if (!identifier.isEmpty()
                && (name.isEmpty() || namesakes.getOrDefault(name, Set.of()).size() > 1)) {
            marks.add(identifier);
        }
        if (entries.getOrDefault(name + "\n" + identifier, 0) > 1 || (name.isEmpty() && marks.isEmpty())) {
            marks.add(line);
        }
        String first = name.isEmpty() ? marks.remove(0) : name;
        return marks.isEmpty() ? first : first + " (" + String.join(", ", marks) + ")";
    }

    /** A form may hold a name twice: from the account, and as typed. */
    private String written(Row row) {
        List<String> cells =
                names.stream().map(row::cell).filter(cell -> !cell.isEmpty()).toList();
        return cells.stream()
                .filter(cell -> cells.stream()
                        .noneMatch(other ->
                                !other.equals(cell) && List.of(other.split(" ")).contains(cell)))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private String identifier(Row row) {
        return identifiers.stream()
                .map(row::cell)
                .filter(cell -> !cell.matches("(?i)|anonym(ous)?|-"))
                .findFirst()
                .orElse("");
    }

    private static List<Integer> headed(Columns table, String heading) {
        return IntStream.range(0, table.names().size())
                .filter(i -> table.names()
                        .get(i)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]+", " ")
                        .strip()
                        .matches(heading))
                .boxed()
                .toList();
    }

    /** Without a known heading, the columns of words before the variant are taken, or else the first that is no time. */
    private static List<Integer> firstOther(Columns table, Set<Integer> answers) {
        List<Integer> others = IntStream.range(0, table.variant().orElseThrow())
                .filter(i -> !answers.contains(i) && !table.names().get(i).matches(TIME + "|result|ergebnis|answer"))
                .filter(i -> table.rows().stream().noneMatch(row -> row.cell(i).matches(MOMENT)))
                .boxed()
                .toList();
        List<Integer> words = others.stream()
                .filter(i -> table.rows().stream().anyMatch(row -> row.cell(i).matches(".*\\p{L}.*")))
                .toList();
        return words.isEmpty() ? others.stream().limit(1).toList() : words;
    }
}
