package org.graphostat.internal.app.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Text;

/**
 * A result that is asked for. How its answers are compared follows from key and unit, which every answer key has.
 *
 * @param labels what worksheets call it, in any language
 */
record Question(String key, String unit, List<String> labels) {
    /** The right value, and how far off another may be. */
    record Answer(double value, double tolerance) {}

    /** A force that is positive in tension. */
    boolean isBar() {
        return key.startsWith("force.") || key.startsWith("section.");
    }

    /** What a student must be told about its sign, where the given data do not say. */
    Optional<Text> convention() {
        String phrase = switch (key.replaceFirst("\\..*", ".")) {
            case "force.", "section." -> "bar";
            case "reaction." -> "reaction";
            case "eccentricity" -> "eccentricity";
            case "stress_toe", "stress_heel" -> "stress";
            case "principal_angle" -> "axis";
            default -> "";
        };
        return phrase.isEmpty() ? Optional.empty() : Optional.of(Text.key("exercise.sign-" + phrase));
    }

    /** Of the values that mean the same, the nearest to another. A direction repeats after a turn, an axis after half. */
    double nearest(double value, double to) {
        double period = key.equals("principal_angle") ? 180 : 360;
        return unit.equals("°") ? value - period * Math.rint((value - to) / period) : value;
    }

    boolean accepts(Answer right, double value) {
        return Math.abs(nearest(value, right.value()) - right.value())
                <= right.tolerance() + Tolerance.RELATIVE * Math.max(1, Math.abs(right.value()));
    }

    /** Whether no value is accepted for both. */
    boolean tellsApart(Answer one, Answer other) {
        return !accepts(new Answer(one.value(), one.tolerance() + other.tolerance()), other.value());
    }

    /** Its key and its labels, those also without a remark in brackets such as a bar's fields. */
    List<String> names() {
        List<String> names = new ArrayList<>(List.of(key));
        labels.forEach(label -> names.addAll(List.of(label, label.replaceFirst(" \\([^(]*\\)$", ""))));
        return names;
    }

    /** Its names, and for a bar those with its ends exchanged, and the ends alone. */
    List<String> aliases() {
        List<String> aliases = names();
        if (isBar()) {
            String bar = key.substring(key.indexOf('.') + 1);
            String reversed = bar.replaceFirst("^([^-]+)-([^-]+)$", "$2-$1");
            names().forEach(name -> aliases.add(name.replace(bar, reversed)));
            // Forms number their rows under such headings.
            Stream.of(bar, reversed)
                    .filter(ends -> !ends.matches("(?i)i-?d|n-?[or]"))
                    .forEach(aliases::add);
        }
        return aliases;
    }
}
