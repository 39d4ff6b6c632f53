package org.graphostat.internal.kinds.cable;

import java.util.List;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A cable between two points, or upside down a three-hinged arch. Coordinates are taken from the left end.
 *
 * @param origin the left end in the problem's own coordinates
 */
record Cable(Point origin, Point end, List<SpanLoad> loads, Condition condition, boolean arch) implements Problem {
    static final Topic HORIZONTAL = new Topic("horizontal_force", Text.key("span.horizontal_force"), Quantity.FORCE);

    /** What picks one of all the funiculars through both ends. */
    sealed interface Condition {}

    /** The greatest vertical distance from the chord. */
    record Sag(double size) implements Condition {}

    /** The horizontal force. */
    record Pull(double size) implements Condition {}

    /** A third point. */
    record Through(Point point) implements Condition {}

    /** The vertical part of the reaction at the left end for 0, and at the right for 1. */
    static Topic reaction(int end) {
        return new Topic(
                "reaction_" + (end + 1), Text.key("span.vertical", Text.symbol(end == 0 ? "A" : "B")), Quantity.FORCE);
    }

    Topic sag() {
        return new Topic("sag", Text.key(arch ? "span.rise" : "span.sag"), Quantity.LENGTH);
    }

    Topic maxForce() {
        return new Topic("max_force", Text.key(arch ? "span.max-compression" : "span.max-tension"), Quantity.FORCE);
    }

    Topic length() {
        return new Topic("length", Text.key(arch ? "span.arch-length" : "span.cable-length"), Quantity.LENGTH);
    }

    /** Of horizontal force and sag, the one that was not given governs. */
    @Override
    public List<ResultGroup> groups() {
        return List.of(
                ResultGroup.governing(condition instanceof Pull ? "sag" : "horizontal_force", "max_force"),
                ResultGroup.of("span.held", "horizontal_force", "reaction_*"),
                ResultGroup.of("span.shape", "sag", "length"));
    }

    @Override
    public Construction construct() {
        return new CableConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return CableFormulas.of(this);
    }
}
