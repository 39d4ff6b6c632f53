package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;

/**
 * A truss with its fields, and where in the file its numbers stand.
 *
 * @param written the forces under {@code loads}, by their joints
 * @param origin the first joint in the problem's own coordinates
 */
record Truss(
        Framework truss, Notation notation, Optional<Generator> generator, Map<String, Point> written, Point origin)
        implements Problem {
    @Override
    public Construction construct() {
        return new TrussConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return new TrussFormulas(truss).results();
    }

    @Override
    public List<ResultGroup> groups() {
        List<ResultGroup> groups = new ArrayList<>(List.of(
                ResultGroup.governing(Greatest.TENSION.key, Greatest.COMPRESSION.key),
                ResultGroup.of("truss.reactions", "reaction.*"),
                ResultGroup.of("truss.section", "section.*")));
        generator.ifPresent(made -> {
            // The lower chord is generated first, and the upper one next.
            int upperEnd = made.bays() + made.upperJoints() + 1;
            groups.add(bars("truss.lower-chord", 0, made.bays()));
            groups.add(bars(made.roof() ? "truss.rafters" : "truss.upper-chord", made.bays(), upperEnd));
        });
        groups.add(ResultGroup.of(generator.isPresent() ? "truss.web" : "truss.bars", "force.*"));
        return groups;
    }

    private ResultGroup bars(String phrase, int from, int to) {
        return ResultGroup.of(
                phrase,
                IntStream.range(from, to)
                        .mapToObj(bar -> truss.force(bar).key())
                        .toArray(String[]::new));
    }
}
