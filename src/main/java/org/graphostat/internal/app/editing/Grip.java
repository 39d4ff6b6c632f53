package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Shape;
import org.graphostat.construction.View;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.internal.render.sheet.Projection;

/** A handle where it lies on a sheet. */
public record Grip(Shape.Handle handle, Projection projection, boolean onSite) {
    /** A problem may leave a few values to their defaults; many absent ones belong to a generated figure. */
    private static final int MOST_ABSENT = 8;

    /** The handles of a page that can be dragged: those whose numbers stand in the file, or could. */
    public static List<Grip> on(Page page, Study study) {
        Source source = study.source();
        List<Grip> all = all(page);
        long absent = all.stream().filter(grip -> grip.isAbsent(source)).count();
        return all.stream()
                .filter(grip -> grip.isAbsent(source)
                        ? absent <= MOST_ABSENT && grip.canBeStated(study)
                        : grip.keys().stream()
                                .allMatch(key -> source.number(key).isPresent()))
                .toList();
    }

    /** All handles of a page that lie in their panels. */
    public static List<Grip> all(Page page) {
        List<Grip> grips = new ArrayList<>();
        for (Plot plot : page.plots()) {
            List<Layer> layers = plot.view().layers();
            for (int i = 0; i < layers.size(); i++) {
                for (Element element : layers.get(i).elements()) {
                    if (element.shape() instanceof Shape.Handle handle
                            && plot.panel().contains(plot.projection(i).apply(handle.at()))) {
                        grips.add(new Grip(
                                handle, plot.projection(i), layers.get(i).id() == 0));
                    }
                }
            }
        }
        return grips;
    }

    /** On paper. */
    public Point at() {
        return projection.apply(handle.at());
    }

    /** The paths of the numbers that it changes. */
    public List<String> keys() {
        return Stream.of(handle.xKey(), handle.yKey())
                .filter(key -> !key.isEmpty())
                .toList();
    }

    boolean isAbsent(Source source) {
        return keys().stream().anyMatch(key -> source.at(key).isEmpty());
    }

    /** The text with this handle's numbers written out, where it has left them to a default. */
    String stated(Study study) {
        Source source = study.source();
        if (!isAbsent(source)) {
            return source.text();
        }
        Point at = in(study.report()).orElseThrow();
        String x = Source.spelt(Math.rint(at.x() / grid().x()) * grid().x());
        String y = Source.spelt(Math.rint(at.y() / grid().y()) * grid().y());
        String key = keys().get(0);
        return keys().size() == 2
                ? source.setting(key.substring(0, key.lastIndexOf('.')), "[" + x + ", " + y + "]")
                : source.setting(key, handle.xKey().isEmpty() ? y : x);
    }

    /** Not if the file gives the same thing in another way, such as a wall by its height and not by its corners. */
    private boolean canBeStated(Study study) {
        try {
            study.problem()
                    .ifPresent(problem -> problem.rewritten(stated(study)).check());
            return study.problem().isPresent();
        } catch (BadInput e) {
            return false;
        }
    }

    /** Where this handle lies in a report, in the problem's own coordinates. */
    public Optional<Point> in(Report report) {
        for (View view : report.construction().views()) {
            for (Layer layer : view.layers()) {
                for (Element element : layer.elements()) {
                    if (element.shape() instanceof Shape.Handle other
                            && other.xKey().equals(handle.xKey())
                            && other.yKey().equals(handle.yKey())) {
                        return Optional.of(onSite ? other.at().plus(Point.ORIGIN.to(report.origin())) : other.at());
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The greatest power of ten, or half of one, that is a quarter of a millimetre on paper or less. */
    Vector grid() {
        return new Vector(
                Round.down(0.25 / projection.x().length(), 1, 5),
                Round.down(0.25 / projection.y().length(), 1, 5));
    }
}
