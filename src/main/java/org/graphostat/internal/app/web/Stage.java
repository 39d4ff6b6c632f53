package org.graphostat.internal.app.web;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphostat.geometry.Box;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.editing.Tool;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.SvgMarks;
import org.graphostat.internal.render.html.HtmlNotes;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Monochrome;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Screen;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/** A study laid out for a window, and spelt for the page that shows it. */
final class Stage {
    /** A window that is smaller than so many millimetres shows only a part. */
    private static final double LEAST = 70;

    private final Study study;
    private final Language language;
    private final boolean blackAndWhite;
    private final double scale;
    private final Box area;
    private final List<Page> pages;

    /** {@code width} and {@code height} are in pixels. */
    Stage(Study study, double width, double height, Language language, boolean blackAndWhite) {
        this.study = study;
        this.language = language;
        this.blackAndWhite = blackAndWhite;
        scale = Screen.scale(width, height);
        area = new Box(0, 0, Math.max(LEAST, width / scale), Math.max(LEAST, height / scale));
        pages = Screen.of(study.report(), area, scale, language);
    }

    Study study() {
        return study;
    }

    Page page(int sheet) {
        return pages.get(sheet);
    }

    Page inked(Page page) {
        return blackAndWhite ? Monochrome.of(page) : page;
    }

    /** All that the page shows. */
    void view(JsonWriter json) throws IOException {
        Report report = study.report();
        findings(json, study.text(), report);
        json.name("scale").value(scale);
        json.name("title").value(plain(study.solution().orElse(report).heading(), report));
        json.name("working").value(HtmlNotes.working(report, pages));
        json.name("lacks").value(plain(Text.join(" ", study.lacks()), report));
        Reply.faults(json, study.faults());
        json.name("sheets").beginArray();
        Set<String> dragged = new HashSet<>();
        for (Page page : pages) {
            List<Grip> grips = Grip.on(page, study);
            grips.forEach(grip -> dragged.addAll(grip.keys()));
            sheet(json, page, report, grips);
        }
        json.endArray().name("tools").beginArray();
        for (Tool tool : study.tools()) {
            json.beginObject().name("name").value(tool.name());
            json.name("label").value(plain(tool.label(), report));
            json.name("hint").value(plain(tool.hint(), report)).endObject();
        }
        json.endArray().name("sliders").beginArray();
        for (Slider slider :
                study.problem().map(problem -> Slider.of(problem, dragged)).orElse(List.of())) {
            json.beginObject().name("path").value(slider.path());
            json.name("name").value(slider.name(language)).name("unit").value(slider.unit());
            Reply.number(json, "value", slider.value());
            Reply.number(json, "min", slider.least());
            Reply.number(json, "max", slider.most());
            Reply.number(json, "step", slider.step());
            json.endObject();
        }
        json.endArray();
    }

    /** What a figure in motion changes of it. */
    void frame(JsonWriter json, Drag.Frame frame) throws IOException {
        findings(json, frame.text(), frame.report());
        sheet(json.name("sheet"), frame.page(), frame.report(), Grip.all(frame.page()));
    }

    private void findings(JsonWriter json, String text, Report report) throws IOException {
        json.name("text").value(text);
        json.name("findings").value(HtmlNotes.findings(report, language));
        json.name("summary").value(HtmlNotes.summary(report, language));
    }

    private void sheet(JsonWriter json, Page page, Report report, List<Grip> grips) throws IOException {
        String name = page.plots().stream()
                .map(plot -> plain(plot.view().title(), report))
                .collect(Collectors.joining(", "));
        List<Group> groups = new ArrayList<>();
        inked(page).parts().forEach(part -> groups.addAll(part.groups()));
        json.beginObject().name("name").value(name);
        json.name("svg").value(SvgMarks.cutting(groups, area, name));
        json.name("grips").beginArray();
        for (Grip grip : grips) {
            json.beginObject().name("name").value(String.join(", ", grip.keys()));
            json.name("x").jsonValue(SvgMarks.number(grip.at().x()));
            json.name("y").jsonValue(SvgMarks.number(grip.at().y()));
            json.endObject();
        }
        json.endArray().endObject();
    }

    private String plain(Text words, Report report) {
        return words.plain(language, report.units());
    }
}
