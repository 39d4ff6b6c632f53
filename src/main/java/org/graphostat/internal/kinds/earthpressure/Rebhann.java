package org.graphostat.internal.kinds.earthpressure;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Rebhann's construction: the slip plane halves the area between the wall, the ground, CD and the slope line. */
final class Rebhann {
    private Rebhann() {}

    /** Carries out the construction, and returns the governing wedge. */
    static Wedge draw(EarthPressure problem, Wedges wedges, Wedge found, SoilSection section) {
        Board site = section.board();
        site.step(Text.key(problem.state() == State.ACTIVE ? "earth.lines-active" : "earth.lines-passive"));
        section.referenceLines(wedges, false);
        if (!wedges.isBalanced(found)) {
            return atCorner(wedges, found, section);
        }
        Stretch stretch = found.stretch();
        Point top = SubstituteWall.draw(section, wedges, stretch);
        if (found.isEndless()) {
            return parallel(problem, wedges, found, section);
        }
        Point a = Point.ORIGIN;
        Point c = found.end();
        Point d = wedges.onSlopeLine(c);
        Text wall = Text.symbol(SubstituteWall.isNeeded(wedges.face(), stretch) ? "AB′C" : "ABC");
        boolean far = SoilSection.isOffSheet(found, wedges.face());

        site.step(Text.key("rebhann.trials"));
        for (double share : far ? new double[0] : new double[] {0.75, 1.25}) {
            Point trial = top.toward(c, share);
            double station = stretch.line().station(trial);
            if (station > 0 && station < stretch.length() && trial.x() < section.reach()) {
                site.curve(Role.AID, List.of(a, trial, wedges.onSlopeLine(trial)))
                        .unframed();
                site.dot(Role.AID, trial);
            }
        }

        site.step(Text.key("rebhann.equal-areas", wall));
        Region beyond = Region.of(a, c, d);
        Entry zone = site.area(Role.ZONE, beyond).label(Text.equation("F", beyond.area(), Quantity.AREA));
        if (far) {
            zone.unframed();
        } else {
            Region wedge = Region.of(a, top, c);
            site.note(
                    Role.WEDGE,
                    wedge.centroid().midpoint(top.midpoint(c)),
                    Text.equation("F", wedge.area(), Quantity.AREA));
            site.point("D", d);
        }
        section.slipPlane(wedges, found);
        PressureTriangle.draw(section, problem, wedges, found);
        return PressureTriangle.weighed(wedges, stretch, c);
    }

    /** Ground parallel to the slope line: the slip plane is the slope line itself. */
    static Wedge parallel(EarthPressure problem, Wedges wedges, Wedge found, SoilSection section) {
        section.board().step(Text.key("rebhann.parallel"));
        section.slipPlane(wedges, found);
        PressureTriangle.draw(section, problem, wedges, found);
        return found;
    }

    /** At a corner or a load the areas never become equal: their difference leaps across zero. */
    static Wedge atCorner(Wedges wedges, Wedge found, SoilSection section) {
        Board site = section.board();
        site.step(Text.key("rebhann.corner"));
        Point c = found.end();
        Point d = wedges.onSlopeLine(c);
        List<Entry> drawn = List.of(
                site.area(Role.ZONE, Region.of(Point.ORIGIN, c, d)),
                site.parallelLine(Role.LOCUS, c, d, 2).label(Text.equation("e", c.distance(d), Quantity.LENGTH)),
                site.line(Role.LOAD, Point.ORIGIN, d)
                        .label(Text.equation("n", d.distance(Point.ORIGIN), Quantity.LENGTH)),
                site.dot(Role.PRINCIPAL, d).label("D"));
        if (SoilSection.isOffSheet(found, wedges.face())) {
            drawn.forEach(Entry::unframed);
        }
        section.slipPlane(wedges, found);
        return found;
    }
}
