package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.statics.ForceTable;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The loads on a dam's section: the figures of their pressures, their resultants, and the table of those. */
final class LoadFigures {
    /** The depth of the greatest pressure's figure, as a share of the section's size. */
    private static final double ROOM = 0.2;

    /** A face of more pieces is a curve, whose figures would run into each other. */
    private static final int MOST_PIECES = 12;

    /** The arrows in a figure stand about this share of the section's size apart. */
    private static final double SPACING = 0.07;

    /** The spacing of the rows that give the ordinates' values, as a share of the section's size. */
    private static final double KEY_ROW = 0.06;

    private final Board site;
    private final Dam dam;
    private final Loading loading;
    private final Outline profile;
    private final DamLoads loads;
    private final double greatest;
    private int keyed;

    /** {@code base} has the stresses that share one scale with the pressures. */
    LoadFigures(Board site, Dam dam, Outline profile, DamLoads loads, Joint base) {
        this.site = site;
        this.dam = dam;
        this.profile = profile;
        this.loads = loads;
        loading = dam.loading();
        greatest = Math.max(loading.water() * loading.level(), base.stands() ? base.peakStress() : 0);
    }

    /** The water square to both faces, and the level pressure of the fill. */
    void pressures() {
        water(profile.whole().back(), loading.level(), "p_1", new Vector(0.9, 0.4));
        water(profile.whole().front(), loading.tail(), "p_2", Vector.UP);
        Loading.Fill fill = loading.fill();
        double earth = fill.coefficient() * fill.unitWeight() * fill.level();
        if (earth > 0) {
            Point top = new Point(depth(loading.water() * loading.level()) + 0.02 * profile.size(), fill.level());
            Point foot = new Point(fill.level(), earth);
            value(figure(Line.at(top, -90), List.of(Point.ORIGIN, foot), "thrust"), foot, "p_e", new Vector(-0.4, 0.9));
        }
    }

    private void water(List<Point> face, double level, String letter, Vector side) {
        List<Segment> wet = Hydrostatics.wet(face, level);
        for (Segment piece : wet.size() <= MOST_PIECES ? wet : List.<Segment>of()) {
            Point from = new Point(0, loading.water() * (level - piece.from().y()));
            Point to = new Point(
                    piece.length(), loading.water() * (level - piece.to().y()));
            Board board = figure(piece.line(), List.of(from, to), "thrust");
            if (piece.from().y() == 0) {
                value(board, from, letter, side);
            } else if (piece.to().y() == 0) {
                value(board, to, letter, side);
            }
        }
    }

    /** The uplift under the base, from the heel to the toe. */
    void uplift() {
        Loading.Uplift uplift = loading.uplift();
        double width = profile.base().length();
        double tail = loading.water() * loading.tail();
        double head = loading.water() * loading.level() - tail;
        double gap = uplift.inCrack() ? width - loads.sealed(loads.base()) : 0;
        double end = gap + uplift.reach() * (width - gap);
        List<Point> curve = new ArrayList<>();
        if (gap > 0) {
            curve.addAll(List.of(new Point(0, tail + head), new Point(gap, tail + head)));
        }
        if (gap < width) {
            curve.addAll(List.of(
                    new Point(gap, tail + uplift.share() * head), new Point(end, tail + uplift.atEnd() * head)));
        }
        if (gap < width && uplift.reach() < 1) {
            curve.addAll(List.of(new Point(end, tail), new Point(width, tail)));
        }
        Board board = figure(Line.through(profile.heel(), profile.toe()), curve, "others");
        value(board, curve.get(0), "u_1", new Vector(0.4, 0.9));
        value(board, curve.get(curve.size() - 1), "u_2", new Vector(-0.4, 0.9));
    }

    /** How far the uplift's figure reaches under the base. */
    double drop() {
        Loading.Uplift uplift = loading.uplift();
        double share =
                uplift.inCrack() && loads.sealed(loads.base()) < profile.base().length() ? 1 : uplift.share();
        return uplift.acts()
                ? depth(loading.water() * (loading.tail() + share * (loading.level() - loading.tail())))
                : 0;
    }

    private double depth(double pressure) {
        return pressure > 0 ? ROOM * profile.size() * pressure / greatest : 0;
    }

    /** A pressure from the left of a face, with arrows wherever they are long enough to be seen. */
    private Board figure(Line face, List<Point> curve, String link) {
        Board board = site.diagram(Quantity.PRESSURE, face, ROOM * profile.size());
        List<Point> outline = new ArrayList<>(curve);
        outline.add(0, Point.ORIGIN);
        outline.add(new Point(curve.get(curve.size() - 1).x(), 0));
        board.area(Role.LOAD_PART, new Region(outline)).link(link);
        board.curve(Role.LOAD_PART, outline).link(link);
        for (Segment piece : new Polyline(curve).segments()) {
            long count = Math.round(piece.vector().x() / (SPACING * profile.size()));
            for (int i = 0; i < count; i++) {
                Point tail = piece.from().toward(piece.to(), (i + 0.5) / count);
                if (tail.y() > 0.08 * greatest) {
                    board.arrow(Role.LOAD_PART, tail, new Point(tail.x(), 0)).link(link);
                }
            }
        }
        return board;
    }

    /**
     * Letters an ordinate, on a side in its figure's own axes. Where several figures meet, the base has room for
     * letters only, and the values stand over the air face.
     */
    private void value(Board figure, Point ordinate, String letter, Vector side) {
        if (ordinate.y() > 0) {
            Text value = Text.equation(letter, ordinate.y(), Quantity.PRESSURE);
            boolean crowded = loading.uplift().acts()
                    || loading.tail() > 0
                    || loading.fill().level() > 0;
            figure.line(Role.LOAD, ordinate, new Point(ordinate.x(), 0));
            figure.note(Role.LOAD_PART, ordinate, crowded ? Text.symbol(letter) : value)
                    .toward(side)
                    .unframed();
            if (crowded) {
                Point row = new Point(profile.toe().x(), 0.93 * profile.top() - KEY_ROW * profile.size() * keyed++);
                site.note(Role.LOAD_PART, row, value).toward(Vector.RIGHT).unframed();
            }
        }
    }

    /** The letters of the pushes that make up W; none if the reservoir's is the only one. */
    List<String> pushes() {
        List<String> letters = new ArrayList<>(List.of("W_1"));
        letters.addAll(loading.tail() > 0 ? List.of("W_2") : List.of());
        letters.addAll(loading.tail() > 0 && dam.piers().share() < 1 ? List.of("W_3") : List.of());
        letters.addAll(loading.fill().level() > 0 ? List.of("E") : List.of());
        return letters.size() > 1 ? letters : List.of();
    }

    /** Each cause's resultant on the section, and under the same letter in the table. */
    void resultants(FreeBody body) {
        Slice whole = profile.whole();
        ForceTable table = new ForceTable(profile.toe());
        site.dot(Role.PRINCIPAL, profile.toe()).label("D").toward(Vector.LEFT);
        Funicular.centre(body.weights())
                .ifPresent(middle ->
                        site.pointer(Role.LOAD, middle, Vector.DOWN).label("G").link("weight"));
        table.add(
                name("G", dam.isButtressed() ? "piers" : "masonry"), loads.all(slice -> loads.masonry(slice.region())));
        table.add(name("G", "slab"), loads.all(slice -> loads.slab(slice.back())));
        push(
                table,
                pushes().isEmpty() ? "W" : "W_1",
                "reservoir",
                loads.all(slice -> loads.reservoir(slice.back())),
                whole.back());
        push(table, "W_2", "tailwater", loads.all(slice -> loads.tailwater(slice.front())), whole.front());
        push(table, "W_3", "underside", loads.all(slice -> loads.underSlab(slice.back())), whole.back());
        push(table, "E", "fill", loads.all(slice -> loads.fill(slice.back())), whole.back());
        table.add(name("U", "uplift"), body.uplift());
        Funicular.resultant(body.uplift())
                .ifPresent(uplift -> site.pull(
                                Role.LOAD, uplift.slidTo(profile.base().line()).at(), Vector.UP)
                        .label("U")
                        .link("others"));
        site.draft().table(table.table("forces", Text.key("base.forces")));
    }

    private void push(ForceTable table, String letter, String cause, List<Force> forces, List<Point> face) {
        table.add(name(letter, cause), forces);
        // A resultant that misses its face stays beside the body.
        Funicular.resultant(forces)
                .map(force -> new Force(force.line().foot(profile.region().centroid()), force.vector()))
                .ifPresent(force -> site.pointer(Role.LOAD, Loads.where(force, face), force.vector())
                        .label(letter)
                        .link("thrust"));
    }

    private static Text name(String letter, String cause) {
        return Text.of("{0} {1}", Text.symbol(letter), Text.key("dam.force-" + cause));
    }
}
