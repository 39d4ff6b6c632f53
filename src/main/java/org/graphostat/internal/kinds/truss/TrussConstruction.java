package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The form diagram, and Cremona's force diagram beside it, built from joint to joint. */
final class TrussConstruction {
    /** After the first joint, the others are told in about so many steps. */
    private static final int STEPS = 3;

    private static final int MOST_LISTED = 6;

    /** Forces that exceed the loads so many times over are a sign of a near mechanism. */
    private static final double EXCESSIVE = 1e3;

    private final Truss problem;
    private final Framework truss;
    private final Cremona cremona;
    private final Draft draft = new Draft(Text.key("truss.subject"));
    private final Board form = draft.board(Text.key("truss.form"), Quantity.LENGTH);
    private final Board plan = draft.board(Text.key("truss.cremona"), Quantity.FORCE);
    private final List<FormFigure> forms = new ArrayList<>();
    private final List<CremonaFigure> plans = new ArrayList<>();

    TrussConstruction(Truss problem) {
        this.problem = problem;
        truss = problem.truss();
        cremona = new Cremona(truss, problem.notation());
        forms.add(new FormFigure(form, cremona));
        plans.add(new CremonaFigure(plan, cremona, false));
        if (plans.get(0).needsEnlarging()) {
            draft.nextSheet();
            plans.add(new CremonaFigure(draft.board(Text.key("truss.enlarged"), Quantity.FORCE), cremona, true));
        }
        if (forms.get(0).isDense()) {
            forms.addAll(Details.of(draft, cremona));
        }
    }

    Construction draw() {
        given();
        cremona.funicular.ifPresent(reactions -> {
            draft.nextSheet();
            reactions.draw(draft.board(Text.key("truss.reactions"), Quantity.LENGTH), cremona);
        });
        loadLine();
        joints();
        truss.cut().ifPresent(cut -> {
            draft.nextSheet();
            new CutPart(cremona, cut).draw(draft.board(Text.key("truss.section"), Quantity.LENGTH));
        });
        for (Net.Passing passing : cremona.notation.net.passings) {
            draft.warn(Text.key("truss.passes", Text.verbatim(truss.name(passing.member())), joint(passing.joint())));
        }
        double loads = truss.loads().stream().mapToDouble(Vector::length).sum();
        if (cremona.greatest > EXCESSIVE * loads) {
            draft.warn(Text.key("truss.near-mechanism"));
        }
        return draft.finish();
    }

    private void given() {
        for (FormFigure figure : forms) {
            figure.axes(Role.AID);
            figure.joints();
            figure.supports(joint -> true);
            figure.outerForces(false, joint -> true);
        }
        if (problem.generator().isEmpty()) {
            IntStream.range(0, truss.joints().size())
                    .forEach(joint -> form.handle(
                            truss.joints().get(joint), "nodes." + truss.names().get(joint)));
        }
        problem.generator().ifPresent(generator -> {
            form.handle(new Point(generator.span(), 0), "generate.span", "");
            form.handle(new Point(generator.span() / 2, generator.height()), "", "generate.height");
            draft.given(generator.description());
        });
        draft.given(Text.key(
                "truss.given",
                Words.count(truss.joints().size()),
                Words.count(truss.members().size()),
                Words.count(truss.holds().size())));
        draft.given(Text.key("truss.legend"));
    }

    private void loadLine() {
        List<Net.Piece> pieces = cremona.notation.net.pieces;
        List<Integer> imagined = IntStream.range(0, pieces.size())
                .filter(piece -> pieces.get(piece).member() == Net.IMAGINED)
                .boxed()
                .toList();
        List<Text> sentences = new ArrayList<>(List.of(
                Text.key("truss.fields-step"),
                Text.key(cremona.funicular.isPresent() ? "truss.load-line-step" : "truss.load-line-late-step")));
        if (cremona.notation.net.hasCrossings()) {
            sentences.add(Text.key("truss.crossing-step"));
        }
        if (!imagined.isEmpty()) {
            sentences.add(Text.key("truss.inner-step"));
        }
        draft.step(Text.join(" ", sentences));
        for (FormFigure figure : forms) {
            figure.outerForces(true, joint -> true);
            figure.fields();
        }
        plans.forEach(figure -> figure.loadLine(problem.written()));
        for (Cremona.Outer outer :
                cremona.outers.stream().filter(Cremona.Outer::reaction).toList()) {
            Segment line = cremona.line(outer);
            boolean exchanged = IntStream.range(0, truss.holds().size())
                    .anyMatch(i -> truss.holds().get(i).joint() == outer.joint()
                            && cremona.joints.isExchanged(truss.members().size() + i));
            How how = exchanged ? How.DERIVED : How.CONSTRUCTED;
            plan.measure(
                    truss.reaction(outer.joint(), "x"),
                    new Gauge.Station(Line.horizontal(line.from()), line.to()),
                    how);
            Line upright = Line.vertical(new Point(line.to().x(), line.from().y()));
            plan.measure(truss.reaction(outer.joint(), "y"), new Gauge.Station(upright, line.to()), how);
        }
        for (int piece : imagined) {
            String link = truss.loadLink(pieces.get(piece).joint());
            forms.forEach(figure -> figure.imagined(piece, link));
            plans.forEach(figure -> figure.piece(piece, Role.GUIDE, link));
        }
    }

    /** The first joint and the first exchange of a bar each get a step; the other joints go in batches. */
    private void joints() {
        List<JointByJoint.Step> steps = cremona.joints.steps();
        int batch = Math.max(4, (steps.size() + STEPS - 2) / STEPS);
        int exchange = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).isTrial())
                .findFirst()
                .orElse(-1);
        int firstJoint = IntStream.range(0, steps.size())
                .filter(i -> !steps.get(i).isTrial())
                .findFirst()
                .orElse(0);
        for (int from = 0, to; from < steps.size(); from = to) {
            to = from == exchange || from == firstJoint ? from + 1 : Math.min(steps.size(), from + batch);
            to = from < exchange ? Math.min(to, exchange) : to;
            List<JointByJoint.Step> together = steps.subList(from, to);
            if (from == exchange) {
                exchange(
                        steps.get(from).unknowns().get(0),
                        steps.stream().filter(JointByJoint.Step::isTrial).count() - 1);
            } else if (together.stream().anyMatch(step -> !step.isTrial())) {
                List<Text> names = together.stream()
                        .filter(step -> !step.isTrial())
                        .map(step -> joint(step.joint()))
                        .toList();
                draft.step(Text.key(from <= firstJoint ? "truss.first-joint-step" : "truss.joint-step", listed(names)));
            }
            together.stream()
                    .flatMap(step -> step.unknowns().stream())
                    .filter(unknown -> unknown < truss.members().size())
                    .forEach(this::bar);
        }
    }

    private void exchange(int unknown, long more) {
        Text removed =
                unknown < truss.members().size() ? Text.verbatim(truss.name(unknown)) : Text.key("truss.a-reaction");
        List<Integer> held = cremona.joints.substitute();
        Text substitute = held.size() == 2
                ? Text.key("truss.substitute-bar", joint(held.get(0)), joint(held.get(1)))
                : Text.key("truss.substitute-prop", joint(held.get(0)));
        Text sentence = Text.key("truss.exchange-step", removed, substitute);
        draft.step(
                more == 0
                        ? sentence
                        : Text.of("{0} {1}", sentence, Text.key("truss.more-exchanges", Words.count((int) more))));
    }

    private Text joint(int joint) {
        return Text.verbatim(truss.names().get(joint));
    }

    private static Text listed(List<Text> names) {
        return names.size() <= MOST_LISTED
                ? Text.join(", ", names)
                : Text.of("{0} … {1}", Text.join(", ", names.subList(0, 3)), names.get(names.size() - 1));
    }

    private void bar(int member) {
        Topic topic = cremona.notation.force(member);
        double force = plan.measure(
                topic, cremona.gauge(member), cremona.joints.isExchanged(member) ? How.DERIVED : How.CONSTRUCTED);
        forms.forEach(figure -> figure.bar(member, force, topic.key()));
        for (int piece : cremona.notation.pieces(member)) {
            plans.forEach(figure -> figure.piece(piece, Cremona.role(force), topic.key()));
        }
    }
}
