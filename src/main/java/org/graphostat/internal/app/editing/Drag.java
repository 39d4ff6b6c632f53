package org.graphostat.internal.app.editing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;

/** One drag of a handle. Each move rewrites the problem's numbers, constructs it anew, and draws it on the held sheet. */
public final class Drag {
    /** Handles nearer than this on paper are at one place. */
    private static final double TOGETHER = 0.15;

    /** A handle that follows its number at a lower rate than this does not follow it at all. */
    private static final double STILL = 1e-3;

    /** The problem and its sheet at one moment of the drag. */
    public record Frame(ProblemFile problem, Report report, Page page) {}

    /** The handles that move, and along which axes. */
    private record Way(List<Grip> grips, boolean across, boolean up) {}

    private final Solved start;
    private final int sheet;
    private final Grip grip;
    private final ProblemFile problem;
    private final Vector rate;
    private final List<Way> ways = new ArrayList<>();

    /** Takes hold of a handle on the sheet with this index. Throws {@link BadInput} if it cannot be moved. */
    public Drag(Solved start, int sheet, Grip grip) {
        this.start = start;
        this.sheet = sheet;
        this.grip = grip;
        problem = grip.stated(start.problem(), start.report());
        List<Grip> cluster = Grip.on(start.pages().get(sheet), problem, start.report()).stream()
                .filter(other -> other.at().distance(grip.at()) < TOGETHER && !other.isAbsent(problem.source()))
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
        Point from = grip.in(problem.redrawn(start.report())).orElseThrow();
        rate = new Vector(
                rate(grip.handle().xKey(), from, new Vector(grip.grid().x(), 0)),
                rate(grip.handle().yKey(), from, new Vector(0, grip.grid().y())));
    }

    /** The handle moved to a point of the paper. Throws {@link BadInput} where the problem has no solution. */
    public Frame to(Point onPaper) {
        Vector way = grip.handle().at().to(grip.projection().source(onPaper));
        Vector grid = grip.grid();
        Vector change = new Vector(
                Math.rint(way.x() / rate.x() / grid.x()) * grid.x(),
                Math.rint(way.y() / rate.y() / grid.y()) * grid.y());
        BadInput refusal = null;
        for (Way tried : ways) {
            try {
                ProblemFile moved = problem.with(numbers(tried, change));
                Report report = moved.redrawn(start.report());
                return new Frame(
                        moved,
                        report,
                        Sheet.held(
                                report,
                                start.pages().get(sheet),
                                start.report().origin().to(report.origin())));
            } catch (BadInput e) {
                refusal = e;
            }
        }
        throw Objects.requireNonNull(refusal);
    }

    private Map<String, Double> numbers(Way way, Vector change) {
        Map<String, Double> numbers = new HashMap<>();
        for (Grip one : way.grips()) {
            if (way.across() && change.x() != 0 && !grip.handle().xKey().isEmpty()) {
                shift(numbers, one.handle().xKey(), change.x());
            }
            if (way.up() && change.y() != 0 && !grip.handle().yKey().isEmpty()) {
                shift(numbers, one.handle().yKey(), change.y());
            }
        }
        return numbers;
    }

    private void shift(Map<String, Double> numbers, String key, double by) {
        if (!key.isEmpty()) {
            numbers.put(
                    key,
                    BigDecimal.valueOf(problem.source().number(key).orElseThrow())
                            .add(new BigDecimal(Source.spelt(by)))
                            .doubleValue());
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
            Report nudged = problem.with(
                            Map.of(key, problem.source().number(key).orElseThrow() + size))
                    .redrawn(start.report());
            return OptionalDouble.of(from.to(grip.in(nudged).orElse(from)).dot(step.unit()) / size);
        } catch (BadInput e) {
            return OptionalDouble.empty();
        }
    }
}
