package org.graphostat.internal.render.export;

import java.io.InputStream;
import java.util.Objects;

/** The four cuts of Liberation Sans that travel in the program's jar. */
public enum Typeface {
    REGULAR("Regular"),
    ITALIC("Italic"),
    BOLD("Bold"),
    BOLD_ITALIC("BoldItalic");

    private final String cut;

    Typeface(String cut) {
        this.cut = cut;
    }

    public static Typeface of(boolean bold, boolean italic) {
        return bold ? (italic ? BOLD_ITALIC : BOLD) : (italic ? ITALIC : REGULAR);
    }

    public InputStream open() {
        return file("LiberationSans-" + cut);
    }

    /** The typewriter face of the same family. */
    public static InputStream openMonospaced() {
        return file("LiberationMono-Regular");
    }

    private static InputStream file(String name) {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/com/mpobjects/jasperreports/fonts/liberation/" + name + ".ttf"),
                name);
    }
}
