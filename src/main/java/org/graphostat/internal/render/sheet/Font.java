package org.graphostat.internal.render.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.graphostat.geometry.Point;
import org.graphostat.text.Run;

/**
 * A size, weight and colour of lettering, measured from a table of widths so that no system font is needed.
 *
 * @param least the size below which not even a subscript goes
 */
public record Font(double size, boolean bold, Ink ink, double least) {
    /** The least size that is still legible in print. */
    static final double LEAST = 2.5;

    /** Wide enough for any letter that the table lacks. */
    private static final int UNKNOWN = 1100;

    /** The same above U+FFFF, where the emoji are. */
    private static final int UNKNOWN_WIDE = 1300;

    private static final short[][] WIDTHS = load();

    public Font(double size, boolean bold, Ink ink) {
        this(size, bold, ink, LEAST);
    }

    static Font plain(double size, Ink ink) {
        return new Font(size, false, ink);
    }

    public double subscriptSize() {
        return Math.max(least, 0.72 * size);
    }

    public double subscriptDrop() {
        return 0.22 * size;
    }

    public double width(List<Run> runs) {
        short[] widths = WIDTHS[bold ? 1 : 0];
        double width = 0;
        for (Run run : runs) {
            int thousandths = 0;
            String letters = run.letters();
            for (int i = 0; i < letters.length(); i += Character.charCount(letters.codePointAt(i))) {
                int c = letters.codePointAt(i);
                thousandths += c < widths.length && widths[c] > 0 ? widths[c] : unlisted(c);
            }
            width += thousandths * (run.subscript() ? subscriptSize() : size) / 1000;
        }
        return width;
    }

    private static int unlisted(int letter) {
        int type = Character.getType(letter);
        if (type == Character.FORMAT || type == Character.NON_SPACING_MARK) {
            return 0;
        }
        return Character.isBmpCodePoint(letter) ? UNKNOWN : UNKNOWN_WIDE;
    }

    /** How far lettering reaches above its baseline. */
    double ascent() {
        return 0.78 * size;
    }

    /** How far these runs reach below their baseline. */
    double descent(List<Run> runs) {
        for (Run run : runs) {
            if (run.subscript()) {
                return 0.36 * size;
            }
        }
        return 0.18 * size;
    }

    Mark left(List<Run> runs, double x, double baseline) {
        return new Mark.Lettering(runs, new Point(x, baseline), 0, this);
    }

    Mark right(List<Run> runs, double x, double baseline) {
        return left(runs, x - width(runs), baseline);
    }

    private static short[][] load() {
        short[][] widths = new short[2][0x2270];
        try (InputStream in = Objects.requireNonNull(Font.class.getResourceAsStream("glyph-widths.txt"))) {
            for (String row : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (row.isEmpty() || row.startsWith("#")) {
                    continue;
                }
                String[] cells = row.replace('/', ' ').split(" ", -1);
                int first = Integer.parseInt(cells[0], 16);
                for (int i = 1; i < cells.length; i++) {
                    widths[(i - 1) % 2][first + (i - 1) / 2] = Short.parseShort(cells[i]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return widths;
    }
}
