package org.graphostat.internal.app.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Provenance;

/**
 * A hidden list of the tables and problems in an exercise's folder, each with a sum of its bytes. These files are there
 * to be edited, and one changed digit must make them the teacher's.
 */
final class Inventory {
    private static final String NAME = ".graphostat-exercise";
    private static final String HEADING = "# By these sums Graphostat tells whether a file of the exercise was edited.";

    private final Path file;
    private final KeyAudit audit;
    private final Set<String> old;
    private final StringBuilder fresh = new StringBuilder(HEADING + "\n");

    /** The {@code audit} judges where the folder has no list. */
    Inventory(Path folder, KeyAudit audit) {
        file = folder.resolve(NAME);
        this.audit = audit;
        old = Provenance.read(file).map(Inventory::lines).orElse(List.of()).stream()
                .collect(Collectors.toSet());
    }

    /** Adds a text to the outputs and to the list. */
    void text(Outputs outputs, Path target, String text) {
        outputs.text(target, text, content -> isOurs(target, content));
        fresh.append(entry(target, text.getBytes(UTF_8))).append('\n');
    }

    /** Adds the list itself. */
    void addTo(Outputs outputs) {
        outputs.text(file, fresh.toString(), content -> lines(content).contains(HEADING));
    }

    boolean isOurs(Path target, byte[] content) {
        return old.contains(HEADING) ? old.contains(entry(target, content)) : audit.isOurs(target, content);
    }

    private static String entry(Path target, byte[] content) {
        return Seal.sum(content) + " " + target.getFileName();
    }

    private static List<String> lines(byte[] content) {
        return List.of(new String(content, UTF_8).split("\r?\n", -1));
    }
}
