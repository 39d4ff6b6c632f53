package org.graphostat.internal.kinds.pile;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.List;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.formula.Coulomb;

/** Krey's equations 55 and 56, for piles and wells. */
final class PileFormulas {
    private PileFormulas() {}

    static List<Computed> of(Pile pile) {
        double phi = pile.soil().friction();
        double stress = pile.soil().unitWeight() * pile.length();
        double factor = tan(45 + phi / 2) / tan(45 - phi / 2);
        double point = factor * pile.lateral() * stress * pile.area();
        double lateral = pile.well()
                ? 2
                        * Coulomb.thrust(Angles.level(phi, pile.friction(), State.ACTIVE))
                                .horizontal()
                : pile.lateral();
        double shaft = pile.perimeter() * lateral * stress * pile.length() / 2 * tan(pile.friction());
        return List.of(
                Computed.exact(Pile.FACTOR, factor),
                Computed.exact(Pile.POINT, point),
                Computed.exact(Pile.SHAFT, shaft),
                Computed.exact(Pile.BEARING, point + shaft));
    }
}
