package org.graphostat.internal.kinds.truss;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.PoleChoice;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/** The reactions of three rollers: a funicular composes the loads, and Culmann's line resolves their resultant. */
final class ThreeRollers implements Reactions {
    private final Framework truss;
    private final Box box;
    private final Funicular rope;
    private final ThreeLines rollers;

    ThreeRollers(Framework truss) {
        this.truss = truss;
        box = Box.around(truss.joints());
        rope = PoleChoice.of(truss.forces(truss.loaded()), Optional.empty());
        rollers = new ThreeLines(
                rope.resultant().map(List::of).orElseGet(rope::outerForces),
                truss.holds().stream().map(truss::line).toList());
    }

    /** Where the outer strings meet, if that is within reach. */
    private Point end() {
        return rope.resultant()
                .map(Force::at)
                .filter(box.grown(box.size())::contains)
                .orElse(rope.last().origin());
    }

    @Override
    public Map<Integer, Vector> found() {
        Map<Integer, Vector> found = new LinkedHashMap<>();
        rollers.order().forEach(i -> found.put(truss.holds().get(i).joint(), rollers.holding(i)));
        return found;
    }

    @Override
    public Text sentence() {
        return Text.key("truss.rollers-step");
    }

    @Override
    public Optional<LoadFunicular> funicular() {
        return Optional.of(new LoadFunicular(truss.loaded(), rope));
    }

    @Override
    public void draw(Board site, Board plan) {
        rope.drawStrings(site, rope.first().foot(end()), end());
        Point top = new Point(box.centre().x(), box.maxY());
        rope.resultant()
                .ifPresent(force ->
                        site.line(Role.GRID, force.at(), force.line().foot(top)).unframed());
        rollers.drawSite(site, box.grown(box.size()));
        rollers.drawPlan(plan);
    }
}
