package org.graphostat.internal.render.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.FileName;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.SvgMarks;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The page that leads to a folder's lessons, each by a small picture of its main view. */
public final class LessonIndex {
    /** What the index keeps of one lesson. */
    public record Card(Path lesson, String kind, String title, String picture) {
        public static Card of(Path lesson, Report report, Page page) {
            Page.Part main = page.parts().get(0);
            return new Card(
                    lesson,
                    report.kind(),
                    page.title(),
                    SvgMarks.cutting(main.thumbnail(), main.plot().orElseThrow().figure(), page.title()));
        }

        /** Its picture and its title. */
        public String face() {
            return "<img alt=\"\" src=\"data:image/svg+xml;base64,"
                    + Base64.getEncoder().encodeToString(picture.getBytes(UTF_8)) + "\">" + Html.text(title);
        }
    }

    private LessonIndex() {}

    /** The index that is to stand in {@code folder}. */
    public static String write(Path folder, List<Card> cards, Language language) {
        String title = Text.key("page.lessons").plain(language, Units.SI);
        StringBuilder html = new StringBuilder("<div class=\"index\">\n<h1>" + title + "</h1>\n");
        cards.stream()
                .collect(Collectors.groupingBy(Card::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, own) -> {
                    html.append("<h2>").append(Html.text(kind)).append("</h2>\n<div class=\"cards\">\n");
                    for (Card card : own) {
                        html.append("<a href=\"")
                                .append(link(folder.relativize(card.lesson())))
                                .append("\">")
                                .append(card.face())
                                .append("</a>\n");
                    }
                    html.append("</div>\n");
                });
        String page = WebPage.write(title, language, html + "</div>\n", List.of());
        return new String(Seal.of(page).onMarkup(page), StandardCharsets.UTF_8);
    }

    /** Whether the index of {@code folder} leads to this lesson. */
    public static boolean leadsTo(String index, Path folder, Path lesson) {
        return index.contains("<a href=\"" + link(folder.relativize(lesson)) + "\">");
    }

    private static String link(Path relative) {
        StringJoiner link = new StringJoiner("/");
        relative.forEach(name -> link.add(FileName.escaped(name)));
        return link.toString();
    }
}
