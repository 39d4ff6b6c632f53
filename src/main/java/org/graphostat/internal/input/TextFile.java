package org.graphostat.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.graphostat.text.Text;

/** Reads text as editors and spreadsheets save it: UTF-8, -16 or -32, with or without a mark, or Windows-1252. */
public final class TextFile {
    private static final int MOST_BYTES = 8 << 20;

    /** How workbooks, archives, PDF and pictures begin. */
    private static final List<String> NO_TEXT =
            List.of("PK\3\4", "\320\317\21\340", "\37\213", "%PDF-", "\211PNG", "\377\330\377");

    /** How UTF-7 begins, and GB 18030 with its mark. */
    private static final List<String> OTHER_ENCODINGS = List.of("+/v8", "+/v9", "+/v+", "+/v/", "\204\61\225\63");

    private TextFile() {}

    /** Reads a file; a failure is reported at {@code blame}. */
    public static String read(Path file, Position blame) {
        return read(file, blame, warning -> {});
    }

    /** The same, with a warning if the encoding had to be guessed, or a byte does not fit it. */
    public static String read(Path file, Position blame, Consumer<Text> warnings) {
        if (!Files.isRegularFile(file)) {
            throw new BadInput(blame, "there is no file '" + file + "'; check the name and the folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInput(blame, "'" + file + "' is larger than 8 MB; thin out its points");
            }
            String start = new String(bytes, 0, Math.min(8, bytes.length), StandardCharsets.ISO_8859_1);
            if (NO_TEXT.stream().anyMatch(start::startsWith)) {
                throw new BadInput(
                        blame,
                        "'" + file
                                + "' is a workbook, an archive or a picture, not a text; save a table as CSV, and a problem as plain text");
            } else if (OTHER_ENCODINGS.stream().anyMatch(start::startsWith)) {
                throw new BadInput(blame, "'" + file + "' is in an encoding that is not read; save it as UTF-8");
            }
            return Decoding.text(bytes, file.toString(), warnings);
        } catch (IOException e) {
            throw new BadInput(blame, "'" + file + "' cannot be read; check its permissions");
        }
    }

    /** A text that came by another way, held to the limits of a file and without its byte order mark. */
    public static String checked(String text) {
        if (text.length() > MOST_BYTES
                || (text.length() > MOST_BYTES / 3 && text.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES)) {
            throw new BadInput(Position.START, "the text is larger than 8 MB; thin out its points");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** A text that travels in the jar, beside a class. */
    public static String bundled(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
