package org.graphostat.internal.kinds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.graphostat.construction.Construction;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Field;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.input.TextFile;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.input.YamlTree;
import org.graphostat.internal.mechanics.kind.CommonKeys;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** A problem file that has been read and checked against its kind's keys. Every failure is a {@link BadInput}. */
public final class ProblemFile {
    private static final int NEWEST_FORMAT = 1;
    private static final Key<Integer> FORMAT =
            Key.of("format", new Type.Count(1, NEWEST_FORMAT), "the version of the file format; default 1");
    private static final Key<String> KIND =
            Key.of("kind", new Type.Words(), "the kind of problem").required();
    private static final Key<String> TITLE = Key.of("title", new Type.Words(), "the sheet's title");
    private static final Key<Node> CLAIMS = Key.of(
            "claims",
            new Type.Free("results and their values"),
            "numbers from elsewhere, to be checked against the drawing");

    /** The keys that every problem has. */
    public static final List<Key<?>> COMMON_KEYS =
            List.of(FORMAT, KIND, TITLE, CommonKeys.UNITS, CLAIMS, ExerciseKeys.EXERCISE);

    private final Source source;
    private final PointFiles files;
    private final Kind kind;
    private final Block block;
    private final List<Text> warnings;

    /** Warnings about the file's bytes, which reading its text again would not give. */
    private final List<Text> guesses;

    private ProblemFile(
            Source source, PointFiles files, Kind kind, Block block, List<Text> warnings, List<Text> guesses) {
        this.source = source;
        this.files = files;
        this.kind = kind;
        this.block = block;
        this.warnings = List.copyOf(warnings);
        this.guesses = List.copyOf(guesses);
    }

    private ProblemFile decodedWith(List<Text> guessed) {
        return new ProblemFile(source, files, kind, block, warnings, guessed);
    }

    public static Report solve(Path file) {
        return read(file).solve();
    }

    public static Report solve(String text, Path folder) {
        return read(text, folder).solve();
    }

    public static ProblemFile read(Path file) {
        return read(file, new HashSet<>());
    }

    /** The same; every other file that is asked for, found or not, is added to {@code named}. */
    public static ProblemFile read(Path file, Set<Path> named) {
        List<Text> guesses = new ArrayList<>();
        String text = TextFile.read(file, Position.START, guesses::add);
        return read(text, PointFiles.in(folderOf(file), named::add)).decodedWith(guesses);
    }

    /** Files that the text names lie in {@code folder}. */
    public static ProblemFile read(String text, Path folder) {
        return read(text, PointFiles.in(folder));
    }

    public static ProblemFile read(String text, PointFiles files) {
        List<BadInput.Fault> faults = new ArrayList<>();
        Node.Mapping mapping = parse(text, faults);
        Kind kind = Kinds.of(mapping);
        Normaliser tidy = new Normaliser(units(mapping), files);
        Node root = tidy.block(mapping, keys(kind), "");
        faults.addAll(tidy.faults());
        try {
            Block block = Block.check(root, "", keys(kind));
            if (faults.isEmpty()) {
                return new ProblemFile(new Source(text, root), files, kind, block, tidy.warnings(), List.of());
            }
        } catch (BadInput e) {
            // What could not be tidied was left as it stood, and has been reported with a better reason.
            e.faults().stream()
                    .filter(fault -> !tidy.gaveUpAt(fault.position()))
                    .forEach(faults::add);
        }
        throw new BadInput(faults);
    }

    /** A file whose kind is known, whatever else is wrong with it: enough to edit it by. */
    public record Outline(Source source, List<Key<?>> keys, Units units) {}

    public static Outline outline(String text, PointFiles files) {
        Node.Mapping mapping = parse(text, new ArrayList<>());
        List<Key<?>> keys = keys(Kinds.of(mapping));
        return new Outline(
                new Source(text, new Normaliser(units(mapping), files).block(mapping, keys, "")), keys, units(mapping));
    }

    private static Node.Mapping parse(String text, List<BadInput.Fault> faults) {
        Node written = YamlTree.parse(text, faults);
        if (!(written instanceof Node.Mapping mapping)) {
            throw new BadInput(
                    written.position(),
                    "a problem is a block of keys, not " + written.shown()
                            + "; begin with a line such as 'kind: earth-pressure'");
        }
        checkFormat(mapping);
        return mapping;
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** All keys that a file of this kind may have. */
    public static List<Key<?>> keys(Kind kind) {
        List<Key<?>> keys = new ArrayList<>(COMMON_KEYS);
        keys.addAll(kind.keys());
        return keys;
    }

    public Source source() {
        return source;
    }

    public Kind kind() {
        return kind;
    }

    public Block block() {
        return block;
    }

    public Units units() {
        return block.get(CommonKeys.UNITS, Units.SI);
    }

    /** Every value that stands in the file, with its type. */
    public List<Field> fields() {
        return Field.of(source.root(), keys(kind));
    }

    /** What the number at a path measures. */
    public Quantity quantityAt(String path) {
        List<Field> numbers = fields().stream()
                .filter(field -> source.number(field.path()).isPresent())
                .toList();
        for (Field field : numbers) {
            if (field.path().equals(path)) {
                return field.type().measures().orElse(Quantity.RATIO);
            }
        }
        throw new BadInput(
                source.root().locate(path),
                "the file gives no number at '" + path + "'; write one there, or take another path: "
                        + Spelling.advice(
                                path, numbers.stream().map(Field::path).toList()));
    }

    /** The same problem with other numbers at some paths. */
    public ProblemFile with(Map<String, Double> numbers) {
        return rewritten(source.with(numbers));
    }

    /** Another text in the same folder. */
    public ProblemFile rewritten(String text) {
        return read(text, files).decodedWith(guesses);
    }

    /** Refuses what the kind can tell to be wrong without constructing it. */
    public void check() {
        refusing(() -> kind.read(block));
    }

    /** The construction alone, in the table of an earlier report: what a figure in motion has time for. */
    public Report redrawn(Report before) {
        return refusing(() -> {
            Problem problem = kind.read(block);
            return before.redrawn(problem.construct())
                    .warned(warnings)
                    .warned(guesses)
                    .from(problem.origin());
        });
    }

    /** Solves the problem by both routes, and checks its claims. */
    public Report solve() {
        Report report = solveUnclaimed();
        return block.has(CLAIMS) ? report.claiming(Claims.read(block.get(CLAIMS), report)) : report;
    }

    /** The same without claims, which hold only for the numbers as they were given. */
    public Report solveUnclaimed() {
        return refusing(() -> {
            Problem problem = kind.read(block);
            Construction drawn = problem.construct();
            return Report.of(kind.name(), block.get(TITLE, ""), units(), drawn, problem.compute())
                    .sortedInto(problem.groups())
                    .warned(warnings)
                    .warned(guesses)
                    .from(problem.origin());
        });
    }

    /** Gives a kind's refusals their places in the file. */
    private <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new BadInput(source.root().locate(refusal.path()), String.valueOf(refusal.getMessage()));
        } catch (IllegalArgumentException e) {
            // The kernel gives up where lines that should meet are parallel within rounding.
            throw new BadInput(
                    Position.START,
                    "the figure degenerates (" + String.valueOf(e.getMessage()).replaceFirst("(?s):.*", "")
                            + "); look for a number that is far out of proportion to the others");
        }
    }

    /** Needed before any number can be read. A system that is not known is reported with the other faults. */
    private static Units units(Node.Mapping file) {
        for (Units units : Units.values()) {
            if (Normaliser.find(file, "units").orElse(file) instanceof Node.Scalar word
                    && word.text().strip().equalsIgnoreCase(units.name())) {
                return units;
            }
        }
        return Units.SI;
    }

    /** Before anything else, since a newer file's keys would only give misleading messages. */
    private static void checkFormat(Node.Mapping file) {
        if (Normaliser.find(file, FORMAT.name()).orElse(file) instanceof Node.Scalar version
                && Numbers.parse(version.text()).orElse(0) > NEWEST_FORMAT) {
            throw new BadInput(
                    version.position(),
                    "the file has format " + version.text() + ", and this Graphostat reads up to " + NEWEST_FORMAT
                            + "; use a newer release");
        }
    }
}
