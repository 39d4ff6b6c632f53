package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables, WKT files and DXF drawings beside a problem. */
final class PointFolder extends PointFiles {
    /** A drawing's layer or a table's station follows this. */
    private static final Pattern PART = Pattern.compile("(?i)\\.(dxf|dwg|csv|tsv|txt|dat)#");

    private final Path folder;
    private final Consumer<Path> opened;

    PointFolder(Path folder, Consumer<Path> opened) {
        this.folder = folder;
        this.opened = opened;
    }

    @Override
    List<List<Located>> read(String written, Position blame, boolean several, PointRequest request) {
        Matcher mark = PART.matcher(written);
        int layer = mark.find() ? mark.start() : -1;
        String name = (layer < 0 ? written : written.substring(0, layer + 4)).strip();
        Path file = resolve(name, blame);
        opened.accept(file);
        String part = layer < 0 ? "" : written.substring(layer + 5).strip();
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(dxf|dwg)")) {
            return DxfDrawing.read(file, blame, part, several, request);
        }
        String text = TextFile.read(file, blame, request::warn);
        if (!Wkt.isIn(text)) {
            List<Located> points = PointTable.read(text, file.toString(), part, request);
            return TableRings.of(PointSource.scaled(points, BigDecimal.ONE), several, request);
        }
        List<List<Located>> lines = Wkt.read(text, new Position(file.toString(), 1, 1), several, request);
        if (!part.isEmpty()) {
            throw new BadInput(blame, "'" + name + "' holds WKT, which is read whole; take out '#" + part + "'");
        }
        return lines;
    }

    private Path resolve(String name, Position blame) {
        try {
            if (name.chars().noneMatch(c -> c < ' ')) {
                return folder.resolve(name.replace('\\', '/'));
            }
        } catch (InvalidPathException e) {
            throw new BadInput(blame, "this system cannot spell that file name; rename the file with plain letters");
        }
        throw new BadInput(blame, "the file name holds a control character; type it again");
    }
}
