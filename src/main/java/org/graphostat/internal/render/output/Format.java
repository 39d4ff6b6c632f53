package org.graphostat.internal.render.output;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a problem can be written as. */
public enum Format {
    SVG,
    JSON,
    PNG,
    PDF,
    DXF,
    HTML,
    CSV;

    /** The file's ending, with its dot. */
    public String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a picture of the sheets. */
    public boolean isSheet() {
        return this == SVG || this == PNG || this == PDF;
    }

    /** The format that a file's name asks for. */
    public static Optional<Format> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending()))
                .findFirst();
    }
}
