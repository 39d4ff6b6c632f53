package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/**
 * What a reader of points needs to know besides the file.
 *
 * @param units the problem's units, in which the points are handed back
 * @param statedUnit the length that {@code unit:} names, which overrides the file's own; empty if none is stated
 * @param warnings takes what the report must say about the reading
 */
record PointRequest(Units units, String statedUnit, Wanted wanted, Consumer<Text> warnings) {
    /** What the points are to be. */
    enum Wanted {
        /** The ground, which runs from the wall to the right. */
        GROUND,
        /** A wall's back, which runs upward. */
        BACK,
        /** Any other open line, such as an arch's. */
        LINE,
        /** One ring, such as a wall or a dam. */
        OUTLINE
    }

    /** The symbol of the problem's own length. */
    String problemUnit() {
        return Quantity.LENGTH.unit(units);
    }

    /** The problem's lengths in one stated unit; 1 if none is stated. */
    BigDecimal statedScale() {
        return Unit.parse(statedUnit).map(this::scale).orElse(BigDecimal.ONE);
    }

    /** The problem's lengths in one of another length. */
    BigDecimal scale(Unit length) {
        return length.convert(BigDecimal.ONE, Unit.parse(problemUnit()).orElseThrow())
                .orElseThrow();
    }

    void warn(Text warning) {
        warnings.accept(warning);
    }
}
