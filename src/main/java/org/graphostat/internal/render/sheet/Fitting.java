package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphostat.construction.Axes;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Units;

/** A view at round scales: the largest that fit a rectangle, the next larger ones, and the panel that they need. */
final class Fitting {
    /**
     * A view set down on paper.
     *
     * @param projections one for each layer
     * @param figure what the framed elements cover
     */
    record Fit(List<Scale> scales, List<Projection> projections, Box figure) {}

    private static final int MOST_STEPS = 40;

    /** The room for labels at a figure's edge: to either side, under the heading, and below. */
    private static final double SIDE = 4.5;

    private static final double ABOVE = 2.5;
    private static final double BELOW = 4;

    /** A panel is at least so high, however flat its figure. */
    private static final double LOWEST = 34;

    /** A diagram over a height reads badly when it is much wider than tall. */
    private static final double UPRIGHT = 1.1;

    /** Nor is any other diagram stretched beyond this many times its height. */
    private static final double FLAT = 3;

    private final View view;
    private final ViewHeading heading;
    private final Units units;
    private final List<Extent> extents = new ArrayList<>();

    Fitting(View view, Wording wording) {
        this.view = view;
        this.units = wording.units();
        heading = new ViewHeading(view, wording);
        for (Layer layer : view.layers()) {
            extents.add(new Extent(layer, wording));
        }
    }

    View view() {
        return view;
    }

    /** The largest figure that a rectangle holds; not yet moved there. */
    Fit into(Box room) {
        Axes axes = view.layers().get(0).axes();
        Box box = extents.get(0).box();
        boolean uniform = axes.x() == axes.y();
        boolean upright = isUpright();
        double across = box.width() / (upright ? Math.min(room.width(), UPRIGHT * room.height()) : room.width());
        double down = box.height() / room.height();
        Scale x = Scale.atLeast(axes.x(), uniform ? Math.max(across, down) : across, units);
        Scale y = uniform ? x : Scale.atLeast(axes.y(), down, units);
        Fit fit = at(x, y);
        for (int i = 0; i < MOST_STEPS; i++) {
            boolean wide = fit.figure().width() > room.width();
            boolean tall = fit.figure().height() > room.height();
            if (!wide && !tall) {
                break;
            }
            x = wide || uniform ? x.coarser(units) : x;
            y = tall || uniform ? y.coarser(units) : y;
            fit = at(x, y);
        }
        return fit;
    }

    /** The figure one round scale larger. A diagram may grow along either axis, its narrow side first. */
    List<Fit> larger(Fit fit) {
        Axes axes = view.layers().get(0).axes();
        Box box = extents.get(0).box();
        Scale x = scale(fit, axes.x());
        Scale y = scale(fit, axes.y());
        if (axes.x() == axes.y()) {
            return box.size() > 0 ? List.of(at(x.finer(units), x.finer(units))) : List.of();
        }
        double shape = (box.width() / x.perMillimetre()) / (box.height() / y.perMillimetre());
        List<Fit> fits = new ArrayList<>();
        if (box.width() > 0
                && shape * x.perMillimetre() / x.finer(units).perMillimetre() <= (isUpright() ? UPRIGHT : FLAT)) {
            fits.add(at(x.finer(units), y));
        }
        if (box.height() > 0 && shape >= (isUpright() ? 1 / UPRIGHT / 2 : UPRIGHT)) {
            fits.add(shape > 1 ? 0 : fits.size(), at(x, y.finer(units)));
        }
        return fits;
    }

    /** Whether it is a diagram over a height. */
    boolean isUpright() {
        Axes axes = view.layers().get(0).axes();
        return axes.y() == Quantity.LENGTH && axes.x() != Quantity.LENGTH;
    }

    /** Such a diagram with the scale of another's height. */
    Fit asTallAs(Fit fit, Fit other) {
        return at(scale(fit, view.layers().get(0).axes().x()), scale(other, Quantity.LENGTH));
    }

    private static Scale scale(Fit fit, Quantity quantity) {
        for (Scale scale : fit.scales()) {
            if (scale.quantity() == quantity) {
                return scale;
            }
        }
        throw new IllegalStateException("no scale for " + quantity);
    }

    /** The least panels that hold a figure: a narrow one, and one that is wide enough for a heading in one line. */
    List<Packing.Size> panels(Fit fit) {
        List<Packing.Size> sizes = new ArrayList<>();
        for (double least : new double[] {heading.narrowest(fit.scales()), heading.wide(fit.scales())}) {
            double width = Math.max(least, fit.figure().width() + 2 * SIDE);
            double height =
                    heading.height(fit.scales(), width) + ABOVE + fit.figure().height() + BELOW;
            sizes.add(new Packing.Size(width, Math.max(LOWEST, height)));
        }
        return sizes;
    }

    /** Moves a figure to the middle of its panel. */
    Fit centred(Fit fit, Box panel) {
        return shifted(fit, fit.figure().centre().to(room(fit, panel).centre()));
    }

    private Box room(Fit fit, Box panel) {
        double top = panel.minY() + heading.height(fit.scales(), panel.width()) + ABOVE;
        return new Box(panel.minX() + SIDE, top, panel.maxX() - SIDE, panel.maxY() - BELOW);
    }

    /** The scales and the place of an earlier fit, for a figure that has changed; it is cut off at its panel's edge. */
    Fit like(Fit before, Vector moved, Box panel) {
        Box room = room(before, panel);
        Projection base = before.projections().get(0);
        Map<Quantity, Scale> scales = new EnumMap<>(Quantity.class);
        for (Scale scale : before.scales()) {
            scales.put(scale.quantity(), scale);
        }
        Axes axes = view.layers().get(0).axes();
        Fit fit =
                at(Objects.requireNonNull(scales.get(axes.x())), Objects.requireNonNull(scales.get(axes.y())), scales);
        fit = shifted(fit, fit.projections().get(0).origin().to(base.origin()).plus(base.apply(moved)));
        Box seen = fit.figure().with(before.figure());
        return new Fit(
                fit.scales(),
                fit.projections(),
                new Box(
                        Math.max(seen.minX(), room.minX()),
                        Math.max(seen.minY(), room.minY()),
                        Math.min(seen.maxX(), room.maxX()),
                        Math.min(seen.maxY(), room.maxY())));
    }

    private Fit at(Scale x, Scale y) {
        return at(x, y, Map.of());
    }

    private Fit at(Scale x, Scale y, Map<Quantity, Scale> held) {
        Map<Quantity, Scale> scales = new EnumMap<>(Quantity.class);
        for (int i = 1; i < extents.size(); i++) {
            Axes axes = view.layers().get(i).axes();
            double reach = reach(i);
            if (reach > 0) {
                Scale scale = Scale.atLeast(axes.y(), reach * x.perMillimetre() / axes.room(), units);
                scales.merge(axes.y(), scale, (a, b) -> a.perMillimetre() > b.perMillimetre() ? a : b);
            }
        }
        scales.putAll(held);
        scales.put(x.quantity(), x);
        scales.put(y.quantity(), y);
        Projection base = new Projection(
                Point.ORIGIN, new Vector(1 / x.perMillimetre(), 0), new Vector(0, -1 / y.perMillimetre()));
        List<Projection> projections = new ArrayList<>();
        Box figure = Box.EMPTY;
        for (int i = 0; i < extents.size(); i++) {
            Axes axes = view.layers().get(i).axes();
            Projection projection = new Projection(
                    base.apply(axes.pin()),
                    base.heading(axes.xAxis())
                            .times(1 / scales.getOrDefault(axes.x(), x).perMillimetre()),
                    base.heading(axes.xAxis().normal())
                            .times(1 / scales.getOrDefault(axes.y(), y).perMillimetre()));
            projections.add(projection);
            figure = figure.with(extents.get(i).onPaper(projection));
        }
        return new Fit(List.copyOf(scales.values()), projections, figure.isEmpty() ? new Box(0, 0, 0, 0) : figure);
    }

    /** How far an overlay reaches from its pin, or a diagram across its axis. */
    private double reach(int layer) {
        Axes axes = view.layers().get(layer).axes();
        if (axes.x() != axes.y()) {
            Box box = extents.get(layer).box();
            return box.isEmpty() ? 0 : box.with(Point.ORIGIN).height();
        }
        double reach = 0;
        for (Element element : view.layers().get(layer).elements()) {
            for (Point point : element.framed() ? element.shape().points() : List.<Point>of()) {
                reach = Math.max(reach, point.distance(Point.ORIGIN));
            }
        }
        return reach;
    }

    private static Fit shifted(Fit fit, Vector shift) {
        List<Projection> projections = new ArrayList<>();
        for (Projection projection : fit.projections()) {
            projections.add(projection.shifted(shift));
        }
        Box figure = Box.around(new Projection(Point.ORIGIN.plus(shift), Vector.RIGHT, Vector.UP)
                .apply(fit.figure().corners()));
        return new Fit(fit.scales(), projections, figure);
    }
}
