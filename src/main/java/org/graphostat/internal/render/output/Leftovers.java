package org.graphostat.internal.render.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphostat.internal.input.Stamp;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.Seal;

/**
 * Finds the outputs of an earlier run that must not lie beside the new ones of a stem: sheets, slides and tables beyond
 * those that are written now, and files in other formats that show another state of the problem.
 */
public final class Leftovers {
    private static final Pattern PICTURES = Pattern.compile("(\\.sheet\\d+)?\\.(svg|png)|\\.pdf");
    private static final Pattern ALL = Pattern.compile(
            "(\\.sheet\\d+|\\.step-\\d+)?\\.(svg|png)|(\\.steps)?\\.pdf|\\.(json|dxf|html)|(\\.\\w+)?\\.csv");

    private final Stem stem;
    private final Pattern endings;
    private final Verdict verdict;

    /** Tells which of the old files, in formats that are not written now, are out of date. */
    private interface Verdict {
        boolean isStale(Old file, List<Old> all, Collection<Path> inputs);
    }

    /** A file of ours. */
    @SuppressWarnings("ArrayRecordComponent") // Only read, and never compared.
    private record Old(Path path, Format format, byte[] content) {
        Optional<Seal> seal() {
            return format == Format.JSON || format == Format.CSV
                    ? Optional.empty()
                    : Seal.in(content).map(Seal.Impression::seal);
        }

        /** Whether it shows this report; empty if it cannot tell. */
        Optional<Boolean> shows(Report report, Seal fresh) {
            return switch (format) {
                case JSON ->
                    OwnJson.read(content)
                            .map(json -> json.title().equals(report.title())
                                    && json.findings().areOf(report));
                case CSV -> OwnTables.results(content).map(findings -> findings.areOf(report));
                case SVG, PNG, PDF, DXF, HTML -> seal().map(fresh::equals);
            };
        }
    }

    private Leftovers(Stem stem, Pattern endings, Verdict verdict) {
        this.stem = stem;
        this.endings = endings;
        this.verdict = verdict;
    }

    /** Of a problem. A file without a seal goes by what its fellows show, or failing that by its age. */
    public static Leftovers ofProblem(Stem stem, Report report, Seal seal) {
        return new Leftovers(stem, ALL, (file, all, inputs) -> {
            List<Boolean> witnesses = (file.seal().isPresent() ? List.of(file) : all)
                    .stream().flatMap(old -> old.shows(report, seal).stream()).toList();
            long written = Stamp.of(file.path()).changed();
            return witnesses.isEmpty()
                    ? inputs.stream().anyMatch(input -> Stamp.of(input).changed() > written)
                    : witnesses.contains(false);
        });
    }

    /** Of a variant of an exercise; {@code changed} decides on files without a seal. */
    public static Leftovers ofVariant(Stem stem, Seal seal, boolean changed) {
        return new Leftovers(stem, ALL, bySeal(seal, changed));
    }

    /** The same, of a stem that has pictures only. */
    public static Leftovers ofPictures(Stem stem, Seal seal, boolean changed) {
        return new Leftovers(stem, PICTURES, bySeal(seal, changed));
    }

    /** The same, of a sweep's chart. */
    public static Leftovers ofSweep(Stem stem, Seal seal, boolean changed) {
        return new Leftovers(
                stem,
                PICTURES,
                (file, all, inputs) -> file.seal()
                        .map(old -> !SweepFiles.showTheSame(old, seal))
                        .orElse(changed));
    }

    /** Of a file that the user has named: other formats under that name may be about something else. */
    public static Leftovers ofSeries(Stem stem) {
        return new Leftovers(stem, ALL, (file, all, inputs) -> false);
    }

    /** Every output of a stem. */
    public static Leftovers all(Stem stem) {
        return new Leftovers(stem, ALL, (file, all, inputs) -> true);
    }

    private static Verdict bySeal(Seal seal, boolean changed) {
        return (file, all, inputs) -> file.seal().map(old -> !old.equals(seal)).orElse(changed);
    }

    Stem stem() {
        return stem;
    }

    /** The stale files, among those that have the stem and one of the {@code present} endings. */
    List<Path> among(List<String> present, Set<Path> written, Collection<Path> inputs) {
        List<String> own = new ArrayList<>();
        boolean others = false;
        for (String ending : present) {
            if (endings.matcher(ending).matches()) {
                own.add(ending);
                others |= !written.contains(stem.with(ending));
            }
        }
        if (!others) {
            return List.of();
        }
        Set<String> renewed = new HashSet<>();
        for (String first : List.of(".svg", ".png", ".step-00.svg", ".step-00.png", ".csv")) {
            if (written.contains(stem.with(first))) {
                renewed.add(series(first));
            }
        }
        List<Old> all = own.stream().flatMap(ending -> read(ending).stream()).toList();
        return all.stream()
                .filter(old -> !written.contains(old.path()))
                .filter(old -> renewed.contains(series(ending(old.path()))) || verdict.isStale(old, all, inputs))
                .map(Old::path)
                .toList();
    }

    /** What the endings of all sheets in one format have in common; likewise those of slides, and of tables. */
    private static String series(String ending) {
        return ending.endsWith(".csv") ? ".csv" : ending.replaceFirst("\\.sheet\\d+|-\\d+", "");
    }

    private String ending(Path file) {
        return String.valueOf(file.getFileName()).substring(stem.name().length());
    }

    private Optional<Old> read(String ending) {
        Path file = stem.with(ending);
        Format format = Format.of(file).orElseThrow();
        String middle = ending.substring(0, ending.lastIndexOf('.'));
        boolean anothers = !middle.isEmpty()
                && (Files.exists(stem.with(middle + ".yaml")) || Files.exists(stem.with(middle + ".yml")));
        return Provenance.read(file)
                .filter(content -> !anothers
                        && ((format == Format.CSV && !middle.isEmpty())
                                ? isTable(content, middle.substring(1))
                                : Provenance.isOurs(format, content)))
                .map(content -> new Old(file, format, content));
    }

    private boolean isTable(byte[] content, String key) {
        return OwnTables.isTable(
                content,
                key,
                Provenance.read(stem.with(Format.JSON.ending()))
                        .flatMap(OwnJson::read)
                        .map(json -> json.columns().get(key))
                        .orElse(List.of()));
    }
}
