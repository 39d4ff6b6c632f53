package org.graphostat.internal.kinds.forces;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Reads {@code kind: forces}. */
public final class ForcesKind implements Kind {
    private static final Key<Point> AT = Key.point("at", "a point of the line").required();
    private static final Key<Point> FORCE = Key.of("force", new Type.Pair(Quantity.FORCE), "its parts along x and y")
            .required();
    private static final Key<List<Block>> FORCES = Key.blocks(
                    "forces", 1, 2000, "the forces, such as {at: [0, 0], force: [3, -4]}", AT, FORCE)
            .required();
    private static final Key<Point> POLE = Key.of(
            "pole",
            new Type.Pair(Quantity.FORCE),
            "the pole, from the start of the force polygon; default: chosen for a clear figure");
    private static final Key<Double> ANGLE =
            Key.number("angle", Quantity.ANGLE, Range.from(-360, 360), "its direction from the x axis");
    private static final Key<Point> TOWARD = Key.point("toward", "instead of angle: a second point");
    private static final Key<List<Block>> RESOLVE =
            Key.blocks("resolve", 2, 3, "lines to resolve the forces along", AT, ANGLE, TOWARD);

    @Override
    public String name() {
        return "forces";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(FORCES, POLE, RESOLVE);
    }

    @Override
    public Problem read(Block file) {
        List<Forces.Given> forces = new ArrayList<>();
        for (Block force : file.get(FORCES)) {
            forces.add(new Forces.Given(force.get(AT), Point.ORIGIN.to(force.get(FORCE))));
        }
        if (forces.stream().allMatch(force -> force.vector().length() == 0)) {
            throw new Refusal("forces", "every force is zero, so there is nothing to draw; give one a size");
        }
        List<Forces.Given> lines = new ArrayList<>();
        List<Text> directions = new ArrayList<>();
        for (Block line : file.get(RESOLVE, List.of())) {
            line.atMostOne(ANGLE, TOWARD);
            Vector direction =
                    line.has(ANGLE) ? Vector.at(line.get(ANGLE)) : line.get(AT).to(line.get(TOWARD, line.get(AT)));
            if (direction.length() == 0) {
                throw new Refusal(
                        "resolve." + lines.size(),
                        "this line has no direction; give its 'angle', or another point as 'toward'");
            }
            lines.add(new Forces.Given(line.get(AT), direction.unit()));
            directions.add(
                    line.has(ANGLE)
                            ? Text.key("forces.given-angle", Text.given(line.get(ANGLE), Quantity.ANGLE))
                            : Text.key("forces.given-toward", Words.pair(line.get(TOWARD), Quantity.LENGTH)));
        }
        return new Forces(forces, file.find(POLE), lines, directions);
    }
}
