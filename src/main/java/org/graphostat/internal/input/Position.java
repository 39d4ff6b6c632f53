package org.graphostat.internal.input;

import org.graphostat.text.Text;

/**
 * A place in a file, counted from 1. An empty {@code file} means the problem file itself.
 *
 * @param start where a value's text begins, as an index; −1 for what does not stand in the problem's text
 * @param end where it ends
 */
public record Position(String file, int line, int column, int start, int end) {
    public static final Position START = new Position("", 1, 1);

    public Position(String file, int line, int column) {
        this(file, line, column, -1, -1);
    }

    /** The place of an index in a text with any line ends. */
    static Position at(String text, int index) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < index; i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Position("", line, text.codePointCount(lineStart, index) + 1);
    }

    Position in(String other) {
        return new Position(other, line, column);
    }

    /** File and line, for a warning. The folder is left out, so that a sheet is the same wherever it is drawn. */
    public Text cited() {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return Text.key("input.place", Text.verbatim(name), Text.verbatim(Integer.toString(line)));
    }

    Position until(int index) {
        return new Position(file, line, column, start, index);
    }

    /** The same place, for a value that was made from what stands there. */
    Position derived() {
        return new Position(file, line, column);
    }
}
