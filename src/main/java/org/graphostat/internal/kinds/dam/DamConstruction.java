package org.graphostat.internal.kinds.dam;

import java.util.List;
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
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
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
        DamFigure.draw(site, dam, profile);
        DamFigure.given(draft, dam);
        design.ifPresent(found -> found.explain(site));
        draft.measure(
                DamTopics.BATTER,
                0 - profile.whole().back().get(0).x() / profile.base().length());
        double material = draft.measure(
                DamTopics.AREA,
                dam.piers().share() * -Force.sum(loads.empty.base().weights()).y() / dam.unitWeight());
        forces(site, plan);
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
        Joint base = full.base().joint();
        BaseFigure.draw(site, base, profile.size(), 0, dam.limits().isPresent() ? How.DERIVED : How.CONSTRUCTED);
        if (dam.loading().uplift().inCrack() && base.stands()) {
            draft.measure(DamTopics.CONTACT, base.contact());
        }
        draft.step(Text.key("base.safety-step"));
        draft.measure(BaseTopics.OVERTURNING_SAFETY, body.overturningSafety());
        dam.friction().ifPresent(angle -> draft.measure(BaseTopics.SLIDING_SAFETY, body.slidingSafety(angle)));
        draft.measure(BaseTopics.OVERTURNING_RATIO, BaseFigure.overturningRatio(body.all(), profile.toe()));
        if (base.normal() > 0) {
            draft.measure(DamTopics.TANGENT, base.shear() / base.normal());
        }
        double sliding = dam.friction().isEmpty()
                ? 1
                : draft.measure(
                        BaseTopics.SLIDING_RATIO,
                        BaseFigure.slidingRatio(base, dam.friction().getAsDouble()));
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
        JointSheet.table(draft, "joints", Text.key("dam.table-full"), full.line(), profile.origin());
        JointSheet.table(draft, "joints_empty", Text.key("dam.table-empty"), loads.empty.line(), profile.origin());
        details(material);
        return draft.finish();
    }

    /** The stresses, and on the last sheet first whatever the file is most about. */
    private void details(double material) {
        boolean stands =
                full.base().joint().stands() && loads.dry.base().joint().stands();
        StressFigures stresses = new StressFigures(draft, loads, profile);
        stresses.foundation(stands);

        if (stands) {
            draft.nextSheet();
            stresses.joints();
        }
        draft.nextSheet();
        design.ifPresent(found -> found.relatives(material));
        boolean opened = dam.limits().filter(Limits::openJoint).isPresent();
        if (stands && opened) {
            stresses.uplift(dam.loading());
        }
        if (stands) {
            new VerticalPlanes(loads, profile).draw(draft);
        }
        if (stands && !opened) {
            stresses.uplift(dam.loading());
        }
    }

    private void forces(Board site, Board plan) {
        draft.step(Text.key(dam.loading().uplift().acts() ? "dam.forces-uplift-step" : "dam.forces-step"));
        if (dam.loading().uplift().inCrack()) {
            draft.step(Text.key("dam.crack-step"));
        }
        if (dam.loading().tail() > 0 || dam.loading().fill().level() > 0) {
            draft.step(Text.key("dam.push-step"));
        }
        full.drawJoints(site);
        full.numberJoints(site);
        WallLine.Stage base = full.base();
        Funicular.centre(loads.courses.stream()
                        .flatMap(course -> course.weights().stream())
                        .toList())
                .ifPresent(middle ->
                        site.pointer(Role.LOAD, middle, Vector.DOWN).label("G").link("weight"));
        for (Force water : base.thrusts().size() == 1 ? base.thrusts() : List.<Force>of()) {
            Point at = Loads.where(water, profile.whole().back());
            site.pointer(Role.LOCUS, at, water.vector())
                    .label(Words.valued("W", water.size(), Quantity.LINE_FORCE))
                    .link("thrust");
        }
        for (Force uplift : base.others().size() == 1 ? base.others() : List.<Force>of()) {
            site.pull(Role.REACTION, uplift.slidTo(profile.base().line()).at(), Vector.UP)
                    .label("U")
                    .link("others");
        }
        full.drawPolygon(plan, "W", "U");
        BaseFigure.resolve(
                plan, base.joint(), Point.ORIGIN.plus(Force.sum(base.thrusts()).reversed()));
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
