package org.graphostat.internal.app.web;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Solved;
import org.graphostat.internal.app.exercise.Practice;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.TextFile;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.JsonReport;
import org.graphostat.internal.render.export.SvgMarks;
import org.graphostat.internal.render.html.HtmlFigures;
import org.graphostat.internal.render.html.HtmlNotes;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Monochrome;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Screen;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.internal.render.sheet.Slides;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a page asks of the engine. Every answer is a {@link Reply}. Places are in millimetres of the stage, the part of the
 * window that shows the figures.
 */
public final class LivePage {
    private static final double LEAST_STAGE = 70;

    private final Language language;
    private final boolean blackAndWhite;
    private Box stage = Box.EMPTY;
    private @Nullable Solved shown;
    private @Nullable Drag drag;

    public LivePage(Language language, boolean blackAndWhite) {
        this.language = language;
        this.blackAndWhite = blackAndWhite;
    }

    /** The object that {@code draw} writes as JSON, under {@code report}. */
    public String solve(String text) {
        return Reply.of(json ->
                json.name("report").jsonValue(JsonReport.write(read(text).solve(), language)));
    }

    /** Solves a text and lays it out for a stage of so many pixels. The calls below work on what was last shown. */
    public String show(String text, double width, double height) {
        return Reply.of(json -> {
            ProblemFile problem = read(text);
            Report report =
                    shown != null && shown.problem().source().text().equals(text) ? shown.report() : problem.solve();
            double scale = Screen.scale(width, height);
            Box area = new Box(0, 0, Math.max(LEAST_STAGE, width / scale), Math.max(LEAST_STAGE, height / scale));
            Solved solved = new Solved(problem, report, Screen.of(report, area, scale, language));
            stage = area;
            shown = solved;
            drag = null;
            json.name("scale").value(scale);
            view(json, solved);
        });
    }

    /** Takes hold of the handle with this number. */
    public String grab(int sheet, int grip) {
        return Reply.of(json -> {
            drag = null;
            Solved start = shown();
            drag = new Drag(
                    start,
                    sheet,
                    Grip.on(start.pages().get(sheet), start.problem(), start.report())
                            .get(grip));
        });
    }

    /** The frame with that handle at a place. */
    public String move(double x, double y, boolean locked) {
        return Reply.of(json -> {
            Drag.Frame frame = Objects.requireNonNull(drag).to(new Point(x, y));
            frame(json, frame.problem(), frame.report(), frame.page());
        });
    }

    /** The frame with another number at a path. */
    public String slide(int sheet, String path, double value) {
        return Reply.of(json -> {
            Solved start = shown();
            ProblemFile problem = start.problem().with(Map.of(path, value));
            Report report = problem.redrawn(start.report());
            Vector moved = start.report().origin().to(report.origin());
            frame(json, problem, report, Sheet.held(report, start.pages().get(sheet), moved));
        });
    }

    /** A text without its claims, which hold only for the numbers as they were given. */
    public String unclaimed(String text) {
        return Reply.of(json -> json.name("text").value(read(text).source().without("claims")));
    }

    /** Marks a student's answer. */
    public String check(String typed, String key, String unit, double value, double tolerance) {
        return Reply.of(json -> {
            Practice.Comment comment = Practice.check(typed, key, unit, value, tolerance, language);
            json.name("right").value(comment.right());
            json.name("words").value(comment.words().plain(language, Units.SI));
        });
    }

    /** The figures at their true scales, for printing. */
    public String figures() {
        return Reply.of(json -> {
            Report report = shown().report();
            List<Page> pages = Slides.figures(report, Paper.A4, language).stream()
                    .map(this::inked)
                    .toList();
            json.name("figures").value(HtmlFigures.of(pages, report.units()));
        });
    }

    /** The whole sheets, as SVG files. */
    public String sheets() {
        return Reply.of(json -> {
            json.name("files").beginArray();
            for (Page page : Sheet.of(shown().report(), Paper.A4, language)) {
                json.value(SvgMarks.sheet(inked(page)));
            }
            json.endArray();
        });
    }

    private static ProblemFile read(String text) {
        return ProblemFile.read(TextFile.checked(text), PointFiles.NONE);
    }

    private Solved shown() {
        return Objects.requireNonNull(shown, "nothing is shown");
    }

    private Page inked(Page page) {
        return blackAndWhite ? Monochrome.of(page) : page;
    }

    private void view(JsonWriter json, Solved solved) throws IOException {
        Report report = solved.report();
        findings(json, solved.problem(), report);
        json.name("title").value(plain(report.heading(), report));
        json.name("working").value(HtmlNotes.working(report, solved.pages()));
        json.name("sheets").beginArray();
        for (Page page : solved.pages()) {
            sheet(json, page, report, Grip.on(page, solved.problem(), report));
        }
        json.endArray().name("sliders").beginArray();
        for (Slider slider : Slider.of(solved.problem())) {
            json.beginObject().name("path").value(slider.path());
            json.name("name").value(slider.name()).name("unit").value(slider.unit());
            Reply.number(json, "value", slider.value());
            Reply.number(json, "min", slider.least());
            Reply.number(json, "max", slider.most());
            Reply.number(json, "step", slider.step());
            json.endObject();
        }
        json.endArray();
    }

    private void frame(JsonWriter json, ProblemFile problem, Report report, Page page) throws IOException {
        findings(json, problem, report);
        sheet(json.name("sheet"), page, report, Grip.all(page));
    }

    private void findings(JsonWriter json, ProblemFile problem, Report report) throws IOException {
        json.name("text").value(problem.source().text());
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
        json.name("svg").value(SvgMarks.cutting(groups, stage, name));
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
