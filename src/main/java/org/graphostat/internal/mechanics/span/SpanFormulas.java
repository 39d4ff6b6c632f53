package org.graphostat.internal.mechanics.span;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graphostat.geometry.Tolerance;

/** Shear and moment along a span, with Macaulay's brackets. */
public final class SpanFormulas {
    /** Where the shear vanishes is found to the last digits of the span. */
    private static final double LAST_DIGITS = 1e-15;

    private final List<SpanLoad> loads;
    private final double length;

    public SpanFormulas(List<SpanLoad> loads, double length) {
        this.loads = loads;
        this.length = length;
    }

    /** The forces in a cut at x. */
    public record Section(double x, double moment, double shear) {}

    public static double largest(List<Section> sections, ToDoubleFunction<Section> value) {
        return sections.stream().mapToDouble(value).map(Math::abs).max().orElse(0);
    }

    /** Both sides of every place where the loading changes, and every place where the shear turns or vanishes. */
    public List<Section> sections(List<Double> more) {
        NavigableSet<Double> edges = new TreeSet<>(more);
        edges.addAll(List.of(0.0, length));
        for (SpanLoad load : loads) {
            edges.addAll(
                    load instanceof SpanLoad.Spread spread
                            ? List.of(spread.from(), spread.to())
                            : List.of(
                                    load instanceof SpanLoad.Single single
                                            ? single.at()
                                            : ((SpanLoad.Couple) load).at()));
        }
        List<Section> sections = new ArrayList<>();
        for (double from : edges.headSet(length)) {
            double to = Objects.requireNonNull(edges.higher(from));
            // The shear is a parabola here, so three values give its vertex.
            double first = shear(from, from);
            double last = shear(to, from);
            double bend = first + last - 2 * shear((from + to) / 2, from);
            double vertex = Math.abs(bend) > Tolerance.RELATIVE * Math.abs(first - last) && bend != 0
                    ? 0.5 + (first - last) / (4 * bend)
                    : 0;
            double start = from;
            sections.add(new Section(from, moment(from, from), first));
            for (double end : vertex > 0 && vertex < 1 ? List.of(from + vertex * (to - from), to) : List.of(to)) {
                if (shear(start, from) * shear(end, from) < 0 && start < end) {
                    double x = new BrentSolver(LAST_DIGITS, LAST_DIGITS * length, 0)
                            .solve(200, at -> shear(at, from), start, end);
                    sections.add(new Section(x, moment(x, from), 0));
                }
                sections.add(new Section(end, moment(end, from), shear(end, from)));
                start = end;
            }
        }
        return sections;
    }

    /** The sagging moment at x from all that stands to the left; point loads count up to {@code passed}. */
    public double moment(double x, double passed) {
        double moment = 0;
        for (SpanLoad load : loads) {
            if (load instanceof SpanLoad.Single single && single.at() <= passed) {
                moment -= single.force() * (x - single.at());
            } else if (load instanceof SpanLoad.Couple couple && couple.at() <= passed) {
                moment -= couple.moment();
            } else if (load instanceof SpanLoad.Spread spread && spread.from() < x) {
                double run = Math.min(x, spread.to()) - spread.from();
                double gain = (spread.atTo() - spread.atFrom()) * run / (spread.to() - spread.from());
                moment -= spread.atFrom() * run * (x - spread.from() - run / 2)
                        + gain * run / 2 * (x - spread.from() - 2 * run / 3);
            }
        }
        return moment;
    }

    public double shear(double x, double passed) {
        double shear = 0;
        for (SpanLoad load : loads) {
            if (load instanceof SpanLoad.Single single && single.at() <= passed) {
                shear -= single.force();
            } else if (load instanceof SpanLoad.Spread spread && spread.from() < x) {
                double run = Math.min(x, spread.to()) - spread.from();
                shear -= run
                        * (spread.atFrom()
                                + (spread.atTo() - spread.atFrom()) * run / (2 * (spread.to() - spread.from())));
            }
        }
        return shear;
    }
}
