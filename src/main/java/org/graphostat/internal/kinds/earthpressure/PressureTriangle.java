package org.graphostat.internal.kinds.earthpressure;

import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Rebhann's pressure triangle CDK, whose area times γ′ is the thrust. */
final class PressureTriangle {
    private PressureTriangle() {}

    /** Draws it at C, or nearer the wall if C is off the sheet, and measures the thrust. */
    static void draw(SoilSection section, EarthPressure problem, Wedges wedges, Wedge wedge) {
        Board site = section.board();
        Stretch stretch = wedge.stretch();
        boolean far = SoilSection.isOffSheet(wedge, wedges.face());
        Point c = wedge.isEndless() ? stretch.line().origin() : wedge.end();
        Point d = wedges.onSlopeLine(c);
        if (far) {
            Vector back = c.to(stretch.line().meet(Line.vertical(new Point(0.3 * section.reach(), 0))));
            c = c.plus(back);
            d = d.plus(back);
        }
        Text unitWeight = stretch.unitWeight() > problem.backfill().soil().unitWeight()
                ? Text.of("$γ′ = γ + 2q/h$ = {0}", Text.amount(stretch.unitWeight(), Quantity.UNIT_WEIGHT))
                : Text.symbol("γ");
        site.step(Text.key(far ? "rebhann.triangle-far" : "rebhann.triangle", unitWeight));
        Line base = wedges.slopeLine().parallel(d);
        Point k = far ? d.along(base.direction(), d.distance(c)) : swung(wedges, c);
        Point foot = base.foot(c);
        if (far) {
            site.line(Role.IMAGINED, stretch.line().origin(), c).unframed();
            site.dot(Role.PRINCIPAL, c).label("C′").toward(Vector.UP);
            site.point("D′", d);
        }
        Region triangle = Region.of(c, d, k);
        double thrust = stretch.unitWeight() * triangle.area();
        site.arc(Role.AID, d, c, k);
        site.area(Role.DIAGRAM, triangle);
        site.point("K", k);
        site.parallelLine(Role.LOCUS, c, d, 2).label("e").link("length_e");
        site.line(Role.PRINCIPAL, c, foot).label("f").link("length_f");
        site.line(Role.AID, d, foot);
        Text words = Text.equation(EarthTopics.symbol(problem.state()), thrust, Quantity.LINE_FORCE);
        site.note(Role.RESULT, d.midpoint(k), words)
                .toward(base.direction().normal().reversed())
                .link("thrust");
        if (problem.hasPressureTriangle()) {
            site.measure(EarthTopics.LENGTH_E, d, c);
            site.measure(EarthTopics.LENGTH_F, foot, c);
        }
        if (problem.hasPressureTriangle() && !problem.hasCoefficient()) {
            double soil = problem.backfill().soil().unitWeight() * triangle.area();
            site.draft().measure(EarthTopics.SOIL_PART, soil);
            site.draft().measure(EarthTopics.LOAD_PART, thrust - soil);
        }
    }

    /** How far to the right the triangle at C reaches. */
    static double reach(Wedges wedges, Wedge wedge) {
        if (SoilSection.isOffSheet(wedge, wedges.face())) {
            return 2.6 * wedges.face().height();
        }
        Point c = wedge.end();
        return Box.around(List.of(c, wedges.onSlopeLine(c), swung(wedges, c))).maxX()
                + 0.2 * wedges.face().height();
    }

    /** K. Either side of D gives the same area; the active triangle lies toward the wall, where it needs no room. */
    private static Point swung(Wedges wedges, Point c) {
        Point d = wedges.onSlopeLine(c);
        double e = d.distance(c);
        boolean inward =
                wedges.state() == State.ACTIVE && e < wedges.slopeLine().station(d);
        return d.along(wedges.slopeLine().direction(), inward ? -e : e);
    }

    /** The wedge with the thrust that its pressure triangle gives. */
    static Wedge weighed(Wedges wedges, Stretch stretch, Point c) {
        Region triangle = Region.of(c, wedges.onSlopeLine(c), swung(wedges, c));
        return new Wedge(stretch, stretch.line().station(c), stretch.unitWeight() * triangle.area());
    }
}
