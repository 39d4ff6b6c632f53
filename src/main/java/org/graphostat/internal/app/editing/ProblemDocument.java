package org.graphostat.internal.app.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Stamp;
import org.graphostat.internal.input.TextFile;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.render.export.OutputFiles;
import org.graphostat.text.Text;

/** A problem's text while it is worked on: its file, and the way back and forth through its changes. */
public final class ProblemDocument {
    private History history = new History("");
    private Optional<Path> file = Optional.empty();
    private String name;
    private String saved = "";
    private String lineEnd = "\n";
    private Text guess = Text.NONE;
    private Stamp stamp = new Stamp(0, -1);

    private ProblemDocument(String name) {
        this.name = name;
    }

    /** A text that has no file yet; {@code name} is what to call one. */
    public static ProblemDocument unsaved(String name, String text) {
        ProblemDocument manuscript = new ProblemDocument(name);
        manuscript.take(text);
        manuscript.history = new History(manuscript.saved);
        return manuscript;
    }

    public static ProblemDocument open(Path file) {
        ProblemDocument manuscript = new ProblemDocument(String.valueOf(file.getFileName()));
        manuscript.file = Optional.of(file);
        manuscript.stamp = Stamp.of(file);
        manuscript.take(TextFile.read(file, Position.START, guess -> manuscript.guess = guess));
        manuscript.history = new History(manuscript.saved);
        return manuscript;
    }

    /** The warning about the encoding in which the file was opened; no text if that was certain. */
    public Text guess() {
        return guess;
    }

    /** With plain line ends, whatever the file has. */
    public String text() {
        return history.text();
    }

    public History history() {
        return history;
    }

    public String name() {
        return name;
    }

    public Optional<Path> file() {
        return file;
    }

    /** Where the files lie that the text names. */
    public Path folder() {
        return file.map(ProblemFile::folderOf).orElse(Path.of(""));
    }

    public boolean isChanged() {
        return !text().equals(saved);
    }

    /** Writes the text whole or not at all, through a link if the file is one. */
    public void saveAs(Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        OutputFiles.write(Map.of(
                Files.exists(target) ? target.toRealPath() : target,
                text().replace("\n", lineEnd).getBytes(UTF_8)));
        file = Optional.of(target);
        name = String.valueOf(target.getFileName());
        stamp = Stamp.of(target);
        saved = text();
    }

    /** Whether another program has written the file since it was read, saved or last asked about. */
    public boolean noticeOutsideChange() {
        Stamp now = file.map(Stamp::of).orElse(stamp);
        boolean changed = now.exists() && !now.equals(stamp);
        stamp = now;
        return changed;
    }

    /** Takes the file's text, as a change that can be undone. */
    public void reload() {
        take(TextFile.read(file.orElseThrow(), Position.START));
        history.change(saved);
    }

    private void take(String read) {
        lineEnd = read.contains("\r\n") ? "\r\n" : "\n";
        saved = read.replace("\r\n", "\n").replace('\r', '\n');
    }
}
