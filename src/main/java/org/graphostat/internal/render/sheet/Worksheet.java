package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Measure;
import org.graphostat.construction.Topic;
import org.graphostat.construction.View;
import org.graphostat.internal.mechanics.report.Report;

/** A sheet to construct on by hand: the given figure at the solution's scales, with the solution's room left free. */
public final class Worksheet {
    private Worksheet() {}

    /** {@code solution} are the report's sheets; {@code asked} the results that get a blank to fill in. */
    public static List<Page> of(Report report, List<Page> solution, List<Topic> asked) {
        Page first = solution.get(0);
        Wording wording = new Wording(first.language(), report.units());
        Form form = new Form(report, first.paper(), wording);
        Panel panel = new Panel(ClaimMarks.none(), wording, 0, true);
        List<List<Page.Part>> sheets = new ArrayList<>();
        for (Page page : solution) {
            List<Page.Part> parts = new ArrayList<>();
            for (Plot plot : sheets.isEmpty() || holdsAnswer(page, report, asked) ? page.plots() : List.<Plot>of()) {
                parts.add(panel.draw(parts.size() + 1, given(plot.view()), plot.fit(), plot.panel(), Optional.empty()));
            }
            if (!parts.isEmpty()) {
                sheets.add(parts);
            }
        }
        return Sheet.bound(sheets, Notes.ofTask(report, asked, wording, form.textWidth()), form);
    }

    private static boolean holdsAnswer(Page page, Report report, List<Topic> asked) {
        Set<Integer> layers = page.plots().stream()
                .flatMap(plot -> plot.view().layers().stream())
                .map(Layer::id)
                .collect(Collectors.toSet());
        return asked.stream()
                .flatMap(topic -> report.construction().measure(topic.key()).flatMap(Measure::reading).stream())
                .anyMatch(reading -> layers.contains(reading.layer()));
    }

    /** Labels must not keep clear of lines that are not there, or the gaps would give the solution away. */
    private static View given(View view) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : view.layers()) {
            layers.add(new Layer(
                    layer.id(),
                    layer.axes(),
                    layer.elements().stream()
                            .filter(element -> element.step() == 0)
                            .toList()));
        }
        return new View(view.title(), layers, view.sheet());
    }
}
