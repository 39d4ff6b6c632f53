package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.Callable;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.render.export.OutputFiles;
import org.graphostat.internal.render.output.Occupied;
import picocli.CommandLine.Option;

/** What all commands share: the help option, the two streams, and how failures are told. */
abstract class Subcommand implements Callable<Integer> {
    private PrintWriter out = new PrintWriter(Writer.nullWriter());
    private PrintWriter err = out;
    private String name = "";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    abstract Status run() throws IOException;

    /** Gives the command its name and its streams. */
    final Subcommand attached(String command, PrintWriter output, PrintWriter errors) {
        name = command;
        out = output;
        err = errors;
        return this;
    }

    /** The file that a fault's line and column refer to, unless it names another. */
    String subject() {
        return name;
    }

    @Override
    public final Integer call() {
        try {
            return run().code();
        } catch (BadInput e) {
            return refuse(e.describe(subject())).code();
        } catch (Occupied e) {
            return refuse(subject() + ": " + e.getMessage()).code();
        } catch (IOException e) {
            return refuse(subject() + ": cannot write the output (" + OutputFiles.reason(e)
                            + "); choose another place for it")
                    .code();
        } catch (RuntimeException | OutOfMemoryError e) {
            return refuse(BadInput.breakdown(e).describe(subject())).code();
        }
    }

    final PrintWriter out() {
        return out;
    }

    final PrintWriter err() {
        return err;
    }

    /** Prints a command's whole result, which is worth nothing if it is cut short. */
    final Status print(String result) {
        out().print(result);
        return out().checkError()
                ? refuse(subject() + ": standard output took only a part; check that the disk has room")
                : Status.DRAWN;
    }

    final Status refuse(String message) {
        err().println(message);
        err().flush();
        return Status.REFUSED;
    }
}
