package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.internal.mechanics.soil.wedge.LimitCircle;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/** The figures in which Krey spreads the earth resistance over the embedded part of a wall. */
final class KreyFigures {
    private static final int HALVINGS = 46;

    private final SheetPile pile;
    private final WallForces forces;
    private final Map<State, Double> coefficients = new EnumMap<>(State.class);

    KreyFigures(SheetPile pile, WallForces forces) {
        this.pile = pile;
        this.forces = forces;
    }

    /** The loads of a trial. The other methods take the resistance as it comes, divided by the safety. */
    TrialLoads at(double depth, double safety) {
        if (pile.isFreeKrey()) {
            return free(depth, safety);
        }
        SheetPile.Loading divided = SheetPile.Loading.divided(-depth, safety);
        if (pile.method() != SheetPile.Method.KREY) {
            return new TrialLoads(divided, safety, 0, 0);
        }
        double area = forces.resistance(depth) / safety;
        if (pile.figure() == SheetPile.Figure.TRIANGLE
                || (pile.figure() == SheetPile.Figure.TRAPEZOID && safety <= 1)) {
            return new TrialLoads(divided, safety, 2 * area / depth, 0);
        }
        // The trapezoid is the full triangle less a similar one, whose side is a mean proportional.
        double knee = pile.figure() == SheetPile.Figure.RECTANGLE
                ? 0
                : depth
                        - Circle.over(Point.ORIGIN, new Point(depth, 0))
                                .chord(Line.vertical(new Point(depth - depth / safety, 0)))
                                .orElseThrow()
                                .to()
                                .distance(Point.ORIGIN);
        double front = area / (depth - knee / 2);
        List<SheetPile.Piece> pieces =
                List.of(new SheetPile.Piece(0, -knee, 0, -front), new SheetPile.Piece(-knee, -depth, -front, -front));
        return new TrialLoads(new SheetPile.Loading(-depth, -depth, 0, pieces), safety, front, 0);
    }

    /** Krey's free wall. The thrust at the ground's level runs on down to the pivot, which is found by trial. */
    private TrialLoads free(double depth, double safety) {
        DoubleFunction<TrialLoads> withPivot = pivot ->
                pile.figure() == SheetPile.Figure.FIXED ? fixed(depth, pivot, safety) : yielding(depth, pivot, safety);
        return withPivot.apply(
                atGround() == 0
                        ? 0
                        : Trials.narrow(0, depth, HALVINGS, pivot -> {
                            TrialLoads trial = withPivot.apply(pivot);
                            List<SheetPile.Piece> pieces = trial.loading().pieces();
                            return Double.isFinite(trial.toe())
                                    && -pieces.get(pieces.size() - 1).upper() + pivotBelow(trial) > pivot;
                        }));
    }

    /** How far below the start of the last piece the earth's reactions cancel. */
    private double pivotBelow(TrialLoads trial) {
        SheetPile.Piece last =
                trial.loading().pieces().get(trial.loading().pieces().size() - 1);
        return (last.upper() - last.lower()) * trial.front() / (trial.front() + trial.toe());
    }

    private TrialLoads fixed(double depth, double pivot, double safety) {
        SheetPile.Piece thrust = new SheetPile.Piece(0, -pivot, atGround(), atGround());
        List<Force> loads = forces.above(new SheetPile.Loading(-depth, 0, 0, List.of(thrust)), -depth);
        // Each of the two triangles holds the loads about the other's centroid.
        double front = 6 * Funicular.moment(loads, new Point(0, -2 * depth / 3)) / (depth * depth);
        double toe = 6 * Funicular.moment(loads, new Point(0, -depth / 3)) / (depth * depth);
        return new TrialLoads(
                new SheetPile.Loading(
                        -depth,
                        0,
                        0,
                        List.of(
                                thrust,
                                new SheetPile.Piece(0, -depth, -front, 0),
                                new SheetPile.Piece(0, -depth, 0, toe))),
                safety,
                front,
                toe);
    }

    private TrialLoads yielding(double depth, double pivot, double safety) {
        double rate = coefficient(pile.passive(), State.PASSIVE) / safety - coefficient(pile.active(), State.ACTIVE);
        double full = rate * pile.backfill().soil().unitWeight() * depth;
        List<SheetPile.Piece> pieces = new ArrayList<>(List.of(
                new SheetPile.Piece(0, -pivot, atGround(), atGround()), new SheetPile.Piece(0, -depth, 0, -full)));
        // What is left over must be met by a triangle at the toe, with its centroid on the resultant.
        Optional<Force> rest = Funicular.resultant(forces.above(new SheetPile.Loading(-depth, 0, 0, pieces), -depth))
                .filter(force -> force.vector().x() > 0 && force.at().y() > -depth);
        double reach = rest.map(force -> 3 * (force.at().y() + depth)).orElse(0.0);
        if (rest.isEmpty()) {
            return new TrialLoads(new SheetPile.Loading(-depth, 0, 0, pieces), safety, full, Double.POSITIVE_INFINITY);
        }
        double back = 2 * rest.get().size() / reach;
        pieces.add(new SheetPile.Piece(reach - depth, -depth, 0, back));
        return new TrialLoads(
                new SheetPile.Loading(-depth, 0, 0, pieces), safety, full * (depth - reach) / depth, back - full);
    }

    /** The resistance behind the toe, for a smooth wall, less the thrust in front of it. */
    double allowedAtToe(double depth, double safety) {
        Soil soil = pile.backfill().soil();
        double resistance =
                (2 * LimitCircle.through(new Point(1, 0), soil, State.PASSIVE).radius() + 1)
                        * (stress() + soil.unitWeight() * depth)
                        / safety;
        return (resistance - coefficient(pile.active(), State.ACTIVE) * soil.unitWeight() * depth)
                * pile.single()
                        .map(single -> single.width() + single.spread() * depth)
                        .orElse(1.0);
    }

    private double stress() {
        return pile.backfill().soil().unitWeight() * pile.height() + Pressure.evenLoad(pile.backfill());
    }

    private double atGround() {
        return pile.single().isPresent() ? 0 : coefficient(pile.active(), State.ACTIVE) * stress();
    }

    private double coefficient(SheetPile.Side side, State state) {
        return coefficients.computeIfAbsent(
                state,
                key -> side.coefficient()
                        .orElseGet(() -> Coefficient.level(
                                        pile.backfill().soil().friction(),
                                        pile.backfill().soil().wallFriction().orElse(side.friction()),
                                        state)
                                .horizontal()));
    }
}
