package org.graphostat.internal.mechanics.soil.wedge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.statics.Force;

/**
 * Krey's way down a broken back, with one soil's strength throughout: the thrusts on the faces above are known, and
 * enter each wedge as forces of their own.
 */
final class Descent {
    private final Back back;
    private final Backfill backfill;
    private final Overburden overburden;
    private final Soil soil;
    private final State state;
    private final boolean columns;
    private final double crack;
    private final Terrain exits;
    private final List<Vector> pushAbove = new ArrayList<>(List.of(Vector.ZERO));
    private final List<Double> carriedAbove = new ArrayList<>(List.of(0.0));
    private final Map<Integer, Double> cracked = new HashMap<>();

    Descent(Back back, Backfill backfill, Overburden overburden, Soil soil, State state, Theory theory) {
        this.back = back;
        this.backfill = backfill;
        this.overburden = overburden;
        this.soil = soil;
        this.state = state;
        columns = theory == Theory.WEDGES_AND_COLUMNS;
        // The soil is in tension down to where the circle through O touches the envelope.
        double limit = soil.cohesion() > 0 && state == State.ACTIVE
                ? 2 * LimitCircle.through(Point.ORIGIN, soil, State.PASSIVE).radius()
                : 0;
        crack = Math.min(
                overburden.depthOf(limit, Pressure.evenLoad(backfill)),
                1e3 * (back.top().y() - back.foot().y()));
        exits = overburden.terrain().lowered(crack);
    }

    /** The wedges that end at a place on a piece of the back. */
    Wedges wedges(int piece, double place) {
        Face face = face(piece, back.at(place));
        if (piece == 0 && backfill.isClassical() && !back.isStep(0, backfill)) {
            return new Wedges(face, overburden.terrain(), soil.friction(), state);
        }
        while (pushAbove.size() <= piece) {
            int done = pushAbove.size() - 1;
            double thrust = thrust(done, done + 1);
            pushAbove.add(
                    thrust == 0
                            ? pushAbove.get(done)
                            : pushAbove.get(done).plus(push(done).times(thrust)));
            carriedAbove.add(carriedAbove.get(done) + carried(done, done + 1));
        }
        double carried = carriedAbove.get(piece) + carried(piece, place);
        Vector held = face.foot().to(back.at(Math.min(place, crackedTo(piece)))).times(back.cohesionIn(soil));
        return new Wedges(
                face,
                exits,
                soil.friction(),
                state,
                Optional.of(new Burden(
                        overburden,
                        backfill.quake(),
                        soil.cohesion(),
                        crack,
                        carried,
                        pushAbove.get(piece).plus(held))));
    }

    /** The thrust on a piece from its top down to a place. */
    double thrust(int piece, double place) {
        if (back.at(place).y() >= back.at(piece).y()
                || place <= crackedTo(piece)
                || (crack > 0 && belowCrack(place) <= 0)) {
            return 0;
        }
        return Math.max(0, wedges(piece, place).governing().map(Wedge::thrust).orElse(0.0));
    }

    double crack() {
        return crack;
    }

    /** The place down to which a piece bears the cracked soil above it as a weight; its top if it bears none. */
    double crackedTo(int piece) {
        if (!columns || crack == 0 || back.at(piece + 1).x() <= back.at(piece).x()) {
            return piece;
        }
        return cracked.computeIfAbsent(
                piece,
                first -> belowCrack(first + 1) <= 0
                        ? first + 1.0
                        : belowCrack(first) > 0 ? first : Trials.zero(first, first + 1, 0, this::belowCrack));
    }

    private double belowCrack(double place) {
        Point at = back.at(place);
        return overburden.surface(at.x()).y() - crack - at.y();
    }

    Vector push(int piece) {
        return Wedges.push(face(piece, back.at(piece + 1)), state);
    }

    /** A sloping step is taken as a flight of small ones, so its face is upright. */
    private Face face(int piece, Point foot) {
        Vector up =
                back.isStep(piece, backfill) ? Vector.UP : back.at(piece + 1).to(back.at(piece));
        Point top = piece == 0 && !back.isStep(0, backfill)
                ? back.top()
                : foot.along(up, Box.around(back.points()).size());
        return new Face(foot, top, back.frictionIn(soil));
    }

    private double carried(int piece, double place) {
        if (back.isStep(piece, backfill)) {
            return columns(back.at(piece), back.at(place));
        }
        double bare = Math.min(place, crackedTo(piece));
        return overburden.below(back.at(bare), back.at(place))
                + (bare > piece ? columns(back.at(piece), back.at(bare)) : 0);
    }

    /** All that stands over y = 0 between two points. */
    private double columns(Point from, Point to) {
        double loads = -Force.sum(overburden.loads(Math.min(from.x(), to.x()), Math.max(from.x(), to.x())))
                .y();
        return overburden.belowGround(to.x())
                - overburden.belowGround(from.x())
                + Math.signum(to.x() - from.x()) * loads;
    }
}
