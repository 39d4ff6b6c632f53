package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Axes;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Shape;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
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
    private static final double ROOM = 8500;

    private static final Packing.Size LEAST_PANEL = new Packing.Size(40, 44);

    /** The least lettering, in pixels. */
    private static final double LEGIBLE = 11.05;

    /** Pixels to a millimetre on a phone: the usual labels keep their size on the sheet, and only the smaller ones grow. */
    private static final double LEAST_SCALE = 3.3;

    /** The square millimetres that a window is to stand for, while its lettering is at the least size, and beyond that. */
    private static final double SMALL_AREA = 24_000;

    private static final double LARGE_AREA = 45_000;

    /** Walls and beams are drawn for about this height, in millimetres, which a laptop's window barely has. */
    private static final double LEAST_HEIGHT = 150;

    private final Report report;
    private final Wording wording;
    private final ClaimMarks claims;
    private final Panel panel;

    private Screen(Report report, Language language, double least) {
        this.report = report;
        wording = new Wording(language, report.units(), least, true);
        claims = new ClaimMarks(report);
        panel = new Panel(claims, wording, Integer.MAX_VALUE, false);
    }

    /** The pixels to a millimetre for a window of so many pixels. */
    public static double scale(double width, double height) {
        double small = Math.max(LEAST_SCALE, Math.min(Math.sqrt(width * height / SMALL_AREA), height / LEAST_HEIGHT));
        return Math.max(Math.min(small, LEGIBLE / Font.LEAST), Math.sqrt(width * height / LARGE_AREA));
    }

    /** Pages that hold only views. Each fills {@code area}, which is in millimetres of {@code scale} pixels. */
    public static List<Page> of(Report report, Box area, double scale, Language language) {
        double least = LEGIBLE / scale > Font.LEAST * (1 + Tolerance.RELATIVE) ? LEGIBLE / scale : Font.LEAST;
        Screen screen = new Screen(report, language, least);
        List<List<View>> groups = screen.groups(area);
        List<Page> pages = new ArrayList<>();
        for (List<View> group : groups) {
            pages.add(screen.page(group, area, pages.size() + 1, groups.size()));
        }
        return pages;
    }

    static Page held(Report report, Page before, Vector moved) {
        Screen screen =
                new Screen(report, before.language(), before.place().style().size());
        return before.with(screen.panel.held(screen.views(), before, moved));
    }

    /** A small window does without the given dimensions, which the given data repeat. */
    private List<View> views() {
        List<View> views = Slides.paired(report).construction().views();
        return wording.least() < LEGIBLE / LEAST_SCALE
                ? views
                : views.stream().map(Screen::undimensioned).toList();
    }

    private static View undimensioned(View view) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : view.layers()) {
            List<Element> elements = new ArrayList<>(layer.elements());
            elements.removeIf(element -> element.step() == 0 && element.shape() instanceof Shape.Dimension);
            layers.add(new Layer(layer.id(), layer.axes(), elements));
        }
        return new View(view.title(), layers, view.sheet());
    }

    private List<List<View>> groups(Box area) {
        List<List<View>> groups = new ArrayList<>();
        List<View> rest = new ArrayList<>(views());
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

    private Page page(List<View> group, Box area, int number, int count) {
        List<Fitting> fittings = group.stream()
                .map(view -> new Fitting(claims.framing(view), wording))
                .toList();
        List<Box> plain = Arrangement.best(fittings, area, LEAST_PANEL);
        List<Spread.Scaled> views =
                Growth.of(Arrangement.scaled(fittings, plain), tried -> Packing.fits(pieces(tried), area));
        List<Page.Part> parts =
                panel.centred(views, Packing.of(pieces(views), area).orElse(plain));
        Setting noNotes = new Setting(0, List.of(), Box.EMPTY, Optional.empty());
        return new Page(
                Paper.A4,
                wording.language(),
                report.heading().plain(wording.language(), wording.units()),
                parts,
                new Page.Place(number, count, new Notes.Style(wording.least(), false), noNotes));
    }

    private static List<Packing.Piece> pieces(List<Spread.Scaled> views) {
        return views.stream().map(Spread.Scaled::piece).toList();
    }
}
