package org.graphostat.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Where a problem finds the files that it names. */
public abstract class PointFiles {
    /** For a text that stands alone, as in a browser. With it, no reader of files is needed. */
    public static final PointFiles NONE = new PointFiles() {
        @Override
        List<List<Located>> read(String name, Position blame, boolean several, PointRequest request) {
            throw new BadInput(
                    blame, "no file can be read here; write the points into the text, as [[0, 5], [4, 6]] or as WKT");
        }
    };

    PointFiles() {}

    public static PointFiles in(Path folder) {
        return in(folder, file -> {});
    }

    /** {@code opened} is told of each file that is asked for, found or not. */
    public static PointFiles in(Path folder, Consumer<Path> opened) {
        return new PointFolder(folder, opened);
    }

    /** A drawing's layer may follow its name: {@code site.dxf#GROUND}. */
    abstract List<List<Located>> read(String name, Position blame, boolean several, PointRequest request);
}
