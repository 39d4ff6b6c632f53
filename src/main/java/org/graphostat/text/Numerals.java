package org.graphostat.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers as an engineer writes them. */
final class Numerals {
    private static final int MOST_DECIMALS = 6;

    /** Smaller areas and second moments are common, and are written with a power of ten. */
    private static final double SMALL_AREA = 1e-3;

    /** Anything smaller rounds to zero in six decimals. */
    private static final double ZERO = 5e-7;

    private Numerals() {}

    /** Angles to a tenth of a degree, lengths and ratios to three figures or more, the rest to four. */
    static String rounded(double value, Quantity quantity) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        if ((quantity == Quantity.SECOND_MOMENT || quantity == Quantity.AREA)
                && value != 0
                && Math.abs(value) < SMALL_AREA) {
            return scientific(value);
        }
        if (Math.abs(value) < ZERO) {
            return quantity == Quantity.ANGLE ? "0.0" : "0";
        }
        // Twelve figures first, so that noise cannot tip two equal values to either side of a half.
        BigDecimal number = new BigDecimal(value, new MathContext(12));
        int whole = number.round(new MathContext(4)).precision()
                - number.round(new MathContext(4)).scale();
        int decimals = switch (quantity) {
            case ANGLE -> 1;
            case COUNT -> 0;
            // A length of thousands is a place in survey coordinates.
            case LENGTH -> Math.max(2, 3 - whole);
            case AREA, RATIO -> Math.max(whole > 3 ? 0 : 2, 3 - whole);
            default -> Math.max(0, 4 - whole);
        };
        return number.setScale(Math.min(decimals, MOST_DECIMALS), RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Up to four decimals, or five figures of a small number, with no trailing zeros. */
    static String exact(double value) {
        BigDecimal number = Math.abs(value) >= 1
                ? new BigDecimal(value).setScale(4, RoundingMode.HALF_UP)
                : new BigDecimal(value, new MathContext(5)).setScale(12, RoundingMode.HALF_UP);
        return number.stripTrailingZeros().toPlainString();
    }

    static String inColumn(double value, Quantity quantity, double largest) {
        String widest = rounded(largest, quantity);
        if (!Double.isFinite(value) || !Double.isFinite(largest) || widest.contains("·")) {
            return rounded(value, quantity);
        }
        return new BigDecimal(value, new MathContext(12))
                .setScale(new BigDecimal(widest).scale(), RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Four figures and a power of ten, for a quantity that is tiny in metres. */
    private static String scientific(double value) {
        BigDecimal number = new BigDecimal(value, new MathContext(12)).round(new MathContext(4));
        int exponent = number.precision() - number.scale() - 1;
        StringBuilder power = new StringBuilder("·10⁻");
        String.valueOf(-exponent).chars().forEach(digit -> power.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return number.scaleByPowerOfTen(-exponent)
                        .setScale(3, RoundingMode.HALF_UP)
                        .toPlainString()
                + power;
    }
}
