package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.text.Text;

/** Says in plain words what an unfinished structure still needs, as far as counting its parts can tell. */
final class Lacks {
    private Lacks() {}

    static List<Text> of(Structure given) {
        List<Text> lacks = new ArrayList<>();
        if (given.isTruss() && !given.has("generate")) {
            truss(given, lacks);
        } else if (given.takes("hinges")) {
            int holds =
                    given.names("supports").size() + 2 * given.names("fixed").size();
            count(2 + given.names("hinges").size() - holds, "beam", lacks);
        }
        given.cornerKey()
                .filter(key -> key.endsWith("outline") && isUntraced(given))
                .ifPresent(key -> lacks.add(Text.key("build.lacks-corners")));
        boolean unloaded = given.takes("forces")
                ? given.names("forces").isEmpty()
                : (given.span().isPresent() || !given.bars().isEmpty())
                        && given.names("loads").isEmpty();
        if (unloaded) {
            lacks.add(Text.key("build.lacks-load"));
        }
        return lacks;
    }

    /** Whether an outline is wanted, and has not yet the corners to be one. */
    static boolean isUntraced(Structure given) {
        return given.cornerKey()
                        .filter(key -> key.endsWith("outline") && !given.has(Rewrite.parent(key) + ".height"))
                        .filter(key -> given.names(key).size() < 3
                                && !(given.has(key) && !given.word(key).isEmpty()))
                        .isPresent()
                && given.corners().stream().allMatch(line -> line.points().size() < 3);
    }

    private static void truss(Structure given, List<Text> lacks) {
        int bars = given.bars().size();
        if (bars == 0) {
            lacks.add(Text.key("build.lacks-bars"));
            return;
        }
        int holds = given.names("supports").stream()
                .mapToInt(joint -> given.isPinned(joint) ? 2 : 1)
                .sum();
        if (holds < 3) {
            lacks.add(Text.key(holds == 0 ? "build.lacks-supports" : "build.lacks-support"));
        }
        count(2 * given.joints().size() - bars - Math.max(3, holds), "truss", lacks);
    }

    private static void count(int missing, String of, List<Text> lacks) {
        if (missing != 0) {
            String phrase = "build." + of + (missing > 0 ? "-short" : "-over");
            lacks.add(
                    Math.abs(missing) == 1
                            ? Text.key(phrase + "-1")
                            : Text.key(phrase, Text.verbatim("" + Math.abs(missing))));
        }
    }
}
