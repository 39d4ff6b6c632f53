package org.graphostat.internal.kinds.earthpressure;

import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The three forces on the sliding wedge, and the thrust's horizontal and vertical parts. */
final class ForceTriangle {
    private ForceTriangle() {}

    /** Closes the weight with the thrust and the reaction Q, which makes φ with the slip plane's normal. */
    static void draw(Board board, Wedges wedges, Wedge wedge, double friction, boolean measuresThrust) {
        Point start = Point.ORIGIN;
        Point tip = start.along(wedges.push(), wedge.thrust());
        Vector reaction = wedges.plane(wedge).turned(90 - wedges.state().sign() * friction);
        // Culmann's line has constructed the thrust; the other methods multiply out a triangle's area.
        How how = measuresThrust ? How.DERIVED : How.CONSTRUCTED;
        if (wedge.weight() > 8 * wedge.thrust() && SoilSection.isOffSheet(wedge, wedges.face())) {
            board.step(Text.key("earth.open-triangle"));
            board.arrow(Role.LOAD, start.plus(0, 0.9 * wedge.thrust()), start)
                    .label("G")
                    .link("wedge_weight");
            board.arrow(Role.REACTION, tip, tip.along(reaction, 0.9 * wedge.thrust()))
                    .label("Q");
            board.draft().measure(EarthTopics.WEDGE_WEIGHT, wedge.weight());
        } else {
            board.step(Text.key("earth.force-triangle"));
            Point top = start.plus(0, wedge.weight());
            tip = new Line(top, reaction).meet(new Line(start, wedges.push()));
            how = How.CONSTRUCTED;
            double weight = board.laidOff(EarthTopics.WEDGE_WEIGHT, top, start);
            board.arrow(Role.LOAD, top, start)
                    .label(Words.valued("G", weight, Quantity.LINE_FORCE))
                    .toward(Vector.LEFT)
                    .link("wedge_weight");
            board.arrow(Role.REACTION, tip, top)
                    .label(Words.valued("Q", tip.distance(top), Quantity.LINE_FORCE))
                    .toward(Vector.RIGHT);
        }
        // Beside the weight the thrust is short, and lettering along it would seem to belong to its level part.
        board.arrow(Role.RESULT, start, tip).link("thrust");
        board.note(Role.RESULT, tip, valued(wedges.state(), tip))
                .toward(Vector.RIGHT)
                .link("thrust");
        if (measuresThrust) {
            board.measure(EarthTopics.thrust(wedges.state()), new Gauge.Length(start, tip, 1), how);
        }
        parts(board, tip, how);
    }

    /** Draws and measures the thrust on the soil, from the origin to {@code tip}, and its parts. */
    static void thrust(Board board, State state, Point tip, How how) {
        board.arrow(Role.RESULT, Point.ORIGIN, tip)
                .label(valued(state, tip))
                .toward(tip.y() >= 0 ? Vector.RIGHT : Vector.UP)
                .link("thrust");
        board.measure(EarthTopics.thrust(state), new Gauge.Length(Point.ORIGIN, tip, 1), how);
        parts(board, tip, how);
    }

    private static Text valued(State state, Point tip) {
        return Words.valued(EarthTopics.symbol(state), tip.distance(Point.ORIGIN), Quantity.LINE_FORCE);
    }

    private static void parts(Board board, Point tip, How how) {
        Point start = Point.ORIGIN;
        boolean rises = tip.y() >= 0;
        Point corner = rises ? new Point(tip.x(), 0) : new Point(0, tip.y());
        Segment horizontal = rises ? new Segment(start, corner) : new Segment(corner, tip);
        Segment vertical = rises ? new Segment(corner, tip) : new Segment(start, corner);
        board.measure(EarthTopics.HORIZONTAL, new Gauge.Length(horizontal.from(), horizontal.to(), 1), how);
        board.measure(EarthTopics.VERTICAL, new Gauge.Length(vertical.from(), vertical.to(), rises ? 1 : -1), how);
        if (vertical.length() > 0.03 * horizontal.length()) {
            board.line(Role.AID, horizontal.from(), horizontal.to())
                    .label("E_h")
                    .optional()
                    .toward(Vector.DOWN)
                    .link("thrust_horizontal");
            board.line(Role.AID, vertical.from(), vertical.to())
                    .label("E_v")
                    .optional()
                    .link("thrust_vertical");
        }
    }
}
