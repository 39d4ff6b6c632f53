package org.graphostat.internal.kinds.cantileverwall;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.figure.ThrustFigure;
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

/** Lautenbach's check, which tries every plane through the heel and draws the worst, or Rankine's on the vertical. */
final class CantileverWallConstruction {

    /** A given plane that understates by less than this share is as good as the worst. */
    private static final double CLOSE = 0.01;

    /** A wall sized by trials may exceed the allowed pressure by this share, which the searches leave in doubt. */
    private static final double OVERSTRESS = 1e-5;

    private final Draft draft;
    private final boolean rankine;
    private final CantileverWall given;
    private final HeelPlanes planes;
    private final CantileverWall wall;
    private final PlaneTable sweep;
    private final double size;

    CantileverWallConstruction(CantileverWall given) {
        this.given = given;
        rankine = given.method() == CantileverWall.Method.RANKINE;
        draft = new Draft(Text.key(rankine ? "wall.rankine" : "wall.cantilever"));
        planes = new HeelPlanes(given);
        if (given.allowed().isPresent()) {
            DoubleUnaryOperator needed =
                    angle -> planes.neededShift(angle, given.allowed().getAsDouble());
            double shift = needed.applyAsDouble(given.plane().orElseGet(() -> planes.worst(needed)));
            if (shift == given.shortest()) {
                draft.warn(Text.key("wall.no-toe"));
            }
            wall = given.lengthened(shift);
        } else {
            wall = given;
        }
        sweep = new PlaneTable(wall, planes);
        size = Math.max(wall.height(), wall.heel().x() - wall.toe().x());
    }

    Construction draw() {
        double angle = planes.governing(wall);
        if (wall.allowed().isPresent()
                && sweep.peakStress(angle) > wall.allowed().getAsDouble() * (1 + OVERSTRESS)) {
            throw new Refusal(
                    "design.max_stress",
                    "no toe brings the edge pressure down to %s, since the heel's edge then takes more; lengthen the heel, or allow more",
                    wall.allowed().getAsDouble());
        }
        Board site = draft.board(Text.key("wall.section"), Quantity.LENGTH);
        Board plan = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
        CantileverWallFigure.given(site, given);
        wall.allowed().ifPresent(limit -> draft.step(Text.key("wall.toe-step", Text.given(limit, Quantity.PRESSURE))));
        double drop = CantileverWallFigure.body(site, wall);
        if (wall.hasCircles()) {
            slipPlanes(site);
        }
        cut(site, planes.earth(angle));
        if (rankine) {
            thrustOnTheVertical();
        }
        Joint base = compose(site, plan, angle);
        BaseFigure.draw(site, base, size + drop, drop, wall.allowed().isPresent() ? How.DERIVED : How.CONSTRUCTED);
        draft.measure(BaseTopics.OVERTURNING_RATIO, planes.overturningRatio(wall, angle));
        draft.measure(BaseTopics.SLIDING_RATIO, sweep.sliding(angle));
        if (!rankine) {
            sweep.draw(draft, site, angle);
            draft.measure(
                    CantileverWall.LEAST_OVERTURNING, planes.least(trial -> planes.overturningRatio(wall, trial)));
            draft.measure(CantileverWall.LEAST_SLIDING, planes.least(sweep::sliding));
        }
        Text rule = planes.freeBody(wall, angle).safetyRule();
        draft.step(wall.plane().isPresent() ? rule : Text.key("wall.least-step", rule));
        Standing standing = planes.standing(wall);
        draft.measure(BaseTopics.OVERTURNING_SAFETY, standing.overturning());
        draft.measure(BaseTopics.SLIDING_SAFETY, standing.sliding().orElseThrow());
        warn(angle, standing);
        return draft.finish();
    }

    private void slipPlanes(Board site) {
        double inner = TwoCircles.draw(
                draft,
                wall.backfill().soil().friction(),
                wall.backfill().ground().onward());
        CantileverWall.Cut cut = wall.cut(Math.max(wall.flattest(), Math.min(90, inner)));
        draft.step(Text.key(cut.stem() > 0 ? "wall.cuts-stem" : "wall.clears-stem"));
        site.line(Role.IMAGINED, wall.a(), cut.end()).link("inner_plane");
        Line outer = Line.at(wall.a(), 90 + wall.backfill().soil().friction() - inner);
        site.line(Role.IMAGINED, wall.a(), wall.backfill().ground().exit(outer).orElse(outer.point(3 * size)))
                .caption(Text.key("wall.outer_plane"))
                .unframed()
                .link("outer_plane");
    }

    /** The plane, and the earth that counts as weight. */
    private void cut(Board site, HeelPlanes.Earth earth) {
        Point end = earth.cut().end();
        draft.step(
                rankine
                        ? Text.key(
                                "wall.vertical-step",
                                Text.equation(
                                        "β", wall.vertical().back().friction().orElseThrow(), Quantity.ANGLE))
                        : Text.key("wall.plane-step"));
        List<Region> bodies = earth.forces().bodies();
        site.area(Role.WEDGE, bodies.get(0));
        site.line(Role.WEDGE, wall.a(), end).link("slip_angle");
        if (!rankine) {
            Vector up = wall.a().to(end);
            double angle = draft.measure(CantileverWall.SLIP_ANGLE, 180 - up.angle());
            site.angle(wall.a(), Vector.LEFT, up)
                    .label(Text.equation("θ", angle, Quantity.ANGLE))
                    .link("slip_angle");
            if (wall.backfill().layers().stream().anyMatch(layer -> layer.soil().cohesion() > 0)) {
                draft.step(ThrustParts.withCrack(planes.vertical(), Text.key("wall.cracked-step")));
            }
        }
        bodies.subList(1, bodies.size()).forEach(resting -> site.area(Role.WEDGE, resting));
        WallFigure.cracks(site, planes.vertical(), CantileverWallFigure.reach(wall));
    }

    private void thrustOnTheVertical() {
        ThrustParts parts = new ThrustParts(planes.vertical());
        parts.table(draft);
        if (!wall.vertical().theory().hasWedges()) {
            draft.step(Text.key("wall.circles-step"));
            ThrustFigure.mohr(draft, Text.key("earth.mohr"), planes.vertical(), true);
            return;
        }
        draft.nextSheet();
        draft.step(parts.culmannStep(Text.key("wall.culmann-vertical-step")));
        ThrustFigure.culmann(draft, planes.vertical(), board -> {
            board.area(Role.SOIL, planes.earth(90).forces().bodies().get(0));
            wall.outline().ifPresent(body -> board.area(Role.MASONRY, body.region()));
            board.curve(Role.PRINCIPAL, planes.vertical().back().points());
        });
    }

    /** Marks the forces of one plane, and composes them. */
    private Joint compose(Board site, Board plan, double angle) {
        SliceForces forces = planes.forces(wall, angle);
        ForcesFigure figure = new ForcesFigure(site, forces, wall.whole(), !rankine);
        List<ForcesFigure.Row> thrusts = figure.rows(SliceForces.Source.THRUST, SliceForces.Source.COHESION);
        List<Point> face = List.of(wall.back().get(0), planes.earth(angle).cut().end(), wall.a(), wall.heel());
        draft.step(Text.key("wall.mark-step"));
        figure.weights();
        thrusts.forEach(row -> figure.push(row, Role.LOCUS, face, "thrust." + thrusts.indexOf(row)));
        figure.water(planes.vertical());
        figure.table();

        draft.step(Text.key("wall.compose-step"));
        WallLine line = WallLine.of(List.of(forces.course(wall.whole().joint())));
        Point start = Point.ORIGIN.plus(Force.sum(line.base().thrusts()).reversed());
        Point corner = start;
        for (ForcesFigure.Row row : thrusts) {
            Vector side = Force.sum(row.forces());
            plan.arrow(Role.LOCUS, corner, corner.plus(side))
                    .label(row.letter())
                    .toward(side.normal().reversed())
                    .link("thrust." + thrusts.indexOf(row));
            corner = corner.plus(side);
        }
        if (rankine) {
            plan.measure(
                    WallTopics.THRUST,
                    new Gauge.Length(start, Point.ORIGIN, 1),
                    wall.vertical().theory().hasWedges() ? How.CONSTRUCTED : How.DERIVED);
        }
        line.drawPolygon(plan, "", wall.backfill().water().isPresent() ? "W" : "W_z");
        line.drawFuniculars(site, face);
        BaseFigure.resolve(plan, line.base().joint(), start);
        return line.base().joint();
    }

    private void warn(double angle, Standing standing) {
        BaseFigure.warn(draft, standing.base(), planes.least(sweep::sliding), Text.key("base.wall"));
        WaterLoads water = new WaterLoads(wall.backfill().water());
        water.warnOfCrack(
                draft,
                planes.vertical(),
                () -> planes.standing(
                        wall.with(wall.method(), wall.plane(), wall.backfill().flooded())));
        water.warnOfOpenBase(draft, planes.freeBody(wall, angle), wall.baseFriction());
        if (!rankine) {
            warnOfOtherPlanes(standing);
        }
        if (wall.hasLoadOnHeel() && (rankine || wall.plane().isEmpty())) {
            draft.warn(Text.key(rankine ? "wall.load-helps" : "wall.load-pushes", byTheOtherMethod()));
        }
        WedgeLimits.warnings(wall.backfill(), wall.a().x() + 2 * wall.height()).forEach(draft::warn);
        WedgeLimits.warnings(wall.stem(wall.friction()), wall.backfill(), State.ACTIVE)
                .forEach(draft::warn);
    }

    private Text byTheOtherMethod() {
        CantileverWall other = rankine
                ? wall.with(CantileverWall.Method.LAUTENBACH, OptionalDouble.empty(), wall.backfill())
                : wall.with(CantileverWall.Method.RANKINE, OptionalDouble.of(90), wall.backfill());
        return new HeelPlanes(other).standing(other).words(Text.key("base.wall"));
    }

    /** The results are those of one plane, and another may be worse. */
    private void warnOfOtherPlanes(Standing shown) {
        Text name = Text.key("base.wall");
        if (wall.plane().orElse(0) == 90) {
            draft.warn(Text.key("wall.rough-vertical", byTheOtherMethod()));
        } else if (wall.plane().isPresent()) {
            Standing worst = planes.standing(wall.with(wall.method(), OptionalDouble.empty(), wall.backfill()));
            if (worst.overturning() < (1 - CLOSE) * shown.overturning()
                    || worst.sliding().orElseThrow()
                            < (1 - CLOSE) * shown.sliding().orElseThrow()
                    || (shown.base().stands()
                            && !(worst.base().stands()
                                    && worst.base().peakStress()
                                            <= (1 + CLOSE) * shown.base().peakStress()))) {
                draft.warn(Text.key("wall.other-plane", worst.words(name)));
            }
        } else if (shown.base().stands()) {
            double angle = Collections.max(wall.nodes(), Comparator.comparingDouble(sweep::peakStress));
            if (Double.isFinite(sweep.peakStress(angle))
                    && sweep.peakStress(angle) > (1 + CLOSE) * shown.base().peakStress()) {
                draft.note(Text.key(
                        "wall.heel-peak",
                        Text.amount(angle, Quantity.ANGLE),
                        Text.amount(sweep.peakStress(angle), Quantity.PRESSURE)));
            }
        }
    }
}
