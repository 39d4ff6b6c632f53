package org.graphostat.internal.app.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.graphostat.internal.input.Stamp;

/** Tells which problems have changed since they were drawn, or have a table or drawing that has. */
final class Watch {
    private static final long PAUSE_MILLISECONDS = 200;

    private final Map<Path, Map<Path, Stamp>> drawn = new HashMap<>();

    /** Before the problem is read, so that a save during the drawing is not missed. */
    void begin(Job job) {
        drawn.put(job.problem(), new HashMap<>(Map.of(job.problem(), Stamp.of(job.problem()))));
    }

    void end(Job job, Set<Path> inputs) {
        Map<Path, Stamp> stamps = Objects.requireNonNull(drawn.get(job.problem()));
        inputs.forEach(file -> stamps.putIfAbsent(file, Stamp.of(file)));
    }

    /** Waits a moment; false once the thread has been told to stop. */
    boolean pause() {
        try {
            Thread.sleep(PAUSE_MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    List<Job> changed(List<Job> jobs) {
        return jobs.stream()
                .filter(job -> {
                    Map<Path, Stamp> stamps = drawn.get(job.problem());
                    return stamps == null || Stamp.anyChanged(stamps);
                })
                .toList();
    }
}
