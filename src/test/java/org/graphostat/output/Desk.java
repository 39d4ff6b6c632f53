package org.graphostat.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A user's folder. Contents are bytes, held as one letter each. */
record Desk(Path folder) {
    /** A problem, and what the first release made of it. */
    private static final Path RELEASED = Path.of("src/test/resources/first-release");

    Path path(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String content) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), content, StandardCharsets.ISO_8859_1);
    }

    String read(String name) throws IOException {
        return Files.readString(path(name), StandardCharsets.ISO_8859_1);
    }

    void edit(String name, UnaryOperator<String> change) throws IOException {
        String changed = change.apply(read(name));
        if (changed.equals(read(name))) {
            throw new AssertionError("the edit leaves " + name + " as it is");
        }
        write(name, changed);
    }

    /** Every file, hidden ones too, by its path from the folder. */
    Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                contents.put(name, read(name));
            }
        }
        return contents;
    }

    /** Lays out the first release's files, and returns their problem. */
    Path released() throws IOException {
        for (Map.Entry<String, String> file : new Desk(RELEASED).contents().entrySet()) {
            write(file.getKey(), file.getValue());
        }
        return path("wall.yaml");
    }
}
