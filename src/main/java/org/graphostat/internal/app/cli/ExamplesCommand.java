package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code examples} command. */
@Command(name = "examples", description = "Copies the bundled examples into a folder.")
final class ExamplesCommand extends WritingCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "Default: examples. Files that are there already are kept.")
    private Path folder = Path.of("examples");

    @Override
    Status run() throws IOException {
        List<Example> examples = Example.all();
        List<Path> users = force ? List.of() : new Destination(false).usersFiles(copies(examples), List.of());
        List<Example> wanted = examples.stream()
                .filter(example -> !users.contains(file(example)))
                .toList();
        write(copies(wanted), List.of());
        int kept = users.size();
        return print("Wrote " + wanted.size() + " examples"
                + (kept > 0 ? " and kept " + kept + " that were there and differ" : "")
                + ". Draw them with: graphostat draw " + folder + "\n");
    }

    private Outputs copies(List<Example> examples) {
        Outputs copies = new Outputs();
        examples.forEach(example -> copies.problem(file(example), example.text()));
        return copies;
    }

    private Path file(Example example) {
        return folder.resolve(example.name() + ".yaml");
    }
}
