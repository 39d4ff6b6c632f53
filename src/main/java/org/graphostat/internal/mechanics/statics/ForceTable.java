package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Every force on a free body, with its parts, lever arms and moment, and the sums. Soil or water lies to the right, so
 * H counts to the left, V downward, and M = V x − H y clockwise: the push, the weight and the righting moment are positive.
 */
public final class ForceTable {
    private static final double NONE = Double.NaN;

    private final Point pivot;
    private final List<Text> names = new ArrayList<>();
    private final List<List<Double>> rows = new ArrayList<>();

    /** Arms are measured from the pivot, to the right and up. */
    public ForceTable(Point pivot) {
        this.pivot = pivot;
    }

    /** Adds a force, unless it is zero. Its arms are those of {@link Force#at}, which should be where it acts. */
    public ForceTable add(Text name, Force force) {
        double level = Tolerance.clean(-force.vector().x(), force.size());
        double down = Tolerance.clean(-force.vector().y(), force.size());
        Vector arm = pivot.to(force.at());
        if (force.size() > 0) {
            names.add(name);
            rows.add(List.of(
                    level == 0 ? NONE : level,
                    level == 0 ? NONE : arm.y(),
                    down == 0 ? NONE : down,
                    down == 0 ? NONE : arm.x(),
                    -force.momentAbout(pivot)));
        }
        return this;
    }

    /** Adds several forces as one row: the sums of their parts, each at its own mean arm. */
    public ForceTable add(Text name, List<Force> forces) {
        ForceTable parts = new ForceTable(pivot);
        forces.forEach(force -> parts.add(name, force));
        double size = forces.stream().mapToDouble(Force::size).sum();
        double level = Tolerance.clean(parts.sum(0), size);
        double down = Tolerance.clean(parts.sum(2), size);
        if (size > 0) {
            names.add(name);
            rows.add(List.of(
                    level == 0 ? NONE : level,
                    level == 0 ? NONE : parts.weighted(0) / level,
                    down == 0 ? NONE : down,
                    down == 0 ? NONE : parts.weighted(2) / down,
                    parts.sum(4)));
        }
        return this;
    }

    /** Adds a couple, given anticlockwise like {@link Force#momentAbout}. */
    public ForceTable addCouple(Text name, double moment) {
        names.add(name);
        rows.add(List.of(NONE, NONE, NONE, NONE, -moment));
        return this;
    }

    /** The table for a metre run. Its heading should name the pivot, as in "Forces about the toe". */
    public Table table(String key, Text heading) {
        return table(key, heading, Quantity.LINE_FORCE, Quantity.LINE_MOMENT);
    }

    /** A column that no force has a part in is kept, so that programs find the same columns in every problem. */
    public Table table(String key, Text heading, Quantity force, Quantity moment) {
        boolean level = rows.stream().allMatch(row -> row.get(2).isNaN());
        List<Topic> columns = List.of(
                new Topic("horizontal", Text.of("$H$\u00a0←"), force),
                new Topic("y", Text.symbol("y"), Quantity.LENGTH),
                new Topic("vertical", Text.of("$V$\u00a0↓"), force),
                new Topic("x", Text.symbol("x"), Quantity.LENGTH),
                new Topic("moment", Text.of(level ? "$−Hy$" : "$Vx − Hy$"), moment));
        return new Table(key, columns, rows, Optional.of(heading), names, List.of(sum(0), NONE, sum(2), NONE, sum(4)));
    }

    private double sum(int column) {
        double sum = 0;
        double size = 0;
        for (List<Double> row : rows) {
            double cell = row.get(column).isNaN() ? 0 : row.get(column);
            sum += cell;
            size += Math.abs(cell);
        }
        return Tolerance.clean(sum, size);
    }

    /** The sum of a column's parts, each times the arm beside it. */
    private double weighted(int column) {
        return rows.stream()
                .filter(row -> !row.get(column).isNaN())
                .mapToDouble(row -> row.get(column) * row.get(column + 1))
                .sum();
    }
}
