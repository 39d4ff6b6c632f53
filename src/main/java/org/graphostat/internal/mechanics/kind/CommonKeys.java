package org.graphostat.internal.mechanics.kind;

import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.text.Units;

/** Keys of every problem that a kind may need to read. */
public final class CommonKeys {
    public static final Key<Units> UNITS = Key.choice("units", Units.values(), "the system of units; default si");

    private CommonKeys() {}

    /** The unit weight of water in the file's units. */
    public static double water(Block file) {
        return file.get(UNITS, Units.SI).water();
    }
}
