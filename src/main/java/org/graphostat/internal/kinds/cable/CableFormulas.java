package org.graphostat.internal.kinds.cable;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.span.SpanFormulas;
import org.graphostat.internal.mechanics.span.SpanFormulas.Section;
import org.graphostat.internal.mechanics.span.SpanLoad;

/** The computed route of a cable or a three-hinged arch. */
final class CableFormulas {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    private static final int HALVINGS = 14;

    private CableFormulas() {}

    /** A cable hangs below its chord by the simple beam's moment over H. */
    static List<Computed> of(Cable cable) {
        double span = cable.end().x();
        SpanFormulas loads = new SpanFormulas(cable.loads(), span);
        double left = -loads.moment(span, span) / span;
        List<SpanLoad> all = new ArrayList<>(cable.loads());
        all.add(new SpanLoad.Single(0, -left));
        SpanFormulas simple = new SpanFormulas(all, span);
        List<Section> sections = simple.sections(List.of());
        double greatest = SpanFormulas.largest(sections, Section::moment);
        double slope = cable.end().y() / span;
        double size = cable.condition() instanceof Cable.Through third
                ? Math.abs(simple.moment(third.point().x(), third.point().x())
                        / (slope * third.point().x() - third.point().y()))
                : cable.condition() instanceof Cable.Sag sag
                        ? greatest / sag.size()
                        : ((Cable.Pull) cable.condition()).size();
        double pull = cable.arch() ? -size : size;
        double steepest = SpanFormulas.largest(sections, section -> section.shear() - pull * slope);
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
                Computed.exact(cable.maxForce(), Math.sqrt(size * size + steepest * steepest)),
                Computed.exact(cable.sag(), greatest / size),
                Computed.exact(cable.length(), length));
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
}
