package org.graphostat.internal.kinds.earthpressure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphostat.construction.Construction;
import org.graphostat.internal.mechanics.soil.Angles;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;

/** Krey's table of coefficients and slip angles, for every combination of given angles. */
public record CoefficientTable(List<Row> rows) {
    public static final List<String> COLUMNS = List.of(
            "state",
            "friction",
            "wall_friction",
            "lean",
            "slope",
            "coefficient",
            "coefficient_horizontal",
            "slip_angle",
            "coefficient_computed");

    /** One combination; it has no coefficient where no plane wedge can slide. */
    public record Row(Angles angles, Optional<Coefficient> drawn) {
        List<Double> four() {
            return List.of(angles.friction(), angles.wallFriction(), angles.lean(), angles.slope());
        }

        boolean isOverstated() {
            return drawn.isPresent()
                    && angles.state() == State.PASSIVE
                    && angles.wallFriction() > angles.friction() / 3 + Soil.SAME_ANGLE;
        }

        public List<String> cells() {
            List<String> cells = new ArrayList<>(List.of(angles.state().name().toLowerCase(Locale.ROOT)));
            four().forEach(angle -> cells.add(decimal(angle)));
            cells.addAll(drawn.map(found -> List.of(
                            decimal(found.size()),
                            decimal(found.horizontal()),
                            decimal(found.plane().angle()),
                            decimal(compute())))
                    .orElse(List.of("", "", "", "")));
            return cells;
        }

        private double compute() {
            return TableFormulas.coefficient(angles);
        }

        private static String decimal(double value) {
            return BigDecimal.valueOf(value)
                    .setScale(6, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    public static CoefficientTable of(
            List<State> states,
            List<Double> frictions,
            List<Double> wallFrictions,
            List<Double> leans,
            List<Double> slopes) {
        List<Angles> all = new ArrayList<>();
        for (State state : states) {
            for (double friction : frictions) {
                for (double wallFriction : wallFrictions) {
                    leans.forEach(lean ->
                            slopes.forEach(slope -> all.add(new Angles(friction, wallFriction, lean, slope, state))));
                }
            }
        }
        return new CoefficientTable(all.parallelStream()
                .map(angles -> new Row(angles, Coefficient.of(angles)))
                .toList());
    }

    /** A sheet for each state: coefficient and slip angle over the angle that has the most values. */
    public Construction chart() {
        return new CoefficientChart(rows).draw();
    }
}
