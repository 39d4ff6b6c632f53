package org.graphostat.internal.kinds.earthpressure;

import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Text;

/** Poncelet's construction: on straight ground, Rebhann's areas are equal when AD is the mean proportional of AJ and AN. */
final class Poncelet {
    /** A meeting point within this many wall lengths of the foot is on the paper. */
    private static final double NEAR = 3.6;

    /** Below this sine, the position line lies on the ground: meeting it with the ground would lose the digits. */
    private static final double ON_THE_GROUND = 1e-7;

    private final Point a = Point.ORIGIN;
    private final Wedges wedges;
    private final Line slopeLine;
    private final Line ground;
    private final Point top;
    private final Point n;
    private final Point j;

    private Poncelet(Wedges wedges, Stretch stretch) {
        this.wedges = wedges;
        slopeLine = wedges.slopeLine();
        ground = stretch.line();
        top = SubstituteWall.top(stretch);
        n = slopeLine.meet(ground);
        j = wedges.onSlopeLine(top);
    }

    static double reach(Wedges wedges, Wedge found) {
        double reach = PressureTriangle.reach(wedges, found);
        if (found.isEndless()
                || !wedges.isBalanced(found)
                || found.stretch().line().isParallelTo(wedges.slopeLine())) {
            return reach;
        }
        Poncelet poncelet = new Poncelet(wedges, found.stretch());
        return poncelet.fitsOnSlopeLine()
                ? Math.max(reach, poncelet.n.x() + 0.08 * wedges.face().height())
                : reach;
    }

    /**
     * Carries out the construction, and returns the governing wedge. Of {@code found} it takes only the stretch of ground
     * on which the wedge ends, unless that is at a corner or nowhere.
     */
    static Wedge draw(EarthPressure problem, Wedges wedges, Wedge found, SoilSection section) {
        Board site = section.board();
        site.step(Text.key(problem.state() == State.ACTIVE ? "earth.lines-active" : "earth.lines-passive"));
        section.referenceLines(wedges, false);
        Stretch stretch = found.stretch();
        if (!wedges.isBalanced(found) || (!found.isEndless() && stretch.line().isParallelTo(wedges.slopeLine()))) {
            return Rebhann.atCorner(wedges, found, section);
        }
        SubstituteWall.draw(section, wedges, stretch);
        if (found.isEndless()) {
            return Rebhann.parallel(problem, wedges, found, section);
        }
        Text b = Text.symbol(SubstituteWall.isNeeded(wedges.face(), stretch) ? "B′" : "B");
        Wedge wedge = PressureTriangle.weighed(wedges, stretch, new Poncelet(wedges, stretch).findC(section, b));
        section.slipPlane(wedges, wedge);
        PressureTriangle.draw(section, problem, wedges, wedge);
        return wedge;
    }

    private boolean fitsOnSlopeLine() {
        double diameter = Math.max(a.distance(n), a.distance(j));
        double onWall = a.distance(top) * Math.max(1, a.distance(j) / a.distance(n));
        return diameter <= Math.max(NEAR * a.distance(wedges.face().top()), onWall);
    }

    private Point findC(SoilSection section, Text b) {
        Board site = section.board();
        if (Math.abs(ground.direction().cross(wedges.positionLine().direction())) < ON_THE_GROUND) {
            site.step(Text.key("poncelet.on-the-ground", b));
            site.parallelLine(Role.IMAGINED, top, n, 2);
            site.point("N = D", n);
            return top.midpoint(n);
        }
        Point d = fitsOnSlopeLine() ? onSlopeLine(site, b) : onWall(section, b);
        site.step(Text.key("poncelet.slip-plane"));
        return wedges.positionLine().parallel(d).meet(ground);
    }

    private Point onSlopeLine(Board site, Text b) {
        boolean active = wedges.state() == State.ACTIVE;
        site.step(Text.key(a.distance(j) > a.distance(n) ? "poncelet.meet-above" : "poncelet.meet", b));
        site.point("N", n);
        site.point("J", j);
        site.parallelLine(Role.GUIDE, top, j, 2);
        site.line(Role.AID, active ? ground.origin() : top, n);
        site.line(Role.AID, a, a.distance(j) > a.distance(n) ? j : n);

        site.step(Text.key(active ? "poncelet.mean-proportional" : "poncelet.mean-proportional-passive"));
        Circle circle = Circle.over(j, n);
        double outward = a.to(n).angle();
        double sweep = active ? -180 : 180;
        site.curve(Role.AID, circle.arc(outward, sweep));
        Point t = site.point("T", touch(circle, outward, outward + sweep));
        site.line(Role.AID, a, t);
        Point d = slopeLine.point(a.distance(t));
        site.arc(Role.IMAGINED, a, t, d);
        return site.point("D", d);
    }

    /** Where a ruler through A touches an arc between two angles: there it stands square to the radius. */
    private Point touch(Circle circle, double from, double to) {
        return circle.point(Trials.zero(from, to, 0, angle -> Vector.at(angle).dot(a.to(circle.point(angle)))));
    }

    /** Parallels to the ground carry the ratio AJ : AN over to the wall, where the semicircle is small. */
    private Point onWall(SoilSection section, Text b) {
        Board site = section.board();
        Line wall = Line.through(a, top);
        site.step(Text.key("poncelet.far", b));
        site.parallelLine(Role.GUIDE, top, site.point("J", j), 2);
        site.line(Role.AID, a, j);
        Point jOnWall = site.meet("J′", ground.parallel(j), wall);
        site.line(Role.AID, j, jOnWall);

        site.step(Text.key("poncelet.far-mean", b));
        Vector toward = wall.direction().times(Math.signum(slopeLine.station(n)));
        Point mean = site.meanProportional("M", a, jOnWall, top, toward, true);
        Point d = ground.parallel(mean).meet(slopeLine);
        site.line(Role.AID, a, mean);
        site.line(Role.AID, mean, d).unframed();
        if (d.x() < section.reach()) {
            site.point("D", d);
        }
        return d;
    }
}
