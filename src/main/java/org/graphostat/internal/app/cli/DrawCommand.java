package org.graphostat.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graphostat.internal.render.export.OutputFiles;
import org.graphostat.internal.render.html.LessonIndex;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Occupied;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code draw} command. */
@Command(
        name = "draw",
        description = "Draws problem files as sheets, and prints the results of one, or a line for each of several.",
        sortOptions = false,
        exitCodeListHeading = "%nExit status, the highest of the run:%n",
        exitCodeList = {
            "0:drawn",
            "1:drawn, but a claim is missed or drawn and computed values disagree",
            "2:bad input, or no solution"
        },
        versionProvider = Main.Version.class)
final class DrawCommand extends WritingCommand {
    private static final String INDEX = "index.html";

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_FOLDER",
            description = "A folder means every .yaml and .yml file below it.")
    private List<Path> inputs = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write. Default: beside each problem.")
    private @Nullable Path outputs;

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "svg, json, png, pdf, dxf, html, csv. Default: svg,json.")
    private List<Format> formats = List.of(Format.SVG, Format.JSON);

    @Option(names = "--steps", description = "Also writes one sheet for each step, for slides.")
    private boolean steps;

    @Option(names = "--tables", description = "Prints the results of every file, as it does for a single one.")
    private boolean tables;

    @Option(names = "--watch", description = "Draws again whenever a file is saved, until Ctrl+C.")
    private boolean watch;

    @Mixin
    private final PrintOptions print = new PrintOptions();

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    /** The lessons that have been drawn, by problem, for the indices. */
    private final Map<Path, LessonIndex.Card> cards = new TreeMap<>();

    @Override
    Status run() {
        List<String> faults = new ArrayList<>();
        List<Job> all = Job.all(inputs, Optional.ofNullable(outputs), faults);
        List<Job> jobs = Job.distinct(all, faults);
        faults.forEach(this::refuse);
        Watch watched = new Watch();
        boolean several = inputs.size() > 1 || Files.isDirectory(inputs.get(0));
        Status status = draw(jobs, all, watched, new Tally(several, faults.size()));
        if (watch) {
            err().println("Watching for changes; Ctrl+C ends.");
            err().flush();
            while (watched.pause()) {
                all = Job.all(inputs, Optional.ofNullable(outputs), new ArrayList<>());
                List<Job> changed = watched.changed(Job.distinct(all, new ArrayList<>()));
                status = changed.isEmpty() ? status : draw(changed, all, watched, new Tally(changed.size() > 1, 0));
            }
        }
        return status;
    }

    private Status draw(List<Job> jobs, List<Job> all, Watch watched, Tally tally) {
        Destination destination = new Destination(force, new Company(all, force));
        Plotter plotter = new Plotter(
                formats.stream().distinct().toList(), steps, tables || !tally.ofSeveral(), print.style(), destination);
        List<Path> removed = new ArrayList<>();
        Progress progress = new Progress(err(), jobs.size());
        if (watch) {
            jobs.forEach(watched::begin);
        }
        try (Batch<Job, Plotter.Outcome> batch = new Batch<>(jobs, plotter::draw)) {
            for (Job job : jobs) {
                Plotter.Outcome outcome = batch.next();
                progress.clear();
                out().print(outcome.out());
                out().flush();
                err().print(outcome.err());
                err().flush();
                progress.advance();
                tally.add(outcome.status(), outcome.warned());
                outcome.card().ifPresent(card -> cards.put(job.problem(), card));
                removed.addAll(outcome.removed());
                if (watch) {
                    watched.end(job, outcome.inputs());
                }
            }
        }
        progress.clear();
        withdrawIndices(removed);
        Status status = tally.status().or(indices(all));
        out().print(tally.summary(print.style().language()));
        out().flush();
        return status;
    }

    /** One index for each folder that was asked for, or for the folder that all of them go to. */
    private Status indices(List<Job> all) {
        Status status = Status.DRAWN;
        for (Path folder : cards.isEmpty() ? List.<Path>of() : indexed()) {
            Path index = folder.resolve(INDEX);
            List<LessonIndex.Card> own = cards.values().stream()
                    .filter(card -> card.lesson().startsWith(folder))
                    .toList();
            try {
                if (own.stream()
                        .anyMatch(card -> Destination.identity(card.lesson()).equals(Destination.identity(index)))) {
                    status = refuse(index + ": a lesson has the name of the folder's index; rename its problem file");
                } else if (!own.isEmpty()) {
                    Outputs page = new Outputs();
                    page.text(
                            index,
                            Format.HTML,
                            LessonIndex.write(folder, own, print.style().language()));
                    write(page, all.stream().map(Job::problem).toList());
                    out().println("index -> " + index);
                }
            } catch (Occupied e) {
                status = refuse(folder + ": " + e.getMessage());
            } catch (IOException e) {
                status = refuse(index + ": cannot write the index (" + OutputFiles.reason(e)
                        + "); choose another folder with -o");
            }
        }
        return status;
    }

    private List<Path> indexed() {
        return inputs.stream()
                .filter(Files::isDirectory)
                .map(given -> outputs == null ? given : outputs)
                .distinct()
                .toList();
    }

    /** An index that leads to a lesson that was removed is as stale as the lesson. */
    private void withdrawIndices(List<Path> removed) {
        for (Path file : removed) {
            Path lesson = file.toAbsolutePath().normalize();
            boolean isLesson = Format.of(file).equals(Optional.of(Format.HTML));
            for (Path above = lesson.getParent(); isLesson && above != null; above = above.getParent()) {
                Path folder = above;
                Outputs none = new Outputs();
                none.retire(
                        folder.resolve(INDEX),
                        old -> Provenance.isOurs(Format.HTML, old)
                                && LessonIndex.leadsTo(new String(old, UTF_8), folder, lesson));
                try {
                    out().print(removal(write(none, List.of())));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }
}
