package org.graphostat.internal.render.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphostat.internal.render.export.DxfWriter;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.picture.PngWriter;

/**
 * Tells by its content whether a file is as Graphostat wrote it. A file with a {@link Seal} is if the seal is intact.
 * One without, as the first release wrote them, is if it has that writer's very layout, which no other program keeps
 * when it saves. In doubt a file is the user's.
 */
public final class Provenance {
    /** All charts of coefficients share one edition, which tells them from the outputs of other commands. */
    public static final Seal CHART = Seal.of("table");

    /** No output is as large. */
    private static final long MOST_BYTES = 128L << 20;

    private static final String UNSEALED_SCHEMA = "e8193b96";

    private static final Pattern UNSEALED_CHART =
            Pattern.compile("\\A.PNG|(<title>|/Title \\()Coulomb(('|&apos;)s coefficients, by|s Beiwerte, nach)");

    private Provenance() {}

    /** Empty for what is missing, unreadable, huge or no plain file. */
    public static Optional<byte[]> read(Path file) {
        try {
            return Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES
                    ? Optional.of(Files.readAllBytes(file))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether the file is there, with this very text. */
    public static boolean holds(Path file, String text) {
        return read(file)
                .filter(old -> Seal.sum(old).equals(Seal.of(text).edition()))
                .isPresent();
    }

    /** Of the CSV files, this knows the results; {@link OwnTables} has the others. */
    public static boolean isOurs(Format format, byte[] file) {
        return switch (format) {
            case JSON -> OwnJson.read(file).isPresent();
            case CSV -> OwnTables.results(file).isPresent();
            case SVG, PNG, PDF, DXF, HTML ->
                Seal.in(file).map(Seal.Impression::intact).orElseGet(() -> hasOurLayout(format, file));
        };
    }

    public static boolean isSchema(byte[] file) {
        return Seal.in(file).map(Seal.Impression::intact).orElse(Seal.sum(file).equals(UNSEALED_SCHEMA));
    }

    /** Whether a picture of ours is a chart of coefficients. A PNG without a seal does not tell, and passes. */
    public static boolean isChart(byte[] file) {
        return Seal.in(file)
                .map(found -> found.seal().equals(CHART))
                .orElseGet(() ->
                        UNSEALED_CHART.matcher(new String(file, ISO_8859_1)).find());
    }

    private static boolean hasOurLayout(Format format, byte[] file) {
        String raw = new String(file, ISO_8859_1);
        String text = raw.replace("\r\n", "\n");
        return switch (format) {
            case SVG -> isSheet(text);
            case PNG -> isPicture(raw, ByteBuffer.wrap(file));
            case PDF -> isDocument(raw);
            case DXF ->
                text.startsWith(DxfWriter.SIGNATURE + "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n")
                        && text.endsWith("\n0\nENDSEC\n0\nEOF\n");
            case HTML -> isPage(text);
            case JSON, CSV -> false;
        };
    }

    private static boolean isSheet(String svg) {
        return svg.startsWith("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg stroke-linecap=\"round\" width=\"")
                && svg.contains(SvgWriter.SIGNATURE + " viewBox=")
                && svg.endsWith("</g></svg>\n")
                && !Pattern.compile("<(?!/|\\?xml |(svg|title|rect|g|path|line|circle|text|tspan)\\b)")
                        .matcher(svg)
                        .find();
    }

    private static boolean isPage(String html) {
        return Pattern.compile("<!DOCTYPE html>\n<html lang=\"..\" " + SvgWriter.SIGNATURE + ">\n<head>\n")
                        .matcher(html)
                        .lookingAt()
                && !html.contains("<!--")
                && (html.endsWith("</script>\n</body>\n</html>\n") || html.endsWith("</div>\n</body>\n</html>\n"));
    }

    /** The date and the identifier are blanked, the index is where the trailer says, and nothing is appended. */
    private static boolean isDocument(String pdf) {
        return Pattern.compile("\n/Creator \\(Graphostat\\)\n/Producer \\(Apache FOP[^\n]*\n {20,}\n")
                        .matcher(pdf)
                        .find()
                && pdf.indexOf("\nstartxref\n") == pdf.lastIndexOf("\nstartxref\n")
                && pdf.endsWith("\nstartxref\n" + (pdf.lastIndexOf("\nxref\n") + 1) + "\n%%EOF\n");
    }

    /** The chunks are the header, the resolution, our name and the pixels, in that order and no others. */
    private static boolean isPicture(String png, ByteBuffer bytes) {
        StringBuilder chunks = new StringBuilder();
        long at = Long.BYTES;
        while (at + 3 * Integer.BYTES <= png.length()) {
            int start = (int) at;
            chunks.append(png, start + Integer.BYTES, start + 2 * Integer.BYTES);
            at += 3 * Integer.BYTES + Integer.toUnsignedLong(bytes.getInt(start));
        }
        return at == png.length()
                && png.contains("tEXt" + PngWriter.SIGNATURE)
                && chunks.toString().replace("IDAT", "").equals("IHDRpHYstEXtIEND");
    }
}
