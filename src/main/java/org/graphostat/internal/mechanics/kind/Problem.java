package org.graphostat.internal.mechanics.kind;

import java.util.List;
import org.graphostat.construction.Construction;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;

/** A problem that has been read. Its two routes share the given data and nothing else; either may throw a refusal. */
public interface Problem {
    /** Carries out the construction, and measures the results on it. */
    Construction construct();

    /** Finds the same results by formulas, in the order that JSON and CSV list them. */
    List<Computed> compute();

    /** How the sheet sorts the results: the governing ones, and then the rest under headings. */
    default List<ResultGroup> groups() {
        return List.of();
    }

    /**
     * Where the origin of the first view lies in the problem's own coordinates. Constructions work near their origin, so
     * that survey coordinates cost no accuracy.
     */
    default Point origin() {
        return Point.ORIGIN;
    }
}
