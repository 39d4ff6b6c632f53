package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Resolution;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Three bars from the equilibrium of the part that one cut sets free: by Culmann's line, or by Ritter's moments. */
final class CutPart {
    private final Cremona cremona;
    private final Framework truss;
    private final Framework.Cut cut;
    private final BitSet part;

    /** The cut bars, from the cut away from the part. */
    private final List<Line> lines = new ArrayList<>();

    /** How far the view may grow to show a point of the construction. */
    private final Box reach;

    /** The resultant of the part's outer forces. If that lies out of reach, those of its reactions and its loads. */
    private final List<Force> resultants;

    CutPart(Cremona cremona, Framework.Cut cut) {
        this.cremona = cremona;
        this.truss = cremona.truss;
        this.cut = cut;
        Framework.Member first = truss.members().get(cut.members().get(0));
        BitSet one = truss.reached(first.from(), cut.members());
        part = 2 * one.cardinality() <= truss.joints().size() ? one : truss.reached(first.to(), cut.members());
        for (int member : cut.members()) {
            Segment bar = truss.segment(member);
            lines.add(new Line(
                    bar.middle(),
                    part.get(truss.members().get(member).from())
                            ? bar.vector()
                            : bar.vector().reversed()));
        }
        reach = Box.around(truss.joints()).grown(0.5 * truss.size());
        List<Force> reactions = Funicular.composed(outer(true));
        List<Force> loads = Funicular.composed(outer(false));
        resultants = Funicular.resultant(
                        Stream.concat(reactions.stream(), loads.stream()).toList())
                .filter(force -> reach.contains(force.line().foot(reach.centre())))
                .map(List::of)
                .orElseGet(
                        () -> Stream.concat(reactions.stream(), loads.stream()).toList());
    }

    private List<Force> outer(boolean reactions) {
        return cremona.outers.stream()
                .filter(outer -> outer.reaction() == reactions && part.get(outer.joint()))
                .map(outer -> new Force(truss.joints().get(outer.joint()), outer.force()))
                .toList();
    }

    void draw(Board site) {
        Board plan = site.draft().board(Text.key("view.force-polygon"), Quantity.FORCE);
        site.step(Text.key(resultants.size() > 1 ? "truss.cut-far-step" : "truss.cut-step"));
        freeBody(site);
        List<Vector> holding = new ArrayList<>();
        List<Integer> order = List.of(0, 1, 2);
        if (cut.ritter()) {
            resultants(site, plan);
            order.forEach(bar -> holding.add(ritter(site, bar)));
        } else {
            site.step(Text.key("truss.culmann-step"));
            ThreeLines culmann = new ThreeLines(resultants, lines);
            culmann.drawSite(site, reach);
            culmann.drawPlan(plan);
            order.forEach(bar -> holding.add(culmann.holding(bar)));
            order = culmann.order();
        }
        Point tail = Point.ORIGIN.plus(Force.sum(resultants));
        for (int bar : order) {
            boolean idle = holding.get(bar).length() <= cremona.noise;
            Point tip = idle ? tail : tail.plus(holding.get(bar));
            result(site, plan, bar, new Segment(tail, tip));
            tail = tip;
        }
    }

    private void freeBody(Board site) {
        IntStream.range(0, truss.members().size())
                .mapToObj(truss::segment)
                .forEach(bar -> site.line(Role.GRID, bar.from(), bar.to()).unframed());
        new FormFigure(site, cremona, truss.among(part), Vector.ZERO).axes(Role.STRUCTURE);
        BitSet cutBars = new BitSet();
        for (int i = 0; i < 3; i++) {
            Framework.Member member = truss.members().get(cut.members().get(i));
            site.line(
                    Role.STRUCTURE,
                    truss.joints().get(part.get(member.from()) ? member.from() : member.to()),
                    lines.get(i).origin());
            cutBars.set(cut.members().get(i));
        }
        new FormFigure(site, cremona, cutBars, Vector.ZERO).joints();
        FormFigure whole = new FormFigure(site, cremona);
        whole.supports(part::get);
        whole.outerForces(false, part::get);
        whole.outerForces(true, part::get);
        List<Point> middles = new ArrayList<>(lines.stream().map(Line::origin).toList());
        Box box = Box.around(middles);
        Vector along = box.height() >= box.width() ? Vector.UP : Vector.RIGHT;
        middles.sort(Comparator.comparingDouble(new Line(Point.ORIGIN, along)::station));
        middles.add(0, middles.get(0).along(along, -0.2 * box.size()));
        middles.add(middles.get(3).along(along, 0.2 * box.size()));
        site.curve(Role.GUIDE, middles);
    }

    private void resultants(Board site, Board plan) {
        Point tail = Point.ORIGIN;
        for (int i = 0; i < resultants.size(); i++) {
            Force force = resultants.get(i);
            String letter = resultants.size() == 1 ? "R" : Words.indexed("R", i + 1);
            if (resultants.size() == 1) {
                site.pointer(Role.LOCUS, force.line().foot(reach.centre()), force.vector())
                        .label(Text.equation(letter, force.size(), Quantity.FORCE))
                        .link("resultant." + i);
            }
            plan.arrow(Role.LOCUS, tail, tail.plus(force.vector()))
                    .label(letter)
                    .link("resultant." + i);
            tail = tail.plus(force.vector());
        }
        if (resultants.size() == 1) {
            lineOfAction(site, resultants.get(0).line());
        }
    }

    /** The resultant's line, tied to the nearest pole by its lever. The other levers would run over that one. */
    private void lineOfAction(Board site, Line line) {
        site.line(
                        Role.GUIDE,
                        line.foot(reach.centre()).along(line.direction(), -reach.size()),
                        line.foot(reach.centre()).along(line.direction(), reach.size()))
                .unframed()
                .link("resultant.0");
        IntStream.range(0, 3)
                .boxed()
                .filter(bar -> pole(bar)
                        .filter(reach::contains)
                        .filter(pole -> !Tolerance.negligible(line.offset(pole), truss.size()))
                        .isPresent())
                .min(Comparator.comparingDouble(
                        bar -> Math.abs(line.offset(pole(bar).orElseThrow()))))
                .ifPresent(bar -> {
                    Point pole = pole(bar).orElseThrow();
                    site.line(Role.LOCUS, pole, line.foot(pole)).label(Words.indexed("a", bar + 1));
                });
    }

    /** Where the other two cut bars meet. */
    private Optional<Point> pole(int bar) {
        return lines.get((bar + 1) % 3).crossing(lines.get((bar + 2) % 3));
    }

    /** About the point where two bars meet only the third has a moment; if they are parallel, only it acts across them. */
    private Vector ritter(Board site, int index) {
        Line bar = lines.get(index);
        Line other = lines.get((index + 1) % 3);
        Text name = truss.bar(cut.members().get(index));
        Optional<Point> meeting = pole(index);
        if (meeting.isEmpty()) {
            site.step(Text.key("truss.ritter-parallel-step", name));
            return Resolution.along(Force.sum(resultants).reversed(), bar.direction(), other.direction())
                    .get(0);
        }
        Point pole = meeting.get();
        double moment = Funicular.moment(resultants, pole);
        String letter = Words.indexed("P", index + 1);
        Text lever = Text.equation(Words.indexed("r", index + 1), Math.abs(bar.offset(pole)), Quantity.LENGTH);
        Text turning = Text.amount(Math.abs(moment), Quantity.MOMENT);
        if (resultants.size() == 1) {
            double arm = Math.abs(resultants.get(0).line().offset(pole));
            Text outer = Text.equation(Words.indexed("a", index + 1), arm, Quantity.LENGTH);
            site.step(Text.key("truss.ritter-arm", Text.symbol(letter), turning, name, lever, outer));
        } else {
            site.step(Text.key("truss.ritter-step", Text.symbol(letter), turning, name, lever));
        }
        String link = truss.cutForce(cut.members().get(index)).key();
        ThreeLines.within(site.dot(Role.RESULT, pole).label(letter).link(link), reach, pole);
        ThreeLines.within(
                site.line(Role.LOCUS, pole, bar.foot(pole))
                        .label(Words.indexed("r", index + 1))
                        .link(link),
                reach,
                pole);
        site.line(Role.AID, bar.origin(), bar.foot(pole)).unframed();
        site.curve(
                        Role.AID,
                        List.of(other.origin(), pole, lines.get((index + 2) % 3).origin()))
                .unframed();
        return bar.direction().times(-moment / bar.offset(pole));
    }

    /** A force that points away from the part pulls on it. */
    private void result(Board site, Board plan, int bar, Segment drawn) {
        Line line = lines.get(bar);
        Topic topic = truss.cutForce(cut.members().get(bar));
        boolean byMoments = cut.ritter() && !lines.get((bar + 1) % 3).isParallelTo(lines.get((bar + 2) % 3));
        double force = plan.measure(
                topic,
                new Gauge.Length(drawn.from(), drawn.to(), drawn.vector().dot(line.direction()) < 0 ? -1 : 1),
                byMoments ? How.DERIVED : How.CONSTRUCTED);
        if (force != 0) {
            Text name = truss.bar(cut.members().get(bar));
            plan.arrow(Cremona.role(force), drawn.from(), drawn.to())
                    .label(Text.of("{0} = {1}", name, Text.number(force, Quantity.FORCE)))
                    .link(topic.key());
            site.draw(Cremona.role(force), new Shape.Pointer(line.origin(), drawn.vector(), force > 0, false))
                    .link(topic.key());
        }
    }
}
