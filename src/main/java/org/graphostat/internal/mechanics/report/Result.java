package org.graphostat.internal.mechanics.report;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.How;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** One result by both routes. A factor with no bound is infinite; a route that does not yield it is empty. */
public record Result(
        Topic topic, OptionalDouble drawn, OptionalDouble computed, How how, Check check, Optional<Claim> claim) {
    /** What came of holding the two routes together. */
    public enum Check {
        AGREES,
        DISAGREES,
        /** Only one route gives a value. */
        UNCHECKED
    }

    /** Whether nothing speaks against it. */
    public boolean agrees() {
        return check != Check.DISAGREES;
    }

    public boolean isUnchecked() {
        return check == Check.UNCHECKED;
    }
    /** The value that claims are held against: the drawn one where there is one. */
    public double value() {
        return drawn.isPresent() ? drawn.getAsDouble() : computed.orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the claim, if any, is met. */
    public boolean holds() {
        if (claim.isEmpty()) {
            return true;
        }
        double slack = Double.isFinite(value()) ? Tolerance.RELATIVE * Math.abs(value()) : 0;
        return Math.abs(claim.get().value() - value()) <= claim.get().tolerance() + slack;
    }

    /** In words, how far the claim is off: as a percentage where that has a meaning. */
    public Text deviation() {
        if (Double.isInfinite(value())) {
            return Text.key("sheet.no-value");
        }
        double gap = claim.orElseThrow().value() - value();
        boolean absolute = value() == 0 || topic.quantity() == Quantity.ANGLE;
        Text sign = Text.verbatim(gap > 0 ? "+" : "");
        return Text.key(
                "sheet.missed",
                absolute
                        ? Text.of("{0}{1}", sign, Text.amount(gap, topic.quantity()))
                        : Text.of("{0}{1}\u00a0%", sign, Text.number(100 * gap / Math.abs(value()), Quantity.ANGLE)));
    }
}
