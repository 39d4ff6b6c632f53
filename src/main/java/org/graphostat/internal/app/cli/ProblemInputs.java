package org.graphostat.internal.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphostat.internal.kinds.ProblemFile;

/** A problem, and the files that it was read from, its own first. */
record ProblemInputs(ProblemFile problem, List<Path> files) {
    static ProblemInputs read(Path file) {
        Set<Path> files = new LinkedHashSet<>(List.of(file));
        ProblemFile problem = ProblemFile.read(file, files);
        return new ProblemInputs(problem, List.copyOf(files));
    }
}
