package org.graphostat.internal.mechanics.soil.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Surcharge;

/** The ground as arrays for the wedge search: a node at every corner, load edge and line load. */
final class Profile {
    final double[] x;
    final double[] y;

    /** All load between the wall and each node, that node's line load included. */
    final double[] loadUpTo;

    /** The distributed load between each node and the next. The last node stands for the ground's run without end. */
    final double[] loadBeyond;

    Profile(Backfill backfill) {
        List<double[]> nodes = nodes(backfill);
        int count = nodes.size();
        x = new double[count];
        y = new double[count];
        loadUpTo = new double[count];
        loadBeyond = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = nodes.get(i)[0];
            y[i] = nodes.get(i)[1];
        }
        for (Surcharge load : backfill.loads()) {
            add(load);
        }
        for (int i = 1; i < count; i++) {
            loadUpTo[i] += loadUpTo[i - 1] + loadBeyond[i - 1];
        }
    }

    private void add(Surcharge load) {
        int highest = -1;
        for (int i = 0; i + 1 < x.length; i++) {
            double dx = x[i + 1] - x[i];
            double dy = y[i + 1] - y[i];
            if (load instanceof Surcharge.Uniform uniform) {
                loadBeyond[i] += uniform.pressure() * (uniform.perSurface() ? Math.sqrt(dx * dx + dy * dy) : dx);
            } else if (load instanceof Surcharge.Strip strip && x[i] >= strip.from() && x[i] < strip.to()) {
                loadBeyond[i] += strip.pressure() * dx;
            } else if (load instanceof Surcharge.LineLoad line
                    && x[i] == line.at()
                    && (highest < 0 || y[i] > y[highest])) {
                highest = i;
            }
        }
        if (load instanceof Surcharge.LineLoad line && highest >= 0) {
            loadUpTo[highest] += line.force();
        }
    }

    private static List<double[]> nodes(Backfill backfill) {
        NavigableSet<Double> edges = new TreeSet<>();
        for (Surcharge load : backfill.loads()) {
            if (load instanceof Surcharge.Strip strip) {
                edges.addAll(List.of(strip.from(), strip.to()));
            } else if (load instanceof Surcharge.LineLoad line) {
                edges.add(line.at());
            }
        }
        List<Point> corners = backfill.ground().corners();
        Vector onward = backfill.ground().onward();
        List<double[]> nodes = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            boolean last = i + 1 == corners.size();
            double end = last ? Double.POSITIVE_INFINITY : corners.get(i + 1).x();
            nodes.add(new double[] {from.x(), from.y()});
            for (double edge : edges.subSet(from.x(), false, end, false)) {
                double rise =
                        last ? onward.y() / onward.x() : (corners.get(i + 1).y() - from.y()) / (end - from.x());
                nodes.add(new double[] {edge, from.y() + (edge - from.x()) * rise});
            }
        }
        double[] last = nodes.get(nodes.size() - 1);
        double step = last[0] == 0 && last[1] == 0 ? 1 : Math.abs(last[0]) + Math.abs(last[1]);
        nodes.add(new double[] {last[0] + step * onward.x(), last[1] + step * onward.y()});
        return nodes;
    }
}
