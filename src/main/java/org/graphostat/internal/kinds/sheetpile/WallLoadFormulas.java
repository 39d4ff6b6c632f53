package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.formula.EarthActions;

/** The level loads on a sheet pile as numbers: their sum, and their moment, from the top down to any level. */
final class WallLoadFormulas {
    private final SheetPile.Movement movement;
    private final List<SheetPile.Loaded> sides;
    private final List<EarthActions> earth;
    private final List<NavigableMap<Double, List<Action>>> known = List.of(new TreeMap<>(), new TreeMap<>());
    private final SheetPile pile;
    private Optional<WallLoadFormulas> backward = Optional.empty();

    WallLoadFormulas(SheetPile pile, SheetPile.Movement movement) {
        this.pile = pile;
        this.movement = movement;
        sides = List.of(movement.pushing(), movement.resisting());
        earth = sides.stream()
                .map(side -> new EarthActions(side.back(), side.backfill(), side.state(), side.theory()))
                .toList();
    }

    /** The loads where the wall moves back, seen from the other side. */
    WallLoadFormulas backward() {
        if (backward.isEmpty()) {
            backward = Optional.of(new WallLoadFormulas(pile, pile.backward()));
        }
        return backward.orElseThrow();
    }

    /** Toward the front positive. */
    double shear(SheetPile.Loading loading, double level) {
        if (Math.max(level, loading.turn()) < pile.underTheGround()) {
            SheetPile.Loading oneWay = loading.oneWay();
            double turn = Math.max(level, loading.turn());
            double replaced = shear(oneWay, turn) - shear(oneWay, pile.underTheGround());
            return shear(oneWay, level) - replaced - backward().shear(oneWay, turn);
        }
        return push(0, Math.max(level, loading.activeTo()))
                - loading.passive() * push(1, level)
                - Action.fx(others(loading, level));
    }

    /** About a point of the wall; positive if the loads above it tip toward the front. */
    double moment(SheetPile.Loading loading, double level, double about) {
        if (Math.max(level, loading.turn()) < pile.underTheGround()) {
            SheetPile.Loading oneWay = loading.oneWay();
            double turn = Math.max(level, loading.turn());
            double replaced = moment(oneWay, turn, about) - moment(oneWay, pile.underTheGround(), about);
            return moment(oneWay, level, about) - replaced - backward().moment(oneWay, turn, about);
        }
        Point point = new Point(0, about);
        return Action.moment(thrusts(0, Math.max(level, loading.activeTo())), point)
                - loading.passive() * Action.moment(thrusts(1, level), point)
                + Action.moment(others(loading, level), point);
    }

    /** The push of side 0, behind, or side 1, in front. */
    double push(int side, double level) {
        return earth.get(side).push(start(side), sides.get(side).back().place(level));
    }

    private double start(int side) {
        Back back = sides.get(side).back();
        return back.place(Math.min(movement.from(), back.top().y()));
    }

    private List<Action> thrusts(int side, double level) {
        Back back = sides.get(side).back();
        // Go on from the nearest level above that has been integrated to.
        Map.Entry<Double, List<Action>> above = known.get(side).ceilingEntry(level);
        List<Action> actions = new ArrayList<>(above == null ? List.of() : above.getValue());
        actions.addAll(
                earth.get(side).thrusts(above == null ? start(side) : back.place(above.getKey()), back.place(level)));
        known.get(side).put(level, actions);
        return actions;
    }

    private List<Action> others(SheetPile.Loading loading, double level) {
        List<Action> actions = new ArrayList<>();
        actions.add(new Action(
                0,
                movement.head().level(),
                movement.head().level() > level ? -movement.head().force() : 0,
                0));
        List<Point> face = List.of(new Point(0, movement.from()), new Point(0, level));
        Water water = movement.water();
        actions.addAll(Action.water(face, water.behind(), water.unitWeight()));
        actions.addAll(Action.water(face, water.front(), -water.unitWeight()));
        if (water.inCrack()) {
            actions.addAll(earth.get(0).crackWater(movement.pushing().back().place(level)));
        }
        for (SheetPile.Piece piece : loading.pieces()) {
            double lower = Math.max(level, piece.lower());
            if (piece.upper() > lower) {
                actions.addAll(Action.pressure(
                        new Point(0, piece.upper()), new Point(0, lower), piece.atUpper(), piece.at(lower)));
            }
        }
        return actions;
    }
}
