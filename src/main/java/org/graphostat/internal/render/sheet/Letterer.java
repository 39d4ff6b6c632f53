package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.Comparator;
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

    /** By so much a label's place may get worse to make room for a bar's force. It is less than a leader costs. */
    private static final double STEP_ASIDE = 4;

    /** In a truss with a bar of fewer millimetres, forces and fields get the smallest lettering. */
    private static final double SHORT_BAR = 22;

    /** A label to be set, with a name by which it is known again when its number has changed. */
    private record Job(
            Painter.Painted owner, Label label, List<Run> runs, Font font, String name, double width, double height) {
        Job(Painter.Painted owner, Label label, List<Run> runs, Font font, String name) {
            this(
                    owner,
                    label,
                    runs,
                    font,
                    name,
                    font.width(runs) + 2 * MARGIN,
                    font.ascent() + font.descent(runs) + 2 * MARGIN);
        }
    }

    /** {@code kept} is what other labels keep off. */
    private record Choice(
            Job job, LabelPlaces.Place place, Window window, Window kept, Optional<Segment> leader, double cost) {
        static Choice of(Job job, LabelPlaces.Place place, Window window, boolean led, double cost) {
            // Italics lean out of their boxes, so labels keep further from each other than from lines.
            Window kept = new Window(place.centre(), place.along(), job.width() + 0.9, job.height() + 0.3);
            return new Choice(job, place, window, kept, led ? Optional.of(way(place, window)) : Optional.empty(), cost);
        }
    }

    private final Box room;
    private final List<Choice> chosen = new ArrayList<>();

    /** Labels go where {@code held} has them, or else find their places. Those of steps after the last are left out. */
    Letterer(
            List<Painter.Painted> painted,
            Box room,
            Wording wording,
            Optional<Map<String, LabelOffset>> held,
            int lastStep) {
        this.room = room;
        List<Job> queue = jobs(painted, wording, lastStep);
        if (held.isPresent()) {
            queue.forEach(job -> keep(job, held.get().get(job.name())));
            return;
        }
        Obstacles obstacles = new Obstacles(painted);
        List<Job> homeless = new ArrayList<>();
        for (Job job : queue) {
            best(job, obstacles).ifPresentOrElse(chosen::add, () -> homeless.add(job));
        }
        for (Job job : homeless) {
            if (Obstacles.bar(job.owner()).isPresent()) {
                squeezeIn(job, obstacles);
            }
        }
    }

    private static List<Job> jobs(List<Painter.Painted> painted, Wording wording, int lastStep) {
        boolean shortBars =
                painted.stream().flatMap(one -> Obstacles.bar(one).stream()).anyMatch(bar -> bar.length() < SHORT_BAR);
        List<Job> queue = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Painter.Painted one : painted) {
            if (one.element().label().isPresent()) {
                Label label = one.element().label().get();
                List<Run> runs = wording.runs(label.text());
                String name = name(one.element(), runs);
                Font font = Look.font(one.element(), label);
                Shape shape = one.element().shape();
                boolean field = one.element().role() == Role.FIELD && !(shape instanceof Shape.Dot);
                if (shortBars && (field || shape instanceof Shape.Bar)) {
                    font = Font.plain(Font.LEAST, font.ink());
                }
                Job job = new Job(one, label, runs, wording.legible(font), name + counts.merge(name, 1, Integer::sum));
                if (one.element().step() <= lastStep && !runs.isEmpty()) {
                    queue.add(job);
                }
            }
        }
        queue.sort(Comparator.comparing((Job job) -> job.label().rank()).thenComparingInt(job -> turn(job.owner())));
        return queue;
    }

    /** Where each label has gone. */
    Map<String, LabelOffset> berths() {
        Map<String, LabelOffset> berths = new HashMap<>();
        for (Choice choice : chosen) {
            berths.put(
                    choice.job().name(),
                    LabelOffset.of(
                            choice.job().owner().anchor(),
                            choice.place(),
                            choice.leader().isPresent()));
        }
        return berths;
    }

    List<Group> labels() {
        return chosen.stream().map(Letterer::lettered).toList();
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
            for (Choice choice : chosen) {
                Window label = choice.window();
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
            chosen.add(Choice.of(job, kept, window, berth.led(), 0));
        }
    }

    private static List<LabelPlaces.Place> close(Job job) {
        Painter.Painted owner = job.owner();
        LabelPlaces places = new LabelPlaces(job.width(), job.height(), owner.side());
        Optional<Segment> bar = Obstacles.bar(owner);
        return bar.isPresent() && owner.marks().get(0) instanceof Mark.Stroke stroke
                ? places.onBar(bar.get(), 0.4 * stroke.pen().width())
                : places.close(owner.anchor(), job.label().rank() == Label.Rank.CAPTION);
    }

    private Optional<Choice> best(Job job, Obstacles obstacles) {
        Choice best = null;
        for (LabelPlaces.Place place : close(job)) {
            best = better(obstacles, best, job, place, false);
        }
        boolean essential = job.label().rank() == Label.Rank.ESSENTIAL;
        if (essential && (best == null || best.cost() > LEADER + 4)) {
            LabelPlaces places =
                    new LabelPlaces(job.width(), job.height(), job.owner().side());
            for (LabelPlaces.Place place : places.distant(job.owner().anchor())) {
                best = better(obstacles, best, job, place, true);
            }
        }
        return Optional.ofNullable(best).filter(choice -> essential || choice.cost() <= CROWDED);
    }

    /** A force has few places on its bar. It takes one from the labels that stand there, if they can step aside. */
    private void squeezeIn(Job job, Obstacles obstacles) {
        List<Choice> before = List.copyOf(chosen);
        for (LabelPlaces.Place place : close(job)) {
            Window window = new Window(place.centre(), place.along(), job.width(), job.height());
            List<Choice> inTheWay = before.stream()
                    .filter(other -> other.kept().overlaps(window))
                    .toList();
            inTheWay.forEach(chosen::remove);
            Choice own = better(obstacles, null, job, place, false);
            if (own != null && own.cost() <= CROWDED) {
                chosen.add(own);
                for (Choice other : inTheWay) {
                    best(other.job(), obstacles)
                            .filter(moved -> moved.cost() <= other.cost() + STEP_ASIDE)
                            .ifPresent(chosen::add);
                }
                if (chosen.size() > before.size()) {
                    return;
                }
            }
            chosen.clear();
            chosen.addAll(before);
        }
    }

    private static Group lettered(Choice choice) {
        Job job = choice.job();
        Font font = job.font();
        Vector along = choice.place().along();
        // Digits have no descenders, so a force is lowered to stand as far from a bar above it as from one below.
        double lowered = Obstacles.bar(job.owner()).isPresent() ? 0.08 * font.size() : 0;
        Point start = choice.place()
                .centre()
                .along(along, MARGIN - job.width() / 2)
                .along(along.normal(), font.ascent() + lowered + MARGIN - job.height() / 2);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Lettering(job.runs(), start, along.angle(), font)));
        if (choice.leader().isPresent()) {
            Segment leader = choice.leader().get();
            marks.add(Mark.Stroke.of(leader.from(), leader.to(), Pen.solid(font.ink(), 0.15)));
        }
        return new Group(
                "label", job.owner().element().step(), job.owner().element().link(), marks);
    }

    /** From just off the owner to the nearest edge of its label. */
    private static Segment way(LabelPlaces.Place place, Window window) {
        Point near = window.nearest(place.owner());
        return new Segment(place.owner().along(place.owner().to(near), 0.8), near);
    }

    private @Nullable Choice better(
            Obstacles obstacles, @Nullable Choice best, Job job, LabelPlaces.Place place, boolean led) {
        double limit = best == null ? Obstacles.FORBIDDEN : best.cost();
        double cost = place.cost() + (led ? LEADER : 0);
        if (cost >= limit) {
            return best;
        }
        Window window = new Window(place.centre(), place.along(), job.width(), job.height());
        if (!room.contains(window.box())) {
            return best;
        }
        Segment way = way(place, window);
        for (Choice other : chosen) {
            Segment leader = other.leader().orElse(null);
            if (other.kept().overlaps(window)
                    || (led && other.kept().touches(way.from(), way.to()))
                    || (leader != null && window.touches(leader.from(), leader.to()))) {
                return best;
            }
        }
        cost += obstacles.under(window, limit);
        if (cost < limit && place.owner().distance(way.to()) > 1.2) {
            cost += 3.0 * obstacles.crossings(way);
        }
        Painter.Painted owner = job.owner();
        boolean point = owner.anchor() instanceof LabelAnchor.Beside
                && !(owner.element().shape() instanceof Shape.Spot);
        if (cost < limit && point && !led && obstacles.isNearerToAnother(window, place.owner())) {
            cost += MISLEADING;
        }
        Optional<Segment> bar = Obstacles.bar(owner);
        if (cost < limit && bar.isPresent()) {
            cost += obstacles.doubt(window, bar.get());
        }
        return cost < limit ? Choice.of(job, place, window, led, cost) : best;
    }
}
