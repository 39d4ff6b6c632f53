package org.graphostat.internal.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphostat.text.Text;

/** Turns a file's bytes into text, and says where it has had to guess. */
final class Decoding {
    private static final int SAMPLE = 400;
    private static final int QUOTED = 15;
    private static final char UNKNOWN = '\ufffd';

    /** A text, and the indices of those of its characters that the encoding had no letter for. */
    private record Attempt(String text, List<Integer> strays) {}

    private Decoding() {}

    /** The text without its byte-order mark. {@code name} is what a warning calls the file. */
    static String text(byte[] bytes, String name, Consumer<Text> warnings) {
        Charset charset = wide(bytes).orElse(StandardCharsets.UTF_8);
        Attempt attempt = attempt(bytes, charset);
        String text = attempt.text();
        if (!attempt.strays().isEmpty()) {
            boolean legacy = charset.equals(StandardCharsets.UTF_8) && !showsUtf8(attempt);
            text = legacy ? new String(bytes, western()) : text;
            int first = legacy ? firstBeyondAscii(text) : attempt.strays().get(0);
            warnings.accept(Text.key(
                    legacy ? "input.code-page" : attempt.strays().size() == 1 ? "input.bad-byte" : "input.bad-bytes",
                    Position.at(text, first).in(name).cited(),
                    Text.verbatim(wordAt(text, first)),
                    Text.verbatim(charset.name()),
                    Text.verbatim(Integer.toString(attempt.strays().size()))));
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** UTF-16 or UTF-32, told by the mark, or by the zeros that go with plain letters. */
    private static Optional<Charset> wide(byte[] bytes) {
        int[] zeros = new int[4];
        int sample = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sample; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int fours = sample / 4;
        if (fours > 0 && zeros[3] == fours && 2 * zeros[2] > fours) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (fours > 0 && zeros[0] == fours && 2 * zeros[1] > fours) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        int odd = zeros[1] + zeros[3];
        int even = zeros[0] + zeros[2];
        if (mark == 0xfffe || (mark != 0xfeff && odd > fours / 2 && odd > 4 * even)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark == 0xfeff || (even > fours / 2 && even > 4 * odd)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** A stray byte in UTF-8 was most likely pasted from a Windows file, so it is read as that. */
    private static Attempt attempt(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        List<Integer> strays = new ArrayList<>();
        for (CoderResult stop = decoder.decode(in, out, true); stop.isError(); stop = decoder.decode(in, out, true)) {
            strays.add(out.position());
            boolean pasted = charset.equals(StandardCharsets.UTF_8) && stop.length() == 1;
            out.put(pasted ? new String(bytes, in.position(), 1, western()).charAt(0) : UNKNOWN);
            in.position(in.position() + stop.length());
        }
        return new Attempt(out.flip().toString(), strays);
    }

    /** Two letters of a code page may spell a rare one in UTF-8 by chance, but not a common one, and not often. */
    private static boolean showsUtf8(Attempt attempt) {
        String text = attempt.text();
        int sound = 0;
        int stray = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (stray < attempt.strays().size() && attempt.strays().get(stray) == i) {
                stray++;
            } else if (c == '\ufeff' || (c >= 0xa0 && c <= 0xff) || (c >= 0x2010 && c <= 0x22ff)) {
                return true;
            } else if (c > 0x7f) {
                sound++;
            }
        }
        return sound >= stray;
    }

    private static Charset western() {
        return Charset.forName("windows-1252");
    }

    private static int firstBeyondAscii(String text) {
        int at = 0;
        while (text.charAt(at) < 0x80) {
            at++;
        }
        return at;
    }

    private static String wordAt(String text, int at) {
        int from = at;
        int to = at + 1;
        while (from > Math.max(0, at - QUOTED) && Character.isLetterOrDigit(text.charAt(from - 1))) {
            from--;
        }
        while (to < Math.min(text.length(), at + QUOTED) && Character.isLetterOrDigit(text.charAt(to))) {
            to++;
        }
        return text.substring(from, to).replace(UNKNOWN, '?');
    }
}
