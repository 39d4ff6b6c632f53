package org.graphostat.internal.kinds.earthpressure;

import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.formula.Coulomb;

/** The computed column of the table of coefficients. */
final class TableFormulas {
    private TableFormulas() {}

    static double coefficient(Angles angles) {
        return 2 * Coulomb.thrust(angles).size();
    }
}
