package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.input.Refusal;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The range in which a plane sliding wedge means anything: refusals outside it, warnings near its edge. */
public final class WedgeLimits {
    /** A load that starts less than this share of the wall's height before the ground starts with it. */
    private static final double BEFORE_THE_WALL = 1e-6;

    private WedgeLimits() {}

    /** Checks a back of any shape against every layer. */
    public static void check(Back back, Backfill backfill, State state, String path) {
        for (int i = 0; i < backfill.layers().size(); i++) {
            Soil soil = backfill.layers().get(i).soil();
            if (backfill.layers().size() > 1 && Math.abs(back.frictionIn(soil)) > soil.friction()) {
                throw new Refusal(
                        soil.wallFriction().isPresent() ? "layers" : "wall.friction",
                        "a wall friction of %s° is above the friction of %s° in one of the layers, which would shear first; give that layer a 'wall_friction' of %s° at most",
                        back.frictionIn(soil),
                        soil.friction(),
                        soil.friction());
            }
            checkFriction(back.frictionIn(soil), soil, soil.cohesion() > 0);
            if (back.pieces() == 1) {
                checkLean(new Face(back.foot(), back.top(), back.frictionIn(soil)), soil, state, path);
            }
            double rise = state.sign() * backfill.ground().onward().angle();
            double tilt = backfill.quake().tilt();
            if (tilt > 0 && rise + tilt >= soil.friction() - Soil.AT_LIMIT) {
                throw new Refusal(
                        "quake.horizontal",
                        "this quake tilts gravity by %s°, and then ground of this slope and a friction of %s° slides as a whole; lower the acceleration, or flatten the ground",
                        Math.rint(100 * tilt) / 100,
                        soil.friction());
            }
        }
    }

    /** Refuses what the state of stress in ground without limit does not cover. */
    public static void checkStresses(Backfill backfill, State state, double height) {
        if (state == State.AT_REST
                && (!backfill.isPlain(height)
                        || backfill.ground().onward().y() != 0
                        || backfill.quake().isPresent())) {
            throw new Refusal(
                    "state",
                    "pressure at rest is known only under level ground with a uniform load at most, and with no quake; remove what does not fit, or use state: active");
        }
        if (state != State.AT_REST && (!backfill.isPlain(height) || !backfill.isClassical())) {
            throw new Refusal(
                    "method",
                    "Mohr's circle holds only for straight ground without limit and with a uniform load at most%s; use method: culmann",
                    backfill.isClassical() ? "" : ", and here without " + unclassical(backfill));
        }
    }

    /** The name of what a backfill has beyond one dry soil. */
    public static String unclassical(Backfill backfill) {
        return backfill.layers().size() > 1
                ? "layers"
                : backfill.water().isPresent() ? "water" : backfill.quake().isPresent() ? "a quake" : "cohesion";
    }

    /** With {@code reversible}, the wall friction may be as great as the soil's against its usual sense. */
    public static void checkFriction(double wallFriction, Soil soil, boolean reversible) {
        if (wallFriction > soil.friction()) {
            throw new Refusal(
                    "wall.friction",
                    "the wall friction of %s° is above the soil's friction of %s°, so the soil would shear first; use %s° at most",
                    wallFriction,
                    soil.friction(),
                    soil.friction());
        }
        if (wallFriction < -soil.friction() || (wallFriction == -soil.friction() && !reversible)) {
            throw new Refusal(
                    "wall.friction",
                    "a reversed wall friction of %s° leaves no wedge that can slide; keep it above %s°",
                    wallFriction,
                    -soil.friction());
        }
    }

    private static void checkLean(Face face, Soil soil, State state, String path) {
        double inclination = face.lean() + state.sign() * face.friction();
        if (Math.abs(inclination) >= 90 - Soil.AT_LIMIT) {
            throw new Refusal(
                    path,
                    "with a lean of %s° and a wall friction of %s° the thrust would be vertical or beyond; make the back steeper or the friction smaller",
                    face.lean(),
                    face.friction());
        }
        if (state == State.ACTIVE && 90 + face.lean() <= soil.friction() + Soil.AT_LIMIT) {
            throw new Refusal(
                    path,
                    "the back rises at %s°, no steeper than the soil's friction angle of %s°, so no wedge presses on it; make it steeper",
                    90 + face.lean(),
                    soil.friction());
        }
    }

    /** What a user should know about a back in real ground. */
    public static List<Text> warnings(Back back, Backfill backfill, State state) {
        List<Text> warnings = new ArrayList<>();
        if (IntStream.range(0, back.pieces())
                .anyMatch(i -> back.isStep(i, backfill)
                        && back.at(i + 1).x() < back.at(i).x())) {
            warnings.add(Text.key("earth.overhang"));
        }
        if (state == State.PASSIVE
                && back.parts(backfill.layers()).stream()
                        .map(part -> backfill.layers().get(part.layer()).soil())
                        .anyMatch(soil -> back.frictionIn(soil) > soil.friction() / 3 + Soil.SAME_ANGLE)) {
            warnings.add(Text.key("earth.passive-plane"));
        }
        if (state == State.ACTIVE && backfill.quake().horizontal() > 0) {
            warnings.add(Text.key("earth.quake-height"));
        }
        return warnings;
    }

    /** What a user should know about the ground and its loads, as far out as {@code reach}. */
    public static List<Text> warnings(Backfill backfill, double reach) {
        List<Text> warnings = new ArrayList<>();
        double shift = backfill.origin().x();
        for (Segment piece : new Polyline(backfill.ground().corners()).segments()) {
            double slope = Math.abs(piece.vector().angle());
            if (piece.from().x() < reach
                    && backfill.soil().cohesion() == 0
                    && slope > backfill.soil().friction() + Soil.AT_LIMIT) {
                warnings.add(Text.key(
                        "earth.steep-ground",
                        Text.given(piece.from().x() + shift, Quantity.LENGTH),
                        Text.amount(slope, Quantity.ANGLE)));
                break;
            }
        }
        double start = backfill.ground().start().x();
        for (Surcharge load : backfill.loads()) {
            if (load instanceof Surcharge.Strip strip
                    && strip.from()
                            < start
                                    - BEFORE_THE_WALL
                                            * backfill.ground().start().y()) {
                warnings.add(Text.key(
                        "earth.strip-cut",
                        Text.given(strip.from() + shift, Quantity.LENGTH),
                        Text.given(start + shift, Quantity.LENGTH)));
            }
        }
        return warnings;
    }
}
