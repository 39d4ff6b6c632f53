package org.graphostat.internal.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points that a problem gives as WKT, or by the name of a table, a WKT file or a DXF drawing. */
final class PointSource {
    static final int MOST_POINTS = 100_000;

    /** A drawing's layer or a table's station follows this. */
    private static final Pattern PART = Pattern.compile("(?i)\\.(dxf|csv|tsv|txt|dat)#");

    private PointSource() {}

    /** Two points or more, in the problem's units. A drawing's layer may follow its name: {@code site.dxf#GROUND}. */
    static List<Located> read(Node.Scalar source, Path folder, PointRequest request, Consumer<Path> opened) {
        Position blame = source.position().derived();
        List<Located> points;
        if (WktLine.begins(source.text())) {
            points = WktLine.read(source.text(), blame, request);
        } else {
            Matcher mark = PART.matcher(source.text());
            int layer = mark.find() ? mark.start() : -1;
            String name = (layer < 0 ? source.text() : source.text().substring(0, layer + 4)).strip();
            Path file = resolve(folder, name, blame);
            opened.accept(file);
            String part = layer < 0 ? "" : source.text().substring(layer + 5).strip();
            String text = TextFile.read(file, blame, request::warn);
            if (name.toLowerCase(Locale.ROOT).endsWith(".dxf")) {
                points = DxfPolyline.read(text, file.toString(), part, request);
            } else if (WktLine.begins(text)) {
                points = WktLine.read(text, new Position(file.toString(), 1, 1), request);
            } else {
                points = PointTable.read(text, file.toString(), part, request);
            }
        }
        if (points.size() < 2 || points.size() > MOST_POINTS) {
            throw new BadInput(
                    blame,
                    source.shown()
                            + (points.size() < 2
                                    ? " holds fewer than two points; give a table with x and y in each row"
                                    : " holds more than " + MOST_POINTS + " points; thin it out"));
        }
        for (Located one : points) {
            if (!Range.ANY.holds(one.point().x())
                    || !Range.ANY.holds(one.point().y())) {
                throw new BadInput(one.position(), "this point lies nowhere; check its numbers");
            }
        }
        return points;
    }

    private static Path resolve(Path folder, String name, Position blame) {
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
