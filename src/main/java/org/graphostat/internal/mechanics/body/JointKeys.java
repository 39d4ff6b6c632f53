package org.graphostat.internal.mechanics.body;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Refusal;
import org.graphostat.text.Quantity;

/** The keys that say where a body is cut. */
public final class JointKeys {
    public static final Key<Integer> JOINTS =
            Key.count("joints", 1, 2000, "so many evenly spaced joints, the base among them; default 5");
    public static final Key<List<Double>> LEVELS = Key.numbers(
            "joint_levels", Quantity.LENGTH, 2000, "instead of joints: y of each joint above the base, at the back");

    private JointKeys() {}

    /** The levels of the joints above the base, from the top down. */
    public static List<Double> levels(Block file, Outline outline) {
        file.atMostOne(JOINTS, LEVELS);
        if (!file.has(LEVELS)) {
            return outline.levels(file.get(JOINTS, 5));
        }
        NavigableSet<Double> levels = new TreeSet<>();
        for (int i = 0; i < file.get(LEVELS).size(); i++) {
            double level = file.get(LEVELS).get(i) - outline.origin().y();
            if (level < 0 || level >= outline.top()) {
                throw new Refusal(
                        "joint_levels." + i,
                        "this joint misses the body; give a y from %s to below %s",
                        outline.origin().y(),
                        outline.top() + outline.origin().y());
            }
            levels.add(level);
        }
        return List.copyOf(levels.descendingSet());
    }
}
