package org.graphostat.internal.app.studio;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.graphostat.text.Language;

/** Starts the studio. It names no class of JavaFX itself, so that it can tell when that cannot start. */
public final class Launcher {
    /** Kept, since a logger that nobody holds forgets its level. */
    private static final Logger TOOLKIT = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns when the window has been closed; or at once, with the reason, if it cannot be opened. */
    public static Optional<String> open(Optional<Path> file, Language language) {
        String noDisplay =
                "studio: there is no display to open a window on; run it on a desktop, or use 'draw --format html' and a browser";
        boolean needsX = !System.getProperty("os.name", "").matches("(?i)(windows|mac).*")
                && System.getProperty("glass.platform") == null;
        if (needsX && System.getenv().getOrDefault("DISPLAY", "").isBlank()) {
            return Optional.of(noDisplay);
        }
        // JavaFX warns when it runs from a plain jar, which is how the studio is meant to run.
        TOOLKIT.setLevel(Level.SEVERE);
        try {
            StudioApplication.run(file, language);
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(
                    String.valueOf(e.getMessage()).contains("DISPLAY")
                            ? noDisplay
                            : "studio: JavaFX cannot start (" + e.getMessage()
                                    + "); build the jar on this kind of system, and on Linux install GTK 3");
        }
    }
}
