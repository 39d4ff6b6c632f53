package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.guide.Schema;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code schema} command. */
@Command(name = "schema", description = "Prints the JSON Schema of problem files, for editors.")
final class SchemaCommand extends WritingCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes it there instead.")
    private @Nullable Path output;

    @Override
    Status run() throws IOException {
        String schema = Schema.write();
        String sealed = Seal.of(schema).onSchema(schema);
        if (output == null) {
            return print(sealed);
        }
        Outputs outputs = new Outputs();
        outputs.text(output, sealed, Provenance::isSchema);
        write(outputs, List.of());
        return Status.DRAWN;
    }
}
