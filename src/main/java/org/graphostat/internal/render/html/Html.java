package org.graphostat.internal.render.html;

import org.graphostat.internal.render.export.SvgMarks;
import org.graphostat.text.Language;
import org.graphostat.text.Run;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** Spells words for a page. All text goes in through {@link #text}. */
public record Html(Language language, Units units) {
    public static String text(String letters) {
        return SvgMarks.legal(letters)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Lettering with its italics and subscripts. */
    public String of(Text words) {
        StringBuilder html = new StringBuilder();
        for (Run run : words.runs(language, units)) {
            String letters = run.italic() ? "<i>" + text(run.letters()) + "</i>" : text(run.letters());
            html.append(run.subscript() ? "<sub>" + letters + "</sub>" : letters);
        }
        return html.toString();
    }

    public String phrase(String key) {
        return of(Text.key(key));
    }

    /** A button whose words are the phrase {@code page.ID}. */
    public String button(String id) {
        return "<button id=\"" + id + "\">" + phrase("page." + id) + "</button>";
    }
}
