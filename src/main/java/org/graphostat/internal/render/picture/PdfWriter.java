package org.graphostat.internal.render.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.fop.apps.io.ResourceResolverFactory;
import org.apache.fop.fonts.CustomFont;
import org.apache.fop.fonts.EmbeddingMode;
import org.apache.fop.fonts.EncodingMode;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.fonts.FontLoader;
import org.apache.fop.fonts.FontTriplet;
import org.apache.fop.fonts.FontUris;
import org.apache.fop.svg.PDFDocumentGraphics2D;
import org.apache.xmlgraphics.io.Resource;
import org.apache.xmlgraphics.io.ResourceResolver;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.Typeface;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;

/** Pages as one PDF, true to scale, with real text in embedded fonts. */
public final class PdfWriter {
    private static final double POINTS = 72 / 25.4;

    /** FOP takes font sizes in thousandths. Letters are set at this size, and then scaled. */
    private static final int EM = 10;

    private final FontInfo fonts = new FontInfo();
    private final Map<Typeface, FontTriplet> loaded = new EnumMap<>(Typeface.class);

    private PdfWriter() {}

    /** The pages are of one paper. */
    public static byte[] write(List<Page> pages, Seal seal) {
        try {
            return seal.closed(undated(new PdfWriter().document(pages), "%" + seal.open()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] document(List<Page> pages) throws IOException {
        Page first = pages.get(0);
        // FOP's pages are whole points. What that adds is margin, so the scale is not touched.
        int width = (int) Math.round(POINTS * first.paper().width());
        int height = (int) Math.round(POINTS * first.paper().height());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PDFDocumentGraphics2D pdf = new PDFDocumentGraphics2D(false);
        pdf.setFontInfo(fonts);
        pdf.getPDFDocument().getInfo().setTitle(first.title());
        pdf.getPDFDocument().getInfo().setCreator("Graphostat");
        pdf.setupDocument(out, width, height);
        for (int i = 0; i < pages.size(); i++) {
            if (i > 0) {
                pdf.nextPage();
            }
            pdf.setGraphicContext(new GraphicContext());
            pdf.scale(POINTS, POINTS);
            LineWork.paint(pages.get(i), pdf);
            for (Mark.Lettering text : LineWork.lettering(pages.get(i))) {
                letter(text, pdf);
            }
        }
        pdf.finish();
        return out.toByteArray();
    }

    private void letter(Mark.Lettering text, PDFDocumentGraphics2D pdf) throws IOException {
        AffineTransform paper = pdf.getTransform();
        pdf.setColor(Color.decode(text.font().ink().hex()));
        for (Mark.Piece piece : text.pieces()) {
            pdf.transform(LineWork.place(text, piece));
            pdf.scale(piece.size() / EM, piece.size() / EM);
            pdf.setOverrideFontState(
                    fonts.getFontInstance(font(Typeface.of(text.font().bold(), piece.italic())), 1000 * EM));
            pdf.drawString(known(Typesetting.set(piece.letters())), 0f, 0f);
            pdf.setTransform(paper);
        }
    }

    private static String known(String letters) {
        StringBuilder known = new StringBuilder();
        letters.codePoints()
                .forEach(letter -> known.appendCodePoint(
                        Glyphs.of(Typeface.REGULAR, letter).known() ? letter : '□'));
        return known.toString();
    }

    private FontTriplet font(Typeface face) throws IOException {
        FontTriplet name = loaded.get(face);
        if (name == null) {
            URI place = URI.create(face.name() + ".ttf");
            CustomFont font = FontLoader.loadFont(
                    new FontUris(place, null),
                    null,
                    true,
                    EmbeddingMode.SUBSET,
                    EncodingMode.CID,
                    false,
                    false,
                    ResourceResolverFactory.createInternalResourceResolver(place, new Bundled(face)),
                    false,
                    false,
                    false);
            name = new FontTriplet(face.name(), "normal", 400);
            fonts.addMetrics("F" + face.name(), font);
            fonts.addFontProperties("F" + face.name(), name);
            loaded.put(face, name);
        }
        return name;
    }

    /**
     * Drops the clock's marks, so that the same input gives the same bytes. A comment takes the date's place. The date's
     * length depends on the time zone, so the index is moved by the difference.
     */
    private static byte[] undated(byte[] pdf, String comment) {
        String text = new String(pdf, StandardCharsets.ISO_8859_1);
        int start = text.indexOf("\n/CreationDate (D:") + 1;
        int end = text.indexOf('\n', start);
        int index = text.lastIndexOf("\nxref\n");
        int shift = comment.length() - (end - start);
        String tail = Pattern.compile("(?m)^\\d{10}(?= 00000 n)|(?<=startxref\n)\\d+")
                .matcher(text.substring(index).replaceFirst(" */ID \\[<\\w+> <\\w+>]\n", ""))
                .replaceAll(place -> {
                    int old = Integer.parseInt(place.group());
                    int digits = place.group().startsWith("0") ? place.group().length() : 1;
                    return String.format(Locale.ROOT, "%0" + digits + "d", old > start ? old + shift : old);
                });
        return (text.substring(0, start) + comment + text.substring(end, index) + tail)
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Hands FOP a font from the jar, whatever it asks for. */
    private record Bundled(Typeface face) implements ResourceResolver {
        @Override
        public Resource getResource(URI uri) {
            return new Resource(face.open());
        }

        @Override
        public OutputStream getOutputStream(URI uri) throws IOException {
            throw new IOException("fonts are only read");
        }
    }
}
