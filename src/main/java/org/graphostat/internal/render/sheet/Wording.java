package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.text.Language;
import org.graphostat.text.Run;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/**
 * The language and units that a sheet is lettered in.
 *
 * @param least the smallest lettering that can be read on it
 * @param screen whether it is shown at a size of the window's choosing, at which no stated scale would be true
 */
record Wording(Language language, Units units, double least, boolean screen) {
    /** For paper. */
    Wording(Language language, Units units) {
        this(language, units, Font.LEAST, false);
    }

    Font legible(Font font) {
        return least > font.least() ? new Font(Math.max(least, font.size()), font.bold(), font.ink(), least) : font;
    }

    List<Run> runs(Text text) {
        return Isolates.around(text.runs(language, units));
    }

    List<Run> phrase(String key, Text... arguments) {
        return runs(Text.key(key, arguments));
    }

    /** Breaks text into lines at spaces, and inside a word that is too long for one. */
    List<List<Run>> wrap(Text text, Font font, double width) {
        List<List<Run>> lines = new ArrayList<>();
        List<Run> line = new ArrayList<>();
        double used = 0;
        double space = font.width(List.of(Run.upright(" ")));
        for (List<Run> word : words(runs(text))) {
            double length = font.width(word);
            if (!line.isEmpty() && used + space + length > width) {
                lines.add(line);
                line = new ArrayList<>();
                used = 0;
            } else if (!line.isEmpty()) {
                line.add(Run.upright(" "));
                used += space;
            }
            for (Run piece : length > width ? letters(word) : word) {
                double next = font.width(List.of(piece));
                if (length > width && !line.isEmpty() && used + next > width) {
                    lines.add(line);
                    line = new ArrayList<>();
                    used = 0;
                }
                line.add(piece);
                used += next;
            }
        }
        lines.add(line);
        Isolates.carryOver(lines);
        return lines;
    }

    private static List<List<Run>> words(List<Run> runs) {
        List<List<Run>> words = new ArrayList<>();
        List<Run> word = new ArrayList<>();
        for (Run run : runs) {
            String[] pieces =
                    run.letters().replace('\n', ' ').replace('\t', ' ').split(" ", -1);
            for (int i = 0; i < pieces.length; i++) {
                if (i > 0 && !word.isEmpty()) {
                    words.add(word);
                    word = new ArrayList<>();
                }
                if (!pieces[i].isEmpty()) {
                    word.add(new Run(pieces[i], run.italic(), run.subscript()));
                }
            }
        }
        if (!word.isEmpty()) {
            words.add(word);
        }
        return words;
    }

    private static List<Run> letters(List<Run> word) {
        List<Run> letters = new ArrayList<>();
        for (Run run : word) {
            run.letters()
                    .codePoints()
                    .forEach(
                            c -> letters.add(new Run(new String(Character.toChars(c)), run.italic(), run.subscript())));
        }
        return letters;
    }
}
