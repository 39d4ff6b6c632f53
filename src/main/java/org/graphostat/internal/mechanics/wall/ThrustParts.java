package org.graphostat.internal.mechanics.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.BackfillWords;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.figure.ThrustFigure;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The parts of a wall's thrust, one for each face and layer: their table, and which of them Culmann's figure shows. */
public final class ThrustParts {
    private static final int MOST_PRINTED = 12;

    private final Pressure earth;
    private final List<Back.Part> parts;

    public ThrustParts(Pressure earth) {
        this.earth = earth;
        parts = earth.bands().stream()
                .map(Pressure.Band::part)
                .filter(part ->
                        level(part.to()) < level(part.from()) || push(part).length() > 0)
                .toList();
    }

    /** The step that begins Culmann's line; {@code whole} is its sentence for a thrust of one part. */
    public Text culmannStep(Text whole) {
        if (parts.size() < 2) {
            return withCrack(earth, whole);
        }
        Text step = Text.key("wall.parts-step");
        if (ThrustFigure.Foot.of(earth).isPresent()) {
            Back.Part last = parts.get(parts.size() - 1);
            String shown = !isLayered()
                    ? "wall.part-shown"
                    : last.from() == last.piece() ? "wall.part-equal" : "wall.part-gained";
            step = Text.key(
                    shown,
                    step,
                    Text.symbol(Words.indexed("E", parts.size())),
                    Text.equation("y", level(last.from()), Quantity.LENGTH));
        }
        return withCrack(earth, step);
    }

    /** A step, led by the depth of the tension crack if there is one. */
    public static Text withCrack(Pressure earth, Text step) {
        return earth.crack() > 0
                ? Text.key("wall.crack-depth", Text.equation("z_0", earth.crack(), Quantity.LENGTH), step)
                : step;
    }

    /** Its sums are the thrust's row in the table of forces. */
    public void table(Draft draft) {
        List<Text> names = new ArrayList<>();
        List<List<Double>> rows = new ArrayList<>();
        Vector sum = Vector.ZERO;
        for (Back.Part part : parts) {
            Vector push = push(part);
            names.add(name(part, rows.size() + 1));
            rows.add(List.of(level(part.from()), level(part.to()), push.x(), push.y()));
            sum = sum.plus(push);
        }
        boolean printed = rows.size() > 1 && rows.size() <= MOST_PRINTED;
        draft.table(new Table(
                "thrust_parts",
                List.of(
                        new Topic("top", Text.key("wall.part-top"), Quantity.LENGTH),
                        new Topic("bottom", Text.key("wall.part-bottom"), Quantity.LENGTH),
                        new Topic("horizontal", Text.of("$H$\u00a0←"), Quantity.LINE_FORCE),
                        new Topic("vertical", Text.of("$V$\u00a0↓"), Quantity.LINE_FORCE)),
                rows,
                printed ? Optional.of(Text.key("wall.parts")) : Optional.empty(),
                names,
                List.of(Double.NaN, Double.NaN, sum.x(), sum.y())));
    }

    private Text name(Back.Part part, int number) {
        Text letter = Text.symbol(Words.indexed("E", number));
        SoilLayer layer = earth.backfill().layers().get(part.layer());
        return Text.of("{0} {1}", letter, isLayered() ? BackfillWords.name(layer) : Text.key("wall.row-thrust"));
    }

    private boolean isLayered() {
        return earth.backfill().layers().size() > 1;
    }

    /** Toward the front and downward. */
    private Vector push(Back.Part part) {
        return Vector.ZERO.minus(earth.sum(part.from(), part.to()));
    }

    private double level(double place) {
        return earth.back().at(place).y() + earth.backfill().origin().y();
    }
}
