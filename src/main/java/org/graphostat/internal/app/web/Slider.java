package org.graphostat.internal.app.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.input.Field;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** A number of a problem that a page lets its reader vary, between round ends. */
record Slider(String path, String unit, double value, double least, double most, double step) {
    private static final int MOST = 8;

    /** An angle goes so many degrees either way. */
    private static final double SWING = 20;

    private static final double STEPS = 100;

    /** Angles and weights first, then loads, then what is left. What is {@code dragged} needs none. */
    static List<Slider> of(ProblemFile problem, Set<String> dragged) {
        List<Field> fields = new ArrayList<>(problem.fields());
        fields.removeIf(field -> !(field.type() instanceof Type.Amount) || dragged.contains(field.path()));
        fields.sort(
                Comparator.comparingInt(field -> rank(field.type().measures().orElseThrow())));
        List<Slider> sliders = new ArrayList<>();
        for (Field field : fields) {
            OptionalDouble value = problem.source().number(field.path());
            if (sliders.size() < MOST && value.isPresent() && field.type() instanceof Type.Amount amount) {
                sliders.add(around(
                        field.path(),
                        value.getAsDouble(),
                        amount,
                        amount.quantity().unit(problem.units())));
            }
        }
        return sliders;
    }

    private static int rank(Quantity quantity) {
        return switch (quantity) {
            case ANGLE, UNIT_WEIGHT -> 0;
            case LENGTH -> 2;
            default -> 1;
        };
    }

    private static Slider around(String path, double value, Type.Amount amount, String unit) {
        boolean angle = amount.quantity() == Quantity.ANGLE;
        double swing = angle ? SWING : value == 0 ? 1 : Math.abs(value);
        double step = angle ? 0.5 : Round.down(2 * swing / STEPS, 1, 5);
        Range range = amount.range();
        // The ends lie whole steps from the value, so that the value itself can be had again.
        double below = Math.floor(Math.min(swing, value - range.low()) / step + Tolerance.RELATIVE);
        double above = Math.floor(Math.min(swing, range.high() - value) / step + Tolerance.RELATIVE);
        double slack = range.open() ? step / 2 : -step / 2;
        below -= value - below * step < range.low() + slack && below > 0 ? 1 : 0;
        above -= value + above * step > range.high() - slack && above > 0 ? 1 : 0;
        return new Slider(path, unit, value, value - below * step, value + above * step, step);
    }

    /** Its path in words, such as "Load 1, force". */
    String name(Language language) {
        StringBuilder name = new StringBuilder();
        for (String part : path.split("\\.", -1)) {
            boolean index = part.matches("\\d{1,9}");
            name.append(name.length() == 0 ? "" : index ? " " : ", ")
                    .append(index ? "" + (Integer.parseInt(part) + 1) : word(part, language));
        }
        name.setCharAt(0, Character.toUpperCase(name.charAt(0)));
        return name.toString();
    }

    private static String word(String key, Language language) {
        try {
            return Text.key("slider." + key).plain(language, Units.SI);
        } catch (IllegalArgumentException unlisted) {
            return key.replace('_', ' ');
        }
    }
}
