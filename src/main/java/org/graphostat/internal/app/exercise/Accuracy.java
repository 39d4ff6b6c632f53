package org.graphostat.internal.app.exercise;

import java.util.List;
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

    /** The greater of a share of the value and a millimetre at the scale it is read at; for an angle, a degree. */
    static double of(Result result, double share, List<Page> pages) {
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
