package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/**
 * The few strips of a sheet pile's load that a reader can follow: numbered beside the wall, as forces in the force
 * polygon, and as the polygon that their strings lay round the fine funicular.
 */
final class LoadStrips {
    private static final int ALONG_THE_WALL = 7;

    /** A strip with less than this share of all forces joins the next. */
    private static final double SLIGHTEST = 0.01;

    private final SheetPile pile;
    private final Funicular funicular;

    /** The numbers of the strings between the strips, and of the first and last. */
    private final List<Integer> borders = new ArrayList<>(List.of(0));

    private int head = -1;

    /** {@code strings} has the number of the funicular's string at each of the descending {@code levels}. */
    LoadStrips(SheetPile pile, Funicular funicular, List<Double> levels, List<Integer> strings) {
        this.pile = pile;
        this.funicular = funicular;
        double tallest = (levels.get(0) - levels.get(levels.size() - 1)) / ALONG_THE_WALL;
        int first = 0;
        while (first + 1 < levels.size()) {
            boolean headed =
                    pile.head().force() > 0 && levels.get(first) == pile.head().level();
            if (headed) {
                head = strings.get(first);
                border(head, 0);
                border(head + 1, 0);
            }
            // A run of slices that all push one way is cut into strips of equal height.
            double way = Math.signum(force(strings.get(first) + (headed ? 1 : 0), strings.get(first + 1)));
            int last = first + 1;
            while (last + 1 < levels.size()
                    && levels.get(last) != pile.head().level()
                    && Math.signum(force(strings.get(last), strings.get(last + 1))) == way) {
                last++;
            }
            int count = (int) Math.ceil((levels.get(first) - levels.get(last)) / tallest);
            for (int i = 1; i <= count; i++) {
                border(strings.get(first + (last - first) * i / count), SLIGHTEST);
            }
            first = last;
        }
        borders.set(borders.size() - 1, strings.get(strings.size() - 1));
    }

    private void border(int string, double slightest) {
        if (Math.abs(force(borders.get(borders.size() - 1), string))
                > slightest * funicular.polygon().size()) {
            borders.add(string);
        }
    }

    /** What the strips cover of the force polygon. */
    Box span() {
        return Box.around(borders.stream().map(this::corner).toList());
    }

    private Point corner(int string) {
        return funicular.polygon().corners().get(string);
    }

    private double force(int from, int to) {
        return corner(to).x() - corner(from).x();
    }

    /**
     * Draws the strips. In the force polygon each change of direction begins a new row, {@code pitch} above the last.
     *
     * @param column the x on the section at which their arrows stand
     * @return the height of the last row
     */
    double draw(Board site, Board plan, double column, double length, double pitch) {
        Box span = span();
        plan.line(Role.AID, new Point(span.minX(), 0), new Point(span.maxX(), 0));
        borders.forEach(
                string -> plan.line(Role.AID, funicular.pole(), corner(string)).link("string." + string));
        double row = 0;
        int number = 0;
        Point lastKnot = funicular.first().meet(Line.horizontal(new Point(0, pile.top())));
        for (int i = 1; i < borders.size(); i++) {
            int from = borders.get(i - 1);
            int to = borders.get(i);
            boolean resists = force(from, to) > 0;
            if (i > 1 && resists != force(borders.get(i - 2), from) > 0) {
                row += pitch;
                plan.line(Role.AID, corner(from), corner(from).plus(0, row));
            }
            Role role = resists ? Role.REACTION : Role.LOAD;
            number += from == head ? 0 : 1;
            Text name = from == head ? Text.symbol("P") : Words.count(number);
            String link = from == head ? "head" : "strip." + number;
            plan.arrow(role, corner(from).plus(0, row), corner(to).plus(0, row))
                    .label(name)
                    .optional()
                    .toward(Vector.UP)
                    .link(link);

            Point knot = funicular
                    .strings()
                    .get(from)
                    .crossing(funicular.strings().get(to))
                    .orElse(lastKnot);
            Point left = new Point(column, knot.y());
            Point right = left.plus(0.08 * length, 0);
            if (knot.y() <= pile.top() + Tolerance.RELATIVE * length && knot.y() >= pile.top() - length) {
                site.line(Role.GRID, right, knot);
                site.arrow(role, resists ? left : right, resists ? right : left)
                        .label(name)
                        .optional()
                        .toward(Vector.UP)
                        .link(link);
                site.line(Role.AID, lastKnot, knot).link("string." + from);
                lastKnot = knot;
            }
        }
        site.line(Role.AID, lastKnot, funicular.last().meet(Line.horizontal(new Point(0, pile.top() - length))))
                .link("string." + borders.get(borders.size() - 1));
        return row;
    }
}
