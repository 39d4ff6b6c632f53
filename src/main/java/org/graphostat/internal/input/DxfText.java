package org.graphostat.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.text.Text;

/** The text of a DXF: UTF-8 from AutoCAD 2007 on, and before that the code page that its header names. */
final class DxfText {
    private static final int MOST_BYTES = 32 << 20;
    private static final String FIRST_IN_UTF8 = "AC1021";
    private static final Pattern ESCAPE = Pattern.compile("(?i)\\\\(?:U\\+|M\\+([1-5]))([0-9a-f]{4})");

    /** The code pages of the escapes \M+1 to \M+5. */
    private static final List<String> ASIAN = List.of("932", "950", "949", "1361", "936");

    private DxfText() {}

    /** {@code sought} is what the problem asks for by name; it decides where the bytes can be read in two ways. */
    static String read(Path file, Position blame, String sought, Consumer<Text> warnings) {
        byte[] bytes = bytes(file, blame);
        String raw = new String(bytes, ISO_8859_1);
        if (raw.startsWith("AutoCAD Binary")) {
            throw new BadInput(blame, "'" + file + "' is a binary DXF; save it as ASCII DXF");
        } else if (raw.startsWith("AC1") || raw.startsWith("AC2")) {
            throw new BadInput(blame, "'" + file + "' is a DWG, which is not read; save it as ASCII DXF");
        }
        String modern = new String(bytes, UTF_8);
        boolean marked = modern.startsWith("\ufeff");
        Optional<Charset> page = codePage(variable(raw, "DWGCODEPAGE"));
        if (page.isEmpty() || marked || variable(raw, "ACADVER").compareTo(FIRST_IN_UTF8) >= 0) {
            return Decoding.text(bytes, file.toString(), warnings);
        }
        // Many programs write UTF-8, whatever their header says.
        String legacy = new String(bytes, page.get());
        return Arrays.equals(modern.getBytes(UTF_8), bytes) && (modern.contains(sought) || !legacy.contains(sought))
                ? modern
                : legacy;
    }

    private static byte[] bytes(Path file, Position blame) {
        if (!Files.isRegularFile(file)) {
            throw new BadInput(blame, "there is no file '" + file + "'; check the name and the folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInput(
                        blame,
                        "'" + file + "' is larger than 32 MB; save the lines you mean in a drawing of their own");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInput(blame, "'" + file + "' cannot be read; check its permissions");
        }
    }

    private static String variable(String raw, String name) {
        Matcher value = Pattern.compile("\\$" + name + "\\s+\\d+\\s+(\\S+)").matcher(raw);
        return value.find() ? value.group(1).toUpperCase(Locale.ROOT) : "";
    }

    private static Optional<Charset> codePage(String name) {
        String page = name.replaceFirst("^(ANSI_?|DOS|CP)", "");
        String known = switch (page) {
            case "874" -> "x-windows-874";
            case "932" -> "windows-31j";
            case "936", "GB2312" -> "GBK";
            case "949", "KSC5601" -> "x-windows-949";
            case "950", "BIG5" -> "x-windows-950";
            case "1361", "JOHAB" -> "x-Johab";
            case "MACINTOSH", "MAC-ROMAN" -> "x-MacRoman";
            default -> page.matches("\\d+") ? "cp" + page : page.replaceFirst("^ISO_?8859[-_]", "ISO-8859-");
        };
        return known.matches("(x-|windows-|cp|ISO-|GBK)[\\w-]*") && Charset.isSupported(known)
                ? Optional.of(Charset.forName(known))
                : Optional.empty();
    }

    /** A name with its escapes spelt out, and its accents composed. */
    static String name(String written) {
        String spelt = written.indexOf('\\') < 0
                ? written
                : ESCAPE.matcher(written).replaceAll(escape -> Matcher.quoteReplacement(letter(escape)));
        return Normalizer.normalize(spelt, Normalizer.Form.NFC);
    }

    private static String letter(MatchResult escape) {
        if (escape.group(1) == null) {
            return String.valueOf((char) Integer.parseInt(escape.group(2), 16));
        }
        return codePage(ASIAN.get(Integer.parseInt(escape.group(1)) - 1))
                .map(page -> new String(HexFormat.of().parseHex(escape.group(2)), page))
                .orElse(escape.group());
    }
}
