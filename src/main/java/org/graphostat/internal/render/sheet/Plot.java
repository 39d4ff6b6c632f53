package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;

/** A view as it lies on paper: its panel, its scales and the places of its labels. */
public final class Plot {
    private final View view;
    private final Box panel;
    private final Fitting.Fit fit;
    private final Map<String, LabelOffset> berths;

    Plot(View view, Box panel, Fitting.Fit fit, Map<String, LabelOffset> berths) {
        this.view = view;
        this.panel = panel;
        this.fit = fit;
        this.berths = berths;
    }

    public View view() {
        return view;
    }

    public Box panel() {
        return panel;
    }

    /** What the figure covers, with all that runs on past it. */
    public Box figure() {
        return fit.figure().grown(Panel.RUN_ON);
    }

    /** Takes the coordinates of the view's layer with this index to the paper. */
    public Projection projection(int layer) {
        return fit.projections().get(layer);
    }

    /** The scales that the panel states; none for a chart, which has them on its axes. */
    public List<Scale> scales() {
        return Panel.statesNoScale(view) ? List.of() : fit.scales();
    }

    /** An element's marks in full detail, with no gaps left for labels. */
    public record Exact(Element element, List<Mark> tint, List<Mark> marks) {}

    /** Every element as a CAD drawing needs it. */
    public List<Exact> exact() {
        Painter painter = new Painter(figure(), 0);
        List<Exact> exact = new ArrayList<>();
        for (int i = 0; i < view.layers().size(); i++) {
            Layer layer = view.layers().get(i);
            for (Element element : layer.elements()) {
                Painter.Painted painted = painter.paint(element, layer.axes(), projection(i));
                exact.add(new Exact(element, painted.tint(), painted.marks()));
            }
        }
        return exact;
    }

    Fitting.Fit fit() {
        return fit;
    }

    Map<String, LabelOffset> berths() {
        return berths;
    }
}
