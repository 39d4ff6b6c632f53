package org.graphostat.internal.kinds.arch;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** An arch's extreme lines of thrust, its least thickness, its collapse load, and the line down its abutment. */
final class ArchConstruction {
    private static final int MOST_JOINTS = 100;

    /** How far joints are lengthened at most, in search of the best line. */
    private static final double LONGEST = 1e9;

    /** The room for a thrust line is itself found by trials, so this share of a search's range is left in doubt. */
    private static final double SHARP = 1e-11;

    private final Arch arch;
    private final Draft draft = new Draft(Text.key("arch.subject"));
    private final Board site = draft.board(Text.key("arch.view"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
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
        figure.draw(site, arch.thickness(), MOST_JOINTS);
        figure.given(site);
        draft.step(Text.key("arch.loads-step"));
        Optional<ThreePoints> chosen =
                arch.through().isEmpty() ? Optional.empty() : Optional.of(new ThreePoints(arch, ring));
        double least = stands ? corridor.least(best) : best;
        ThrustLine first = !stands ? nearest() : corridor.line(least > 0 ? least : best);
        ThrustLine main = chosen.map(ThreePoints::line).orElse(first);
        if (stands && least == 0 && chosen.isEmpty()) {
            plan.arrow(Role.LOAD, Point.ORIGIN, main.funicular().polygon().end());
        } else {
            main.drawRays(plan);
            main.drawStrings(site);
        }
        plan.measure(Arch.WEIGHT, Point.ORIGIN, main.funicular().polygon().end());
        if (stands) {
            extremes(first, least, chosen.isPresent() ? Role.IMAGINED : Role.LOCUS);
        } else {
            draft.step(Text.key("arch.best-step"));
            first.draw(site, Role.COMPRESSION, "best");
            first.drawPole(plan, Role.COMPRESSION, "O_0", "best");
            site.note(Role.TENSION, opening(0), Text.key("arch.falls-label")).toward(Vector.DOWN);
            draft.warn(Text.key("arch.falls"));
        }
        chosen.ifPresent(points -> through(points, main));
        boolean followed = chosen.isPresent() || (stands && least > 0);
        if (followed) {
            follow(main, chosen.isPresent() ? How.CONSTRUCTED : How.DERIVED);
        }
        draft.nextSheet();
        if (arch.hasSingleLoad()) {
            collapse();
        }
        thinnest();
        if (arch.abutment().isPresent() && followed) {
            AbutmentLine.draw(site, arch, main, chosen.isPresent() ? Role.RESULT : Role.COMPRESSION);
        } else if (arch.abutment().isPresent()) {
            draft.warn(Text.key("arch.no-abutment"));
        }
        return draft.finish();
    }

    /** A place for a row of lettering under the crown. */
    private Point opening(int row) {
        Box box = Box.around(ring.joints().stream().map(Segment::from).toList());
        Point crown = Collections.max(
                        ring.joints(),
                        Comparator.comparingDouble(joint -> joint.middle().y()))
                .from();
        return crown.plus(0, -0.3 * box.height() - 0.06 * row * box.size());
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

    private void through(ThreePoints points, ThrustLine line) {
        draft.step(points.step());
        points.mark(site);
        IntStream.range(0, 3).forEach(i -> site.handle(arch.through().get(i), "through." + i));
        draft.nextSheet();
        Board board = draft.board(Text.key("arch.trial"), Quantity.LENGTH);
        figure.draw(board, arch.thickness(), MOST_JOINTS / 2);
        points.draw(board, draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE));
        line.draw(site, Role.RESULT, Arch.THRUST.key());
        line.drawPole(plan, Role.RESULT, "O", Arch.THRUST.key());
        plan.measure(Arch.THRUST, line.thrust());
        if (line.leaves() && stands) {
            draft.warn(Text.key("arch.leaves"));
        }
    }

    private void extremes(ThrustLine first, double least, Role second) {
        draft.step(Text.key(least > 0 ? "arch.least-step" : "arch.no-thrust-step"));
        if (least > 0) {
            extreme(first, Arch.MIN, Role.COMPRESSION, "min");
        } else {
            draft.measure(Arch.MIN, 0);
        }
        double greatest = corridor.greatest(best);
        if (Double.isFinite(greatest)) {
            draft.step(Text.key("arch.greatest-step", Text.key(second == Role.LOCUS ? "arch.orange" : "arch.dashed")));
            extreme(corridor.line(greatest), Arch.MAX, second, "max");
        } else {
            draft.step(Text.key("arch.unbounded-step"));
            draft.measure(Arch.MAX, greatest);
        }
    }

    private void extreme(ThrustLine line, Topic topic, Role role, String index) {
        line.draw(site, role, topic.key());
        // A pole that lies very far off would shrink the rest of the force polygon to nothing.
        double thrust = line.thrust().reading();
        if (topic.equals(Arch.MIN) || thrust < 4 * corridor.weight()) {
            line.drawPole(plan, role, "O_{" + index + "}", topic.key());
            plan.laidOff(topic, line.thrust());
        } else {
            draft.measure(topic, thrust);
        }
        site.note(
                        role,
                        opening(topic.equals(Arch.MIN) ? 0 : 1),
                        Text.equation("H_{" + index + "}", thrust, Quantity.LINE_FORCE))
                .toward(Vector.DOWN)
                .link(topic.key());
        draft.table(line.hinges(topic.key() + "_hinges", arch.origin()));
    }

    /** Reactions and sliding, for one line; {@code how} tells how its pole was found. */
    private void follow(ThrustLine line, How how) {
        Point divide = new Point(0, line.funicular().pole().y());
        plan.measure(Arch.LEFT, new Gauge.Station(Line.vertical(divide), Point.ORIGIN), how);
        plan.measure(
                Arch.RIGHT,
                new Gauge.Station(Line.vertical(line.funicular().polygon().end()), divide),
                how);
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
            Board board = draft.board(Text.key("arch.min_thickness"), Quantity.LENGTH);
            figure.draw(board, least, MOST_JOINTS / 2);
            Corridor tight = new Corridor(template.ring(least), 1);
            tight.line(tight.best()).draw(board, Role.COMPRESSION, Arch.THINNEST.key());
            board.note(Role.RESULT, opening(0), Text.equation("t", least, Quantity.LENGTH))
                    .toward(Vector.DOWN)
                    .link(Arch.THINNEST.key());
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
            Board board = draft.board(Text.key("arch.collapse"), Quantity.LENGTH);
            figure.draw(board, arch.thickness(), MOST_JOINTS / 2);
            figure.loads(board, OptionalDouble.of(factor));
            Corridor last = new Corridor(ring, factor);
            ThrustLine line = last.line(last.best());
            line.draw(board, Role.RESULT, Arch.COLLAPSE.key());
            draft.table(line.hinges("collapse_hinges", arch.origin()));
        }
    }
}
