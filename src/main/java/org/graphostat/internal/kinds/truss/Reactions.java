package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.PoleChoice;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The three reactions of a rigid truss, from the funicular of its loads. */
final class Reactions {
    private static final double[] POLE_DISTANCES = {0.5, 0.9};

    /** The gap between the truss and a funicular that hangs free of it, as a share of the truss's size. */
    private static final double GAP = 0.2;

    private final Framework truss;
    private final Box box;
    private final List<Integer> loaded;
    private final List<Force> loads;

    /** Empty for a truss on three rollers. */
    private final Optional<Framework.Hold> roller;

    private final int pin;
    private final Funicular funicular;

    Reactions(Framework truss) {
        this.truss = truss;
        box = Box.around(truss.joints());
        loaded = IntStream.range(0, truss.joints().size())
                .filter(truss::isLoaded)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        joint -> truss.joints().get(joint).x()))
                .toList();
        loads = loaded.stream()
                .map(joint -> new Force(truss.joints().get(joint), truss.loads().get(joint)))
                .toList();
        List<Framework.Hold> holds = truss.holds();
        pin = holds.get(1).joint();
        roller = truss.supports().size() == 2
                ? Optional.of(holds.get(holds.get(0).joint() == pin ? 2 : 0))
                : Optional.empty();
        funicular = clearest();
    }

    /** Of the pin's reaction only one point is known, so the first string must pass through the pin. */
    private Funicular clearest() {
        ForcePolygon polygon = ForcePolygon.of(loads);
        Point start = truss.joints().get(pin);
        Funicular best = Funicular.of(loads, polygon.clearPole(), start);
        double least = awkwardness(best);
        for (double distance : POLE_DISTANCES) {
            for (Point pole : PoleChoice.around(polygon, distance, loads.size() > 40 ? 6 : 20)) {
                if (polygon.sharpest(pole) <= Tolerance.PARALLEL) {
                    continue;
                }
                Funicular trial = Funicular.of(loads, pole, start);
                double awkwardness = awkwardness(trial);
                if (awkwardness < least) {
                    best = trial;
                    least = awkwardness;
                }
            }
        }
        if (!isFree()) {
            return best;
        }
        double drop = Box.around(outline(best)).maxY() - box.minY() + GAP * box.size();
        return Funicular.of(loads, best.pole(), start.plus(0, -drop));
    }

    /** If loads and roller are all upright, so is the pin's reaction, and the funicular may start anywhere on it. */
    private boolean isFree() {
        return loads.stream().allMatch(load -> load.vector().x() == 0)
                && roller.map(hold -> hold.direction().x() == 0).orElse(true);
    }

    /** How sharply lines cross, how far the figure spreads, and how much of it covers the truss. */
    private double awkwardness(Funicular trial) {
        double sharpest = Math.min(
                trial.polygon().sharpest(trial.pole()),
                roller.map(hold -> Math.abs(hold.direction().cross(trial.last().direction())))
                        .orElse(1.0));
        List<Point> outline = outline(trial);
        Box figure = box.with(Box.around(outline));
        double level = truss.joints().get(pin).y() - (isFree() ? 0 : 0.5 * GAP * box.size());
        double covering = outline.stream()
                .mapToDouble(point -> Math.max(0, point.y() - level))
                .average()
                .orElse(0);
        return 0.2 / sharpest + (figure.width() + figure.height() + 12 * covering) / box.size();
    }

    private List<Point> outline(Funicular trial) {
        List<Point> points = new ArrayList<>(trial.knots());
        points.add(trial.first().origin());
        points.add(end(trial));
        return points;
    }

    private Point end(Funicular trial) {
        return roller.flatMap(hold -> trial.last().crossing(line(hold)))
                .or(() -> trial.resultant().map(Force::at).filter(box.grown(box.size())::contains))
                .orElse(trial.last().origin());
    }

    private Line line(Framework.Hold hold) {
        return new Line(truss.joints().get(hold.joint()), hold.direction());
    }

    private ThreeLines rollers() {
        return new ThreeLines(
                funicular.resultant().map(List::of).orElseGet(funicular::outerForces),
                truss.holds().stream().map(this::line).toList());
    }

    /** The reaction at each joint. */
    List<Vector> find() {
        List<Vector> reactions =
                new ArrayList<>(Collections.nCopies(truss.joints().size(), Vector.ZERO));
        if (roller.isPresent()) {
            Funicular.Closing closing = funicular.close(line(roller.get()));
            reactions.set(roller.get().joint(), closing.roller().vector());
            reactions.set(pin, closing.pin().vector());
        } else {
            ThreeLines rollers = rollers();
            IntStream.range(0, 3)
                    .forEach(i -> reactions.set(truss.holds().get(i).joint(), rollers.holding(i)));
        }
        return reactions;
    }

    void draw(Board site, Cremona cremona) {
        FormFigure figure = new FormFigure(site, cremona);
        figure.axes(Role.AID);
        figure.supports(joint -> true);
        figure.outerForces(false, joint -> true);
        truss.supports()
                .forEach(joint -> site.dot(Role.PRINCIPAL, truss.joints().get(joint))
                        .label(Text.verbatim(truss.names().get(joint))));
        Board plan = site.draft().board(Text.key("view.force-polygon"), Quantity.FORCE);
        site.step(Text.key(roller.isPresent() ? "truss.funicular-step" : "truss.rollers-step"));
        List<Segment> sides = new Polyline(funicular.polygon().corners()).segments();
        for (int i = 0; i < loads.size(); i++) {
            String link = truss.loadLink(loaded.get(i));
            plan.arrow(
                            loads.size() > 20 ? Role.LOAD_PART : Role.LOAD,
                            sides.get(i).from(),
                            sides.get(i).to())
                    .link(link);
            site.line(Role.GRID, loads.get(i).at(), funicular.knots().get(i)).link(link);
        }
        funicular.drawRays(plan, "O");
        Point start = funicular.first().origin();
        Point end = end(funicular);
        List<Integer> order;
        if (roller.isPresent()) {
            funicular.drawStrings(site, start, end);
            site.line(Role.GUIDE, truss.joints().get(pin), start);
            site.line(Role.GUIDE, truss.joints().get(roller.get().joint()), end);
            funicular.close(line(roller.get())).draw(site, plan);
            order = List.of(roller.get().joint(), pin);
        } else {
            funicular.drawStrings(site, funicular.first().foot(end), end);
            funicular
                    .resultant()
                    .ifPresent(force -> site.line(
                                    Role.GRID,
                                    force.at(),
                                    force.line().foot(new Point(box.centre().x(), box.maxY())))
                            .unframed());
            ThreeLines rollers = rollers();
            rollers.drawSite(site, box.grown(box.size()));
            rollers.drawPlan(plan);
            order = rollers.order().stream()
                    .map(i -> truss.holds().get(i).joint())
                    .toList();
        }
        close(plan, sides, order);
    }

    private void close(Board plan, List<Segment> loadLine, List<Integer> supports) {
        List<Vector> found = find();
        double size = funicular.polygon().size();
        Point tail = funicular.polygon().end();
        for (int joint : supports) {
            Segment reaction = new Segment(tail, tail.plus(found.get(joint)));
            if (!Tolerance.negligible(reaction.length(), size)) {
                CremonaFigure.reaction(plan, reaction, loadLine, funicular.pole(), 0.08 * size)
                        .label(Text.of(
                                "{0} = {1}",
                                Text.verbatim(truss.names().get(joint)),
                                Text.number(reaction.length(), Quantity.FORCE)))
                        .link(truss.reactionLink(joint, found.get(joint)));
            }
            tail = reaction.to();
        }
    }
}
