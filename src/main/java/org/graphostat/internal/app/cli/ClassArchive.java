package org.graphostat.internal.app.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The class-data archive with which the launchers start Java. They choose its name, and pass it if it is there. An
 * empty one says that this Java could make none. Nothing here may print or fail: the program runs without it too.
 */
final class ClassArchive {
    /** Each is some 30 MB. More than one is kept for those who change between jars or Javas. */
    private static final int KEPT = 4;

    /** The exit status of a Java that the user has stopped, which does not mean that it cannot make an archive. */
    private static final int CTRL_C = 130;

    private static final Duration RETRY = Duration.ofDays(1);
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path file;
    private final Path folder;
    private Path jar = Path.of(System.getProperty("java.class.path"));

    ClassArchive(String name) {
        file = Path.of(name).toAbsolutePath();
        folder = Objects.requireNonNull(file.getParent());
    }

    /** Makes the archive, unless another process is at it. It appears whole or not at all. */
    void make() {
        Path work = folder.resolve("work");
        try (FileChannel door =
                        FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = door.tryLock()) {
            if (lock != null && !Files.exists(file)) {
                delete(work);
                Files.createDirectory(work);
                // Java archives no class from a jar whose path needs escapes in a URL. The Unix launcher runs a copy.
                if (File.separatorChar == '/' && needsEscapes(jar) && !needsEscapes(folder.toRealPath())) {
                    Path copy = flushed(Files.copy(jar, work.resolve("jar")));
                    jar = Files.move(copy, beside(file, ".jar"), StandardCopyOption.ATOMIC_MOVE);
                }
                Path made = dump(work);
                Files.writeString(beside(file, ".txt"), origin(made));
                Files.move(made, file, StandardCopyOption.ATOMIC_MOVE);
                delete(work);
                prune();
            }
        } catch (IOException | InterruptedException e) {
            // The next run tries again.
        }
    }

    /**
     * Removes an archive that Java has turned down, so that the next run makes another. The launcher cannot see every
     * change, such as another Java behind the same version manager. If nothing has changed, the user's options are the
     * cause, and a new archive would fare no better.
     */
    void review() {
        if (System.getProperty("java.vm.info", "").contains("sharing")
                && file.toFile().length() > 0) {
            return;
        }
        try {
            long age = System.currentTimeMillis() - file.toFile().lastModified();
            if ((Files.size(file) == 0 && age > RETRY.toMillis())
                    || !Files.exists(beside(file, ".txt"))
                    || !Files.readString(beside(file, ".txt")).equals(origin(file))) {
                Files.delete(file);
            }
        } catch (IOException e) {
            // It is gone already, or not ours to remove.
        }
    }

    private Path dump(Path work) throws IOException, InterruptedException {
        Path made = work.resolve("archive");
        String list = work.resolve("classes").toString();
        if (java("-XX:TieredStopAtLevel=1", "-XX:DumpLoadedClassList=" + list, Rehearsal.class.getName(), "" + work)
                && java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + made)) {
            return flushed(made);
        }
        Files.deleteIfExists(made);
        return Files.createFile(made);
    }

    private static boolean needsEscapes(Path path) {
        return !path.toString().matches("[\\w/.+@,:~!$&'()*-]*");
    }

    /** Java trusts an archive's content, so a power cut must not leave one with holes. */
    private static Path flushed(Path written) throws IOException {
        written.toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(written, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        return written;
    }

    private boolean java(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:-UsePerfData", "-cp", jar.toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            if (ended && process.exitValue() == CTRL_C) {
                throw new InterruptedException();
            }
            return ended && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }

    /** What an archive is good for, and its size. */
    private String origin(Path archive) throws IOException {
        File program = jar.toFile();
        return String.join(
                "\n",
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"),
                program.length() + " " + program.lastModified() + " " + Files.size(archive));
    }

    private static Path beside(Path archive, String ending) {
        return archive.resolveSibling(archive.getFileName() + ending);
    }

    private void prune() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old : files.filter(path -> path.toString().endsWith(".jsa") && !path.equals(file))
                    .sorted(Comparator.comparingLong(path -> -path.toFile().lastModified()))
                    .skip(KEPT - 1)
                    .toList()) {
                Files.deleteIfExists(old);
                Files.deleteIfExists(beside(old, ".txt"));
                Files.deleteIfExists(beside(old, ".jar"));
            }
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> files = Files.walk(tree)) {
                for (Path path : files.sorted(Comparator.reverseOrder()).toList()) {
                    // Java leaves an archive read-only, and Windows deletes no such file.
                    path.toFile().setWritable(true);
                    Files.delete(path);
                }
            }
        }
    }
}
