package org.graphostat.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The lines of a drawing among which its figure is sought. A drawing's only polyline is taken to be meant, with
 * whatever plainly belongs to it.
 *
 * @param sole that polyline, if there is one outside blocks
 * @param named whether the problem has said which layers it means
 * @param whole whether it has named several, or all, so that every ring counts
 * @param advice how to choose, for the end of a refusal
 */
record DxfChoice(List<Stroke> strokes, Optional<Stroke> sole, boolean named, boolean whole, Supplier<String> advice) {
    /** The chain that has the only polyline. */
    Optional<Chain> holding(List<Chain> chains) {
        return sole.flatMap(
                polyline -> chains.stream().filter(chain -> chain.has(polyline)).findFirst());
    }

    /** The only polyline by itself. */
    Chain alone() {
        return Joining.of(List.of(sole.orElseThrow()), Joining.GAP).get(0);
    }

    /** Refuses a drawing of which no chain is left. */
    List<Chain> some(List<Chain> chains) {
        if (chains.isEmpty()) {
            throw new BadInput(strokes.get(0).at(), "the lines are mere dots; draw them again" + advice.get());
        }
        return chains;
    }

    BadInput which(List<Chain> chains, String what) {
        List<String> places = chains.stream()
                .limit(4)
                .map(chain -> "from " + Refusal.shown(chain.corners().get(0).point()) + " on line "
                        + chain.first().at().line())
                .toList();
        return new BadInput(
                chains.get(0).first().at(),
                "it is not clear which is meant of " + what + " (" + String.join("; ", places)
                        + (chains.size() > 4 ? "; ..." : "") + "); keep only that one" + advice.get());
    }
}
