package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The pressures on a sheet pile, drawn beside its section: toward the front on the right, resisting on the left. */
final class LoadDiagram {
    /** A slice below this share of the wall is too thin for its force to give a pressure. */
    private static final double NO_HEIGHT = 1e-7;

    /** A slice below this share of the wall is too thin for its moment to give the pressure's slope. */
    private static final double NO_TILT = 1e-4;

    private final SheetPile pile;
    private final WallForces forces;
    private final TrialLoads found;
    private final List<Double> levels;
    private final double length;
    private final Quantity quantity;

    LoadDiagram(SheetPile pile, WallForces forces, TrialLoads found, List<Double> levels) {
        this.pile = pile;
        this.forces = forces;
        this.found = found;
        this.levels = levels;
        length = pile.top() - found.loading().toe();
        quantity = pile.pressure("front_pressure").quantity();
    }

    /** Draws it from x = {@code left} on, {@code room} wide at most. */
    void draw(Board site, double left, double room) {
        double toe = found.loading().toe();
        boolean apart = pile.method() == SheetPile.Method.KREY && pile.anchor().isPresent();
        List<Point> outline = outline(apart ? found.loading().withoutResistance() : found.loading(), false);
        List<Point> water = outline(found.loading(), true);
        List<Point> figure = apart ? resistance() : List.of();
        List<Point> full = apart ? fullResistance() : List.of();
        Box box = Box.around(outline)
                .with(Box.around(figure))
                .with(Box.around(full))
                .with(Box.around(water));
        Line axis = new Line(new Point(left - room * box.minY() / box.height(), pile.top()), Vector.DOWN);
        Board board = site.diagram(quantity, axis, room);
        board.area(Role.DIAGRAM, new Region(outline));
        board.line(Role.STRUCTURE, Point.ORIGIN, new Point(length, 0));
        site.note(Role.STRUCTURE, axis.origin(), Text.NONE)
                .caption(Text.key(apart ? "pile.pressures" : "pile.net-pressure"))
                .toward(Vector.UP);
        if (apart) {
            board.area(Role.COMPRESSION, new Region(figure)).link("front_pressure");
            board.note(Role.COMPRESSION, figure.get(2), Text.equation("f", found.front(), quantity))
                    .toward(Vector.RIGHT);
            board.curve(Role.IMAGINED, full);
        }
        letter(board, outline, box.height());
        water(board, water, box.height());
        site.line(Role.GRID, new Point(0, toe), new Point(axis.origin().x(), toe));
    }

    /** The net pressure at each of the levels: just below it, and at the toe just above. */
    List<Double> net() {
        List<Point> outline = outline(found.loading(), false);
        return IntStream.range(0, levels.size())
                .mapToObj(i ->
                        outline.get(Math.min(2 * i + 1, outline.size() - 2)).y())
                .toList();
    }

    /** Each slice's forces are spread as the trapezoid that has their sum and their moment. */
    private List<Point> outline(SheetPile.Loading loading, boolean waterAlone) {
        List<Point> outline = new ArrayList<>(List.of(Point.ORIGIN));
        for (int i = 1; i < levels.size(); i++) {
            double depth = pile.top() - levels.get(i - 1);
            double height = levels.get(i - 1) - levels.get(i);
            if (height < NO_HEIGHT * length) {
                // Between two levels that differ only by rounding there is no pressure to be read.
                outline.addAll(Collections.nCopies(2, outline.get(outline.size() - 1)));
                continue;
            }
            List<Force> spread = new ArrayList<>();
            forces.between(loading, levels.get(i - 1), levels.get(i), (source, force) -> {
                if (waterAlone ? source.isWater() : source != WallForces.Source.HEAD) {
                    spread.add(force);
                }
            });
            double mean = -Force.sum(spread).x() / height;
            double moment = Funicular.moment(spread, new Point(0, levels.get(i) + height / 2));
            double tilt = height < NO_TILT * length ? 0 : 6 * moment / (height * height);
            // A slice with a leap in it would give a trapezoid that overshoots both sides of the leap.
            boolean leaps = !waterAlone && !pile.backfill().isPlain(pile.size());
            tilt = leaps && i > 1 && Math.abs(tilt) > 0.15 * Math.abs(mean) && levels.get(i) >= 0 ? 0 : tilt;
            outline.addAll(List.of(new Point(depth, mean + tilt), new Point(depth + height, mean - tilt)));
        }
        outline.add(new Point(length, 0));
        return outline;
    }

    /** The water's share of the load, where that of one side exceeds the other's. */
    private void water(Board board, List<Point> outline, double width) {
        Point peak = Collections.max(outline, Comparator.comparingDouble(corner -> Math.abs((float) corner.y())));
        if (Math.abs(peak.y()) > Tolerance.GAP * width) {
            board.curve(Role.LOAD, outline);
            board.note(Role.LOAD, new Point(peak.x(), 0), Text.equation("w", Math.abs(peak.y()), quantity))
                    .toward(new Vector(-0.4, -Math.signum(peak.y())));
        }
    }

    /** Krey's figure: from the ground in front to where it reaches f, and down to the toe. */
    private List<Point> resistance() {
        List<SheetPile.Piece> pieces = found.loading().pieces();
        double knee = pieces.isEmpty() ? length : pile.top() - pieces.get(0).lower();
        return List.of(
                new Point(pile.top(), 0),
                new Point(knee, -found.front()),
                new Point(length, -found.front()),
                new Point(length, 0));
    }

    /** The side of the full triangle, as far as it stays near Krey's figure. */
    private List<Point> fullResistance() {
        double depth = -found.loading().toe();
        double atToe = 2 * forces.resistance(depth) / depth;
        Point start = new Point(pile.top(), 0);
        return List.of(start, start.toward(new Point(length, -atToe), Math.min(1, 1.6 * found.front() / atToe)));
    }

    /** Both peaks are lettered, and where there is room the corners at which the load changes its course. */
    private void letter(Board board, List<Point> outline, double width) {
        // Of peaks that differ only by rounding, the first is lettered.
        Comparator<Point> byPressure = Comparator.comparingDouble(corner -> (float) corner.y());
        List<Point> lettered =
                new ArrayList<>(List.of(Collections.max(outline, byPressure), Collections.min(outline, byPressure)));
        for (Point peak : lettered) {
            if (Math.abs(peak.y()) > 0.01 * width) {
                board.note(Role.DIAGRAM, peak, Text.number(Math.abs(peak.y()), quantity))
                        .toward(peak.x() > 0.97 * length ? Vector.RIGHT : new Vector(-0.3, Math.signum(peak.y())));
            }
        }
        for (double level : forces.cuts(found.loading())) {
            for (Point corner : outline) {
                boolean there = Math.abs(corner.x() - (pile.top() - level)) < Tolerance.RELATIVE * length;
                if (there
                        && level != pile.anchor().orElse(Double.NaN)
                        && (level >= 0 || pile.method() != SheetPile.Method.KREY)
                        && Math.abs(corner.y()) > 0.02 * width
                        && lettered.stream()
                                .noneMatch(other -> Math.abs(other.x() - corner.x()) < 0.04 * length
                                        && Math.abs(other.y() - corner.y()) < 0.1 * width)) {
                    lettered.add(corner);
                    board.note(Role.DIAGRAM, corner, Text.number(Math.abs(corner.y()), quantity))
                            .optional()
                            .toward(new Vector(0, Math.signum(corner.y())));
                }
            }
        }
    }
}
