package org.graphostat.internal.kinds.gravitywall;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/** By how much the thrust may grow before the wall tips or slides, both read in the force polygon. */
final class Factors {
    private static final int MOST_PARTS = 8;

    /** Below this factor, and above its inverse, the lines that would show it are as good as parallel. */
    private static final double LEAST_DRAWN = 1e-6;

    private Factors() {}

    static void draw(Board site, Board plan, WallLine.Stage base, double friction) {
        Vector thrust = Force.sum(base.thrusts());
        List<Force> held = base.held();
        Point end = Point.ORIGIN.plus(Force.sum(held));
        Segment face = base.joint().face();
        Point toe = face.from();

        double turning = Funicular.moment(base.thrusts(), toe);
        double holding = -Funicular.moment(held, toe);
        Optional<Point> knot = base.thrusts().size() == 1 && held.size() == 1
                ? base.thrusts().get(0).line().crossing(held.get(0).line())
                : Optional.empty();
        double overturning = holding <= Tolerance.RELATIVE * Force.sum(held).length() * face.length()
                ? 0
                : turning <= GravityWall.NO_MOMENT * holding ? Double.POSITIVE_INFINITY : holding / turning;
        if (knot.isPresent() && overturning > LEAST_DRAWN && overturning < 1 / LEAST_DRAWN) {
            Line tipping = Line.through(toe, knot.get()).parallel(end);
            site.step(step("wall.overturning-step", parts(thrust, tipping)));
            site.parallelLine(Role.IMAGINED, toe, knot.get(), 1).unframed().link("overturning_factor");
            overturning = grown(plan, thrust, tipping, Optional.empty());
        } else {
            site.step(step("wall.overturning-step", 1));
        }
        site.draft().measure(GravityWall.OVERTURNING, overturning);

        // The steepest resultant that friction still holds leans from the base's normal toward the toe.
        Line limit = new Line(end, face.vector().turned(90 - friction));
        boolean slides = limit.offset(Point.ORIGIN) < 0;
        boolean never = limit.direction().cross(thrust) <= Tolerance.PARALLEL * thrust.length();
        site.step(step("wall.sliding-step", slides || never ? 1 : parts(thrust, limit)));
        double sliding = slides
                ? 0
                : never
                        ? Double.POSITIVE_INFINITY
                        : grown(plan, thrust, limit, Optional.of(face.vector().normal()));
        site.draft().measure(GravityWall.SLIDING, sliding);
    }

    /**
     * Where a line through the end of the other forces cuts the thrust's line, in lengths of the thrust. If that is far
     * off, a parallel through a part of those forces cuts off the same part of it.
     *
     * @param normal the base's normal, if the line is the limit of friction
     */
    private static double grown(Board plan, Vector thrust, Line limit, Optional<Vector> normal) {
        Line along = new Line(Point.ORIGIN, thrust.reversed());
        int parts = parts(thrust, limit);
        Point from = Point.ORIGIN.toward(limit.origin(), 1.0 / parts);
        Point cut = along.meet(limit.parallel(from));
        String link = normal.isPresent() ? "sliding_factor" : "overturning_factor";
        Text name = Text.of(
                parts == 1 ? "{0}" : "{0}/{1}", Text.symbol(normal.isPresent() ? "E_s" : "E_t"), Words.count(parts));
        List<Entry> drawn = List.of(
                plan.line(Role.AID, Point.ORIGIN, cut),
                plan.parallelLine(Role.IMAGINED, from, cut, normal.isPresent() ? 0 : 1)
                        .link(link),
                plan.dot(Role.PRINCIPAL, cut).label(name).toward(Vector.UP).link(link));
        if (cut.distance(Point.ORIGIN) > room(thrust, limit)) {
            drawn.forEach(Entry::unframed);
        }
        normal.ifPresent(
                up -> plan.angle(from, up, limit.direction()).label("ρ").optional());
        return parts * along.station(cut) / thrust.length();
    }

    /** Into how many parts the forces are divided, so that the cut stays near the polygon. */
    private static int parts(Vector thrust, Line limit) {
        double whole = new Line(Point.ORIGIN, thrust.reversed()).meet(limit).distance(Point.ORIGIN);
        int parts = 1;
        while (whole > parts * room(thrust, limit) && parts < MOST_PARTS) {
            parts *= 2;
        }
        return parts;
    }

    private static double room(Vector thrust, Line limit) {
        return Math.max(1.5 * thrust.length(), 1.15 * limit.origin().distance(Point.ORIGIN));
    }

    private static Text step(String phrase, int parts) {
        return parts == 1 ? Text.key(phrase) : Text.key("wall.in-part", Text.key(phrase), Words.count(parts));
    }
}
