package org.graphostat.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.internal.render.output.Stem;
import org.jspecify.annotations.Nullable;

/** The problems that are drawn in one run, so that none harms another, whichever comes first. */
final class Company implements Destination.Neighbours {
    private final List<Job> jobs;
    private final boolean force;
    private final Set<Path> problems = new HashSet<>();
    private final Map<Path, Path> owners = new HashMap<>();
    private @Nullable Set<Path> data;

    /** The jobs are all that were asked for, also those that are refused or, in a watch, unchanged. */
    Company(List<Job> jobs, boolean force) {
        this.jobs = jobs;
        this.force = force;
        for (Job job : jobs) {
            problems.add(Destination.identity(job.problem()));
            owners.putIfAbsent(job.stem().absolute().path(), job.problem());
        }
    }

    @Override
    public boolean read(Path file) {
        Path real = Destination.identity(file);
        // Reading every problem twice takes time. Of our own files, only tables and drawings can be a problem's data.
        Format format = Format.of(file).orElse(Format.CSV);
        boolean possible = jobs.size() > 1 && (force || format == Format.CSV || format == Format.DXF);
        return problems.contains(real) || (possible && data().contains(real));
    }

    @Override
    public Optional<Path> owner(Stem stem) {
        return Optional.ofNullable(owners.get(stem.absolute().path()));
    }

    private Set<Path> data() {
        if (data == null) {
            Set<Path> named = new HashSet<>();
            for (Job job : jobs) {
                try {
                    ProblemFile.read(job.problem(), named);
                } catch (RuntimeException | StackOverflowError e) {
                    // Its own job tells what is wrong with it.
                    mentioned(job.problem(), named);
                }
            }
            Set<Path> real = new HashSet<>();
            named.forEach(file -> real.add(Destination.identity(file)));
            data = real;
        }
        return data;
    }

    /** Adds what looks like a table or a drawing in a problem that cannot be read. */
    private static void mentioned(Path problem, Set<Path> named) {
        Matcher name = Pattern.compile("(?i)[^\\s\"'{\\[,:][^\\n\"'{\\[,:]{0,250}?\\.(csv|dxf)\\b")
                .matcher(new String(Provenance.read(problem).orElse(new byte[0]), UTF_8));
        name.results().forEach(found -> beside(problem, found.group()).ifPresent(named::add));
    }

    private static Optional<Path> beside(Path problem, String name) {
        try {
            return Optional.of(problem.resolveSibling(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
