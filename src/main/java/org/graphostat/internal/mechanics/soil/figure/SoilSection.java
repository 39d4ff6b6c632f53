package org.graphostat.internal.mechanics.soil.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Burden;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of an earth-pressure problem, and the lines that all methods draw on it. */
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

    /** The same with a sign for the wall's body, and handles on the points that the file lists for its back. */
    public SoilSection(Board board, Back back, List<Point> listed, Backfill backfill, double wanted) {
        this(board, back, backfill, wanted);
        wall();
        handles(listed);
    }

    private void handles(List<Point> listed) {
        for (int i = 0; i < listed.size(); i++) {
            board.handle(listed.get(i), "wall.back." + i);
        }
        if (!listed.isEmpty()) {
            BackfillFigure.handles(board, backfill);
        } else if (b.x() == 0 || backfill.ground().listed().isEmpty()) {
            BackfillFigure.handles(board, backfill, "wall.height");
        } else {
            // A leaning wall's top moves sideways as it grows, and would leave the ground's first point behind.
            BackfillFigure.handlesBeyondTheWall(board, backfill);
        }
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

    public static boolean isOffSheet(Wedge wedge, Face face) {
        return wedge.isEndless()
                || wedge.end().x() > (WIDEST - 0.3) * face.foot().distance(face.top());
    }

    /** Only the back is given. The body is a sign for a wall, and bears on nothing. */
    private void wall() {
        double height = b.y();
        double left = Box.around(back.points()).minX();
        Point crown = new Point((back.pieces() > 1 ? left : b.x()) - 0.12 * height, height);
        Point toe = new Point(Math.min(-0.24 * height, crown.x() - 0.05 * height), 0);
        toe = b.x() > 0.3 * height && back.pieces() == 1 ? a.plus(-0.24 * height, 0) : toe;
        List<Point> body = new ArrayList<>(back.points());
        body.addAll(List.of(toe, crown));
        board.area(Role.MASONRY, new Region(body));
        board.line(Role.STRUCTURE, toe, toe.plus(-0.06 * height, 0));
        board.dimension(toe, new Point(toe.x(), height), 0).label(Text.givenEquation("H", height, Quantity.LENGTH));
        board.line(Role.AID, new Point(toe.x(), height), crown);
        BackfillFigure.waterHandle(
                board, new Point(toe.x() - 0.3 * height, backfill.water().front()), height, true);
        BackfillFigure.frontWater(board, backfill.water().front(), List.of(toe, crown), toe.x() - 0.4 * height);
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
        double stub = 0.15 * Math.max(reach, 2.2 * size());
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

    /** The thrust, where and as it acts on the wall. */
    public Entry thrust(Vector push, double height) {
        return board.pointer(Role.RESULT, back.at(back.place(height)), push.reversed())
                .link("thrust");
    }
}
