package org.graphostat.internal.span;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.report.Computed;

/** The computed route of beams and cables: the equations of equilibrium, with Macaulay's brackets. */
final class SpanFormulas {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    private static final int HALVINGS = 14;

    private final List<SpanLoad> loads;
    private final double length;

    private SpanFormulas(List<SpanLoad> loads, double length) {
        this.loads = loads;
        this.length = length;
    }

    /** Unknown are the reactions; the moment vanishes at each hinge and at two places beyond the beam's end. */
    static List<Computed> of(Beam beam) {
        List<SpanLoad> unknowns = new ArrayList<>();
        List<Topic> topics = new ArrayList<>();
        for (int i = 0; i < beam.supports().size(); i++) {
            Beam.Support support = beam.supports().get(i);
            unknowns.add(new SpanLoad.Single(support.at(), -1));
            topics.add(Beam.reaction(i));
            if (support.fixed()) {
                unknowns.add(new SpanLoad.Couple(support.at(), beam.length()));
                topics.add(Beam.fixingMoment(i));
            }
        }
        List<Double> zeros = new ArrayList<>(beam.hinges());
        zeros.addAll(List.of(beam.length(), 2 * beam.length()));
        RealMatrix equations = new Array2DRowRealMatrix(zeros.size(), zeros.size());
        RealVector given = new ArrayRealVector(zeros.size());
        for (int row = 0; row < zeros.size(); row++) {
            double x = zeros.get(row);
            given.setEntry(row, -new SpanFormulas(beam.loads(), beam.length()).moment(x, x) / beam.length());
            for (int column = 0; column < zeros.size(); column++) {
                equations.setEntry(
                        row,
                        column,
                        new SpanFormulas(List.of(unknowns.get(column)), beam.length()).moment(x, x) / beam.length());
            }
        }
        RealVector solved = new LUDecomposition(equations, 0).getSolver().solve(given);
        double gross = SpanLoad.gross(beam.loads(), beam.length());
        List<Computed> values = new ArrayList<>();
        List<SpanLoad> all = new ArrayList<>(beam.loads());
        for (int i = 0; i < unknowns.size(); i++) {
            double size = solved.getEntry(i);
            all.add(
                    unknowns.get(i) instanceof SpanLoad.Single single
                            ? new SpanLoad.Single(single.at(), -size)
                            : new SpanLoad.Couple(((SpanLoad.Couple) unknowns.get(i)).at(), size * beam.length()));
            double lever = unknowns.get(i) instanceof SpanLoad.Single ? 1 : beam.length();
            values.add(Computed.exact(topics.get(i), size * lever).beside(gross * lever));
        }
        List<Section> sections = new SpanFormulas(all, beam.length()).sections(beam.hinges());
        double turning = gross * beam.length();
        Section greatest = extreme(sections, 1, turning);
        Section least = extreme(sections, -1, turning);
        values.addAll(List.of(
                Computed.exact(Beam.MAX_MOMENT, greatest.moment()).beside(turning),
                Computed.exact(Beam.MAX_AT, greatest.x()).beside(beam.length()),
                Computed.exact(Beam.MIN_MOMENT, least.moment()).beside(turning),
                Computed.exact(Beam.MIN_AT, least.x()).beside(beam.length()),
                Computed.exact(Beam.MAX_SHEAR, largest(sections, Section::shear))
                        .beside(gross)));
        return values;
    }

    /** The first section with the greatest moment of a sign, or x = 0 with none if all have the other sign. */
    private static Section extreme(List<Section> sections, int sign, double turning) {
        double tie = Math.max(Tolerance.RELATIVE * largest(sections, Section::moment), Tolerance.NOISE * turning);
        Section best = sections.get(0);
        for (Section section : sections) {
            best = sign * (section.moment() - best.moment()) > tie ? section : best;
        }
        return sign * best.moment() < -Tolerance.NOISE * turning ? new Section(0, 0, 0) : best;
    }

    private static double largest(List<Section> sections, ToDoubleFunction<Section> value) {
        return sections.stream().mapToDouble(value).map(Math::abs).max().orElse(0);
    }

    /** A cable hangs below its chord by the simple beam's moment over H. */
    static List<Computed> of(Cable cable) {
        double span = cable.end().x();
        SpanFormulas loads = new SpanFormulas(cable.loads(), span);
        double left = -loads.moment(span, span) / span;
        List<SpanLoad> all = new ArrayList<>(cable.loads());
        all.add(new SpanLoad.Single(0, -left));
        SpanFormulas simple = new SpanFormulas(all, span);
        List<Section> sections = simple.sections(List.of());
        double greatest = largest(sections, Section::moment);
        double slope = cable.end().y() / span;
        double size = cable.condition() instanceof Cable.Through third
                ? Math.abs(simple.moment(third.point().x(), third.point().x())
                        / (slope * third.point().x() - third.point().y()))
                : cable.condition() instanceof Cable.Sag sag
                        ? greatest / sag.size()
                        : ((Cable.Pull) cable.condition()).size();
        double pull = cable.arch() ? -size : size;
        double steepest = largest(sections, section -> section.shear() - pull * slope);
        double length = 0;
        for (int i = 1; i < sections.size(); i++) {
            double from = sections.get(i - 1).x();
            length += integral(
                    x -> StrictMath.hypot(1, slope - simple.shear(x, from) / pull),
                    from,
                    sections.get(i).x(),
                    HALVINGS);
        }
        double gross = SpanLoad.gross(cable.loads(), span);
        return List.of(
                Computed.exact(Cable.HORIZONTAL, size),
                Computed.exact(Cable.reaction(0), left - pull * slope).beside(gross),
                Computed.exact(Cable.reaction(1), -simple.shear(span, span) + pull * slope)
                        .beside(gross),
                Computed.exact(Cable.MAX_FORCE, Math.sqrt(size * size + steepest * steepest)),
                Computed.exact(cable.sag(), greatest / size),
                Computed.exact(Cable.LENGTH, length));
    }

    /** Gauss's rule, on halves where it needs them: a slack cable turns sharply at its lowest point. */
    private static double integral(UnivariateFunction f, double from, double to, int halvings) {
        double middle = (from + to) / 2;
        double halves = gauss(f, from, middle) + gauss(f, middle, to);
        return halvings == 0 || Math.abs(halves - gauss(f, from, to)) <= Tolerance.RELATIVE * halves
                ? halves
                : integral(f, from, middle, halvings - 1) + integral(f, middle, to, halvings - 1);
    }

    private static double gauss(UnivariateFunction f, double from, double to) {
        return (to - from) / 2 * RULE.integrate(t -> f.value(from + (to - from) * (1 + t) / 2));
    }

    private record Section(double x, double moment, double shear) {}

    /** Both sides of every place where the loading changes, and every place where the shear turns or vanishes. */
    private List<Section> sections(List<Double> more) {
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
            double vertex =
                    Math.abs(bend) > 1e-9 * Math.abs(first - last) && bend != 0 ? 0.5 + (first - last) / (4 * bend) : 0;
            double start = from;
            sections.add(new Section(from, moment(from, from), first));
            for (double end : vertex > 0 && vertex < 1 ? List.of(from + vertex * (to - from), to) : List.of(to)) {
                if (shear(start, from) * shear(end, from) < 0 && start < end) {
                    double x = new BrentSolver(1e-15, 1e-15 * length, 0).solve(200, at -> shear(at, from), start, end);
                    sections.add(new Section(x, moment(x, from), 0));
                }
                sections.add(new Section(end, moment(end, from), shear(end, from)));
                start = end;
            }
        }
        return sections;
    }

    /** The sagging moment at x from all that stands to the left; point loads count up to {@code passed}. */
    private double moment(double x, double passed) {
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

    private double shear(double x, double passed) {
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
