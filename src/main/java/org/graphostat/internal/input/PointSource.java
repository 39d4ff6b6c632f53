package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.util.List;
import org.graphostat.geometry.Point;

/** Points that a problem gives as WKT, or by the name of a table, a WKT file or a DXF drawing. */
final class PointSource {
    static final int MOST_POINTS = 100_000;

    /** Below this a coordinate is a trace of turning, and no length. */
    private static final double TRACE = 1e-19;

    /** Ends the refusal of an outline with holes or in parts. */
    static final String ONE_RING = "only the kind 'section' takes holes and several parts; give one outline here";

    private PointSource() {}

    /** Lists of two points or more, in the problem's units: one, or the rings of an area if there may be {@code several}. */
    static List<List<Located>> read(Node.Scalar source, PointFiles files, boolean several, PointRequest request) {
        Position blame = source.position().derived();
        List<List<Located>> lines = Wkt.begins(source.text())
                ? Wkt.read(source.text(), blame, several, request)
                : files.read(source.text(), blame, several, request);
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
}
