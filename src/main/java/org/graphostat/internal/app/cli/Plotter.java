package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.FileName;
import org.graphostat.internal.render.export.OutputFiles;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.TerminalTable;
import org.graphostat.internal.render.html.LessonIndex;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Leftovers;
import org.graphostat.internal.render.output.Occupied;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Style;
import org.graphostat.internal.render.sheet.Page;

/**
 * Solves one problem file and writes its outputs. Safe for several threads.
 *
 * @param tables whether all results are told, or only what speaks against them
 */
record Plotter(List<Format> formats, boolean steps, boolean tables, Style style, Destination destination) {
    /**
     * How a job went.
     *
     * @param inputs the files that were read or looked for
     * @param removed the stale outputs that are gone
     */
    record Outcome(
            Status status,
            boolean warned,
            String out,
            String err,
            Set<Path> inputs,
            List<Path> removed,
            Optional<LessonIndex.Card> card) {}

    Outcome draw(Job job) {
        Set<Path> inputs = new LinkedHashSet<>(List.of(job.problem()));
        String name = FileName.shown(job.problem());
        String failure;
        try {
            return write(job, ProblemFile.read(job.problem(), inputs), inputs);
        } catch (BadInput e) {
            failure = e.describe(name) + older(job, inputs);
        } catch (Occupied e) {
            failure = name + ": " + e.getMessage();
        } catch (IOException e) {
            failure = name + ": cannot write " + FileName.shown(job.stem().path()) + ".* (" + OutputFiles.reason(e)
                    + "); choose another folder with -o";
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            failure = BadInput.breakdown(e).describe(name) + older(job, inputs);
        }
        return new Outcome(Status.REFUSED, false, "", failure + "\n", inputs, List.of(), Optional.empty());
    }

    /** A slip of the pen should not cost the last good sheet. So it stays, but nobody must take it for a new one. */
    private String older(Job job, Set<Path> inputs) {
        List<Path> older = new ArrayList<>(destination.find(Leftovers.all(job.stem()), List.copyOf(inputs)));
        older.removeAll(inputs);
        return older.isEmpty()
                ? ""
                : "\n" + FileName.shown(job.problem()) + ": warning: left from an earlier run, and out of date: "
                        + Occupied.names(older);
    }

    private Outcome write(Job job, ProblemFile problem, Set<Path> inputs) throws IOException {
        Report report = problem.solve();
        boolean onPaper = !List.of(Format.JSON, Format.CSV).containsAll(formats);
        List<Page> pages = onPaper ? style.pages(report) : List.of();
        Outputs outputs = new Outputs(style);
        Seal seal = Seal.of(report);
        for (Format format : formats) {
            outputs.add(job.stem(), format, report, pages, seal, problem.source());
        }
        if (steps) {
            List<Format> pictures = formats.stream().filter(Format::isSheet).toList();
            for (Format format : pictures.isEmpty() ? List.of(Format.SVG) : pictures) {
                outputs.slides(job.stem(), format, report, seal);
            }
        }
        outputs.supersede(Leftovers.ofProblem(job.stem(), report, seal));
        Destination.Receipt receipt = destination.write(outputs, List.copyOf(inputs));
        StringBuilder warnings = new StringBuilder();
        for (String warning : receipt.warnings()) {
            warnings.append(FileName.shown(job.problem()))
                    .append(": warning: ")
                    .append(warning)
                    .append('\n');
        }
        String results = tables
                ? TerminalTable.write(report, style.language()) + "\n"
                : TerminalTable.objections(report, style.language());
        return new Outcome(
                report.isConfirmed() ? Status.DRAWN : Status.UNCONFIRMED,
                !report.warnings().isEmpty() || !receipt.warnings().isEmpty(),
                WritingCommand.delivery(job.problem(), outputs) + WritingCommand.removal(receipt) + results,
                warnings.toString(),
                inputs,
                receipt.removed(),
                formats.contains(Format.HTML)
                        ? Optional.of(LessonIndex.Card.of(job.stem().with(Format.HTML.ending()), report, pages.get(0)))
                        : Optional.empty());
    }
}
