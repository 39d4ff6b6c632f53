package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The plane of two axes in which a figure is drawn. */
enum Plane {
    XY("x", "y", "z"),
    XZ("x", "z", "y"),
    YZ("y", "z", "x");

    /** A line may leave its plane by this share of the figure's size. */
    private static final double WARP = 1e-2;

    /** Heights that vary by less than this share of a line's size are noise. */
    private static final double LEVEL = 1e-4;

    private final String right;
    private final String up;
    private final String depth;

    Plane(String right, String up, String depth) {
        this.right = right;
        this.up = up;
        this.depth = depth;
    }

    /** The plane that the {@code leading} strokes leave least, then all of them; the first if several fit. */
    static Plane of(List<Stroke> leading, List<Stroke> all) {
        return Stream.of(values())
                .min(Comparator.<Plane>comparingDouble(plane -> plane.misfit(leading))
                        .thenComparingDouble(plane -> plane.misfit(all)))
                .orElseThrow();
    }

    /** A single line that lies in no plane of two axes is a survey, and is laid out as a table's points are. */
    static List<Stroke> laidOut(List<Stroke> strokes, BigDecimal scale, Text file, PointRequest request) {
        if (strokes.size() != 1 || request.wanted() == PointRequest.Wanted.OUTLINE) {
            return strokes;
        }
        Stroke line = strokes.get(0);
        List<Stroke> seen = List.of(of(strokes, strokes).seen(line));
        if (spread(seen) <= WARP * Stroke.size(seen)) {
            return strokes;
        }
        Survey survey = Survey.of(line.points().stream()
                .map(point -> new double[] {point.x(), point.y(), point.z()})
                .toList());
        if (survey.turnsBack() >= 0) {
            throw new BadInput(line.at(), Survey.TURNS_BACK);
        }
        request.warn(Text.key("table.survey", file, Text.verbatim("x"), Text.verbatim("y"), Text.verbatim("z")));
        if (!survey.isStraight()) {
            request.warn(
                    Text.key("table.bent", file, Text.amount(survey.stray() * scale.doubleValue(), Quantity.LENGTH)));
        }
        return List.of(line.through(survey.unrolled().stream()
                .map(point -> new Xyz(point.x(), point.y(), 0))
                .toList()));
    }

    private double misfit(List<Stroke> strokes) {
        double misfit = 0;
        for (Stroke stroke : strokes) {
            List<Stroke> seen = List.of(seen(stroke));
            double warp = spread(seen);
            // A level line with a little noise in z is not a profile seen from above.
            misfit += warp <= (this == XY ? LEVEL : Tolerance.RELATIVE) * Stroke.size(seen) ? 0 : warp;
        }
        return misfit;
    }

    /** The stroke with x to the right, y up and z toward the eye. */
    Stroke seen(Stroke stroke) {
        return this == XY
                ? stroke
                : stroke.through(stroke.points().stream()
                        .map(point -> this == XZ
                                ? new Xyz(point.x(), point.z(), point.y())
                                : new Xyz(point.y(), point.z(), point.x()))
                        .toList());
    }

    /** Says what becomes of the third coordinate of strokes that have been {@link #seen}, or refuses them. */
    void account(List<Stroke> used, Text file, PointRequest request) {
        double size = Stroke.size(used);
        for (Stroke stroke : used) {
            if (spread(List.of(stroke)) > WARP * size) {
                throw new BadInput(
                        stroke.at(),
                        "this " + stroke.type() + " varies in x, y and z, so the figure lies in no plane of two axes;"
                                + " turn it into the xy or the xz plane, or flatten it");
            }
        }
        if (this != XY) {
            request.warn(Text.key("cad.plane", file, Text.verbatim(right), Text.verbatim(up)));
        }
        DoubleSummaryStatistics depths = depths(used);
        Text least = Text.given(depths.getMin(), Quantity.RATIO);
        if (!Tolerance.negligible(spread(used), size)) {
            request.warn(Text.key(
                    "cad.depths", file, Text.verbatim(depth), least, Text.given(depths.getMax(), Quantity.RATIO)));
        } else if (this == XY && !Tolerance.negligible(depths.getMin(), size)) {
            request.warn(Text.key("cad.depth", file, least));
        }
    }

    private static double spread(List<Stroke> strokes) {
        DoubleSummaryStatistics depths = depths(strokes);
        return depths.getMax() - depths.getMin();
    }

    private static DoubleSummaryStatistics depths(List<Stroke> strokes) {
        return strokes.stream()
                .flatMap(stroke -> stroke.points().stream())
                .mapToDouble(Xyz::z)
                .summaryStatistics();
    }
}
