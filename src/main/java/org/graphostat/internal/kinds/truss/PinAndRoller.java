package org.graphostat.internal.kinds.truss;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/** The reactions of a pin and a roller, from the closing line of a funicular. */
final class PinAndRoller implements Reactions {
    private final Framework truss;
    private final int pin;
    private final Framework.Hold roller;
    private final Funicular rope;
    private final Funicular.Closing closing;

    PinAndRoller(Framework truss) {
        this.truss = truss;
        List<Framework.Hold> holds = truss.holds();
        pin = holds.get(1).joint();
        roller = holds.get(holds.get(0).joint() == pin ? 2 : 0);
        List<Force> loads = truss.forces(truss.loaded());
        Box box = Box.around(truss.joints());
        // Of the pin's reaction only one point is known, so the first string must pass through the pin.
        Point start = truss.joints().get(pin);
        double level = start.y() - (truss.isUpright() ? 0 : 0.1 * box.size());
        Funicular clearest = LoadFunicular.clearest(loads, pole -> Funicular.of(loads, pole, start), trial -> {
            double sine = Math.abs(roller.direction().cross(trial.last().direction()));
            return LoadFunicular.awkwardness(trial, ends(trial), sine, box, level);
        });
        // If all else is upright, so is that reaction, and the string may start anywhere on its line.
        rope = truss.isUpright() ? LoadFunicular.below(box, loads, clearest, ends(clearest)) : clearest;
        closing = rope.close(truss.line(roller));
    }

    private List<Point> ends(Funicular trial) {
        Line last = trial.last();
        return List.of(trial.first().origin(), last.crossing(truss.line(roller)).orElse(last.origin()));
    }

    @Override
    public Map<Integer, Vector> found() {
        return Reactions.pair(
                roller.joint(), closing.roller().vector(), pin, closing.pin().vector());
    }

    @Override
    public Text sentence() {
        return Text.key("truss.funicular-step");
    }

    @Override
    public Optional<LoadFunicular> funicular() {
        return Optional.of(new LoadFunicular(truss.loaded(), rope));
    }

    @Override
    public void draw(Board site, Board plan) {
        Segment line = closing.line();
        rope.drawStrings(site, line.from(), line.to());
        site.line(Role.GUIDE, truss.joints().get(pin), line.from());
        site.line(Role.GUIDE, truss.joints().get(roller.joint()), line.to());
        closing.draw(site, plan);
    }
}
