package org.graphostat.internal.render.sheet;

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

    private Isolates() {}

    static List<Run> around(List<Run> runs) {
        List<Run> fenced = new ArrayList<>(runs.size());
        for (Run run : runs) {
            String letters = run.letters();
            if (runsLeftward(letters)) {
                boolean rightward = letters.codePoints()
                        .filter(Character::isLetter)
                        .limit(1)
                        .noneMatch(Isolates::isLeftward);
                letters = (rightward ? LEFT_TO_RIGHT : RIGHT_TO_LEFT) + letters + END;
            }
            fenced.add(new Run(letters, run.italic(), run.subscript()));
        }
        return fenced;
    }

    private static boolean runsLeftward(String letters) {
        for (int i = 0; i < letters.length(); i++) {
            if (isLeftward(letters.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The blocks that Unicode sets aside for such scripts, and its marks for that direction. */
    private static boolean isLeftward(int letter) {
        return letter >= 0x0590
                && (letter <= 0x08FF
                        || letter == 0x200F
                        || letter == 0x202B
                        || letter == 0x202E
                        || (letter >= 0xFB1D && letter <= 0xFDFF)
                        || (letter >= 0xFE70 && letter <= 0xFEFC)
                        || (letter >= 0x10800 && letter <= 0x10FFF)
                        || (letter >= 0x1E800 && letter <= 0x1EFFF));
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
