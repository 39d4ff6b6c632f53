package org.graphostat.internal.app.guide;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.graphostat.internal.kinds.Kinds;

/** A problem that travels in the jar. Its {@code name}, such as {@code beam/gerber}, is its path in drawings/. */
public record Example(String name, String text) {
    private static final String FOLDER = "/org/graphostat/examples";

    /** In the order of the kinds, and by name within each. */
    public static List<Example> all() throws IOException {
        URI place = URI.create(Objects.requireNonNull(Example.class.getResource(FOLDER), FOLDER)
                .toString());
        if (!place.getScheme().equals("jar")) {
            return below(Path.of(place));
        }
        String jar = place.getRawSchemeSpecificPart();
        try (FileSystem packed =
                FileSystems.newFileSystem(Path.of(URI.create(jar.substring(0, jar.lastIndexOf("!/")))))) {
            return below(packed.getPath(FOLDER));
        }
    }

    /** The folder that it lies in. */
    public String kind() {
        return name.substring(0, name.indexOf('/'));
    }

    private static List<Example> below(Path folder) throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".yaml")).toList()) {
                examples.add(new Example(
                        folder.relativize(file).toString().replace('\\', '/').replaceFirst("\\.yaml$", ""),
                        Files.readString(file)));
            }
        }
        List<String> kinds = Kinds.names();
        examples.sort(Comparator.comparingInt((Example example) -> kinds.indexOf(example.kind()))
                .thenComparing(Example::name));
        return examples;
    }
}
