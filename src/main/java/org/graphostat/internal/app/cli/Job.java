package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphostat.internal.render.export.FileName;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Stem;

/** One problem file, and where its outputs go. */
record Job(Path problem, Stem stem) {
    /** The jobs for files and folders. What cannot be read is added to {@code faults}. */
    static List<Job> all(List<Path> inputs, Optional<Path> outputs, List<String> faults) {
        List<Job> jobs = new ArrayList<>();
        for (Path input : inputs) {
            if (!Files.isDirectory(input)) {
                jobs.add(new Job(input, outputs.isEmpty() ? Stem.of(input) : Stem.of(input, outputs.get())));
                continue;
            }
            int known = faults.size();
            List<Path> problems = new ArrayList<>();
            collect(input, Path.of(""), problems, faults);
            if (problems.isEmpty() && faults.size() == known) {
                faults.add(input + ": the folder holds no .yaml or .yml file; name a problem file or another folder");
            }
            Collections.sort(problems);
            for (Path relative : problems) {
                jobs.add(new Job(
                        input.resolve(relative), Stem.of(outputs.orElse(input).resolve(relative))));
            }
        }
        return jobs;
    }

    /** The first job for each stem. Another problem with that stem is added to {@code faults}. */
    static List<Job> distinct(List<Job> all, List<String> faults) {
        List<Job> jobs = new ArrayList<>();
        Map<Path, Path> taken = new HashMap<>();
        for (Job job : all) {
            Path problem = Destination.identity(job.problem());
            Stem stem = job.stem().absolute();
            Path place =
                    Destination.identity(stem.folder()).resolve(stem.folder().relativize(stem.path()));
            Path rival = taken.putIfAbsent(place, problem);
            if (rival == null) {
                jobs.add(job);
            } else if (!rival.equals(problem)) {
                faults.add(FileName.shown(job.problem()) + ":1:1: its outputs would overwrite those of "
                        + FileName.shown(rival) + "; rename one of the two");
            }
        }
        return jobs;
    }

    /** Adds the problems in and below a subfolder of {@code root}, by their paths from there. Links to folders are left. */
    private static void collect(Path root, Path below, List<Path> problems, List<String> faults) {
        Path folder = root.resolve(below);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Path relative = below.resolve(Objects.requireNonNull(file.getFileName()));
                String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                    if (!isHidden(file, name)) {
                        collect(root, relative, problems, faults);
                    }
                } else if ((name.endsWith(".yaml") || name.endsWith(".yml"))
                        && !Files.isDirectory(file)
                        && !isHidden(file, name)) {
                    problems.add(relative);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            faults.add(FileName.shown(folder) + ": the folder cannot be read; check its permissions");
        }
    }

    /** Hidden files and folders, and the locks and backups of editors and archivers. */
    private static boolean isHidden(Path file, String name) throws IOException {
        return name.startsWith(".")
                || name.startsWith("~")
                || name.endsWith("~")
                || name.contains("~.y")
                || name.equals("__macosx")
                || (Files.exists(file) && Files.isHidden(file));
    }
}
