package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Tolerance;

/**
 * Cuts an area into one panel for each piece, by straight cuts from edge to edge. Pieces keep their order of reading: each
 * lies right of or below those before it, so the last has the lower right corner.
 */
final class Packing {
    record Size(double width, double height) {}

    /**
     * @param sizes the panel must hold one of them
     * @param rigid whether more room is of no use to it, as for text
     */
    record Piece(List<Size> sizes, boolean rigid) {}

    /** Pieces in one arrangement. */
    private sealed interface Cluster {
        /** The least that holds them. */
        Size size();

        /** Their share in the room that is left over, along each axis. */
        Size claim();
    }

    private record One(Size size, Size claim) implements Cluster {}

    private record Two(Size size, Size claim, Cluster first, Cluster second, boolean beside) implements Cluster {}

    private Packing() {}

    static boolean fits(List<Piece> pieces, Box area) {
        return !clusters(pieces, area).isEmpty();
    }

    /** The panels of the arrangement that is nearest to the pieces' own shapes; empty if none fits. */
    static Optional<List<Box>> of(List<Piece> pieces, Box area) {
        List<Box> best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Cluster cluster : clusters(pieces, area)) {
            List<Box> panels = new ArrayList<>();
            double misfit = share(cluster, area, panels);
            if (misfit < least - Tolerance.RELATIVE) {
                best = panels;
                least = misfit;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Builds longer clusters from shorter ones, and keeps only those that no other beats in both width and height. */
    private static List<Cluster> clusters(List<Piece> pieces, Box area) {
        List<List<List<Cluster>>> byLength = new ArrayList<>();
        for (int length = 1; length <= pieces.size(); length++) {
            List<List<Cluster>> byStart = new ArrayList<>();
            for (int start = 0; start + length <= pieces.size(); start++) {
                List<Cluster> clusters = new ArrayList<>();
                for (Size size : length == 1 ? pieces.get(start).sizes() : List.<Size>of()) {
                    keep(new One(size, pieces.get(start).rigid() ? new Size(0, 0) : size), clusters, area);
                }
                for (int cut = 1; cut < length; cut++) {
                    for (Cluster first : byLength.get(cut - 1).get(start)) {
                        for (Cluster second : byLength.get(length - cut - 1).get(start + cut)) {
                            keep(joined(first, second, true), clusters, area);
                            keep(joined(first, second, false), clusters, area);
                        }
                    }
                }
                byStart.add(clusters);
            }
            byLength.add(byStart);
        }
        return byLength.get(pieces.size() - 1).get(0);
    }

    private static Cluster joined(Cluster first, Cluster second, boolean beside) {
        return new Two(
                sum(first.size(), second.size(), beside),
                sum(first.claim(), second.claim(), beside),
                first,
                second,
                beside);
    }

    private static Size sum(Size a, Size b, boolean beside) {
        return beside
                ? new Size(a.width() + b.width(), Math.max(a.height(), b.height()))
                : new Size(Math.max(a.width(), b.width()), a.height() + b.height());
    }

    private static void keep(Cluster cluster, List<Cluster> clusters, Box area) {
        if (!holds(new Size(area.width(), area.height()), cluster.size())) {
            return;
        }
        for (Cluster other : clusters) {
            if (holds(cluster.size(), other.size())) {
                return;
            }
        }
        for (int i = clusters.size() - 1; i >= 0; i--) {
            if (holds(clusters.get(i).size(), cluster.size())) {
                clusters.remove(i);
            }
        }
        clusters.add(cluster);
    }

    private static boolean holds(Size outer, Size inner) {
        return inner.width() <= outer.width() + Tolerance.RELATIVE
                && inner.height() <= outer.height() + Tolerance.RELATIVE;
    }

    /** Adds the cluster's panels, and returns by how much they miss their pieces: blank paper, weighted by how blank it is. */
    private static double share(Cluster cluster, Box area, List<Box> panels) {
        if (!(cluster instanceof Two two)) {
            panels.add(area);
            double whole = area.width() * area.height();
            double blank = whole - cluster.size().width() * cluster.size().height();
            return blank * blank / whole;
        }
        ToDoubleFunction<Size> along = two.beside() ? Size::width : Size::height;
        double spare = (two.beside() ? area.width() : area.height()) - along.applyAsDouble(two.size());
        double claims = along.applyAsDouble(two.claim());
        double first = along.applyAsDouble(two.first().size())
                + (claims > 0 ? spare * along.applyAsDouble(two.first().claim()) / claims : spare);
        double x = two.beside() ? area.minX() + first : area.minX();
        double y = two.beside() ? area.minY() : area.minY() + first;
        Box before = new Box(area.minX(), area.minY(), two.beside() ? x : area.maxX(), two.beside() ? area.maxY() : y);
        return share(two.first(), before, panels)
                + share(two.second(), new Box(x, y, area.maxX(), area.maxY()), panels);
    }
}
