package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.web.Playground;
import org.graphostat.internal.render.export.FileName;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code playground} command. */
@Command(
        name = "playground",
        description = "Writes one page on which any problem is typed, built and dragged in a browser.")
final class PlaygroundCommand extends WritingCommand {
    private static final String NAME = "playground.html";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: " + NAME + ".")
    private Path output = Path.of(NAME);

    @Option(names = "--lang", paramLabel = "LANG", description = "en or de. Default: en.")
    private Language language = Language.EN;

    @Override
    Status run() throws IOException {
        Path file = Files.isDirectory(output) ? output.resolve(NAME) : output;
        Outputs outputs = new Outputs();
        outputs.playground(file, Playground.write(language));
        write(outputs, List.of());
        return print("Wrote " + FileName.shown(file) + ". Open it in a browser, or put it on any web site.\n");
    }
}
