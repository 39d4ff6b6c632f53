package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/**
 * A wall's side toward the soil, from where the ground starts down to the foot. A place on it is the number of its
 * piece, from 0, plus the share of the way along that piece.
 *
 * @param friction the wall's δ; empty for a plane inside the soil, which has each soil's own φ
 */
public record Back(List<Point> points, OptionalDouble friction) {
    /** A piece flatter than this is a step in any soil. */
    private static final double FLATTEST = 10;

    /** Places on the back that are nearer than this share of a piece differ only by rounding. */
    public static final double NO_LENGTH = 1e-12;

    public Back {
        points = List.copyOf(points);
    }

    public static Back of(Face face) {
        return new Back(List.of(face.top(), face.foot()), OptionalDouble.of(face.friction()));
    }

    public int pieces() {
        return points.size() - 1;
    }

    public Point top() {
        return points.get(0);
    }

    public Point foot() {
        return points.get(pieces());
    }

    public Point at(double place) {
        int piece = (int) place;
        return place == piece ? points.get(piece) : points.get(piece).toward(points.get(piece + 1), place - piece);
    }

    /** The first place that is as low as a level; the foot if none is. */
    public double place(double level) {
        for (int i = 0; i < pieces(); i++) {
            double upper = points.get(i).y();
            double lower = points.get(i + 1).y();
            if (upper <= level || lower < level) {
                return upper <= level ? i : i + (upper - level) / (upper - lower);
            }
        }
        return pieces();
    }

    public double frictionIn(Soil soil) {
        return friction.isEmpty() ? soil.friction() : soil.wallFriction().orElse(friction.getAsDouble());
    }

    /**
     * The cohesion that acts along a plane inside the soil; none acts on a wall. It is what the plane needs besides friction to
     * carry the soil at the foot of a crack: all of it on Rankine's slip plane, and none on a vertical.
     */
    public double cohesionIn(Soil soil) {
        if (friction.isPresent()) {
            return 0;
        }
        Vector plane = top().to(foot()).unit();
        Vector slope = Vector.at(-soil.friction());
        return soil.cohesion() * Math.max(0, 2 * plane.x() * plane.cross(slope) / (1 + slope.y()));
    }

    /** Whether soil cannot slide on a piece, but rests on it or falls clear of it. */
    public boolean isStep(int piece, Backfill backfill) {
        Vector down = points.get(piece).to(points.get(piece + 1));
        double slope = new Vector(Math.abs(down.x()), -down.y()).angle();
        return pieces() > 1
                && slope
                        <= Math.max(
                                        FLATTEST,
                                        backfill.greatestFriction()
                                                + backfill.quake().tilt())
                                + Soil.AT_LIMIT;
    }

    /** A stretch of one piece in one layer, between two places. */
    public record Part(int piece, int layer, double from, double to) {}

    /** The back cut at its corners and at the layers' borders. */
    public List<Part> parts(List<SoilLayer> layers) {
        List<Part> parts = new ArrayList<>();
        for (int piece = 0; piece < pieces(); piece++) {
            double upper = points.get(piece).y();
            double drop = upper - points.get(piece + 1).y();
            for (int i = 0; i < layers.size(); i++) {
                SoilLayer layer = layers.get(i);
                boolean holds = upper <= layer.top() && upper > layer.bottom();
                double from = drop > 0 ? Math.max(0, (upper - layer.top()) / drop) : 0;
                double to = drop > 0 ? Math.min(1, (upper - layer.bottom()) / drop) : holds ? 1 : 0;
                if (to > from + NO_LENGTH) {
                    parts.add(new Part(piece, i, piece + from, piece + to));
                }
            }
        }
        return parts;
    }
}
