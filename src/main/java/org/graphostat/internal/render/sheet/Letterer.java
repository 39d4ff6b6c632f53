package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.construction.Element;
import org.graphostat.construction.Label;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Run;
import org.jspecify.annotations.Nullable;

/** Places the labels of one view, the important ones first, each at its cheapest free place. */
final class Letterer {
    /** Clear paper around lettering. */
    private static final double MARGIN = 0.35;

    /** An optional label that costs more than this is left out. */
    private static final double CROWDED = 9;

    private static final double LEADER = 6;
    private static final double MISLEADING = 6;

    /** A label to be set, with a name by which it is known again when its number has changed. */
    private record Job(Painter.Painted owner, Label label, List<Run> runs, Font font, String name) {
        double width() {
            return font.width(runs) + 2 * MARGIN;
        }

        double height() {
            return font.ascent() + font.descent(runs) + 2 * MARGIN;
        }
    }

    private record Choice(LabelPlaces.Place place, Window window, Optional<Segment> leader, double cost) {}

    private final Box room;

    private final Map<String, LabelOffset> berths = new HashMap<>();
    private final List<Window> taken = new ArrayList<>();
    private final List<Window> kept = new ArrayList<>();
    private final List<Segment> leaders = new ArrayList<>();
    private final List<Group> labels = new ArrayList<>();

    /** Labels go where {@code held} has them, or else find their places. Those of steps after the last are left out. */
    Letterer(
            List<Painter.Painted> painted,
            Box room,
            Wording wording,
            Optional<Map<String, LabelOffset>> held,
            int lastStep) {
        this.room = room;

        List<Job> queue = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Painter.Painted one : painted) {
            if (one.element().label().isPresent()) {
                Label label = one.element().label().get();
                List<Run> runs = wording.runs(label.text());
                String name = name(one.element(), runs);
                Job job = new Job(
                        one, label, runs, Look.font(one.element(), label), name + counts.merge(name, 1, Integer::sum));
                if (one.element().step() <= lastStep && !runs.isEmpty()) {
                    queue.add(job);
                }
            }
        }
        queue.sort((a, b) -> a.label().rank() == b.label().rank()
                ? turn(a.owner()) - turn(b.owner())
                : a.label().rank().compareTo(b.label().rank()));
        if (held.isPresent()) {
            queue.forEach(job -> keep(job, held.get().get(job.name())));
        } else {
            Obstacles obstacles = new Obstacles(painted);
            for (Job job : queue) {
                place(job, obstacles);
            }
        }
    }

    /** Where each label has gone. */
    Map<String, LabelOffset> berths() {
        return berths;
    }

    List<Group> labels() {
        return labels;
    }

    /** The marks with their light lines broken where a label stands, as on a drawing made by hand. */
    List<Mark> cleared(List<Mark> marks) {
        List<Mark> cleared = new ArrayList<>();
        for (Mark mark : marks) {
            if (!(mark instanceof Mark.Stroke stroke) || stroke.pen().isHeavy()) {
                cleared.add(mark);
                continue;
            }
            Box box = Box.around(stroke.points());
            List<List<Point>> runs = List.of(stroke.points());
            for (Window label : taken) {
                if (label.box().overlaps(box)) {
                    List<List<Point>> rest = new ArrayList<>();
                    for (List<Point> run : runs) {
                        rest.addAll(label.outside(run));
                    }
                    runs = rest;
                }
            }
            for (List<Point> run : runs) {
                cleared.add(new Mark.Stroke(run, stroke.pen()));
            }
        }
        return cleared;
    }

    /** Points have the fewest places to choose from, so they go first; claims come after what they comment on. */
    private static int turn(Painter.Painted one) {
        Element element = one.element();
        int within = element.shape() instanceof Shape.Dot ? 0 : element.role() == Role.RESULT ? 1 : 2;
        return element.role() == Role.CLAIM ? 3 : within;
    }

    private static String name(Element element, List<Run> runs) {
        StringBuilder name = new StringBuilder(element.role().name()).append(element.link());
        for (Run run : runs) {
            for (char c : run.letters().toCharArray()) {
                if (run.subscript() || Character.isLetter(c)) {
                    name.append(c);
                }
            }
        }
        return name.append('#').toString();
    }

    private void keep(Job job, @Nullable LabelOffset berth) {
        Optional<LabelPlaces.Place> place =
                berth == null ? Optional.empty() : berth.beside(job.owner().anchor());
        if (berth != null
                && place.isPresent()
                && room.grown(job.height()).contains(place.get().centre())) {
            // A label that has just been pushed over the edge waits there.
            Point centre = place.get().centre();
            Point inside = new Point(
                    Math.max(room.minX(), Math.min(room.maxX(), centre.x())),
                    Math.max(room.minY(), Math.min(room.maxY(), centre.y())));
            LabelPlaces.Place kept = new LabelPlaces.Place(
                    inside, place.get().along(), place.get().owner(), 0);
            Window window = new Window(inside, kept.along(), job.width(), job.height());
            set(job, new Choice(kept, window, berth.led() ? Optional.of(way(kept, window)) : Optional.empty(), 0));
        }
    }

    private void place(Job job, Obstacles obstacles) {
        Painter.Painted owner = job.owner();
        double w = job.width();
        double h = job.height();
        LabelPlaces places = new LabelPlaces(w, h, owner.side());
        boolean point = owner.anchor() instanceof LabelAnchor.Beside
                && !(owner.element().shape() instanceof Shape.Spot);
        Choice best = null;
        for (LabelPlaces.Place place : places.close(owner.anchor(), job.label().rank() == Label.Rank.CAPTION)) {
            best = better(obstacles, best, place, w, h, point, false);
        }
        boolean essential = job.label().rank() == Label.Rank.ESSENTIAL;
        if (essential && (best == null || best.cost() > LEADER + 4)) {
            for (LabelPlaces.Place place : places.distant(owner.anchor())) {
                best = better(obstacles, best, place, w, h, false, true);
            }
        }
        if (best != null && (essential || best.cost() <= CROWDED)) {
            set(job, best);
            berths.put(
                    job.name(),
                    LabelOffset.of(owner.anchor(), best.place(), best.leader().isPresent()));
        }
    }

    private void set(Job job, Choice choice) {
        Font font = job.font();
        Vector along = choice.place().along();
        Point start = choice.place()
                .centre()
                .along(along, MARGIN - job.width() / 2)
                .along(along.normal(), font.ascent() + MARGIN - job.height() / 2);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Lettering(job.runs(), start, along.angle(), font)));
        if (choice.leader().isPresent()) {
            Segment leader = choice.leader().get();
            marks.add(Mark.Stroke.of(leader.from(), leader.to(), Pen.solid(font.ink(), 0.15)));
            leaders.add(leader);
        }
        taken.add(choice.window());
        // Italics lean out of their boxes, so labels keep further from each other than from lines.
        kept.add(new Window(choice.place().centre(), along, job.width() + 0.9, job.height() + 0.3));
        labels.add(new Group(
                "label", job.owner().element().step(), job.owner().element().link(), marks));
    }

    /** From just off the owner to the nearest edge of its label. */
    private static Segment way(LabelPlaces.Place place, Window window) {
        Point near = window.nearest(place.owner());
        return new Segment(place.owner().along(place.owner().to(near), 0.8), near);
    }

    private @Nullable Choice better(
            Obstacles obstacles,
            @Nullable Choice best,
            LabelPlaces.Place place,
            double width,
            double height,
            boolean point,
            boolean led) {
        double limit = best == null ? Obstacles.FORBIDDEN : best.cost();
        double cost = place.cost() + (led ? LEADER : 0);
        if (cost >= limit) {
            return best;
        }
        Window window = new Window(place.centre(), place.along(), width, height);
        if (!room.contains(window.box())) {
            return best;
        }
        Segment way = way(place, window);
        for (Window other : kept) {
            if (other.overlaps(window) || (led && other.touches(way.from(), way.to()))) {
                return best;
            }
        }
        for (Segment leader : leaders) {
            if (window.touches(leader.from(), leader.to())) {
                return best;
            }
        }
        cost += obstacles.under(window, limit);
        if (cost < limit && place.owner().distance(way.to()) > 1.2) {
            cost += 3.0 * obstacles.crossings(way);
        }
        if (cost < limit && point && obstacles.isNearerToAnother(window, place.owner())) {
            cost += MISLEADING;
        }
        return cost < limit ? new Choice(place, window, led ? Optional.of(way) : Optional.empty(), cost) : best;
    }
}
