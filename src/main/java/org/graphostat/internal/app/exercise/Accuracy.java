package org.graphostat.internal.app.exercise;

import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Measure;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.internal.render.sheet.Scale;
import org.graphostat.text.Quantity;

/** How near a careful drawing by hand comes to a result. */
final class Accuracy {
    /** Millimetres of paper. */
    private static final double PENCIL = 1;

    private static final double PROTRACTOR = 1;

    private Accuracy() {}

    /** The greater of a share of the value and a millimetre at the coarsest scale it is read at; for an angle, a degree. */
    static double of(Report report, Result result, double share, List<Page> pages) {
        double gauged = gauged(result, share, pages);
        Quantity quantity = result.topic().quantity();
        return quantity == Quantity.ANGLE || quantity == Quantity.RATIO
                ? gauged
                : Math.max(gauged, PENCIL * stated(report, result, pages));
    }

    /**
     * The coarsest scale that is printed on a view where the result is read, or found before that. One that is only
     * worked out has the first view's scale if it is a length, and otherwise the coarsest of its quantity.
     */
    private static double stated(Report report, Result result, List<Page> pages) {
        Quantity quantity = result.topic().quantity();
        Optional<Measure.Reading> reading =
                report.construction().measure(result.topic().key()).flatMap(Measure::reading);
        return pages.stream()
                .flatMap(page -> page.plots().stream())
                .filter(plot -> plot.scales().stream().anyMatch(scale -> scale.quantity() == quantity))
                .filter(plot -> reading.isEmpty()
                        || plot.view().layers().stream().anyMatch(layer -> yields(layer, result, reading.get())))
                .limit(reading.isEmpty() && quantity == Quantity.LENGTH ? 1 : Long.MAX_VALUE)
                .flatMap(plot -> plot.scales().stream())
                .filter(scale -> scale.quantity() == quantity)
                .mapToDouble(Scale::perMillimetre)
                .max()
                .orElse(0);
    }

    /** A truss's reaction is an arrow in its own polygon before it is carried to the Cremona diagram. */
    private static boolean yields(Layer layer, Result result, Measure.Reading reading) {
        String force = whole(result.topic().key());
        return layer.id() == reading.layer()
                || (layer.axes().y() == result.topic().quantity()
                        && layer.elements().stream()
                                .anyMatch(element -> element.step() <= reading.step()
                                        && whole(element.link()).equals(force)));
    }

    /** Both parts of a reaction are read on one arrow. */
    private static String whole(String key) {
        return key.endsWith(".x") || key.endsWith(".y") ? key.substring(0, key.length() - 2) : key;
    }

    /** The same by its gauge alone, or else by the finest scale. Keys of earlier releases hold this. */
    static double gauged(Result result, double share, List<Page> pages) {
        Quantity quantity = result.topic().quantity();
        if (quantity == Quantity.ANGLE) {
            return PROTRACTOR;
        }
        return Math.max(share * Math.abs(result.value()), PENCIL * perMillimetre(result, pages));
    }

    private static double perMillimetre(Result result, List<Page> pages) {
        List<Plot> plots = pages.stream().flatMap(page -> page.plots().stream()).toList();
        for (Page page : pages) {
            for (Page.Part part : page.parts()) {
                for (Group group : part.groups()) {
                    if (group.marks().size() == 1
                            && group.marks().get(0) instanceof Mark.ResultLine line
                            && line.key().equals(result.topic().key())) {
                        return line.perMillimetre();
                    }
                }
            }
        }
        return plots.stream()
                .flatMap(plot -> plot.scales().stream())
                .filter(scale -> scale.quantity() == result.topic().quantity() && scale.quantity() != Quantity.RATIO)
                .mapToDouble(Scale::perMillimetre)
                .min()
                .orElse(0);
    }
}
