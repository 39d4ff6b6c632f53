package org.graphostat.internal.kinds.gravitywall;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.JointSheet;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.figure.ThrustFigure;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.wall.ForcesFigure;
import org.graphostat.internal.mechanics.wall.SliceForces;
import org.graphostat.internal.mechanics.wall.ThrustParts;
import org.graphostat.internal.mechanics.wall.WallFigure;
import org.graphostat.internal.mechanics.wall.WallTopics;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The graphical check of a gravity wall: weights, force polygon, support line, stresses and factors. */
final class GravityWallConstruction {
    private static final double VAUBAN = 4.0 / 9;

    private final Draft draft = new Draft(Text.key("wall.gravity"));
    private final Board site = draft.board(Text.key("wall.section"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
    private final GravityWall given;
    private final Optional<ErrorCurve> sizing;
    private final GravityWall wall;
    private final Outline outline;
    private final WallLoads loads;
    private final List<Slice> slices;
    private final WallLine line;
    private final SliceForces forces;
    private final FreeBody body;

    GravityWallConstruction(GravityWall given) {
        this.given = given;
        sizing = given.overturningFactor().isPresent() ? Optional.of(new ErrorCurve(given)) : Optional.empty();
        wall = sizing.map(ErrorCurve::sized).orElse(given);
        outline = wall.outline();
        loads = new WallLoads(wall);
        slices = outline.slices(wall.jointLevels(), wall.jointSlope());
        List<WallLine.Course> courses = loads.courses(slices);
        line = WallLine.of(courses);
        forces = loads.whole(
                courses.stream().flatMap(course -> course.thrusts().stream()).toList());
        body = forces.freeBody(outline.base());
    }

    Construction draw() {
        Joint base = line.base().joint();
        Optional<Board> joints = slices.size() > 1 && base.stands()
                ? Optional.of(draft.board(Text.key("base.joints"), Quantity.LENGTH))
                : Optional.empty();
        GravityWallFigure.given(site, given);
        double drop = sizing.isEmpty() ? GravityWallFigure.body(site, wall) : 0;
        draft.nextSheet();
        thrust();
        if (sizing.isPresent()) {
            size(sizing.get());
            drop = GravityWallFigure.body(site, wall);
        }
        ForcesFigure figure = new ForcesFigure(site, forces, outline.whole(), false);
        weights();
        pushes(figure);
        supportLine();
        if (wall.front().isPresent()) {
            drop = Math.max(drop, new Footing(wall).drawCentredDepth(site));
        }
        BaseFigure.draw(
                site,
                base,
                outline.size() + drop,
                drop,
                sizing.map(ErrorCurve::how).orElse(How.CONSTRUCTED));
        joints.ifPresent(board -> {
            draft.step(Text.key("wall.joint-stresses-step"));
            JointSheet.figures(board, outline, line, Vector.ZERO);
        });
        Factors.draw(site, plan, line.base(), wall.baseFriction());
        safeties(base);
        figure.table();
        JointSheet.table(draft, "joints", Text.key("base.table"), line.line(), outline.origin());
        warn(2 * outline.top());
        return draft.finish();
    }

    private void thrust() {
        ThrustParts parts = new ThrustParts(loads.behind());
        parts.table(draft);
        if (wall.theory() == Theory.WEDGES) {
            draft.step(parts.culmannStep(Text.key("wall.culmann-step")));
            ThrustFigure.culmann(
                    draft,
                    loads.behind(),
                    board -> board.area(Role.MASONRY, given.outline().region()));
        } else {
            draft.step(Text.key("wall.circles-step"));
            ThrustFigure.mohr(draft, Text.key("wall.circle-behind"), loads.behind(), wall.state() == State.ACTIVE);
        }
        loads.inFront().ifPresent(side -> {
            draft.step(Text.key("wall.front-step"));
            ThrustFigure.mohr(draft, Text.key("wall.circle-front"), side, true);
        });
    }

    private void size(ErrorCurve curve) {
        if (curve.isNarrowest()) {
            draft.warn(Text.key("wall.narrowest"));
        } else {
            curve.draw(draft);
        }
        draft.step(Text.key("wall.sized-step"));
    }

    private void weights() {
        draft.step(Text.key(forces.bodies().isEmpty() ? "wall.joints-step" : "wall.joints-earth-step"));
        line.drawJoints(site);
        line.numberJoints(site);
        for (Region earth : forces.bodies()) {
            site.area(Role.WEDGE, earth);
            site.curve(Role.AID, earth.outline().points());
        }
        GravityWallFigure.weights(draft, outline, slices, loads.weighing());
    }

    private void pushes(ForcesFigure figure) {
        draft.step(Text.key("wall.forces-step"));
        figure.weights();
        figure.rows(SliceForces.Source.THRUST)
                .forEach(row ->
                        figure.push(row, Role.LOCUS, loads.behind().back().points(), "thrust"));
        figure.rows(SliceForces.Source.RESISTANCE)
                .forEach(row -> figure.push(row, Role.REACTION, outline.whole().front(), "others"));
        if (wall.front().isPresent()) {
            draft.measure(
                    GravityWall.RESISTANCE,
                    Force.sum(forces.of(SliceForces.Source.RESISTANCE)).length());
        }
        WallFigure.cracks(site, loads.behind(), GravityWallFigure.reach(wall));
        figure.water(loads.behind());
    }

    private void supportLine() {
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
    }

    private void safeties(Joint base) {
        draft.step(Text.key("wall.vauban-step"));
        Point limit = base.face().middle().toward(outline.toe(), VAUBAN);
        site.line(Role.TENSION, limit.plus(0, -0.02 * outline.size()), limit.plus(0, 0.02 * outline.size()))
                .label(Text.verbatim("4/9"))
                .optional()
                .link("vauban_ratio");
        if (base.centre().isPresent()) {
            draft.measure(GravityWall.VAUBAN, base.eccentricity() / (base.width() / 2));
        }
        draft.step(body.safetyRule());
        draft.measure(BaseTopics.OVERTURNING_SAFETY, body.overturningSafety());
        draft.measure(BaseTopics.SLIDING_SAFETY, body.slidingSafety(wall.baseFriction()));
        draft.measure(BaseTopics.OVERTURNING_RATIO, BaseFigure.overturningRatio(body.all(), outline.toe()));
        draft.measure(BaseTopics.SLIDING_RATIO, BaseFigure.slidingRatio(base, wall.baseFriction()));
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
}
