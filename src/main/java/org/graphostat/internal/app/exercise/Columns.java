package org.graphostat.internal.app.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Spreadsheet;
import org.graphostat.internal.input.TextFile;
import org.graphostat.text.Text;

/** The row of headings in a table: each a name, perhaps with a unit in brackets. */
final class Columns {
    private static final List<String> VARIANT =
            List.of("variant", "variante", "version", "worksheet", "blatt", "variant_no", "variant_number");

    private static final Pattern HEADING = Pattern.compile("(.{1,200}?) *[\\[(]([^\\[(]{0,20})[\\])][ ?:*]*");

    /** What a quiz in Google Forms adds to a question's heading for its further columns. */
    private static final String MARKING = "Score|Feedback|Punktzahl";

    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final Spreadsheet.Row heading;
    private final List<Spreadsheet.Row> rows;

    private Columns(Spreadsheet.Row heading, List<Spreadsheet.Row> rows) {
        this.heading = heading;
        this.rows = rows;
        for (String cell : heading.cells()) {
            Matcher parts = HEADING.matcher(cell);
            boolean hasUnit = parts.matches() && !parts.group(2).matches(MARKING);
            names.add((hasUnit ? parts.group(1) : cell).replaceFirst("^'", ""));
            units.add(
                    hasUnit && !parts.group(2).strip().equals("-")
                            ? parts.group(2).strip()
                            : "");
        }
    }

    /** Reads a table from its first row that names a variant; titles above that are passed over. */
    static Columns read(Path file, String remedy, Consumer<Text> warnings) {
        Position top = new Position(file.toString(), 1, 1);
        List<Spreadsheet.Row> rows = Spreadsheet.rows(TextFile.read(file, top, warnings), file.toString());
        for (int i = 0; i < rows.size(); i++) {
            Columns columns = new Columns(rows.get(i), rows.subList(i + 1, rows.size()));
            if (rows.get(i).cells().size() > 1 && columns.find(VARIANT).isPresent()) {
                return columns;
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            Columns columns = new Columns(rows.get(i), rows.subList(i + 1, rows.size()));
            if (rows.get(i).cells().size() > 2 && columns.variant().isPresent()) {
                return columns;
            }
        }
        throw new BadInput(top, "the table has no column headed 'variant'; " + remedy);
    }

    /**
     * The table with those headings put together that were cut at a comma, as "Reaction C, y" is without quotation marks.
     * Refuses it where the rows leave in doubt which heading an answer stands under.
     */
    Columns mended(List<Question> questions) {
        Headings headings = new Headings(questions);
        int widest = rows().stream().mapToInt(Spreadsheet.Row::width).max().orElse(heading.width());
        List<String> cells = heading.cells();
        int width = heading.width();
        for (int i = 0; i < cells.size(); i++) {
            int pieces = headings.pieces(cells, i);
            // What follows a whole label is its unit only if the rows have no cell for it.
            if (pieces > 1 && (widest < width || headings.match(cells.get(i)).isEmpty())) {
                cells = Headings.joined(cells, i, pieces);
                width -= pieces - 1;
            }
        }
        Columns mended = new Columns(heading.with(cells), rows());
        if ((width < heading.width() && widest > width)
                || (heading.delimiter() == ',' && widest < cells.size() && mended.mayHideACut(questions))) {
            throw new BadInput(
                    position(),
                    "the headings do not fit the rows, so nothing is marked; put a heading that holds a comma in"
                            + " quotation marks, and give each row one cell for each heading");
        }
        return mended;
    }

    /** Whether more than one heading before the last answer is neither a result nor the variant. */
    private boolean mayHideACut(List<Question> questions) {
        List<Integer> known = new ArrayList<>(List.of(variant().orElseThrow()));
        places(questions).forEach(place -> place.ifPresent(found -> known.add(found.column())));
        return Collections.max(known) + 1 - known.size() > 1;
    }

    /** The column of one of these names: as it is spelt, or else whatever its case and spaces. */
    OptionalInt find(List<String> wanted) {
        int[] found = IntStream.range(0, names.size())
                .filter(i -> wanted.contains(names.get(i)))
                .toArray();
        if (found.length == 0) {
            List<String> spelt = wanted.stream().map(Normaliser::spelt).toList();
            found = IntStream.range(0, names.size())
                    .filter(i -> spelt.contains(Normaliser.spelt(names.get(i))))
                    .toArray();
        }
        if (found.length > 1) {
            throw new BadInput(position(), "two columns are headed '" + wanted.get(0) + "'; keep one");
        }
        return Arrays.stream(found).findFirst();
    }

    OptionalInt variant() {
        OptionalInt column = find(VARIANT);
        return column.isPresent() ? column : asking("variante?|worksheet");
    }

    /** Where the answers to a question stand, and the unit of a bare number there; empty for that of the key. */
    record Place(int column, String unit) {}

    /** For each question, the column that its key heads, or else a question that holds the key, or else its label. */
    List<Optional<Place>> places(List<Question> questions) {
        Headings headings = new Headings(questions);
        List<Optional<Headings.Match>> matches =
                heading.cells().stream().map(headings::match).toList();
        List<Optional<Place>> places = new ArrayList<>();
        for (Question question : questions) {
            OptionalInt keyed = find(List.of(question.key()));
            keyed = keyed.isPresent() ? keyed : asking(Pattern.quote(Normaliser.spelt(question.key())));
            List<Place> found = new ArrayList<>();
            keyed.ifPresent(column -> found.add(new Place(column, unit(column))));
            for (int i = 0; i < matches.size() && keyed.isEmpty(); i++) {
                int column = i;
                matches.get(i)
                        .filter(match -> match.question() == places.size())
                        .ifPresent(match -> found.add(new Place(column, match.unit())));
            }
            if (found.size() > 1) {
                throw new BadInput(position(), "two columns are headed for '" + question.key() + "'; keep one");
            }
            places.add(found.stream().findFirst());
        }
        return places;
    }

    /** Forms head a column with the whole question, and put its points and feedback beside it. */
    private OptionalInt asking(String word) {
        Pattern question = Pattern.compile(
                "(?:(?:q?\\d+[.):]?|what|which|is|was|the|your|enter|give|of|value|welche|ihre|deine)_+)*(?:" + word
                        + ")(?:_(?:number|no\\.?|nr\\.?|do_you_have|did_you_get))?[_?:*]*");
        int[] found = IntStream.range(0, names.size())
                .filter(i -> question.matcher(Normaliser.spelt(names.get(i))).matches())
                .toArray();
        return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
    }

    List<String> names() {
        return names;
    }

    String unit(int column) {
        return units.get(column);
    }

    Position position() {
        return heading.position();
    }

    /** The rows below the headings, without repeats of those. */
    List<Spreadsheet.Row> rows() {
        return rows.stream().filter(row -> !row.cells().equals(heading.cells())).toList();
    }
}
