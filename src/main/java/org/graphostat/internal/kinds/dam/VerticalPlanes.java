package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Link's section 16: the part before a vertical cut is held by the base's stresses and by the force in the cut. */
final class VerticalPlanes {
    private static final int CUTS = 48;

    private final DamLoads loads;
    private final Outline profile;
    private final int base;
    private final double width;

    VerticalPlanes(DamLoads loads, Outline profile) {
        this.loads = loads;
        this.profile = profile;
        base = loads.base();
        width = profile.base().length();
    }

    /** Within a section that is drawn already, or else in a view of its own. */
    void draw(Draft draft, Optional<Board> section) {
        draft.step(Text.key("dam.vertical-step"));
        Board board = section.orElseGet(() -> draft.board(Text.key("dam.vertical"), Quantity.LENGTH));
        if (section.isEmpty()) {
            board.area(Role.MASONRY, profile.region());
        }
        // Turned a quarter, vertical cuts are level joints.
        WallLine.drawKern(board, profile.region(), 90);
        double apex = profile.whole().back().get(0).x();
        NavigableSet<Double> cuts = new TreeSet<>(List.of(apex));
        IntStream.range(1, CUTS).forEach(i -> cuts.add(-width * i / CUTS));
        List<Point> line = new ArrayList<>();
        for (double x : cuts.subSet(-width, false, 0.0, true)) {
            Optional<Force> force = inCut(x);
            force.map(Force::at).ifPresent(line::add);
            if (x == apex && force.isPresent()) {
                cut(board, force.get());
            }
        }
        // Just before its cut, so that a point on a vertical face counts as inside.
        if (line.removeIf(point -> !profile.region().contains(point.plus(-Tolerance.RELATIVE * width, 0)))) {
            draft.step(Text.key("dam.vertical-leaves"));
        }
        board.curve(Role.COMPRESSION, line)
                .caption(Text.key("dam.pressure-line"))
                .unframed();
    }

    /** Shows the three forces on the part before one cut. */
    private void cut(Board board, Force inCut) {
        Point centre = inCut.at();
        Point foot = new Point(centre.x(), 0);
        board.line(Role.GUIDE, foot, new Point(centre.x(), profile.top()));
        board.draft().measure(DamTopics.VERTICAL, centre.y());
        board.pointer(Role.RESULT, centre, inCut.vector().reversed()).link("vertical_plane_height");
        board.dimension(foot, centre, 0).label("w_1").link("vertical_plane_height");
        Funicular.centre(weights(centre.x()))
                .ifPresent(
                        middle -> board.pointer(Role.LOAD, middle, Vector.DOWN).label("G_1"));
        Funicular.resultant(bearing(centre.x()))
                .ifPresent(force -> board.pointer(
                                Role.REACTION,
                                force.slidTo(profile.base().line()).at(),
                                force.vector())
                        .label("R_1"));
    }

    /** What the part before a cut presses on it with, where it does; empty if it does not. */
    private Optional<Force> inCut(double x) {
        Slice whole = profile.whole();
        List<Force> forces = new ArrayList<>(weights(x));
        forces.addAll(loads.pressures(before(whole.back(), x), before(whole.front(), x)));
        forces.addAll(bearing(x));
        return Funicular.resultant(forces)
                .filter(force -> force.vector().x()
                        > Dam.NO_PUSH * loads.dry.base().joint().shear()
                                + Dam.NO_PUSH_WHEN_DRY
                                        * loads.dry.base().joint().normal())
                .flatMap(force ->
                        force.line().crossing(Line.vertical(new Point(x, 0))).map(at -> new Force(at, force.vector())));
    }

    private List<Force> weights(double x) {
        return profile.region()
                .leftOf(Line.vertical(new Point(x, 0)))
                .map(part -> loads.weights(part, before(profile.whole().back(), x)))
                .orElse(List.of());
    }

    /** The base's stresses before a cut: the normal ones as two triangles, since they may change sign, and the shear. */
    private List<Force> bearing(double x) {
        double share = 1 + x / width;
        double length = share * width;
        Point foot = new Point(x, 0);
        double atToe = loads.toe(base).normal();
        double atCut = atToe + (loads.heel(base).normal() - atToe) * share;
        ShearFigure figure = loads.shear(base);
        double shear = (figure.at(0) + 4 * figure.at(share / 2) + figure.at(share)) / 6;
        return List.of(
                new Force(profile.toe().toward(foot, 1.0 / 3), new Vector(0, atToe * length / 2)),
                new Force(profile.toe().toward(foot, 2.0 / 3), new Vector(0, atCut * length / 2)),
                new Force(foot, new Vector(shear * length, 0)));
    }

    /** The part of a face that lies before a vertical, for a face that runs from left to right. */
    private static List<Point> before(List<Point> face, double x) {
        List<Point> part = new ArrayList<>();
        for (Point point : face) {
            if (point.x() >= x) {
                if (!part.isEmpty()) {
                    Point last = part.get(part.size() - 1);
                    part.add(last.toward(point, (x - last.x()) / (point.x() - last.x())));
                }
                break;
            }
            part.add(point);
        }
        return part;
    }
}
