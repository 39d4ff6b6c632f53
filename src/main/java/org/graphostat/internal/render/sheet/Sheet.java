package org.graphostat.internal.render.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.graphostat.construction.Axes;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** Lays out a report: the views on the left, the notes on the right, and further sheets for notes that do not fit. */
public final class Sheet {
    private static final double[] TEXT_SIZES = {3, 2.8, 2.65, Font.LEAST};
    private static final double CONTINUED = 4;

    private final Report report;
    private final Wording wording;
    private final Form form;
    private final ClaimMarks ghosts;

    private Sheet(Report report, Paper paper, Language language) {
        this.report = report;
        wording = new Wording(language, report.units());
        form = new Form(report, paper, wording);
        ghosts = new ClaimMarks(report);
    }

    /** The sheets of a report; the first holds the figure. */
    public static List<Page> of(Report report, Paper paper, Language language) {
        Sheet sheet = new Sheet(report, paper, language);
        return sheet.pages(sheet.notes(), sheet::views);
    }

    /**
     * One sheet of a changed problem, with panels, scales and labels held as they were on {@code before}.
     *
     * @param index which sheet that was, from 0
     * @param moved how far the origin of the form diagram has moved since, in the problem's coordinates
     */
    public static Page held(Report report, Page before, int index, Vector moved) {
        Sheet sheet = new Sheet(report, before.paper(), before.language());
        List<Page> pages =
                sheet.pages(sheet.notesLike(before), i -> i == index ? sheet.heldViews(i, before, moved) : List.of());
        return pages.get(Math.min(index, pages.size() - 1));
    }

    /** Every sheet with views is laid out by {@code views}; the notes run on through them and beyond. */
    private List<Page> pages(List<Row> notes, IntFunction<List<Page.Part>> views) {
        List<View> all = report.construction().views();
        List<List<Page.Part>> sheets = new ArrayList<>();
        for (int sheet = 0;
                sheet <= (all.isEmpty() ? 0 : all.get(all.size() - 1).sheet());
                sheet++) {
            sheets.add(views.apply(sheet));
        }
        return bound(sheets, notes, form, wording);
    }

    /** Sets the notes beside each sheet's views, and on further sheets if need be. */
    static List<Page> bound(List<List<Page.Part>> views, List<Row> notes, Form form, Wording wording) {
        Deque<Row> rows = new ArrayDeque<>(notes);
        Box text = form.text();
        List<List<Page.Part>> sheets = new ArrayList<>();
        for (List<Page.Part> parts : views) {
            boolean fits = Form.height(rows) + (sheets.isEmpty() ? 0 : 8) <= text.height();
            List<Group> column = Form.flow(
                    rows, new Box(text.minX(), text.minY(), text.maxX(), text.maxY() + (fits ? 0.01 : -CONTINUED)));
            if (!rows.isEmpty()) {
                List<Run> words = wording.phrase("sheet.continued", Text.verbatim(String.valueOf(sheets.size() + 2)));
                column.add(Group.of(
                        "note",
                        List.of(Font.plain(Font.LEAST, Ink.GREY).right(words, text.maxX(), text.maxY() - 0.8))));
            }
            sheets.add(new ArrayList<>(parts));
            sheets.get(sheets.size() - 1).add(new Page.Part("notes", column));
        }
        while (!rows.isEmpty()) {
            List<Group> more = new ArrayList<>();
            for (Box column : form.columns()) {
                more.addAll(Form.flow(rows, column));
            }
            sheets.add(List.of(new Page.Part("notes", more)));
        }
        List<Page> pages = new ArrayList<>();
        for (List<Page.Part> parts : sheets) {
            pages.add(form.page(parts, pages.size() + 1, sheets.size()));
        }
        return pages;
    }

    private List<View> framed(int sheet) {
        List<View> views = new ArrayList<>();
        for (View view : report.construction().views()) {
            if (view.sheet() == sheet) {
                views.add(ghosts.framing(view));
            }
        }
        return views;
    }

    private List<Page.Part> views(int sheet) {
        List<View> views = framed(sheet);
        List<Fitting> fittings = new ArrayList<>();
        for (View view : views) {
            fittings.add(new Fitting(view, wording));
        }
        List<Box> panels = Arrangement.best(fittings, form.figures());
        Panel panel = new Panel(ghosts, wording, Integer.MAX_VALUE, true);
        List<Page.Part> parts = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            Fitting.Fit fit = fittings.get(i).into(Panel.room(panels.get(i)));
            parts.add(panel.draw(i + 1, views.get(i), fit, panels.get(i), Optional.empty()));
        }
        return parts;
    }

    /** A view that the change has added waits for the next full layout; one that it has taken away stays blank. */
    private List<Page.Part> heldViews(int sheet, Page before, Vector moved) {
        List<View> views = framed(sheet);
        Panel panel = new Panel(ghosts, wording, Integer.MAX_VALUE, true);
        List<Page.Part> parts = new ArrayList<>();
        for (Plot plot : before.plots()) {
            Axes axes = plot.view().layers().get(0).axes();
            Optional<View> same = views.stream()
                    .filter(view -> view.layers().get(0).axes().x() == axes.x()
                            && view.layers().get(0).axes().y() == axes.y())
                    .findFirst();
            if (same.isPresent()) {
                views.removeIf(view ->
                        view.layers().get(0).id() == same.get().layers().get(0).id());
                Fitting.Fit fit = new Fitting(same.get(), wording)
                        .like(
                                plot.fit(),
                                parts.isEmpty() && sheet == 0 ? moved : Vector.ZERO,
                                Panel.room(plot.panel()));
                parts.add(panel.draw(parts.size() + 1, same.get(), fit, plot.panel(), Optional.of(plot.berths())));
            }
        }
        return parts;
    }

    /** The notes in the largest lettering that keeps them on the first sheet, unless there are more sheets anyway. */
    private List<Row> notes() {
        List<Row> rows = List.of();
        boolean runsOn = report.construction().views().stream().anyMatch(view -> view.sheet() > 0);
        for (double size : runsOn ? new double[] {TEXT_SIZES[1]} : TEXT_SIZES) {
            rows = Notes.of(report, wording, size, form.textWidth());
            if (Form.height(rows) <= form.text().height()) {
                break;
            }
        }
        return rows;
    }

    private List<Row> notesLike(Page before) {
        double size = TEXT_SIZES[1];
        for (Page.Part part : before.parts()) {
            for (Group group : part.id().equals("notes") ? part.groups() : List.<Group>of()) {
                if (List.of("note", "step").contains(group.name())
                        && group.marks().get(0) instanceof Mark.Lettering line) {
                    return Notes.of(report, wording, line.font().size(), form.textWidth());
                }
            }
        }
        return Notes.of(report, wording, size, form.textWidth());
    }
}
