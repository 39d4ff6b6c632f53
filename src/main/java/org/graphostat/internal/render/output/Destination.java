package org.graphostat.internal.render.output;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.graphostat.internal.render.export.FileName;
import org.graphostat.internal.render.export.OutputFiles;

/**
 * The way to the disk for every output of one run. Safe for several threads.
 *
 * <ul>
 *   <li>An input of the run is never replaced or removed, nor is what the run has written for another problem.
 *   <li>A file that is empty or ours is replaced. Any other is the user's: unless forced, nothing is written.
 *   <li>Stale files are removed if they are ours, and never otherwise.
 * </ul>
 */
public final class Destination {
    private final boolean force;
    private final Neighbours neighbours;

    /** For each file that has been written, by its real path, the problem that it belongs to. */
    private final Map<Path, Path> written = new HashMap<>();

    /** The names in each folder, in small letters. They are listed once, since a folder may hold thousands. */
    private final Map<Path, NavigableSet<String>> listings = new HashMap<>();

    /** The other problems of a run. */
    public interface Neighbours {
        /** Whether one of them is this file, or reads it. */
        default boolean read(Path file) {
            return false;
        }

        /** The problem whose outputs have this stem. */
        default Optional<Path> owner(Stem stem) {
            return Optional.empty();
        }
    }

    /** What happened besides the writing. */
    public record Receipt(List<Path> removed, List<String> warnings) {}

    public Destination(boolean force) {
        this(force, new Neighbours() {});
    }

    public Destination(boolean force, Neighbours neighbours) {
        this.force = force;
        this.neighbours = neighbours;
    }

    /** The same for all names of a file: through links, and in any case of letters where the disk ignores that. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /**
     * Writes all files or none, and then removes the stale ones.
     *
     * @param inputs what they were made from, the problem first
     */
    public synchronized Receipt write(Outputs outputs, List<Path> inputs) throws IOException {
        List<Path> users = usersFiles(outputs, inputs);
        if (!force && !users.isEmpty()) {
            throw Occupied.byUser(users);
        }
        List<Path> stale = stale(outputs, inputs);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Path file : outputs.files()) {
            // A link to a file of ours stays a link. Any other gives way, so that the file behind it is unharmed.
            boolean through = Files.isSymbolicLink(file) && !users.contains(file);
            files.put(through ? identity(file) : file, outputs.get(file).content());
        }
        OutputFiles.write(files);
        for (Path file : inputs.isEmpty() ? Set.<Path>of() : files.keySet()) {
            written.put(identity(file), inputs.get(0));
        }
        return remove(stale, new ArrayList<>(outputs.warnings()));
    }

    /**
     * The user's files that these outputs would replace.
     *
     * @throws IOException if one is in the way that not even force may replace
     */
    public synchronized List<Path> usersFiles(Outputs outputs, List<Path> inputs) throws IOException {
        List<Path> users = new ArrayList<>();
        for (Path file : outputs.files()) {
            Optional<Path> rival = rival(file, inputs);
            if (rival.isPresent()) {
                throw Occupied.byOutput(file, rival.get());
            }
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                continue;
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new FileSystemException(
                        file.toString(), null, (Files.isDirectory(file) ? "a folder" : "a device") + " has that name");
            }
            if (isInput(file, inputs)) {
                throw Occupied.byInput(file);
            }
            if (!isReplaceable(file, outputs.get(file))) {
                users.add(file);
            }
        }
        return users;
    }

    /** The files that {@code leftovers} finds when nothing new is written. */
    public synchronized List<Path> find(Leftovers leftovers, List<Path> inputs) {
        return find(leftovers, Set.of(), inputs);
    }

    private List<Path> find(Leftovers leftovers, Set<Path> fresh, List<Path> inputs) {
        return leftovers.among(endings(leftovers.stem()), fresh, inputs);
    }

    private static boolean isReplaceable(Path file, Outputs.Output output) {
        if (Files.isSymbolicLink(file) && !Objects.equals(identity(file).getFileName(), file.getFileName())) {
            // It leads to another name, and so to another output.
            return false;
        }
        Optional<byte[]> old = Provenance.read(file);
        return old.isPresent()
                && (old.get().length == 0
                        || Arrays.equals(old.get(), output.content())
                        || output.ours().test(old.get()));
    }

    private boolean isInput(Path file, Collection<Path> inputs) {
        Path real = identity(file);
        for (Path input : inputs) {
            if (identity(input).equals(real)) {
                return true;
            }
        }
        return neighbours.read(file);
    }

    /** Another problem of the run whose output this file is. */
    private Optional<Path> rival(Path file, List<Path> inputs) {
        Path writer = written.isEmpty() ? null : written.get(identity(file));
        Optional<Path> owner = writer == null ? neighbours.owner(Stem.of(file)) : Optional.of(writer);
        return owner.isPresent() && !inputs.isEmpty() && owner.get().equals(inputs.get(0)) ? Optional.empty() : owner;
    }

    private List<Path> stale(Outputs outputs, List<Path> inputs) {
        Set<Path> stale = new TreeSet<>();
        for (Leftovers leftovers : outputs.leftovers()) {
            stale.addAll(find(leftovers, outputs.files(), inputs));
        }
        for (Map.Entry<Path, Predicate<byte[]>> old : outputs.retired().entrySet()) {
            if (Provenance.read(old.getKey()).filter(old.getValue()).isPresent()) {
                stale.add(old.getKey());
            }
        }
        List<Path> free = new ArrayList<>();
        Set<Path> fresh = new HashSet<>();
        for (Path file : stale.isEmpty() ? Set.<Path>of() : outputs.files()) {
            fresh.add(identity(file));
        }
        for (Path file : stale) {
            if (!fresh.contains(identity(file))
                    && !isInput(file, inputs)
                    && rival(file, inputs).isEmpty()) {
                free.add(file);
            }
        }
        return free;
    }

    private static Receipt remove(List<Path> stale, List<String> warnings) {
        List<Path> removed = new ArrayList<>();
        for (Path file : stale) {
            String reason = "it is a link";
            try {
                if (!Files.isSymbolicLink(file)) {
                    Files.deleteIfExists(file);
                    removed.add(file);
                    continue;
                }
            } catch (IOException e) {
                reason = OutputFiles.reason(e);
            }
            warnings.add(FileName.shown(file) + " is out of date, but was not removed (" + reason + "); remove it");
        }
        return new Receipt(removed, warnings);
    }

    /** What follows the stem in the names of the files beside it, whatever the case of their letters. */
    private List<String> endings(Stem stem) {
        NavigableSet<String> names = listings.get(stem.folder());
        if (names == null) {
            names = list(stem.folder());
            listings.put(stem.folder(), names);
        }
        String start = stem.name().toLowerCase(Locale.ROOT);
        List<String> endings = new ArrayList<>();
        // The slash follows the dot in the alphabet.
        for (String name : names.subSet(start + ".", start + "/")) {
            endings.add(name.substring(start.length()));
        }
        return endings;
    }

    private static NavigableSet<String> list(Path folder) {
        NavigableSet<String> names = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.toAbsolutePath())) {
            for (Path file : files) {
                names.add(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
            }
            return names;
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that is not there yet holds nothing stale.
            return names;
        }
    }
}
