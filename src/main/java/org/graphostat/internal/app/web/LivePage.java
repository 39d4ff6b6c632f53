package org.graphostat.internal.app.web;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphostat.geometry.Point;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Gesture;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.editing.Tool;
import org.graphostat.internal.app.exercise.Practice;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.TextFile;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.JsonReport;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.SvgMarks;
import org.graphostat.internal.render.html.HtmlFigures;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.internal.render.sheet.Slides;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a page asks of the engine. Every answer is a {@link Reply}. Places are in millimetres of the stage, the part of the
 * window that shows the figures.
 */
public final class LivePage {
    private final Language language;
    private final boolean blackAndWhite;
    private @Nullable Stage stage;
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

    /**
     * Solves a text and lays it out for a stage of so many pixels. The calls below work on what was last shown.
     *
     * @param tool the name of the tool in hand; empty on a page that cannot build, and so has no use for a sketch
     * @param anew whether the text is another problem, and no change of the last
     */
    public String show(String text, double width, double height, String tool, boolean anew) {
        return Reply.of(json -> {
            Study study = study(TextFile.checked(text), anew);
            if (tool.isEmpty() && !study.faults().isEmpty()) {
                throw new BadInput(study.faults());
            }
            Tool held = study.tools().stream()
                    .filter(one -> one.name().equals(tool))
                    .findFirst()
                    .orElse(Tool.MOVE);
            Stage shown = new Stage(study.building(held != Tool.MOVE), width, height, language, blackAndWhite);
            shown.view(json.name("tool").value(held.name()));
            stage = shown;
            drag = null;
        });
    }

    private Study study(String text, boolean anew) {
        if (stage == null || anew) {
            return Study.of(text, PointFiles.NONE);
        }
        return stage.study().text().equals(text) ? stage.study() : stage.study().edited(text);
    }

    /** Takes hold of the handle with this number. */
    public String grab(int sheet, int grip) {
        return Reply.of(json -> {
            drag = null;
            Page page = stage().page(sheet);
            drag = new Drag(
                    stage().study(), page, Grip.on(page, stage().study()).get(grip));
        });
    }

    /** The frame with that handle at a place, or at a neighbour's x or y or a round value within {@code pull} of it. */
    public String move(double x, double y, boolean locked, double pull) {
        return Reply.of(json -> stage().frame(json, Objects.requireNonNull(drag).to(new Point(x, y), locked, pull)));
    }

    /** The frame with another number at a path. */
    public String slide(int sheet, String path, double value) {
        return Reply.of(json -> {
            ProblemFile problem = stage().study().problem().orElseThrow().with(Map.of(path, value));
            Report report = problem.redrawn(solution());
            Page page =
                    Sheet.held(report, stage().page(sheet), solution().origin().to(report.origin()));
            stage().frame(json, new Drag.Frame(problem.source(), report, page));
        });
    }

    /** The text after a click or a stroke with a tool. */
    public String build(String tool, Gesture gesture) {
        return Reply.of(
                json -> json.name("text").value(Tool.valueOf(tool).apply(stage().study(), stage().page(0), gesture)));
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
            Report report = stage().study().solution().orElse(stage().study().report());
            List<Page> pages = Slides.figures(report, Paper.A4, language).stream()
                    .map(stage()::inked)
                    .toList();
            json.name("figures").value(HtmlFigures.of(pages, report.units()));
        });
    }

    /** The whole sheets, as SVG files that {@code draw} knows for its own. */
    public String sheets() {
        return Reply.of(json -> {
            Seal seal = Seal.of(solution());
            json.name("files").beginArray();
            for (Page page : Sheet.of(solution(), Paper.A4, language)) {
                json.value(new String(seal.onMarkup(SvgMarks.sheet(stage().inked(page))), StandardCharsets.UTF_8));
            }
            json.endArray();
        });
    }

    private static ProblemFile read(String text) {
        return ProblemFile.read(TextFile.checked(text), PointFiles.NONE);
    }

    private Stage stage() {
        return Objects.requireNonNull(stage, "nothing is shown");
    }

    private Report solution() {
        return stage().study()
                .solution()
                .orElseThrow(() -> new BadInput(stage().study().faults()));
    }
}
