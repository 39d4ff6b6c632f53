package org.graphostat.internal.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.graphostat.internal.app.studio.Launcher;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.TextFile;
import org.graphostat.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code studio} command. */
@Command(name = "studio", description = "Opens the window in which problems are dragged, stepped through and edited.")
final class StudioCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A problem file. Default: the gallery of examples.")
    private @Nullable Path file;

    @Option(names = "--lang", paramLabel = "LANG", description = "en or de, for menus and sheets. Default: en.")
    private Language language = Language.EN;

    @Override
    Status run() {
        if (file != null) {
            // A file that is not there is told here, where its name was typed.
            TextFile.read(file, Position.START);
        }
        return Launcher.open(Optional.ofNullable(file), language)
                .map(this::refuse)
                .orElse(Status.DRAWN);
    }

    @Override
    String subject() {
        return file == null ? super.subject() : file.toString();
    }
}
