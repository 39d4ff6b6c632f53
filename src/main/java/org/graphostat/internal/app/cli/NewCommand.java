package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graphostat.internal.app.guide.Starter;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.render.output.Occupied;
import org.graphostat.internal.render.output.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code new} command. */
@Command(name = "new", description = "Writes a commented problem file to start from.")
final class NewCommand extends WritingCommand {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES}.")
    private String kind = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Default: KIND.yaml. A dash prints it instead.")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The same as FILE.")
    private @Nullable Path output;

    @Override
    Status run() throws IOException {
        Optional<Kind> known = Kinds.named(kind);
        if (known.isEmpty()) {
            return refuse("new: there is no kind '" + kind + "'; " + Spelling.advice(kind, Kinds.names()));
        }
        String text = Starter.of(known.get());
        Path given = Objects.requireNonNullElse(file, Objects.requireNonNullElse(output, Path.of("")));
        if (given.toString().equals("-")) {
            return print(text);
        }
        Path target = Files.isDirectory(given) ? given.resolve(known.get().name() + ".yaml") : given;
        Outputs outputs = new Outputs();
        outputs.problem(target, text);
        try {
            write(outputs, List.of());
        } catch (Occupied e) {
            return refuse(target + ": the file exists, and is left as it is; give another name after the kind, or"
                    + " replace it with --force");
        }
        return print("Wrote " + target + ". Draw it with: graphostat draw " + target + "\n");
    }

    /** The kinds, for help and completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kinds.names().iterator();
        }
    }
}
