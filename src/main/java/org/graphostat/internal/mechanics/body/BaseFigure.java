package org.graphostat.internal.mechanics.body;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws a base with its resultant, and lays off its stresses. */
public final class BaseFigure {
    /** An action below this share of what resists it is rounding, and the safety against it has no bound. */
    private static final double NOTHING = 1e-12;

    private BaseFigure() {}

    /**
     * On the section.
     *
     * @param size that of the body
     * @param drop by which the stresses lie lower, to clear what is drawn under the base
     * @param width how the base got its width
     */
    public static void draw(Board site, Joint base, double size, double drop, How width) {
        draw(site, base, size, drop, width, BaseTopics.PEAK);
    }

    /** The same for one of several cases of loading, which the name of its {@code peak} tells apart. */
    public static void draw(Board site, Joint base, double size, double drop, How width, Topic peak) {
        Segment face = base.face();
        Vector down = face.line().direction().normal().reversed();
        site.measure(BaseTopics.WIDTH, new Gauge.Length(face.from(), face.to(), 1), width);
        site.dimension(face.to().along(down, drop), face.from().along(down, drop), 0)
                .label(Text.equation("b", face.length(), Quantity.LENGTH))
                .link("base_width");
        Optional<Point> centre = base.centre();
        if (centre.isPresent() && Math.abs(base.eccentricity()) < base.width() / 2 + size) {
            site.measure(
                    BaseTopics.ECCENTRICITY,
                    new Gauge.Station(new Line(face.middle(), face.vector().reversed()), centre.get()));
            site.line(Role.AID, face.middle(), centre.get());
            site.pointer(Role.RESULT, centre.get(), base.resultant().vector())
                    .label("R")
                    .link("resultant");
        } else if (centre.isPresent()) {
            site.draft().measure(BaseTopics.ECCENTRICITY, base.eccentricity());
        }
        if (!base.stands()) {
            site.note(
                            Role.TENSION,
                            face.middle().along(down, drop + 0.14 * size),
                            Text.key(centre.isPresent() ? "base.falls-label" : "base.floats-label"))
                    .toward(Vector.DOWN);
            return;
        }
        site.step(Text.key(base.opens() ? "base.stresses-open" : "base.stresses"));
        Board stresses = site.diagram(
                Quantity.PRESSURE, face.line().parallel(face.from().along(down, drop + 0.17 * size)), 0.2 * size);
        List<Gauge> gauges = stresses(stresses, base, true);
        stresses.laidOff(BaseTopics.TOE, gauges.get(0));
        stresses.laidOff(BaseTopics.HEEL, gauges.get(1));
        stresses.laidOff(peak, gauges.get(2));
    }

    /** Draws the stresses below a diagram's axis, and returns the gauges at toe and heel and of the peak. */
    public static List<Gauge> stresses(Board board, Joint joint, boolean withContact) {
        return stresses(board, joint, withContact, Vector.LEFT);
    }

    /** The same, with the toe's value on a chosen side and the heel's mirrored. */
    public static List<Gauge> stresses(Board board, Joint joint, boolean withContact, Vector side) {
        Point left = Point.ORIGIN;
        Point right = new Point(joint.width(), 0);
        Point toe = left.plus(0, -joint.toeStress());
        Point heel = right.plus(0, -joint.heelStress());
        boolean toeHeavy = joint.eccentricity() >= 0;
        Point edge = toeHeavy ? left : right;
        Point peak = edge.plus(0, -joint.peakStress());
        if (!joint.opens()) {
            board.area(Role.COMPRESSION, Region.of(left, right, heel, toe));
        } else {
            Point zero = toe.toward(heel, toe.y() / (toe.y() - heel.y()));
            board.area(Role.TENSION, Region.of(zero, toeHeavy ? right : left, toeHeavy ? heel : toe));
            Point end = edge.along(toeHeavy ? Vector.RIGHT : Vector.LEFT, joint.contact());
            board.area(
                    Role.COMPRESSION,
                    withContact ? Region.of(edge, end, peak) : Region.of(edge, zero, toeHeavy ? toe : heel));
            if (withContact) {
                board.line(Role.IMAGINED, toe, heel);
            }
        }
        board.line(Role.PRINCIPAL, left, right);
        boolean showsPeak = joint.opens() && withContact;
        value(board, showsPeak && toeHeavy ? peak : toe, side);
        value(board, showsPeak && !toeHeavy ? peak : heel, new Vector(-side.x(), side.y()));
        return List.of(
                new Gauge.Length(left, toe, toe.y() > 0 ? -1 : 1),
                new Gauge.Length(right, heel, heel.y() > 0 ? -1 : 1),
                new Gauge.Length(edge, peak, 1));
    }

    private static void value(Board board, Point end, Vector side) {
        board.note(end.y() > 0 ? Role.TENSION : Role.COMPRESSION, end, Text.number(-end.y(), Quantity.PRESSURE))
                .toward(side);
    }

    /** Resolves the resultant, which starts at {@code start} of the force polygon, square to the base and along it. */
    public static void resolve(Board plan, Joint base, Point start) {
        Point end = start.plus(base.resultant().vector());
        Point corner = base.face().line().parallel(end).foot(start);
        plan.measure(BaseTopics.NORMAL, new Gauge.Length(start, corner, base.normal() < 0 ? -1 : 1));
        plan.measure(BaseTopics.SHEAR, new Gauge.Length(corner, end, base.shear() < 0 ? -1 : 1));
        plan.line(Role.AID, start, corner)
                .label("N")
                .optional()
                .toward(Vector.RIGHT)
                .link("normal");
        plan.line(Role.AID, corner, end)
                .label("T")
                .optional()
                .toward(Vector.DOWN)
                .link("shear");
    }

    /** The moment of the forces' vertical parts about the toe, over that of their horizontal parts. */
    public static double overturningRatio(List<Force> forces, Point toe) {
        double holding =
                -Funicular.moment(forces.stream().map(Force::verticalPart).toList(), toe);
        double turning =
                Funicular.moment(forces.stream().map(Force::horizontalPart).toList(), toe);
        return turning > NOTHING * Math.abs(holding) ? holding / turning : Double.POSITIVE_INFINITY;
    }

    /** The shear that friction allows, over the shear there is. */
    public static double slidingRatio(Joint base, double friction) {
        return base.shear() > NOTHING * Math.abs(base.normal())
                ? friction(base, friction) / base.shear()
                : Double.POSITIVE_INFINITY;
    }

    /** The shear that a friction angle cuts off at the end of the normal force. */
    static double friction(Joint base, double angle) {
        return Line.at(Point.ORIGIN, angle)
                .meet(Line.vertical(new Point(Math.max(0, base.normal()), 0)))
                .y();
    }

    /** Without bound if nothing drives. */
    static double safety(double resisting, double driving) {
        if (resisting < 0) {
            return 0;
        }
        return driving <= 0 || Tolerance.negligible(driving, resisting)
                ? Double.POSITIVE_INFINITY
                : resisting / driving;
    }

    /** What a checking engineer would mark at a base, and what is left for them to check. */
    public static void warn(Draft draft, Joint base, double slidingRatio, Text body) {
        draft.note(Text.key("base.bearing-unchecked"));
        if (!base.stands()) {
            draft.warn(Text.key(base.centre().isPresent() ? "base.falls" : "base.floats", body));
        } else if (base.opens()) {
            draft.warn(Text.key("base.opens", Text.amount(base.contact(), Quantity.LENGTH)));
        }
        if (slidingRatio < 1 && base.centre().isPresent()) {
            draft.warn(Text.key("base.slides", body));
        }
    }
}
