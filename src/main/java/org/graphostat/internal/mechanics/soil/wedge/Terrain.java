package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.Surcharge;

/** The ground cut into straight, evenly loaded pieces, with every line load at the start of one. */
public record Terrain(List<Piece> pieces, double unitWeight) {
    /**
     * A piece of ground.
     *
     * @param length infinite for the last piece
     * @param pressure the load per length of surface
     * @param lineLoad the load that stands at its start
     */
    public record Piece(Line line, double length, double pressure, double lineLoad) {}

    public static Terrain of(Backfill backfill) {
        Ground ground = backfill.ground();
        List<Point> points = new ArrayList<>(ground.corners());
        Map<Point, Double> lineLoads = new HashMap<>();
        for (Surcharge load : backfill.loads()) {
            if (load instanceof Surcharge.Strip strip) {
                cut(points, ground.at(strip.from()));
                cut(points, ground.at(strip.to()));
            } else if (load instanceof Surcharge.LineLoad line) {
                lineLoads.merge(cut(points, ground.at(line.at())), line.force(), Double::sum);
            }
        }
        List<Piece> pieces = new ArrayList<>();
        int corner = 0;
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i);
            // The direction comes from the corners: a sliver between two cuts would not give it exactly.
            corner += corner + 1 < ground.corners().size()
                            && from.equals(ground.corners().get(corner + 1))
                    ? 1
                    : 0;
            Vector direction = corner + 1 < ground.corners().size()
                    ? ground.corners().get(corner).to(ground.corners().get(corner + 1))
                    : ground.onward();
            Line line = new Line(from, direction);
            double length = i + 1 < points.size() ? from.distance(points.get(i + 1)) : Double.POSITIVE_INFINITY;
            pieces.add(new Piece(line, length, pressure(line, backfill.loads()), lineLoads.getOrDefault(from, 0.0)));
        }
        return new Terrain(pieces, backfill.soil().unitWeight());
    }

    private static Point cut(List<Point> points, Point at) {
        int index = 0;
        while (index < points.size() && points.get(index).x() < at.x()) {
            index++;
        }
        if (index == points.size() || points.get(index).x() > at.x()) {
            points.add(index, at);
        }
        return at;
    }

    private static double pressure(Line piece, List<Surcharge> loads) {
        double x = piece.origin().x();
        double inPlan = piece.direction().x();
        double pressure = 0;
        for (Surcharge load : loads) {
            if (load instanceof Surcharge.Uniform uniform) {
                pressure += uniform.pressure() * (uniform.perSurface() ? 1 : inPlan);
            } else if (load instanceof Surcharge.Strip strip && x >= strip.from() && x < strip.to()) {
                pressure += strip.pressure() * inPlan;
            }
        }
        return pressure;
    }

    /** The same pieces lower down and bearing only their loads, for wedges whose soil is weighed apart. */
    Terrain lowered(double depth) {
        List<Piece> lowered = new ArrayList<>();
        for (Piece piece : pieces) {
            lowered.add(new Piece(
                    piece.line().parallel(piece.line().origin().plus(0, -depth)),
                    piece.length(),
                    piece.pressure(),
                    piece.lineLoad()));
        }
        return new Terrain(lowered, 0);
    }
}
