package org.graphostat.internal.kinds.cantileverwall;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.figure.ThrustFigure;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.internal.mechanics.wall.WallFigure;
import org.graphostat.internal.mechanics.wall.WallTopics;
import org.graphostat.internal.mechanics.wall.WaterLoads;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Lautenbach's check, which tries every plane through the heel and draws the worst, or Rankine's on the vertical. */
final class CantileverWallConstruction {
    private static final int MOST_THRUSTS = 6;

    /** A given plane that understates by less than this share is as good as the worst. */
    private static final double CLOSE = 0.01;

    /** A wall sized by trials may exceed the allowed pressure by this share, which the searches leave in doubt. */
    private static final double OVERSTRESS = 1e-5;

    private final Draft draft;
    private final boolean rankine;
    private final HeelPlanes planes;
    private final CantileverWall wall;
    private final PlaneTable sweep;
    private final double size;

    CantileverWallConstruction(CantileverWall given) {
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
        given(site);
        if (wall.hasCircles()) {
            slipPlanes(site);
        }
        wall.allowed().ifPresent(limit -> draft.step(Text.key("wall.toe-step", Text.given(limit, Quantity.PRESSURE))));
        plane(site, plan, angle);
        if (!rankine) {
            sweep.draw(draft, site, angle);
            draft.measure(
                    CantileverWall.LEAST_OVERTURNING, planes.least(trial -> planes.overturningRatio(wall, trial)));
            draft.measure(CantileverWall.LEAST_SLIDING, planes.least(sweep::sliding));
        }
        draft.step(Text.key(wall.plane().isPresent() ? "base.safety-step" : "wall.least-step"));
        Standing standing = planes.standing(wall);
        draft.measure(BaseTopics.OVERTURNING_SAFETY, standing.overturning());
        draft.measure(BaseTopics.SLIDING_SAFETY, standing.sliding().orElseThrow());
        warn(angle, standing);
        if (rankine && wall.vertical().theory().hasWedges()) {
            draft.nextSheet();
            ThrustFigure.culmann(draft, planes.vertical(), this::beforeVertical);
        }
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

    private void beforeVertical(Board board) {
        board.area(Role.SOIL, planes.earth(90).bodies().get(0));
        wall.outline().ifPresent(body -> board.area(Role.MASONRY, body.region()));
        board.curve(Role.PRINCIPAL, planes.vertical().back().points());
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

    private double reach() {
        return wall.a().x() + 0.6 * wall.height();
    }

    private void given(Board site) {
        WallFigure.backfill(site, wall.backfill(), wall.back(), wall.whole().front(), reach());
        List<Text> data = new ArrayList<>();
        if (wall.outline().isPresent()) {
            WallFigure.body(site, wall.outline().get(), wall.allowed().isPresent() ? List.of() : wall.corners());
            data.add(Text.givenEquation("γ_m", wall.unitWeight(), Quantity.UNIT_WEIGHT));
        } else {
            Point top = wall.back().get(0);
            site.line(Role.BEAM, Point.ORIGIN, top);
            site.line(Role.BEAM, wall.toe(), wall.heel());
            site.dimension(wall.toe(), new Point(wall.toe().x(), top.y()), 0)
                    .label(Text.givenEquation("H", top.y(), Quantity.LENGTH));
            site.handle(top, "", "wall.height");
            site.handle(wall.heel(), "wall.heel", "");
            data.addAll(List.of(
                    Text.key("wall.given-heel", Text.given(wall.heel().x(), Quantity.LENGTH)),
                    Text.key("wall.given-thin")));
        }
        Text friction = Text.givenEquation("δ", wall.friction(), Quantity.ANGLE);
        if (!rankine || wall.friction() != 0) {
            data.add(rankine ? Text.key("wall.given-unused", friction) : friction);
        }
        if (wall.sizeFriction() != wall.friction() && !rankine) {
            data.add(Text.key("wall.given-size", Text.givenEquation("δ", wall.sizeFriction(), Quantity.ANGLE)));
        }
        WallFigure.given(draft, data, wall.backfill(), wall.baseFriction());
        site.dot(Role.PRINCIPAL, wall.a()).label("A").toward(Vector.RIGHT);
    }

    private void plane(Board site, Board plan, double angle) {
        HeelPlanes.Earth earth = planes.earth(angle);
        cut(site, earth);
        if (rankine && !wall.vertical().theory().hasWedges()) {
            draft.step(Text.key("wall.circles-step"));
            ThrustFigure.mohr(draft, Text.key("earth.mohr"), planes.vertical(), true);
        }
        WallLine.Course course = planes.course(wall, angle);
        WallLine line = WallLine.of(List.of(course));
        Point start = Point.ORIGIN.plus(Force.sum(course.thrusts()).reversed());
        Point corner = start;
        for (int i = 0; i < course.thrusts().size(); i++) {
            Force thrust = course.thrusts().get(i);
            int count = earth.thrusts().size();
            String letter = i >= count ? "C" : count == 1 ? "E" : Words.indexed("E", i + 1);
            Entry pointer =
                    site.pointer(Role.LOCUS, thrust.at(), thrust.vector()).link("thrust." + i);
            Entry side =
                    plan.arrow(Role.LOCUS, corner, corner.plus(thrust.vector())).link("thrust." + i);
            if (course.thrusts().size() <= MOST_THRUSTS) {
                pointer.label(Text.equation(letter, thrust.size(), Quantity.LINE_FORCE));
                side.label(letter).toward(thrust.vector().normal().reversed());
            }
            corner = corner.plus(thrust.vector());
        }
        if (rankine) {
            plan.measure(
                    WallTopics.THRUST,
                    new Gauge.Length(start, Point.ORIGIN, 1),
                    wall.vertical().theory().hasWedges() ? How.CONSTRUCTED : How.DERIVED);
        }
        WallFigure.cracks(site, planes.vertical(), reach());
        Funicular.centre(course.weights())
                .ifPresent(middle -> site.pointer(Role.LOAD, middle, Force.sum(course.weights()))
                        .label("G")
                        .link("weight"));
        draft.step(Text.key("wall.compose-step"));
        line.drawPolygon(plan, "", "W");
        line.drawFuniculars(site, List.of(wall.back().get(0), earth.cut().end(), wall.a(), wall.heel()));
        BaseFigure.resolve(plan, line.base().joint(), start);
        BaseFigure.draw(site, line.base().joint(), size, 0, wall.allowed().isPresent() ? How.DERIVED : How.CONSTRUCTED);
        draft.measure(BaseTopics.OVERTURNING_RATIO, planes.overturningRatio(wall, angle));
        draft.measure(BaseTopics.SLIDING_RATIO, sweep.sliding(angle));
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
        site.area(Role.WEDGE, earth.bodies().get(0));
        site.line(Role.WEDGE, wall.a(), end).link("slip_angle");
        if (!rankine) {
            Vector up = wall.a().to(end);
            site.angle(wall.a(), Vector.LEFT, up)
                    .label(Text.equation(
                            "θ", draft.measure(CantileverWall.SLIP_ANGLE, 180 - up.angle()), Quantity.ANGLE))
                    .link("slip_angle");
        }
        if (!rankine
                && wall.backfill().layers().stream()
                        .anyMatch(layer -> layer.soil().cohesion() > 0)) {
            draft.step(Text.key("wall.cracked-step"));
        }
        earth.bodies().subList(1, earth.bodies().size()).forEach(resting -> site.area(Role.WEDGE, resting));
    }
}
