package org.graphostat.internal.mechanics.wall;

import org.graphostat.construction.Topic;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The results that both kinds of wall name alike. */
public final class WallTopics {
    public static final Topic THRUST = topic("thrust", Quantity.LINE_FORCE);

    private WallTopics() {}

    public static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("wall." + key), quantity);
    }
}
