package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graphostat.construction.Axes;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Reads a stretch of paper at the scales of the view that it begins in. */
public final class Ruler {
    private Ruler() {}

    /** The length in every quantity that the view shows, and the slope. */
    public static Text reading(Page page, Point from, Point to) {
        Vector stretch = from.to(to);
        List<Text> parts = new ArrayList<>();
        for (Plot plot : page.plots()) {
            if (!plot.panel().contains(from) || !parts.isEmpty()) {
                continue;
            }
            Axes axes = plot.view().layers().get(0).axes();
            if (axes.x() != axes.y()) {
                Vector way =
                        plot.projection(0).source(from).to(plot.projection(0).source(to));
                parts.add(Text.of("↔ {0}", Text.amount(Math.abs(way.x()), axes.x())));
                parts.add(Text.of("↕ {0}", Text.amount(Math.abs(way.y()), axes.y())));
            } else {
                plot.scales()
                        .forEach(scale ->
                                parts.add(Text.amount(stretch.length() * scale.perMillimetre(), scale.quantity())));
                double slope = new Vector(stretch.x(), -stretch.y()).angle();
                parts.add(Text.amount(slope < 0 ? slope + 180 : slope, Quantity.ANGLE));
            }
        }
        return parts.isEmpty()
                ? Text.of("{0} mm", Text.number(stretch.length(), Quantity.ANGLE))
                : Text.join(" · ", parts);
    }

    /** The nearest marked point, arrow tip or end of a line within {@code reach}; else the point itself. */
    public static Point snapped(Page page, Point point, double reach) {
        List<Point> ends = new ArrayList<>();
        for (Plot plot : page.plots()) {
            List<Layer> layers = plot.panel().contains(point) ? plot.view().layers() : List.of();
            for (int i = 0; i < layers.size(); i++) {
                for (Element element : layers.get(i).elements()) {
                    List<Point> own = element.shape() instanceof Shape.Spot
                            ? List.of()
                            : element.shape().points();
                    for (Point end : own.size() > 20 ? List.of(own.get(0), own.get(own.size() - 1)) : own) {
                        ends.add(plot.projection(i).apply(end));
                    }
                }
            }
        }
        return ends.stream()
                .filter(end -> end.distance(point) <= reach)
                .min(Comparator.comparingDouble(point::distance))
                .orElse(point);
    }
}
