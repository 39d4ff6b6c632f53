package org.graphostat.internal.kinds.cable;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.span.LoadKeys;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.internal.mechanics.span.SpanPlaces;
import org.graphostat.text.Quantity;

/** Reads {@code kind: cable}. */
public final class CableKind implements Kind {
    private enum Form {
        CABLE,
        ARCH
    }

    private static final Key<List<Point>> ENDS = Key.of(
                    "ends", new Type.Series<>(new Type.Pair(Quantity.LENGTH), 2, 2), "the left and the right support")
            .required();
    private static final Key<Double> SAG = Key.number(
            "sag",
            Quantity.LENGTH,
            Range.POSITIVE,
            "the greatest vertical distance from the chord; of an arch, the rise");
    private static final Key<Double> PULL =
            Key.number("horizontal_force", Quantity.FORCE, Range.POSITIVE, "instead of sag: the horizontal force");
    private static final Key<Point> THROUGH =
            Key.point("through", "instead of sag: a third point; of an arch, the crown hinge");
    private static final Key<Form> FORM = Key.choice("form", Form.values(), "in tension (default), or in compression");

    @Override
    public String name() {
        return "cable";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(ENDS, LoadKeys.ON_CABLE, SAG, PULL, THROUGH, FORM);
    }

    @Override
    public Problem read(Block file) {
        Point left = file.get(ENDS).get(0);
        Point right = file.get(ENDS).get(1);
        if (right.x() <= left.x()) {
            throw new Refusal(
                    "ends.1",
                    "the second end %s is not to the right of the first; list them from left to right",
                    right);
        }
        file.atMostOne(SAG, PULL, THROUGH);
        Cable.Condition condition;
        if (file.has(THROUGH)) {
            Point third = file.get(THROUGH);
            if (third.x() <= left.x() || third.x() >= right.x()) {
                throw new Refusal(
                        "through",
                        "the third point is not between the ends; give it an x between %s and %s",
                        left.x(),
                        right.x());
            }
            condition = new Cable.Through(third.relativeTo(left));
        } else if (file.has(SAG) || file.has(PULL)) {
            condition = file.has(SAG) ? new Cable.Sag(file.get(SAG)) : new Cable.Pull(file.get(PULL));
        } else {
            throw new Refusal(
                    "ends", "many funiculars pass through two points; add 'sag', 'horizontal_force' or 'through'");
        }
        List<SpanLoad> loads = LoadKeys.read(file.get(LoadKeys.ON_CABLE), new SpanPlaces(left.x(), right.x()));
        return new Cable(left, right.relativeTo(left), loads, condition, file.get(FORM, Form.CABLE) == Form.ARCH);
    }
}
