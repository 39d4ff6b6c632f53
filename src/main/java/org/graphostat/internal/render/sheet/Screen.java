package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Axes;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;

/**
 * Lays views out for a window of any shape, with no frame and no notes. A small window gets smaller figures and fewer at a
 * time, and keeps the size of the lettering.
 */
public final class Screen {
    /** The room that a view wants, in square millimetres. With less, a figure is shown with its forces alone. */
    private static final double ROOM = 7500;

    private static final Packing.Size LEAST = new Packing.Size(52, 38);

    private final Report report;
    private final Box area;
    private final Wording wording;
    private final ClaimMarks claims;

    private Screen(Report report, Box area, Language language) {
        this.report = report;
        this.area = area;
        wording = new Wording(language, report.units());
        claims = new ClaimMarks(report);
    }

    /** Pages that hold only views, each filling {@code area}. */
    public static List<Page> of(Report report, Box area, Language language) {
        Screen screen = new Screen(Slides.paired(report), area, language);
        List<List<View>> groups = screen.groups();
        List<Page> pages = new ArrayList<>();
        for (List<View> group : groups) {
            pages.add(screen.page(group, pages.size() + 1, groups.size()));
        }
        return pages;
    }

    private List<List<View>> groups() {
        List<List<View>> groups = new ArrayList<>();
        List<View> rest = new ArrayList<>(report.construction().views());
        while (!rest.isEmpty()) {
            View first = rest.remove(0);
            List<View> fellows =
                    rest.stream().filter(view -> view.sheet() == first.sheet()).toList();
            if (fellows.size() > 1 && (fellows.size() + 1) * ROOM > area.width() * area.height()) {
                fellows = List.of(
                        fellows.stream().filter(Screen::showsForces).findFirst().orElse(fellows.get(0)));
            }
            List<View> group = new ArrayList<>(List.of(first));
            group.addAll(fellows);
            fellows.forEach(rest::remove);
            groups.add(group);
        }
        return groups;
    }

    private static boolean showsForces(View view) {
        Axes axes = view.layers().get(0).axes();
        return axes.x() == axes.y() && (axes.x() == Quantity.FORCE || axes.x() == Quantity.LINE_FORCE);
    }

    private Page page(List<View> group, int number, int count) {
        List<Fitting> fittings = group.stream()
                .map(view -> new Fitting(claims.framing(view), wording))
                .toList();
        List<Box> plain = Arrangement.best(fittings, area, LEAST);
        List<Spread.Scaled> views = new ArrayList<>();
        for (Fitting fitting : fittings) {
            views.add(new Spread.Scaled(fitting, fitting.into(Arrangement.room(plain.get(views.size())))));
        }
        views = Growth.of(views, tried -> Packing.fits(pieces(tried), area));
        List<Box> panels = Packing.of(pieces(views), area).orElse(plain);
        Panel panel = new Panel(claims, wording, Integer.MAX_VALUE, false);
        List<Page.Part> parts = new ArrayList<>();
        for (Spread.Scaled scaled : views) {
            Box box = panels.get(parts.size());
            Fitting.Fit fit = scaled.view().centred(scaled.fit(), box);
            parts.add(panel.draw(parts.size() + 1, scaled.view().view(), fit, box, Optional.empty()));
        }
        Setting noNotes = new Setting(0, List.of(), Box.EMPTY, Optional.empty());
        return new Page(
                Paper.A4,
                wording.language(),
                report.heading().plain(wording.language(), wording.units()),
                parts,
                new Page.Place(number, count, Notes.Style.SMALLEST, noNotes));
    }

    private static List<Packing.Piece> pieces(List<Spread.Scaled> views) {
        return views.stream()
                .map(scaled -> new Packing.Piece(scaled.view().panels(scaled.fit()), false))
                .toList();
    }
}
