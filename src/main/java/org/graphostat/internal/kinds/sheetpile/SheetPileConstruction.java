package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.statics.Force;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A sheet pile's section, its pressure figure, and the funicular from which anchor force and moment are read. */
final class SheetPileConstruction {
    private static final int SLICES = 30;

    private final SheetPile pile;
    private final WallForces forces;
    private final TrialLoads found;
    private final Optional<ToeFigure> toe;
    private final SheetPile.Loading loading;
    private final double length;
    private final List<Double> levels = new ArrayList<>();
    private final Draft draft;
    private final Board site;

    SheetPileConstruction(SheetPile pile) {
        this.pile = pile;
        forces = new WallForces(pile, pile.forward());
        Embedding embedding = new Embedding(pile, forces);
        found = embedding.find();
        toe = pile.method() == SheetPile.Method.BLUM
                ? Optional.of(new ToeFigure(pile, embedding, found))
                : Optional.empty();
        loading = found.loading();
        length = pile.top() - loading.toe();
        List<Double> cuts = forces.cuts(loading);
        levels.add(pile.top());
        int fine = pile.backfill().isPlain(pile.size()) ? SLICES : 2 * SLICES;
        for (int i = 1; i < cuts.size(); i++) {
            double drop = cuts.get(i - 1) - cuts.get(i);
            // However short the embedment is, the shear turns within it.
            int count =
                    (int) Math.ceil(Math.max(fine * drop / length, cuts.get(i) < 0 ? 6 * drop / -loading.toe() : 0));
            for (int k = count - 1; k >= 0; k--) {
                levels.add(cuts.get(i) + drop * k / count);
            }
        }
        draft = new Draft(Text.of(
                "{0} · {1}", Text.key(pile.single().isPresent() ? "pile.single" : "pile.wall"), pile.methodName()));
        site = draft.board(Text.key("wall.section"), Quantity.LENGTH);
    }

    Construction draw() {
        double end = toe.map(ToeFigure::end).orElse(loading.toe());
        double reach = SheetPileFigure.draw(site, pile, end);
        coefficients();
        CrackFigure.draw(site, pile, forces, loading.toe(), reach);
        draft.step(Text.key(pressureStep()));
        if (pile.isFreeKrey() && pile.height() > 0) {
            draft.step(Text.key("pile.run-on-step"));
        }
        LoadDiagram diagram = new LoadDiagram(pile, forces, found, levels);
        diagram.draw(site, reach + 0.13 * length, 0.46 * length);
        site.line(Role.GRID, Point.ORIGIN, new Point(reach + 0.6 * length, 0));
        Balance balance = new Balance(pile, forces, loading, levels);
        balance.arrows(site);
        Bending bending = new Bending(pile, forces, loading, levels, reach + 0.92 * length);
        BendingFigure figure = new BendingFigure(pile, bending, site);
        figure.funicular(reach + 0.78 * length, length);
        boolean withToeForce = pile.method() == SheetPile.Method.BLUM && !loading.kicksOut();
        figure.close(withToeForce);
        balance.table(site, bending.closing(), withToeForce);
        depth(end);
        toe.ifPresent(part -> part.draw(site, bending));
        if (pile.given().isPresent()) {
            draft.measure(pile.topic("safety", Quantity.RATIO), found.safety());
        }
        figure.greatestMoment();
        if (!pile.isFreeKrey()) {
            draft.measure(pile.topic("active_thrust", Quantity.LINE_FORCE), forces.thrust(-loading.toe()));
            draft.measure(pile.topic("passive_resistance", Quantity.LINE_FORCE), forces.resistance(-loading.toe()));
        }
        if (pile.method() == SheetPile.Method.KREY) {
            krey(bending, balance);
        }
        table(diagram.net(), bending);
        warn(reach, end);
        CrackFigure.warn(draft, pile, forces, loading.toe());
        return draft.finish();
    }

    /** One soil under level ground has one coefficient a side, which a reader will want to check. */
    private void coefficients() {
        Backfill backfill = pile.backfill();
        if (pile.isUniform() && pile.figure() != SheetPile.Figure.FIXED) {
            List<Text> constructed = new ArrayList<>();
            for (State state : List.of(State.ACTIVE, State.PASSIVE)) {
                SheetPile.Side side = state == State.ACTIVE ? pile.active() : pile.passive();
                if (side.coefficient().isEmpty()) {
                    double friction = backfill.soil().wallFriction().orElse(side.friction());
                    constructed.add(Text.equation(
                            state == State.ACTIVE ? "K_{ah}" : "K_{ph}",
                            Coefficient.level(backfill.soil().friction(), friction, state)
                                    .horizontal(),
                            Quantity.RATIO));
                }
            }
            if (!constructed.isEmpty()) {
                draft.step(Text.key("pile.coefficient-step", Text.join(", ", constructed)));
            }
        } else if (pile.figure() != SheetPile.Figure.FIXED) {
            draft.step(Text.key("pile.wedge-step"));
        }
    }

    private String pressureStep() {
        if (pile.method() != SheetPile.Method.KREY) {
            Water water = pile.backfill().water();
            if (Math.max(water.behind(), water.front()) <= loading.toe()) {
                return "pile.pressure-step";
            }
            return water.behind() == water.front() && !water.inCrack() ? "pile.level-water-step" : "pile.water-step";
        }
        if (pile.anchor().isPresent()) {
            return "pile.figure-step";
        }
        return pile.figure() == SheetPile.Figure.FIXED ? "pile.fixed-step" : "pile.yielding-step";
    }

    private void depth(double end) {
        Point foot = new Point(0, loading.toe());
        SheetPileFigure.driven(site, pile, end);
        Vector aside = new Vector(-SheetPileFigure.FRONT * (pile.top() - end), 0);
        boolean given = pile.given().isPresent() && !pile.isDrivenBlum();
        // Krey's free wall has its depth from a comparison of two calculated pressures.
        How how = given || pile.isFreeKrey() ? How.DERIVED : How.CONSTRUCTED;
        Topic topic = loading.kicksOut() ? pile.topic("embedment", Quantity.LENGTH) : pile.embedment();
        double embedment = site.measure(topic, new Gauge.Length(Point.ORIGIN, foot, 1), how);
        site.dimension(foot.plus(aside), Point.ORIGIN.plus(aside), 0)
                .label(
                        given
                                ? Text.givenEquation("t", embedment, Quantity.LENGTH)
                                : Text.equation("t", embedment, Quantity.LENGTH))
                .link("embedment");
        site.line(Role.AID, foot.plus(aside), foot);
        if (given) {
            draft.step(Text.key(pile.isFreeKrey() ? "pile.free-safety-step" : "pile.safety-step"));
        }
    }

    private void krey(Bending bending, Balance balance) {
        draft.measure(pile.pressure("front_pressure"), found.front());
        if (pile.anchor().isEmpty()) {
            draft.measure(pile.pressure("toe_pressure"), found.toe());
            return;
        }
        Point centre = balance.resistance();
        site.measure(pile.topic("resistance_depth", Quantity.LENGTH), Point.ORIGIN, centre);
        pile.raked().ifPresent(raked -> {
            draft.step(Text.key("pile.raked-step"));
            double reach = raked.cap() - centre.y();
            // A force of one at the free end bends a member by the moment of its triangle of moments.
            Region unit = Region.of(Point.ORIGIN, new Point(reach, 0), new Point(reach, reach));
            double yielding = unit.area() * unit.centroid().x() * (1 + 1 / raked.stiffness());
            double restraint = draft.measure(
                    pile.topic("raked_restraint", Quantity.FORCE),
                    raked.spacing() * bending.areaMoment(raked.cap(), centre.y()) / yielding);
            draft.measure(pile.topic("raked_moment", Quantity.MOMENT), restraint * reach);
            site.pull(Role.REACTION, SheetPileFigure.onRakedPile(pile, centre.y()), Vector.RIGHT)
                    .label("s")
                    .link("raked_restraint");
        });
    }

    private void table(List<Double> pressures, Bending bending) {
        draft.table(Table.of(
                "distribution",
                List.of(
                        new Topic("level", Text.symbol("y"), Quantity.LENGTH),
                        new Topic(
                                "pressure",
                                Text.symbol("p"),
                                pile.pressure("front_pressure").quantity()),
                        new Topic("moment", Text.symbol("M"), pile.moment().quantity())),
                IntStream.range(0, levels.size())
                        .mapToObj(i -> List.of(levels.get(i), pressures.get(i), bending.momentAt(levels.get(i))))
                        .toList()));
    }

    private void warn(double reach, double end) {
        Water water = pile.backfill().water();
        if (found.safety() < 1 - Tolerance.RELATIVE) {
            draft.warn(Text.key("pile.fails"));
        }
        if (pile.given().isEmpty() && pile.height() > 0 && -loading.toe() > 3 * pile.size()) {
            draft.warn(Text.key("pile.very-deep"));
        }
        if (pile.anchor().isEmpty()
                && water.front() > Math.max(0, water.behind())
                && Force.sum(forces.above(loading, pile.underTheGround())).x() > 0) {
            draft.warn(Text.key("pile.leans-back"));
        }
        if (water.behind() > end && water.front() <= end) {
            draft.warn(Text.key("pile.dry-front"));
        }
        if (pile.backfill().loads().stream()
                .anyMatch(load ->
                        load instanceof Surcharge.LineLoad line && line.at() < pile.sliver() && line.force() > 0)) {
            draft.warn(Text.key("pile.knife"));
        }
        WedgeLimits.warnings(pile.backfill(), Math.max(reach, 2 * length)).forEach(draft::warn);
        for (SheetPile.Loaded side : List.of(pile.behind(), pile.inFront())) {
            Back wall = new Back(
                    List.of(side.back().top(), new Point(0, loading.toe())),
                    side.back().friction());
            WedgeLimits.warnings(wall, side.backfill(), side.state()).forEach(draft::warn);
        }
    }
}
