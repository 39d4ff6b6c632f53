package org.graphostat.internal.kinds.arch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** An arch's extreme lines of thrust, its least thickness, its collapse load, and the line down its abutment. */
final class ArchConstruction {
    /** How far joints are lengthened at most, in search of the best line. */
    private static final double LONGEST = 1e9;

    /** The room for a thrust line is itself found by trials, so this share of a search's range is left in doubt. */
    private static final double SHARP = 1e-11;

    /** A pole further off than so many times the weight would shrink the rest of the force polygon to nothing. */
    private static final double FARTHEST = 4;

    private final Arch arch;
    private final Draft draft = new Draft(Text.key("arch.subject"));
    private final Board site = draft.board(Text.key("arch.view"), Quantity.LENGTH);
    private final Template template;
    private final ArchFigure figure;
    private final Ring ring;
    private final Corridor corridor;
    private final double best;
    private final boolean stands;

    ArchConstruction(Arch arch) {
        this.arch = arch;
        template = new Template(arch);
        figure = new ArchFigure(arch, template);
        ring = template.ring(arch.thickness());
        corridor = new Corridor(ring, 1);
        best = corridor.best();
        stands = corridor.fits(best);
    }

    Construction draw() {
        figure.draw(site);
        ArchData.write(draft, arch);
        Optional<ThreePoints> chosen =
                arch.through().isEmpty() ? Optional.empty() : Optional.of(new ThreePoints(arch, ring));
        double least = stands ? corridor.least(best) : best;
        ThrustLine first = stands ? corridor.line(least > 0 ? least : best) : nearest();
        ThrustLine main = chosen.map(ThreePoints::line).orElse(first);

        draft.step(Text.key("arch.loads-step"));
        LoadLine polygon = LoadLine.of(draft, List.of(first, main), ring.isSymmetric());
        polygon.drawLoads();
        polygon.plan().measure(Arch.WEIGHT, polygon.weight());

        draft.step(Text.key(!stands ? "arch.best-step" : least > 0 ? "arch.least-step" : "arch.no-thrust-step"));
        if (chosen.isEmpty() && (least > 0 || !stands)) {
            rays(polygon, first);
        }
        if (stands) {
            extremes(polygon, first, least, chosen.isPresent() ? Role.IMAGINED : Role.LOCUS);
        } else {
            falls(polygon, first);
        }
        chosen.ifPresent(points -> through(polygon, points, main));

        boolean followed = chosen.isPresent() || (stands && least > 0);
        if (followed) {
            follow(polygon, main, chosen.isPresent() ? How.CONSTRUCTED : How.DERIVED);
        }
        if (arch.abutment().isPresent() && followed) {
            AbutmentLine.draw(site, arch, main, chosen.isPresent() ? Role.RESULT : Role.COMPRESSION);
        } else if (arch.abutment().isPresent()) {
            draft.warn(Text.key("arch.no-abutment"));
        }
        if (arch.hasSingleLoad()) {
            collapse();
        }
        thinnest();
        return draft.finish();
    }

    private void rays(LoadLine polygon, ThrustLine line) {
        polygon.drawRays(line.funicular().pole());
        line.drawStrings(site);
    }

    private void falls(LoadLine polygon, ThrustLine line) {
        line.draw(site, Role.COMPRESSION, "best");
        polygon.drawPole(line.funicular().pole(), Role.COMPRESSION, "O_0", "best");
        site.note(Role.TENSION, figure.opening(0), Text.key("arch.falls-label")).toward(Vector.DOWN);
        draft.warn(Text.key("arch.falls"));
    }

    /** The line whose greatest eccentricity is least: the joints are lengthened until one fits. */
    private ThrustLine nearest() {
        DoubleUnaryOperator room = factor -> new Corridor(ring.stretched(factor), 1).room();
        double enough = 2;
        while (enough < LONGEST && room.applyAsDouble(enough) < 0) {
            enough *= 2;
        }
        Corridor wider = new Corridor(ring.stretched(Trials.zero(enough, enough / 2, SHARP, room)), 1);
        return new ThrustLine(ring.joints(), wider.line(wider.best()).funicular());
    }

    private void through(LoadLine polygon, ThreePoints points, ThrustLine line) {
        draft.nextSheet();
        points.draw(draft, figure);
        draft.step(Text.key("arch.chosen-step"));
        rays(polygon, line);
        line.draw(site, Role.RESULT, Arch.THRUST.key());
        polygon.drawPole(line.funicular().pole(), Role.RESULT, "O", Arch.THRUST.key());
        polygon.plan().measure(Arch.THRUST, line.thrust());
        if (line.leaves() && stands) {
            draft.warn(Text.key("arch.leaves"));
        }
    }

    private void extremes(LoadLine polygon, ThrustLine first, double least, Role second) {
        if (least > 0) {
            extreme(polygon, first, Arch.MIN, Role.COMPRESSION);
        } else {
            draft.measure(Arch.MIN, 0);
        }
        double greatest = corridor.greatest(best);
        draft.step(Text.key(Double.isFinite(greatest) ? "arch.greatest-step" : "arch.unbounded-step"));
        if (Double.isFinite(greatest)) {
            extreme(polygon, corridor.line(greatest), Arch.MAX, second);
        } else {
            draft.measure(Arch.MAX, greatest);
        }
    }

    private void extreme(LoadLine polygon, ThrustLine line, Topic topic, Role role) {
        boolean isLeast = topic.equals(Arch.MIN);
        String index = isLeast ? "_{min}" : "_{max}";
        double thrust = line.thrust().reading();
        line.draw(site, role, topic.key());
        if (isLeast || thrust < FARTHEST * corridor.weight()) {
            polygon.drawPole(line.funicular().pole(), role, "O" + index, topic.key());
            polygon.plan().laidOff(topic, line.thrust());
        } else {
            draft.measure(topic, thrust);
        }
        site.note(role, figure.opening(isLeast ? 0 : 1), Text.equation("H" + index, thrust, Quantity.LINE_FORCE))
                .toward(Vector.DOWN)
                .link(topic.key());
        draft.table(line.hinges(topic.key() + "_hinges", arch.origin()));
    }

    /** Reactions and sliding, for one line; {@code how} tells how its pole was found. */
    private void follow(LoadLine polygon, ThrustLine line, How how) {
        draft.step(Text.key("arch.reactions-step", Text.symbol(arch.through().isEmpty() ? "O_{min}" : "O")));
        polygon.reactions(line.funicular().pole(), how);
        draft.table(line.table(arch.origin()));
        int steepest = line.steepest();
        if (draft.measure(Arch.SLIDING, line.obliquity(steepest)) > arch.friction()) {
            Segment joint = ring.joints().get(steepest);
            site.line(Role.TENSION, joint.from(), joint.to())
                    .label(Text.key("arch.slides-label"))
                    .link(Arch.SLIDING.key());
            draft.warn(Text.key("arch.slides", Words.count(steepest), Text.given(arch.friction(), Quantity.ANGLE)));
        }
    }

    private void thinnest() {
        DoubleUnaryOperator room = thickness -> new Corridor(template.ring(thickness), 1).room();
        double hairline = arch.hairline();
        double thick = arch.thickness();
        double thin = thick;
        while (!stands && room.applyAsDouble(thick) < 0) {
            if (thick >= arch.thickest()) {
                draft.warn(Text.key("arch.no-thickness"));
                return;
            }
            thin = thick;
            thick = Math.min(arch.thickest(), 1.3 * thick);
        }
        boolean holds = stands;
        while (holds && thin > hairline) {
            thick = thin;
            thin = Math.max(hairline, thin / 4);
            holds = room.applyAsDouble(thin) >= 0;
        }
        double least = holds ? 0 : Trials.zero(thick, thin, SHARP, room);
        draft.measure(Arch.THINNEST, least);
        draft.measure(Arch.SAFETY, arch.thickness() / least);
        if (least > 0) {
            draft.step(Text.key(stands ? "arch.thinnest-step" : "arch.thicken-step"));
            Corridor tight = new Corridor(template.ring(least), 1);
            figure.thinnest(draft, least, tight.line(tight.best()), ring.isSymmetric());
        }
    }

    private void collapse() {
        DoubleUnaryOperator room = factor -> new Corridor(ring, factor).room();
        double safe = 0;
        if (!stands && room.applyAsDouble(0) < 0) {
            return;
        }
        double endless = Math.max(1, Arch.ENDLESS * -Force.sum(ring.dead()).y() / arch.singles());
        double beyond = 1;
        boolean holds = stands;
        while (holds && beyond < endless) {
            safe = beyond;
            beyond = Math.min(endless, 4 * beyond);
            holds = room.applyAsDouble(beyond) >= 0;
        }
        double factor =
                draft.measure(Arch.COLLAPSE, holds ? Double.POSITIVE_INFINITY : Trials.zero(safe, beyond, SHARP, room));
        draft.step(Text.key(Double.isFinite(factor) ? "arch.collapse-step" : "arch.no-collapse-step"));
        if (Double.isFinite(factor)) {
            if (arch.through().isEmpty()) {
                draft.nextSheet();
            }
            Board board = figure.copy(draft, "arch.collapse");
            figure.loads(board, OptionalDouble.of(factor));
            Corridor last = new Corridor(ring, factor);
            ThrustLine line = last.line(last.best());
            line.draw(board, Role.RESULT, Arch.COLLAPSE.key());
            draft.table(line.hinges("collapse_hinges", arch.origin()));
        }
    }
}
