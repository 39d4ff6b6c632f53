package org.graphostat.internal.kinds.sheetpile;

import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The part of Blum's wall below its pivot: how far the funicular needs it, and how far it is driven. */
final class ToeFigure {
    private static final int SLICES = 8;

    /** Safeties from two searches that differ by less than this share are the same. */
    private static final double SAME_SAFETY = 1e-6;

    private final SheetPile pile;
    private final Embedding embedding;
    private final SheetPile.Loading loading;
    private final double safety;
    private final double pivot;
    private final double needed;
    private final double driven;

    ToeFigure(SheetPile pile, Embedding embedding, TrialLoads found) {
        this.pile = pile;
        this.embedding = embedding;
        safety = found.safety();
        loading = found.loading();
        pivot = -loading.toe();
        needed = loading.kicksOut() ? pivot : embedding.toe().depth(pivot, safety);
        driven = pile.isDrivenBlum()
                ? pile.given().orElseThrow().value()
                : Math.max(SheetPile.ALLOWANCE * pivot, needed);
    }

    /** The level at which the wall ends on the sheet. */
    double end() {
        return -(Double.isFinite(driven) ? driven : SheetPile.ALLOWANCE * pivot);
    }

    void draw(Board site, Bending bending) {
        Draft draft = site.draft();
        Topic neededTopic = pile.topic("toe_depth", Quantity.LENGTH);
        Topic drivenTopic = pile.topic("driven_depth", Quantity.LENGTH);
        if (loading.kicksOut()) {
            kicksOut(site);
        } else {
            site.pointer(Role.LOCUS, new Point(0, -pivot), Vector.LEFT)
                    .label("C")
                    .link("toe_force");
        }
        if (!pile.isDrivenBlum()) {
            warnOfKickingOut(draft);
        }
        if (Double.isFinite(needed)) {
            site.measure(neededTopic, Point.ORIGIN, new Point(0, -needed));
            branch(site, bending);
        } else {
            draft.measure(neededTopic, needed);
            draft.warn(Text.key("pile.no-toe"));
        }
        if (Double.isInfinite(driven)) {
            draft.measure(drivenTopic, driven);
            return;
        }
        boolean toeGoverns = !pile.isDrivenBlum() && needed == driven;
        draft.step(Text.key(pile.isDrivenBlum() ? "pile.driven-step" : "pile.allowance-step"));
        Point end = new Point(0, end());
        site.measure(drivenTopic, new Gauge.Length(Point.ORIGIN, end, 1), toeGoverns ? How.CONSTRUCTED : How.DERIVED);
        Vector aside = new Vector(-SheetPileFigure.FRONT * (pile.top() - end()), 0);
        site.line(Role.AID, end.plus(aside), end);
        site.dimension(end.plus(aside), Point.ORIGIN.plus(aside), 1)
                .label(
                        pile.isDrivenBlum()
                                ? Text.givenEquation("D", driven, Quantity.LENGTH)
                                : Text.equation("D", driven, Quantity.LENGTH))
                .link("driven_depth");
        if (toeGoverns) {
            draft.warn(Text.key("pile.fifth-too-short", length(SheetPile.ALLOWANCE * pivot), length(needed)));
        }
        pile.given().ifPresent(given -> otherReading(draft, given));
    }

    /** The pressures close the force polygon by themselves, so no force C is left. */
    private void kicksOut(Board site) {
        Draft draft = site.draft();
        draft.measure(pile.topic("toe_force", Quantity.LINE_FORCE), 0);
        if (pile.anchor().isPresent()) {
            draft.warn(Text.key("pile.kicks-out-anchored"));
        } else {
            site.dot(Role.RESULT, new Point(0, loading.turn()));
            draft.warn(Text.key("pile.kicks-out", Text.equation("y", loading.turn(), Quantity.LENGTH)));
        }
    }

    /** Blum's equation knows one way to fail. A wall that ends at its pivot fails in the other if C is reversed. */
    private void warnOfKickingOut(Draft draft) {
        for (double depth : List.of(-end(), pivot)) {
            double least = embedding.kickOut().safety(depth, safety);
            if (least < safety * (1 - SAME_SAFETY)) {
                draft.warn(Text.key(
                        "pile.not-safe",
                        Text.equation("n", safety, Quantity.RATIO),
                        length(depth),
                        Text.amount(least, Quantity.RATIO)));
                return;
            }
        }
    }

    /** From the turning level on, the reversed pressures bend the funicular back until it touches the closing line. */
    private void branch(Board site, Bending bending) {
        Toe toe = embedding.toe();
        double turn = toe.turn(needed, safety);
        if (needed == pivot || turn <= -needed) {
            return;
        }
        List<Double> levels = IntStream.rangeClosed(0, SLICES)
                .mapToObj(i -> turn - (turn + needed) * i / SLICES)
                .toList();
        List<Point> curve = bending.branch(
                levels,
                IntStream.range(0, SLICES)
                        .mapToObj(i -> toe.reversed(levels.get(i), levels.get(i + 1), safety))
                        .toList());
        site.step(Text.key(
                "pile.toe-step",
                Text.equation("y", turn, Quantity.LENGTH),
                Text.amount(toe.pressure(-needed, safety), Quantity.PRESSURE)));
        site.curve(Role.RESULT, curve).link("toe_depth");
        site.line(Role.AID, bending.closingAt(-pivot), bending.closingAt(-needed));
        site.line(Role.GRID, new Point(0, -needed), curve.get(SLICES));
        site.dot(Role.RESULT, curve.get(SLICES))
                .label("t_C")
                .toward(Vector.DOWN)
                .link("toe_depth");
    }

    /** A given depth can be meant in two ways, so the sheet gives the safety of the other too. */
    private void otherReading(Draft draft, SheetPile.Depth given) {
        if (given.driven() && (pivot == driven || SheetPile.ALLOWANCE * pivot <= driven)) {
            return;
        }
        SheetPile.Depth other =
                new SheetPile.Depth(given.driven() ? driven / SheetPile.ALLOWANCE : pivot, !given.driven());
        double otherSafety;
        try {
            otherSafety = embedding.safety(other);
        } catch (Refusal noSafety) {
            // So short a wall has none that could be named.
            otherSafety = 0;
        }
        Text sentence = Text.key(
                given.driven() ? "pile.by-the-fifth" : "pile.pivot-given",
                length(other.value()),
                Text.amount(otherSafety, Quantity.RATIO));
        if (otherSafety < 1 && safety >= 1) {
            draft.warn(sentence);
        } else {
            draft.note(sentence);
        }
    }

    private static Text length(double value) {
        return Text.amount(value, Quantity.LENGTH);
    }
}
