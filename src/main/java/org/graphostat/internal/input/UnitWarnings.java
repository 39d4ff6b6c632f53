package org.graphostat.internal.input;

import java.util.Optional;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** Values that can be used, but were probably meant in another unit. */
final class UnitWarnings {
    private UnitWarnings() {}

    /** A warning about a bare number under a key, if it is suspect. */
    static Optional<Text> of(String key, Quantity quantity, double value, Units units) {
        Text name = Text.verbatim(key);
        Text given = Text.given(value, quantity);
        Text number = Text.given(value, Quantity.RATIO);
        if (quantity == Quantity.ANGLE && key.contains("friction") && value > 0 && value < 1) {
            return Optional.of(Text.key("input.radians", name, given, number));
        }
        String meant = quantity == Quantity.UNIT_WEIGHT ? meantWeight(value, units) : "";
        return meant.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.key("input.weight", name, given, number, Text.verbatim(meant)));
    }

    /** A slope steeper than 1:1 without letters may follow the custom of naming the run first. */
    static Optional<Text> ofSlope(String key, String written, double degrees) {
        return written.matches("[^a-zA-Z]*:[^a-zA-Z]*") && Math.abs(degrees) > 45
                ? Optional.of(Text.key(
                        "input.slope",
                        Text.verbatim(key),
                        Text.verbatim(written),
                        Text.amount(degrees, Quantity.ANGLE)))
                : Optional.empty();
    }

    private static String meantWeight(double value, Units units) {
        if (value >= 500 && value <= 8000) {
            return "kg/m³";
        }
        return switch (units) {
            case SI -> value > 1.2 && value < 2.9 ? "t/m³" : "";
            case TONNE -> value > 9 && value < 30 ? "kN/m³" : "";
            case US -> value > 30 && value < 200 ? "pcf" : value > 9 && value <= 30 ? "kN/m³" : "";
        };
    }
}
