package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a value as people write it: 6,5 or 650 cm, 38°40' or 1:5, 30 % or 2/3. */
public final class Amounts {
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
    private static final int LONGEST = 80;
    private static final Pattern LEADING =
            Pattern.compile("([-+]?(?:\\d[\\d.,']*(?: \\d{3}[\\d.,]*)*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?) *(.*)");
    private static final Pattern DEGREES =
            Pattern.compile("([-+]?)(\\d+) *° *(" + NUMBER + ") *'(?: *(" + NUMBER + ") *(?:\"|''))?");
    private static final Pattern FEET = Pattern.compile("([-+]?)(\\d+) *(?:'|ft)[- ]*(" + NUMBER + ") *(?:\"|''|in)");
    private static final Pattern RATIO =
            Pattern.compile("([-+]?)(" + NUMBER + ") *([vh]?) *([:/]) *(" + NUMBER + ") *([vh]?)");

    /** Says why a text is no value, and what to write. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        public Unreadable(String reason) {
            super(reason, null, false, false);
        }
    }

    private Amounts() {}

    /**
     * The value in {@code unit}, which is a symbol such as {@code kN/m}, ° for an angle, or empty for a bare number.
     *
     * @param fromVertical whether an angle is measured from the vertical, which matters for 1H:5V
     */
    public static double read(String written, String unit, boolean fromVertical) throws Unreadable {
        OptionalDouble plain = Numbers.parse(written);
        if (plain.isPresent()) {
            return plain.getAsDouble();
        }
        String text = normal(written);
        if (text.length() > LONGEST || text.isEmpty()) {
            throw new Unreadable("write it like 6.5");
        }
        Matcher ratio = RATIO.matcher(text);
        Matcher degrees = DEGREES.matcher(text);
        Matcher feet = FEET.matcher(text);
        Matcher leading = LEADING.matcher(text);
        if (ratio.matches()) {
            return sign(ratio) * ratio(ratio, unit, fromVertical);
        } else if (degrees.matches() && unit.equals("°")) {
            double minutes = decimal(degrees.group(3)).doubleValue();
            double seconds =
                    degrees.group(4) == null ? 0 : decimal(degrees.group(4)).doubleValue();
            if (minutes >= 60 || seconds >= 60) {
                throw new Unreadable("a degree has 60 minutes, and a minute 60 seconds");
            }
            return sign(degrees) * (decimal(degrees.group(2)).doubleValue() + minutes / 60 + seconds / 3600);
        } else if (feet.matches()) {
            return sign(feet)
                    * converted(
                            decimal(feet.group(2))
                                    .multiply(BigDecimal.valueOf(12))
                                    .add(decimal(feet.group(3))),
                            "in",
                            unit);
        } else if (leading.matches()) {
            boolean foot = leading.group(1).endsWith("'") && leading.group(2).isEmpty();
            return converted(
                    decimal(foot ? text.substring(0, text.length() - 1) : leading.group(1)),
                    foot ? "ft" : leading.group(2),
                    unit);
        }
        throw new Unreadable("write it like 6.5");
    }

    /** One spelling for the signs that word processors replace. */
    private static String normal(String text) {
        return text.replaceAll("[\\s\u00a0\u2007\u2009\u202f]+", " ")
                .replaceAll("[−–]", "-")
                .replaceAll("[’′´]", "'")
                .replaceAll("[”″]", "\"")
                .replaceAll("[º˚]", "°")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static int sign(Matcher parts) {
        return parts.group(1).equals("-") ? -1 : 1;
    }

    private static double ratio(Matcher parts, String unit, boolean fromVertical) throws Unreadable {
        double first = decimal(parts.group(2)).doubleValue();
        double second = decimal(parts.group(5)).doubleValue();
        String letters = parts.group(3) + parts.group(6);
        boolean turned = letters.equals(fromVertical ? "vh" : "hv");
        double over = turned ? second : first;
        double under = turned ? first : second;
        boolean slope = parts.group(4).equals(":");
        if (under == 0
                || !List.of("", "vh", "hv").contains(letters)
                || (slope ? !unit.equals("°") && !unit.isEmpty() : unit.equals("°"))) {
            throw new Unreadable("write it like 6.5" + (unit.equals("°") ? ", or a slope like 1:5" : ""));
        }
        return unit.equals("°") ? Math.toDegrees(StrictMath.atan2(over, under)) : over / under;
    }

    private static double converted(BigDecimal value, String from, String unit) throws Unreadable {
        double number = value.doubleValue();
        if (from.isEmpty()) {
            return number;
        }
        if (unit.equals("°")) {
            return switch (from) {
                case "°", "deg", "degree", "degrees", "grad°" -> number;
                case "rad" -> Math.toDegrees(number);
                case "gon" -> value.multiply(new BigDecimal("0.9")).doubleValue();
                case "%" -> Math.toDegrees(StrictMath.atan(number / 100));
                default -> throw new Unreadable("write an angle like 32.5, 38°40', 0.6 rad, or a slope like 1:5");
            };
        } else if (unit.isEmpty()) {
            if (from.equals("%")) {
                return value.movePointLeft(2).doubleValue();
            }
            throw new Unreadable("it has no unit, so write the number alone");
        }
        Unit given = Unit.parse(from)
                .orElseThrow(() -> new Unreadable("that unit is not known; write the number in " + unit));
        return given.convert(value, Unit.parse(unit).orElse(given))
                .orElseThrow(() -> new Unreadable("that unit measures something else; this value is in " + unit))
                .doubleValue();
    }

    /** A number whose decimal sign may be a comma, and whose thousands may be grouped. */
    private static BigDecimal decimal(String text) throws Unreadable {
        if (text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
            throw new Unreadable("its comma may mark decimals or thousands; write " + text.replace(',', '.') + " or "
                    + text.replace(",", ""));
        }
        String digits = text;
        if (text.matches("[-+]?\\d{1,3}([ '])\\d{3}(\\1\\d{3})*([.,]\\d+)?")) {
            digits = text.replaceAll("[ ']", "");
        } else if (text.matches("[-+]?\\d{1,3}(,\\d{3})+\\.\\d+|[-+]?\\d{1,3}(,\\d{3}){2,}")) {
            digits = text.replace(",", "");
        } else if (text.matches("[-+]?\\d{1,3}(\\.\\d{3})+,\\d+")) {
            digits = text.replace(".", "");
        }
        if (Numbers.parse(digits.replace(',', '.')).isEmpty()) {
            throw new Unreadable("write it like 6.5");
        }
        return new BigDecimal(digits.replace(',', '.'));
    }
}
