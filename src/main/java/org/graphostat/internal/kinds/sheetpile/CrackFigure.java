package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.soil.wedge.Crack;
import org.graphostat.text.Text;

/** The tension cracks behind a sheet pile: their foot on the section, and what their water would do if they are taken as dry. */
final class CrackFigure {
    private CrackFigure() {}

    static void draw(Board site, SheetPile pile, WallForces forces, double toe, double reach) {
        for (Crack crack : forces.cracks()) {
            if (crack.top() == pile.height() && crack.bottom() > toe) {
                BackfillFigure.cracks(site, pile.backfill().ground(), crack.depth(), reach);
            }
        }
        if (pile.backfill().water().inCrack()
                && !forces.crackWater(pile.top(), toe).isEmpty()) {
            site.step(Text.key("earth.crack-water"));
        }
    }

    static void warn(Draft draft, SheetPile pile, WallForces forces, double toe) {
        if (pile.backfill().water().inCrack()
                || forces.crackWater(pile.top(), toe).isEmpty()) {
            return;
        }
        draft.warn(flooded(pile)
                .map(wet -> Text.key("pile.dry-crack", results(pile, wet)))
                .orElse(Text.key("pile.dry-crack-unsolved")));
    }

    /** Clay that stands by itself loads no wall, until its crack fills. */
    static Refusal withHint(Refusal refusal, SheetPile pile) {
        return pile.backfill().water().inCrack() || flooded(pile).isEmpty()
                ? refusal
                : new Refusal(
                        refusal.path(),
                        "%s. The tension crack is taken as dry, but water in it would load the wall; to count that, write water: {in_crack: true}",
                        String.valueOf(refusal.getMessage()));
    }

    private static Optional<Construction> flooded(SheetPile pile) {
        try {
            return Optional.of(new SheetPileConstruction(pile.flooded()).draw());
        } catch (Refusal unsolved) {
            return Optional.empty();
        }
    }

    private static Text results(SheetPile pile, Construction wet) {
        List<Text> results = new ArrayList<>();
        if (pile.given().isPresent()) {
            add(results, wet, "safety", "n");
        } else if (pile.method() == SheetPile.Method.BLUM) {
            add(results, wet, "driven_depth", "D");
        } else {
            add(results, wet, "embedment", "t");
        }
        add(results, wet, "anchor_force", "A");
        add(results, wet, "max_moment", "M");
        return Text.join(", ", results);
    }

    private static void add(List<Text> results, Construction wet, String key, String symbol) {
        wet.measure(key)
                .ifPresent(found -> results.add(
                        Text.equation(symbol, found.value(), found.topic().quantity())));
    }
}
