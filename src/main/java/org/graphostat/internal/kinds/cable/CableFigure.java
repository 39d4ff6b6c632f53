package org.graphostat.internal.kinds.cable;

import java.util.List;
import org.graphostat.construction.Bearing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.span.LoadFigure;
import org.graphostat.internal.mechanics.span.Rope;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given ends, condition and loads of a cable, drawn and listed. */
final class CableFigure {
    private CableFigure() {}

    /** The loads stand on a line at {@code level}, clear of the cable. */
    static void draw(Board site, Cable cable, Rope.Loading loading, double level) {
        Draft draft = site.draft();
        double span = cable.end().x();
        Vector toward = cable.arch() ? Vector.UP : Vector.DOWN;
        site.support(Point.ORIGIN, Bearing.PIN, toward).label("A").toward(Vector.LEFT);
        site.support(cable.end(), Bearing.PIN, toward).label("B").toward(Vector.RIGHT);
        site.handle(Point.ORIGIN, "ends.0");
        site.handle(cable.end(), "ends.1");
        draft.given(Text.of("$A$ = {0}, $B$ = {1}", place(cable, Point.ORIGIN), place(cable, cable.end())));
        if (cable.condition() instanceof Cable.Through third) {
            site.support(third.point(), Bearing.HINGE, Vector.UP).label("C").toward(toward);
            site.handle(third.point(), "through");
            draft.given(Text.of("$C$ = {0}", place(cable, third.point())));
        } else {
            draft.given(
                    cable.condition() instanceof Cable.Sag sag
                            ? Text.key(
                                    cable.arch() ? "span.given-rise" : "span.given-sag",
                                    Text.givenEquation("f", sag.size(), Quantity.LENGTH))
                            : Text.givenEquation("H", ((Cable.Pull) cable.condition()).size(), Quantity.FORCE));
        }
        site.line(Role.AID, new Point(0, level), new Point(span, level));
        LoadFigure.draw(
                site, cable.loads(), span, new Point(0, level), cable.origin().x());
        boolean spread = cable.loads().stream().anyMatch(SpanLoad.Spread.class::isInstance);
        draft.given(Text.key(spread ? "span.signs-cable" : "span.signs-points"));
        for (Force force : loading.forces().size() > 30 ? List.<Force>of() : loading.forces()) {
            site.line(Role.AID, force.at().plus(0, level), force.at().plus(0, level - 1e3 * span))
                    .unframed();
        }
    }

    private static Text place(Cable cable, Point local) {
        return Words.pair(local.plus(cable.origin().x(), cable.origin().y()), Quantity.LENGTH);
    }
}
