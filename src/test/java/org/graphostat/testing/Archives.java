package org.graphostat.testing;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The problem files of past releases. Each archive is frozen: a later release adds its own, and changes none. */
public final class Archives {
    private Archives() {}

    /** The text of each problem, by its archive and its number there. */
    public static Map<String, String> problems() throws IOException {
        Map<String, String> problems = new TreeMap<>();
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(Path.of("src/test/resources"), "format-*.txt")) {
            for (Path archive : archives) {
                String[] texts = Files.readString(archive).split("---\\R", -1);
                for (int i = 0; i < texts.length; i++) {
                    if (!texts[i].isBlank()) {
                        problems.put(String.format(Locale.ROOT, "%s %03d", archive.getFileName(), i + 1), texts[i]);
                    }
                }
            }
        }
        return problems;
    }
}
