package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.graphostat.internal.render.sheet.Spread.Scaled;

/** Steps figures up through the round scales, as long as they fit together. */
final class Growth {
    /** A figure steps up through the round scales at most so often. */
    private static final int MOST_STEPS = 8;

    private Growth() {}

    /** Enlarges the figures in turns until none can grow: the main one first, then those with lengths, then the rest. */
    static List<Scaled> of(List<Scaled> views, Predicate<List<Scaled>> fits) {
        List<Scaled> grown = new ArrayList<>(views);
        List<Integer> growing = new ArrayList<>();
        for (boolean lengths : new boolean[] {true, false}) {
            for (int i = 0; i < views.size(); i++) {
                if (lengths
                        == (i == 0
                                || (views.get(i).length() > 0 && !views.get(i).isUpright()))) {
                    growing.add(i);
                }
            }
        }
        for (int step = 0; step < MOST_STEPS && !growing.isEmpty(); step++) {
            growing.removeIf(index -> !grow(grown, index, fits));
        }
        return grown;
    }

    private static boolean grow(List<Scaled> grown, int index, Predicate<List<Scaled>> fits) {
        Scaled before = grown.get(index);
        for (Fitting.Fit larger : before.view().larger(before.fit())) {
            List<Scaled> tried = new ArrayList<>(grown);
            tried.set(index, new Scaled(before.view(), larger));
            // Diagrams over one height keep one scale for it, so that they can be compared.
            for (int i = 1; i < tried.size() && index > 0; i++) {
                Scaled other = grown.get(i);
                if (i != index && before.isUpright() && other.isUpright() && other.length() == before.length()) {
                    tried.set(i, new Scaled(other.view(), other.view().asTallAs(other.fit(), larger)));
                }
            }
            if ((index == 0 || isModest(before, tried.get(index), grown.get(0))) && fits.test(tried)) {
                Collections.copy(grown, tried);
                return true;
            }
        }
        return false;
    }

    /** A lesser figure that outgrew the main one, on paper or in its lengths, would be taken for it. */
    private static boolean isModest(Scaled before, Scaled after, Scaled main) {
        return covered(after.fit()) <= covered(main.fit())
                && after.length() >= Math.min(before.length(), main.length());
    }

    private static double covered(Fitting.Fit fit) {
        return fit.figure().width() * fit.figure().height();
    }
}
