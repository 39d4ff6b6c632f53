package org.graphostat.oracle;

import java.util.EnumMap;
import java.util.Map;

/** How much of each feature a problem has: 1 for a usual amount. */
record Mix(Map<Feature, Double> amounts) {
    static Mix of(Feature... features) {
        Map<Feature, Double> amounts = new EnumMap<>(Feature.class);
        for (Feature feature : features) {
            amounts.put(feature, 1.0);
        }
        return new Mix(amounts);
    }

    Mix with(Feature feature, double amount) {
        Map<Feature, Double> more = new EnumMap<>(amounts);
        more.put(feature, amount);
        return new Mix(more);
    }

    double amount(Feature feature) {
        return amounts.getOrDefault(feature, 0.0);
    }

    boolean has(Feature feature) {
        return amount(feature) > 0;
    }
}
