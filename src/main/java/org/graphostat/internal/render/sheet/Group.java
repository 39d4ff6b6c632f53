package org.graphostat.internal.render.sheet;

import java.util.List;

/**
 * The marks of one element.
 *
 * @param name what it is, such as {@code load} or {@code label}
 * @param step the step that drew it; 0 if it is there from the start
 * @param link the name it shares with the same thing in other views; may be empty
 */
public record Group(String name, int step, String link, List<Mark> marks) {
    static Group of(String name, List<Mark> marks) {
        return new Group(name, 0, "", marks);
    }

    /** Whether this is the tint and hatching of an area, which lies under all lines. */
    public boolean isTint() {
        return !marks.isEmpty()
                && marks.get(0) instanceof Mark.Fill fill
                && fill.ink().isTint();
    }
}
