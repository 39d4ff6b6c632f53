package org.graphostat.internal.kinds.earthpressure;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.wedge.Terrain;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.internal.mechanics.statics.Resolution;
import org.graphostat.text.Text;

/** Krey's shortcut for a line load: a triangle set on the pressure of the unloaded ground. */
final class KreyTriangle {
    /** A load that adds less than this share to the thrust adds only rounding. */
    private static final double NO_GAIN = 1e-12;

    private KreyTriangle() {}

    static void draw(EarthPressure problem, Board site, Board pressures) {
        site.step(Text.key("earth.krey-triangle"));
        Face face = problem.face();
        Backfill loaded = problem.backfill();
        Surcharge.LineLoad load = problem.lineLoad();
        Point under = loaded.ground().at(load.at());
        double friction = loaded.soil().friction();
        Wedges wedges = new Wedges(face, Terrain.of(problem.withoutLineLoad()), friction, State.ACTIVE);
        Wedges withLoad = new Wedges(face, Terrain.of(loaded), friction, State.ACTIVE);
        Vector plane = wedges.plane(wedges.governing().orElseThrow());
        Point r = new Line(under, plane).meet(Line.through(face.foot(), face.top()));
        double bottom = face.top().y() - r.y();
        // Below D, the plane through the load gives more than the unloaded wedge does.
        double top =
                Trials.narrow(0, bottom, depth -> thrust(withLoad, depth) <= thrust(wedges, depth) * (1 + NO_GAIN));
        double thrust = Resolution.along(new Vector(0, load.force()), wedges.push(), plane.turned(90 - friction))
                .get(0)
                .length();
        Point d = face.downTo(top).foot();
        site.line(Role.IMAGINED, under, r).unframed();
        site.line(Role.IMAGINED, under, d).unframed();
        site.dot(Role.PRINCIPAL, d).label("D").unframed();
        site.dot(Role.PRINCIPAL, r).label("R").unframed();
        site.draft().measure(EarthTopics.TRIANGLE_THRUST, thrust);
        site.draft().measure(EarthTopics.TRIANGLE_TOP, top);
        site.draft().measure(EarthTopics.TRIANGLE_BOTTOM, bottom);
        // The unloaded pressure is straight, so the mean over any stretch is its value in the middle.
        DoubleUnaryOperator base = depth -> (thrust(wedges, 1.5 * depth) - thrust(wedges, 0.5 * depth)) / depth;
        Point start = new Point(base.applyAsDouble(top), d.y());
        Point end = new Point(base.applyAsDouble(bottom), r.y());
        pressures
                .curve(Role.IMAGINED, List.of(start, start.plus(2 * thrust / (bottom - top), 0), end, start))
                .unframed()
                .link("triangle_thrust");
    }

    private static double thrust(Wedges wedges, double depth) {
        return wedges.downTo(depth).governing().orElseThrow().thrust();
    }
}
