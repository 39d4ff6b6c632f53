package org.graphostat.internal.mechanics.soil.figure;

import java.util.Optional;
import java.util.function.Consumer;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.wedge.LimitCircle;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws how the thrust on any back is found: Culmann's line at its foot, or Mohr's circle. */
public final class ThrustFigure {
    private ThrustFigure() {}

    /** A view of its own, with the body that the thrust acts on. */
    public static void culmann(Draft draft, Pressure pressure, Consumer<Board> body) {
        Optional<Foot> foot = Foot.of(pressure);
        if (foot.isPresent()) {
            Board board = draft.board(Text.key("view.thrust"), Quantity.LENGTH);
            SoilSection section = new SoilSection(
                    board, pressure.back(), pressure.backfill(), foot.get().reach());
            body.accept(board);
            foot.get().draw(section, pressure);
        }
    }

    /** The circle for the soil at a back's foot, with the stress on that back. */
    public static void mohr(Draft draft, Text title, Pressure pressure, boolean envelopes) {
        Back back = pressure.back();
        Pressure.Band last = pressure.bands().get(pressure.bands().size() - 1);
        Soil soil = pressure.backfill().layers().get(last.part().layer()).soil();
        Circle circle = pressure.circle(back.foot(), soil);
        Board board = draft.board(title, Quantity.PRESSURE);
        Point o = Point.ORIGIN;
        double extent = 1.08 * (circle.centre().x() + circle.radius());
        board.line(Role.PRINCIPAL, o, new Point(extent, 0));
        board.note(Role.PRINCIPAL, new Point(extent, 0), Text.symbol("σ")).toward(Vector.RIGHT);
        board.dot(Role.PRINCIPAL, o).label("O").toward(Vector.LEFT);
        board.circle(Role.LOCUS, circle);
        Line envelope = LimitCircle.envelope(soil);
        Point far = envelope.point(envelope.station(circle.centre()) + (envelopes ? 0.4 : 0) * circle.radius());
        board.line(Role.PRINCIPAL, envelope.origin(), far).label("φ").optional();
        board.line(Role.PRINCIPAL, new Point(0, -soil.cohesion()), new Point(far.x(), -far.y()));
        Vector ground = pressure.backfill().ground().onward();
        Point m = pressure.knownStress(back.foot());
        Point pole = circle.across(m, ground);
        board.line(Role.AID, o, m.distance(o) > pole.distance(o) ? m : pole);
        board.dot(Role.LOAD, m).label("M");
        board.dot(Role.PRINCIPAL, pole).label(Text.key("wall.pole"));
        Point w = circle.across(pole, back.foot().to(back.at(back.pieces() - 1)));
        board.line(Role.GUIDE, pole, w);
        board.arrow(Role.RESULT, o, w).label(Text.equation("s", o.distance(w), Quantity.PRESSURE));
    }

    /** The governing wedge of the lowest band. */
    public record Foot(Wedges wedges, Wedge wedge) {
        public static Optional<Foot> of(Pressure pressure) {
            Pressure.Band band = pressure.bands().get(pressure.bands().size() - 1);
            return at(pressure, band, band.part().to());
        }

        public static Optional<Foot> at(Pressure pressure, Pressure.Band band, double place) {
            if (band.total().applyAsDouble(place) <= 0) {
                return Optional.empty();
            }
            Wedges wedges = pressure.wedges(band, place);
            return wedges.governing().map(wedge -> new Foot(wedges, wedge));
        }

        public double reach() {
            return CulmannFrame.reach(wedges, wedge);
        }

        /** Draws the construction, and returns the gauge of the slip plane's angle. */
        public Gauge draw(SoilSection section, Pressure pressure) {
            boolean layered = pressure.backfill().layers().size() > 1;
            String letter = pressure.bands().size() == 1
                    ? EarthTopics.symbol(wedges.state())
                    : layered ? "E′" : Words.indexed("E", pressure.bands().size());
            Culmann.draw(wedges, wedge, section, letter);
            return section.showSlipPlane(wedges, wedge);
        }
    }
}
