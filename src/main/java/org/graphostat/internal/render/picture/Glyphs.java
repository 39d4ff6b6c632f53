package org.graphostat.internal.render.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.graphostat.internal.render.export.Typeface;
import org.graphostat.internal.render.sheet.Page;

/** The outlines of letters, read from the bundled fonts. Safe for several threads. */
public final class Glyphs {
    /** A letter one unit high, with y downward. */
    record Glyph(Path2D outline, double advance, boolean known) {}

    private record Letter(Typeface face, int codePoint) {}

    private static final Map<Typeface, TrueTypeFont> FONTS = new EnumMap<>(Typeface.class);
    private static final Map<Letter, Glyph> GLYPHS = new ConcurrentHashMap<>();

    private Glyphs() {}

    static Glyph of(Typeface face, int letter) {
        return GLYPHS.computeIfAbsent(new Letter(face, letter), key -> read(face, letter));
    }

    /** The letters on these pages that the fonts lack. */
    public static String lacking(List<Page> pages) {
        StringBuilder lacking = new StringBuilder();
        pages.stream()
                .flatMap(page -> LineWork.lettering(page).stream())
                .flatMap(text -> text.pieces().stream())
                .flatMapToInt(piece -> Typesetting.letters(piece.letters()).codePoints())
                .distinct()
                .filter(letter -> !of(Typeface.REGULAR, letter).known())
                .forEach(lacking::appendCodePoint);
        return lacking.toString();
    }

    private static synchronized Glyph read(Typeface face, int letter) {
        try {
            TrueTypeFont font = FONTS.get(face);
            if (font == null) {
                try (InputStream in = face.open()) {
                    font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
                }
                FONTS.put(face, font);
            }
            int id = font.getUnicodeCmapLookup().getGlyphId(letter);
            GlyphData data = font.getGlyph().getGlyph(id);
            double unit = 1.0 / font.getUnitsPerEm();
            Path2D outline = new Path2D.Double(
                    data == null ? new Path2D.Double() : data.getPath(), AffineTransform.getScaleInstance(unit, -unit));
            return new Glyph(outline, unit * font.getAdvanceWidth(id), id != 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
