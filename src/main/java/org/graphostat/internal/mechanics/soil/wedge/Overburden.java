package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.statics.Force;

/** Weighs soil that lies in level strata, and the loads on it, by cutting it into vertical columns. */
public final class Overburden {
    /** A cut along an edge leaves an area of rounding, below this share of the square of the body's size. */
    private static final double SLIVER = 1e-13;

    private final List<Backfill.Stratum> strata;
    private final Ground ground;
    private final Terrain terrain;
    private final double[] starts;
    private final double[] soilBefore;

    public Overburden(Backfill backfill) {
        strata = backfill.strata();
        ground = backfill.ground();
        terrain = Terrain.of(backfill);
        List<Terrain.Piece> pieces = terrain.pieces();
        starts = new double[pieces.size()];
        soilBefore = new double[pieces.size()];
        for (int i = 0; i < starts.length; i++) {
            Point start = pieces.get(i).line().origin();
            starts[i] = start.x();
            soilBefore[i] = i == 0
                    ? 0
                    : soilBefore[i - 1] + below(pieces.get(i - 1).line().origin(), start);
        }
    }

    Terrain terrain() {
        return terrain;
    }

    /** The weight per plan area of the soil between y = 0 and a level; negative below it. */
    double column(double level) {
        double weight = 0;
        double top = Double.POSITIVE_INFINITY;
        for (Backfill.Stratum stratum : strata) {
            double bottom = stratum.bottom();
            weight += stratum.unitWeight()
                    * (Math.max(bottom, Math.min(top, level)) - Math.max(bottom, Math.min(top, 0)));
            top = bottom;
        }
        return weight;
    }

    /** The mean of the columns under a straight edge: a trapezoid for each stratum that it crosses. */
    double meanColumn(double from, double to) {
        double upper = Math.max(from, to);
        double lowest = Math.min(from, to);
        double sum = 0;
        double column = column(upper);
        for (Backfill.Stratum stratum : strata) {
            double lower = Math.max(lowest, stratum.bottom());
            if (lower < upper) {
                double weight = stratum.unitWeight() * (upper - lower);
                sum += (upper - lower) * (column - weight / 2);
                column -= weight;
                upper = lower;
            }
        }
        return from == to ? column : sum / Math.abs(to - from);
    }

    /** The weight between an edge and y = 0; negative if the edge runs to the left. */
    double below(Point from, Point to) {
        return (to.x() - from.x()) * meanColumn(from.y(), to.y());
    }

    /** The same under the ground, from its start to x. Before its start it counts as level. */
    double belowGround(double x) {
        int piece = piece(x);
        return piece < 0
                ? below(ground.start(), surface(x))
                : soilBefore[piece] + below(terrain.pieces().get(piece).line().origin(), surface(x));
    }

    Point surface(double x) {
        int piece = piece(x);
        if (piece < 0) {
            return new Point(x, ground.start().y());
        }
        Line line = terrain.pieces().get(piece).line();
        return new Point(
                x, line.point((x - line.origin().x()) / line.direction().x()).y());
    }

    /** The last piece that starts at or before x; never a vertical step. */
    private int piece(double x) {
        int low = 0;
        int high = starts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            low = starts[middle] <= x ? middle + 1 : low;
            high = starts[middle] <= x ? high : middle;
        }
        return low - 1;
    }

    /** The depth below the ground's start at which soil and load press with a given stress. */
    double depthOf(double stress, double load) {
        double level = ground.start().y();
        double left = Math.max(0, stress - load);
        for (Backfill.Stratum stratum : strata) {
            double thickness = Math.max(0, level - stratum.bottom());
            if (left == 0 || stratum.unitWeight() * thickness >= left) {
                return ground.start().y() - level + (left == 0 ? 0 : left / stratum.unitWeight());
            }
            left -= stratum.unitWeight() * thickness;
            level -= thickness;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The loads on the ground from one x up to, but not at, another. */
    public List<Force> loads(double from, double to) {
        List<Force> loads = new ArrayList<>();
        for (Terrain.Piece piece : terrain.pieces()) {
            Line line = piece.line();
            double start = line.origin().x();
            if (piece.lineLoad() > 0 && start >= from && start < to) {
                loads.add(Force.weight(line.origin(), piece.lineLoad()));
            }
            boolean upright = line.direction().x() == 0;
            double first =
                    upright ? 0 : Math.max(0, (from - start) / line.direction().x());
            double last = upright
                    ? (start >= from && start < to ? piece.length() : 0)
                    : Math.min(piece.length(), (to - start) / line.direction().x());
            if (piece.pressure() > 0 && last > first) {
                loads.add(Force.weight(line.point((first + last) / 2), piece.pressure() * (last - first)));
            }
        }
        return loads;
    }

    /** The soil between the ground and a line that runs to the right. */
    public Region above(List<Point> floor) {
        Point from = floor.get(0);
        Point to = floor.get(floor.size() - 1);
        List<Point> corners = new ArrayList<>(floor);
        corners.add(surface(to.x()));
        for (int i = piece(to.x()); i >= 0 && starts[i] > from.x(); i--) {
            corners.add(terrain.pieces().get(i).line().origin());
        }
        corners.add(surface(from.x()));
        return new Region(corners);
    }

    /** The weight of a body of soil: one force for each stratum in it. */
    public List<Force> weigh(Region body) {
        List<Force> weights = new ArrayList<>();
        Optional<Region> rest = Optional.of(body);
        double least = SLIVER
                * Box.around(body.corners()).size()
                * Box.around(body.corners()).size();
        for (Backfill.Stratum stratum : strata) {
            Optional<Region> part = rest;
            if (Double.isFinite(stratum.bottom())) {
                Point level = new Point(0, stratum.bottom());
                part = rest.flatMap(region -> region.leftOf(new Line(level, Vector.RIGHT)));
                rest = rest.flatMap(region -> region.leftOf(new Line(level, Vector.LEFT)));
            }
            part.filter(region -> region.area() > least && stratum.unitWeight() > 0)
                    .ifPresent(region ->
                            weights.add(Force.weight(region.centroid(), stratum.unitWeight() * region.area())));
        }
        return weights;
    }
}
