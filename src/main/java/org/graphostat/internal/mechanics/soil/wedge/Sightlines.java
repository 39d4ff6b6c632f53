package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.soil.Face;

/** Finds the ground that can be seen from the wall's foot through the soil: a plane ends where it first comes out. */
final class Sightlines {
    private final Point foot;
    private final Line back;
    private final List<Stretch> seen = new ArrayList<>();

    /** The flattest plane so far. Ground above it is hidden. */
    private Line horizon;

    private Sightlines(Face face) {
        foot = face.foot();
        back = Line.through(foot, face.top());
        horizon = back;
    }

    static List<Stretch> from(Face face, Terrain terrain, Line slopeLine) {
        Sightlines sightlines = new Sightlines(face);
        double weight = 0;
        for (Terrain.Piece piece : terrain.pieces()) {
            double distance = -piece.line().offset(face.foot());
            weight += piece.lineLoad();
            boolean faces = distance
                    > Tolerance.RELATIVE * face.foot().distance(piece.line().origin());
            if (faces) {
                double unitWeight = terrain.unitWeight() + 2 * piece.pressure() / distance;
                if (sightlines.add(
                        new Stretch(piece.line(), piece.length(), weight, distance, unitWeight), slopeLine)) {
                    break;
                }
            } else if (Double.isFinite(piece.length())) {
                sightlines.turnBack(piece.line().point(piece.length()));
            }
            weight += (terrain.unitWeight() * distance / 2 + piece.pressure()) * piece.length();
        }
        return sightlines.seen;
    }

    /** Keeps what is visible of a stretch, and tells whether it reaches the slope line, beyond which nothing slides. */
    private boolean add(Stretch whole, Line slopeLine) {
        double start = Math.max(0, passes(whole, horizon));
        double slope = passes(whole, slopeLine);
        double end = Math.min(whole.length(), slope);
        if (start < end) {
            Stretch part = whole.upTo(end).from(start);
            seen.add(part);
            horizon = Double.isFinite(end) ? Line.through(foot, whole.line().point(end)) : horizon;
        }
        return slope <= whole.length() && start < end;
    }

    /** Over a leaning back, a ditch brings the ground nearer to the foot, and hides what was seen behind it. */
    private void turnBack(Point bottom) {
        if (bottom.x() > foot.x()) {
            return;
        }
        horizon = back.offset(bottom) < 0 ? Line.through(foot, bottom) : back;
        while (!seen.isEmpty()) {
            Stretch last = seen.remove(seen.size() - 1);
            double cut = passes(last, horizon);
            if (cut > 0) {
                seen.add(last.upTo(Math.min(cut, last.length())));
                return;
            }
        }
    }

    /** The station at which a stretch's line passes clockwise through a ray from the foot; infinite if it never does. */
    private double passes(Stretch stretch, Line ray) {
        Line line = stretch.line();
        if (line.direction().cross(ray.direction()) <= Tolerance.PARALLEL) {
            return line.direction().dot(ray.direction()) > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        boolean startsOnIt = Tolerance.negligible(1e3 * ray.offset(line.origin()), foot.distance(line.origin()));
        return startsOnIt ? 0 : line.station(line.meet(ray));
    }
}
