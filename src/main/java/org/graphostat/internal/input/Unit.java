package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit as people write it: its size in metres and kilonewtons, and its powers of force and length. */
public record Unit(BigDecimal size, int force, int length) {
    private static final MathContext DIGITS = MathContext.DECIMAL128;
    private static final Pattern FACTOR = Pattern.compile("([a-z'\"]+)\\^?([234])?");
    private static final Map<String, Unit> NAMED = named();

    private static Map<String, Unit> named() {
        Map<String, Unit> units = new HashMap<>();
        String lengths = "mm=0.001 cm=0.01 dm=0.1 m=1 km=1000 in=0.0254 \"=0.0254 ft=0.3048 feet=0.3048 '=0.3048";
        // A mass stands for its weight under standard gravity.
        String forces = "n=0.001 kn=1 mn=1000 g=9.80665e-6 kg=0.00980665 kgf=0.00980665 kp=0.00980665 t=9.80665 "
                + "tf=9.80665 mp=9.80665 lb=0.0044482216152605 lbs=0.0044482216152605 lbf=0.0044482216152605 "
                + "kip=4.4482216152605 kips=4.4482216152605";
        name(units, lengths + " yd=0.9144 um=0.000001 usft=0.30480060960121920243840487680975", 0, 1);
        name(units, forces, 1, 0);
        name(units, "pa=0.001 kpa=1 mpa=1000 bar=100", 1, -2);
        for (String force : List.of("n", "kn", "mn", "t", "kg")) {
            units.put(force + "m", Objects.requireNonNull(units.get(force)).times(new Unit(BigDecimal.ONE, 0, 1), 1));
        }
        Unit foot = Objects.requireNonNull(units.get("ft"));
        Unit inch = Objects.requireNonNull(units.get("in"));
        for (String letter : List.of("p", "k")) {
            Unit force = Objects.requireNonNull(units.get(letter.equals("p") ? "lb" : "kip"));
            units.put(letter + "lf", force.times(foot, -1));
            units.put(letter + "sf", force.times(foot, -2));
            units.put(letter + "cf", force.times(foot, -3));
            units.put(letter + "si", force.times(inch, -2));
        }
        return units;
    }

    private static void name(Map<String, Unit> units, String sizes, int force, int length) {
        for (String entry : sizes.split(" ", -1)) {
            int sign = entry.indexOf('=');
            units.put(entry.substring(0, sign), new Unit(new BigDecimal(entry.substring(sign + 1)), force, length));
        }
    }

    /** The unit that a symbol such as {@code t/m³} or {@code kip·ft} spells, if it does. */
    public static Optional<Unit> parse(String symbol) {
        String plain = symbol.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4');
        Unit unit = new Unit(BigDecimal.ONE, 0, 0);
        int sign = 1;
        for (String side : plain.split("/", 4)) {
            for (String factor : side.strip().split("[-·*. ]+", 4)) {
                Matcher parts = FACTOR.matcher(factor);
                Unit named = parts.matches() ? NAMED.get(parts.group(1)) : null;
                if (named == null) {
                    return Optional.empty();
                }
                unit = unit.times(named, sign * (parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2))));
            }
            sign = -1;
        }
        return Optional.of(unit);
    }

    /** A value in this unit, expressed in another; empty if the two measure different things. */
    Optional<BigDecimal> convert(BigDecimal value, Unit to) {
        return force == to.force && length == to.length
                ? Optional.of(value.multiply(size).divide(to.size, DIGITS))
                : Optional.empty();
    }

    private Unit times(Unit other, int power) {
        return new Unit(
                size.multiply(other.size.pow(power, DIGITS), DIGITS),
                force + power * other.force,
                length + power * other.length);
    }
}
