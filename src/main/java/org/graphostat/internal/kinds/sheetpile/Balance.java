package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.statics.ForceTable;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The forces that the funicular was drawn with, summed by their source: on the section, and in the table of forces. */
final class Balance {
    private final SheetPile pile;
    private final Map<WallForces.Source, List<Force>> loads = new EnumMap<>(WallForces.Source.class);

    Balance(SheetPile pile, WallForces forces, SheetPile.Loading loading, List<Double> levels) {
        this.pile = pile;
        for (int i = 1; i < levels.size(); i++) {
            forces.between(
                    loading,
                    levels.get(i - 1),
                    levels.get(i),
                    (source, force) -> loads.computeIfAbsent(source, none -> new ArrayList<>())
                            .add(force));
        }
    }

    /** Where the resultant of the earth resistance meets the wall. */
    Point resistance() {
        return onTheWall(Funicular.resultant(loads.getOrDefault(WallForces.Source.RESISTANCE, List.of()))
                        .orElseThrow())
                .at();
    }

    void arrows(Board site) {
        loads.forEach((source, forces) -> Funicular.resultant(forces)
                .filter(force -> source != WallForces.Source.HEAD)
                .ifPresent(force -> site.pointer(
                                source.resists() ? Role.REACTION : Role.LOAD,
                                onTheWall(force).at(),
                                force.vector())
                        .label(source.letter)
                        .link(source == WallForces.Source.RESISTANCE ? "resistance_depth" : "")));
    }

    /** Moments are taken about F: at the anchor, or at the foot of a free wall. */
    void table(Board site, Funicular.Closing closing, boolean withToeForce) {
        Force anchor = onTheWall(closing.pin());
        Force toe = onTheWall(closing.roller());
        Point pivot = site.point("F", pile.anchor().isPresent() ? anchor.at() : toe.at());
        ForceTable table = new ForceTable(pivot);
        loads.forEach((source, forces) ->
                table.add(name(source.letter, source.name().toLowerCase(Locale.ROOT)), forces));
        table.add(name("A", "anchor"), anchor);
        if (withToeForce) {
            table.add(name("C", "toe"), toe);
        }
        Text heading = Text.key("pile.forces", Text.equation("y", pivot.y(), Quantity.LENGTH));
        site.draft()
                .table(table.table(
                        "forces", heading, pile.force(), pile.moment().quantity()));
    }

    private static Text name(String letter, String row) {
        return Text.of("{0} {1}", Text.symbol(letter), Text.key("pile.row-" + row));
    }

    private static Force onTheWall(Force force) {
        return new Force(new Point(0, force.at().y()), force.vector());
    }
}
