package org.graphostat.internal.app.editing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;

/** One drag of a handle. Each move rewrites the problem's numbers, constructs it anew, and draws it on the held sheet. */
public final class Drag {
    /** Handles nearer than this on paper are at one place. */
    private static final double TOGETHER = 0.15;

    /** A handle that follows its number at a lower rate than this does not follow it at all. */
    private static final double STILL = 1e-3;

    /** How far neighbours and round values pull a handle, in millimetres, unless the caller says. */
    private static final double PULL = 1.2;

    /** Only so many of the nearest handles pull, or a surveyed line would leave no place between them. */
    private static final int MOST_NEIGHBOURS = 24;

    /** The problem and its sheet at one moment of the drag. */
    public record Frame(Source source, Report report, Page page) {
        public String text() {
            return source.text();
        }
    }

    /** The same before it is on paper. */
    record Moment(Source source, Report report) {}

    /** The handles that move, and along which axes. */
    private record Way(List<Grip> grips, boolean across, boolean up) {}

    private final Study start;
    private final Page page;
    private final Grip grip;
    private final Source source;
    private final Vector rate;
    private final List<Grip> neighbours;
    private final List<Way> ways = new ArrayList<>();

    /** Takes hold of a handle on a page that shows the study's report. Throws {@link BadInput} if it cannot be moved. */
    public Drag(Study start, Page page, Grip grip) {
        this.start = start;
        this.page = page;
        this.grip = grip;
        Moment stated = start.moving(grip.stated(start));
        source = stated.source();
        List<Grip> others = Grip.all(page).stream()
                .filter(other ->
                        other.keys().stream().allMatch(key -> source.number(key).isPresent()))
                .toList();
        List<Grip> cluster = others.stream()
                .filter(other -> other.at().distance(grip.at()) < TOGETHER)
                .toList();
        neighbours = others.stream()
                .filter(other ->
                        grip.onSite() && other.onSite() && other.projection().equals(grip.projection()))
                .sorted(Comparator.comparingDouble(other -> other.at().distance(grip.at())))
                .limit(MOST_NEIGHBOURS)
                .toList();
        // A handle moves alone if it can. The top of a wall cannot: the ground begins there, and has to come along.
        ways.add(new Way(List.of(grip), true, true));
        if (cluster.size() > 1) {
            ways.add(new Way(cluster, true, true));
            ways.add(new Way(
                    cluster,
                    cluster.stream().noneMatch(one -> one.handle().xKey().isEmpty()),
                    cluster.stream().noneMatch(one -> one.handle().yKey().isEmpty())));
        }
        Point from = grip.in(stated.report()).orElseThrow();
        rate = new Vector(
                rate(grip.handle().xKey(), from, new Vector(grip.grid().x(), 0)),
                rate(grip.handle().yKey(), from, new Vector(0, grip.grid().y())));
    }

    /**
     * The handle moved to a point of the paper, or to a neighbour's x or y or a round value near that.
     *
     * @param axisLocked whether it moves along one axis only, the one along which it has gone further
     * @throws BadInput where a problem that was solved has no solution
     */
    public Frame to(Point onPaper, boolean axisLocked) {
        return to(onPaper, axisLocked, PULL);
    }

    /** The same with another {@code pull} in millimetres: less when zoomed in, and none for the small steps of a key. */
    public Frame to(Point onPaper, boolean axisLocked, double pull) {
        Vector way = grip.handle().at().to(grip.projection().source(onPaper));
        boolean level = Math.abs(way.x()) * grip.projection().x().length()
                > Math.abs(way.y()) * grip.projection().y().length();
        boolean locked = axisLocked && grip.keys().size() == 2;
        BigDecimal across = locked && !level ? BigDecimal.ZERO : change(true, way.x(), pull);
        BigDecimal up = locked && level ? BigDecimal.ZERO : change(false, way.y(), pull);
        BadInput refusal = null;
        for (Way tried : ways) {
            try {
                Map<String, Double> numbers = new HashMap<>();
                for (Grip one : tried.grips()) {
                    shift(numbers, tried.across() ? one.handle().xKey() : "", across);
                    shift(numbers, tried.up() ? one.handle().yKey() : "", up);
                }
                Moment moved = start.moving(source.with(numbers));
                Report report = moved.report();
                return new Frame(
                        moved.source(),
                        report,
                        Sheet.held(report, page, start.report().origin().to(report.origin())));
            } catch (BadInput e) {
                refusal = e;
            }
        }
        throw Objects.requireNonNull(refusal);
    }

    /** By how much the number along one axis changes when the handle has gone so far. */
    private BigDecimal change(boolean across, double gone, double pull) {
        String key = key(grip, across);
        if (key.isEmpty()) {
            return BigDecimal.ZERO;
        }
        double before = source.number(key).orElseThrow();
        double follows = across ? rate.x() : rate.y();
        double step = across ? grip.grid().x() : grip.grid().y();
        double reach =
                pull / (across ? grip.projection().x() : grip.projection().y()).length() / Math.abs(follows);
        double wanted = before + gone / follows;
        List<Double> inLine = new ArrayList<>(List.of(before));
        for (Grip other : neighbours) {
            Vector apart = grip.handle().at().to(other.handle().at());
            double value = before + (across ? apart.x() : apart.y()) / follows;
            // A neighbour's own number is exact, where its place is not.
            double own = source.number(key(other, across)).orElse(Double.NaN);
            inLine.add(Math.abs(own - value) < step / 1000 ? own : Snap.multiple(value, step));
        }
        double after = Snap.neighbour(wanted, inLine, Math.max(reach, step / 2))
                .orElseGet(() -> Snap.round(wanted, reach, step));
        return BigDecimal.valueOf(after).subtract(BigDecimal.valueOf(before));
    }

    private static String key(Grip one, boolean across) {
        return across ? one.handle().xKey() : one.handle().yKey();
    }

    private void shift(Map<String, Double> numbers, String key, BigDecimal by) {
        if (!key.isEmpty() && by.signum() != 0) {
            numbers.put(
                    key,
                    BigDecimal.valueOf(source.number(key).orElseThrow()).add(by).doubleValue());
        }
    }

    /** How far the handle goes when its number grows by one, found by trying: a depth moves it down, a height up. */
    private double rate(String key, Point from, Vector step) {
        // A number at its limit can be tried to one side only.
        double found = key.isEmpty()
                ? 0
                : tried(key, from, step, 0.1)
                        .orElseGet(() -> tried(key, from, step, -0.1).orElse(0));
        return Math.abs(found) < STILL ? 1 : Math.abs(Math.abs(found) - 1) < 0.02 ? Math.signum(found) : found;
    }

    private OptionalDouble tried(String key, Point from, Vector step, double share) {
        double size = share * step.length();
        try {
            Report nudged = start.moving(
                            source.with(Map.of(key, source.number(key).orElseThrow() + size)))
                    .report();
            return OptionalDouble.of(from.to(grip.in(nudged).orElse(from)).dot(step.unit()) / size);
        } catch (BadInput e) {
            return OptionalDouble.empty();
        }
    }
}
