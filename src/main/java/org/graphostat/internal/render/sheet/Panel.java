package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graphostat.construction.Axes;
import org.graphostat.construction.Element;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Measure;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Text;

/** One view on its part of the paper: heading, figure, labels. */
final class Panel {
    /** How far unframed elements run on past the figure. */
    static final double RUN_ON = 4;

    /** Detail finer than this, in millimetres, cannot be seen. */
    private static final double FINEST = 0.02;

    private static final Projection PAPER = new Projection(Point.ORIGIN, Vector.RIGHT, Vector.UP);

    private final ClaimMarks ghosts;
    private final Wording wording;
    private final int lastStep;

    private final boolean gaps;

    /** What steps after {@code lastStep} drew is left out. With {@code gaps}, light lines are broken for labels. */
    Panel(ClaimMarks ghosts, Wording wording, int lastStep, boolean gaps) {
        this.gaps = gaps;
        this.ghosts = ghosts;
        this.wording = wording;
        this.lastStep = lastStep;
    }

    /** A chart has its scales on its axes, and a lone sentence has none. */
    static boolean statesNoScale(View view) {
        List<Element> elements = view.layers().get(0).elements();
        if (elements.size() == 1
                && elements.get(0).shape() instanceof Shape.Spot
                && elements.get(0).label().isPresent()) {
            return true;
        }
        for (Layer layer : view.layers()) {
            for (Element element : layer.elements()) {
                if (element.role() == Role.GRID && element.label().isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Draws each view in the middle of its panel. */
    List<Page.Part> centred(List<Spread.Scaled> views, List<Box> panels) {
        List<Page.Part> parts = new ArrayList<>();
        for (Spread.Scaled scaled : views) {
            Box box = panels.get(parts.size());
            Fitting.Fit fit = scaled.view().centred(scaled.fit(), box);
            parts.add(draw(parts.size() + 1, scaled.view().view(), fit, box, Optional.empty()));
        }
        return parts;
    }

    /** Draws the view with this number on its sheet. Labels go where {@code held} has them, or else find their places. */
    Page.Part draw(int number, View view, Fitting.Fit fit, Box panel, Optional<Map<String, LabelOffset>> held) {
        ViewHeading heading = new ViewHeading(view, wording);
        Box inside = new Box(
                panel.minX() + 1.5,
                panel.minY() + heading.height(fit.scales(), panel.width()) - 0.7,
                panel.maxX() - 1.5,
                panel.maxY() - 0.7);
        Painter painter = new Painter(fit.figure().grown(RUN_ON), FINEST);
        List<Painter.Painted> painted = new ArrayList<>();
        List<Group> gauges = new ArrayList<>();
        for (int i = 0; i < view.layers().size(); i++) {
            Layer layer = view.layers().get(i);
            Projection projection = fit.projections().get(i);
            for (Element element : layer.elements()) {
                painted.add(painter.paint(element, layer.axes(), projection));
            }
            for (Element ghost : ghosts.of(layer, projection)) {
                painted.add(painter.paint(ghost, layer.axes(), PAPER));
            }
            for (Measure measure : ghosts.on(layer)) {
                resultLine(measure, projection)
                        .filter(gauge -> gauge.step() <= lastStep)
                        .ifPresent(gauges::add);
            }
        }
        Letterer letterer = new Letterer(painted, inside, wording, held, lastStep);
        painted.removeIf(one -> one.element().step() > lastStep);
        painted.sort(Comparator.comparingInt(Panel::depth));
        List<Group> groups = new ArrayList<>();
        groups.add(heading.draw(fit.scales(), panel));
        for (Painter.Painted one : painted) {
            add(groups, one.element(), gaps ? letterer.cleared(one.tint()) : one.tint());
        }
        groups.addAll(gauges);
        for (Painter.Painted one : painted) {
            add(groups, one.element(), gaps ? letterer.cleared(one.marks()) : one.marks());
        }
        groups.addAll(letterer.labels());
        groups.add(rule(panel));
        return new Page.Part(
                "view-" + number, groups, Optional.of(new Plot(view, panel, fit, held.orElse(letterer.berths()))));
    }

    /**
     * Changed views in the panels and scales that they had {@code before}. A view that the change has added waits for the
     * next full layout; one that it has taken away stays blank.
     */
    List<Page.Part> held(List<View> changed, Page before, Vector moved) {
        List<View> views = new ArrayList<>(changed);
        // A group may be parted among several screens, so a view of the same name comes before one of the same axes.
        List<Text> titles =
                before.plots().stream().map(plot -> plot.view().title()).toList();
        views.sort(Comparator.comparing(view -> !titles.contains(view.title())));
        List<Page.Part> parts = new ArrayList<>();
        for (Plot plot : before.plots()) {
            Axes axes = plot.view().layers().get(0).axes();
            for (int i = 0; i < views.size(); i++) {
                Axes own = views.get(i).layers().get(0).axes();
                if (views.get(i).sheet() == plot.view().sheet() && own.x() == axes.x() && own.y() == axes.y()) {
                    View same = ghosts.framing(views.remove(i));
                    boolean main = parts.isEmpty() && before.place().sheet() == 1;
                    Fitting.Fit fit =
                            new Fitting(same, wording).like(plot.fit(), main ? moved : Vector.ZERO, plot.panel());
                    parts.add(draw(parts.size() + 1, same, fit, plot.panel(), Optional.of(plot.berths())));
                    break;
                }
            }
        }
        return parts;
    }

    /** Parts a panel from those above it and to its left. Blank paper after it so stays a part of it. */
    static Group rule(Box panel) {
        List<Point> corners = panel.corners();
        return Group.of(
                "panel",
                List.of(new Mark.Stroke(
                        List.of(corners.get(1), corners.get(0), corners.get(3)), Pen.solid(Ink.PALE, 0.18))));
    }

    private static int depth(Painter.Painted one) {
        return Look.of(one.element().role()).depth()
                + (one.element().shape() instanceof Shape.Dot || one.element().shape() instanceof Shape.Support
                        ? 100
                        : 0);
    }

    private static void add(List<Group> groups, Element element, List<Mark> marks) {
        if (!marks.isEmpty()) {
            groups.add(
                    new Group(element.role().name().toLowerCase(Locale.ROOT), element.step(), element.link(), marks));
        }
    }

    /** The bare stretch that a result was read on, from end to end, under whatever arrow or line shows it. */
    private static Optional<Group> resultLine(Measure measure, Projection projection) {
        Measure.Reading reading = measure.reading().orElseThrow();
        Segment read;
        if (reading.gauge() instanceof Gauge.Length length) {
            read = new Segment(length.from(), length.to());
        } else if (reading.gauge() instanceof Gauge.Station station) {
            read = new Segment(station.scale().origin(), station.scale().foot(station.point()));
        } else {
            return Optional.empty();
        }
        Point from = projection.apply(read.from());
        Point to = projection.apply(read.to());
        double factor = reading.gauge() instanceof Gauge.Length length ? Math.abs(length.factor()) : 1;
        Vector direction = read.length() > 0 ? read.vector().unit() : Vector.UP;
        double perMillimetre = factor / projection.apply(direction).length();
        String key = measure.topic().key();
        Mark line = new Mark.ResultLine(key, perMillimetre, from, to, Pen.solid(Ink.GREY, 0.13));
        return Optional.of(new Group("gauge", reading.step(), key, List.of(line)));
    }
}
