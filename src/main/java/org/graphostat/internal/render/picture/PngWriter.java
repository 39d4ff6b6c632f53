package org.graphostat.internal.render.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.ext.awt.image.codec.png.PNGEncodeParam;
import org.apache.batik.ext.awt.image.codec.png.PNGImageEncoder;
import org.graphostat.internal.render.export.Typeface;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;

/** A page as a PNG that knows its size on paper. */
public final class PngWriter {
    /** Marks a file as Graphostat's own. */
    public static final String SIGNATURE = "Software\0Graphostat";

    private static final double INCH = 25.4;

    private PngWriter() {}

    public static byte[] write(Page page, int dotsPerInch) {
        double scale = dotsPerInch / INCH;
        BufferedImage image = new BufferedImage(
                (int) Math.round(scale * page.paper().width()),
                (int) Math.round(scale * page.paper().height()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = GraphicsUtil.createGraphics(image);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(scale, scale);
            LineWork.paint(page, graphics);
            for (Mark.Lettering text : LineWork.lettering(page)) {
                letter(text, graphics);
            }
            PNGEncodeParam settings = PNGEncodeParam.getDefaultEncodeParam(image);
            int perMetre = (int) Math.round(1000 * scale);
            settings.setPhysicalDimension(perMetre, perMetre, 1);
            settings.setText(SIGNATURE.split("\0", -1));
            new PNGImageEncoder(out, settings).encode(image);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            graphics.dispose();
        }
        return out.toByteArray();
    }

    private static void letter(Mark.Lettering text, Graphics2D graphics) {
        graphics.setColor(Color.decode(text.font().ink().hex()));
        for (Mark.Piece piece : text.pieces()) {
            AffineTransform place = LineWork.place(text, piece);
            place.scale(piece.size(), piece.size());
            for (int letter : Typesetting.set(piece.letters()).codePoints().toArray()) {
                Glyphs.Glyph glyph = Glyphs.of(Typeface.of(text.font().bold(), piece.italic()), letter);
                graphics.fill(place.createTransformedShape(glyph.outline()));
                place.translate(glyph.advance(), 0);
            }
        }
    }
}
