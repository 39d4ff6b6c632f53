package org.graphostat.internal.kinds.dam;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.JointSheet;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The graphical check of a dam, after finding its triangle where that is asked for. */
final class DamConstruction {
    /** A dam whose base bears less than this share of its weight floats. */
    private static final double AFLOAT = 1e-6;

    private final Dam dam;
    private final Draft draft;
    private final Optional<Designs> design;
    private final Outline profile;
    private final DamLoads loads;
    private final WallLine full;
    private final FreeBody body;

    DamConstruction(Dam dam) {
        this.dam = dam;
        draft = new Draft(Text.key(dam.isButtressed() ? "dam.buttress" : "dam.subject"));
        design = dam.outline().isPresent() ? Optional.empty() : Optional.of(new Designs(dam, draft));
        profile = dam.outline().orElseGet(() -> design.orElseThrow().triangle().profile(dam.crest()));
        loads = new DamLoads(dam, dam.slices(profile));
        full = dam.loading().uplift().inCrack() ? loads.flooded() : loads.full;
        body = loads.freeBody(dam.loading().uplift().inCrack());
        if (dam.limits().isPresent()
                && full.base().joint().normal()
                        < AFLOAT * loads.empty.base().joint().normal()) {
            throw new Refusal(
                    "design",
                    "the uplift would lift the least triangle off its base; use a heavier material, or give a greater 'batter_share'");
        }
        if (dam.limits().isPresent() && !full.base().joint().stands()) {
            throw new Refusal(
                    "design",
                    "the least triangle for these limits would fall, since they allow tension; add 'no_tension: true'");
        }
    }

    Construction draw() {
        Board site = draft.board(Text.key("wall.section"), Quantity.LENGTH);
        Board plan = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
        Joint base = full.base().joint();
        LoadFigures figures = new LoadFigures(site, dam, profile, loads, base);
        section(site);
        forces(site, plan, figures);
        supportLines(site);
        BaseFigure.draw(
                site,
                base,
                profile.size(),
                figures.drop(),
                dam.limits().isPresent() ? How.DERIVED : How.CONSTRUCTED,
                DamTopics.FULL_PEAK);
        if (dam.loading().uplift().inCrack() && base.stands()) {
            draft.measure(DamTopics.CONTACT, base.contact());
        }
        warn(base, safeties(base));
        details();
        return draft.finish();
    }

    private void section(Board site) {
        DamFigure figure = new DamFigure(site, dam, profile);
        DamData.write(draft, dam, profile);
        figure.heights();
        if (!dam.isSought()) {
            figure.draw();
        }
        design.ifPresent(found -> found.explain(site));
        if (dam.isSought()) {
            figure.draw();
        }
        draft.measure(
                DamTopics.BATTER,
                0 - profile.whole().back().get(0).x() / profile.base().length());
        draft.measure(
                DamTopics.AREA,
                dam.piers().share() * -Force.sum(loads.empty.base().weights()).y() / dam.unitWeight());
    }

    private void forces(Board site, Board plan, LoadFigures figures) {
        Loading.Uplift uplift = dam.loading().uplift();
        draft.step(Text.key(uplift.acts() && !uplift.inCrack() ? "dam.pressure-uplift-step" : "dam.pressure-step"));
        figures.pressures();
        if (uplift.inCrack()) {
            draft.step(Text.key("dam.crack-step"));
        }
        if (uplift.acts()) {
            figures.uplift();
        }
        Text push = figures.pushes().isEmpty()
                ? Text.symbol("W")
                : Text.of(
                        "$W$\u00a0=\u00a0{0}",
                        Text.join(
                                "\u00a0+\u00a0",
                                figures.pushes().stream().map(Text::symbol).toList()));
        draft.step(Text.key(uplift.acts() ? "dam.forces-uplift-step" : "dam.forces-step", push));
        full.drawJoints(site);
        full.numberJoints(site);
        figures.resultants(body);
        Vector thrust = Force.sum(full.base().thrusts());
        full.drawPolygon(
                plan,
                Optional.of(Text.equation("W", thrust.length(), Quantity.LINE_FORCE)),
                Text.equation("U", Force.sum(full.base().others()).length(), Quantity.LINE_FORCE));
        BaseFigure.resolve(plan, full.base().joint(), Point.ORIGIN.plus(thrust.reversed()));
    }

    private void supportLines(Board site) {
        draft.step(Text.key("dam.lines-step"));
        WallLine.drawKern(site, profile.region());
        full.drawFuniculars(site, profile.whole().back());
        full.draw(site, Role.COMPRESSION, profile.crown())
                .caption(Text.key("dam.full"))
                .toward(Vector.LEFT)
                .link("support_line");
        loads.empty
                .draw(site, Role.IMAGINED, profile.crown())
                .caption(Text.key("dam.empty"))
                .toward(Vector.RIGHT)
                .link("support_line_empty");
    }

    /** Returns the sliding ratio, which is 1 where sliding is not checked. */
    private double safeties(Joint base) {
        draft.step(body.safetyRule());
        draft.measure(BaseTopics.OVERTURNING_SAFETY, body.overturningSafety());
        draft.measure(BaseTopics.OVERTURNING_RATIO, BaseFigure.overturningRatio(body.all(), profile.toe()));
        if (base.normal() > 0) {
            draft.measure(DamTopics.TANGENT, base.shear() / base.normal());
        }
        if (dam.friction().isEmpty()) {
            return 1;
        }
        draft.measure(
                BaseTopics.SLIDING_SAFETY, body.slidingSafety(dam.friction().getAsDouble()));
        return draft.measure(
                BaseTopics.SLIDING_RATIO,
                BaseFigure.slidingRatio(base, dam.friction().getAsDouble()));
    }

    private void details() {
        boolean stands =
                full.base().joint().stands() && loads.dry.base().joint().stands();
        design.ifPresent(Designs::compare);
        Optional<Board> joints = new StressFigures(draft, dam, loads, profile, stands).draw(full);
        design.filter(found -> dam.hasFamily()).ifPresent(Designs::family);
        if (stands) {
            new VerticalPlanes(loads, profile).draw(draft, joints);
        }
    }

    private void warn(Joint base, double sliding) {
        BaseFigure.warn(draft, base, sliding, Text.key("base.dam"));
        JointSheet.warn(draft, full.line(), profile.origin());
        if (!dam.loading().uplift().inCrack() && base.stands()) {
            warnOfOpenJoints();
        }
        if (dam.loading().uplift().inCrack() && base.stands() && !base.opens() && loads.isOnEdge()) {
            draft.warn(Text.key("dam.on-edge"));
        }
        if (dam.friction().isEmpty()) {
            draft.note(Text.key("dam.sliding-unchecked"));
        }
        warnOfEmpty();
    }

    /** Says what the reservoir would do in a joint that opens toward it. */
    private void warnOfOpenJoints() {
        Joint base = full.base().joint();
        if (base.opens() && base.eccentricity() > 0) {
            FreeBody wet = loads.freeBody(true);
            OptionalDouble sliding =
                    dam.friction().stream().map(wet::slidingSafety).findFirst();
            Text standing = new Standing(wet.joint(), wet.overturningSafety(), sliding).words(Text.key("base.dam"));
            draft.warn(
                    wet.joint().stands()
                            ? Text.key(
                                    "dam.dry-gap",
                                    standing,
                                    Text.amount(wet.joint().contact(), Quantity.LENGTH))
                            : Text.key("dam.dry-gap-falls", standing));
        }
        for (int i = 0; i < loads.base(); i++) {
            Joint joint = full.stages().get(i).joint();
            if (joint.stands() && joint.opens() && joint.eccentricity() > 0 && loads.sealed(i) == 0) {
                draft.warn(Text.key(
                        "dam.gap-runs-through",
                        Text.equation(
                                "y", joint.face().to().y() + profile.origin().y(), Quantity.LENGTH)));
                return;
            }
        }
    }

    private void warnOfEmpty() {
        loads.empty.stages().stream()
                .map(WallLine.Stage::joint)
                .filter(Joint::opens)
                .findFirst()
                .ifPresent(joint -> draft.warn(Text.key(
                        joint.stands() ? "dam.empty-opens" : "dam.empty-falls",
                        Text.equation(
                                "y", joint.face().to().y() + profile.origin().y(), Quantity.LENGTH))));
    }
}
