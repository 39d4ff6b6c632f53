package org.graphostat.internal.mechanics.soil.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Burden;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The soil behind a back, and the lines that all methods draw on it. */
public final class SoilSection {
    /** No figure is wider than this many wall lengths; a wedge that ends farther out runs off the sheet. */
    static final double WIDEST = 5.5;

    private final Back back;
    private final Backfill backfill;
    private final Board board;
    private final Point a;
    private final Point b;
    private final double reach;

    /** Draws the backfill, out to x = {@code wanted} or as far as is needed to show the loads near by. */
    public SoilSection(Board board, Back back, Backfill backfill, double wanted) {
        this.back = back;
        this.backfill = backfill;
        this.board = board;
        a = back.foot();
        b = back.top();
        double size = a.distance(b);
        double least = Math.max(wanted, Math.max(0, b.x()) + 0.9 * size);
        double features = BackfillFigure.lastFeature(backfill, least + 0.8 * size) + 0.15 * size;
        reach = Math.min(Math.max(least, features), WIDEST * size);
        BackfillFigure.draw(board, backfill, back, reach);
        board.dot(Role.PRINCIPAL, a).label("A").toward(new Vector(-0.6, -0.8));
        board.dot(Role.PRINCIPAL, b).label("B").toward(new Vector(-0.7, 0.7));
    }

    public Board board() {
        return board;
    }

    /** The x at which the figure ends. */
    public double reach() {
        return reach;
    }

    /** The length of the wall's back, which sets the size of everything that has none of its own. */
    public double size() {
        return a.distance(b);
    }

    /** A step that weighs soil, and after it what the soils behind the back weigh under water, if any lie there. */
    public Text withBuoyancy(Text step) {
        List<Text> weights = new ArrayList<>();
        for (SoilLayer layer : backfill.layers()) {
            if (Math.min(layer.top(), backfill.water().behind()) > Math.max(layer.bottom(), a.y())) {
                weights.add(Text.amount(layer.soil().buoyant().orElseThrow(), Quantity.UNIT_WEIGHT));
            }
        }
        Text list = Text.of("$γ′$\u00a0=\u00a0{0}", Text.join("; ", weights));
        return weights.isEmpty() ? step : Text.of("{0} {1}", step, Text.key("earth.buoyant", list));
    }

    public static boolean isOffSheet(Wedge wedge, Face face) {
        return wedge.isEndless()
                || wedge.end().x() > (WIDEST - 0.3) * face.foot().distance(face.top());
    }

    /** Draws the slope line and the position line with their angles, and returns the slope line's length. */
    public double referenceLines(Wedges wedges, boolean toGround) {
        Line slope = wedges.slopeLine();
        Line position = wedges.positionLine();
        Point foot = slope.origin();
        double length = reach / slope.direction().x();
        Stretch last = wedges.stretches().get(wedges.stretches().size() - 1);
        if (wedges.state() == State.ACTIVE && Double.isFinite(last.length())) {
            length = Math.min(length, foot.distance(last.line().point(last.length())));
        }
        Entry line =
                board.parallelLine(Role.PRINCIPAL, foot, slope.point(length), 1).caption(Text.key("earth.slope-line"));
        if (!toGround) {
            line.unframed();
        }
        double stub = 0.125 * Math.max(reach, 2.2 * size());
        board.parallelLine(Role.GUIDE, foot, position.point(stub), 2);
        Vector side = position.direction().x() < -0.3 ? Vector.LEFT : Vector.RIGHT;
        board.note(Role.GUIDE, position.point(stub), Text.NONE)
                .caption(Text.key("earth.position-line"))
                .toward(side);
        double psi = position.direction().angleTo(slope.direction());
        board.angle(foot, slope.direction(), position.direction()).label(Text.equation("ψ", psi, Quantity.ANGLE));
        if (slope.direction().y() != 0) {
            board.angle(foot, Vector.RIGHT, slope.direction())
                    .label(Text.givenEquation("φ", Math.abs(slope.direction().angle()), Quantity.ANGLE));
        }
        return length;
    }

    /** Draws the slip plane to C, or to the figure's edge if C lies beyond, with the wedge above it. */
    public Gauge slipPlane(Point foot, Vector direction, Optional<Point> c, double crack) {
        Point end = c.orElse(foot.plus(direction.times((reach - foot.x()) / direction.x())));
        List<Point> wedge = new ArrayList<>(back.points());
        Collections.reverse(wedge);
        wedge.addAll(backfill.ground().between(b.x(), end.x()));
        // At a vertical step the ground's point at C's x is the step's top, which C need not be.
        boolean stepsUp =
                c.isPresent() && crack == 0 && wedge.get(wedge.size() - 2).y() < end.y();
        wedge.add(stepsUp ? wedge.size() - 1 : wedge.size(), end);
        board.area(Role.WEDGE, new Region(stepsUp ? wedge.subList(0, wedge.size() - 1) : wedge));
        board.line(Role.WEDGE, foot, end).link("slip_angle");
        if (c.isPresent()) {
            board.dot(Role.PRINCIPAL, end).label("C").toward(Vector.UP);
        } else {
            board.note(Role.WEDGE, end, Text.key("earth.toward-c")).toward(Vector.RIGHT);
        }
        if (crack > 0) {
            board.line(Role.WEDGE, end, end.plus(0, crack)).link("crack_depth");
        }
        Gauge angle = new Gauge.Protractor(foot, end);
        // The foot is crowded with angles already, so this one is shown where the plane comes out.
        Entry arc = c.isPresent()
                ? board.angle(end, Vector.LEFT, direction.reversed())
                : board.angle(foot, Vector.RIGHT, direction);
        arc.label(Text.equation("θ", angle.reading(), Quantity.ANGLE)).link("slip_angle");
        return angle;
    }

    Gauge showSlipPlane(Wedges wedges, Wedge wedge) {
        Optional<Point> c = isOffSheet(wedge, wedges.face()) ? Optional.empty() : Optional.of(wedge.end());
        return slipPlane(
                wedges.face().foot(),
                wedges.plane(wedge),
                c,
                wedges.burden().map(Burden::crack).orElse(0.0));
    }

    /** Draws the slip plane, and measures its angle. */
    public void slipPlane(Wedges wedges, Wedge wedge) {
        board.measure(EarthTopics.SLIP_ANGLE, showSlipPlane(wedges, wedge));
    }
}
