package org.graphostat.internal.mechanics.wall;

import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The results that both kinds of wall name alike. */
public final class WallTopics {
    public static final Topic THRUST = topic("thrust", Quantity.LINE_FORCE);

    public static final ResultGroup IN_THE_BASE = ResultGroup.of(
            "base.group-base", "base_width", "normal", "shear", "stress_toe", "stress_heel", "centred_depth");

    private WallTopics() {}

    /** A wall that is sized answers with its width first. */
    public static ResultGroup governing(boolean sized) {
        return sized
                ? ResultGroup.governing(
                        "base_width", "overturning_safety", "sliding_safety", "stress_peak", "eccentricity")
                : ResultGroup.governing("overturning_safety", "sliding_safety", "stress_peak", "eccentricity");
    }

    public static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("wall." + key), quantity);
    }
}
