package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.construction.Topic;
import org.graphostat.construction.View;
import org.graphostat.geometry.Point;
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
        Set<Set<Point>> bodies = report.construction().views().stream()
                .flatMap(Worksheet::elements)
                .filter(element -> element.step() == 0)
                .map(Worksheet::corners)
                .collect(Collectors.toSet());
        List<List<Page.Part>> sheets = new ArrayList<>();
        for (Page page : solution) {
            List<Page.Part> parts = new ArrayList<>();
            for (Plot plot : page.plots()) {
                if ((sheets.isEmpty() && parts.isEmpty()) || isNeeded(plot.view(), last)) {
                    parts.add(panel.draw(
                            parts.size() + 1,
                            given(plot.view(), bodies),
                            widened(plot),
                            plot.panel(),
                            Optional.empty()));
                }
            }
            if (!parts.isEmpty()) {
                sheets.add(parts);
            }
        }
        return Sheet.bound(sheets, Notes.ofTask(report, asked, remarks, wording, form.textWidth()), form);
    }

    /** Whether a given figure stands in the view, or a step up to the last that an answer needs is drawn there. */
    private static boolean isNeeded(View view, int lastStep) {
        return elements(view).anyMatch(element -> element.step() <= lastStep);
    }

    private static Stream<Element> elements(View view) {
        return view.layers().stream()
                .flatMap(layer -> layer.elements().stream())
                .filter(Worksheet::shows);
    }

    private static Set<Point> corners(Element element) {
        return Set.copyOf(element.shape().points());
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
    private static View given(View view, Set<Set<Point>> bodies) {
        Predicate<Element> repeated = repeated(view, bodies);
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : view.layers()) {
            layers.add(new Layer(
                    layer.id(),
                    layer.axes(),
                    layer.elements().stream()
                            .filter(element -> shows(element) && (element.step() == 0 || repeated.test(element)))
                            .map(one -> new Element(one.shape(), one.role(), 0, one.label(), one.framed(), one.link()))
                            .toList()));
        }
        return new View(view.title(), layers, view.sheet());
    }

    /**
     * What a view that a step opens repeats of the given figure: a body with the very corners of a given one, and the
     * ground with its loads that the view begins with. A body that the construction has sized has other corners.
     */
    private static Predicate<Element> repeated(View view, Set<Set<Point>> bodies) {
        int opening = elements(view).mapToInt(Element::step).min().orElse(0);
        Predicate<Element> body = element ->
                (element.role() == Role.MASONRY || element.role() == Role.VOID) && bodies.contains(corners(element));
        boolean site = elements(view).anyMatch(body) && elements(view).anyMatch(one -> one.role() == Role.GROUND);
        return element -> opening > 0 && (body.test(element) || (site && element.step() == opening && isSite(element)));
    }

    private static boolean isSite(Element element) {
        return switch (element.role()) {
            case SOIL, GROUND, WATER -> true;
            case LOAD -> element.shape() instanceof Shape.Band || element.shape() instanceof Shape.Pointer;
            default -> false;
        };
    }
}
