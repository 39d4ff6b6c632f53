package org.graphostat.internal.render.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Works on file names that the locale may be unable to spell, such as one with an umlaut under {@code LC_ALL=C}. The
 * string of such a path has lost those letters, but its URI keeps their bytes.
 */
public final class FileName {
    private static final char LOST = '\ufffd';

    private FileName() {}

    /** The file beside this one whose name lacks so many plain letters at the end, and has {@code ending} instead. */
    public static Path reended(Path file, int dropped, String ending) {
        boolean spelt = isSpelt(file);
        String name = spelt ? String.valueOf(file.getFileName()) : escaped(file);
        String changed = name.substring(0, name.length() - dropped) + ending;
        return spelt
                ? file.resolveSibling(changed)
                : file.resolveSibling(Objects.requireNonNull(
                        Path.of(URI.create("file:///" + changed)).getFileName()));
    }

    /** The last name of a path as it stands in a URL. */
    public static String escaped(Path file) {
        if (isSpelt(file)) {
            return URLEncoder.encode(String.valueOf(file.getFileName()), UTF_8).replace("+", "%20");
        }
        String address = file.toUri().getRawPath().replaceFirst("/$", "");
        return address.substring(address.lastIndexOf('/') + 1)
                .replace("+", "%2B")
                .replace(":", "%3A");
    }

    /** A path for messages. What the locale cannot spell is taken for UTF-8. */
    public static String shown(Path path) {
        if (path.toString().indexOf(LOST) < 0) {
            return path.toString();
        }
        StringJoiner shown =
                new StringJoiner(path.getFileSystem().getSeparator(), Objects.toString(path.getRoot(), ""), "");
        path.forEach(name -> shown.add(URLDecoder.decode(escaped(name), UTF_8)));
        return shown.toString();
    }

    public static String shown(Iterable<Path> paths) {
        StringJoiner shown = new StringJoiner(", ");
        for (Path path : paths) {
            shown.add(shown(path));
        }
        return shown.toString();
    }

    private static boolean isSpelt(Path file) {
        return String.valueOf(file.getFileName()).indexOf(LOST) < 0;
    }
}
