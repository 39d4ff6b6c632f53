package org.graphostat.internal.render.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.graphostat.internal.render.export.FileName;

/** Says that nothing was written, because of files that are to be kept. The message has cause and remedy. */
public final class Occupied extends IOException {
    private static final long serialVersionUID = 1;
    private static final int MOST_NAMED = 6;

    private Occupied(Path file, String message) {
        super("cannot write " + FileName.shown(file) + ": " + message);
    }

    static Occupied byUser(List<Path> files) {
        String them = files.size() == 1 ? "it" : "them";
        return new Occupied(
                files.get(0),
                "it would overwrite " + names(files) + ", which Graphostat did not write, or not as "
                        + (files.size() == 1 ? "it is" : "they are") + " now; move " + them
                        + " away, name another place for the output, or replace " + them + " with --force");
    }

    static Occupied byInput(Path file) {
        return new Occupied(
                file,
                "it would overwrite " + names(List.of(file))
                        + ", and no output may overwrite the problem or its data; rename one of the two, or name"
                        + " another place for the output");
    }

    static Occupied byOutput(Path file, Path problem) {
        return new Occupied(
                file, "it would overwrite an output of " + FileName.shown(problem) + "; rename one of the two");
    }

    /** The files' names without their folders, and not too many. */
    public static String names(List<Path> files) {
        return FileName.shown(files.stream()
                        .limit(MOST_NAMED)
                        .map(file -> Objects.requireNonNullElse(file.getFileName(), file))
                        .toList())
                + (files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "");
    }
}
