package org.graphostat.internal.render.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graphostat.geometry.Point;
import org.graphostat.text.Run;

/** What a writer has to be able to put on paper. */
public sealed interface Mark {
    /** An open or closed run of straight pieces. */
    record Stroke(List<Point> points, Pen pen) implements Mark {
        static Stroke of(Point from, Point to, Pen pen) {
            return new Stroke(List.of(from, to), pen);
        }
    }

    /** A filled polygon. */
    record Fill(List<Point> corners, Ink ink) implements Mark {}

    /** The small open circle of a marked point. */
    record Ring(Point centre, double radius, Pen pen) implements Mark {}

    /** One line of text, from the left end of its baseline, turned clockwise by {@code angle}. */
    record Lettering(List<Run> runs, Point at, double angle, Font font) implements Mark {
        private static final Pattern EXPONENT_EDGE = Pattern.compile("(?=⁻)|(?<=⁻[⁰¹²³⁴-⁹]{1,3})(?![⁰¹²³⁴-⁹])");

        /** The line cut where its style changes, for writers that set each piece by itself. */
        public List<Piece> pieces() {
            List<Piece> pieces = new ArrayList<>();
            double along = 0;
            for (Run run : merged()) {
                for (String letters : EXPONENT_EDGE.split(run.letters().replaceAll("\\p{Cntrl}", " "), -1)) {
                    // Fonts have only some of the raised digits, so an exponent is set from plain ones.
                    boolean raised = letters.startsWith("⁻");
                    String plain = raised ? Normalizer.normalize(letters, Normalizer.Form.NFKC) : letters;
                    double size = raised ? 0.7 * font.size() : run.subscript() ? font.subscriptSize() : font.size();
                    pieces.add(new Piece(
                            plain,
                            along,
                            raised ? -0.33 * font.size() : run.subscript() ? font.subscriptDrop() : 0,
                            size,
                            run.italic()));
                    along += font.width(List.of(new Run(letters, run.italic(), run.subscript())));
                }
            }
            pieces.removeIf(piece -> piece.letters().isEmpty());
            return pieces;
        }

        public boolean isEmpty() {
            for (Run run : runs) {
                if (!run.letters().isEmpty()) {
                    return false;
                }
            }
            return true;
        }

        /** The runs, with neighbours of one style joined. */
        public List<Run> merged() {
            List<Run> merged = new ArrayList<>();
            int next = 0;
            while (next < runs.size()) {
                Run first = runs.get(next);
                StringBuilder letters = new StringBuilder();
                while (next < runs.size()
                        && runs.get(next).italic() == first.italic()
                        && runs.get(next).subscript() == first.subscript()) {
                    letters.append(runs.get(next++).letters());
                }
                merged.add(new Run(letters.toString(), first.italic(), first.subscript()));
            }
            return merged;
        }
    }

    /** Letters of one style, which begin so far along their line and so far below it. */
    record Piece(String letters, double along, double drop, double size, boolean italic) {}

    /** A result that can be measured on the sheet: its length times {@code perMillimetre}. */
    record ResultLine(String key, double perMillimetre, Point from, Point to, Pen pen) implements Mark {}
}
