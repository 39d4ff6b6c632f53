package org.graphostat.internal.kinds.beam;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.span.SpanFormulas;
import org.graphostat.internal.mechanics.span.SpanFormulas.Section;
import org.graphostat.internal.mechanics.span.SpanLoad;

/** The computed route of a beam: the equations of equilibrium. */
final class BeamFormulas {
    private BeamFormulas() {}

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
                Computed.exact(Beam.MAX_SHEAR, SpanFormulas.largest(sections, Section::shear))
                        .beside(gross)));
        return values;
    }

    /** The first section with the greatest moment of a sign, or x = 0 with none if all have the other sign. */
    private static Section extreme(List<Section> sections, int sign, double turning) {
        double tie = Math.max(
                Tolerance.RELATIVE * SpanFormulas.largest(sections, Section::moment), Tolerance.NOISE * turning);
        Section best = sections.get(0);
        for (Section section : sections) {
            best = sign * (section.moment() - best.moment()) > tie ? section : best;
        }
        return sign * best.moment() < -Tolerance.NOISE * turning ? new Section(0, 0, 0) : best;
    }
}
