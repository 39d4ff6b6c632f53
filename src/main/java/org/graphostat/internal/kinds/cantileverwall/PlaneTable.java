package org.graphostat.internal.kinds.cantileverwall;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.statics.Chart;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** What each plane through the heel does to a cantilever wall, as a table and as curves over the plane's angle. */
final class PlaneTable {
    /** A ratio above this is of no interest, and would flatten the rest of its curve. */
    private static final double HIGHEST_RATIO = 20;

    /** A chart's height, as a share of its width. */
    private static final double FLAT = 0.58;

    private final CantileverWall wall;
    private final HeelPlanes planes;

    PlaneTable(CantileverWall wall, HeelPlanes planes) {
        this.wall = wall;
        this.planes = planes;
    }

    /** Infinite if the wall falls. */
    double peakStress(double angle) {
        Joint base = planes.base(wall, angle);
        return base.stands() ? base.peakStress() : Double.POSITIVE_INFINITY;
    }

    private double toePressure(double angle) {
        return planes.toePressure(wall, angle);
    }

    double sliding(double angle) {
        return BaseFigure.slidingRatio(planes.base(wall, angle), wall.baseFriction());
    }

    /** Draws the tried planes into the section, and their results on a further sheet. */
    void draw(Draft draft, Board site, double governing) {
        draft.step(Text.key("wall.sweep-step"));
        double flattest = wall.nodes().get(0);
        for (double angle : wall.tabled()) {
            if (angle >= flattest && angle % 10 == 0) {
                site.line(Role.GRID, wall.a(), wall.cut(angle).end());
            }
        }
        boolean stands = planes.base(wall, governing).stands();
        table(draft, stands);
        draft.step(
                wall.plane().isPresent()
                        ? Text.key("wall.chosen-step")
                        : Text.key("wall.governs-step", Text.amount(flattest, Quantity.ANGLE)));
        draft.nextSheet();
        NavigableSet<Double> angles = new TreeSet<>(wall.nodes());
        angles.addAll(wall.tabled());
        angles.add(governing);
        for (double angle : wall.tabled()) {
            angles.add(angle - 2.5 >= wall.tabled().get(wall.tabled().size() - 1) ? angle - 2.5 : angle);
        }
        // Stacked over one axis of angles, both curves are read at the same plane.
        Board view = draft.board(Text.key("wall.sweep"), Quantity.ANGLE);
        double height = FLAT * (90 - angles.first());
        view.frame(new Point(angles.first() - height / 4, 0));
        view.frame(new Point(90 + height / 4, height));
        if (stands && angles.stream().allMatch(angle -> Double.isFinite(toePressure(angle)))) {
            Board board = view.diagram(Quantity.PRESSURE, Line.horizontal(new Point(0, 1.2 * height)), height);
            chart(board, Quantity.PRESSURE, angles, angle -> Math.max(0, toePressure(angle)), governing);
        }
        Board board = view.diagram(Quantity.RATIO, Line.horizontal(Point.ORIGIN), height);
        DoubleUnaryOperator ratio = angle -> Math.min(HIGHEST_RATIO, planes.overturningRatio(wall, angle));
        chart(board, Quantity.RATIO, angles, ratio, governing);
    }

    private void table(Draft draft, boolean stands) {
        List<List<Double>> rows = new ArrayList<>();
        for (double angle : wall.tabled()) {
            boolean stressed = stands && Double.isFinite(peakStress(angle));
            rows.add(List.of(
                    angle,
                    stressed ? peakStress(angle) : Double.NaN,
                    planes.overturningRatio(wall, angle),
                    sliding(angle),
                    stressed ? Math.max(0, toePressure(angle)) : Double.NaN));
        }
        draft.table(Table.of(
                        "planes",
                        List.of(
                                new Topic("angle", Text.symbol("θ"), Quantity.ANGLE),
                                new Topic("stress_peak", Text.symbol("σ"), Quantity.PRESSURE),
                                new Topic("overturning_ratio", Text.symbol("n"), Quantity.RATIO),
                                new Topic("sliding_ratio", Text.symbol("η"), Quantity.RATIO),
                                new Topic("toe_pressure", Text.symbol("σ_1"), Quantity.PRESSURE)),
                        rows)
                .printed(Text.key("wall.sweep-table")));
    }

    /** The curve is dashed over the planes that are too flat to govern. */
    private void chart(
            Board board, Quantity quantity, NavigableSet<Double> angles, DoubleUnaryOperator value, double governing) {
        DoubleFunction<Point> point = angle -> new Point(angle, value.applyAsDouble(angle));
        Box values = Box.around(angles.stream().map(point::apply).toList());
        Text name = quantity == Quantity.RATIO ? Text.symbol("n") : Words.axis("σ_1", quantity);
        Box span = Chart.axes(
                board,
                values.with(new Point(90, 0)).with(new Point(90, 1.08 * values.maxY())),
                Words.axis("θ", Quantity.ANGLE),
                name);
        double flattest = wall.nodes().get(0);
        board.curve(
                Role.IMAGINED,
                angles.headSet(flattest, true).stream().map(point::apply).toList());
        board.curve(
                Role.LOCUS,
                angles.tailSet(flattest, true).stream().map(point::apply).toList());
        wall.tabled().forEach(angle -> board.dot(Role.AID, point.apply(angle)));
        Point top = point.apply(governing);
        board.line(Role.GUIDE, new Point(governing, span.minY()), top);
        board.dot(Role.RESULT, top)
                .label(Text.key(
                        "wall.at-plane", Text.number(top.y(), quantity), Text.amount(governing, Quantity.ANGLE)))
                .toward(Vector.UP)
                .link("slip_angle");
    }
}
