package org.graphostat.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.graphostat.internal.export.LessonIndex;
import org.graphostat.internal.export.OutputFiles;
import org.graphostat.internal.export.TerminalTable;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.output.Format;
import org.graphostat.internal.output.Outputs;
import org.graphostat.internal.output.Style;
import org.graphostat.internal.problem.ProblemFile;
import org.graphostat.internal.report.Report;
import org.graphostat.internal.sheet.Page;

/** Solves one problem file and writes its outputs. Safe for several threads. */
record Plotter(List<Format> formats, boolean steps, Style style) {
    /**
     * How a job went.
     *
     * @param inputs the files that were read or looked for
     */
    record Outcome(Status status, String out, String err, Set<Path> inputs, Optional<LessonIndex.Card> card) {}

    Outcome draw(Job job) {
        Set<Path> inputs = new LinkedHashSet<>(List.of(job.problem()));
        String failure;
        try {
            return write(job, ProblemFile.read(job.problem(), inputs).solve(), inputs);
        } catch (BadInput e) {
            failure = e.describe(job.problem().toString());
        } catch (IOException e) {
            failure = job.problem() + ": cannot write " + job.stem().with(".*") + " (" + OutputFiles.reason(e)
                    + "); choose another folder with -o";
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            failure = BadInput.breakdown(e).describe(job.problem().toString());
        }
        return new Outcome(Status.REFUSED, "", failure + "\n", inputs, Optional.empty());
    }

    private Outcome write(Job job, Report report, Set<Path> inputs) throws IOException {
        boolean onPaper = steps || !List.of(Format.JSON, Format.CSV).containsAll(formats);
        List<Page> pages = onPaper ? style.pages(report) : List.of();
        Outputs outputs = new Outputs(style);
        for (Format format : formats) {
            if (format == Format.CSV || format == Format.DXF || format == Format.HTML) {
                Outputs.spareForeign(job.stem().with(format.ending()));
            }
            outputs.add(job.stem(), format, report, pages);
        }
        if (steps) {
            List<Format> pictures = formats.stream().filter(Format::isSheet).toList();
            for (Format format : pictures.isEmpty() ? List.of(Format.SVG) : pictures) {
                outputs.slides(job.stem(), format, report, pages);
            }
        }
        outputs.write(inputs);
        StringJoiner names = new StringJoiner(", ", job.problem() + " -> ", "\n");
        for (Path file : outputs.files()) {
            names.add(file.toString());
        }
        StringBuilder warnings = new StringBuilder();
        for (String warning : outputs.warnings()) {
            warnings.append(job.problem()).append(": warning: ").append(warning).append('\n');
        }
        return new Outcome(
                report.isConfirmed() ? Status.DRAWN : Status.UNCONFIRMED,
                names + TerminalTable.write(report, style.language()) + "\n",
                warnings.toString(),
                inputs,
                formats.contains(Format.HTML)
                        ? Optional.of(LessonIndex.Card.of(job.stem().with(Format.HTML.ending()), report, pages.get(0)))
                        : Optional.empty());
    }
}
