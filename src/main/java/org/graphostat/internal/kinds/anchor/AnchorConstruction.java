package org.graphostat.internal.kinds.anchor;

import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.FrictionTriangle;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Krey's section 9. He constructs the wedges, their overlap and the polygon of the deep slip plane; the forces on the
 * anchor itself he calculates.
 */
final class AnchorConstruction {
    /** Krey trusts his estimate while the wedges overlap by no more than this share of the anchor's depth. */
    private static final double GREATEST_OVERLAP = 0.4;

    /** An anchor lower than this share of its depth may not lift the whole wedge. */
    private static final double LEAST_HEIGHT = 1.0 / 3;

    /** What the soil does to the anchor, per length of the anchored wall. */
    private record Earth(double resistance, double thrust) {
        double capacity(double safety) {
            return Math.max(0, resistance / safety - thrust);
        }
    }

    private final Anchor anchor;
    private final Draft draft = new Draft(Text.key("anchor.subject"));
    private final Board site = draft.board(Text.key("view.section"), Quantity.LENGTH);
    private final Line surface = Line.horizontal(Point.ORIGIN);
    private final AnchorPressures pressures;
    private final Point foot;
    private final Point head;
    private final Line sliding;
    private final Line resisting;
    private final Region wedge;

    AnchorConstruction(Anchor anchor) {
        this.anchor = anchor;
        Coefficient active = Coefficient.level(anchor.soil().friction(), 0, State.ACTIVE);
        Coefficient passive = Coefficient.level(anchor.soil().friction(), 0, State.PASSIVE);
        pressures = new AnchorPressures(anchor, active, passive);
        foot = anchor.foot();
        head = surface.foot(foot);
        sliding = new Line(foot, active.plane());
        resisting =
                new Line(foot, new Vector(-passive.plane().x(), passive.plane().y()));
        wedge = Region.of(foot, head, resisting.meet(surface));
    }

    Construction draw() {
        Box soil = AnchorFigure.draw(site, anchor, resisting.meet(surface).x(), reach());
        wedges(soil);
        double overlap = anchor.wall().map(wall -> position(wall, soil)).orElse(0.0);

        draft.step(Text.key(anchor.top() > 0 ? "anchor.pressures-buried-step" : "anchor.pressures-step"));
        pressures.draw(draft, overlap);
        Earth asWall = new Earth(
                Tolerance.negligible(anchor.bottom() - overlap, overlap) ? 0 : pressures.resistance(overlap),
                pressures.thrust(anchor.top(), anchor.bottom()));
        balance(anchor.plates().map(plates -> plates(plates, asWall)).orElse(asWall));

        anchor.wall().ifPresent(wall -> DeepSlip.draw(site, anchor, soil, pressures));
        if (anchor.bottom() - anchor.top() < LEAST_HEIGHT * anchor.bottom() * (1 - Tolerance.RELATIVE)) {
            draft.warn(Text.key("anchor.too-low"));
        }
        return draft.finish();
    }

    /** The x at which the farther of the two active planes comes out of the ground. */
    private double reach() {
        Point lowest = anchor.wall().map(wall -> new Point(0, -wall.depth())).orElse(foot);
        return Math.max(
                sliding.meet(surface).x(),
                sliding.parallel(lowest).meet(surface).x());
    }

    private void wedges(Box soil) {
        draft.step(Text.key(anchor.top() > 0 ? "anchor.wedges-buried-step" : "anchor.wedges-step"));
        Point before = resisting.meet(surface);
        // The wedge cannot reach through the anchored wall.
        Line edge = new Line(new Point(soil.minX(), 0), Vector.DOWN);
        site.area(Role.WEDGE, wedge.leftOf(edge).orElse(wedge));
        site.line(Role.PRINCIPAL, foot, before.x() < soil.minX() ? resisting.meet(edge) : before)
                .caption(Text.key("anchor.passive-plane"));
        site.line(Role.PRINCIPAL, foot, sliding.meet(surface));
        site.line(Role.AID, foot, head);
    }

    /** Each plate lifts the wedge before it, and drags that wedge's two ends along the soil beside it. */
    private Earth plates(Anchor.Plates plates, Earth asWall) {
        draft.step(Text.key("anchor.plates-step"));
        double onBothEnds =
                2 * wedge.area() * pressures.active(-wedge.centroid().y());
        double friction = draft.measure(
                Anchor.SIDE_FRICTION,
                FrictionTriangle.side(onBothEnds, anchor.soil().friction()).length());
        double acting = draft.measure(Anchor.WALL_SPACING, plates.width() + friction / pressures.resistance(0));
        if (acting >= plates.spacing()) {
            return asWall;
        }
        Earth apart = new Earth(
                asWall.resistance() * acting / plates.spacing(), asWall.thrust() * plates.width() / plates.spacing());
        double ofWall = asWall.capacity(anchor.safety());
        if (apart.capacity(anchor.safety()) > ofWall) {
            draft.warn(Text.key("anchor.above-a-wall", Text.amount(ofWall, Quantity.LINE_FORCE)));
        }
        return apart;
    }

    /** Draws the wall's two lines, and returns the depth to which its wedge and the anchor's overlap. */
    private double position(Anchor.Wall wall, Box soil) {
        Point o = new Point(0, -wall.depth());
        Line slip = sliding.parallel(o);
        Line slope = Line.at(o, anchor.soil().friction());
        int position = slip.offset(foot) >= 0 ? 1 : slope.offset(foot) > 0 ? 2 : 3;
        draft.step(Text.key("anchor.position-" + position));
        site.dot(Role.PRINCIPAL, o).label("O").toward(Vector.DOWN);
        site.line(Role.PRINCIPAL, o, slip.meet(surface)).caption(Text.key("anchor.slip-plane"));
        site.line(
                        Role.GUIDE,
                        o,
                        slope.meet(
                                slope.meet(surface).x() < soil.maxX()
                                        ? surface
                                        : Line.vertical(new Point(soil.maxX(), 0))))
                .caption(Text.key("earth.slope-line"));
        draft.measure(Anchor.POSITION, position);
        // Inside the wall's wedge, the anchor's own is lost down to its foot.
        Point crossing = position == 1 ? foot : slip.meet(resisting);
        Point above = new Point(crossing.x(), 0);
        double overlap = site.measure(Anchor.OVERLAP, above, crossing.y() < 0 ? crossing : above);
        if (position > 1 && overlap > 0) {
            site.line(Role.LOCUS, crossing, above).label("t_0").link("overlap_depth");
        }
        if (position < 3) {
            draft.warn(Text.key("anchor.warn-" + position));
        }
        if (position > 1 && overlap > GREATEST_OVERLAP * anchor.bottom()) {
            draft.warn(Text.key("anchor.overlap"));
        }
        return overlap;
    }

    private void balance(Earth earth) {
        double resistance = earth.resistance();
        double thrust = earth.thrust();
        draft.step(Text.key("anchor.balance-step"));
        Board board = draft.board(Text.key("anchor.forces"), Quantity.LINE_FORCE);
        double row = 0.17 * Math.max(resistance, thrust + anchor.force());
        Point start = new Point(0, row);
        Point end = start.plus(resistance, 0);
        Point pushed = new Point(thrust, 0);
        board.laidOff(Anchor.RESISTANCE, start, end);
        board.arrow(Role.REACTION, start, end)
                .label(Words.valued("E_p", resistance, Quantity.LINE_FORCE))
                .toward(Vector.UP)
                .link("resistance");
        board.laidOff(Anchor.THRUST, Point.ORIGIN, pushed);
        board.arrow(Role.LOCUS, pushed, Point.ORIGIN)
                .label(Words.valued("E_a", thrust, Quantity.LINE_FORCE))
                .toward(Vector.UP)
                .link("thrust");
        board.arrow(Role.LOAD, pushed.plus(anchor.force(), 0), pushed)
                .label("P")
                .toward(Vector.UP)
                .link("force");
        Point share = start.toward(end, 1 / anchor.safety());
        Point from = pushed.plus(0, -row);
        Point allowed = new Point(Math.max(thrust, share.x()), -row);
        board.dot(Role.REACTION, share).label("E_p/n").optional().toward(Vector.DOWN);
        board.line(Role.AID, share, new Point(share.x(), -row));
        board.line(Role.AID, pushed, from);
        double capacity = board.laidOff(Anchor.CAPACITY, from, allowed);
        board.line(Role.RESULT, from, allowed)
                .label(Text.key("anchor.allowed", Text.number(capacity, Quantity.LINE_FORCE)))
                .toward(Vector.DOWN)
                .link("capacity");
        if (draft.measure(Anchor.SAFETY, resistance / (thrust + anchor.force())) < anchor.safety()) {
            draft.warn(Text.key("anchor.too-weak"));
        }
    }
}
