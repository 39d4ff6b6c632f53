package org.graphostat.internal.render.picture;

import java.text.Bidi;
import java.text.Normalizer;
import org.graphostat.internal.render.export.Typeface;

/** What a browser does for SVG, and PNG and PDF must do themselves: choose the letters to set, from left to right. */
final class Typesetting {
    /** Pairs of signs that change places in text that runs leftward. */
    private static final String MIRRORED = "()[]{}<>«»‹›≤≥";

    private static final int VARIATION_SELECTORS = 0xfe00;

    private Typesetting() {}

    static String set(String written) {
        return letters(ordered(Normalizer.normalize(written, Normalizer.Form.NFC)));
    }

    /** In the order of writing. An accent that was typed by itself is joined to its letter. */
    static String letters(String written) {
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(written, Normalizer.Form.NFC)
                .codePoints()
                .forEach(letter -> letters.append(substitute(letter)));
        return letters.toString();
    }

    private static String ordered(String written) {
        if (!Bidi.requiresBidi(written.toCharArray(), 0, written.length())) {
            return written;
        }
        Bidi bidi = new Bidi(written, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = written.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : leftward(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String leftward(String run) {
        StringBuilder turned = new StringBuilder(run).reverse();
        for (int i = 0; i < turned.length(); i++) {
            int sign = MIRRORED.indexOf(turned.charAt(i));
            if (sign >= 0) {
                turned.setCharAt(i, MIRRORED.charAt(sign ^ 1));
            }
        }
        return turned.toString();
    }

    /** Nothing for what is invisible, and the plain letter for one that the fonts lack, such as a formula editor's φ. */
    private static String substitute(int letter) {
        String own = Character.toString(letter);
        if (Character.getType(letter) == Character.FORMAT || (letter & ~0xf) == VARIATION_SELECTORS) {
            return "";
        } else if (Character.isBmpCodePoint(letter)) {
            return own;
        }
        String plain = Normalizer.normalize(own, Normalizer.Form.NFKC);
        return plain.codePoints()
                        .allMatch(one -> Glyphs.of(Typeface.REGULAR, one).known())
                ? plain
                : own;
    }
}
