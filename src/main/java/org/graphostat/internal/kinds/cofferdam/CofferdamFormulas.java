package org.graphostat.internal.kinds.cofferdam;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.mechanics.report.Computed;

/** Krey's equations 50 and 52. */
final class CofferdamFormulas {
    private CofferdamFormulas() {}

    static List<Computed> of(Cofferdam dam) {
        double push = dam.water() * (dam.level() * dam.level() - dam.inner() * dam.inner()) / 2;
        double least =
                push / (dam.soil().unitWeight() * dam.height() * tan(dam.soil().friction()));
        List<Computed> values = new ArrayList<>(List.of(
                Computed.exact(Cofferdam.PUSH, push),
                Computed.exact(Cofferdam.LEAST, least),
                Computed.exact(Cofferdam.SHARE, least / dam.level())));
        dam.width().ifPresent(width -> values.add(Computed.exact(Cofferdam.SAFETY, width / least)));
        return values;
    }
}
