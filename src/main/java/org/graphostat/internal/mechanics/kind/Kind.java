package org.graphostat.internal.mechanics.kind;

import java.util.List;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;

/** A kind of problem. With a line in {@code Kinds} it gets sheet, exports, claims and key reference. */
public interface Kind {
    /** The word after {@code kind:}. */
    String name();

    /** Its keys, beside those that every problem has. */
    List<Key<?>> keys();

    /** Reads a checked file. */
    Problem read(Block file);
}
