package org.graphostat.internal.kinds.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.graphostat.construction.Bearing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.span.LoadFigure;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given beam with its supports, loads and dimensions, drawn and listed. */
final class BeamFigure {
    /** How far below the beam the dimensions stand, as a share of its length. The reactions' arrows lie between. */
    static final double DIMENSIONS = 0.25;

    private static final int MOST_DIMENSIONS = 12;

    private BeamFigure() {}

    static void draw(Board site, Beam beam) {
        double length = beam.length();
        Draft draft = site.draft();
        site.line(Role.BEAM, Point.ORIGIN, new Point(length, 0));
        draft.given(Text.key("span.given-beam", Text.givenEquation("l", length, Quantity.LENGTH)));
        supports(site, beam);
        for (int i = 0; i < beam.hinges().size(); i++) {
            site.support(new Point(beam.hinges().get(i), 0), Bearing.HINGE, Vector.UP);
            site.handle(new Point(beam.hinges().get(i), 0), "hinges." + i, "");
        }
        if (!beam.hinges().isEmpty()) {
            draft.given(Text.key(
                    "span.given-hinges",
                    Text.join(
                            "; ", beam.hinges().stream().map(BeamFigure::place).toList())));
        }
        LoadFigure.draw(site, beam.loads(), length, Point.ORIGIN, 0);
        beam.pole().ifPresent(pole -> draft.given(Text.key("span.given-pole", Words.pair(pole, Quantity.FORCE))));
        boolean turns = beam.isClamped() || beam.loads().stream().anyMatch(SpanLoad.Couple.class::isInstance);
        draft.given(
                turns
                        ? Text.of("{0} {1}", Text.key("span.signs"), Text.key("span.signs-turning"))
                        : Text.key("span.signs"));
        dimensions(site, beam);
    }

    private static void supports(Board site, Beam beam) {
        double first =
                beam.supports().stream().mapToDouble(Beam.Support::at).min().orElseThrow();
        List<Text> listed = new ArrayList<>();
        for (Beam.Support support : beam.supports()) {
            Point at = new Point(support.at(), 0);
            boolean atEnd = support.fixed() && (at.x() == 0 || at.x() == beam.length());
            site.support(
                    at,
                    support.fixed() ? Bearing.FIXED : beam.isClamped() || at.x() > first ? Bearing.ROLLER : Bearing.PIN,
                    !atEnd ? Vector.UP : at.x() == 0 ? Vector.RIGHT : Vector.LEFT);
            site.handle(at, support.key(), "");
            Text words = Text.key("span.given-at", Text.symbol(Words.indexed("R", listed.size() + 1)), place(at.x()));
            listed.add(support.fixed() ? Text.key("span.given-clamped", words) : words);
        }
        site.draft().given(Text.key("span.given-supports", Text.join("; ", listed)));
    }

    /** One chain through every given place; of too many, through the supports and hinges. */
    private static void dimensions(Board site, Beam beam) {
        Set<Double> held = new TreeSet<>(beam.hinges());
        held.addAll(List.of(0.0, beam.length()));
        beam.supports().forEach(support -> held.add(support.at()));
        Set<Double> all = new TreeSet<>(held);
        beam.loads().forEach(load -> all.addAll(load.places()));
        List<Double> places = List.copyOf(all.size() <= MOST_DIMENSIONS + 1 ? all : held);
        double level = -DIMENSIONS * beam.length();
        for (int i = 1; i < places.size() && places.size() <= MOST_DIMENSIONS + 1; i++) {
            site.dimension(new Point(places.get(i), level), new Point(places.get(i - 1), level), 0)
                    .label(Text.given(
                            places.get(i) - places.get(i - 1), places.size() > 5 ? Quantity.RATIO : Quantity.LENGTH))
                    .toward(Vector.UP)
                    .optional();
        }
    }

    private static Text place(double x) {
        return Text.givenEquation("x", x, Quantity.LENGTH);
    }
}
