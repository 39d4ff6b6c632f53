package org.graphostat.internal.kinds.truss;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphostat.construction.Construction;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;

/**
 * A truss with its fields, and where in the file its numbers stand.
 *
 * @param written the joints that {@code loads} names
 * @param origin the first joint in the problem's own coordinates
 */
record Truss(Framework truss, Notation notation, Optional<Generator> generator, Set<String> written, Point origin)
        implements Problem {
    @Override
    public Construction construct() {
        return new TrussConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return new TrussFormulas(truss).results(notation::force);
    }
}
