package org.graphostat.internal.render.export;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/**
 * Writes files together: each to a temporary file first, and only then all into place. If one cannot take its place,
 * those before it are put back as they were.
 */
public final class OutputFiles {
    private OutputFiles() {}

    public static void write(Map<Path, byte[]> files) throws IOException {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Map<Path, Path> spares = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                Path target = file.getKey().toAbsolutePath();
                if (Files.isDirectory(target)) {
                    throw new FileSystemException(file.getKey().toString(), null, "a folder has that name");
                }
                Path folder = Objects.requireNonNull(target.getParent());
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                Path temporary = temporary(folder);
                staged.put(target, temporary);
                Files.write(temporary, file.getValue());
                keepPermissions(target, temporary);
                if (files.size() > 1 && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    Path spare = temporary(folder);
                    spares.put(target, spare);
                    duplicate(target, spare);
                }
            }
            swap(staged, spares);
        } finally {
            for (Map<Path, Path> temporaries : List.of(staged, spares)) {
                for (Path temporary : temporaries.values()) {
                    Files.deleteIfExists(temporary);
                }
            }
        }
    }

    /** Not Files.createTempFile, whose files only their owner may read. */
    private static Path temporary(Path folder) {
        return folder.resolve(".graphostat-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** By a second name where the disk has such, which takes neither time nor room. */
    private static void duplicate(Path file, Path spare) throws IOException {
        try {
            Files.createLink(spare, file);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file, spare, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void swap(Map<Path, Path> staged, Map<Path, Path> spares) throws IOException {
        List<Path> done = new ArrayList<>();
        try {
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
                done.add(file.getKey());
            }
        } catch (IOException e) {
            for (Path file : done) {
                Path spare = spares.get(file);
                if (spare == null) {
                    Files.delete(file);
                } else {
                    Files.move(spare, file, StandardCopyOption.ATOMIC_MOVE);
                }
            }
            throw e;
        }
    }

    private static void keepPermissions(Path old, Path fresh) throws IOException {
        if (Files.exists(old)
                && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Set<PosixFilePermission> kept = Files.getPosixFilePermissions(old);
            if (!kept.equals(Files.getPosixFilePermissions(fresh))) {
                Files.setPosixFilePermissions(fresh, kept);
            }
        }
    }

    /** Why a file could not be written, in a few words. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            return "a file stands where a folder is needed";
        }
        return String.valueOf(
                e instanceof FileSystemException f && f.getReason() != null ? f.getReason() : e.getMessage());
    }
}
