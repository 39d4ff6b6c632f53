package org.graphostat.internal.render.sheet;

import org.graphostat.internal.input.Round;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** A round scale: how much of a quantity one millimetre of paper stands for. */
public record Scale(Quantity quantity, double perMillimetre) {
    /** The scales on a draughtsman's rules. */
    private static final double[] METRIC = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5};

    /** Feet to the inch. */
    private static final double[] IMPERIAL = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8};

    private static final double[] FORCES = {1, 1.5, 2, 2.5, 3, 4, 5, 7.5};
    private static final double INCH = 25.4;

    /** A finer scale has too many zeros to be spelt as it was given. */
    private static final double FINEST_PLAIN = 1e-5;

    /** The finest round scale at which a millimetre holds {@code least}. */
    static Scale atLeast(Quantity quantity, double least, Units units) {
        double wanted = least > 0 && Double.isFinite(least) ? least : 1;
        if (quantity != Quantity.LENGTH) {
            return new Scale(
                    quantity,
                    Round.up(wanted, quantity.unit(units).isEmpty() || quantity == Quantity.ANGLE ? METRIC : FORCES));
        }
        return new Scale(
                quantity, units == Units.US ? Round.up(wanted * INCH, IMPERIAL) / INCH : Round.up(wanted, METRIC));
    }

    Scale coarser(Units units) {
        return atLeast(quantity, perMillimetre * 1.01, units);
    }

    Scale finer(Units units) {
        // Round scales lie between a fifth and a half apart.
        Scale finer = this;
        for (double share = 0.8; finer.perMillimetre > 0.99 * perMillimetre && share > 0.5; share *= 0.9) {
            finer = atLeast(quantity, share * perMillimetre, units);
        }
        return finer;
    }

    /** The greatest round amount whose bar is no longer than {@code millimetres}. */
    double barAmount(double millimetres) {
        return Round.down(millimetres * perMillimetre, 1, 2, 5);
    }

    Text statement(Units units) {
        if (quantity != Quantity.LENGTH) {
            return Text.of(
                    "1 mm = {0}",
                    perMillimetre < FINEST_PLAIN
                            ? Text.amount(perMillimetre, quantity)
                            : Text.given(perMillimetre, quantity));
        }
        double ratio = perMillimetre * units.millimetres();
        Text stated = Text.of("1 : {0}", Text.given(ratio, Quantity.RATIO));
        return units == Units.US
                ? Text.of("{0} (1 in = {1})", stated, Text.given(perMillimetre * INCH, quantity))
                : stated;
    }
}
