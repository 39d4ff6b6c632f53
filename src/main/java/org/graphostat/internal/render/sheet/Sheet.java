package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** Lays out a report: the views, the notes to their right, and further sheets for what does not fit. */
public final class Sheet {
    private final Report report;
    private final Wording wording;
    private final Form form;
    private final ClaimMarks claims;
    private final Panel panel;

    private Sheet(Report report, Paper paper, Language language) {
        this.report = report;
        wording = new Wording(language, report.units());
        form = new Form(report, paper, wording);
        claims = new ClaimMarks(report);
        panel = new Panel(claims, wording, Integer.MAX_VALUE, true);
    }

    /** The sheets of a report; the first holds the main figure and the results. */
    public static List<Page> of(Report report, Paper paper, Language language) {
        return of(report, paper, language, true);
    }

    /** The same; unless they may {@code share} one, each group of views begins a new sheet. */
    public static List<Page> of(Report report, Paper paper, Language language, boolean share) {
        Sheet sheet = new Sheet(report, paper, language);
        return sheet.pages(sheet.pagination().book(sheet::notes, share));
    }

    /** The views alone, each group on a sheet of its own whose column for notes is empty. */
    public static List<Page> figures(Report report, Paper paper, Language language) {
        Sheet sheet = new Sheet(report, paper, language);
        return sheet.pages(new Pagination.Book(
                Notes.Style.SMALLEST, new Flow(List.of()), sheet.pagination().besideColumn()));
    }

    /**
     * One sheet of a changed problem, with panels, scales and labels held as they were on {@code before}.
     *
     * @param moved how far the origin of the main view has moved since, in the problem's coordinates
     */
    public static Page held(Report report, Page before, Vector moved) {
        if (before.plots().size() == before.parts().size()) {
            return Screen.held(report, before, moved);
        }
        Sheet sheet = new Sheet(report, before.paper(), before.language());
        List<Page.Part> views = sheet.panel.held(report.construction().views(), before, moved);
        return sheet.form.page(views, sheet.notes(before.place().style()), before.place());
    }

    /** Sets other notes beside views that have their panels, and on further sheets if need be. */
    static List<Page> bound(List<List<Page.Part>> views, Flow notes, Form form) {
        List<Setting> settings = new ArrayList<>();
        int place = 0;
        while (settings.size() < views.size() || place < notes.end()) {
            Setting setting = form.columns(place);
            if (settings.size() < views.size()) {
                List<Box> panels = views.get(settings.size()).stream()
                        .flatMap(part -> part.plot().stream())
                        .map(Plot::panel)
                        .toList();
                setting = place < notes.end() ? form.below(place, panels) : form.corner(place, form.cornerHeight(0));
            }
            settings.add(setting);
            place = setting.end(notes);
        }
        List<Page> pages = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            Page.Place where = new Page.Place(i + 1, settings.size(), Notes.Style.SMALLEST, settings.get(i));
            pages.add(form.page(i < views.size() ? views.get(i) : List.of(), notes, where));
        }
        return pages;
    }

    private Flow notes(Notes.Style style) {
        return Notes.of(report, wording, style, form.textWidth());
    }

    private Pagination pagination() {
        List<List<Fitting>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        int sheet = 0;
        for (View view : report.construction().views()) {
            if (view.sheet() > sheet && !groups.get(0).isEmpty()) {
                groups.add(new ArrayList<>());
            }
            sheet = view.sheet();
            groups.get(groups.size() - 1).add(new Fitting(claims.framing(view), wording));
        }
        return new Pagination(groups, form);
    }

    private List<Page> pages(Pagination.Book book) {
        List<Page> pages = new ArrayList<>();
        for (Spread.Plan plan : book.sheets()) {
            List<Page.Part> parts = panel.centred(plan.views(), plan.panels());
            Page.Place place = new Page.Place(pages.size() + 1, book.sheets().size(), book.style(), plan.setting());
            pages.add(form.page(parts, book.flow(), place));
        }
        return pages;
    }
}
