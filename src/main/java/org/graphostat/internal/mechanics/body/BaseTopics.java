package org.graphostat.internal.mechanics.body;

import org.graphostat.construction.Topic;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The names of the results at a base. */
public final class BaseTopics {
    public static final Topic OVERTURNING_SAFETY = topic("overturning_safety", Quantity.RATIO);
    public static final Topic SLIDING_SAFETY = topic("sliding_safety", Quantity.RATIO);
    public static final Topic WIDTH = topic("base_width", Quantity.LENGTH);
    public static final Topic NORMAL = topic("normal", Quantity.LINE_FORCE);
    public static final Topic SHEAR = topic("shear", Quantity.LINE_FORCE);
    public static final Topic ECCENTRICITY = topic("eccentricity", Quantity.LENGTH);
    public static final Topic TOE = topic("stress_toe", Quantity.PRESSURE);
    public static final Topic HEEL = topic("stress_heel", Quantity.PRESSURE);
    public static final Topic PEAK = topic("stress_peak", Quantity.PRESSURE);
    public static final Topic OVERTURNING_RATIO = topic("overturning_ratio", Quantity.RATIO);
    public static final Topic SLIDING_RATIO = topic("sliding_ratio", Quantity.RATIO);

    private BaseTopics() {}

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("base." + key), quantity);
    }
}
