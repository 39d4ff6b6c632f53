package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphostat.construction.Construction;
import org.graphostat.construction.View;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** One sheet for each step: the figure so far, with what is new lit up and its sentence in large letters. */
public final class Slides {
    private static final double HALO = 1.3;

    /** A step that draws more elements than this is plain to see without a halo, and would drown in one. */
    private static final int MOST_LIT = 120;

    private Slides() {}

    /** The given figure, and then each step. Everything stands where it does on {@code pages}, from {@link #figures}. */
    public static List<Page> of(Report report, List<Page> pages) {
        Page first = pages.get(0);
        Wording wording = new Wording(first.language(), report.units());
        Form form = new Form(report, first.paper(), wording);
        int steps = report.construction().steps().size();
        List<Integer> shown = Page.bySteps(pages, steps);
        List<Page> slides = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            List<Page.Part> parts = new ArrayList<>();
            for (Page.Part view : views(report, pages.get(shown.get(step)), step, true)) {
                parts.add(lit(view, step));
            }
            Flow notes = Notes.ofStep(report, step, wording, form.text());
            slides.add(form.page(parts, notes, new Page.Place(1, 1, Notes.Style.SMALLEST, form.column(0))));
        }
        return slides;
    }

    /**
     * The sheets to step through. If most steps draw both on the main view and on one of a later sheet, as those of a
     * large truss do, these two get a sheet together.
     */
    public static List<Page> figures(Report report, Paper paper, Language language) {
        return Sheet.figures(paired(report), paper, language);
    }

    static Report paired(Report report) {
        Construction whole = report.construction();
        List<View> views = whole.views();
        int partner = 0;
        int most = whole.steps().size() / 2;
        for (int i = 1; i < views.size(); i++) {
            BitSet shared = steps(views.get(i));
            shared.and(steps(views.get(0)));
            partner = shared.cardinality() > most ? i : partner;
            most = Math.max(most, shared.cardinality());
        }
        if (partner == 0 || views.get(partner).sheet() == views.get(0).sheet()) {
            return report;
        }
        List<View> moved = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            View view = views.get(i);
            moved.add(new View(view.title(), view.layers(), (i == 0 || i == partner) ? 0 : view.sheet() + 1));
        }
        moved.sort(Comparator.comparingInt(View::sheet));
        Construction regrouped = new Construction(
                whole.subject(),
                moved,
                whole.steps(),
                whole.measures(),
                whole.given(),
                whole.tables(),
                whole.warnings(),
                whole.notes());
        return new Report(
                report.kind(),
                report.title(),
                report.units(),
                regrouped,
                report.results(),
                report.origin(),
                report.groups());
    }

    /** The steps that draw on a view. */
    private static BitSet steps(View view) {
        BitSet steps = new BitSet();
        view.layers().forEach(layer -> layer.elements().forEach(element -> steps.set(element.step())));
        steps.clear(0);
        return steps;
    }

    /** A sheet as it stands after a step. Results that are not known yet have no row. */
    public static Page upTo(Report report, Page page, int step) {
        Set<String> unknown = report.results().stream()
                .filter(result -> report.stepOf(result) > step)
                .map(result -> result.topic().key())
                .collect(Collectors.toSet());
        List<Page.Part> parts = views(report, page, step, true);
        for (Page.Part part : page.parts().subList(parts.size(), page.parts().size())) {
            parts.add(new Page.Part(
                    part.id(),
                    part.groups().stream()
                            .filter(group -> !unknown.contains(group.link()))
                            .toList()));
        }
        return page.with(parts);
    }

    /** A sheet's views with no gaps for labels, for a reader that shows lines before their labels. */
    public static List<Page.Part> unbroken(Report report, Page page) {
        return views(report, page, Integer.MAX_VALUE, false);
    }

    private static List<Page.Part> views(Report report, Page page, int step, boolean gaps) {
        Panel panel = new Panel(new ClaimMarks(report), new Wording(page.language(), report.units()), step, gaps);
        List<Page.Part> parts = new ArrayList<>();
        for (Plot plot : page.plots()) {
            parts.add(panel.draw(parts.size() + 1, plot.view(), plot.fit(), plot.panel(), Optional.of(plot.berths())));
        }
        return parts;
    }

    private static Page.Part lit(Page.Part part, int step) {
        List<Group> groups = new ArrayList<>(part.groups());
        List<Group> fresh = groups.stream()
                .filter(group -> step > 0
                        && group.step() == step
                        && !List.of("label", "gauge", "grid").contains(group.name())
                        && !group.isTint())
                .toList();
        List<Mark> halo = new ArrayList<>();
        for (Group group : fresh.size() > MOST_LIT ? List.<Group>of() : fresh) {
            for (Mark mark : group.marks()) {
                if (mark instanceof Mark.Stroke stroke && stroke.pen().ink() != Ink.WHITE) {
                    halo.add(new Mark.Stroke(
                            stroke.points(), Pen.solid(Ink.HALO, stroke.pen().width() + HALO)));
                } else if (mark instanceof Mark.Ring ring) {
                    halo.add(new Mark.Ring(ring.centre(), ring.radius(), Pen.solid(Ink.HALO, HALO + 0.4)));
                }
            }
        }
        // Over the tints, and under every line.
        int place = 1;
        while (groups.get(place).isTint()) {
            place++;
        }
        groups.add(place, new Group("halo", step, "", halo));
        return new Page.Part(part.id(), groups, part.plot());
    }
}
