package org.graphostat.internal.mechanics.formula;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;

/** A force (fx, fy) that acts at (x, y), as plain numbers. */
public record Action(double x, double y, double fx, double fy) {
    public static Action weight(double x, double y, double size) {
        return new Action(x, y, 0, -size);
    }

    /** Anticlockwise positive. */
    public double moment(Point about) {
        return (x - about.x()) * fy - (y - about.y()) * fx;
    }

    public static double fx(List<Action> actions) {
        return actions.stream().mapToDouble(Action::fx).sum();
    }

    public static double fy(List<Action> actions) {
        return actions.stream().mapToDouble(Action::fy).sum();
    }

    public static double moment(List<Action> actions, Point about) {
        return actions.stream().mapToDouble(action -> action.moment(about)).sum();
    }

    /** A pressure that runs straight along an edge and presses toward its right, as two triangles. */
    public static List<Action> pressure(Point from, Point to, double atFrom, double atTo) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        return List.of(
                new Action(from.x() + dx / 3, from.y() + dy / 3, dy * atFrom / 2, -dx * atFrom / 2),
                new Action(to.x() - dx / 3, to.y() - dy / 3, dy * atTo / 2, -dx * atTo / 2));
    }

    /** Standing water on a line that has the water on its left. */
    public static List<Action> water(List<Point> line, double level, double unitWeight) {
        List<Action> actions = new ArrayList<>();
        for (int i = 1; i < line.size(); i++) {
            Point a = line.get(i - 1);
            Point b = line.get(i);
            if (Math.min(a.y(), b.y()) < level) {
                Point from = a.y() > level ? Moments.atLevel(a, b, level) : a;
                Point to = b.y() > level ? Moments.atLevel(a, b, level) : b;
                actions.addAll(pressure(from, to, unitWeight * (level - from.y()), unitWeight * (level - to.y())));
            }
        }
        return actions;
    }

    public static double size(List<Action> actions) {
        return Math.sqrt(fx(actions) * fx(actions) + fy(actions) * fy(actions));
    }
}
