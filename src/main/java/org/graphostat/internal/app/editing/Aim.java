package org.graphostat.internal.app.editing;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.internal.render.sheet.Projection;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/**
 * A gesture in the problem's own coordinates.
 *
 * @param millimetre the length that one of paper stands for
 * @param edge the x at which the figure ends on the right
 * @param places what it may line up with
 */
record Aim(Point from, Point to, double reach, double millimetre, double edge, List<Point> places, Language language) {
    /** Neighbours and round values pull from this share of the reach. */
    private static final double PULL = 0.7;

    /** The least reach in millimetres, since the steps of snapping follow from it. */
    private static final double LEAST_REACH = 0.05;

    static Aim of(Gesture gesture, Page page, Report shown, Structure structure) {
        Plot plot = page.plots().stream()
                .filter(one -> Sketch.isSite(one.view()) && one.panel().contains(gesture.from()))
                .findFirst()
                .orElseThrow(() -> refusal("outside", page.language()));
        Projection projection = plot.projection(0);
        Vector origin = Point.ORIGIN.to(shown.origin());
        double millimetre = 1 / projection.x().length();
        if (!plot.panel().contains(gesture.end())) {
            throw refusal("outside", page.language());
        }
        return new Aim(
                projection.source(gesture.from()).plus(origin),
                projection.source(gesture.end()).plus(origin),
                Math.max(LEAST_REACH, gesture.reach()) * millimetre,
                millimetre,
                projection
                        .source(new Point(plot.figure().maxX(), 0))
                        .plus(origin)
                        .x(),
                structure.places(),
                page.language());
    }

    boolean isClick() {
        return from.equals(to);
    }

    /** Where it begins, snapped. */
    Point start() {
        return snapped(from, places);
    }

    /** Where it ends, snapped, and in line with {@code start} if it was nearly so. */
    Point end(Point start) {
        Point end = snapped(to, places);
        return new Point(
                Math.abs(to.x() - from.x()) <= PULL * reach ? start.x() : end.x(),
                Math.abs(to.y() - from.y()) <= PULL * reach ? start.y() : end.y());
    }

    Point snapped(Point point, List<Point> neighbours) {
        return new Point(
                snapped(point.x(), neighbours.stream().map(Point::x).toList()),
                snapped(point.y(), neighbours.stream().map(Point::y).toList()));
    }

    double snapped(double value, List<Double> neighbours) {
        return Snap.neighbour(value, neighbours, PULL * reach)
                .orElseGet(() -> Snap.round(value, PULL * reach, Round.down(reach, 1, 5)));
    }

    /** Why the gesture does nothing, in the page's language. */
    BadInput refusal(String phrase) {
        return refusal(phrase, language);
    }

    static BadInput refusal(String phrase, Language language) {
        return new BadInput(Position.START, Text.key("build.no-" + phrase).plain(language, Units.SI));
    }
}
