package org.graphostat.internal.render.output;

import java.nio.file.Path;
import java.util.Objects;
import org.graphostat.internal.render.export.FileName;

/** The path of outputs without their ending. */
public record Stem(Path path) {
    public static Stem of(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return new Stem(FileName.reended(file, dot > 0 ? name.length() - dot : 0, ""));
    }

    /** The stem of a file's outputs in another folder. */
    public static Stem of(Path file, Path folder) {
        return of(folder.resolve(Objects.requireNonNullElse(file.getFileName(), file)));
    }

    public Path with(String ending) {
        return FileName.reended(path, 0, ending);
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Path folder() {
        return Objects.requireNonNullElse(path.getParent(), Path.of(""));
    }

    /** The same for all ways of writing the path. */
    public Stem absolute() {
        return new Stem(path.toAbsolutePath().normalize());
    }

    /** The file of a sheet, counted from 0. */
    Path sheet(int index, Format format) {
        return with((index == 0 ? "" : ".sheet" + (index + 1)) + format.ending());
    }

    Path step(int step, Format format) {
        return with(".step-" + (step < 10 ? "0" : "") + step + format.ending());
    }
}
