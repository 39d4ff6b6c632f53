package org.graphostat.internal.render.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.graphostat.construction.Table;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/**
 * The mark {@code seal:EDITION:CHECK} in a file. The check is a sum of the file's bytes, and fails once somebody has
 * edited it. This guards against accidents, not against forgery.
 *
 * @param edition a sum of what the file shows, the same in every format, paper and language
 */
public record Seal(String edition) {
    private static final String BLANK = "00000000";
    private static final Pattern MARK = Pattern.compile("seal:([0-9a-f]{8}):([0-9a-f]{8})");

    /** Values count to this many parts of their unit, so that rounding makes no new edition. */
    private static final double GRAIN = 1e6;

    /** The length of a PNG's signature and header, and of the sum that ends each of its chunks. */
    private static final int PNG_HEADER = 33;

    private static final int PNG_SUM = 4;

    /** A seal as a file has it. */
    public record Impression(Seal seal, boolean intact) {}

    public static Seal of(Report report) {
        StringBuilder shown = new StringBuilder(report.kind() + report.title() + report.units());
        for (List<Text> texts :
                List.of(report.construction().given(), report.construction().steps())) {
            for (Text text : texts) {
                shown.append('\n').append(text.plain(Language.EN, report.units()));
            }
        }
        for (Result result : report.results()) {
            shown.append('\n').append(result.topic().key()).append(Math.round(GRAIN * result.value()));
            if (result.claim().isPresent()) {
                shown.append(result.holds())
                        .append(Math.round(GRAIN * result.claim().get().value()));
            }
        }
        for (Table table : report.construction().tables()) {
            for (List<Double> row : table.rows()) {
                for (double cell : row) {
                    shown.append(',').append(Math.round(GRAIN * cell));
                }
            }
        }
        return of(shown.toString());
    }

    /** The seal of whatever these words describe. */
    public static Seal of(String content) {
        return new Seal(sum(content.getBytes(UTF_8)));
    }

    /** Eight hexadecimal digits. Carriage returns do not count, since version control adds and drops them. */
    public static String sum(byte[] content) {
        return sum(content, 0, 0);
    }

    /** The first seal in a file, if it has one. */
    public static Optional<Impression> in(byte[] file) {
        String text = new String(file, ISO_8859_1);
        Matcher mark = MARK.matcher(text);
        if (!mark.find()) {
            return Optional.empty();
        }
        int end = mark.end() + (text.startsWith("PNG", 1) ? PNG_SUM : 0);
        return Optional.of(new Impression(
                new Seal(mark.group(1)), mark.group(2).equals(sum(file, mark.start(2), Math.min(end, file.length)))));
    }

    /** The mark with its check left open, for a writer to put into a file that {@link #closed} then finishes. */
    public String open() {
        return "seal:" + edition + ":" + BLANK;
    }

    public byte[] closed(byte[] file) {
        return closed(file, 0);
    }

    /** Seals an SVG or an HTML page, in an attribute of its root. */
    public byte[] onMarkup(String markup) {
        return after(SvgWriter.SIGNATURE, " data-seal=\"" + open() + "\"", markup);
    }

    public byte[] onDxf(String drawing) {
        return after(DxfWriter.SIGNATURE, "999\n" + open() + "\n", drawing);
    }

    public String onSchema(String schema) {
        return new String(after("{\n", "  \"$comment\": \"" + open() + "\",\n", schema), UTF_8);
    }

    /** Seals a PNG, in a text chunk after its header. */
    public byte[] onPng(byte[] png) {
        byte[] chunk = ("tEXtComment\0" + open()).getBytes(ISO_8859_1);
        int start = PNG_HEADER + Integer.BYTES;
        byte[] file = closed(
                ByteBuffer.allocate(png.length + Integer.BYTES + chunk.length + PNG_SUM)
                        .put(png, 0, PNG_HEADER)
                        .putInt(chunk.length - "tEXt".length())
                        .put(chunk)
                        .putInt(0)
                        .put(png, PNG_HEADER, png.length - PNG_HEADER)
                        .array(),
                PNG_SUM);
        CRC32 sum = new CRC32();
        sum.update(file, start, chunk.length);
        ByteBuffer.wrap(file).putInt(start + chunk.length, (int) sum.getValue());
        return file;
    }

    private byte[] after(String anchor, String mark, String text) {
        int place = text.indexOf(anchor) + anchor.length();
        return closed(new StringBuilder(text).insert(place, mark).toString().getBytes(UTF_8));
    }

    /** Fills in the check, which leaves out itself and so many bytes after it. */
    private byte[] closed(byte[] file, int spared) {
        int end = new String(file, ISO_8859_1).indexOf(open()) + open().length();
        int start = end - BLANK.length();
        byte[] sealed = file.clone();
        System.arraycopy(sum(file, start, end + spared).getBytes(ISO_8859_1), 0, sealed, start, BLANK.length());
        return sealed;
    }

    private static String sum(byte[] content, int gapStart, int gapEnd) {
        CRC32 sum = new CRC32();
        add(content, 0, gapStart, sum);
        add(content, gapEnd, content.length, sum);
        String digits = Long.toHexString(sum.getValue());
        return BLANK.substring(digits.length()) + digits;
    }

    private static void add(byte[] content, int from, int to, CRC32 sum) {
        int start = from;
        for (int i = from; i <= to; i++) {
            if (i == to || content[i] == '\r') {
                sum.update(content, start, i - start);
                start = i + 1;
            }
        }
    }
}
