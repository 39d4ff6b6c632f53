package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Shape;
import org.graphostat.construction.Topic;
import org.graphostat.construction.View;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.text.Text;

/** A sheet to construct on by hand: the given figure at the solution's scales, with the solution's room left free. */
public final class Worksheet {
    private Worksheet() {}

    /** {@code solution} are the report's sheets; {@code asked} the results that get a blank to fill in. */
    public static List<Page> of(Report report, List<Page> solution, List<Topic> asked) {
        return of(report, solution, asked, List.of());
    }

    /** The same, with remarks below the blanks. */
    public static List<Page> of(Report report, List<Page> solution, List<Topic> asked, List<Text> remarks) {
        Page first = solution.get(0);
        Wording wording = new Wording(first.language(), report.units());
        Form form = new Form(report, first.paper(), wording);
        Panel panel = new Panel(ClaimMarks.none(), wording, 0, true);
        int last = asked.stream()
                .flatMap(topic -> report.result(topic.key()).stream())
                .mapToInt(report::stepOf)
                .max()
                .orElse(0);
        List<List<Page.Part>> sheets = new ArrayList<>();
        for (Page page : solution) {
            List<Page.Part> parts = new ArrayList<>();
            for (Plot plot : sheets.isEmpty() || isNeeded(page, last) ? page.plots() : List.<Plot>of()) {
                parts.add(panel.draw(
                        parts.size() + 1, given(plot.view()), widened(plot), plot.panel(), Optional.empty()));
            }
            if (!parts.isEmpty()) {
                sheets.add(parts);
            }
        }
        return Sheet.bound(sheets, Notes.ofTask(report, asked, remarks, wording, form.textWidth()), form);
    }

    /** Whether a given figure stands on the page, or a step up to the last that an answer needs is drawn there. */
    private static boolean isNeeded(Page page, int lastStep) {
        return page.plots().stream()
                .flatMap(plot -> plot.view().layers().stream())
                .flatMap(layer -> layer.elements().stream())
                .anyMatch(element -> shows(element) && element.step() <= lastStep);
    }

    /** A spot without words only keeps room free, as for the ends of what is measured. */
    private static boolean shows(Element element) {
        return element.label().isPresent()
                || !(element.shape() instanceof Shape.Spot || element.shape() instanceof Shape.Handle);
    }

    /** Ground and guide lines run on to the panel's edge. Cut off where the solution ends, they would show its size. */
    private static Fitting.Fit widened(Plot plot) {
        Fitting.Fit fit = plot.fit();
        return new Fitting.Fit(fit.scales(), fit.projections(), fit.figure().with(Arrangement.room(plot.panel())));
    }

    /** Labels must not keep clear of lines that are not there, or the gaps would give the solution away. */
    private static View given(View view) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : view.layers()) {
            layers.add(new Layer(
                    layer.id(),
                    layer.axes(),
                    layer.elements().stream()
                            .filter(element -> shows(element) && element.step() == 0)
                            .toList()));
        }
        return new View(view.title(), layers, view.sheet());
    }
}
