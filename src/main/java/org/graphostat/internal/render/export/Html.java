package org.graphostat.internal.render.export;

import java.util.List;
import java.util.Locale;
import org.graphostat.internal.input.TextFile;
import org.graphostat.text.Language;
import org.graphostat.text.Run;

/** What the pages for the browser share. All text goes in through {@link #text}. */
final class Html {
    private Html() {}

    /** A whole page that loads nothing from anywhere. */
    static String page(String title, Language language, String body, String script) {
        return "<!DOCTYPE html>\n<html lang=\"" + language.name().toLowerCase(Locale.ROOT) + "\" " + SvgWriter.SIGNATURE
                + ">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n<title>"
                + text(title)
                + "</title>\n<style>\n" + TextFile.bundled(Html.class, "lesson.css") + "</style>\n</head>\n<body>\n"
                + body
                + (script.isEmpty() ? "" : "<script>\n" + TextFile.bundled(Html.class, script) + "</script>\n")
                + "</body>\n</html>\n";
    }

    static String text(String letters) {
        return SvgWriter.legal(letters)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Lettering with its italics and subscripts. */
    static String runs(List<Run> runs) {
        StringBuilder html = new StringBuilder();
        for (Run run : runs) {
            String letters = run.italic() ? "<i>" + text(run.letters()) + "</i>" : text(run.letters());
            html.append(run.subscript() ? "<sub>" + letters + "</sub>" : letters);
        }
        return html.toString();
    }
}
