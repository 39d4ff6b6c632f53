package org.graphostat.internal.render.sheet;

import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;

/**
 * Where a label stands, measured from its owner, so that it can ride along when the owner moves.
 *
 * @param share how far along a line the label belongs; unused for other owners
 * @param owner the point that the label stands for, in the owner's frame
 * @param centre the label's middle, in the same frame
 * @param reading its direction, in that frame if it {@code turns} with the owner, else on paper
 */
record LabelOffset(double share, Vector owner, Vector centre, Vector reading, boolean turns, boolean led) {
    /** A chord of fewer millimetres has no direction on paper. */
    private static final double NO_LENGTH = 1e-6;

    static LabelOffset of(LabelAnchor anchor, LabelPlaces.Place place, boolean led) {
        double share = anchor instanceof LabelAnchor.Along along ? share(along.line(), place.owner()) : 0;
        Line frame = frame(anchor, share).orElseThrow();
        boolean turns = anchor instanceof LabelAnchor.Along along
                && (along.mustRunAlong() || Math.abs(place.along().y()) > Tolerance.PARALLEL);
        return new LabelOffset(
                share,
                local(frame, frame.origin().to(place.owner())),
                local(frame, frame.origin().to(place.centre())),
                turns ? local(frame, place.along()) : place.along(),
                turns,
                led);
    }

    /** The place beside the owner as it is now; empty if that has left the paper. */
    Optional<LabelPlaces.Place> beside(LabelAnchor anchor) {
        return frame(anchor, share)
                .map(frame -> new LabelPlaces.Place(
                        frame.origin().plus(onPaper(frame, centre)),
                        turns ? onPaper(frame, reading) : reading,
                        frame.origin().plus(onPaper(frame, owner)),
                        0));
    }

    private static double share(Polyline line, Point point) {
        double walked = 0;
        double nearest = Double.POSITIVE_INFINITY;
        double found = 0;
        for (Segment piece : line.segments()) {
            double length = piece.length();
            double station = Math.max(
                    0, Math.min(length, piece.vector().unit().dot(piece.from().to(point))));
            double distance = piece.from().along(piece.vector(), station).distance(point);
            if (distance < nearest) {
                nearest = distance;
                found = walked + station;
            }
            walked += length;
        }
        return walked > 0 ? found / walked : 0;
    }

    private static Optional<Line> frame(LabelAnchor anchor, double share) {
        if (anchor instanceof LabelAnchor.Beside beside) {
            return Optional.of(new Line(beside.point(), Vector.RIGHT));
        } else if (anchor instanceof LabelAnchor.Along along) {
            List<Point> points = along.line().points();
            Point at = along.line()
                    .tangent(share * along.line().length())
                    .map(Line::origin)
                    .orElse(points.get(0));
            // A curve's tangent swings as its corners move, and the label would swing with it.
            Vector chord = points.get(0).to(points.get(points.size() - 1));
            return Optional.of(new Line(at, chord.length() > NO_LENGTH ? chord : Vector.RIGHT));
        } else if (anchor instanceof LabelAnchor.Arc arc) {
            return Optional.of(new Line(arc.circle().centre(), Vector.at(arc.from() + arc.sweep() / 2)));
        } else if (anchor instanceof LabelAnchor.Within within) {
            return Optional.of(new Line(Box.around(within.region().corners()).centre(), Vector.RIGHT));
        }
        return Optional.empty();
    }

    private static Vector local(Line frame, Vector vector) {
        return new Vector(frame.direction().dot(vector), frame.direction().cross(vector));
    }

    private static Vector onPaper(Line frame, Vector local) {
        return frame.direction()
                .times(local.x())
                .plus(frame.direction().normal().times(local.y()));
    }
}
