package org.graphostat.internal.mechanics.statics;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Pieces of lettering that many kinds need. */
public final class Words {
    private Words() {}

    /** A point in the problem's own coordinates. */
    public static Text coordinates(Point local, Point origin) {
        Text x = Text.given(local.x() + origin.x(), Quantity.RATIO);
        Text y = Text.given(local.y() + origin.y(), Quantity.RATIO);
        return Text.translated("({0},\u00a0{1})", "({0};\u00a0{1})", x, y);
    }

    /** A pair of lengths or of forces, with their unit. */
    public static Text pair(Point point, Quantity quantity) {
        return Text.of("{0}\u00a0{1}", coordinates(point, Point.ORIGIN), unit(quantity));
    }

    /** A letter with a number below it. */
    public static String indexed(String letter, int index) {
        return letter + "_{" + index + "}";
    }

    /** A letter and its value without the unit, for a view that states its scale. */
    public static Text valued(String symbol, double value, Quantity quantity) {
        return Text.of("{0} = {1}", Text.symbol(symbol), Text.number(value, quantity));
    }

    public static Text count(int number) {
        return Text.verbatim(String.valueOf(number));
    }

    public static Text list(Text... parts) {
        return Text.join(", ", List.of(parts));
    }

    /** The name of a chart's axis, with its unit. */
    public static Text axis(String symbol, Quantity quantity) {
        return Text.of("{0} [{1}]", Text.symbol(symbol), unit(quantity));
    }

    private static Text unit(Quantity quantity) {
        return (language, units) -> Text.verbatim(quantity.unit(units)).runs(language, units);
    }
}
