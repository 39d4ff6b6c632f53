package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.render.export.FileName;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Occupied;
import org.graphostat.internal.render.output.Outputs;
import picocli.CommandLine.Option;

/** A command that writes files. */
abstract class WritingCommand extends Subcommand {
    @Option(
            names = "--force",
            description = "Also replaces files that Graphostat did not write, or that were edited; never an input.")
    boolean force;

    /** Writes files, and tells what they could not show. {@code inputs} begin with the problem. */
    final Destination.Receipt write(Outputs outputs, List<Path> inputs) throws IOException {
        Destination.Receipt receipt = new Destination(force).write(outputs, inputs);
        receipt.warnings().forEach(warning -> err().println("warning: " + warning));
        return receipt;
    }

    /** A line that tells of stale files, or nothing. */
    static String removal(Destination.Receipt receipt) {
        return receipt.removed().isEmpty() ? "" : "removed as out of date: " + Occupied.names(receipt.removed()) + "\n";
    }

    /** The line that tells what was written. */
    static String delivery(Path problem, Outputs outputs) {
        return FileName.shown(problem) + " -> " + FileName.shown(outputs.files()) + "\n";
    }
}
