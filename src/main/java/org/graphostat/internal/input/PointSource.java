package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.geometry.Point;

/** Points that a problem gives as WKT, or by the name of a table, a WKT file or a DXF drawing. */
final class PointSource {
    static final int MOST_POINTS = 100_000;

    /** Below this a coordinate is a trace of turning, and no length. */
    private static final double TRACE = 1e-19;

    /** Ends the refusal of an outline with holes or in parts. */
    static final String ONE_RING = "only the kind 'section' takes holes and several parts; give one outline here";

    /** A drawing's layer or a table's station follows this. */
    private static final Pattern PART = Pattern.compile("(?i)\\.(dxf|dwg|csv|tsv|txt|dat)#");

    private PointSource() {}

    /**
     * Lists of two points or more, in the problem's units: one, or the rings of an area if there may be {@code several}.
     * A drawing's layer may follow its name: {@code site.dxf#GROUND}.
     */
    static List<List<Located>> read(
            Node.Scalar source, Path folder, boolean several, PointRequest request, Consumer<Path> opened) {
        Position blame = source.position().derived();
        List<List<Located>> lines;
        if (Wkt.begins(source.text())) {
            lines = Wkt.read(source.text(), blame, several, request);
        } else {
            Matcher mark = PART.matcher(source.text());
            int layer = mark.find() ? mark.start() : -1;
            String name = (layer < 0 ? source.text() : source.text().substring(0, layer + 4)).strip();
            Path file = resolve(folder, name, blame);
            opened.accept(file);
            String part = layer < 0 ? "" : source.text().substring(layer + 5).strip();
            if (name.toLowerCase(Locale.ROOT).matches(".*\\.(dxf|dwg)")) {
                lines = DxfDrawing.read(file, blame, part, several, request);
            } else {
                String text = TextFile.read(file, blame, request::warn);
                lines = Wkt.isIn(text)
                        ? Wkt.read(text, new Position(file.toString(), 1, 1), several, request)
                        : TableRings.of(
                                scaled(PointTable.read(text, file.toString(), part, request), BigDecimal.ONE),
                                several,
                                request);
                if (!part.isEmpty() && Wkt.isIn(text)) {
                    throw new BadInput(
                            blame, "'" + name + "' holds WKT, which is read whole; take out '#" + part + "'");
                }
            }
        }
        lines.forEach(points -> check(points, source, blame));
        return lines;
    }

    /** By decimal arithmetic, so that 7250 mm are just the 7.25 m that one would type. */
    static List<Located> scaled(List<Located> points, BigDecimal scale) {
        return points.stream()
                .map(one -> new Located(
                        new Point(
                                scaled(one.point().x(), scale),
                                scaled(one.point().y(), scale)),
                        one.position()))
                .toList();
    }

    /** Turning leaves traces such as 1e-48 where 0 is meant, and no number of a problem may be so small. */
    private static double scaled(double value, BigDecimal scale) {
        return Math.abs(value) < TRACE
                ? 0
                : BigDecimal.valueOf(value).multiply(scale).doubleValue();
    }

    private static void check(List<Located> points, Node.Scalar source, Position blame) {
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
