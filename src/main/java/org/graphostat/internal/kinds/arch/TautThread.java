package org.graphostat.internal.kinds.arch;

import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** A thread pulled taut over points or under them. It is pulled thousands of times, so it keeps its arrays. */
final class TautThread {
    private final int side;
    private final double[] xs;
    private final double[] ys;
    private int size;

    /** The widest gap that a ruler finds between two threads, and that ruler. */
    record Gap(double width, Line ruler) {}

    /** A side of 1 pulls it over the points, −1 under them. */
    TautThread(int side, int points) {
        this.side = side;
        xs = new double[points];
        ys = new double[points];
    }

    void clear() {
        size = 0;
    }

    /** Points come from left to right. */
    void add(double x, double y) {
        if (size > 0 && x == xs[size - 1] && side * (y - ys[size - 1]) <= 0) {
            return;
        }
        while (size > 0 && (x == xs[size - 1] || (size > 1 && isSlack(x, y)))) {
            size--;
        }
        xs[size] = x;
        ys[size++] = y;
    }

    private boolean isSlack(double x, double y) {
        int last = size - 1;
        return side * ((xs[last] - xs[last - 1]) * (y - ys[last]) - (ys[last] - ys[last - 1]) * (x - xs[last])) >= 0;
    }

    /** The least gap from a corner of this thread to the other thread, with the ruler halfway across it. */
    Gap gapTo(TautThread other) {
        double least = Double.POSITIVE_INFINITY;
        int corner = -1;
        int edge = 0;
        for (int k = 0, i = 1; k < size; k++) {
            while (i < other.size && other.xs[i] < xs[k]) {
                i++;
            }
            if (i < other.size && xs[k] >= other.xs[0]) {
                double share = (xs[k] - other.xs[i - 1]) / (other.xs[i] - other.xs[i - 1]);
                double gap = side * (other.ys[i - 1] + share * (other.ys[i] - other.ys[i - 1]) - ys[k]);
                if (gap < least) {
                    least = gap;
                    corner = k;
                    edge = i;
                }
            }
        }
        return corner < 0
                ? new Gap(least, Line.horizontal(Point.ORIGIN))
                : new Gap(
                        least,
                        new Line(
                                new Point(xs[corner], ys[corner] + side * least / 2),
                                new Vector(other.xs[edge] - other.xs[edge - 1], other.ys[edge] - other.ys[edge - 1])));
    }
}
