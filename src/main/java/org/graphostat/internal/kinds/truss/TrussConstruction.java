package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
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
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The form diagram, and Cremona's force diagram beside it, built from joint to joint. */
final class TrussConstruction {
    /** Forces that exceed the loads so many times over are a sign of a near mechanism. */
    private static final double EXCESSIVE = 1e3;

    private final Truss problem;
    private final Framework truss;
    private final Cremona cremona;
    private final Draft draft = new Draft(Text.key("truss.subject"));
    private final TrussViews views;
    private final Board plan;

    /** The bars and reactions that have been read off the diagram so far. */
    private final BitSet known = new BitSet();

    TrussConstruction(Truss problem) {
        this.problem = problem;
        truss = problem.truss();
        cremona = new Cremona(truss, problem.notation());
        views = new TrussViews(draft, cremona);
        plan = views.plan;
    }

    Construction draw() {
        given();
        cremona.beforehand.ifPresent(this::reactions);
        loadLine();
        joints();
        truss.cut().ifPresent(cut -> {
            draft.nextSheet();
            new CutPart(cremona, cut).draw(draft.board(Text.key("truss.section"), Quantity.LENGTH));
        });
        draft.note(Text.key("truss.legend"));
        for (Net.Passing passing : cremona.notation.net.passings) {
            draft.warn(Text.key("truss.passes", truss.bar(passing.member()), truss.joint(passing.joint())));
        }
        double loads = truss.loads().stream().mapToDouble(Vector::length).sum();
        if (cremona.greatest > EXCESSIVE * loads) {
            draft.warn(Text.key("truss.near-mechanism"));
        }
        return draft.finish();
    }

    private void given() {
        for (FormFigure figure : views.forms) {
            figure.axes(Role.AID);
            figure.joints();
            figure.supports(joint -> true);
            figure.outerForces(false, joint -> true);
        }
        Board form = views.form;
        Dimensions.draw(form, cremona, problem.generator().isPresent());
        problem.generator()
                .ifPresentOrElse(
                        generator -> {
                            form.handle(new Point(generator.span(), 0), "generate.span", "");
                            form.handle(new Point(generator.span() / 2, generator.height()), "", "generate.height");
                        },
                        () -> IntStream.range(0, truss.joints().size())
                                .forEach(i -> form.handle(
                                        truss.joints().get(i),
                                        "nodes." + truss.names().get(i))));
        TrussData.lines(problem).forEach(draft::given);
    }

    private void reactions(Reactions reactions) {
        draft.step(reactions.sentence());
        views.reactions.ifPresent(figure -> figure.draw(reactions));
        views.forms.forEach(figure -> figure.outerForces(true, joint -> true));
    }

    private void loadLine() {
        List<Net.Piece> pieces = cremona.notation.net.pieces;
        List<Integer> imagined = IntStream.range(0, pieces.size())
                .filter(piece -> pieces.get(piece).member() == Net.IMAGINED)
                .boxed()
                .toList();
        List<Text> sentences = new ArrayList<>(List.of(
                Text.key(cremona.beforehand.isPresent() ? "truss.load-line-step" : "truss.load-line-late-step")));
        if (cremona.notation.net.hasCrossings()) {
            sentences.add(Text.key("truss.crossing-step"));
        }
        if (!imagined.isEmpty()) {
            sentences.add(Text.key("truss.inner-step"));
        }
        draft.step(Text.join(" ", sentences));
        views.forms.forEach(FormFigure::fields);
        views.diagrams.forEach(figure -> figure.loads(problem.written().keySet()));
        if (cremona.beforehand.isPresent()) {
            truss.supports().forEach(joint -> reaction(joint, How.CONSTRUCTED));
        }
        for (int piece : imagined) {
            String link = truss.loadLink(pieces.get(piece).joint());
            views.forms.forEach(figure -> figure.imagined(piece, link));
            views.diagrams.forEach(figure -> figure.piece(piece, Role.GUIDE, link));
        }
    }

    private void joints() {
        for (JointSteps.Told told : JointSteps.of(cremona)) {
            draft.step(told.sentence());
            JointByJoint.Step first = told.work().get(0);
            if (told.work().size() == 1 && first.isTrial()) {
                JointByJoint.Substitute substitute = cremona.joints.substitute(first);
                views.forms.forEach(figure -> figure.exchange(first.unknowns().get(0), substitute));
            } else if (told.work().size() == 1) {
                views.forms.forEach(figure -> figure.visit(first.joint()));
            }
            told.work().forEach(step -> step.unknowns().forEach(this::read));
            told.pieces().forEach(this::piece);
        }
        greatest();
    }

    private void greatest() {
        double[] forces = IntStream.range(0, truss.members().size())
                .mapToDouble(bar -> cremona.gauge(bar).reading())
                .toArray();
        for (Greatest greatest : Greatest.values()) {
            List<Integer> bars = greatest.bars(forces, cremona.noise);
            if (bars.isEmpty()) {
                plan.measure(greatest.topic(), Point.ORIGIN, Point.ORIGIN);
            } else {
                plan.measure(greatest.topic(truss, bars), cremona.gauge(bars.get(0)), how(bars.subList(0, 1)));
            }
        }
    }

    /** A reaction is drawn once all its parts are known. */
    private void read(int unknown) {
        known.set(unknown);
        int bars = truss.members().size();
        if (unknown < bars) {
            bar(unknown);
            return;
        }
        int joint = truss.holds().get(unknown - bars).joint();
        List<Integer> parts = truss.holds(joint).stream()
                .map(hold -> bars + truss.holds().indexOf(hold))
                .toList();
        if (parts.stream().allMatch(known::get)) {
            views.forms.forEach(figure -> figure.outerForces(true, held -> held == joint));
            reaction(joint, how(parts));
        }
    }

    private How how(List<Integer> unknowns) {
        return unknowns.stream().anyMatch(cremona.joints::isExchanged) ? How.DERIVED : How.CONSTRUCTED;
    }

    private void reaction(int joint, How how) {
        Cremona.Outer outer = cremona.reaction(joint);
        Segment line = cremona.line(outer);
        views.diagrams.forEach(figure -> figure.reaction(outer));
        plan.measure(truss.reaction(joint, "x"), new Gauge.Station(Line.horizontal(line.from()), line.to()), how);
        Line upright = Line.vertical(new Point(line.to().x(), line.from().y()));
        plan.measure(truss.reaction(joint, "y"), new Gauge.Station(upright, line.to()), how);
    }

    private void bar(int member) {
        Topic topic = truss.force(member);
        double force = plan.measure(topic, cremona.gauge(member), how(List.of(member)));
        views.forms.forEach(figure -> figure.bar(member, force, topic.key()));
    }

    private void piece(int piece) {
        int member = cremona.notation.net.pieces.get(piece).member();
        Role role = Cremona.role(cremona.gauge(member).reading());
        views.diagrams.forEach(
                figure -> figure.piece(piece, role, truss.force(member).key()));
    }
}
