package org.graphostat.internal.render.sheet;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.text.Run;

/**
 * Fences what a user wrote from right to left with Unicode's invisible isolates. Unfenced, a Hebrew name would draw the
 * number after it to its other side, and turn that number's sign round.
 */
final class Isolates {
    private static final String LEFT_TO_RIGHT = "\u2066";
    private static final String RIGHT_TO_LEFT = "\u2067";
    private static final String END = "\u2069";

    /** No letter below this one runs from right to left. */
    private static final char FIRST_HEBREW = '\u0590';

    /** Nor does a raised digit, an arrow or a minus, and asking Java would load its tables. */
    private static final char FIRST_SIGN = '\u2070';

    private static final char LAST_SIGN = '\u22ff';

    private Isolates() {}

    static List<Run> around(List<Run> runs) {
        List<Run> fenced = new ArrayList<>(runs.size());
        for (Run run : runs) {
            String letters = run.letters();
            if (runsLeftward(letters)) {
                boolean rightward = new Bidi(letters, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
                letters = (rightward ? LEFT_TO_RIGHT : RIGHT_TO_LEFT) + letters + END;
            }
            fenced.add(new Run(letters, run.italic(), run.subscript()));
        }
        return fenced;
    }

    private static boolean runsLeftward(String letters) {
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            if (letter >= FIRST_HEBREW
                    && (letter < FIRST_SIGN || letter > LAST_SIGN)
                    && letter != '′'
                    && letter != '–') {
                return Bidi.requiresBidi(letters.toCharArray(), i, letters.length());
            }
        }
        return false;
    }

    /** Each line is set by itself, so an isolate that a line break has cut is closed, and opened again. */
    static void carryOver(List<List<Run>> lines) {
        String open = "";
        for (List<Run> line : lines) {
            if (!open.isEmpty()) {
                line.add(0, Run.upright(open));
            }
            for (Run run : line) {
                for (String fence : List.of(LEFT_TO_RIGHT, RIGHT_TO_LEFT)) {
                    open = run.letters().startsWith(fence) ? fence : open;
                }
                open = run.letters().endsWith(END) ? "" : open;
            }
            if (!open.isEmpty()) {
                line.add(Run.upright(END));
            }
        }
    }
}
