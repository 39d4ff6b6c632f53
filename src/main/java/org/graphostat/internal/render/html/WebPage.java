package org.graphostat.internal.render.html;

import com.google.gson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.graphostat.internal.input.TextFile;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.text.Language;
import org.graphostat.text.Units;

/** A whole page that loads nothing from anywhere. */
public final class WebPage {
    private WebPage() {}

    /** {@code scripts} are the names of ours, in the order in which they run. With any, the engine comes along. */
    public static String write(String title, Language language, String body, List<String> scripts) {
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"")
                .append(language.name().toLowerCase(Locale.ROOT))
                .append("\" " + SvgWriter.SIGNATURE + ">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<link rel=\"icon\" href=\"data:,\">\n<title>")
                .append(Html.text(title))
                .append("</title>\n<style>\n")
                .append(bundled("page.css"))
                .append(darkInks())
                .append("</style>\n</head>\n<body>\n")
                .append(body);
        if (!scripts.isEmpty()) {
            page.append("<script id=\"engine\" type=\"application/gzip\" data-too-old=\""
                    + new Html(language, Units.SI).phrase("page.too-old") + "\">" + Engine.PACKED + "</script>\n");
            page.append("<script id=\"worker\" type=\"text/plain\">\n" + Engine.RUNTIME + "\n" + bundled("worker.js")
                    + "</script>\n");
            page.append("<script>\n" + bundled("client.js"));
            scripts.forEach(name -> page.append(bundled(name + ".js")));
            page.append("</script>\n");
        }
        return page.append("</body>\n</html>\n").toString();
    }

    /** A text for a script to read, which no browser takes for markup. */
    public static String datum(String text) {
        StringWriter out = new StringWriter();
        try (JsonWriter json = new JsonWriter(out)) {
            json.setHtmlSafe(true);
            json.value(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "<script type=\"application/json\">" + out + "</script>";
    }

    private static String bundled(String name) {
        return TextFile.bundled(WebPage.class, name);
    }

    private static String darkInks() {
        StringBuilder css = new StringBuilder("@media screen and (prefers-color-scheme: dark) {\n");
        for (Ink ink : Ink.values()) {
            for (String paint : List.of("fill", "stroke")) {
                css.append("  [" + paint + "=\"" + ink.hex() + "\"] { " + paint + ": " + ink.inTheDark() + "; }\n");
            }
        }
        return css.append("}\n").toString();
    }

    /** Read once, when the first page needs it. Both parts are empty until {@code mvn package} has compiled them. */
    private static final class Engine {
        static final String PACKED = pack(compiled("engine.wasm"));
        static final String RUNTIME = new String(compiled("runtime.js"), StandardCharsets.UTF_8);

        private static byte[] compiled(String name) {
            try (InputStream in = WebPage.class.getResourceAsStream(name)) {
                return in == null ? new byte[0] : in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static String pack(byte[] module) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream zip = new GZIPOutputStream(packed)) {
                zip.write(module);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Base64.getEncoder().encodeToString(packed.toByteArray());
        }
    }
}
