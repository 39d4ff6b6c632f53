package org.graphostat.internal.kinds.gravitywall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.JointSheet;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.figure.ThrustFigure;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.Trapezoid;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.internal.mechanics.wall.WallFigure;
import org.graphostat.internal.mechanics.wall.WallTopics;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The graphical check of a gravity wall: weights, force polygon, support line, stresses and factors. */
final class GravityWallConstruction {
    private static final int MOST_STRIPS = 10;
    private static final double VAUBAN = 4.0 / 9;

    private final Draft draft = new Draft(Text.key("wall.gravity"));
    private final Optional<ErrorCurve> sizing;
    private final GravityWall wall;
    private final Outline outline;
    private final WallLoads loads;
    private final List<Slice> slices;
    private final List<WallLine.Course> courses;
    private final WallLine line;
    private final FreeBody body;

    GravityWallConstruction(GravityWall given) {
        sizing = given.overturningFactor().isPresent() ? Optional.of(new ErrorCurve(given)) : Optional.empty();
        wall = sizing.map(ErrorCurve::sized).orElse(given);
        outline = wall.outline();
        loads = new WallLoads(wall);
        slices = outline.slices(wall.jointLevels(), wall.jointSlope());
        courses = loads.courses(slices);
        line = WallLine.of(courses);
        body = loads.freeBody(
                courses.stream().flatMap(course -> course.thrusts().stream()).toList());
    }

    Construction draw() {
        Board site = draft.board(Text.key("wall.section"), Quantity.LENGTH);
        Board plan = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
        given(site);
        if (sizing.filter(ErrorCurve::isNarrowest).isPresent()) {
            draft.warn(Text.key("wall.narrowest"));
        }
        forces(site);
        draft.step(Text.key("wall.polygon-step"));
        line.drawPolygon(plan, "E", wall.otherLetter());
        WallLine.Stage base = line.base();
        Point start = Point.ORIGIN.plus(Force.sum(base.thrusts()).reversed());
        plan.measure(
                WallTopics.THRUST,
                new Gauge.Length(start, Point.ORIGIN, 1),
                wall.theory().hasWedges() ? How.CONSTRUCTED : How.DERIVED);
        plan.measure(GravityWall.WEIGHT, Point.ORIGIN, Point.ORIGIN.plus(Force.sum(base.weights())));
        BaseFigure.resolve(plan, base.joint(), start);
        draft.step(Text.key("wall.line-step"));
        WallLine.drawKern(site, outline.region(), outline.base().vector().angle());
        line.drawFuniculars(site, loads.behind().back().points());
        line.draw(site, Role.COMPRESSION, outline.crown())
                .caption(Text.key("statics.support-line"))
                .link("support_line");
        Factors.draw(site, plan, base, wall.baseFriction());
        double drop = 0;
        if (wall.front().isPresent()) {
            draft.measure(GravityWall.RESISTANCE, Force.sum(loads.resistance()).length());
            drop = new Footing(wall).drawCentredDepth(site);
        }
        BaseFigure.draw(
                site,
                base.joint(),
                outline.size(),
                drop,
                sizing.map(ErrorCurve::how).orElse(How.CONSTRUCTED));
        JointSheet.figures(draft, outline, line);
        ratios(site);
        JointSheet.table(draft, "joints", Text.key("base.table"), line.line(), outline.origin());
        warn(2 * outline.top());
        sizing.filter(curve -> !curve.isNarrowest()).ifPresent(curve -> curve.draw(draft));
        sources();
        return draft.finish();
    }

    private void given(Board site) {
        List<Point> back = WallFigure.soilSide(outline, wall.backfill());
        WallFigure.backfill(site, wall.backfill(), back, outline.whole().front(), reach());
        wall.buried().ifPresent(side -> {
            List<Point> earth = new ArrayList<>(side.back().points().stream()
                    .map(point -> new Point(-point.x(), point.y()))
                    .toList());
            Point far = new Point(
                    Box.around(earth).minX() - 0.35 * outline.top(),
                    earth.get(0).y());
            site.line(Role.GROUND, far, earth.get(0));
            site.handle(far.midpoint(earth.get(0)), "", "front.level");
            earth.addAll(List.of(new Point(far.x(), outline.toe().y()), far));
            site.area(Role.SOIL, new Region(earth));
        });
        WallFigure.body(site, outline, sizing.isPresent() ? List.of() : wall.corners());
        List<Text> data = new ArrayList<>(List.of(Text.givenEquation("γ_m", wall.unitWeight(), Quantity.UNIT_WEIGHT)));
        data.add(
                wall.theory() == Theory.WEDGES
                        ? Text.givenEquation("δ", wall.friction(), Quantity.ANGLE)
                        : Text.key(wall.state() == State.AT_REST ? "earth.at_rest" : "earth.mohr"));
        WallFigure.given(draft, data, wall.backfill(), wall.baseFriction());
        wall.front()
                .ifPresent(front -> draft.given(Text.key(
                        "wall.given-front",
                        Text.givenEquation("y", front.level() + outline.origin().y(), Quantity.LENGTH),
                        Text.given(100 * front.share(), Quantity.RATIO))));
    }

    private double reach() {
        return Box.around(WallFigure.soilSide(outline, wall.backfill())).maxX() + 0.36 * outline.top();
    }

    private void forces(Board site) {
        draft.step(Text.key(loads.restingEarth().isEmpty() ? "wall.weights-step" : "wall.weights-earth-step"));
        line.drawJoints(site);
        line.numberJoints(site);
        for (Region earth : loads.restingEarth()) {
            site.area(Role.WEDGE, earth);
            site.curve(Role.AID, earth.outline().points());
        }
        WallLine.Stage base = line.base();
        Point middle = Funicular.centre(courses.stream()
                        .flatMap(course -> course.weights().stream())
                        .toList())
                .orElseThrow();
        site.pointer(Role.LOAD, middle, Force.sum(base.weights())).label("G").link("weight");
        site.line(
                        Role.AID,
                        middle,
                        new Line(middle, Force.sum(base.weights()))
                                .meet(outline.base().line()))
                .unframed();
        draft.step(Text.key(wall.theory() == Theory.WEDGES ? "wall.thrust-step" : "wall.stress-step"));
        Back back = loads.behind().back();
        for (Force thrust : base.thrusts().size() == 1 ? base.thrusts() : List.<Force>of()) {
            Point at = Loads.where(thrust, back.points());
            site.pointer(Role.LOCUS, at, thrust.vector())
                    .label(Text.equation("E", thrust.size(), Quantity.LINE_FORCE))
                    .link("thrust");
        }
        Funicular.resultant(loads.resistance())
                .ifPresent(force -> site.pointer(
                                Role.REACTION,
                                Loads.where(force, outline.whole().front()),
                                force.vector())
                        .label(Text.equation("E_p", force.size(), Quantity.LINE_FORCE))
                        .link("others"));
        WallFigure.cracks(site, loads.behind(), reach());
    }

    private void ratios(Board site) {
        Joint base = line.base().joint();
        draft.step(Text.key("base.safety-step"));
        draft.measure(BaseTopics.OVERTURNING_SAFETY, body.overturningSafety());
        draft.measure(BaseTopics.SLIDING_SAFETY, body.slidingSafety(wall.baseFriction()));
        draft.measure(BaseTopics.OVERTURNING_RATIO, BaseFigure.overturningRatio(body.all(), outline.toe()));
        draft.measure(BaseTopics.SLIDING_RATIO, BaseFigure.slidingRatio(base, wall.baseFriction()));
        draft.step(Text.key("wall.vauban-step"));
        Point limit = base.face().middle().toward(outline.toe(), VAUBAN);
        site.line(Role.TENSION, limit.plus(0, -0.02 * outline.size()), limit.plus(0, 0.02 * outline.size()))
                .label(Text.verbatim("4/9"))
                .optional()
                .link("vauban_ratio");
        if (base.centre().isPresent()) {
            draft.measure(GravityWall.VAUBAN, base.eccentricity() / (base.width() / 2));
        }
    }

    private void warn(double reach) {
        Joint base = line.base().joint();
        if (wall.front().isPresent() && base.shear() < 0) {
            draft.warn(Text.key("wall.too-much-resistance"));
        }
        BaseFigure.warn(draft, base, BaseFigure.slidingRatio(base, wall.baseFriction()), Text.key("base.wall"));
        Pressure behind = loads.behind();
        WaterLoads water = new WaterLoads(wall.backfill().water());
        water.warnOfCrack(
                draft,
                behind,
                () -> Standing.of(body.pushed(behind.crackWater(0, behind.back().pieces())), wall.baseFriction()));
        water.warnOfOpenBase(draft, body, wall.baseFriction());
        boolean pushedOtherwise = wall.backfill().water().behind() > 0
                || wall.backfill().water().inCrack()
                || wall.backfill().quake().isPresent();
        if (pushedOtherwise
                && body.overturningSafety() < wall.overturningFactor().orElse(0)) {
            draft.warn(Text.key("wall.factor-on-earth", Text.number(body.overturningSafety(), Quantity.RATIO)));
        }
        if (base.stands() && base.eccentricity() > VAUBAN * base.width() / 2) {
            draft.warn(Text.key("wall.vauban-missed"));
        }
        JointSheet.warn(draft, line.line(), outline.origin());
        if (slices.size()
                <= wall.jointLevels().stream().filter(level -> level > 0).count()) {
            draft.warn(Text.key("wall.joints-left-out"));
        }

        if (behind.steps(0, behind.back().pieces()).stream()
                .anyMatch(step -> step.vector().x() > 0.3 * outline.top())) {
            draft.warn(Text.key("wall.long-heel"));
        }
        WedgeLimits.warnings(wall.backfill(), reach).forEach(draft::warn);
        WedgeLimits.warnings(behind.back(), behind.backfill(), wall.state()).forEach(draft::warn);
    }

    /** The last sheet: where the thrust and the weights come from. */
    private void sources() {
        draft.nextSheet();
        if (wall.theory() == Theory.WEDGES) {
            ThrustFigure.culmann(draft, loads.behind(), board -> board.area(Role.MASONRY, outline.region()));
        }
        Weighing weighing = loads.weighing();
        draft.step(Text.key(
                "wall.areas-step",
                Text.amount(weighing.base(), Quantity.LENGTH),
                Text.given(1, Quantity.LENGTH),
                Text.given(weighing.base() * wall.unitWeight(), Quantity.LINE_FORCE)));
        Board board = draft.board(Text.key("wall.areas"), Quantity.LENGTH);
        board.area(Role.MASONRY, outline.region());
        for (Region earth : loads.restingEarth()) {
            board.area(Role.WEDGE, earth);
            board.curve(Role.AID, earth.outline().points());
            Funicular.centre(weighing.of(earth)).ifPresent(centroid -> board.dot(Role.LOAD, centroid));
        }
        List<Trapezoid> strips = slices.stream()
                .flatMap(slice -> Trapezoid.strips(slice.region()).stream())
                .toList();
        strips = strips.size() <= MOST_STRIPS ? strips : Trapezoid.strips(outline.region());
        double column = strips.stream()
                        .mapToDouble(strip -> strip.transversal().from().x())
                        .max()
                        .orElse(0)
                + 0.12 * outline.top();
        for (int i = 0; i < strips.size(); i += 1 + strips.size() / (MOST_STRIPS + 1)) {
            weighing.draw(board, strips.get(i), column, Words.indexed("G", i + 1));
        }

        if (wall.theory() != Theory.WEDGES || wall.front().isPresent()) {
            draft.step(Text.key("wall.circles-step"));
        }
        if (wall.theory() != Theory.WEDGES) {
            ThrustFigure.mohr(draft, Text.key("wall.circle-behind"), loads.behind(), wall.state() == State.ACTIVE);
        }
        loads.inFront().ifPresent(side -> ThrustFigure.mohr(draft, Text.key("wall.circle-front"), side, true));
    }
}
